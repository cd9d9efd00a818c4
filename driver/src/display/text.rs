//! From characters to a row of glyphs.

use core::marker::PhantomData;

use super::{Digits, Glyph, font};
use crate::{Board, Error};

impl<P: Board> Digits<'_, P> {
    /// Draws printable ASCII and `°`.
    ///
    /// A `.` lights the dot of the character before it, and a `:` the board's colon after it.
    /// Where there is none before it, or that one has the mark already, it takes a blank digit.
    ///
    /// # Errors
    ///
    /// [`Error::TooLong`], [`Error::NoGlyph`], [`Error::NoDot`] or [`Error::NoColon`]. The rest of
    /// the text is drawn.
    #[inline(always)]
    pub fn text(self, text: &str) -> Result<(), Error> {
        self.align(Cells::<P>::new(text))
    }

    /// Draws text with your own glyphs. `font` is asked first for each character.
    ///
    /// ```
    /// # use ledkey::Glyph;
    /// # let mut display = ledkey::boards::tm1637_clock::Tm1637Clock::new(());
    /// let menu = |character| (character == '≡').then_some(Glyph::A | Glyph::G | Glyph::D);
    /// display.digits(..).text_with("≡ 12", menu)?;
    /// # assert_eq!(display.ram()[..4], [0x49, 0x00, 0x06, 0x5B]);
    /// # Ok::<(), ledkey::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`text`](Self::text).
    pub fn text_with(self, text: &str, font: impl Fn(char) -> Option<Glyph>) -> Result<(), Error> {
        let mut writer = self.writer();
        for character in text.chars() {
            writer.push(match font(character) {
                Some(glyph) => Symbol::Shape(Self::checked(glyph)),
                None => Symbol::of::<P>(character),
            });
        }
        writer.finish()
    }

    /// Draws one glyph on each digit.
    ///
    /// # Errors
    ///
    /// As for [`text`](Self::text).
    pub fn glyphs(self, glyphs: &[Glyph]) -> Result<(), Error> {
        self.align(glyphs.iter().map(|&glyph| Self::checked(glyph)))
    }

    fn checked(glyph: Glyph) -> Cell {
        if Self::FOURTEEN || glyph.fits_seven() { Cell::new(glyph) } else { Cell::MISSING }
    }

    #[inline(always)]
    pub(super) fn align(self, cells: impl Iterator<Item = Cell> + Clone) -> Result<(), Error> {
        let indent = match self.right_aligned {
            Some(true) => self.len - cells.clone().take(self.len).count(),
            _ => 0,
        };
        self.fill(indent, cells)
    }

    /// Draws `indent` blanks, then `cells`, then blanks.
    #[inline(always)]
    pub(super) fn fill(
        mut self,
        indent: usize,
        mut cells: impl Iterator<Item = Cell>,
    ) -> Result<(), Error> {
        let (mut outcome, mut place) = (Ok(()), 0);
        loop {
            let cell = if place < indent { None } else { cells.next() };
            if place == self.len {
                return if cell.is_some() { Err(Error::TooLong) } else { outcome };
            }
            let cell = cell.unwrap_or_default();
            if cell.is_missing() {
                outcome = Err(Error::NoGlyph);
            } else if let Err(error) = self.check_marks(place, cell.glyph()) {
                outcome = Err(error);
            }
            self.put(place, cell.glyph());
            place += 1;
        }
    }
}

/// One digit's glyph, and whether it stands for a character that cannot be drawn.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cell(u32);

impl Cell {
    const MISSING: Self = Self(1 << 31);

    #[inline(always)]
    pub const fn new(glyph: Glyph) -> Self {
        Self(glyph.0 as u32)
    }

    #[inline(always)]
    pub const fn glyph(self) -> Glyph {
        Glyph(self.0 as u16)
    }

    #[inline(always)]
    pub const fn is_missing(self) -> bool {
        self.0 & Self::MISSING.0 != 0
    }

    /// Adds a dot or a colon, unless it would not read in that order.
    #[inline(always)]
    pub fn merge(&mut self, mark: Glyph) -> bool {
        let free = self.0 & u32::from(mark.union(Glyph::COLON).0) == 0;
        if free {
            self.0 |= u32::from(mark.0);
        }
        free
    }

    /// The character at `index` of the board's font.
    #[inline(always)]
    fn from_font<P: Board>(index: usize) -> Self {
        let glyph = match Digits::<P>::FOURTEEN {
            true => font::fourteen(index),
            false => font::seven(index).map(|byte| Glyph(byte.into())),
        };
        glyph.map_or(Self::MISSING, Self::new)
    }
}

/// What one character asks for.
#[derive(Clone, Copy)]
pub(super) enum Symbol {
    Shape(Cell),
    Mark(Glyph),
}

impl Symbol {
    pub fn of<P: Board>(character: char) -> Self {
        match u8::try_from(character).ok().and_then(mark) {
            Some(mark) => Self::Mark(mark),
            None => Self::Shape(Cell::from_font::<P>(font::index(character))),
        }
    }

    /// The symbol on a digit of its own.
    pub fn alone(self) -> Cell {
        match self {
            Self::Shape(cell) => cell,
            Self::Mark(mark) => Cell::new(mark),
        }
    }
}

#[inline(always)]
fn mark(byte: u8) -> Option<Glyph> {
    match byte {
        b'.' => Some(Glyph::DOT),
        b':' => Some(Glyph::COLON),
        _ => None,
    }
}

/// The cells of a string in the built-in font. It reads bytes, since decoding UTF-8 takes more
/// flash than the one character beyond ASCII is worth.
pub(super) struct Cells<'a, P>(&'a [u8], PhantomData<P>);

impl<'a, P> Cells<'a, P> {
    #[inline(always)]
    pub fn new(text: &'a str) -> Self {
        Self(text.as_bytes(), PhantomData)
    }
}

impl<P> Clone for Cells<'_, P> {
    fn clone(&self) -> Self {
        Self(self.0, PhantomData)
    }
}

impl<P: Board> Iterator for Cells<'_, P> {
    type Item = Cell;

    #[inline(always)]
    fn next(&mut self) -> Option<Cell> {
        let mut cell = match self.0 {
            [] => return None,
            [b'.' | b':', ..] => Cell::default(),
            [first, rest @ ..] => {
                self.0 = rest;
                Cell::from_font::<P>(match (first, rest) {
                    (0xC2, [0xB0, ..]) => font::DEGREE,
                    _ => font::index(char::from(*first).min('\x7F')),
                })
            }
        };
        while let [next, rest @ ..] = self.0 {
            let continues_character = next & 0xC0 == 0x80;
            if !continues_character && !mark(*next).is_some_and(|mark| cell.merge(mark)) {
                break;
            }
            self.0 = rest;
        }
        Some(cell)
    }
}
