//! How long ledkey makes a debug build take.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::Result;

use super::table::Table;
use crate::workspace::{root, run};

pub fn measure() -> Result<Table> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    fs::create_dir(folder.join("src"))?;
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    let mut rows = Vec::new();
    let mut row = |job: String, seconds: f64| rows.push(vec![job, format!("{seconds:.1} s")]);

    for (job, catalogue) in [("with the catalogue", true), ("without the catalogue", false)] {
        let manifest = format!(
            "[package]\nname = \"firmware\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n\
             ledkey = {{ path = {:?}, default-features = {catalogue} }}\n",
            root().join("driver")
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::write(folder.join("src/lib.rs"), "")?;
        cargo(folder, "fetch")?;
        cargo(folder, "clean")?;
        row(format!("A cold build {job}"), cargo(folder, "build")?);
    }

    let empty = rebuild(folder, "")?;
    for copies in [1, 10] {
        let chips: String =
            ledkey_spec::chip_names().map(|name| format!("ledkey::chip!({name:?});")).collect();
        let source: String =
            (0..copies).map(|copy| format!("pub mod copy{copy} {{ {chips} }}")).collect();
        let count = copies * ledkey_spec::chip_names().count();
        row(format!("Expanding and compiling {count} chips"), rebuild(folder, &source)? - empty);
    }
    Ok(Table { section: "build-time", columns: &["Job", "Time"], rows })
}

/// The least of three builds of the crate alone.
fn rebuild(folder: &Path, source: &str) -> Result<f64> {
    (0..3).try_fold(f64::MAX, |least, run| {
        fs::write(folder.join("src/lib.rs"), format!("{source} // {run}"))?;
        Ok(least.min(cargo(folder, "build")?))
    })
}

fn cargo(folder: &Path, command: &str) -> Result<f64> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([command, "--quiet"]).current_dir(folder);
    let start = Instant::now();
    run(cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_TARGET_DIR", folder.join("target")))?;
    Ok(start.elapsed().as_secs_f64())
}
