//! The ways to reach a chip. A bus knows framing and timing, and no commands.
//!
//! | The chip has | Bit-banged | In hardware |
//! |---|---|---|
//! | CLK, DIO | [`TwoWire`] | [`I2c`], for the [chips that allow it](I2cChip) |
//! | CLK, DIO, STB | [`ThreeWire`] | [`Spi`] |
//! | CLK, DIN, DOUT, STB | [`FourWire`] | [`Spi`] |
//!
//! A bare DIO pin must be open drain and readable; [`Switched`] and [`WriteOnly`] wrap other
//! kinds. A bit-banged bus finds its own speed, unless `with_speed` gives it a [`Speed`].
//!
//! # When it does not work
//!
//! | Symptom | Likely cause |
//! |---|---|
//! | [`Error::NoAck`] | No power, CLK and DIO swapped, or a stated speed that is too fast |
//! | [`Error::DataStuckLow`] | No pull-up on DIO, or a stated speed that is too fast |
//! | [`Error::NoReply`] | No chip, a push-pull DIO, or the wrong STB |
//! | Dark, with no error | 3.3 V signals on a 5 V chip, or a strobe chip with no power |

mod four_wire;
#[cfg(feature = "async")]
mod hybrid_delay;
mod i2c;
mod pins;
mod schedule;
mod shared;
mod speed;
mod spi;
mod start_stop;
mod strobe;
mod three_wire;
mod two_wire;
mod wires;

pub use four_wire::FourWire;
#[cfg(feature = "async")]
pub use hybrid_delay::HybridDelay;
pub use i2c::{I2c, I2cChip};
use ledkey_macros::blocking_too;
pub use pins::{DataPin, FlexPin, Split, Switched, WriteOnly};
pub use shared::{Shared, SharedError};
pub use speed::{Auto, ClockRate, Datasheet, EdgeTime, Speed};
pub use spi::Spi;
pub use three_wire::ThreeWire;
pub use two_wire::TwoWire;

use crate::__private::Sealed;
use crate::tables::Lines;
use crate::{Chip, Error};

/// A bus that can carry chip `C`'s frames. Use it as a bound in firmware that is generic over its
/// pins; the types in this module are its only implementations.
#[blocking_too]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot drive `{C}`",
    note = "the chip's module says which buses it takes"
)]
#[allow(async_fn_in_trait, reason = "sealed, and each future's type is known where it is used")]
pub trait AsyncBus<C: Chip>: Sealed {
    #[doc(hidden)]
    async fn wait(&mut self, nanoseconds: u32);

    /// Makes the bus idle from any state, and settles its speed.
    #[doc(hidden)]
    async fn reset(&mut self, lines: Lines) -> Result<(), Error>;

    /// Sends one frame.
    #[doc(hidden)]
    async fn write(&mut self, opcode: u8, rest: &[u8]) -> Result<(), Error>;

    /// Sends `command` and fills `reply` in one frame.
    #[doc(hidden)]
    async fn read(&mut self, command: &[u8], reply: &mut [u8]) -> Result<(), Error>;

    /// How many whole bytes fit in the time that it takes to end a frame and begin another.
    #[doc(hidden)]
    fn framing_in_bytes(&self) -> usize {
        0
    }
}

/// A bus that can read keys: any but one with a [`WriteOnly`] data pin.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot read keys", label = "needs to read DIO")]
pub trait Readable: Sealed {}
