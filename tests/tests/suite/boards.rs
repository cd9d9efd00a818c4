//! The shipped boards, against bytes from the drivers that state their wiring.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Point, Size};
use ledkey::boards::*;
use ledkey::chips::tm1640;
use ledkey::{Board, Key};
use ledkey_sim::SimChip;

use crate::rig::{display, driver, hex};

ledkey::board!("boards/matrix.yaml");

/// Every `step`th byte of the RAM after drawing `text`.
fn ram_for<P: Board<Chip: SimChip>>(text: &str, step: usize) -> String {
    let (sim, mut display) = display::<P>();
    display.text(text).unwrap();
    display.flush().unwrap();
    hex(&sim.ram().into_iter().step_by(step).collect::<Vec<_>>())
}

fn keys_for<P: Board<Chip: SimChip>>(reply: &[u8]) -> Vec<&'static str> {
    let (sim, mut display) = display::<P>();
    sim.force_reply(reply);
    display.read_keys_of_any_board().unwrap().iter().map(Key::name).collect()
}

#[test]
fn digits() {
    assert_eq!(ram_for::<tm1637_six_digit::Board>("123456", 1), "4F 5B 06 7D 6D 66");
    assert_eq!(ram_for::<tm1637_clock::Board>("12:34", 1), "06 DB 4F 66 00 00");
    assert_eq!(ram_for::<tm1650_four_digit::Board>("1.234", 1), "86 5B 4F 66");
    assert_eq!(ram_for::<led_and_key::Board>("320.23", 2), "4F 5B BF 5B 4F 00 00 00");
    assert_eq!(ram_for::<qyf_tm1638::Board>("00000005", 2), "FF FE FF FF FE FF 01 00");
    assert_eq!(ram_for::<x96_max::Board>("1234", 2), "60 F0 B0 60 40 10 70");
    assert_eq!(ram_for::<hk1_max::Board>("12:34", 1), "10 66 4F 5B 06");
}

#[test]
fn named_leds() {
    let (sim, mut display) = display::<switchbot_air_purifier::Board>();
    display.set_led(switchbot_air_purifier::Led::Filter, true);
    display.flush().unwrap();
    assert_eq!(hex(&sim.ram()), "00 00 00 00 00 00 00 00 00 00 00 08 00 00");
    assert_eq!(sim.mode(), "6x11");
}

#[test]
fn text_leaves_named_leds_and_clear_does_not() {
    let (_, mut display) = display::<x96_max::Board>();
    display.set_led(x96_max::Led::Usb, true);
    display.text("").unwrap();
    assert_eq!(display.ram()[4], 0x08);
    display.clear();
    assert_eq!(display.ram(), &[0; 14]);
}

#[test]
fn keys() {
    assert_eq!(keys_for::<led_and_key::Board>(&[0x01, 0, 0, 0]), ["S1"]);
    assert_eq!(keys_for::<led_and_key::Board>(&[0x10, 0, 0, 0]), ["S5"]);
    assert_eq!(keys_for::<led_and_key::Board>(&[0, 0x01, 0, 0]), ["S2"]);
    assert_eq!(keys_for::<led_and_key::Board>(&[0x04, 0, 0, 0]), [""; 0]);
    assert_eq!(keys_for::<qyf_tm1638::Board>(&[0x04, 0, 0, 0x20]), ["S1", "S16"]);
    assert_eq!(keys_for::<switchbot_air_purifier::Board>(&[0, 0x08, 0, 0, 0]), ["timer"]);
}

#[test]
fn a_matrix_is_a_draw_target() {
    let (sim, mut display) = display::<matrix::Board>();
    assert_eq!(display.size(), Size::new(16, 8));
    let points = [(0, 0), (15, 7), (2, 1), (-1, 0), (16, 0), (0, 8), (i32::MAX, i32::MIN)];
    display.draw_iter(points.map(|(x, y)| Pixel(Point::new(x, y), BinaryColor::On))).unwrap();
    display.flush().unwrap();
    assert_eq!(hex(&sim.ram()), "80 00 40 00 00 00 00 00 00 00 00 00 00 00 00 01");
}

#[test]
fn a_plain_matrix_needs_no_board_file() {
    let (sim, mut chip) = driver(tm1640::Grid16Seg8);
    chip.write_byte(ledkey::Address::FIRST, 0xFF).unwrap();
    let mut display = chip.into_matrix();
    display.set_pixel(1, 2, true);
    display.set_segments(tm1640::Grid16Seg8::GRID3, tm1640::Grid16Seg8::SEG8, true);
    display.flush().unwrap();
    assert_eq!(hex(&sim.ram()[..4]), "00 04 80 00");
}
