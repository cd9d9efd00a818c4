//! Hand-written loops for one chip each, within its datasheet's timing.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

use crate::{CLK, DIO, Delay, STB, STROBED_DIO};

fn set(mut pin: impl OutputPin, high: bool, then_wait: u32) {
    let _ = pin.set_state(high.into());
    if then_wait > 0 {
        Delay.delay_ns(then_wait);
    }
}

fn is_high(mut pin: impl InputPin) -> bool {
    pin.is_high().unwrap_or(true)
}

/// One TM1637 frame. Tells whether every byte got its ACK and DIO is free again.
pub fn tm1637(command: u8, data: &[u8]) -> bool {
    set(DIO, false, 1_000);
    let mut acked = tm1637_byte(command);
    for &byte in data {
        acked &= tm1637_byte(byte);
    }
    set(CLK, false, 300);
    set(DIO, false, 700);
    set(CLK, true, 1_000);
    set(DIO, true, 1_000);
    acked & is_high(DIO)
}

fn tm1637_byte(mut byte: u8) -> bool {
    for _ in 0..8 {
        set(CLK, false, 300);
        set(DIO, byte & 1 != 0, 700);
        set(CLK, true, 1_000);
        byte >>= 1;
    }
    set(CLK, false, 300);
    set(DIO, true, 700);
    let acked = !is_high(DIO);
    set(CLK, true, 1_000);
    acked
}

/// One AiP1668 frame. Tells whether DIO is free afterwards.
pub fn aip1668(command: u8, data: &[u8]) -> bool {
    set(STB, false, 100);
    aip1668_byte(command);
    data.iter().for_each(|&byte| aip1668_byte(byte));
    Delay.delay_ns(500);
    set(STB, true, 0);
    set(STROBED_DIO, true, 1_000);
    is_high(STROBED_DIO)
}

fn aip1668_byte(mut byte: u8) {
    for _ in 0..8 {
        set(CLK, false, 0);
        set(STROBED_DIO, byte & 1 != 0, 500);
        set(CLK, true, 500);
        byte >>= 1;
    }
}
