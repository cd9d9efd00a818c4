//! The chip driver's calls, alone and in any order.

use ledkey::bus::ThreeWire;
use ledkey::chips::{aip650e, aip1623, aip1668, fd655, fed1650, gn1668, tm1637, tm1640};
use ledkey::{Address, Brightness, Chip, Driver, Error, Mode};
use ledkey_sim::{Fault, SimChip, Simulator};
use proptest::prelude::*;

use crate::rig::{FastDriver, driver, seeded, sent};

#[test]
fn burst_and_fixed_writes() {
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    chip.write(Address::at::<0x0C>(), &[0x12, 0x03]).unwrap();
    chip.write_byte(Address::at::<0x02>(), 0x7F).unwrap();
    chip.write(Address::FIRST, &[]).unwrap();
    assert_eq!(sent(&sim), "40, CC 12 03, 44, C2 7F");
}

#[test]
fn a_write_past_the_ram_sends_nothing() {
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    assert_eq!(chip.write(Address::at::<0x0D>(), &[1, 2]), Err(Error::PastRam));
    assert_eq!(sent(&sim), "");
}

#[test]
fn a_change_of_mode_keeps_the_display_on_or_off() {
    let (sim, chip) = driver(aip1668::Grid7Seg10);
    let mut chip = chip.into_mode(aip1668::Grid4Seg13);
    chip.write_byte(Address::FIRST, 1).unwrap();
    assert_eq!((sent(&sim).as_str(), sim.is_on()), ("00, 8F, 44, C0 01", true));
    chip.turn_off().unwrap();
    chip.into_mode(aip1668::Grid6Seg11).write_byte(Address::FIRST, 1).unwrap();
    assert_eq!(sent(&sim), "87, 02, 87, 44, C0 01");
}

#[test]
fn a_failed_change_of_mode_is_made_by_the_next_call() {
    let (sim, chip) = driver(aip1668::Grid7Seg10);
    sim.inject(Fault::PinError { after: 10 });
    let mut chip = chip.into_mode(aip1668::Grid4Seg13);
    assert!(chip.turn_on().is_err_and(Error::is_bus_error));
    chip.write_byte(Address::FIRST, 1).unwrap();
    assert_eq!((sim.mode().as_str(), sim.is_on()), ("4x13", true));
}

#[test]
fn the_next_call_undoes_a_sent_change_of_mode() {
    use aip1668::commands::display_mode;
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    chip.send(display_mode(aip1668::Grid7Seg10)).unwrap();
    chip.send(display_mode(aip1668::Grid4Seg13)).unwrap();
    chip.write_byte(Address::FIRST, 1).unwrap();
    assert_eq!(sent(&sim), "03, 00, 03, 8F, 44, C0 01");

    let mut display = chip.into_digits::<7>();
    display.send(display_mode(aip1668::Grid4Seg13)).unwrap();
    display.flush().unwrap();
    assert_eq!((sim.mode().as_str(), sim.is_on()), ("7x10", true));
}

#[test]
fn a_chip_that_ignores_writes_while_off_refuses_them_and_is_cleared_when_turned_on() {
    let sim = Simulator::new::<fd655::Chip>();
    let mut chip = Driver::new(sim.bus::<fd655::Chip>(), fd655::Grid5Seg7);
    chip.turn_off().unwrap();
    chip.init().unwrap();
    assert_eq!(chip.write(Address::FIRST, &[1]), Err(Error::DisplayOff));
    assert_eq!(chip.refresh(&[1; 5]), Err(Error::DisplayOff));
    chip.turn_on().unwrap();
    assert_eq!((sim.ram(), sim.is_on()), (vec![0; 5], true));

    chip.write(Address::FIRST, &[1]).unwrap();
    chip.turn_off().unwrap();
    chip.turn_on().unwrap();
    assert_eq!(sim.ram(), [1, 0, 0, 0, 0]);
}

#[test]
fn settings_in_a_sent_command_are_kept() {
    use aip1668::commands::{Power, display_control};
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    chip.send(display_control(Power::Off, Brightness::at::<3>())).unwrap();
    assert_eq!((chip.is_on(), chip.brightness().level()), (false, 3));
    chip.turn_on().unwrap();
    assert_eq!(sent(&sim), "82, 8A");
}

#[test]
fn a_sent_key_read_leaves_the_bus_idle() {
    let (sim, mut chip) = driver(fed1650::Grid4Seg8);
    chip.send(fed1650::commands::read_keys()).unwrap();
    assert!(sim.is_idle());
    sim.assert_no_violations();
}

#[test]
fn the_pins_come_back_and_work_again() {
    let sim = Simulator::new::<aip1668::Chip>();
    let bus = ThreeWire::new(sim.clk(), sim.dio(), sim.stb(), sim.delay());
    let (clk, dio, stb, delay) =
        aip1668::Aip1668::new(bus, aip1668::Grid7Seg10).release().release();
    assert_eq!(sim.pin_operations(), 0);
    aip1668::Aip1668::new(ThreeWire::new(clk, dio, stb, delay), aip1668::Grid5Seg12)
        .init()
        .unwrap();
    assert_eq!(sim.mode(), "5x12");
}

#[test]
fn brightness_is_checked_and_ordered() {
    type Level = fed1650::Brightness;
    assert_eq!([Level::new(0), Level::new(9)], [None, None]);
    assert!(Level::MIN < Level::at::<7>() && Level::at::<7>() < Level::MAX);
    assert_eq!([Level::MIN.dimmer(), Level::MAX.brighter()], [Level::MIN, Level::MAX]);
    assert_eq!(Level::MIN.brighter().level(), 2);
}

#[derive(Clone, Debug)]
enum Call {
    Write(u8, Vec<u8>),
    WriteByte(u8, u8),
    Brightness(u8),
    Power(bool),
    ChangeMode,
    ReadKeys,
    Init,
}

fn calls() -> impl Strategy<Value = Vec<Call>> {
    let call = prop_oneof![
        3 => (0..16_u8, prop::collection::vec(any::<u8>(), 0..8)).prop_map(|(at, bytes)| Call::Write(at, bytes)),
        2 => (0..16_u8, any::<u8>()).prop_map(|(at, byte)| Call::WriteByte(at, byte)),
        1 => (1..=8_u8).prop_map(Call::Brightness),
        1 => any::<bool>().prop_map(Call::Power),
        1 => prop::sample::select(vec![Call::ChangeMode, Call::ReadKeys, Call::Init]),
    ];
    prop::collection::vec(call, 1..24)
}

struct Asked {
    ram: Vec<u8>,
    level: u8,
    on: bool,
}

fn run<M, N>(sim: &Simulator, mut chip: FastDriver<M>, asked: &mut Asked, calls: &[Call])
where
    M: Mode<Chip: SimChip>,
    N: Mode<Chip = M::Chip>,
{
    assert_eq!((&sim.ram(), sim.is_on(), sim.brightness()), (&asked.ram, asked.on, asked.level));
    assert_eq!(sim.mode(), format!("{}x{}", M::GRIDS, M::SEGMENTS));
    assert!(sim.is_idle());
    sim.assert_no_violations();
    let Some((call, rest)) = calls.split_first() else { return };
    let len = size_of::<<M::Chip as Chip>::Ram>() as u8;
    match *call {
        Call::Write(at, ref bytes) => {
            let target = asked.ram[usize::from(at % len)..].get_mut(..bytes.len());
            let expected = target.map(|target| target.copy_from_slice(bytes)).ok_or(Error::PastRam);
            assert_eq!(chip.write(Address::new(at % len).unwrap(), bytes), expected);
        }
        Call::WriteByte(at, byte) => {
            asked.ram[usize::from(at % len)] = byte;
            chip.write_byte(Address::new(at % len).unwrap(), byte).unwrap();
        }
        Call::Brightness(level) => {
            asked.level = level;
            chip.set_brightness(Brightness::new(level).unwrap()).unwrap();
        }
        Call::Power(on) => {
            asked.on = on;
            if on { chip.turn_on() } else { chip.turn_off() }.unwrap();
        }
        Call::ChangeMode => {
            let mut chip = chip.into_mode(N::default());
            chip.read_keys_of_any_chip().unwrap();
            return run::<N, M>(sim, chip, asked, rest);
        }
        Call::ReadKeys => assert!(chip.read_keys_of_any_chip().unwrap().is_empty()),
        Call::Init => {
            asked.ram.fill(0);
            chip.init().unwrap();
        }
    }
    run::<M, N>(sim, chip, asked, rest);
}

fn leaves_the_chip_as_asked<M, N>(mode: M, _other: N, calls: &[Call])
where
    M: Mode<Chip: SimChip>,
    N: Mode<Chip = M::Chip>,
{
    let (sim, chip): (_, Driver<_, _, M>) = driver(mode);
    let mut asked = Asked { ram: vec![0; sim.ram().len()], level: 8, on: true };
    run::<M, N>(&sim, chip, &mut asked, calls);
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_calls_leave_the_chip_as_asked(calls in calls()) {
        leaves_the_chip_as_asked(aip1668::Grid7Seg10, aip1668::Grid4Seg13, &calls);
        leaves_the_chip_as_asked(gn1668::Grid5Seg12, gn1668::Grid6Seg11, &calls);
        leaves_the_chip_as_asked(aip1623::Grid7Seg11, aip1623::Grid4Seg14, &calls);
        leaves_the_chip_as_asked(fed1650::Grid4Seg8, fed1650::Grid4Seg7, &calls);
        leaves_the_chip_as_asked(aip650e::Grid4Seg7, aip650e::Grid4Seg8, &calls);
        leaves_the_chip_as_asked(tm1637::Grid6Seg8, tm1637::Grid6Seg8, &calls);
        leaves_the_chip_as_asked(tm1640::Grid16Seg8, tm1640::Grid16Seg8, &calls);
    }
}
