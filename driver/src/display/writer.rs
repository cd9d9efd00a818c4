//! Text from `core::fmt`.

use core::fmt::{self, Write};

use super::Digits;
use super::text::{Cell, Symbol};
use crate::tables::MAX_DIGITS;
use crate::{Board, Error};

impl<'a, P: Board> Digits<'a, P> {
    /// A [`fmt::Write`] that collects text for these digits.
    pub fn writer(self) -> TextWriter<'a, P> {
        TextWriter { digits: Some(self), cells: [Cell::default(); MAX_DIGITS + 1], len: 0 }
    }

    /// Makes `write!(digits, ...)` work like [`text`](Self::text). It links `core::fmt`.
    ///
    /// # Errors
    ///
    /// As for [`text`](Self::text), and [`Error::NoGlyph`] if an argument fails to format itself.
    pub fn write_fmt(self, arguments: fmt::Arguments<'_>) -> Result<(), Error> {
        let mut writer = self.writer();
        let formatted = writer.write_fmt(arguments).map_err(|_| Error::NoGlyph);
        writer.finish().and(formatted)
    }
}

/// Collects text through [`fmt::Write`], from [`Digits::writer`]. It draws the text, as
/// [`Digits::text`] would, when it is finished or dropped.
///
/// A write fails as soon as the text is too long; [`finish`](Self::finish) tells the rest.
#[derive(Debug)]
pub struct TextWriter<'a, P: Board> {
    digits: Option<Digits<'a, P>>,
    /// One more than fit, to tell that the text is too long.
    cells: [Cell; MAX_DIGITS + 1],
    len: usize,
}

impl<P: Board> TextWriter<'_, P> {
    /// Draws the text.
    ///
    /// # Errors
    ///
    /// As for [`Digits::text`].
    pub fn finish(mut self) -> Result<(), Error> {
        self.draw()
    }

    fn draw(&mut self) -> Result<(), Error> {
        let cells = self.cells.iter().copied().take(self.len);
        self.digits.take().map_or(Ok(()), |digits| digits.align(cells))
    }

    pub(super) fn push(&mut self, symbol: Symbol) {
        if let Symbol::Mark(mark) = symbol
            && let Some(last) = self.cells.get_mut(self.len.wrapping_sub(1))
            && last.merge(mark)
        {
            return;
        }
        if let Some(cell) = self.cells.get_mut(self.len) {
            *cell = symbol.alone();
            self.len += 1;
        }
    }
}

impl<P: Board> Write for TextWriter<'_, P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().for_each(|character| self.push(Symbol::of::<P>(character)));
        let room = self.digits.as_ref().map_or(0, |digits| digits.len);
        if self.len > room { Err(fmt::Error) } else { Ok(()) }
    }
}

impl<P: Board> Drop for TextWriter<'_, P> {
    fn drop(&mut self) {
        let _ = self.draw();
    }
}
