use super::{
    BrightnessLevel, Call, Command, Field, FieldKind, Keys, Mode, Name, Ram, Spread, Timing,
};

/// Everything that a chip file and its ancestors say.
#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    /// The file's stem in lower case, which names the module and the driver type.
    pub id: Name,
    /// The part number as the vendor prints it.
    pub name: String,
    /// Who makes it.
    pub vendor: Option<String>,
    /// One sentence about it.
    pub description: Option<String>,
    /// Where the file's facts come from.
    pub source: String,
    /// Which facts rest on other drivers' behaviour and not on a datasheet.
    pub from_drivers: Option<String>,
    /// The `id` of the chip that this one extends.
    pub extends: Option<Name>,
    /// How bytes travel.
    pub bus: Bus,
    /// The limits on how fast they travel.
    pub timing: Timing,
    /// Every command, sorted by its fixed bits from the first byte on, then by name.
    pub commands: Vec<Command>,
    /// The display RAM.
    pub ram: Ram,
    /// The modes in the file's order. A chip without any has one with all grids and segments.
    pub modes: Vec<Mode>,
    /// The key scan, if there is one.
    pub keys: Option<Keys>,
    /// The order of initialisation. It holds [`InitStep::Ram`] exactly once.
    pub init: Vec<InitStep>,
    /// Electrical limits.
    pub ratings: Ratings,
    /// Packages and pinouts.
    pub packages: Vec<Package>,
    /// Advice from the datasheet.
    pub notes: Vec<String>,
    /// Mistakes in the datasheet.
    pub errata: Vec<String>,
    /// Examples with literal bytes.
    pub vectors: Vec<ChipVector>,
}

impl Chip {
    /// The mode with the most grids, and among those the most segments.
    pub fn widest_mode(&self) -> usize {
        let size = |mode: &Mode| (mode.grids.len(), mode.segments.len());
        let modes = self.modes.iter().enumerate().rev();
        modes.max_by_key(|(_, mode)| size(mode)).map_or(0, |(index, _)| index)
    }

    /// The first field that `wanted` accepts, with the index of its command.
    pub fn find_field(&self, wanted: impl Fn(&FieldKind) -> bool) -> Option<(usize, &Field)> {
        self.commands.iter().enumerate().find_map(|(index, command)| {
            let field = command.fields.iter().find(|field| wanted(&field.kind))?;
            Some((index, field))
        })
    }

    /// The brightness levels from dim to bright. Empty if brightness cannot be set.
    pub fn brightness_levels(&self) -> &[BrightnessLevel] {
        let mut fields = self.commands.iter().flat_map(|command| &command.fields);
        let levels = fields.find_map(|field| match &field.kind {
            FieldKind::Brightness(levels) => Some(levels.as_slice()),
            _ => None,
        });
        levels.unwrap_or_default()
    }

    /// How many levels a user counts. A fixed brightness is one.
    pub fn brightness_count(&self) -> usize {
        self.brightness_levels().len().max(1)
    }

    /// Every code that `field` may hold.
    pub fn codes_of(&self, field: &Field) -> Vec<u8> {
        field.codes(&self.modes, &self.ram.addresses)
    }
}

/// How bytes travel to and from a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bus {
    /// What marks the ends of a frame.
    pub framing: Framing,
    /// Which bit of a byte goes first.
    pub bit_order: BitOrder,
    /// Which data pins the chip has.
    pub data: DataPins,
    /// What follows each byte that the controller writes. Always absent with a strobe.
    pub ninth_clock: NinthClock,
    /// Who pulls the data line low on the ninth clock of a byte that the chip sends.
    pub reply_ack: ReplyAck,
}

/// What marks the ends of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    /// STB is low for the whole frame.
    Strobe,
    /// The data line falls, and later rises, while CLK is high.
    StartStop,
}

/// Which bit of a byte goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BitOrder {
    /// Bit 0 first.
    LsbFirst,
    /// Bit 7 first.
    MsbFirst,
}

/// Which data pins a chip has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataPins {
    /// One open-drain pin, DIO.
    Bidirectional,
    /// DIN, and an open-drain DOUT.
    Separate,
    /// One input.
    WriteOnly,
}

/// What follows each written byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NinthClock {
    /// Nothing: a byte is eight clocks.
    Absent,
    /// A ninth clock that tells nothing.
    Ignored,
    /// A ninth clock in which the chip pulls the data line low.
    Ack,
}

/// Who pulls the data line low on the ninth clock of a byte that the chip sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReplyAck {
    /// Neither side.
    Nobody,
    /// The chip, as after a written byte.
    Chip,
    /// The controller, after every byte but the last.
    Controller,
}

/// When a part of the chip works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    /// Whether the display is on or off.
    Always,
    /// Only while the display is on.
    WhileOn,
}

/// One step of initialisation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InitStep {
    /// Write all of the RAM.
    Ram,
    /// Send this command, which [holds a setting](Command::holds_setting), as the driver has it.
    Settings(usize),
    /// Send a command with constant values.
    Send(Call),
}

/// Electrical limits, for the docs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ratings {
    /// Supply voltage in millivolts.
    pub supply: Option<Spread<u32>>,
    /// Operating temperature in degrees Celsius.
    pub temperature: Option<Spread<i32>>,
    /// The least input voltage that reads high, as the datasheet puts it.
    pub logic_high: Option<String>,
    /// The greatest input voltage that reads low.
    pub logic_low: Option<String>,
    /// The most current through a segment pin.
    pub segment_current: Option<String>,
    /// The most current through a grid pin.
    pub grid_current: Option<String>,
}

/// Packages that share a pinout.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Package {
    /// Their names, such as `SOP24`.
    pub names: Vec<String>,
    /// Pin names from pin 1 on. Empty if the pinout is not known.
    pub pins: Vec<String>,
}

/// An example with literal bytes, which the conformance check replays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ChipVector {
    /// A command and its encoding.
    Command {
        /// The command with its values.
        call: Call,
        /// Its bytes.
        bytes: Vec<u8>,
    },
    /// The write that lights some segments of one grid.
    Grid {
        /// The grid. Some mode has it and all of the segments.
        grid: usize,
        /// The lit segments.
        segments: Vec<usize>,
        /// The address commands and data, without the command that prepares a write.
        bytes: Vec<u8>,
    },
    /// A reply to a key read.
    Reply {
        /// The bytes that the chip sends.
        reply: Vec<u8>,
        /// The keys held, or `None` if no chip can send this reply.
        keys: Option<Vec<usize>>,
    },
}
