use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{self, ErrorKind, I2c as Peripheral};
#[cfg(feature = "async")]
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, i2c::I2c as AsyncPeripheral};
use ledkey_macros::blocking_too;

#[cfg(feature = "async")]
use super::AsyncBus;
use super::{Bus, Readable};
use crate::__private::Sealed;
use crate::tables::Lines;
use crate::{Chip, Error};

/// A chip whose frames are valid I2C: each opcode passes for an address and a direction bit.
#[diagnostic::on_unimplemented(message = "`{Self}` does not work on I2C", note = "use `TwoWire`")]
pub trait I2cChip: Chip {
    /// The 7-bit addresses that the chip answers to. No other device on its bus may have one.
    const I2C_ADDRESSES: &'static [u8];
}

/// An I2C peripheral, for an [`I2cChip`]. Each frame is one transaction, so the bus can be shared
/// with other devices, through `embedded-hal-bus` for instance.
///
/// The delay only waits out the power-on reset. Speed, and freeing a bus that a reset left in
/// mid-frame, are the peripheral's job.
#[derive(Debug)]
pub struct I2c<I, D> {
    i2c: I,
    delay: D,
}

impl<I, D> I2c<I, D> {
    /// Takes the peripheral and a delay.
    pub const fn new(i2c: I, delay: D) -> Self {
        Self { i2c, delay }
    }

    /// Gives them back.
    pub fn release(self) -> (I, D) {
        (self.i2c, self.delay)
    }
}

impl<I, D> Sealed for I2c<I, D> {}
impl<I, D> Readable for I2c<I, D> {}

#[blocking_too]
impl<C: I2cChip, I: AsyncPeripheral, D: AsyncDelayNs> AsyncBus<C> for I2c<I, D> {
    async fn wait(&mut self, nanoseconds: u32) {
        self.delay.delay_ns(nanoseconds).await;
    }

    async fn reset(&mut self, _: Lines) -> Result<(), Error> {
        Ok(())
    }

    async fn write(&mut self, opcode: u8, rest: &[u8]) -> Result<(), Error> {
        // Only the key read has an odd opcode, and I2C cannot send it without reading.
        match opcode & 1 {
            0 => self.i2c.write(opcode >> 1, rest).await.map_err(cause),
            _ => self.i2c.read(opcode >> 1, &mut [0]).await.map_err(cause),
        }
    }

    async fn read(&mut self, command: &[u8], reply: &mut [u8]) -> Result<(), Error> {
        let [opcode, ..] = command else { return Ok(()) };
        self.i2c.read(opcode >> 1, reply).await.map_err(cause)
    }
}

fn cause(error: impl i2c::Error) -> Error {
    match error.kind() {
        ErrorKind::NoAcknowledge(_) => Error::NoAck,
        ErrorKind::Bus | ErrorKind::ArbitrationLoss => Error::BusConflict,
        _ => Error::Peripheral,
    }
}
