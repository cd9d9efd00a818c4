use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use ledkey::{Error, boards::tm1637_clock::Tm1637Clock, bus::TwoWire};

/// `dio` is an open-drain pin.
pub fn show_the_time(
    clk: impl OutputPin,
    dio: impl OutputPin + InputPin,
    delay: impl DelayNs,
) -> Result<(), Error> {
    let mut display = Tm1637Clock::new(TwoWire::new(clk, dio, delay));
    display.text("12:34")?;
    display.flush()
}
