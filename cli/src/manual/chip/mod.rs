//! A chip's page.

mod commands;
mod keys;
mod limits;
mod ram;

use ledkey_spec::hex;
use ledkey_spec::model::{Chip, DataPins, Framing, NinthClock, ReplyAck};

use super::{Cell, Page, summary};

/// Everything that a chip file and its ancestors say.
pub fn chip(chip: &Chip) -> Page {
    let mut page = Page::new(&chip.name, chip.description.as_deref());
    page.facts([
        ("Vendor", chip.vendor.as_ref().map(Cell::from)),
        ("Extends", chip.extends.as_ref().map(|id| Cell::Chip(id.to_string(), id.clone()))),
        ("Rust type", Some(Cell::code(format!("{}::{}", chip.id.snake(), chip.id.camel())))),
        ("Source", Some(Cell::from(&chip.source))),
        ("From other drivers", chip.from_drivers.as_ref().map(Cell::from)),
    ]);
    bus(&mut page, chip);
    commands::add(&mut page, chip);
    ram::add(&mut page, chip);
    keys::add(&mut page, chip);
    limits::add(&mut page, chip);
    page.list_section("Notes", &chip.notes);
    page.list_section("Errata", &chip.errata);
    page
}

fn bus(page: &mut Page, chip: &Chip) {
    let (strobe, frame) = match chip.bus.framing {
        Framing::Strobe => (", STB", "lasts while STB is low"),
        Framing::StartStop => {
            ("", "starts as the data line falls, and stops as it rises, while CLK is high")
        }
    };
    let data = match chip.bus.data {
        DataPins::Bidirectional | DataPins::WriteOnly => "DIO",
        DataPins::Separate => "DIN, DOUT",
    };
    let ninth_clock = match (chip.bus.ninth_clock, chip.bus.reply_ack) {
        (NinthClock::Absent, _) => None,
        (NinthClock::Ignored, _) => Some("tells nothing"),
        (NinthClock::Ack, ReplyAck::Nobody) => Some("the chip acknowledges each byte that it gets"),
        (NinthClock::Ack, ReplyAck::Chip) => Some("the chip acknowledges every byte, even its own"),
        (NinthClock::Ack, ReplyAck::Controller) => {
            Some("the side that gets a byte acknowledges it")
        }
    };
    let addresses = ledkey_codegen::i2c_addresses(chip);
    page.heading("Bus");
    page.facts([
        ("Lines", Some(format!("CLK, {data}{strobe} ({})", summary::bus(chip)).into())),
        ("Frame", Some(frame.into())),
        ("Bits", Some(format!("{}, latched when CLK rises", summary::bit_order(chip)).into())),
        ("Ninth clock", ninth_clock.map(Cell::from)),
        ("I2C addresses", addresses.map(|all| format!("{} (7 bits, hex)", hex(&all)).into())),
    ]);
}
