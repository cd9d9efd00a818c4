//! Properties of drawing, on every board.

use ledkey::chips::tm1640::Grid16Seg8;
use ledkey::{Board, Digits, Display, Error, Plain, Scroll};
use proptest::prelude::*;

use crate::rig::seeded;

#[derive(Clone, Debug)]
struct Drawing {
    text: String,
    integer: i32,
    float: f32,
    decimals: u8,
    range: (usize, usize),
    options: [bool; 4],
}

fn drawings() -> impl Strategy<Value = Drawing> {
    let text = prop_oneof!["[0-9.:°é ]{0,12}", ".{0,40}"];
    let integer = prop_oneof![-1000..1000, any::<i32>()];
    let float = prop_oneof![-100.0..100.0_f32, any::<u32>().prop_map(f32::from_bits)];
    let decimals = prop_oneof![0..4_u8, any::<u8>()];
    let bound = || prop_oneof![0..10_usize, Just(usize::MAX)];
    (text, integer, float, decimals, (bound(), bound()), any::<[bool; 4]>()).prop_map(
        |(text, integer, float, decimals, range, options)| Drawing {
            text,
            integer,
            float,
            decimals,
            range,
            options,
        },
    )
}

impl Drawing {
    fn digits<'a, P: Board>(&self, display: &'a mut Display<P, ()>) -> Digits<'a, P> {
        let options =
            [Digits::left_aligned, Digits::right_aligned, Digits::zero_padded, Digits::upside_down];
        let chosen = options.into_iter().zip(self.options).filter(|&(_, on)| on);
        chosen
            .fold(display.digits(self.range.0..=self.range.1), |digits, (option, _)| option(digits))
    }

    /// Nothing panics, old contents never show through, and the two text paths agree.
    fn on<P: Board>(&self) {
        let [hours, minutes, seconds, _] = self.integer.to_le_bytes().map(|part| part % 64);
        let draw = |kind, display: &mut Display<P, ()>| {
            let digits = self.digits(display);
            let outcome = match kind {
                0 => digits.text(&self.text),
                1 => write!(digits, "{}", self.text),
                2 => digits.fixed(self.integer, self.decimals),
                3 => digits.hex(self.integer),
                4 => digits.float(self.float, self.decimals),
                5 => digits.time(hours, minutes),
                6 => digits.time_with_seconds(hours, minutes, seconds),
                _ => Scroll::new(&self.text).step(digits).map(drop),
            };
            (outcome, *display.ram())
        };
        let mut used = Display::new(());
        for kind in 0..8 {
            assert_eq!(draw(kind, &mut used), draw(kind, &mut Display::new(())), "kind {kind}");
        }
        assert_eq!(draw(0, &mut used), draw(1, &mut used));
    }
}

type Wide = Display<Plain<Grid16Seg8, 16>, ()>;

fn drawn(
    draw: impl FnOnce(Digits<'_, Plain<Grid16Seg8, 16>>) -> Result<(), Error>,
) -> Option<[u8; 16]> {
    let mut display = Wide::new(());
    draw(display.digits(..).right_aligned()).ok().map(|()| *display.ram())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn anything_can_be_drawn_on_any_board(drawing in drawings()) {
        macro_rules! on_board {
            ($module:ident, $name:literal) => { drawing.on::<ledkey::boards::$module::Board>() };
        }
        ledkey::__private::each_board!(on_board);
        drawing.on::<crate::text_and_numbers::starburst::Board>();
    }

    #[test]
    fn integers_read_as_std_prints_them(value in prop_oneof![any::<i32>(), Just(i32::MIN), -99..99]) {
        prop_assert_eq!(drawn(|d| d.number(value)), drawn(|d| d.text(&value.to_string())));
        prop_assert_eq!(drawn(|d| d.zero_padded().number(value)), drawn(|d| d.text(&format!("{value:016}"))));
        let hex = format!("{:X}", value as u32).replace('B', "b").replace('D', "d");
        prop_assert_eq!(drawn(|d| d.hex(value as u32)), drawn(|d| d.text(&hex)));
    }

    #[test]
    fn floats_read_as_exact_arithmetic_rounds_them(
        value in prop_oneof![-1e4..1e4_f32, -1e10..1e10_f32, any::<f32>()],
        decimals in 0..=9_u8,
    ) {
        // 24 bits times 5^9 fit an f64's mantissa, so this product is exact.
        let scale = 10_f64.powi(decimals.into());
        let scaled = (f64::from(value) * scale).round();
        let text = format!("{:.*}", decimals.into(), scaled / scale + 0.0);
        let expected = drawn(|d| d.text(&text)).filter(|_| scaled.abs() <= u32::MAX.into());
        prop_assert_eq!(drawn(|d| d.float(value, decimals)), expected);
    }
}
