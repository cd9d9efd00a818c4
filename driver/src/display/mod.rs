//! Drawing on a board, through a buffer.

mod buffer;
mod digits;
mod effects;
mod font;
mod glyph;
mod io;
mod matrix;
mod number;
mod text;
mod writer;

use core::fmt;

use buffer::Buffer;
pub use digits::Digits;
pub use effects::{Blink, Scroll};
pub use glyph::Glyph;
pub use number::Integer;
pub use writer::TextWriter;

use crate::{
    Blocking, Board, Brightness, Chip, Driver, Error, Grid, Led, Mode, Plain, PlainMatrix, Segments,
};

/// The digits, LEDs and keys of board `P` on bus `B`. Drawing changes a buffer, and `flush` sends
/// what changed.
///
/// Each board's module has an alias for it, and one that ends in `Async` for what `into_async`
/// gives. A display in standard wiring comes from [`Driver::into_digits`].
///
/// ```
/// use ledkey::boards::led_and_key::{Key, Led, LedAndKey};
/// use ledkey::bus::ThreeWire;
/// # let sim = ledkey_sim::Simulator::new::<ledkey::chips::tm1638::Chip>();
/// # let (clk, dio, stb, delay) = (sim.clk(), sim.dio(), sim.stb(), sim.delay());
///
/// let mut panel = LedAndKey::new(ThreeWire::new(clk, dio, stb, delay));
/// let held = panel.read_keys()?.contains(Key::S1);
/// panel.set_led(Led::Led1, held);
/// panel.digits(..4).text("tEMP")?;
/// panel.digits(4..).fixed(-215, 1)?;
/// panel.flush()?;
/// # assert_eq!(sim.ram()[8..], [0x40, 0, 0x5B, 0, 0x86, 0, 0x6D, 0]);
/// # Ok::<(), ledkey::Error>(())
/// ```
///
/// # Errors
///
/// Every method that talks to the chip returns the bus's [`Error`]s. Nothing drawn is lost: the
/// next such call sends the mode, the whole buffer and the settings.
// In this order the optimiser can tell that drawing leaves the driver alone.
#[repr(C)]
pub struct Display<P: Board, B, F = Blocking> {
    driver: Driver<P::Chip, B, P::Mode, F>,
    buffer: Buffer<P::Chip>,
}

impl<P: Board, B> Display<P, B> {
    /// Takes the bus, without touching it. The first call that talks to the chip initialises it
    /// with whatever has been drawn by then.
    pub fn new(bus: B) -> Self {
        Self { driver: Driver::new(bus, P::Mode::default()), buffer: Buffer::new() }
    }

    /// The same display with async I/O. Its bus needs embedded-hal-async's delay and peripherals.
    #[cfg(feature = "async")]
    pub fn into_async(self) -> Display<P, B, crate::Async> {
        Display { driver: self.driver.into_async(), buffer: self.buffer }
    }
}

impl<P: Board, B, F> Display<P, B, F> {
    /// Gives the bus back. The chip keeps showing what it has.
    pub fn release(self) -> B {
        self.driver.release()
    }

    /// The brightness last asked for.
    pub fn brightness(&self) -> Brightness<P::Chip> {
        self.driver.brightness()
    }

    /// Whether the display was last asked to be on.
    pub fn is_on(&self) -> bool {
        self.driver.is_on()
    }

    /// The buffer: what the chip's RAM holds after a flush.
    pub fn ram(&self) -> &<P::Chip as Chip>::Ram {
        &self.buffer.ram
    }

    /// Turns every LED off.
    pub fn clear(&mut self) {
        for offset in 0..size_of_val(&self.buffer.ram) {
            self.buffer.set_bits(offset, 0xFF, 0);
        }
    }

    /// Turns a named LED on or off.
    pub fn set_led(&mut self, led: P::Led, on: bool) {
        self.buffer.set_led(led.bit(), on);
    }

    /// Turns all colons on or off, until text or a number is drawn beside them.
    pub fn set_colon(&mut self, on: bool) {
        for &(_, led) in P::WIRING.colons {
            self.buffer.set_led(led, on);
        }
    }

    /// Turns `segments` of `grid` on or off, whatever is wired there.
    pub fn set_segments(&mut self, grid: Grid<P::Mode>, segments: Segments<P::Mode>, on: bool) {
        let masks = segments.bits().to_le_bytes();
        for (offset, mask) in (grid.offset()..).zip(masks).take(P::Chip::COMMANDS.bytes_per_grid) {
            self.buffer.set_bits(offset, mask, if on { mask } else { 0 });
        }
    }

    /// Some of the digits, counted from 0 at the left, to draw on with options: `digits(..)` is
    /// all of them. A range that reaches past the last digit is cut short.
    #[inline(always)]
    pub fn digits(&mut self, range: impl core::ops::RangeBounds<usize>) -> Digits<'_, P> {
        Digits::new(&mut self.buffer, range)
    }

    /// Draws `text` from the left, over all digits. See [`Digits::text`].
    pub fn text(&mut self, text: &str) -> Result<(), Error> {
        self.digits(..).text(text)
    }

    /// Draws an integer at the right, over all digits. See [`Digits::number`].
    pub fn number(&mut self, value: impl Integer) -> Result<(), Error> {
        self.digits(..).number(value)
    }

    /// Makes `write!(display, ...)` work like [`text`](Self::text). It links `core::fmt`.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error> {
        self.digits(..).write_fmt(arguments)
    }
}

impl<P: Board, B: fmt::Debug, F> fmt::Debug for Display<P, B, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Display");
        fields.field("bus", &self.driver.bus).field("ram", self.ram()).finish_non_exhaustive()
    }
}

impl<C: Chip, B, M: Mode<Chip = C>, F> Driver<C, B, M, F> {
    /// A display of `N` digits in [standard wiring](Plain), which starts blank. It does not
    /// compile if the mode has fewer than `N` grids or 7 segments.
    pub fn into_digits<const N: usize>(self) -> Display<Plain<M, N>, B, F> {
        const { Plain::<M, N>::DIGITS };
        self.into_display()
    }

    /// A display of [grids by segments](PlainMatrix), which starts blank.
    pub fn into_matrix(self) -> Display<PlainMatrix<M>, B, F> {
        self.into_display()
    }

    fn into_display<P: Board<Chip = C, Mode = M>>(mut self) -> Display<P, B, F> {
        // What the driver wrote is not in the buffer.
        self.interrupt();
        Display { driver: self, buffer: Buffer::new() }
    }
}
