//! How the example `microbit` is wired, and what it must show.

use ledkey_sim::{Line, Simulator};

/// Each line with its GPIO number.
pub const PINS: [(u32, Line); 3] = [(3, Line::Stb), (2, Line::Clk), (1, Line::Dio)];

/// The RAM's even addresses, which hold the digits, as they follow each other.
pub const SCREENS: [[u8; 8]; 3] = [
    [0x78, 0x79, 0x77, 0x00, 0x00, 0x06, 0x7F, 0x3F], // tEA  180
    [0x78, 0x79, 0x77, 0x00, 0x00, 0x06, 0x07, 0x6F], // tEA  179
    [0x78, 0x79, 0x77, 0x00, 0x00, 0x06, 0x07, 0x7F], // tEA  178
];

/// The command that reads keys, and the length of the reply.
pub const KEY_READ: (&[u8], usize) = (&[0x42], 4);

pub fn simulator() -> Simulator {
    Simulator::for_board::<ledkey::boards::led_and_key::Board>()
}
