use ledkey_macros::blocking_too;

#[cfg(feature = "async")]
use super::AsyncBus;
use super::{Auto, Bus, Readable, Speed, Split, ThreeWire};
use crate::__private::Sealed;
use crate::tables::Lines;
use crate::{Chip, Error};

/// CLK, DIN, DOUT and STB, bit-banged, for strobe chips with two data pins.
///
/// DIN's rise cannot be measured, so the default speed is slow: give it one. With DOUT left
/// open, use [`ThreeWire`] and a [`WriteOnly`](super::WriteOnly) pin.
#[derive(Debug)]
pub struct FourWire<CLK, DIN, DOUT, STB, D, S = Auto>(ThreeWire<CLK, Split<DIN, DOUT>, STB, D, S>);

impl<CLK, DIN, DOUT, STB, D> FourWire<CLK, DIN, DOUT, STB, D> {
    /// Takes the pins in any state. They have the chip's names: `din` is an output.
    pub const fn new(clk: CLK, din: DIN, dout: DOUT, stb: STB, delay: D) -> Self {
        Self(ThreeWire::new(clk, Split(din, dout), stb, delay))
    }
}

impl<CLK, DIN, DOUT, STB, D, S> FourWire<CLK, DIN, DOUT, STB, D, S> {
    /// Sets the speed, whatever a board file says.
    pub fn with_speed<T: Speed>(self, speed: T) -> FourWire<CLK, DIN, DOUT, STB, D, T> {
        FourWire(self.0.with_speed(speed))
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (CLK, DIN, DOUT, STB, D) {
        let (clk, Split(din, dout), stb, delay) = self.0.release();
        (clk, din, dout, stb, delay)
    }
}

impl<CLK, DIN, DOUT, STB, D, S> Sealed for FourWire<CLK, DIN, DOUT, STB, D, S> {}
impl<CLK, DIN, DOUT, STB, D, S> Readable for FourWire<CLK, DIN, DOUT, STB, D, S> {}

#[blocking_too]
impl<C: Chip, CLK, DIN, DOUT, STB, D, S> AsyncBus<C> for FourWire<CLK, DIN, DOUT, STB, D, S>
where
    ThreeWire<CLK, Split<DIN, DOUT>, STB, D, S>: AsyncBus<C>,
{
    async fn wait(&mut self, nanoseconds: u32) {
        self.0.wait(nanoseconds).await;
    }

    #[inline(always)]
    async fn reset(&mut self, lines: Lines) -> Result<(), Error> {
        self.0.reset(lines).await
    }

    async fn write(&mut self, opcode: u8, rest: &[u8]) -> Result<(), Error> {
        self.0.write(opcode, rest).await
    }

    async fn read(&mut self, command: &[u8], reply: &mut [u8]) -> Result<(), Error> {
        self.0.read(command, reply).await
    }

    fn framing_in_bytes(&self) -> usize {
        self.0.framing_in_bytes()
    }
}
