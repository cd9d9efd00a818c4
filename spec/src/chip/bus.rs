use crate::diagnostics::Checked;
use crate::model::{BitOrder, Bus, DataPins, Framing, NinthClock, ReplyAck, When};
use crate::value::Record;

pub const FRAMINGS: [(&str, Framing); 2] =
    [("strobe", Framing::Strobe), ("start_stop", Framing::StartStop)];
pub const BIT_ORDERS: [(&str, BitOrder); 2] =
    [("lsb_first", BitOrder::LsbFirst), ("msb_first", BitOrder::MsbFirst)];
pub const DATA_PINS: [(&str, DataPins); 3] = [
    ("bidirectional", DataPins::Bidirectional),
    ("separate", DataPins::Separate),
    ("write_only", DataPins::WriteOnly),
];
pub const NINTH_CLOCKS: [(&str, NinthClock); 3] =
    [("absent", NinthClock::Absent), ("ignored", NinthClock::Ignored), ("ack", NinthClock::Ack)];
pub const REPLY_ACKS: [(&str, ReplyAck); 3] =
    [("nobody", ReplyAck::Nobody), ("chip", ReplyAck::Chip), ("controller", ReplyAck::Controller)];
pub const WHENS: [(&str, When); 2] = [("always", When::Always), ("while_on", When::WhileOn)];

pub fn read(record: &Record) -> Checked<Bus> {
    let framing = record.required("framing", |node| node.keyword(&FRAMINGS));
    let bit_order = record.required("bit_order", |node| node.keyword(&BIT_ORDERS));
    let data = record.required("data", |node| node.keyword(&DATA_PINS));
    let ninth_clock = record.optional("ninth_clock", |node| node.keyword(&NINTH_CLOCKS));
    let reply_ack = record.optional("reply_ack", |node| node.keyword(&REPLY_ACKS));

    let conflict = |key, other, message| {
        Err(record.span_of(key).refuse_beside(message, record.span_of(other), "because of this"))
    };
    let ninth_clock = match (framing?, ninth_clock?) {
        (Framing::Strobe, None | Some(NinthClock::Absent)) => NinthClock::Absent,
        (Framing::Strobe, Some(_)) => {
            return conflict(
                "ninth_clock",
                "framing",
                "`ninth_clock` must be `absent` with a strobe",
            );
        }
        (Framing::StartStop, Some(stated)) => stated,
        (Framing::StartStop, None) => {
            let message = "missing key `ninth_clock`, which `start_stop` framing needs";
            return Err(record.span().refuse_with(message, "it is `absent`, `ignored` or `ack`"));
        }
    };
    if ninth_clock == NinthClock::Ack && data? == DataPins::WriteOnly {
        return conflict(
            "ninth_clock",
            "data",
            "`ninth_clock: ack` needs a data pin that can be read",
        );
    }
    let reply_ack = reply_ack?.unwrap_or(ReplyAck::Nobody);
    if reply_ack != ReplyAck::Nobody && ninth_clock == NinthClock::Absent {
        return Err(record
            .span_of("reply_ack")
            .refuse("`reply_ack` must be `nobody` without a ninth clock"));
    }
    Ok(Bus { framing: framing?, bit_order: bit_order?, data: data?, ninth_clock, reply_ack })
}

/// Reads `writable` or `scanned`.
pub fn when(record: &Record, key: &str) -> Checked<When> {
    Ok(record.optional(key, |node| node.keyword(&WHENS))?.unwrap_or(When::Always))
}
