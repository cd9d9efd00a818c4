//! Key reads that have gone wrong in other drivers.

use std::collections::HashSet;
use std::time::Duration;

use ledkey::bus::{EdgeTime, ThreeWire, TwoWire};
use ledkey::chips::{aip1668, fed1650, pt6961, tm1637, tm1638};
use ledkey::{Address, Driver, Error};
use ledkey_sim::{Fault, Quirk, Simulator};

use crate::rig::{driver, sent};

#[test]
fn all_28_keys_of_a_1650_differ() {
    let (sim, mut chip) = driver(fed1650::Grid4Seg8);
    let mut codes = HashSet::new();
    for &key in fed1650::Key::ALL {
        sim.press(key);
        sim.wait_for_key_scan();
        assert_eq!(chip.read_keys(), Ok([key].into()));
        codes.insert(chip.read_key_code().unwrap().code);
        sim.release(key);
        sim.wait_for_key_scan();
        assert!(!chip.read_key_code().unwrap().pressed);
    }
    assert_eq!(codes.len(), 28);
}

#[test]
fn all_ones_from_a_strobe_chip_is_an_error() {
    let (sim, mut chip) = driver(tm1638::Grid8Seg10);
    sim.inject(Fault::NoChip);
    assert_eq!(chip.read_keys(), Err(Error::NoReply));
    assert_eq!(
        pt6961::decode_keys([0xFF; 5]),
        Err(Error::NoReply),
        "it has no bits that are always 0"
    );
}

#[test]
fn all_ones_from_a_tm1637_is_idle() {
    let (sim, mut chip) = driver(tm1637::Grid6Seg8);
    assert!(chip.read_keys().unwrap().is_empty());
    assert_eq!(sent(&sim), "42 -> FF");
}

#[test]
fn the_read_wait_is_kept_when_pins_take_no_time() {
    let (sim, mut chip) = driver(tm1638::Grid8Seg10);
    sim.force_reply(&[0x01, 0, 0, 0]);
    assert_eq!(chip.read_keys(), Ok([tm1638::Key::Ks1K3].into()));
    assert_eq!(sent(&sim), "42 -> 01 00 00 00");
}

#[test]
fn data_that_is_valid_only_after_the_rise_is_decoded() {
    for edge in [0, 20] {
        let speed = EdgeTime::from_micros(edge);
        let quirky = |sim: Simulator, key: &str| {
            sim.set_edge_time(Duration::from_micros(edge.into()));
            sim.add_quirk(Quirk::LateReadData);
            sim.add_quirk(Quirk::EarlyAckRelease);
            sim.press(key);
            sim.wait_for_key_scan();
            sim
        };
        let sim = quirky(Simulator::new::<tm1637::Chip>(), "SG3/K2");
        let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay()).with_speed(speed);
        assert_eq!(
            Driver::new(bus, tm1637::Grid6Seg8).read_keys(),
            Ok([tm1637::Key::Sg3K2].into())
        );
        sim.assert_no_violations();

        let sim = quirky(Simulator::new::<aip1668::Chip>(), "KS3/K2");
        let bus = ThreeWire::new(sim.clk(), sim.dio(), sim.stb(), sim.delay()).with_speed(speed);
        assert_eq!(
            Driver::new(bus, aip1668::Grid7Seg10).read_keys(),
            Ok([aip1668::Key::Ks3K2].into())
        );
        sim.assert_no_violations();
    }
}

#[test]
fn two_held_keys_of_a_bitmap_chip_are_both_reported() {
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    let keys = [aip1668::Key::Ks1K1, aip1668::Key::Ks10K2];
    keys.into_iter().for_each(|key| sim.press(key));
    sim.wait_for_key_scan();
    assert_eq!(chip.read_keys(), Ok(keys.into()));
}

#[test]
fn a_write_after_a_key_read_selects_writing_again() {
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    chip.read_keys().unwrap();
    sent(&sim);
    chip.write(Address::FIRST, &[0x3F]).unwrap();
    assert_eq!((sent(&sim).as_str(), sim.ram()[0]), ("40, C0 3F", 0x3F));
}
