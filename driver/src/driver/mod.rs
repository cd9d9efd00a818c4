//! The chip driver: commands on a bus, with no buffer.

mod calls;
mod frames;

use core::marker::PhantomData;

#[cfg(feature = "async")]
use crate::Async;
use crate::settings::Settings;
use crate::{Blocking, Brightness, Chip, Error, Mode};

/// Drives chip `C` in mode `M` on bus `B`, by RAM bytes and commands. It has no buffer: for text,
/// numbers and named LEDs use a [`Display`](crate::Display).
///
/// Each chip's module has an alias for it, and one that ends in `Async` for what `into_async`
/// gives.
///
/// ```
/// use ledkey::bus::ThreeWire;
/// use ledkey::chips::aip1668::{Aip1668, Grid7Seg10, Key};
/// # let sim = ledkey_sim::Simulator::new::<ledkey::chips::aip1668::Chip>();
/// # let (clk, dio, stb, delay) = (sim.clk(), sim.dio(), sim.stb(), sim.delay());
///
/// let mut chip = Aip1668::new(ThreeWire::new(clk, dio, stb, delay), Grid7Seg10);
/// chip.write_grid(Grid7Seg10::GRID2, Grid7Seg10::SEG1 | Grid7Seg10::SEG10)?;
/// let pressed = chip.read_keys()?.contains(Key::Ks3K2);
/// # assert_eq!((&sim.ram()[2..4], pressed), (&[0x01, 0x02][..], false));
/// # Ok::<(), ledkey::Error>(())
/// ```
///
/// # Errors
///
/// Every method that talks to the chip returns the bus's [`Error`]s. The driver keeps the
/// settings that it was asked for, and the next call sends them again.
#[derive(Debug)]
pub struct Driver<C: Chip, B, M, F = Blocking> {
    pub(crate) bus: B,
    pub(crate) settings: Settings<C>,
    pub(crate) state: State,
    types: PhantomData<(M, F)>,
}

/// What is known of the chip. A call marks it `Interrupted` first and `Ready` last, so an error
/// and a dropped future leave the same trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    /// The bus is idle and the chip has the settings.
    Ready,
    /// A frame may be open, and a command lost.
    Interrupted,
    /// It may have been powered on just now.
    Cold,
}

impl<C: Chip, B, M: Mode<Chip = C>> Driver<C, B, M> {
    /// Takes the bus, without touching it. The first call that talks to the chip runs `init`.
    pub fn new(bus: B, mode: M) -> Self {
        let _ = mode;
        Self { bus, settings: Settings::new(), state: State::Cold, types: PhantomData }
    }

    /// The same driver with async I/O. Its bus needs embedded-hal-async's delay and peripherals.
    #[cfg(feature = "async")]
    pub fn into_async(self) -> Driver<C, B, M, Async> {
        self.retyped()
    }
}

impl<C: Chip, B, M: Mode<Chip = C>, F> Driver<C, B, M, F> {
    /// The brightness last asked for.
    pub fn brightness(&self) -> Brightness<C> {
        self.settings.brightness()
    }

    /// Whether the display was last asked to be on.
    pub fn is_on(&self) -> bool {
        self.settings.is_on()
    }

    /// The same driver in another mode. The next call that talks to the chip sends the mode and
    /// the settings, so a display that was on stays on.
    pub fn into_mode<N: Mode<Chip = C>>(mut self, mode: N) -> Driver<C, B, N, F> {
        let _ = mode;
        self.interrupt();
        self.retyped()
    }

    /// Gives the bus back. The chip keeps showing what it has.
    pub fn release(self) -> B {
        self.bus
    }

    fn retyped<N, G>(self) -> Driver<C, B, N, G> {
        Driver { bus: self.bus, settings: self.settings, state: self.state, types: PhantomData }
    }

    /// Notes that I/O is under way, and tells whether the chip has to be restored first.
    #[inline(always)]
    pub(crate) fn interrupt(&mut self) -> bool {
        let ready = self.state == State::Ready;
        if ready {
            self.state = State::Interrupted;
        }
        !ready
    }

    /// Notes that the I/O went well.
    #[inline(always)]
    pub(crate) fn end(&mut self) -> Result<(), Error> {
        self.state = State::Ready;
        Ok(())
    }

    /// Whether the chip would ignore a write to its RAM.
    #[inline(always)]
    pub(crate) fn ignores_writes(&self) -> bool {
        C::COMMANDS.writable_only_while_on && !self.is_on()
    }
}
