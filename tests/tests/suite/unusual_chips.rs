//! Invented chips that use the corners of the format which no shipped chip does.

use ledkey::bus::{Datasheet, I2c, Switched, TwoWire};
use ledkey::{Address, Brightness, Driver};
use ledkey_sim::Simulator;
use ledkey_sim::conformance::check_chip;

use crate::rig::{driver, sent};

ledkey::chip!("chips/registers.yaml");
ledkey::chip!("chips/slow-strobe.yaml");
ledkey::chip!("chips/long-reply.yaml");
ledkey::chip!("chips/no-ninth-clock.yaml");

#[test]
fn they_conform() {
    check_chip::<registers::Chip>().unwrap();
    check_chip::<slow_strobe::Chip>().unwrap();
    check_chip::<long_reply::Chip>().unwrap();
    check_chip::<no_ninth_clock::Chip>().unwrap();
}

#[test]
fn settings_may_each_have_a_command() {
    use registers::commands::{Blink, Current, drive};
    let (sim, mut chip) = driver(registers::Grid3Seg8);
    chip.init().unwrap();
    assert_eq!(sent(&sim), "0F 00, 0B 01, 0A 0F, 01 00, 02 00, 07 00, 0C 31");

    chip.set_brightness(Brightness::at::<2>()).unwrap();
    chip.send(drive(Blink::Fast, Current::new(5).unwrap(), ledkey::Power::On)).unwrap();
    chip.turn_off().unwrap();
    chip.write(Address::at::<2>(), &[0xAA, 0x55]).unwrap();
    assert_eq!(sent(&sim), "0A 01, 0C D1, 0C D0, 02 AA, 07 55");
    assert_eq!([Current::new(0), Current::new(7)], [None, None]);
}

#[test]
fn an_address_may_follow_its_opcode_and_a_reply_may_be_long() {
    let sim = Simulator::new::<long_reply::Chip>();
    sim.force_reply(&[0x00, 0x04]);
    let mut chip = Driver::new(I2c::new(sim.i2c(400_000), sim.delay()), long_reply::Grid2Seg18);
    chip.write_grid(long_reply::Grid2Seg18::COM1, long_reply::Grid2Seg18::ROW17).unwrap();
    assert_eq!(chip.read_keys(), Ok([long_reply::Key::R3C2].into()));
    assert_eq!(sent(&sim), "E0 10 00 00 00 00 00 00, E2 01, E0 13 00 00 80, E1 -> 00 04");
}

#[test]
fn a_push_pull_pin_lets_go_before_a_reply_with_no_ninth_clock() {
    let sim = Simulator::new::<no_ninth_clock::Chip>();
    sim.press("A/K0");
    let bus =
        TwoWire::new(sim.clk(), Switched(sim.dio_switching()), sim.delay()).with_speed(Datasheet);
    let keys = Driver::new(bus, no_ninth_clock::Grid2Seg8).read_keys();
    assert_eq!(keys, Ok([no_ninth_clock::Key::AK0].into()));
    sim.assert_no_violations();
}
