use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use ledkey_macros::blocking_too;

#[cfg(feature = "async")]
use super::AsyncBus;
use super::pins::ReadableLine;
use super::schedule::Schedule;
use super::wires::Pins;
use super::{Auto, Bus, DataPin, Readable, Speed, start_stop};
use crate::__private::Sealed;
use crate::tables::{Lines, StartStop};
use crate::{Chip, Error};

/// CLK and DIO, bit-banged, for chips that frame with start and stop conditions.
///
/// These chips have no address, so each needs its own DIO.
#[derive(Debug)]
pub struct TwoWire<CLK, DIO, D, S = Auto> {
    pins: Pins<CLK, DIO, D, S>,
}

impl<CLK, DIO, D> TwoWire<CLK, DIO, D> {
    /// Takes the pins in any state. [`DataPin`] says what `dio` may be.
    pub const fn new(clk: CLK, dio: DIO, delay: D) -> Self {
        Self { pins: Pins { clk, dio, delay, speed: Auto::UNDECIDED } }
    }
}

impl<CLK, DIO, D, S> TwoWire<CLK, DIO, D, S> {
    /// Sets the speed, whatever a board file says.
    pub fn with_speed<T: Speed>(self, speed: T) -> TwoWire<CLK, DIO, D, T> {
        TwoWire { pins: self.pins.with_speed(speed) }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (CLK, DIO, D) {
        (self.pins.clk, self.pins.dio, self.pins.delay)
    }
}

impl<CLK, DIO, D, S> Sealed for TwoWire<CLK, DIO, D, S> {}
#[diagnostic::do_not_recommend]
impl<CLK, DIO: ReadableLine, D, S> Readable for TwoWire<CLK, DIO, D, S> {}

#[blocking_too]
impl<C, CLK, DIO, D, S> AsyncBus<C> for TwoWire<CLK, DIO, D, S>
where
    C: Chip<Framing = StartStop>,
    CLK: OutputPin,
    DIO: DataPin<C>,
    D: AsyncDelayNs,
    S: Speed,
{
    async fn wait(&mut self, nanoseconds: u32) {
        self.pins.delay.delay_ns(nanoseconds).await;
    }

    #[inline(always)]
    async fn reset(&mut self, lines: Lines) -> Result<(), Error> {
        start_stop::asynchronous::reset::<C, _>(&mut self.pins, lines).await
    }

    async fn write(&mut self, opcode: u8, rest: &[u8]) -> Result<(), Error> {
        start_stop::asynchronous::write::<C, _>(&mut self.pins, opcode, rest).await
    }

    async fn read(&mut self, command: &[u8], reply: &mut [u8]) -> Result<(), Error> {
        start_stop::asynchronous::read::<C, _>(&mut self.pins, command, reply).await
    }

    fn framing_in_bytes(&self) -> usize {
        Schedule::framing_in_bytes::<C>(&self.pins.speed)
    }
}
