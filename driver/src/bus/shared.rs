use core::cell::RefCell;
use core::fmt;

use embedded_hal::digital::{self, ErrorKind, ErrorType, InputPin, OutputPin, PinState};

use super::FlexPin;

/// A pin that several strobe chips use, each with its own STB.
///
/// Start every STB high, so that no chip listens to another's frames. With async drivers, let one
/// call finish before another begins.
///
/// ```
/// use core::cell::RefCell;
/// use ledkey::boards::led_and_key::LedAndKey;
/// use ledkey::bus::{Shared, ThreeWire};
/// # let sim = ledkey_sim::Simulator::new::<ledkey::chips::tm1638::Chip>();
/// # let other = sim.add_chip::<ledkey::chips::tm1638::Chip>();
/// # let (clk, dio, stb1, stb2) = (sim.clk(), sim.dio(), sim.stb(), other.stb());
/// # let (delay1, delay2) = (sim.delay(), sim.delay());
///
/// let (clk, dio) = (RefCell::new(clk), RefCell::new(dio));
/// let mut left = LedAndKey::new(ThreeWire::new(Shared(&clk), Shared(&dio), stb1, delay1));
/// let mut right = LedAndKey::new(ThreeWire::new(Shared(&clk), Shared(&dio), stb2, delay2));
/// # left.text("1")?;
/// # right.text("2")?;
/// left.flush()?;
/// right.flush()?;
/// # assert_eq!((sim.ram()[0], other.ram()[0]), (0x06, 0x5B));
/// # Ok::<(), ledkey::Error>(())
/// ```
#[derive(Debug)]
pub struct Shared<'a, P>(pub &'a RefCell<P>);

/// A [`Shared`] pin failed, or its cell was borrowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct SharedError;

impl fmt::Display for SharedError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a shared pin failed, or its cell was borrowed")
    }
}

impl core::error::Error for SharedError {}

impl digital::Error for SharedError {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

impl<P> Shared<'_, P> {
    fn with<T, E>(&self, action: impl FnOnce(&mut P) -> Result<T, E>) -> Result<T, SharedError> {
        let mut pin = self.0.try_borrow_mut().map_err(|_| SharedError)?;
        action(&mut pin).map_err(|_| SharedError)
    }
}

impl<P> ErrorType for Shared<'_, P> {
    type Error = SharedError;
}

impl<P: OutputPin> OutputPin for Shared<'_, P> {
    fn set_low(&mut self) -> Result<(), SharedError> {
        self.with(P::set_low)
    }

    fn set_high(&mut self) -> Result<(), SharedError> {
        self.with(P::set_high)
    }
}

impl<P: InputPin> InputPin for Shared<'_, P> {
    fn is_high(&mut self) -> Result<bool, SharedError> {
        self.with(P::is_high)
    }

    fn is_low(&mut self) -> Result<bool, SharedError> {
        self.with(P::is_low)
    }
}

impl<P: FlexPin> FlexPin for Shared<'_, P> {
    fn drive(&mut self, level: PinState) -> Result<(), SharedError> {
        self.with(|pin| pin.drive(level))
    }

    fn release(&mut self) -> Result<(), SharedError> {
        self.with(P::release)
    }

    fn is_high(&mut self) -> Result<bool, SharedError> {
        self.with(P::is_high)
    }
}
