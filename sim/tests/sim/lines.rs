//! Slow lines and initial levels.

use embedded_hal::digital::PinState;
use ledkey_sim::Line;

use crate::bench::{Bench, ns};

fn seen_high_after(bench: &Bench, script: &str) -> bool {
    bench.play(script);
    bench.sim.level(Line::Dio) == PinState::High
}

fn slow_dio() -> Bench {
    let bench = Bench::new("aip1668");
    bench.sim.set_rise_time(Line::Dio, ns(13_000));
    bench
}

#[test]
fn the_controller_sees_a_rise_before_the_chip_does() {
    let bench = slow_dio();
    assert_eq!(bench.play("d0 ? dz +6499 ? +1 ?"), [0, 0, 1]);
    assert!(!seen_high_after(&bench, "+6499"));
    assert!(seen_high_after(&bench, "+1"));
}

#[test]
fn a_driven_line_beats_the_pull_up() {
    let bench = slow_dio();
    assert!(seen_high_after(&bench, "d0 d1"));
    bench.sim.set_driven_rise_time(Line::Dio, ns(100));
    assert!(!seen_high_after(&bench, "d0 dz +6500 d1 +49"));
    assert!(seen_high_after(&bench, "+1"));
}

#[test]
fn a_short_low_starts_the_rise_again() {
    let bench = slow_dio();
    assert_eq!(bench.play("d0 dz +12000 ? d0 ? +1 dz +6499 ?"), [1, 0, 0]);
    assert!(!seen_high_after(&bench, "+6500"));
    assert!(seen_high_after(&bench, "+1"));
}

#[test]
fn a_pulse_shorter_than_the_edge_is_never_seen() {
    let bench = Bench::new("aip1668");
    bench.sim.set_fall_time(Line::Dio, ns(500));
    assert!(seen_high_after(&bench, "d0 +499 d1 +1"));
    assert!(!seen_high_after(&bench, "d0 +500"));
}

#[test]
fn a_fast_controller_on_a_slow_line_sends_zeros() {
    let bench = slow_dio();
    bench.play("[ 88 ]");
    assert_eq!(bench.frames(), ["00"]);
}

#[test]
fn equally_slow_lines_keep_the_order_of_their_edges() {
    let bench = Bench::new("fed1650");
    bench.sim.set_edge_time(ns(120_000));
    bench.play("c0 d0 +200000 c1 dz +200000");
    assert!(bench.sim.is_idle());
    bench.play("[ 48 01 ] +200000");
    assert!(bench.frames().is_empty());
    bench.sim.assert_no_violations();
}

#[test]
fn an_initial_level_is_no_edge() {
    let bench = Bench::new("fed1650");
    bench.sim.set_initial_level(Line::Dio, PinState::Low);
    assert!(!bench.sim.is_idle());
    assert_eq!(bench.play("? dz [ 48 01 ]"), [0]);
    assert!(bench.sim.is_on());
    bench.sim.assert_no_violations();
}
