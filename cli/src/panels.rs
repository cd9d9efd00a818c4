//! The values of `--chip` and `--board`.

use anyhow::{Error, Result, anyhow};
use ledkey_spec::model::{Board, Chip};
use ledkey_spec::{Report, Source, load, load_board, load_chip};

/// The chip at `source`.
pub fn chip(source: Source<'_>) -> Result<Chip> {
    Ok(load_chip(source).map_err(|report| or_the_other(report, source, "board"))?.model)
}

/// The board at `source`.
pub fn board(source: Source<'_>) -> Result<Board> {
    Ok(load_board(source).map_err(|report| or_the_other(report, source, "chip"))?.model)
}

/// What loads, but not as the kind asked for, is the other kind.
fn or_the_other(report: Report, source: Source<'_>, other: &str) -> Error {
    let name = match (source, load(source)) {
        (Source::BuiltIn(name), Ok(_)) => name.into(),
        (Source::File { path, .. }, Ok(_)) => path.to_string_lossy(),
        _ => return report.into(),
    };
    anyhow!("`{name}` is a {other}: use `--{other}`")
}
