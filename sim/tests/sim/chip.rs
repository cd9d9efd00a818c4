//! What commands and data do to the chip.

use ledkey_sim::Quirk;

use crate::bench::Bench;

fn cleared(chip: &str) -> Bench {
    let bench = Bench::new(chip);
    bench.play(&format!("[ 40 ] [ C0 {} ]", "00 ".repeat(14)));
    bench
}

#[test]
fn power_up_is_dark_in_the_first_mode_with_ram_from_the_seed() {
    let ram = |seed| {
        let sim = Bench::new("aip1668").sim;
        sim.set_seed(seed);
        assert_eq!((sim.is_on(), sim.mode().as_str(), sim.ram().len()), (false, "4x13", 14));
        sim.ram()
    };
    assert_eq!(ram(1), ram(1));
    assert_ne!(ram(1), ram(2));
    assert_ne!(Bench::new("aip1668").sim.ram(), [0; 14]);
}

#[test]
fn a_burst_counts_up_and_a_fixed_write_does_not() {
    let bench = cleared("aip1668");
    bench.play("[ C1 11 22 ] [ 44 ] [ C4 33 44 ]");
    assert_eq!(bench.sim.ram()[..6], [0, 0x11, 0x22, 0, 0x44, 0]);
    bench.sim.assert_no_violations();
}

#[test]
fn data_outside_the_ram_is_ignored_until_a_valid_address() {
    let bench = cleared("aip1668");
    bench.play("[ CD 11 22 33 44 ] [ CE 55 66 77 ] [ C1 88 ]");
    assert_eq!(bench.sim.ram(), [0, 0x88, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x11]);
}

#[test]
fn a_part_byte_is_dropped_and_earlier_bytes_kept() {
    let bench = cleared("aip1668");
    bench.play("[ C0 11 . . . . . . . ]");
    assert_eq!(bench.sim.ram()[..2], [0x11, 0]);

    let bench = Bench::new("fed1650");
    bench.play("[ 68 11 ] [ 68 . . . . . . . ]");
    assert_eq!(bench.sim.ram()[0], 0x11);
    assert_eq!(bench.frames(), ["68 11", "68"]);
}

#[test]
fn data_is_ignored_until_a_write_is_selected() {
    let bench = Bench::new("aip1668");
    let before = bench.sim.ram();
    bench.play("[ C0 11 22 ] [ 40 ] [ 42 r ] [ C0 11 22 ] [ 40 ] [ 46 r ] [ C0 11 22 ]");
    assert_eq!(bench.sim.ram(), before);
    bench.play("[ 40 ] [ C0 11 22 ]");
    assert_eq!(bench.sim.ram()[..2], [0x11, 0x22]);
}

#[test]
fn some_chips_take_data_only_while_on() {
    let bench =
        Bench::changed("fed1650", "ram: { writable: while_on }\ninit: [display_control, ram]");
    bench.play("[ 48 01 ] [ 68 11 ] [ 48 00 ] [ 68 22 ]");
    assert_eq!(bench.sim.ram()[0], 0x11);
}

#[test]
fn only_a_change_of_mode_blanks_the_display() {
    let bench = Bench::new("aip1668");
    bench.play("[ 03 ] [ 8A ] [ 03 ]");
    let sim = &bench.sim;
    assert_eq!((sim.is_on(), sim.brightness(), sim.mode().as_str()), (true, 3, "7x10"));
    bench.play("[ 02 ]");
    assert_eq!((sim.is_on(), sim.mode().as_str()), (false, "6x11"));
}

#[test]
fn an_led_needs_its_bit_its_mode_and_power() {
    let bench = cleared("aip1668");
    bench.play("[ C2 00 08 ] [ CC 01 ]");
    assert!(!bench.sim.is_lit("GRID2/SEG12"));
    bench.play("[ 88 ]");
    assert!(bench.sim.is_lit("seg12/grid2"));
    assert_eq!(bench.sim.lit_leds(), ["GRID2/SEG12"]);
    bench.play("[ 03 ] [ 88 ]");
    assert_eq!(bench.sim.lit_leds(), ["GRID7/SEG1"]);
}

#[test]
fn one_control_command_sets_brightness_mode_and_sleep() {
    let bench = Bench::new("fed1650");
    let sim = &bench.sim;
    bench.play("[ 6C 81 ] [ 48 01 ]");
    assert_eq!((sim.brightness(), sim.is_lit("DIG3/DP")), (8, true));
    bench.play("[ 48 49 ]");
    assert_eq!((sim.brightness(), sim.is_lit("DIG3/DP"), sim.is_lit("DIG3/A")), (4, false, true));
    bench.play("[ 48 05 ]");
    assert_eq!((sim.is_on(), sim.is_asleep(), sim.is_lit("DIG3/A")), (true, true, false));
}

#[test]
fn the_ack_lasts_from_the_eighth_fall_to_the_ninth() {
    let slot = "+900 ? c0 +29 ? +1 ? +900 c1 +900 ? c0 +39 ? +1 ?";
    let ack = |quirk: Option<Quirk>| {
        let bench = Bench::changed("fed1650", "keys: none");
        quirk.into_iter().for_each(|quirk| bench.sim.add_quirk(quirk));
        bench.play("[");
        bench.write_bits(0x4F);
        let levels = bench.play(slot);
        bench.play("+900 d0 +900 c1 +900 dz");
        assert_eq!(bench.sim.frames()[0].missing_ack, None);
        bench.sim.assert_no_violations();
        levels
    };
    assert_eq!(ack(None), [1, 1, 0, 0, 0, 1]);
    assert_eq!(ack(Some(Quirk::EarlyAckRelease)), [1, 1, 0, 1, 1, 1]);
}

#[test]
fn a_frame_for_another_device_gets_no_ack() {
    assert_eq!(Bench::new("fed1650").play("[ 50 ? 00 ? ] [ 68 ? 00 ? ]"), [1, 1, 0, 0]);
}

#[test]
fn the_ninth_clock_of_a_reply_follows_the_file() {
    assert_eq!(Bench::new("fed1650").play("[ 4F r ?"), [0x2E, 1]);
    assert_eq!(Bench::changed("fed1650", "bus: { reply_ack: chip }").play("[ 4F r ?"), [0x2E, 0]);
}

#[test]
#[should_panic(expected = "Part has no LED `GRID1/SEG11`; did you mean")]
fn an_unknown_led_panics() {
    Bench::new("aip1668").sim.is_lit("GRID1/SEG11");
}
