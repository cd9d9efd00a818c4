//! The chip driver: commands on a bus, with no buffer.

use core::fmt;
use core::marker::PhantomData;

use ledkey_macros::blocking_too;

use crate::bus::{Bus, Readable};
use crate::keys::decode::{decode_code, decode_keys};
use crate::keys::{KeyCode, KeySet};
use crate::ram::address_command;
use crate::settings::Settings;
use crate::tables::{Frame, Lines, MAX_COMMAND, MAX_RAM, Setting, Step, WriteKind};
use crate::word::Bytes;
use crate::{
    Address, Blocking, Brightness, Chip, Command, Error, Grid, HasKeyCodes, HasKeys, HasSleep,
    Mode, Segments,
};
#[cfg(feature = "async")]
use crate::{Async, bus::AsyncBus};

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
}

#[blocking_too]
impl<C: Chip, B: AsyncBus<C>, M: Mode<Chip = C>> Driver<C, B, M, Async> {
    /// Waits out the power-on reset, frees the bus, sets the mode, clears the RAM and turns the
    /// display on, in the chip's own order. Settings made since `new` are kept.
    pub async fn init(&mut self) -> Result<(), Error> {
        self.state = State::Cold;
        self.begin().await?;
        self.end()
    }

    /// Sends the mode, all of `ram` and the settings again, for a chip that may have lost them.
    pub async fn refresh(&mut self, ram: &C::Ram) -> Result<(), Error> {
        self.interrupt();
        self.restore(ram.as_ref()).await?;
        self.end()
    }

    /// Writes `bytes` from `address` on: in one burst if the chip has bursts.
    ///
    /// # Errors
    ///
    /// [`Error::PastRam`] if they do not fit.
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

    /// Changes the mode. A display that was on stays on.
    ///
    /// # Errors
    ///
    /// The error holds the driver, in the new mode. Its next call tries again.
    pub async fn into_mode<N: Mode<Chip = C>>(
        self,
        mode: N,
    ) -> Result<Driver<C, B, N, Async>, ModeError<Driver<C, B, N, Async>>> {
        let _ = mode;
        let mut driver = self.retyped::<N, Async>();
        driver.interrupt();
        match driver.begin().await.and_then(|()| driver.end()) {
            Ok(()) => Ok(driver),
            Err(error) => Err(ModeError { error, driver }),
        }
    }

    /// Sends any command. The driver takes over the settings in it, all but the mode, which is
    /// part of its type: use `into_mode` for that.
    pub async fn send(&mut self, command: Command<C>) -> Result<(), Error> {
        self.settings.adopt(&command);
        self.begin().await?;
        self.send_frame(command.frame(), &[]).await?;
        self.end()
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
        self.end().map(|()| code)
    }

    /// `read_keys` for code that is generic over all chips. A chip without keys has none held.
    #[doc(hidden)]
    pub async fn read_keys_of_any_chip(&mut self) -> Result<KeySet<C::Key>, Error> {
        self.begin().await?;
        let keys = decode_keys::<C>(self.read_reply().await?)?;
        self.end().map(|()| keys)
    }

    #[inline(always)]
    async fn begin(&mut self) -> Result<(), Error> {
        if !self.interrupt() {
            return Ok(());
        }
        self.restore(if self.state == State::Cold { C::Ram::ZEROS.as_ref() } else { &[] }).await
    }

    #[inline(always)]
    pub(crate) fn end(&mut self) -> Result<(), Error> {
        self.state = State::Ready;
        Ok(())
    }

    async fn restore(&mut self, ram: &[u8]) -> Result<(), Error> {
        self.restore_before_ram(Lines::Unknown).await?;
        self.write_run(C::COMMANDS.write_many, 0, ram).await?;
        self.send_steps(C::COMMANDS.after_ram).await?;
        self.state = State::Interrupted;
        Ok(())
    }

    #[inline(always)]
    pub(crate) async fn restore_before_ram(&mut self, lines: Lines) -> Result<(), Error> {
        if self.state == State::Cold && C::PROTOCOL.power_on > 0 {
            self.bus.wait(C::PROTOCOL.power_on).await;
        }
        self.bus.reset(lines).await?;
        self.send_steps(C::COMMANDS.before_ram).await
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
        self.end()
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
        self.begin().await?;
        self.write_run(kind, offset, bytes).await?;
        self.end()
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

    // Sent before every write, as the datasheets show it. That also ends read mode.
    #[inline(always)]
    pub(crate) async fn select(&mut self, kind: WriteKind) -> Result<(), Error> {
        match kind.select {
            Some(frame) => self.send_frame(frame, &[]).await,
            None => Ok(()),
        }
    }

    #[inline(always)]
    pub(crate) async fn write_selected(
        &mut self,
        kind: WriteKind,
        offset: usize,
        bytes: &[u8],
    ) -> Result<(), Error> {
        if kind.burst {
            return self.send_frame(address_command::<C>(offset), bytes).await;
        }
        for (offset, byte) in (offset..).zip(bytes) {
            self.send_frame(address_command::<C>(offset), core::slice::from_ref(byte)).await?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) async fn send_steps(&mut self, steps: &[Step]) -> Result<(), Error> {
        // A loop would put the table in flash. One step folds into constants.
        if let [step] = steps {
            return self.send_frame(self.settings.frame::<M>(step), &[]).await;
        }
        for step in steps {
            self.send_frame(self.settings.frame::<M>(step), &[]).await?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) async fn send_frame(&mut self, frame: Frame, data: &[u8]) -> Result<(), Error> {
        let [opcode, rest @ ..] = frame.to_bytes();
        let rest = rest.get(..usize::from(frame.len).wrapping_sub(1)).unwrap_or_default();
        if rest.is_empty() || data.is_empty() {
            return self.bus.write(opcode, if rest.is_empty() { data } else { rest }).await;
        }
        let mut joined = [0; MAX_COMMAND + MAX_RAM];
        let len =
            joined.iter_mut().zip(rest.iter().chain(data)).map(|(to, from)| *to = *from).count();
        self.bus.write(opcode, joined.get(..len).unwrap_or_default()).await
    }

    /// The reply's bytes as a little-endian word.
    #[inline(always)]
    pub(crate) async fn read_reply(&mut self) -> Result<u64, Error> {
        let mut reply = [0; 8];
        if let Some((frame, _)) = C::COMMANDS.keys {
            let command = frame.to_bytes();
            let command = command.get(..frame.len.into()).unwrap_or_default();
            self.bus
                .read(command, reply.get_mut(..C::PROTOCOL.reply_len).unwrap_or_default())
                .await?;
        }
        Ok(u64::from_le_bytes(reply))
    }
}

/// A change of mode that failed, with the driver that it would otherwise have consumed.
#[non_exhaustive]
pub struct ModeError<D> {
    /// What went wrong.
    pub error: Error,
    /// The driver, in the new mode.
    pub driver: D,
}

impl<D> From<ModeError<D>> for Error {
    fn from(failed: ModeError<D>) -> Self {
        failed.error
    }
}

impl<D> fmt::Debug for ModeError<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ModeError").field("error", &self.error).finish_non_exhaustive()
    }
}

impl<D> fmt::Display for ModeError<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl<D> core::error::Error for ModeError<D> {}
