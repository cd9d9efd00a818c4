use super::{Chip, Led, Name};

/// Everything that a board file says, with its chip.
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    /// The file's stem in lower case, which names the module and the display type.
    pub id: Name,
    /// The name that it is sold under.
    pub name: String,
    /// One sentence about it.
    pub description: Option<String>,
    /// Where the wiring comes from.
    pub source: Option<String>,
    /// Its chip.
    pub chip: Chip,
    /// Whether that chip is one of ledkey's own files.
    pub chip_is_built_in: bool,
    /// The chip's mode.
    pub mode: usize,
    /// How slow its lines are, if it says.
    pub speed: Option<LineSpeed>,
    /// Whether the controller cannot read the data line.
    pub write_only: bool,
    /// The digits from left to right: up to 32, all with the same number of segments.
    pub digits: Vec<Digit>,
    /// The colons from left to right.
    pub colons: Vec<Colon>,
    /// The named LEDs, sorted by name.
    pub leds: Vec<NamedLed>,
    /// The LED matrix, if there is one.
    pub matrix: Option<Matrix>,
    /// The named keys, sorted by name.
    pub keys: Vec<NamedKey>,
    /// Advice for its users.
    pub notes: Vec<String>,
    /// Examples with literal bytes.
    pub vectors: Vec<BoardVector>,
}

/// How slow a board's lines are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineSpeed {
    /// The slowest rise or fall of any line, in nanoseconds.
    EdgeTime(u32),
    /// The highest clock rate, in hertz.
    ClockRate(u32),
}

/// One digit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digit {
    /// Its segments: `a` to `g`, or `a` to `f`, `g1`, `g2`, `h`, `j`, `k`, `l`, `m`, `n`.
    pub segments: Vec<Led>,
    /// The dot at its lower right.
    pub dot: Option<Led>,
}

/// A colon between two digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Colon {
    /// How many digits are to its left.
    pub after: usize,
    /// Its one or two LEDs. They may be named LEDs as well.
    pub leds: Vec<Led>,
}

/// An LED with a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedLed {
    /// Its name.
    pub name: Name,
    /// Where it is wired.
    pub led: Led,
}

/// A rectangle of LEDs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// How many LEDs a row has.
    pub width: usize,
    /// The LEDs row by row, from the top left.
    pub pixels: Vec<Led>,
}

/// A key with a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedKey {
    /// Its name.
    pub name: Name,
    /// The chip's key.
    pub key: usize,
}

/// An example with literal bytes, which the conformance check replays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BoardVector {
    /// What a drawing leaves in RAM.
    Drawing {
        /// The text, drawn from the left.
        text: Option<String>,
        /// Whether the text is drawn upside down.
        upside_down: bool,
        /// The named LEDs that are lit, as indexes into the board's.
        leds: Vec<usize>,
        /// The start of the RAM image. The rest is zero.
        ram: Vec<u8>,
    },
    /// A reply to a key read.
    Reply {
        /// The bytes that the chip sends.
        reply: Vec<u8>,
        /// The keys held, as indexes into the board's.
        keys: Vec<usize>,
    },
}
