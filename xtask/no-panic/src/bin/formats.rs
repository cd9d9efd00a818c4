//! A control: `write!` on a display must be found.

#![no_std]
#![no_main]

use no_panic::{any, program};

ledkey::board!("led-and-key");

program!(write!(led_and_key::LedAndKey::new(()), "{}", any::<u8>()));
