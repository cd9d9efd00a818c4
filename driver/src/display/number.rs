//! Numbers and times, with no `core::fmt`, division or float arithmetic.

use super::text::Cell;
use super::{Digits, Glyph, font};
use crate::{Board, Error};

/// The integers that [`Digits`] can draw: those of up to 32 bits, `usize` and `isize`. On a wider
/// target those two overflow beyond `u32::MAX`.
pub trait Integer: Magnitude {}

/// The sealed part of [`Integer`].
pub trait Magnitude: Copy {
    fn sign_and_magnitude(self) -> Option<(bool, u32)>;
}

macro_rules! impl_integer {
    ($($integer:ty),*) => {$(
        impl Integer for $integer {}

        impl Magnitude for $integer {
            #[inline(always)]
            fn sign_and_magnitude(self) -> Option<(bool, u32)> {
                let wide = i64::try_from(self).ok()?;
                Some((wide < 0, wide.unsigned_abs().try_into().ok()?))
            }
        }
    )*};
}

impl_integer!(i8, i16, i32, isize, u8, u16, u32, usize);

impl<P: Board> Digits<'_, P> {
    /// Draws an integer.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if it does not fit with its sign.
    #[inline(always)]
    pub fn number(self, value: impl Integer) -> Result<(), Error> {
        self.fixed(value, 0)
    }

    /// Draws an integer in hexadecimal.
    ///
    /// # Errors
    ///
    /// As for [`number`](Self::number).
    #[inline(always)]
    pub fn hex(self, value: impl Integer) -> Result<(), Error> {
        self.integer(value, 16, 0)
    }

    /// Draws `value` with a dot before its last `decimals` figures: `fixed(-5, 2)` is `-0.05`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`], or [`Error::NoDot`] if the board has no dot there.
    #[inline(always)]
    pub fn fixed(self, value: impl Integer, decimals: u8) -> Result<(), Error> {
        self.integer(value, 10, decimals.into())
    }

    /// Draws `value` rounded to `decimals` places. A tie rounds away from zero, and what rounds to
    /// zero has no sign.
    ///
    /// # Errors
    ///
    /// As for [`fixed`](Self::fixed), where more than 12 decimals or figures that exceed
    /// `u32::MAX` overflow too; [`Error::NotANumber`] for NaN and the infinities.
    pub fn float(self, value: f32, decimals: u8) -> Result<(), Error> {
        match scaled(value, decimals) {
            Ok(magnitude) => {
                let negative = value.is_sign_negative() && magnitude != 0;
                self.figures((negative, magnitude), 10, decimals.into())
            }
            Err(error) => self.dashes(error),
        }
    }

    /// Draws hours and minutes, or minutes and seconds: `time(9, 5)` is `9:05`. Where the board
    /// has no colon between them, it uses the dot.
    ///
    /// # Errors
    ///
    /// [`Error::NotATime`] beyond 99:59, [`Error::Overflow`] if it does not fit, and
    /// [`Error::NoColon`] if the board has neither mark there.
    pub fn time(self, hours: u8, minutes: u8) -> Result<(), Error> {
        self.clock([hours, minutes])
    }

    /// Draws hours, minutes and seconds, as [`time`](Self::time) does.
    ///
    /// # Errors
    ///
    /// As for [`time`](Self::time).
    pub fn time_with_seconds(self, hours: u8, minutes: u8, seconds: u8) -> Result<(), Error> {
        self.clock([hours, minutes, seconds])
    }

    #[inline(always)]
    fn integer(self, value: impl Integer, radix: u32, decimals: usize) -> Result<(), Error> {
        match value.sign_and_magnitude() {
            Some(value) => self.figures(value, radix, decimals),
            None => self.dashes(Error::Overflow),
        }
    }

    #[inline(always)]
    fn figures(
        mut self,
        (negative, mut magnitude): (bool, u32),
        radix: u32,
        decimals: usize,
    ) -> Result<(), Error> {
        let sign = usize::from(negative);
        let significant = count_figures(magnitude, radix);
        let mut figures = significant.max(decimals + 1);
        if self.zero_padded {
            figures = figures.max(self.len.saturating_sub(sign));
        }
        let end = if self.right_aligned == Some(false) { figures + sign } else { self.len };
        let outcome = if figures + sign > self.len {
            Err(Error::Overflow)
        } else if decimals > 0 && !self.has_dot(end - 1 - decimals) {
            Err(Error::NoDot)
        } else {
            Ok(())
        };
        // Dashes run up to the figures: one for a sign, or after an error over every digit.
        let dashes = if outcome.is_ok() { end - figures } else { self.len };
        for place in 0..self.len {
            let glyph = if place + figures + sign < end && outcome != Err(Error::NoDot) {
                Glyph::BLANK
            } else if place < dashes {
                Glyph::G
            } else if place < end {
                let rank = end - 1 - place;
                let padded = self.zero_padded || decimals > 0;
                let figure = match padded && rank >= significant {
                    true => 0,
                    false => take_figure(&mut magnitude, radix, rank),
                };
                let dotted = decimals > 0 && rank == decimals;
                font::figure(figure, Self::FOURTEEN)
                    | if dotted { Glyph::DOT } else { Glyph::BLANK }
            } else {
                Glyph::BLANK
            };
            self.put(place, glyph);
        }
        outcome
    }

    fn clock<const N: usize>(self, parts: [u8; N]) -> Result<(), Error> {
        let limit = |index| if index == 0 { 99 } else { 59 };
        if parts.iter().enumerate().any(|(index, &part)| part > limit(index)) {
            return self.dashes(Error::NotATime);
        }
        let skipped =
            usize::from(!self.zero_padded && parts.first().is_some_and(|&hours| hours < 10));
        let Some(spare) = self.len.checked_sub(2 * N - skipped) else {
            return self.dashes(Error::Overflow);
        };
        let indent = if self.right_aligned == Some(false) { 0 } else { spare };
        let mut pairs = [[Glyph::BLANK; 2]; N];
        for (index, (pair, part)) in pairs.iter_mut().zip(parts).enumerate() {
            let place = indent + 2 * index + 1 - skipped;
            let mark = match () {
                () if index + 1 == N => Glyph::BLANK,
                () if self.has_colon(place) => Glyph::COLON,
                () if self.has_dot(place) && self.colon => Glyph::DOT,
                () if self.has_dot(place) => Glyph::BLANK,
                () => return self.dashes(Error::NoColon),
            };
            let mut ones = part.into();
            let tens = take_figure(&mut ones, 10, 1);
            *pair = [font::figure(tens, Self::FOURTEEN), font::figure(ones, Self::FOURTEEN) | mark];
        }
        self.fill(indent, pairs.as_flattened().iter().skip(skipped).map(|&glyph| Cell::new(glyph)))
    }

    fn dashes(mut self, error: Error) -> Result<(), Error> {
        (0..self.len).for_each(|place| self.put(place, Glyph::G));
        Err(error)
    }
}

#[inline(always)]
fn count_figures(magnitude: u32, radix: u32) -> usize {
    let most = if radix == 16 { 8 } else { 10 };
    let mut bound = 1;
    for figures in 1..most {
        bound *= radix;
        if magnitude < bound {
            return figures;
        }
    }
    most
}

/// Takes off the leading figure, which has `rank` figures after it. On a core without a divider,
/// `/` would link a routine ten times this size.
#[inline(always)]
fn take_figure(value: &mut u32, radix: u32, rank: usize) -> u32 {
    let power = (0..rank).fold(1_u32, |power, _| power.wrapping_mul(radix));
    let mut figure = 0;
    while *value >= power {
        *value -= power;
        figure += 1;
    }
    figure
}

/// The size of `value` times ten to the `decimals`, rounded. It works on the float's bits, so it
/// is exact.
fn scaled(value: f32, decimals: u8) -> Result<u32, Error> {
    const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
    let exponent = value.to_bits() >> FRACTION_BITS & 0xFF;
    if exponent == 0xFF {
        return Err(Error::NotANumber);
    }
    // The value is `mantissa` halved `150 - exponent` times. A subnormal rounds to zero either way.
    let mantissa = value.to_bits() % (1 << FRACTION_BITS) + (1 << FRACTION_BITS);
    if decimals > 12 {
        return Err(Error::Overflow);
    }
    let mut scaled = (0..decimals).fold(u64::from(mantissa), |scaled, _| scaled * 10);
    for _ in exponent..149 {
        scaled >>= 1;
    }
    if exponent < 150 {
        scaled = scaled.div_ceil(2);
    }
    for _ in 150..exponent {
        scaled = scaled.min(1 << 32) << 1;
    }
    u32::try_from(scaled).map_err(|_| Error::Overflow)
}
