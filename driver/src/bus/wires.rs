//! CLK, the data pin and the delay: what both bit-banged framings share.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use ledkey_macros::blocking_too;

use super::pins::{self, DataPin, Kind};
use super::schedule::Schedule;
use super::speed::{Auto, Edge, Speed};
use crate::tables::Lines;
use crate::{Chip, Error};

#[derive(Debug)]
pub(super) struct Pins<CLK, DIO, D, S> {
    pub clk: CLK,
    pub dio: DIO,
    pub delay: D,
    pub speed: S,
}

impl<CLK, DIO, D, S> Pins<CLK, DIO, D, S> {
    pub fn with_speed<T>(self, speed: T) -> Pins<CLK, DIO, D, T> {
        Pins { clk: self.clk, dio: self.dio, delay: self.delay, speed }
    }
}

/// [`Pins`] as chip `C` needs them, so that the framings name one bound and not five.
#[blocking_too]
pub(super) trait AsyncWires<C: Chip> {
    const KIND: Kind;
    const WAITS: Schedule = Schedule::of(&C::PROTOCOL);

    fn set_clock(&mut self, high: bool) -> Result<(), Error>;
    fn set_data(&mut self, high: bool) -> Result<(), Error>;
    fn release_data(&mut self) -> Result<(), Error>;
    fn data_is_high(&mut self) -> Result<bool, Error>;
    fn speed(&mut self) -> &mut impl Speed;

    /// Waits exactly `nanoseconds`.
    async fn wait(&mut self, nanoseconds: u32);

    /// Waits `nanoseconds` and the edge time.
    async fn pause(&mut self, nanoseconds: u32) {
        let edge = self.speed().edge(&C::PROTOCOL);
        self.wait(nanoseconds.wrapping_add(edge)).await;
    }

    /// Waits the edge time, if there is any.
    #[inline(always)]
    async fn pause_for_edge(&mut self) {
        if self.speed().edge(&C::PROTOCOL) > 0 {
            self.pause(0).await;
        }
    }

    /// Settles the speed if that needs no measuring, and tells whether it does.
    #[inline(always)]
    fn needs_measuring(&mut self, lines: Lines) -> bool {
        if !self.speed().is_undecided() {
            return false;
        }
        let measurable = matches!(Self::KIND, Kind::OpenDrain | Kind::Switched);
        match lines.edge(&C::PROTOCOL) {
            Some(edge) => self.speed().decide(edge),
            None if measurable => return true,
            None => self.speed().decide(Auto::UNMEASURED),
        }
        false
    }

    /// Settles the speed by DIO's rise. The chip must be ignoring DIO.
    ///
    /// Each try starts from a low line. Polling one rise would miss the time that the calls
    /// themselves take, and come out too short on a slow controller.
    async fn measure(&mut self) -> Result<(), Error> {
        let mut rise = Auto::SHORTEST_RISE;
        loop {
            self.set_data(false)?;
            self.wait(rise * Auto::MARGIN).await;
            let fell = !self.data_is_high()?;
            self.release_data()?;
            self.wait(rise).await;
            if fell && self.data_is_high()? {
                self.speed().decide(rise * Auto::MARGIN);
                return Ok(());
            }
            if rise > Auto::LONGEST {
                return Err(if fell { Error::DataStuckLow } else { Error::DataStuckHigh });
            }
            rise += rise / 4;
        }
    }
}

#[blocking_too]
impl<C, CLK, DIO, D, S> AsyncWires<C> for Pins<CLK, DIO, D, S>
where
    C: Chip,
    CLK: OutputPin,
    DIO: DataPin<C::DataPins>,
    D: AsyncDelayNs,
    S: Speed,
{
    const KIND: Kind = DIO::KIND;

    #[inline(always)]
    fn set_clock(&mut self, high: bool) -> Result<(), Error> {
        pins::set(&mut self.clk, high, Error::ClockPin)
    }

    #[inline(always)]
    fn set_data(&mut self, high: bool) -> Result<(), Error> {
        self.dio.set(high)
    }

    #[inline(always)]
    fn release_data(&mut self) -> Result<(), Error> {
        self.dio.release()
    }

    #[inline(always)]
    fn data_is_high(&mut self) -> Result<bool, Error> {
        self.dio.is_high()
    }

    #[inline(always)]
    fn speed(&mut self) -> &mut impl Speed {
        &mut self.speed
    }

    #[inline(always)]
    async fn wait(&mut self, nanoseconds: u32) {
        self.delay.delay_ns(nanoseconds).await;
    }
}

/// Hands out a byte's bits in chip `C`'s order, then a one for the ninth clock.
pub(super) struct Bits(u32);

impl Bits {
    #[inline(always)]
    pub fn of<C: Chip>(byte: u8) -> Self {
        Self(u32::from(byte) << u32::from(C::PROTOCOL.msb_first) | Self::ninth::<C>())
    }

    #[inline(always)]
    pub fn next<C: Chip>(&mut self) -> bool {
        let bits = self.0;
        self.0 = if C::PROTOCOL.msb_first { bits << 1 } else { bits >> 1 };
        bits & if C::PROTOCOL.msb_first { 0x100 } else { 1 } != 0
    }

    const fn ninth<C: Chip>() -> u32 {
        if C::PROTOCOL.msb_first { 1 } else { 0x100 }
    }
}

/// Adds the next bit of a reply to `byte`.
#[inline(always)]
pub(super) fn shift_in<C: Chip>(byte: u8, high: bool) -> u8 {
    match C::PROTOCOL.msb_first {
        true => byte << 1 | u8::from(high),
        false => byte >> 1 | u8::from(high) << 7,
    }
}
