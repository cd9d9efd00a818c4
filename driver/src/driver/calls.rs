//! The methods of a driver that talk to the chip.

use ledkey_macros::blocking_too;

use super::{Driver, State};
use crate::bus::{Bus, Readable};
use crate::keys::decode::{decode_code, decode_keys};
use crate::keys::{KeyCode, KeySet};
use crate::tables::{Lines, Setting, WriteKind};
use crate::word::Bytes;
use crate::{
    Address, Blocking, Brightness, Chip, Command, Error, Grid, HasKeyCodes, HasKeys, HasSleep,
    Mode, Segments,
};
#[cfg(feature = "async")]
use crate::{Async, bus::AsyncBus};

#[blocking_too]
impl<C: Chip, B: AsyncBus<C>, M: Mode<Chip = C>> Driver<C, B, M, Async> {
    /// Waits out the power-on reset, frees the bus, sets the mode, clears the RAM and turns the
    /// display on, in the chip's own order. Settings made since `new` are kept.
    pub async fn init(&mut self) -> Result<(), Error> {
        self.state = State::Cold;
        self.begin().await?;
        self.finish()
    }

    /// Sends the mode, all of `ram` and the settings again, for a chip that may have lost them.
    ///
    /// # Errors
    ///
    /// [`Error::DisplayOff`], as for every write.
    pub async fn refresh(&mut self, ram: &C::Ram) -> Result<(), Error> {
        if self.ignores_writes() {
            return Err(Error::DisplayOff);
        }
        self.interrupt();
        self.restore(ram.as_ref()).await?;
        self.finish()
    }

    /// Writes `bytes` from `address` on: in one burst if the chip has bursts.
    ///
    /// # Errors
    ///
    /// [`Error::PastRam`] if they do not fit, and [`Error::DisplayOff`] while the display is off
    /// if the chip ignores writes then.
    pub async fn write(&mut self, address: Address<C>, bytes: &[u8]) -> Result<(), Error> {
        self.write_at(C::COMMANDS.write_many, address.offset.into(), bytes).await
    }

    /// Writes one byte: as a fixed-address write if the chip has them.
    pub async fn write_byte(&mut self, address: Address<C>, byte: u8) -> Result<(), Error> {
        self.write_at(C::COMMANDS.write_one, address.offset.into(), &[byte]).await
    }

    /// Lights `segments` on `grid`, and turns its other segments off.
    pub async fn write_grid(&mut self, grid: Grid<M>, segments: Segments<M>) -> Result<(), Error> {
        let bytes = segments.bits().to_le_bytes();
        let bytes = bytes.get(..C::COMMANDS.bytes_per_grid).unwrap_or(&bytes);
        self.write_at(C::COMMANDS.write_many, grid.offset(), bytes).await
    }

    /// Sets the brightness. A display that is off stays off.
    pub async fn set_brightness(&mut self, brightness: Brightness<C>) -> Result<(), Error> {
        self.change(&C::COMMANDS.brightness, brightness.index()).await
    }

    /// Turns the display on.
    pub async fn turn_on(&mut self) -> Result<(), Error> {
        self.change(&Some(C::COMMANDS.power), 1).await
    }

    /// Turns the display off. The chip keeps its RAM and brightness.
    pub async fn turn_off(&mut self) -> Result<(), Error> {
        self.change(&Some(C::COMMANDS.power), 0).await
    }

    /// Puts the chip to sleep.
    pub async fn sleep(&mut self) -> Result<(), Error>
    where
        C: HasSleep,
    {
        self.change(&C::COMMANDS.sleep, 1).await
    }

    /// Wakes the chip.
    pub async fn wake(&mut self) -> Result<(), Error>
    where
        C: HasSleep,
    {
        self.change(&C::COMMANDS.sleep, 0).await
    }

    /// Sends any command. The driver takes over the settings in it, all but the mode, which is
    /// part of its type: the next call puts that back. Use `into_mode` to change it.
    pub async fn send(&mut self, command: Command<C>) -> Result<(), Error> {
        self.settings.adopt(&command);
        self.begin().await?;
        self.send_frame(command.frame(), &[]).await?;
        if self.settings.leaves_mode::<M>(&command) { Ok(()) } else { self.finish() }
    }

    /// Reads which keys are held.
    ///
    /// # Errors
    ///
    /// [`Error::NoReply`] or [`Error::BadReply`] for a reply that the chip cannot have sent.
    pub async fn read_keys(&mut self) -> Result<KeySet<C::Key>, Error>
    where
        C: HasKeys,
        B: Readable,
    {
        self.read_keys_of_any_chip().await
    }

    /// Reads the key code, which also tells which key was released last.
    ///
    /// # Errors
    ///
    /// As for `read_keys`.
    pub async fn read_key_code(&mut self) -> Result<KeyCode<C::Key>, Error>
    where
        C: HasKeyCodes,
        B: Readable,
    {
        self.begin().await?;
        let code = decode_code::<C>(self.read_reply().await? as u8)?;
        self.finish().map(|()| code)
    }

    /// `read_keys` for code that is generic over all chips. A chip without keys has none held.
    #[doc(hidden)]
    pub async fn read_keys_of_any_chip(&mut self) -> Result<KeySet<C::Key>, Error> {
        self.begin().await?;
        let keys = decode_keys::<C>(self.read_reply().await?)?;
        self.finish().map(|()| keys)
    }

    #[inline(always)]
    async fn begin(&mut self) -> Result<(), Error> {
        if !self.interrupt() {
            return Ok(());
        }
        self.restore(if self.state == State::Cold { C::Ram::ZEROS.as_ref() } else { &[] }).await
    }

    async fn restore(&mut self, ram: &[u8]) -> Result<(), Error> {
        self.restore_before_ram(Lines::Unknown).await?;
        self.write_run(C::COMMANDS.write_many, 0, ram).await?;
        self.send_steps(C::COMMANDS.after_ram).await?;
        if !self.ignores_writes() {
            self.state = State::Interrupted;
        }
        Ok(())
    }

    /// A chip that ignored the clearing of its RAM stays `Cold` until it is turned on.
    #[inline(always)]
    fn finish(&mut self) -> Result<(), Error> {
        if self.ignores_writes() && self.state == State::Cold { Ok(()) } else { self.end() }
    }

    #[inline(always)]
    async fn change(&mut self, setting: &Option<Setting>, value: usize) -> Result<(), Error> {
        let Some(setting) = setting else { return Ok(()) };
        self.settings.set(setting, value);
        if self.state == State::Ready {
            self.interrupt();
            self.send_frame(self.settings.frame::<M>(&setting.step), &[]).await?;
        } else {
            self.begin().await?;
        }
        self.finish()
    }

    #[inline(always)]
    async fn write_at(
        &mut self,
        kind: WriteKind,
        offset: usize,
        bytes: &[u8],
    ) -> Result<(), Error> {
        if bytes.len() > size_of::<C::Ram>().saturating_sub(offset) {
            return Err(Error::PastRam);
        }
        if self.ignores_writes() {
            return Err(Error::DisplayOff);
        }
        self.begin().await?;
        self.write_run(kind, offset, bytes).await?;
        self.finish()
    }

    #[inline(always)]
    async fn write_run(
        &mut self,
        kind: WriteKind,
        offset: usize,
        bytes: &[u8],
    ) -> Result<(), Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.select(kind).await?;
        self.write_selected(kind, offset, bytes).await
    }
}
