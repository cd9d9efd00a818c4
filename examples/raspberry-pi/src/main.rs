//! A clock in UTC on a TM1637 module and a Raspberry Pi.

use std::error::Error;
use std::thread::sleep;
use std::time::{Duration, UNIX_EPOCH};

use ledkey::boards::tm1637_clock::Tm1637Clock;
use ledkey::bus::TwoWire;
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::{CdevPin, Delay};

const CLK: u32 = 23;
const DIO: u32 = 24;

fn main() -> Result<(), Box<dyn Error>> {
    let mut gpio = Chip::new("/dev/gpiochip0")?;
    // An open-drain line can be read while it is released, which is when the chip answers.
    let mut open_drain = |line| {
        let flags = LineRequestFlags::OUTPUT | LineRequestFlags::OPEN_DRAIN;
        CdevPin::new(gpio.get_line(line)?.request(flags, 1, "ledkey")?)
    };
    let mut clock = Tm1637Clock::new(TwoWire::new(open_drain(CLK)?, open_drain(DIO)?, Delay));

    loop {
        let seconds = UNIX_EPOCH.elapsed()?.as_secs();
        let (hours, minutes) = (seconds / 3_600 % 24, seconds / 60 % 60);
        clock.digits(..).zero_padded().time(hours as u8, minutes as u8)?;
        clock.set_colon(seconds % 2 == 0);
        clock.flush()?;
        sleep(Duration::from_millis(100));
    }
}
