//! Two-wire boards: one with a colon, and plain digits on each kind of chip with key codes.

#![no_std]
#![no_main]

use ledkey::bus::{I2c, TwoWire};
use no_panic::{Opaque, draw, poll, program};

ledkey::board!("tm1637-clock");
ledkey::chip!("tm1637");
ledkey::chip!("fed1650");

program!({
    let bus = || TwoWire::new(Opaque, Opaque, Opaque);
    draw(&mut tm1637_clock::Tm1637Clock::new(bus()));

    let mut bit_banged = tm1637::Tm1637::new(bus(), tm1637::Grid6Seg8).into_digits::<6>();
    draw(&mut bit_banged);
    poll(&mut bit_banged);

    let mut on_i2c =
        fed1650::Fed1650::new(I2c::new(Opaque, Opaque), fed1650::Grid4Seg8).into_digits::<4>();
    draw(&mut on_i2c);
    poll(&mut on_i2c);
});
