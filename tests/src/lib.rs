//! Part of ledkey.

mod adding_a_chip;
