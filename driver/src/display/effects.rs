//! Movement that the caller steps. Nothing here waits.

use super::Digits;
use super::text::{Cell, Cells};
use crate::{Board, Error, Glyph};

/// Text that enters at the right and leaves at the left, one digit a step, over and over.
///
/// ```
/// # let mut display = ledkey::boards::tm1637_clock::Tm1637Clock::new(());
/// let mut scroll = ledkey::Scroll::new("HELLO");
/// while scroll.step(display.digits(..))? {
///     // Flush, then do other work for 300 ms.
/// }
/// # Ok::<(), ledkey::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scroll<'a> {
    text: &'a str,
    steps: usize,
}

impl<'a> Scroll<'a> {
    /// Starts with `text` just out of sight.
    pub const fn new(text: &'a str) -> Self {
        Self { text, steps: 0 }
    }

    /// Moves the text and draws it. Gives `false` on the step that leaves the digits blank, after
    /// which the text enters again.
    ///
    /// A dot or a colon shows while it passes a place that has one.
    ///
    /// # Errors
    ///
    /// [`Error::NoGlyph`] while such a character is in sight, and [`Error::NoDot`] or
    /// [`Error::NoColon`] if the digits have none at all. The text moves on.
    pub fn step<P: Board>(&mut self, digits: Digits<'_, P>) -> Result<bool, Error> {
        let width = digits.len;
        self.steps = self.steps.saturating_add(1);
        let indent = width.saturating_sub(self.steps);
        let cells = Cells::<P>::new(self.text).skip(self.steps.saturating_sub(width));
        let more = cells.clone().next().is_some();
        if !more {
            self.steps = 0;
        }
        let cells = cells.take(width - indent);
        let in_sight = |mark| cells.clone().any(|cell| cell.glyph().contains(mark));
        let outcome = if cells.clone().any(Cell::is_missing) {
            Err(Error::NoGlyph)
        } else if in_sight(Glyph::DOT) && !(0..width).any(|place| digits.has_dot(place)) {
            Err(Error::NoDot)
        } else if in_sight(Glyph::COLON) && !(0..width).any(|place| digits.has_colon(place)) {
            Err(Error::NoColon)
        } else {
            Ok(more)
        };
        let _ = digits.fill(indent, cells);
        outcome
    }

    /// Puts the text out of sight again.
    pub fn restart(&mut self) {
        self.steps = 0;
    }
}

/// A rhythm of on and off, for [`Digits::visible`], [`Digits::colon`] or an LED.
///
/// ```
/// # let mut display = ledkey::boards::tm1637_clock::Tm1637Clock::new(());
/// # let now_ms = 0;
/// let mut blink = ledkey::Blink::new(500, 500);
/// display.digits(..).colon(blink.step(now_ms)).time(12, 34)?;
/// # Ok::<(), ledkey::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Blink {
    on_ms: u16,
    off_ms: u16,
    cycle_start: Option<u32>,
}

impl Blink {
    /// On for `on_ms`, then off for `off_ms`, from the first step.
    pub const fn new(on_ms: u16, off_ms: u16) -> Self {
        Self { on_ms, off_ms, cycle_start: None }
    }

    /// Whether it is on at `now_ms`, which may wrap from `u32::MAX` to 0.
    pub fn step(&mut self, now_ms: u32) -> bool {
        let period = u32::from(self.on_ms) + u32::from(self.off_ms);
        let elapsed = now_ms.wrapping_sub(self.cycle_start.unwrap_or(now_ms));
        let phase = elapsed.checked_rem(period).unwrap_or(0);
        self.cycle_start = Some(now_ms.wrapping_sub(phase));
        phase < self.on_ms.into()
    }

    /// Makes the next step the start of an on time, as after a key changed the blinking value.
    pub fn restart(&mut self) {
        self.cycle_start = None;
    }
}
