use core::fmt;
use core::ops::{BitOr, BitOrAssign};

use super::font;

/// The lit segments of one digit. `|` joins them: `Glyph::A | Glyph::D | Glyph::G`.
///
/// ```text
///  --a--         ---a---
/// |     |       |\  |  /|
/// f     b       f h j k b
/// |     |       |  \|/  |
///  --g--         -g1 g2-
/// |     |       |  /|\  |
/// e     c       e l m n c
/// |     |       |/  |  \|
///  --d--  dot    ---d---  dot
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph(pub(super) u16);

impl Glyph {
    /// Nothing lit.
    pub const BLANK: Self = Self(0);
    /// The top.
    pub const A: Self = Self(1 << 0);
    /// The upper right.
    pub const B: Self = Self(1 << 1);
    /// The lower right.
    pub const C: Self = Self(1 << 2);
    /// The bottom.
    pub const D: Self = Self(1 << 3);
    /// The lower left.
    pub const E: Self = Self(1 << 4);
    /// The upper left.
    pub const F: Self = Self(1 << 5);
    /// The middle: both halves of it on 14 segments.
    pub const G: Self = Self::G1.union(Self::G2);
    /// The left half of the middle.
    pub const G1: Self = Self(1 << 6);
    /// The dot after the digit.
    pub const DOT: Self = Self(1 << 7);
    /// The right half of the middle.
    pub const G2: Self = Self(1 << 8);
    /// The upper left diagonal.
    pub const H: Self = Self(1 << 9);
    /// The upper vertical.
    pub const J: Self = Self(1 << 10);
    /// The upper right diagonal.
    pub const K: Self = Self(1 << 11);
    /// The lower left diagonal.
    pub const L: Self = Self(1 << 12);
    /// The lower vertical.
    pub const M: Self = Self(1 << 13);
    /// The lower right diagonal.
    pub const N: Self = Self(1 << 14);
    /// The board's colon, if it comes after this digit.
    pub const COLON: Self = Self(1 << 15);

    /// From the usual byte: a to g in bits 0 to 6, and the dot in bit 7.
    pub const fn from_byte(byte: u8) -> Self {
        let glyph = Self(byte as u16);
        if glyph.contains(Self::G1) { glyph.union(Self::G2) } else { glyph }
    }

    /// The usual byte, without what only 14 segments have.
    pub const fn to_byte(self) -> u8 {
        self.0 as u8
    }

    /// The built-in 7-segment glyph for a printable ASCII character or `°`.
    pub fn seven_segment(character: char) -> Option<Self> {
        font::seven(font::index(character))
            .map(Self::from_byte)
            .map(|glyph| glyph.or_mark(character))
    }

    /// The built-in 14-segment glyph for a printable ASCII character or `°`.
    pub fn fourteen_segment(character: char) -> Option<Self> {
        font::fourteen(font::index(character)).map(|glyph| glyph.or_mark(character))
    }

    /// The segments in either glyph: `|` for constants.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether all of `other`'s segments are lit.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    const fn or_mark(self, character: char) -> Self {
        match character {
            '.' => Self::DOT,
            ':' => Self::COLON,
            _ => self,
        }
    }

    /// Whether seven segments can show it.
    pub(super) const fn fits_seven(self) -> bool {
        Self::from_byte(self.to_byte()).0 == self.0 & !Self::COLON.0
    }

    /// The segments in a board's order, without the dot between them.
    pub(super) const fn segments(self) -> u16 {
        (self.0 & 0x7F) | (self.0 >> 1 & 0x3F80)
    }

    /// The segments turned by half a circle, without dot or colon.
    pub(super) fn turned(self, fourteen: bool) -> Self {
        let outline = (self.0 & 0b111) << 3 | (self.0 >> 3 & 0b111);
        if !fourteen {
            return Self(outline | self.0 & Self::G1.0);
        }
        let middle = (self.0 & Self::G1.0) << 2 | (self.0 & Self::G2.0) >> 2;
        // From h to n, each segment lies opposite the one as far from the other end.
        let inner = ((self.0 >> 9) as u8).reverse_bits() >> 2;
        Self(outline | middle | u16::from(inner) << 9)
    }
}

/// Names the lit segments: `Glyph(B | C | DOT)`.
impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = "A B C D E F G1 DOT G2 H J K L M N COLON".split(' ');
        let mut lit =
            (0..).zip(names).filter(|(bit, _)| self.0 >> bit & 1 != 0).map(|(_, name)| name);
        write!(f, "Glyph({}", lit.next().unwrap_or("BLANK"))?;
        lit.try_for_each(|name| write!(f, " | {name}"))?;
        f.write_str(")")
    }
}

impl BitOr for Glyph {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl BitOrAssign for Glyph {
    fn bitor_assign(&mut self, other: Self) {
        *self = self.union(other);
    }
}
