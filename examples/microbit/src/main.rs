//! A tea timer on an LED&KEY module and a micro:bit v1.
//!
//! S1 adds ten seconds and repeats while it is held. S2 pauses.

#![no_std]
#![no_main]

use ledkey::boards::led_and_key::{Key, Led, LedAndKey};
use ledkey::bus::ThreeWire;
use ledkey::keys::{KeyEvent, KeyEvents};
use nrf51_hal::gpio::{Level, OpenDrainConfig, p0};
use nrf51_hal::{Timer, pac};
use panic_halt as _;

const TICK_MS: u32 = 20;

#[cortex_m_rt::entry]
fn main() -> ! {
    let nrf = pac::Peripherals::take().unwrap();
    let pins = p0::Parts::new(nrf.GPIO);
    let stb = pins.p0_03.into_push_pull_output(Level::High);
    let clk = pins.p0_02.into_push_pull_output(Level::High);
    let dio =
        pins.p0_01.into_open_drain_input_output(OpenDrainConfig::Standard0Disconnect1, Level::High);
    // SAFETY: the pin is ours. The HAL has no call for an open-drain pin's pull-up.
    unsafe { pac::GPIO::ptr().as_ref_unchecked() }.pin_cnf[1].modify(|_, pin| pin.pull().pullup());

    // This HAL's delay rounds down to whole microseconds. The default speed has room for that.
    let mut panel = LedAndKey::new(ThreeWire::new(clk, dio, stb, Timer::new(nrf.TIMER0)));
    let mut tick = Timer::periodic(nrf.TIMER1);
    tick.start(TICK_MS * 1_000);

    let mut events = KeyEvents::new().with_double_click_ms(0);
    let (mut now_ms, mut left_ms, mut paused) = (0_u32, 180_000_u32, false);
    loop {
        // Errors can wait: a number that is too long shows as dashes, and after a bus error the
        // next flush restores the chip.
        let _ = panel.digits(..4).text("tEA");
        let _ = panel.digits(4..).number(left_ms.div_ceil(1_000));
        panel.set_led(Led::Led2, paused);
        let _ = panel.flush();

        for event in events.update(panel.read_keys().unwrap_or_default(), now_ms) {
            match event {
                KeyEvent::Press(Key::S1) | KeyEvent::Repeat(Key::S1) => left_ms += 10_000,
                KeyEvent::Click(Key::S2) => paused = !paused,
                _ => {}
            }
        }

        while !tick.reset_if_finished() {}
        now_ms = now_ms.wrapping_add(TICK_MS);
        if !paused {
            left_ms = left_ms.saturating_sub(TICK_MS);
        }
    }
}
