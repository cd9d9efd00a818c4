use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use ledkey_macros::blocking_too;

#[cfg(feature = "async")]
use super::AsyncBus;
use super::pins::ReadableLine;
use super::schedule::Schedule;
use super::strobe::OpenFrame;
use super::wires::Pins;
use super::{Auto, Bus, DataPin, Readable, Speed, strobe};
use crate::__private::Sealed;
use crate::tables::{Lines, Strobe};
use crate::{Chip, Error};

/// CLK, DIO and STB, bit-banged, for chips that frame with a strobe.
///
/// Several chips can use one CLK and one DIO: see [`Shared`](super::Shared).
#[derive(Debug)]
pub struct ThreeWire<CLK, DIO, STB, D, S = Auto> {
    pins: Pins<CLK, DIO, D, S>,
    stb: STB,
}

impl<CLK, DIO, STB, D> ThreeWire<CLK, DIO, STB, D> {
    /// Takes the pins in any state. [`DataPin`] says what `dio` may be.
    pub const fn new(clk: CLK, dio: DIO, stb: STB, delay: D) -> Self {
        Self { pins: Pins { clk, dio, delay, speed: Auto::UNDECIDED }, stb }
    }
}

impl<CLK, DIO, STB, D, S> ThreeWire<CLK, DIO, STB, D, S> {
    /// Sets the speed, whatever a board file says.
    pub fn with_speed<T: Speed>(self, speed: T) -> ThreeWire<CLK, DIO, STB, D, T> {
        ThreeWire { pins: self.pins.with_speed(speed), stb: self.stb }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (CLK, DIO, STB, D) {
        (self.pins.clk, self.pins.dio, self.stb, self.pins.delay)
    }
}

impl<CLK, DIO, STB, D, S> Sealed for ThreeWire<CLK, DIO, STB, D, S> {}
#[diagnostic::do_not_recommend]
impl<CLK, DIO: ReadableLine, STB, D, S> Readable for ThreeWire<CLK, DIO, STB, D, S> {}

#[blocking_too]
impl<C, CLK, DIO, STB, D, S> AsyncBus<C> for ThreeWire<CLK, DIO, STB, D, S>
where
    C: Chip<Framing = Strobe>,
    CLK: OutputPin,
    DIO: DataPin<C>,
    STB: OutputPin,
    D: AsyncDelayNs,
    S: Speed,
{
    async fn wait(&mut self, nanoseconds: u32) {
        self.pins.delay.delay_ns(nanoseconds).await;
    }

    #[inline(always)]
    async fn reset(&mut self, lines: Lines) -> Result<(), Error> {
        strobe::asynchronous::reset::<C, _>(&mut self.pins, &mut self.stb, lines).await
    }

    async fn write(&mut self, opcode: u8, rest: &[u8]) -> Result<(), Error> {
        let frame = OpenFrame::new(&mut self.stb);
        let sent =
            strobe::asynchronous::write::<C, _>(&mut self.pins, frame.stb, opcode, rest).await;
        frame.closed(sent)
    }

    async fn read(&mut self, command: &[u8], reply: &mut [u8]) -> Result<(), Error> {
        let frame = OpenFrame::new(&mut self.stb);
        let read =
            strobe::asynchronous::read::<C, _>(&mut self.pins, frame.stb, command, reply).await;
        frame.closed(read)
    }

    fn framing_in_bytes(&self) -> usize {
        Schedule::framing_in_bytes::<C>(&self.pins.speed)
    }
}
