//! One job on each kind of bus, with the bytes that the datasheets give for it.

use anyhow::{Result, ensure};
use ledkey::bus::{Bus, Datasheet, FourWire, I2c, Readable, Spi, ThreeWire, TwoWire};
use ledkey::chips::{aip650e, aip1623, aip1668, fed1650, tm1637, tm1638};
use ledkey::{Brightness, Chip, Driver, HasKeys, Key, Mode};
use ledkey_sim::Simulator;

use super::sigrok::Decoder;
use super::{Capture, Case};

const SEVEN_GRIDS: &str = "C0 06 00 DB 00 4F 00 66 00 00 00 00 00 00 00";
const EIGHT_GRIDS: &str = "C0 06 00 DB 00 4F 00 66 00 00 00 00 00 00 00 00 00";
const TM1638: &[&str] = &["40", EIGHT_GRIDS, "8F", "40", "C6 6D", "42 00 02 00 00"];
const TM1637: &[&str] = &["40+", "C0+ 06+ DB+ 4F+ 66+ 00+ 00+", "8F+", "40+", "C3+ 6D+", "42+ EB+"];
const FED1650: &[&str] =
    &["68+ 06+", "6A+ DB+", "6C+ 4F+", "6E+ 66+", "48+ 01+", "6E+ 6D+", "4F+ 4C-"];

pub const CASES: &[Case] = &[
    Case {
        name: "three-wire",
        drive: || {
            let sim = replying::<aip1668::Chip>(&[0x00, 0x10, 0x00, 0x00, 0x00]);
            let bus = ThreeWire::new(sim.clk(), sim.dio(), sim.stb(), sim.delay());
            job(sim, bus.with_speed(Datasheet), aip1668::Grid7Seg10, "KS4/K2")
        },
        expected: &[(
            Decoder::Spi("DIO"),
            &["03", "40", SEVEN_GRIDS, "8F", "40", "C6 6D", "42 00 10 00 00 00"],
        )],
    },
    Case {
        name: "three-wire-measured-speed",
        drive: || {
            let sim = replying::<tm1638::Chip>(&[0x00, 0x02, 0x00, 0x00]);
            let bus = ThreeWire::new(sim.clk(), sim.dio(), sim.stb(), sim.delay());
            job(sim, bus, tm1638::Grid8Seg10, "KS3/K2")
        },
        expected: &[(Decoder::Spi("DIO"), TM1638)],
    },
    Case {
        name: "four-wire",
        drive: || {
            let sim = Simulator::new::<aip1623::Chip>();
            let bus = FourWire::new(sim.clk(), sim.din(), sim.dout(), sim.stb(), sim.delay());
            job(sim, bus.with_speed(Datasheet), aip1623::Grid7Seg11, "KS10/K3")
        },
        expected: AIP1623,
    },
    Case {
        name: "spi-three-wire",
        drive: || {
            let sim = replying::<tm1638::Chip>(&[0x00, 0x02, 0x00, 0x00]);
            let bus = Spi::new(sim.spi(1_000_000), sim.delay());
            job(sim, bus, tm1638::Grid8Seg10, "KS3/K2")
        },
        expected: &[(Decoder::Spi("DIO"), TM1638)],
    },
    Case {
        name: "spi-four-wire-lsb-first",
        drive: || {
            let sim = Simulator::new::<aip1623::Chip>();
            let bus = Spi::new(sim.spi_lsb_first(1_000_000), sim.delay()).lsb_first();
            job(sim, bus, aip1623::Grid7Seg11, "KS10/K3")
        },
        expected: AIP1623,
    },
    Case {
        name: "two-wire-msb-first",
        drive: || {
            let sim = Simulator::new::<fed1650::Chip>();
            let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
            job(sim, bus.with_speed(Datasheet), fed1650::Grid4Seg8, "KI2/DIG1")
        },
        expected: &[(Decoder::I2c, FED1650)],
    },
    Case {
        name: "two-wire-lsb-first-measured-speed",
        drive: || {
            let sim = Simulator::new::<tm1637::Chip>();
            let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
            job(sim, bus, tm1637::Grid6Seg8, "SG5/K2")
        },
        expected: &[(Decoder::I2cLsbFirst, TM1637)],
    },
    Case {
        name: "i2c",
        drive: || {
            let sim = Simulator::new::<aip650e::Chip>();
            let bus = I2c::new(sim.i2c(400_000), sim.delay());
            job(sim, bus, aip650e::Grid4Seg8, "KI2/DIG1")
        },
        expected: &[(Decoder::I2c, FED1650)],
    },
];

const AIP1623: &[(Decoder, &[&str])] = &[
    (Decoder::Spi("DIN"), &["03", "40", SEVEN_GRIDS, "8F", "40", "C6 6D", "42 FF FF FF FF FF"]),
    (
        Decoder::Spi("DOUT"),
        &[
            "FF",
            "FF",
            "FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF",
            "FF",
            "FF",
            "FF FF",
            "FF 00 00 00 00 20",
        ],
    ),
];

pub const CAPTURES: &[Capture] = &[
    Capture {
        case: "three-wire",
        chip: "aip1668",
        frames: &["03", "40", SEVEN_GRIDS, "8F", "40", "C6 6D", "42 -> 00 10 00 00 00"],
    },
    Capture {
        case: "four-wire",
        chip: "aip1623",
        frames: &["03", "40", SEVEN_GRIDS, "8F", "40", "C6 6D", "42 -> 00 00 00 00 20"],
    },
    Capture {
        case: "two-wire-msb-first",
        chip: "fed1650",
        frames: &["68 06", "6A DB", "6C 4F", "6E 66", "48 01", "6E 6D", "4F -> 4C"],
    },
    Capture {
        case: "two-wire-lsb-first-measured-speed",
        chip: "tm1637",
        frames: &["40", "C0 06 DB 4F 66 00 00", "8F", "40", "C3 6D", "42 -> EB"],
    },
];

/// For a chip with undefined key bits, which the simulator would otherwise fill at random.
fn replying<C: Chip>(reply: &[u8]) -> Simulator {
    let sim = Simulator::new::<C>();
    sim.force_reply(reply);
    sim
}

/// Shows `12.34` at full brightness, changes the last digit to 5, and reads the one key held.
fn job<M, B>(sim: Simulator, bus: B, mode: M, key: &str) -> Result<Simulator>
where
    M: Mode<Chip: HasKeys>,
    B: Bus<M::Chip> + Readable,
{
    let mut display = Driver::<M::Chip, B, M>::new(bus, mode).into_digits::<4>();
    display.text("12.34")?;
    display.set_brightness(Brightness::MAX)?;
    display.text("12.35")?;
    display.flush()?;

    sim.press(key);
    sim.wait_for_key_scan();
    let held: Vec<_> = display.read_keys()?.into_iter().map(Key::name).collect();
    ensure!(held == [key], "the driver read {held:?}, not {key}");
    Ok(sim)
}
