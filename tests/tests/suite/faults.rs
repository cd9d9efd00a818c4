//! Every fault ends in bounded time, and loses nothing.

use std::time::Duration;

use fastrand::Rng;
use ledkey::bus::{
    Bus, Datasheet, FourWire, I2c, Readable, Spi, Switched, ThreeWire, TwoWire, WriteOnly,
};
use ledkey::chips::{aip1623, aip1668, fed1650, tm1637};
use ledkey::{Address, Brightness, Display, Driver, Error, HasKeys, Mode, Plain};
use ledkey_sim::{Fault, Line, Rule, SimChip, Simulator};

use crate::rig::driver;

type Panel<M, B> = Display<Plain<M, 4>, B>;

const OPERATIONS: u8 = 7;

fn operate<M: Mode<Chip: HasKeys>, B: Bus<M::Chip> + Readable>(
    display: &mut Panel<M, B>,
    operation: u8,
    value: u8,
) -> Result<(), Error> {
    match operation {
        0 => display.number(value).and(display.flush()),
        1 => display.set_brightness(Brightness::new(value % 8 + 1).unwrap()),
        2 => display.read_keys().map(drop),
        3 => display.turn_off(),
        4 => display.turn_on(),
        5 => display.refresh(),
        _ => display.init(),
    }
}

#[track_caller]
fn assert_restored<M: Mode, B>(
    sim: &Simulator,
    display: &Panel<M, B>,
    context: &dyn std::fmt::Debug,
) {
    let chip =
        (sim.ram(), sim.is_on(), sim.is_asleep(), sim.brightness(), sim.mode(), sim.is_idle());
    let (ram, level) = (display.ram().as_ref().to_vec(), display.brightness().level());
    let mode = format!("{}x{}", M::GRIDS, M::SEGMENTS);
    assert_eq!(chip, (ram, display.is_on(), false, level, mode, true), "{context:?}");
}

/// A frame that fails before its first byte is a false start, however it is ended. An SPI device
/// raises STB at once when it fails.
#[track_caller]
fn assert_only_cut_short(
    sim: &Simulator,
    outcome: Result<(), Error>,
    context: &dyn std::fmt::Debug,
) {
    let by_spi = |rule| rule == Rule::ClockToStrobe && outcome == Err(Error::Peripheral);
    let mut broken = sim.violations();
    broken.retain(|broken| broken.rule != Rule::FalseStart && !by_spi(broken.rule));
    assert_eq!(broken, [], "{context:?}");
}

fn random_fault(rng: &mut Rng) -> Fault {
    let (line, after) =
        ([Line::Clk, Line::Din, Line::Dout, Line::Stb][rng.usize(..4)], rng.u64(..120));
    match rng.u8(..9) {
        0 => Fault::NoChip,
        1 => Fault::StuckLow(line),
        2 => Fault::StuckHigh(line),
        3 => Fault::MissedAck { after: after % 6 },
        4 => Fault::PinError { after },
        5 => Fault::PinsFail { after },
        6 => Fault::ControllerReset { after },
        7 => Fault::BrownOut,
        _ => Fault::Scramble,
    }
}

fn survives_random_faults<M, B>(_: M, bus: impl Fn(&Simulator) -> B)
where
    M: Mode<Chip: HasKeys>,
    B: Bus<M::Chip> + Readable,
{
    for seed in 0..10_000 {
        let (mut rng, sim) = (Rng::with_seed(seed), Simulator::new::<M::Chip>());
        sim.set_seed(seed);
        let mut display = Panel::<M, B>::new(bus(&sim));
        let mut faults = Vec::new();
        for _ in 0..rng.u8(1..4) {
            if faults.is_empty() || rng.bool() {
                faults.push(random_fault(&mut rng));
                sim.inject(faults[faults.len() - 1]);
            }
            let start = sim.now();
            let _ = operate(&mut display, rng.u8(..OPERATIONS), rng.u8(..));
            assert!(sim.now() - start < Duration::from_millis(250), "seed {seed}: {faults:?}");
        }
        sim.clear_faults();
        // A brown-out lasts until the chip's reset is over.
        sim.advance(Duration::from_millis(60));
        assert_eq!(display.refresh(), Ok(()), "seed {seed}: {faults:?}");
        assert_restored(&sim, &display, &(seed, faults));
    }
}

fn survives_a_pin_error_at_every_step<M, B>(_: M, bus: impl Fn(&Simulator) -> B)
where
    M: Mode<Chip: HasKeys>,
    B: Bus<M::Chip> + Readable,
{
    for operation in 0..OPERATIONS {
        for after in 0.. {
            let sim = Simulator::new::<M::Chip>();
            let mut display = Panel::<M, B>::new(bus(&sim));
            display.text("8888").unwrap();
            if operation < OPERATIONS - 1 {
                display.flush().unwrap();
            }
            let before = sim.pin_operations();
            sim.inject(Fault::PinError { after });
            let outcome = operate(&mut display, operation, 123);
            if sim.pin_operations() - before <= after {
                assert!(outcome.is_ok() && after > 0);
                break;
            }
            let context = (operation, after, outcome);
            let blames_a_pin =
                [Error::ClockPin, Error::DataPin, Error::StrobePin, Error::Peripheral];
            assert!(blames_a_pin.map(Err).contains(&outcome), "{context:?}");
            // Only an I2C peripheral can send the stop that it failed to send.
            let is_i2c = std::any::type_name::<B>().contains("I2c");
            assert!(sim.is_idle() || is_i2c, "{context:?}");
            assert_eq!(operate(&mut display, operation, 123), Ok(()), "{context:?}");
            assert_restored(&sim, &display, &context);
            assert_only_cut_short(&sim, outcome, &context);
        }
    }
}

macro_rules! on_bus {
    ($name:ident, $mode:expr, $bus:expr) => {
        mod $name {
            use super::*;

            #[test]
            fn ten_thousand_random_sequences() {
                survives_random_faults($mode, $bus);
            }

            #[test]
            fn a_pin_error_at_every_step() {
                survives_a_pin_error_at_every_step($mode, $bus);
            }
        }
    };
}

on_bus!(three_wire, aip1668::Grid6Seg11, |sim| ThreeWire::new(
    sim.clk(),
    sim.dio(),
    sim.stb(),
    sim.delay()
));
on_bus!(four_wire, aip1623::Grid5Seg13, |sim| {
    FourWire::new(sim.clk(), sim.din(), sim.dout(), sim.stb(), sim.delay()).with_speed(Datasheet)
});
on_bus!(two_wire, tm1637::Grid6Seg8, |sim| TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
on_bus!(two_wire_push_pull, fed1650::Grid4Seg7, |sim| {
    TwoWire::new(sim.clk(), Switched(sim.dio_switching()), sim.delay()).with_speed(Datasheet)
});
on_bus!(spi, aip1668::Grid7Seg10, |sim| Spi::new(sim.spi(1_000_000), sim.delay()));
on_bus!(i2c, fed1650::Grid4Seg8, |sim| I2c::new(sim.i2c(400_000), sim.delay()));

fn first_error<M: Mode<Chip: SimChip>>(mode: M, fault: Fault) -> Option<Error> {
    let sim = Simulator::new::<M::Chip>();
    sim.inject(fault);
    Driver::new(sim.bus::<M::Chip>(), mode).read_keys_of_any_chip().err()
}

#[test]
fn each_error_says_what_to_check() {
    use Error::{DataStuckHigh, DataStuckLow, NoAck, NoReply};
    let cases = [
        (Fault::NoChip, NoAck, NoReply),
        (Fault::StuckLow(Line::Dio), DataStuckLow, DataStuckLow),
        (Fault::StuckHigh(Line::Dio), DataStuckHigh, DataStuckHigh),
        (Fault::StuckLow(Line::Clk), NoAck, NoReply),
        (Fault::StuckHigh(Line::Clk), NoAck, NoReply),
    ];
    for (fault, with_acks, with_a_strobe) in cases {
        assert_eq!(first_error(tm1637::Grid6Seg8, fault), Some(with_acks), "{fault:?}");
        assert_eq!(first_error(aip1668::Grid7Seg10, fault), Some(with_a_strobe), "{fault:?}");
    }
    assert_eq!(first_error(aip1668::Grid7Seg10, Fault::StuckHigh(Line::Stb)), Some(NoReply));
    assert_eq!(first_error(aip1623::Grid7Seg11, Fault::StuckLow(Line::Dout)), Some(DataStuckLow));
}

#[test]
fn a_strobe_bus_at_a_stated_speed_sees_dio_stuck_high() {
    let (sim, mut chip) = driver(aip1668::Grid7Seg10);
    sim.inject(Fault::StuckHigh(Line::Dio));
    assert_eq!(chip.read_keys(), Err(Error::NoReply));
    assert_eq!(chip.write(Address::FIRST, &[0xFF]), Err(Error::DataStuckHigh));
    assert_eq!(chip.refresh(&[0; 14]), Err(Error::DataStuckHigh));
}

#[test]
fn a_write_only_pin_that_fails_at_any_step_leaves_the_bus_idle() {
    for after in 0.. {
        let sim = Simulator::new::<tm1637::Chip>();
        let bus = TwoWire::new(sim.clk(), WriteOnly(sim.dio()), sim.delay());
        let mut display = Panel::<tm1637::Grid6Seg8, _>::new(bus);
        display.text("1234").unwrap();
        sim.inject(Fault::PinError { after });
        let outcome = display.flush();
        if outcome.is_ok() {
            assert!(after > 100);
            break;
        }
        assert!(sim.is_idle(), "after {after}");
        display.flush().unwrap();
        assert_restored(&sim, &display, &after);
        assert_only_cut_short(&sim, outcome, &after);
    }
}

#[test]
fn a_slow_panel_that_is_plugged_in_late_is_measured_anew() {
    fn on<M: Mode<Chip: SimChip>>(_: M) {
        let sim = Simulator::new::<M::Chip>();
        let mut display = Panel::<M, _>::new(sim.bus::<M::Chip>());
        display.text("1234").unwrap();
        sim.inject(Fault::NoChip);
        let _ = display.flush();
        sim.clear_faults();
        sim.set_edge_time(Duration::from_micros(120));
        display.refresh().unwrap();
        assert!(sim.shows("1234"));
    }
    on(tm1637::Grid6Seg8);
    on(aip1668::Grid7Seg10);
}

#[test]
fn a_missed_ack_leaves_the_bus_idle_and_a_retry_works() {
    for after in 0..5 {
        let (sim, mut chip) = driver(tm1637::Grid6Seg8);
        sim.inject(Fault::MissedAck { after });
        assert_eq!(chip.write(Address::FIRST, &[1, 2, 3]), Err(Error::NoAck));
        assert!(sim.is_idle());
        chip.write(Address::FIRST, &[1, 2, 3]).unwrap();
        assert_eq!(sim.ram(), [1, 2, 3, 0, 0, 0]);
        sim.assert_no_violations();
    }
}

fn restarts_from_any_step<M: Mode<Chip: SimChip>>(mode: M, key: &str) {
    let mut times_dio_was_held = 0;
    for after in 0..200 {
        let (sim, mut old) = driver(mode);
        sim.press(key);
        sim.wait_for_key_scan();
        sim.inject(Fault::ControllerReset { after });
        let _ = (old.read_keys_of_any_chip(), old.write(Address::FIRST, &[0, 0]));
        sim.clear_faults();
        sim.advance(Duration::from_millis(1));
        times_dio_was_held += usize::from(sim.level(Line::Dout) == false.into());

        let mut display = Driver::new(sim.bus::<M::Chip>(), mode).into_digits::<4>();
        display.text("1234").unwrap();
        assert_eq!(display.flush(), Ok(()), "after {after}");
        assert_restored(&sim, &display, &after);
    }
    assert!(times_dio_was_held > 0);
}

#[test]
fn a_new_driver_frees_a_chip_that_a_reset_left_holding_dio() {
    restarts_from_any_step(tm1637::Grid6Seg8, "SG8/K2");
    restarts_from_any_step(fed1650::Grid4Seg8, "KI1/DIG1");
    restarts_from_any_step(aip1668::Grid7Seg10, "KS1/K1");
}
