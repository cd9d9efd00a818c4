//! The waveform of frames that STB marks. All lines idle high.

use embedded_hal::digital::OutputPin;
use ledkey_macros::blocking_too;

/// Raises STB if a future is dropped in mid-frame, since other chips may use CLK and DIO next.
pub(super) struct OpenFrame<'a, STB: OutputPin> {
    pub stb: &'a mut STB,
}

impl<'a, STB: OutputPin> OpenFrame<'a, STB> {
    #[inline(always)]
    pub fn new(stb: &'a mut STB) -> Self {
        Self { stb }
    }

    #[inline(always)]
    pub fn closed<T>(self, outcome: T) -> T {
        core::mem::forget(self);
        outcome
    }
}

impl<STB: OutputPin> Drop for OpenFrame<'_, STB> {
    fn drop(&mut self) {
        // The next call tries again, and reports a failure.
        let _ = self.stb.set_high();
    }
}

#[blocking_too]
pub(super) mod asynchronous {
    use embedded_hal::digital::OutputPin;

    use crate::bus::pins::set;
    use crate::bus::wires::{AsyncWires, Bits, shift_in};
    use crate::tables::Lines;
    use crate::{Chip, Error};

    #[inline(always)]
    pub async fn reset<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        stb: &mut impl OutputPin,
        lines: Lines,
    ) -> Result<(), Error> {
        let measure = wires.needs_measuring(lines);
        // A dropped future may have left a line on its way.
        wires.pause_for_edge().await;
        let probed = if W::READS_BACK { probe(wires).await } else { Ok(()) };
        probed.and(close(wires, stb).await)?;
        if !measure {
            return Ok(());
        }
        let measured = wires.measure().await;
        measured.and(close(wires, stb).await)
    }

    pub async fn write<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        stb: &mut impl OutputPin,
        opcode: u8,
        rest: &[u8],
    ) -> Result<(), Error> {
        let sent = send(wires, stb, opcode, rest).await;
        sent.and(close(wires, stb).await)
    }

    pub async fn read<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        stb: &mut impl OutputPin,
        command: &[u8],
        reply: &mut [u8],
    ) -> Result<(), Error> {
        let [opcode, rest @ ..] = command else { return Ok(()) };
        let mut outcome = send(wires, stb, *opcode, rest).await;
        if outcome.is_ok() {
            outcome = receive(wires, reply).await;
        }
        outcome.and(close(wires, stb).await)
    }

    /// The chip acknowledges nothing, so this is the one check that it can be sent a zero.
    #[inline(always)]
    async fn probe<C: Chip, W: AsyncWires<C>>(wires: &mut W) -> Result<(), Error> {
        wires.set_data(false)?;
        wires.pause(W::WAITS.setup).await;
        if wires.data_is_high()? { Err(Error::DataStuckHigh) } else { Ok(()) }
    }

    async fn send<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        stb: &mut impl OutputPin,
        opcode: u8,
        rest: &[u8],
    ) -> Result<(), Error> {
        set(stb, false, Error::StrobePin)?;
        wires.pause(W::WAITS.lead_in).await;
        let (mut byte, mut rest) = (opcode, rest.iter());
        loop {
            let mut bits = Bits::<C>::of(byte);
            while !bits.is_empty() {
                wires.set_clock(false)?;
                wires.set_data(bits.take())?;
                wires.pause(W::WAITS.setup).await;
                wires.set_clock(true)?;
                wires.pause(W::WAITS.high).await;
            }
            let Some(&next) = rest.next() else { return Ok(()) };
            byte = next;
        }
    }

    async fn receive<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        reply: &mut [u8],
    ) -> Result<(), Error> {
        wires.release_data()?;
        wires.pause(W::WAITS.read_wait + W::WAITS.read_extra).await;
        for byte in reply {
            for _ in 0..8 {
                wires.set_clock(false)?;
                wires.pause(W::WAITS.setup + W::WAITS.read_extra).await;
                wires.set_clock(true)?;
                wires.pause(W::WAITS.high + W::WAITS.read_extra).await;
                // Some parts show a bit only once they have seen CLK rise: two edges to wait for.
                wires.pause_for_edge().await;
                *byte = shift_in::<C>(*byte, wires.data_is_high()?);
            }
        }
        Ok(())
    }

    /// Ends a frame, from any state of the pins. A pin that fails once gets a second try.
    async fn close<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        stb: &mut impl OutputPin,
    ) -> Result<(), Error> {
        let mut outcome = Ok(());
        for _ in 0..2 {
            match try_close(wires, stb).await {
                Ok(true) => return outcome,
                // The chip lets DIO go only when it has seen STB rise, so look once more.
                Ok(false) => {}
                Err(error) => outcome = Err(error),
            }
        }
        outcome.and(Err(Error::DataStuckLow))
    }

    #[inline(always)]
    async fn try_close<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        stb: &mut impl OutputPin,
    ) -> Result<bool, Error> {
        if W::WAITS.lead_out > 0 {
            wires.pause(W::WAITS.lead_out).await;
        }
        // STB goes first, so that a part byte is dropped and not completed.
        set(stb, true, Error::StrobePin)?;
        wires.set_clock(true)?;
        wires.release_data()?;
        wires.pause(W::WAITS.idle).await;
        wires.data_is_high()
    }
}
