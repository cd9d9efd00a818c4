//! A user's crate, which knows ledkey as `leds`.

#![no_std]

#[cfg(feature = "catalogue")]
pub use leds::chips::tm1637;
#[cfg(not(feature = "catalogue"))]
leds::chip!("tm1637");

leds::chip!("chips/my_clone.yaml");
leds::board!("boards/oven.yaml");
leds::board!("boards/scale.yaml");

/// Most firmware keeps these modules private, and leaves most of their items unused.
mod private {
    leds::chip!("aip650e");
    leds::board!("boards/oven.yaml");
}
