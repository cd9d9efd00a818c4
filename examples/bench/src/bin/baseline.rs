//! Sets a pin and delays. Every size is given above this one.

#![no_std]
#![no_main]

use bench::{CLK, run};
use embedded_hal::digital::OutputPin;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut clk = CLK;
    run(|| clk.set_high())
}
