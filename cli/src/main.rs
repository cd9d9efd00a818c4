//! Part of ledkey.

fn main() {}
