//! Scrolling and blinking.

use ledkey::boards::tm1637_clock::Tm1637Clock;
use ledkey::boards::tm1650_four_digit::Tm1650FourDigit;
use ledkey::{Blink, Error, Scroll};

use crate::rig::hex;

#[test]
fn text_scrolls_through_and_starts_again() {
    let (mut display, mut scroll) = (Tm1650FourDigit::new(()), Scroll::new("1.2"));
    let steps = [
        (true, "00 00 00 86"),
        (true, "00 00 86 5B"),
        (true, "00 86 5B 00"),
        (true, "86 5B 00 00"),
        (true, "5B 00 00 00"),
        (false, "00 00 00 00"),
        (true, "00 00 00 86"),
    ];
    for (more, ram) in steps {
        assert_eq!((scroll.step(display.digits(..)), hex(display.ram()).as_str()), (Ok(more), ram));
    }
    scroll.restart();
    assert_eq!((scroll.step(display.digits(..)), display.ram()[3]), (Ok(true), 0x86));
}

#[test]
fn scrolling_reports_only_what_can_never_be_shown() {
    let mut display = Tm1637Clock::new(());
    let mut outcomes = |text| {
        let mut scroll = Scroll::new(text);
        [(); 5].map(|()| scroll.step(display.digits(..)))
    };
    assert_eq!(outcomes("1:"), [Ok(true), Ok(true), Ok(true), Ok(true), Ok(false)]);
    assert_eq!(outcomes("1.")[3..], [Err(Error::NoDot), Ok(false)]);
    assert_eq!(outcomes("é")[0], Err(Error::NoGlyph));
    assert_eq!(outcomes(""), [Ok(false); 5]);
}

#[test]
fn blinking_keeps_its_rhythm_across_the_clock_wrap() {
    let (mut blink, start) = (Blink::new(300, 200), u32::MAX - 400);
    let at = [0, 299, 300, 499, 500, 5_299, 5_300].map(|time| blink.step(start.wrapping_add(time)));
    assert_eq!(at, [true, true, false, false, true, true, false]);
    blink.restart();
    assert!(blink.step(start.wrapping_add(5_301)));
    assert!(!Blink::new(0, 0).step(7));
}

#[test]
fn a_times_colon_or_dot_can_blink() {
    let (mut clock, mut dotted) = (Tm1637Clock::new(()), Tm1650FourDigit::new(()));
    for (on, second_digit) in [(true, 0xDB), (false, 0x5B)] {
        clock.digits(..).colon(on).time(12, 34).unwrap();
        dotted.digits(..).colon(on).time(12, 34).unwrap();
        assert_eq!([clock.ram()[1], dotted.ram()[1]], [second_digit; 2]);
    }
}
