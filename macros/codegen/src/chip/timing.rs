//! A constant for each time that the chip's file states.

use ledkey_spec::model::{Spread, Timing};
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{docs, ident, number};

pub fn module(timing: &Timing) -> TokenStream {
    let longest = |spread: Option<Spread<u32>>| spread.map(|spread| spread.greatest());
    #[rustfmt::skip]
    let stated = [
        ("CLOCK_RATE_HZ", Some(timing.clock_rate), "The highest clock rate."),
        ("READ_CLOCK_RATE_HZ", timing.read_clock_rate, "The highest clock rate of a key read."),
        ("CLOCK_LOW_NS", timing.clock_low, "The least time that CLK is low."),
        ("CLOCK_HIGH_NS", timing.clock_high, "The least time that CLK is high."),
        ("SETUP_NS", timing.setup, "How long data is stable before CLK rises."),
        ("HOLD_NS", timing.hold, "How long data is stable after CLK rises."),
        ("STROBE_SETUP_NS", timing.strobe_setup, "From STB's fall to CLK's first rise."),
        ("CLOCK_TO_STROBE_NS", timing.clock_to_strobe, "From CLK's last rise to STB's rise."),
        ("STROBE_HIGH_NS", timing.strobe_high, "The least time that STB is high."),
        ("START_SETUP_NS", timing.start_setup, "How long both lines are high before a start."),
        ("START_HOLD_NS", timing.start_hold, "From a start to CLK's fall."),
        ("STOP_SETUP_NS", timing.stop_setup, "From CLK's rise to a stop."),
        ("STOP_HOLD_NS", timing.stop_hold, "How long both lines are high after a stop."),
        ("READ_WAIT_NS", timing.read_wait, "From the read command's last CLK rise to the next fall."),
        ("OUTPUT_DELAY_NS", timing.output_delay, "From CLK's fall until the output is valid."),
        ("OUTPUT_RELEASE_NS", timing.output_release, "From CLK's fall until the output ends."),
        ("POWER_ON_NS", longest(timing.power_on), "The longest power-on reset."),
        ("SCAN_PERIOD_NS", longest(timing.scan_period), "The longest scan period."),
        ("KEY_RESPONSE_NS", longest(timing.key_response), "The longest time to report a key."),
    ];
    let constants = stated.into_iter().filter_map(|(name, value, doc)| {
        let (name, value, doc) = (ident(name), number(value?), docs(doc));
        Some(quote!(#doc pub const #name: u32 = #value;))
    });
    quote! {
        /// The times that the datasheet states. The buses keep to them on their own.
        pub mod timing {
            #(#constants)*
        }
    }
}
