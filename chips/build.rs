//! Lists the YAML files of this folder, so that adding a chip or a board edits no Rust.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=.");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    fs::write(out.join("chips.rs"), listing("")?)?;
    fs::write(out.join("boards.rs"), listing("boards/")?)
}

fn listing(folder: &str) -> io::Result<String> {
    let mut files = Vec::new();
    for entry in fs::read_dir(Path::new(".").join(folder))? {
        let file_name = entry?.file_name().to_string_lossy().into_owned();
        let lower_case = file_name.to_lowercase();
        let hidden = lower_case.starts_with('.');
        if let Some((stem, "yaml" | "yml")) = lower_case.rsplit_once('.').filter(|_| !hidden) {
            files.push((stem.to_owned(), format!("{folder}{file_name}")));
        }
    }
    files.sort();
    if let Some([(_, first), (_, second)]) = files.array_windows().find(|[a, b]| a.0 == b.0) {
        return Err(io::Error::other(format!("{first} and {second} have the same name")));
    }
    let rows: String = files
        .iter()
        .map(|(name, path)| {
            let shown = format!("chips/{path}");
            let bytes =
                format!(r#"include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {path:?}))"#);
            format!("File {{ name: {name:?}, path: {shown:?}, bytes: {bytes} }},\n")
        })
        .collect();
    Ok(format!("&[\n{rows}]"))
}
