//! Grid and segment lines: how `ram` declares them, and how everything else names them.

use crate::diagnostics::{Checked, all};
use crate::identifiers::Namespace;
use crate::limits;
use crate::model::{Led, Name, Ram, Segment};
use crate::syntax::{Node, Word};
use crate::value::{Distinct, Record, distinct_indexes, split_number};

pub struct Lines {
    pub grids: Vec<Name>,
    pub segments: Vec<Segment>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Line {
    Grid(usize),
    Segment(usize),
}

pub fn read(ram: &Record) -> Checked<Lines> {
    let mut constants = Namespace::new(Name::shouty, &[]);
    let grids = ram.required("grids", |node| {
        let words = node.some_words("a grid")?;
        node.span.require(words.len() <= limits::RAM_BYTES, || {
            format!("a chip has at most {} grids", limits::RAM_BYTES)
        })?;
        all(words.iter().map(|word| constants.claim(word.line()?)))
    });
    let segments = ram.required("segments", |node| segments(node, &mut constants));
    Ok(Lines { grids: grids?, segments: segments? })
}

fn segments(node: &Node, constants: &mut Namespace) -> Checked<Vec<Segment>> {
    let mut bits = Distinct::new();
    let mut segments = all(node.table()?.iter().map(|(word, number)| {
        let name = word.line().and_then(|word| constants.claim(word));
        let bit = number.number_in(0, limits::GRID_BYTES * 8 - 1, "a segment's bit")? as u8;
        let name = name?;
        bits.claim(bit, word, |first| format!("`{word}` and `{first}` are both on bit {bit}"))?;
        Ok(Segment { name, bit })
    }))?;
    segments.sort_by_key(|segment| segment.bit);
    let pin = |segment: &Segment| {
        let (prefix, number) = split_number(segment.name.as_str());
        Some((prefix.to_ascii_lowercase(), number.parse::<u32>().ok()?))
    };
    let pins: Option<Vec<_>> = segments.iter().map(pin).collect();
    if pins.is_some_and(|pins| pins.iter().all(|(prefix, _)| *prefix == pins[0].0)) {
        segments.sort_by_cached_key(pin);
    }
    Ok(segments)
}

impl Lines {
    pub fn of(ram: &Ram) -> Self {
        Self {
            grids: ram.grids.iter().map(|grid| grid.name.clone()).collect(),
            segments: ram.segments.clone(),
        }
    }

    fn grid_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.grids.iter().map(Name::as_str)
    }

    fn segment_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.segments.iter().map(|segment| segment.name.as_str())
    }

    pub fn grid(&self, word: &Word) -> Checked<usize> {
        word.among("grid", self.grid_names())
    }

    /// Ascending, each once.
    pub fn grid_set(&self, words: &[Word]) -> Checked<Vec<usize>> {
        distinct_indexes(words, |word| self.grid(word))
    }

    pub fn segment_set(&self, words: &[Word]) -> Checked<Vec<usize>> {
        distinct_indexes(words, |word| word.among("segment", self.segment_names()))
    }

    pub fn line(&self, word: &Word) -> Checked<Line> {
        let index = word.among("grid or segment", self.grid_names().chain(self.segment_names()))?;
        Ok(index.checked_sub(self.grids.len()).map_or(Line::Grid(index), Line::Segment))
    }

    /// A pair of a grid and a segment, in either order.
    pub fn led(&self, word: &Word) -> Checked<Led> {
        let Some((first, second)) = word.pair() else {
            let help = format!(
                "write a grid and a segment: `{}/{}`",
                self.grids[0], self.segments[0].name
            );
            return Err(word.span.refuse_with(format!("`{word}` is not a pair"), help));
        };
        self.crossing(self.line(&first)?, self.line(&second)?, word)
    }

    /// The LED between two lines, which `word` asks for.
    pub fn crossing(&self, first: Line, second: Line, word: &Word) -> Checked<Led> {
        let kind = match (first, second) {
            (Line::Grid(grid), Line::Segment(segment))
            | (Line::Segment(segment), Line::Grid(grid)) => {
                return Ok(Led { grid, segment });
            }
            (Line::Grid(_), _) => "grids",
            (Line::Segment(_), _) => "segments",
        };
        let (first, second) = (self.name_of(first), self.name_of(second));
        Err(word.span.shared().refuse(format!(
            "a grid and a segment are needed, but `{first}` and `{second}` are both {kind}"
        )))
    }

    pub fn name_of(&self, line: Line) -> &Name {
        match line {
            Line::Grid(grid) => &self.grids[grid],
            Line::Segment(segment) => &self.segments[segment].name,
        }
    }
}
