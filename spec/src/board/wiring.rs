//! Which LEDs a board may use: those of its mode, each once.

use super::digits::DOT;
use crate::chip::{Line, Lines};
use crate::diagnostics::{Checked, all, listed};
use crate::model::{Chip, Led, Mode};
use crate::syntax::{Node, Word};
use crate::value::Distinct;

pub struct Wiring<'a> {
    chip: &'a Chip,
    lines: Lines,
    pub mode: Checked<&'a Mode>,
    used: Distinct<Led>,
}

impl<'a> Wiring<'a> {
    pub fn new(chip: &'a Chip, mode: Checked<usize>) -> Self {
        let mode = mode.map(|index| &chip.modes[index]);
        Self { chip, lines: Lines::of(&chip.ram), mode, used: Distinct::new() }
    }

    /// A line that the mode drives.
    pub fn line(&self, word: &Word) -> Checked<Line> {
        let line = self.lines.line(word)?;
        self.is_driven(line, word).map(|()| line)
    }

    /// A list of such lines, each once.
    pub fn lines(&self, node: &Node) -> Checked<Vec<(Line, Word)>> {
        let mut listed = Distinct::new();
        all(node.some_words("a grid or a segment")?.into_iter().map(|word| {
            let line = self.line(&word)?;
            listed.claim(line, &word, |_| format!("`{word}` is listed twice"))?;
            Ok((line, word))
        }))
    }

    /// The LED that a pair names.
    pub fn led(&self, word: &Word) -> Checked<Led> {
        let led = self.lines.led(word)?;
        self.is_driven(Line::Grid(led.grid), word)?;
        self.is_driven(Line::Segment(led.segment), word)?;
        Ok(led)
    }

    /// Uses `led` for `purpose`, which `word` asks for.
    pub fn claim(&mut self, led: Led, word: &Word, purpose: &str) -> Checked<Led> {
        let user = Word { text: purpose.to_owned(), span: word.span.shared() };
        self.used.claim(led, &user, |first| {
            let led = self.chip.ram.name_of(led);
            let cure = if first.text == DOT { "; `dot: none` frees it" } else { "" };
            format!("the LED `{led}` is used twice: as {first} and as {purpose}{cure}")
        })?;
        Ok(led)
    }

    pub fn claim_pair(&mut self, word: &Word, purpose: &str) -> Checked<Led> {
        self.claim(self.led(word)?, word, purpose)
    }

    pub fn claim_crossing(
        &mut self,
        first: Line,
        second: Line,
        word: &Word,
        purpose: &str,
    ) -> Checked<Led> {
        self.claim(self.lines.crossing(first, second, word)?, word, purpose)
    }

    fn is_driven(&self, line: Line, word: &Word) -> Checked<()> {
        let drives = |mode: &&Mode| match line {
            Line::Grid(grid) => mode.grids.contains(&grid),
            Line::Segment(segment) => mode.segments.contains(&segment),
        };
        let Some(mode) = self.mode.ok().filter(|mode| !drives(mode)) else { return Ok(()) };
        let message = format!("mode {} does not drive `{}`", mode.name(), self.lines.name_of(line));
        Err(word.span.refuse_suggesting(message, || {
            let others: Vec<_> = self.chip.modes.iter().filter(drives).map(Mode::name).collect();
            (!others.is_empty()).then(|| format!("it is driven in {}", listed(others, "and")))
        }))
    }
}
