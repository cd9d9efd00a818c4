//! The waveform of frames between a start and a stop condition. Both lines idle high.

use ledkey_macros::blocking_too;

#[blocking_too]
pub(super) mod asynchronous {
    use core::mem;

    use crate::bus::pins::Kind;
    use crate::bus::wires::{AsyncWires, Bits, shift_in};
    use crate::tables::{Lines, NinthClock};
    use crate::{Chip, Error};

    #[inline(always)]
    pub async fn reset<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        lines: Lines,
    ) -> Result<(), Error> {
        let measure = wires.needs_measuring(lines);
        // A dropped future may have left a line on its way.
        wires.pause_for_edge().await;
        stop(wires).await?;
        let mut outcome = Ok(());
        if measure {
            outcome = wires.set_clock(false);
            wires.pause(W::WAITS.turnaround).await;
            if outcome.is_ok() {
                outcome = wires.measure().await;
            }
        }
        // A pin that cannot see whether an ACK hid the first stop sends a second.
        if measure || W::KIND == Kind::WriteOnly {
            outcome = outcome.and(stop(wires).await);
        }
        outcome
    }

    pub async fn write<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        opcode: u8,
        rest: &[u8],
    ) -> Result<(), Error> {
        let sent = send(wires, opcode, rest, 0).await;
        if W::KIND == Kind::WriteOnly && sent.is_err() {
            let _ = stop(wires).await;
        }
        sent.and(stop(wires).await)
    }

    pub async fn read<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        command: &[u8],
        reply: &mut [u8],
    ) -> Result<(), Error> {
        let [opcode, rest @ ..] = command else { return Ok(()) };
        let mut outcome = send(wires, *opcode, rest, W::WAITS.read_extra).await;
        if outcome.is_ok() {
            outcome = receive(wires, reply).await;
        }
        outcome.and(stop(wires).await)
    }

    /// A start and some bytes, with `extra` added to each half clock.
    async fn send<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        opcode: u8,
        rest: &[u8],
        extra: u32,
    ) -> Result<(), Error> {
        wires.set_data(false)?;
        wires.pause(W::WAITS.lead_in).await;
        let (mut byte, mut rest) = (opcode, rest.iter());
        loop {
            clock_out(wires, Bits::of(byte), extra).await?;
            let Some(&next) = rest.next() else { return Ok(()) };
            byte = next;
        }
    }

    /// Clocks `bits` out, and takes the last for an ACK slot if the chip has those.
    async fn clock_out<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        mut bits: Bits<C>,
        extra: u32,
    ) -> Result<(), Error> {
        let checks_ack =
            matches!(C::PROTOCOL.ninth_clock, NinthClock::Ack) && W::KIND != Kind::WriteOnly;
        let mut bit = false;
        loop {
            let was_high = mem::replace(&mut bit, bits.take());
            // A last one is the ninth clock. A last zero leads up to a stop.
            let ninth = C::PROTOCOL.has_ninth_clock() && bits.is_empty() && bit;
            // The chip pulls DIO low from this fall on. A high line can be let go before it; a low
            // one would rise, and that is a stop.
            if ninth && was_high && W::KIND == Kind::Switched {
                wires.release_data()?;
            }
            wires.set_clock(false)?;
            if ninth && W::KIND == Kind::WriteOnly {
                wires.pause(1).await;
                wires.set_data(false)?;
            }
            wires.pause(W::WAITS.turnaround).await;
            match W::KIND {
                Kind::Switched if ninth => wires.release_data()?,
                Kind::WriteOnly if ninth => {}
                _ => wires.set_data(bit)?,
            }
            wires.pause(W::WAITS.setup + extra).await;
            // Some parts end their ACK when CLK rises, so it is read just before. Reading at every
            // bit takes less code than singling out the last.
            let refused = checks_ack && wires.data_is_high()?;
            wires.set_clock(true)?;
            wires.pause(W::WAITS.high + extra).await;
            if bits.is_empty() {
                return if refused { Err(Error::NoAck) } else { Ok(()) };
            }
        }
    }

    async fn receive<C: Chip, W: AsyncWires<C>>(
        wires: &mut W,
        reply: &mut [u8],
    ) -> Result<(), Error> {
        let has_ninth = C::PROTOCOL.has_ninth_clock();
        if W::WAITS.read_wait > 0 {
            wires.pause(W::WAITS.read_wait).await;
        }
        // As before an ACK: a push-pull high ends now, and a low after CLK's fall.
        if !has_ninth && W::KIND == Kind::Switched && wires.data_is_high()? {
            wires.release_data()?;
        }
        let mut bytes = reply.iter_mut();
        while let Some(byte) = bytes.next() {
            for clock in 0..8 + u32::from(has_ninth) {
                wires.set_clock(false)?;
                wires.pause(W::WAITS.turnaround).await;
                match clock == 8 && C::PROTOCOL.controller_acks && bytes.len() > 0 {
                    true => wires.set_data(false)?,
                    false => wires.release_data()?,
                }
                wires.pause(W::WAITS.setup + W::WAITS.read_extra).await;
                wires.set_clock(true)?;
                // Some parts show a bit only once they have seen CLK rise: two edges to wait for.
                wires.pause(W::WAITS.high + W::WAITS.read_extra).await;
                wires.pause_for_edge().await;
                if clock < 8 {
                    *byte = shift_in::<C>(*byte, wires.data_is_high()?);
                }
            }
        }
        Ok(())
    }

    /// Ends a frame, from any state of the pins and of the chip.
    ///
    /// CLK falls first, so no start can appear. A chip that holds DIO low hides the stop, but each
    /// try clocks it one bit on, until its ACK or its reply is over.
    async fn stop<C: Chip, W: AsyncWires<C>>(wires: &mut W) -> Result<(), Error> {
        let mut outcome = Ok(());
        for _ in 0..3 + 9 * C::PROTOCOL.reply_len {
            match try_stop(wires).await {
                Ok(true) => return outcome,
                Ok(false) => {}
                Err(error) => outcome = Err(error),
            }
        }
        outcome.and(Err(Error::DataStuckLow))
    }

    #[inline(always)]
    async fn try_stop<C: Chip, W: AsyncWires<C>>(wires: &mut W) -> Result<bool, Error> {
        // The next fall of CLK may begin an ACK.
        if W::KIND == Kind::Switched && wires.data_is_high()? {
            wires.release_data()?;
        }
        match clock_out(wires, Bits::ZERO, 0).await {
            Ok(()) | Err(Error::NoAck) => {}
            Err(error) => return Err(error),
        }
        if W::WAITS.lead_out > 0 {
            wires.pause(W::WAITS.lead_out).await;
        }
        wires.release_data()?;
        wires.pause(W::WAITS.idle).await;
        wires.data_is_high()
    }
}
