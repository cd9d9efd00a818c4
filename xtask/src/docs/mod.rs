//! `cargo xtask docs`: everything in the docs that follows from the YAML files.

mod boards;
mod chips;
mod markdown;

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result};
use ledkey_spec::{Source, board_names, chip_names, load_board, load_chip, schema};

use crate::generated::Generated;
use crate::workspace::root;

/// The folders that hold nothing but this task's files.
const FOLDERS: [&str; 3] = ["docs/boards", "docs/chips", "docs/schema"];

/// Contents by path.
type Files = BTreeMap<String, String>;

pub fn run(check: bool) -> Result<()> {
    let chips = chip_names().map(|name| Ok(load_chip(Source::BuiltIn(name))?.model));
    let boards = board_names().map(|name| Ok(load_board(Source::BuiltIn(name))?.model));
    let (chips, boards) = (chips.collect::<Result<Vec<_>>>()?, boards.collect::<Result<Vec<_>>>()?);

    let mut files = Files::new();
    let mut add = |path: String, contents: String| files.insert(format!("docs/{path}"), contents);
    add("chips/README.md".into(), chips::comparison(&chips));
    for chip in &chips {
        let (page, picture) = chips::page(chip, &boards).with_context(|| chip.name.clone())?;
        add(format!("chips/{}.md", chip.id), page);
        add(format!("chips/{}.svg", chip.id), picture);
    }
    add("boards/README.md".into(), boards::comparison(&boards));
    for board in &boards {
        let (page, picture) = boards::page(board).with_context(|| board.name.clone())?;
        add(format!("boards/{}.md", board.id), page);
        add(format!("boards/{}.svg", board.id), picture);
    }
    for (name, schema) in [("chip", schema::chip()), ("board", schema::board())] {
        add(format!("schema/{name}.json"), serde_json::to_string_pretty(&schema)? + "\n");
    }

    let mut generated = Generated::new(check);
    for path in existing()?.iter().filter(|path| !files.contains_key(*path)) {
        generated.left_over(path)?;
    }
    for (path, contents) in &files {
        generated.file(path, contents)?;
    }
    generated.section("README.md", "chips", &chips::readme_table(&chips))?;
    generated.section("README.md", "boards", &boards::table(&boards, "docs/"))?;
    generated.finish("docs")
}

/// The files in and below the task's folders, but for hidden ones such as an editor's.
fn existing() -> Result<Vec<String>> {
    let mut folders: Vec<_> = FOLDERS.map(String::from).into();
    folders.retain(|folder| root().join(folder).exists());
    let mut files = Vec::new();
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root().join(&folder))? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if !name.starts_with('.') {
                let list = if entry.file_type()?.is_dir() { &mut folders } else { &mut files };
                list.push(format!("{folder}/{name}"));
            }
        }
    }
    files.sort();
    Ok(files)
}
