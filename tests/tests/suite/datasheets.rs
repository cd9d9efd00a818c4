//! Every command, RAM bit and key of the five primary chips, as their datasheets print them.

use ledkey::{Error, Grid, Mode, Segments};
use ledkey_sim::SimChip;

use crate::rig::{driver, sent};

/// Lights each LED of a mode alone. `rows` has the bytes of each segment, in order.
fn every_ram_bit<M: Mode<Chip: SimChip>>(mode: M, select: &str, addresses: &[&str], rows: &[&str]) {
    let (sim, mut chip) = driver(mode);
    assert_eq!((M::GRIDS, M::SEGMENTS), (addresses.len(), rows.len()));
    for (grid, address) in Grid::all().zip(addresses) {
        for (segment, row) in rows.iter().enumerate() {
            chip.write_grid(grid, Segments::new(segment).unwrap()).unwrap();
            assert_eq!(sent(&sim), format!("{select}{address} {row}"));
        }
    }
}

const GRIDS: [&str; 7] = ["C0", "C2", "C4", "C6", "C8", "CA", "CC"];
#[rustfmt::skip]
const SEG1_TO_SEG10: [&str; 10] =
    ["01 00", "02 00", "04 00", "08 00", "10 00", "20 00", "40 00", "80 00", "00 01", "00 02"];

macro_rules! strobe_chip {
    ($chip:ident, [$($mode:ident),*], $widest:ident, $high_segments:expr, $keys:expr) => {
        mod $chip {
            use ledkey::chips::$chip::commands::*;
            use ledkey::chips::$chip::*;

            use super::*;

            #[test]
            fn every_command() {
                let modes = [$(display_mode($mode),)* display_mode($widest)].map(|mode| mode.as_bytes()[0]);
                assert_eq!(modes, [0x00, 0x01, 0x02, 0x03]);
                assert_eq!(data(Addressing::Increment, Access::Write).as_bytes(), [0x40]);
                assert_eq!(data(Addressing::Fixed, Access::Write).as_bytes(), [0x44]);
                assert_eq!(data(Addressing::Increment, Access::ReadKeys).as_bytes(), [0x42]);
                assert_eq!(data(Addressing::Fixed, Access::ReadKeys).as_bytes(), [0x46]);
                assert_eq!([Access::new(0b01), Access::new(0b11)], [None, None]);

                let addresses = (0..=255).filter_map(Address::new).map(|at| address(at).as_bytes()[0]);
                assert_eq!(addresses.collect::<Vec<_>>(), (0xC0..=0xCD).collect::<Vec<_>>());

                let levels = |power| Brightness::all().map(move |level| display_control(power, level).as_bytes()[0]);
                assert!(levels(Power::On).eq([0x88, 0x89, 0x8A, 0x8B, 0x8C, 0x8D, 0x8E, 0x8F]));
                assert!(levels(Power::Off).eq([0x80, 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0x87]));
            }

            #[test]
            fn every_ram_bit_of_every_mode() {
                let rows = [&SEG1_TO_SEG10[..], &$high_segments].concat();
                let mut grids = 3;
                $(
                    grids += 1;
                    every_ram_bit($mode, "40, ", &GRIDS[..grids], &rows[..rows.len() + 4 - grids]);
                )*
                every_ram_bit($widest, "40, ", &GRIDS, &rows[..rows.len() - 3]);
            }

            #[test]
            fn every_key() {
                let (sim, mut chip) = driver($widest);
                let mut seen = 0;
                for (byte, lines) in [[1, 2], [3, 4], [5, 6], [7, 8], [9, 10]].into_iter().enumerate() {
                    for (half, k, bits) in $keys {
                        let mut reply = [0; 5];
                        reply[byte] = bits;
                        sim.force_reply(&reply);
                        let names: Vec<_> = chip.read_keys().unwrap().iter().map(Key::name).collect();
                        assert_eq!(names, [format!("KS{}/K{k}", lines[half])]);
                        assert_eq!(sent(&sim), format!("42 -> {}", crate::rig::hex(&reply)));
                        seen += 1;
                    }
                }
                assert_eq!(seen, Key::ALL.len());
                assert_eq!(decode_keys([0x00, 0x00, 0x80, 0x00, 0x00]), Err(Error::BadReply));
            }

            #[test]
            fn init_clears_the_ram_before_the_display_is_on() {
                let (sim, mut chip) = driver($widest);
                chip.init().unwrap();
                assert_eq!(sent(&sim), "03, 40, C0 00 00 00 00 00 00 00 00 00 00 00 00 00 00, 8F");
            }
        }
    };
}

const TWO_K_LINES: [(usize, u8, u8); 4] = [(0, 1, 0x01), (0, 2, 0x02), (1, 1, 0x08), (1, 2, 0x10)];
const THREE_K_LINES: [(usize, u8, u8); 6] =
    [(0, 1, 0x01), (0, 2, 0x02), (0, 3, 0x04), (1, 1, 0x08), (1, 2, 0x10), (1, 3, 0x20)];
const SEG12_TO_SEG14: [&str; 3] = ["00 08", "00 10", "00 20"];
const SEG11_TO_SEG14: [&str; 4] = ["00 04", "00 08", "00 10", "00 20"];

strobe_chip!(
    aip1668,
    [Grid4Seg13, Grid5Seg12, Grid6Seg11],
    Grid7Seg10,
    SEG12_TO_SEG14,
    TWO_K_LINES
);
strobe_chip!(gn1668, [Grid4Seg13, Grid5Seg12, Grid6Seg11], Grid7Seg10, SEG12_TO_SEG14, TWO_K_LINES);
strobe_chip!(
    aip1623,
    [Grid4Seg14, Grid5Seg13, Grid6Seg12],
    Grid7Seg11,
    SEG11_TO_SEG14,
    THREE_K_LINES
);

#[test]
fn undefined_key_bits_of_a_1668_are_no_keys() {
    assert!(ledkey::chips::aip1668::decode_keys([0x24; 5]).unwrap().is_empty());
}

#[test]
fn segment_constants_have_the_datasheet_bits() {
    use ledkey::chips::aip1668::Grid4Seg13 as M;
    let (sim, mut chip) = driver(M);
    chip.write_grid(M::GRID2, M::SEG12).unwrap();
    chip.write_grid(M::GRID1, Segments::ALL).unwrap();
    assert_eq!(sent(&sim), "40, C2 00 08, 40, C0 FF 3B");
    assert_eq!(Segments::<M>::from_bits(0x0400), None);
}

const KEY_CODES: [(&str, [u8; 4]); 8] = [
    ("KI1", [0x44, 0x45, 0x46, 0x47]),
    ("KI2", [0x4C, 0x4D, 0x4E, 0x4F]),
    ("KI3", [0x54, 0x55, 0x56, 0x57]),
    ("KI4", [0x5C, 0x5D, 0x5E, 0x5F]),
    ("KI5", [0x64, 0x65, 0x66, 0x67]),
    ("KI6", [0x6C, 0x6D, 0x6E, 0x6F]),
    ("KI7", [0x74, 0x75, 0x76, 0x77]),
    ("KI1+KI2", [0x7C, 0x7D, 0x7E, 0x7F]),
];

macro_rules! code_chip {
    ($chip:ident) => {
        mod $chip {
            use ledkey::chips::$chip::commands::*;
            use ledkey::chips::$chip::*;

            use super::*;

            #[test]
            fn every_command() {
                let on = |level| display_control(level, Grid4Seg8, Sleep::Off, Power::On);
                let levels = Brightness::all().map(|level| on(level).as_bytes()[1]);
                assert!(levels.eq([0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01]));
                let seven =
                    display_control(Brightness::at::<4>(), Grid4Seg7, Sleep::Off, Power::On);
                assert_eq!(seven.as_bytes(), [0x48, 0x49]);
                let asleep = display_control(Brightness::MAX, Grid4Seg8, Sleep::On, Power::Off);
                assert_eq!(asleep.as_bytes(), [0x48, 0x04]);
                assert_eq!(read_keys().as_bytes(), [0x4F]);
                assert_eq!(write_digit(Address::at::<2>(), 0x5B).as_bytes(), [0x6C, 0x5B]);
            }

            #[test]
            fn every_ram_bit_of_every_mode() {
                let rows = ["01", "02", "04", "08", "10", "20", "40", "80"];
                every_ram_bit(Grid4Seg8, "", &["68", "6A", "6C", "6E"], &rows);
                every_ram_bit(Grid4Seg7, "", &["68", "6A", "6C", "6E"], &rows[..7]);
            }

            #[test]
            fn every_reply() {
                let (sim, mut chip) = driver(Grid4Seg8);
                for code in 0..=255 {
                    sim.force_reply(&[code]);
                    let read = chip.read_key_code();
                    let row = KEY_CODES.iter().find(|(_, codes)| codes.contains(&(code | 0x40)));
                    let Some((lines, _)) = row else {
                        assert_eq!(
                            read,
                            Err(if code == 0xFF { Error::NoReply } else { Error::BadReply })
                        );
                        continue;
                    };
                    let expected =
                        lines.split('+').map(|line| format!("{line}/DIG{}", code % 4 + 1));
                    let expected: Vec<_> = expected.filter(|_| code != 0x2E).collect();
                    let read = read.unwrap();
                    assert_eq!(read.keys.iter().map(Key::name).collect::<Vec<_>>(), expected);
                    assert_eq!((read.code, read.pressed), (code, code >= 0x40));
                    assert_eq!(decode_keys([code]).unwrap().is_empty(), code < 0x40);
                }
                sim.assert_no_violations();
            }

            #[test]
            fn init_waits_and_clears_the_ram_before_the_display_is_on() {
                let (sim, mut chip) = driver(Grid4Seg8);
                assert!(sim.now().as_millis() >= 60);
                chip.init().unwrap();
                assert_eq!(sent(&sim), "68 00, 6A 00, 6C 00, 6E 00, 48 01");
            }

            #[test]
            fn settings_keep_each_other() {
                let (sim, mut chip) = driver(Grid4Seg8);
                chip.set_brightness(Brightness::at::<4>()).unwrap();
                let mut chip = chip.into_mode(Grid4Seg7);
                chip.turn_on().unwrap();
                chip.sleep().unwrap();
                chip.turn_off().unwrap();
                chip.wake().unwrap();
                assert_eq!(sent(&sim), "48 41, 48 49, 48 4D, 48 4C, 48 48");
            }
        }
    };
}

code_chip!(fed1650);
code_chip!(aip650e);
