//! Turns a datasheet's minimums into the waits of a bit-banged bus, at compile time.

use super::Speed;
use crate::Chip;
use crate::tables::Protocol;

/// For a chip whose file states neither a hold time nor an output delay.
const LEAST_TURNAROUND: u32 = 10;

/// Waits in nanoseconds. The bus adds the edge time to each.
#[derive(Clone, Copy)]
pub(super) struct Schedule {
    /// From CLK's fall to the data change. Zero with a strobe.
    pub turnaround: u32,
    /// From the data change to CLK's rise.
    pub setup: u32,
    /// From CLK's rise to its fall.
    pub high: u32,
    /// What a key read adds to `setup` and to `high`.
    pub read_extra: u32,
    /// What the read wait needs beyond `high`.
    pub read_wait: u32,
    /// From the frame's opening to CLK's first fall.
    pub lead_in: u32,
    /// What the time from CLK's last rise to the frame's end needs beyond `high`.
    pub lead_out: u32,
    /// From the frame's end to the next frame.
    pub idle: u32,
}

impl Schedule {
    pub const fn of(chip: &Protocol) -> Self {
        // Without a strobe, data that moves at CLK's fall may pass for a start or a stop, and the
        // chip needs time to end its ACK.
        let turnaround =
            if chip.strobed { 0 } else { max(LEAST_TURNAROUND, max(chip.hold, chip.output_delay)) };
        let least_high = max(chip.clock_high, chip.hold);
        let least_low = max(chip.clock_low, turnaround + max(chip.setup, 1));
        let high = max(least_high, min(chip.period / 2, chip.period.saturating_sub(least_low)));
        let low = max(least_low, chip.period.saturating_sub(high));
        // Some parts show a bit only after CLK rises, so the high phase alone covers their delay.
        let read_extra = max(
            chip.read_period.saturating_sub(low + high).div_ceil(2),
            chip.output_delay.saturating_sub(high),
        );
        Self {
            turnaround,
            setup: low - turnaround,
            high,
            read_extra,
            read_wait: chip.read_wait.saturating_sub(high),
            lead_in: or(chip.lead_in, if chip.strobed { chip.setup } else { high }),
            lead_out: or(chip.lead_out, high).saturating_sub(high),
            idle: max(or(chip.idle, high), chip.output_delay),
        }
    }

    /// How many whole bytes take no longer than the end of one frame and the start of the next.
    #[inline(always)]
    pub fn framing_in_bytes<C: Chip>(speed: &impl Speed) -> usize {
        let waits = const { Self::of(&C::PROTOCOL) };
        // Slow edges cost a byte more than they cost the framing, so this settles most chips.
        let (framing, byte) = waits.framing_and_byte(&C::PROTOCOL, 0);
        if framing < byte {
            return 0;
        }
        let (framing, byte) = waits.framing_and_byte(&C::PROTOCOL, speed.edge(&C::PROTOCOL).into());
        framing.checked_div(byte).unwrap_or(0) as usize
    }

    #[inline(always)]
    fn framing_and_byte(&self, chip: &Protocol, edge: u64) -> (u64, u64) {
        let wait = |time: u32| u64::from(time) + edge;
        let turnaround = if chip.strobed { 0 } else { wait(self.turnaround) };
        let clock = turnaround + wait(self.setup) + wait(self.high);
        let stop = if chip.strobed { 0 } else { clock };
        let lead_out = if self.lead_out == 0 { 0 } else { wait(self.lead_out) };
        let framing = stop + lead_out + wait(self.idle) + wait(self.lead_in);
        (framing, clock * (8 + u64::from(chip.has_ninth_clock())))
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

const fn min(a: u32, b: u32) -> u32 {
    if a < b { a } else { b }
}

const fn or(stated: Option<u32>, otherwise: u32) -> u32 {
    match stated {
        Some(time) => time,
        None => otherwise,
    }
}
