//! Takes a file through every step, from its source to its model.

use std::path::PathBuf;

use crate::diagnostics::{Checked, Refused};
use crate::files::{Chain, Found, Wanted};
use crate::model::{Board, Chip};
use crate::syntax::Node;
use crate::value::Record;
use crate::{Report, Source, board, chip, inherit, limits, sections};

pub const FORMAT: u32 = 1;

/// What a file describes.
#[derive(Clone, Debug, PartialEq)]
pub enum Description {
    /// A chip.
    Chip(Box<Chip>),
    /// A board, which is any file with a `chip` key.
    Board(Box<Board>),
}

/// A checked model and the files behind it.
#[derive(Clone, Debug, PartialEq)]
pub struct Loaded<T> {
    /// What the files say.
    pub model: T,
    /// The user's files in the order of the reference chain: a board, its chip, that chip's parent
    /// and so on. Built-in files are not listed.
    pub files: Vec<PathBuf>,
}

/// Reads and checks a chip file and its ancestors.
pub fn load_chip(source: Source) -> Result<Loaded<Chip>, Report> {
    run(source, Wanted::Chip, read_chip)
}

/// Reads and checks a board file and its chip.
pub fn load_board(source: Source) -> Result<Loaded<Board>, Report> {
    run(source, Wanted::Board, read_board)
}

/// Reads and checks a file of either kind.
pub fn load(source: Source) -> Result<Loaded<Description>, Report> {
    run(source, Wanted::Either, |chain, file, root| {
        Ok(if is_board(&root) {
            Description::Board(Box::new(read_board(chain, file, root)?))
        } else {
            Description::Chip(Box::new(read_chip(chain, file, root)?))
        })
    })
}

fn run<T>(
    source: Source,
    wanted: Wanted,
    read: fn(&mut Chain, &Found, Node) -> Checked<T>,
) -> Result<Loaded<T>, Report> {
    let (mut chain, file) = Chain::start(source, wanted)?;
    let model = parse(&mut chain, &file).and_then(|root| read(&mut chain, &file, root));
    chain.finish(model).map(|(model, files)| Loaded { model, files })
}

/// A file of a newer format is read no further: its other problems may be none.
fn parse(chain: &mut Chain, file: &Found) -> Checked<Node> {
    let root = chain.parse(file)?;
    root.entries("a map of keys, starting with `format: 1`")?;
    if let Some(entry) = root.entry("format") {
        let span = &entry.node.span;
        match entry.node.number() {
            Ok(FORMAT) | Err(Refused) => {}
            Ok(0) => {
                return Err(span.refuse(format!("there is no format 0: write `format: {FORMAT}`")));
            }
            Ok(newer) => {
                let message = format!("this release reads format {FORMAT}, not format {newer}");
                return Err(span.refuse_with(message, "update ledkey"));
            }
        }
    }
    Ok(root)
}

fn has_any(root: &Node, keys: &[&str]) -> bool {
    keys.iter().any(|key| root.entry(key).is_some())
}

fn looks_like_chip(root: &Node) -> bool {
    has_any(root, &["extends", "bus", "commands", "ram"])
}

/// A board that lacks its `chip` is told so, and not that it lacks all that a chip has.
fn is_board(root: &Node) -> bool {
    has_any(root, &["chip"])
        || has_any(root, &["digits", "leds", "matrix"]) && !looks_like_chip(root)
}

fn read_board(chain: &mut Chain, file: &Found, root: Node) -> Checked<Board> {
    if !is_board(&root) && looks_like_chip(&root) {
        return Err(root
            .span
            .refuse("expected a board file, but without `chip` this is a chip file"));
    }
    let top = Record::read(&root, &sections::BOARD)?;
    let chip = top.required("chip", |node| {
        let chip_file = chain.follow(file, &node.reference()?)?;
        let chip_root = parse(chain, &chip_file)?;
        Ok((read_chip(chain, &chip_file, chip_root)?, chip_file.is_built_in))
    });
    board::read(&top, file.id(), chip)
}

fn read_chip(chain: &mut Chain, file: &Found, mut root: Node) -> Checked<Chip> {
    let parent = extend(chain, file, &mut root, 0)?;
    chip::read(&root, file.id(), parent.map(|parent| parent.as_ref().map(Found::id)))
}

/// Adds what `root` inherits. The inner result is its parent, which may have been refused.
fn extend(
    chain: &mut Chain,
    file: &Found,
    root: &mut Node,
    descendants: usize,
) -> Checked<Checked<Option<Found>>> {
    if is_board(root) && !looks_like_chip(root) {
        let span = root.entry("chip").map_or(&root.span, |entry| &entry.key.span);
        return Err(span.refuse("expected a chip file, but this is a board file"));
    }
    let top = Record::read(root, &sections::CHIP)?;
    let _ = top.need("format");
    let parent = top.optional("extends", |node| {
        node.span.require(descendants < limits::ANCESTORS, || {
            format!("`extends` goes at most {} files deep", limits::ANCESTORS)
        })?;
        let parent = chain.follow(file, &node.reference()?)?;
        let mut inherited = parse(chain, &parent)?;
        extend(chain, &parent, &mut inherited, descendants + 1)??;
        let _ = inherited.span.document.heir.set(node.span.document.path.clone());
        Ok((parent, inherited))
    });
    Ok(parent.map(|parent| {
        let (parent, inherited) = parent?;
        inherit::merge(root, inherited);
        Some(parent)
    }))
}
