//! A built-in chip's or board's generated driver, run against the simulator.

mod firmware;
mod keys;
mod standard;
mod text;

use anyhow::{Context, Result, ensure};
use ledkey_sim::Simulator;
use ledkey_spec::model::{Board, Chip, Led};
use ledkey_spec::{Description, Source, board_names, is_path, load_board};

use self::firmware::Job;
use crate::panels;

/// A built-in board, or a built-in chip with a digit on each grid of its widest mode.
pub struct Panel(Description);

/// What the driver is to do.
#[derive(Default)]
pub struct Request<'a> {
    /// The text. Without one the panel shows a sample.
    pub text: Option<&'a str>,
    /// Whether the text is drawn upside down.
    pub upside_down: bool,
    /// Whether a board's named LEDs are lit, and its matrix chequered.
    pub lights_leds: bool,
    /// The brightness level, from 1.
    pub brightness: Option<usize>,
    /// The names of the keys that are held.
    pub pressed: &'a [String],
}

/// What came of it.
pub struct Outcome {
    /// The chip and its wires afterwards.
    pub simulator: Simulator,
    /// The keys that the driver decoded, if the panel has any to read.
    pub keys: Option<Vec<String>>,
    /// Why the text asked for is not shown in full.
    pub shortfall: Option<anyhow::Error>,
}

impl Panel {
    /// The built-in chip called `name`.
    pub fn of_chip(name: &str) -> Result<Self> {
        Ok(Self(Description::Chip(panels::chip(built_in(name)?)?.into())))
    }

    /// The built-in board called `name`.
    pub fn of_board(name: &str) -> Result<Self> {
        Ok(Self(Description::Board(panels::board(built_in(name)?)?.into())))
    }

    /// The first built-in board with the most digits, then named LEDs, then keys.
    pub fn best_equipped() -> Result<Self> {
        let boards = board_names().map(|name| Ok(load_board(Source::BuiltIn(name))?.model));
        let boards = boards.collect::<Result<Vec<_>>>()?.into_iter().rev();
        let best =
            boards.max_by_key(|board| (board.digits.len(), board.leds.len(), board.keys.len()));
        Ok(Self(Description::Board(best.context("there is no built-in board")?.into())))
    }

    /// Its chip.
    pub fn chip(&self) -> &Chip {
        match &self.0 {
            Description::Chip(chip) => chip,
            Description::Board(board) => &board.chip,
        }
    }

    /// Its board, unless it is a bare chip.
    pub fn board(&self) -> Option<&Board> {
        match &self.0 {
            Description::Chip(_) => None,
            Description::Board(board) => Some(board),
        }
    }

    /// Initialises the chip with the text on it, and reads the keys once.
    pub fn run(&self, request: &Request<'_>) -> Result<Outcome> {
        let simulator = match &self.0 {
            Description::Chip(chip) => Simulator::from_chip_model(Chip::clone(chip)),
            Description::Board(board) => Simulator::from_board_model(Board::clone(board)),
        };
        for name in request.pressed {
            keys::check(self, name)?;
            simulator.try_press(name)?;
        }
        let sample = text::sample(self, request.upside_down);
        let job = Job {
            simulator: &simulator,
            text: request.text.unwrap_or(&sample),
            upside_down: request.upside_down,
            lit: self.board().filter(|_| request.lights_leds).map(lamp_test).unwrap_or_default(),
            brightness: request.brightness.map(|level| self.level(level)).transpose()?,
        };
        let findings = match &self.0 {
            Description::Chip(chip) => firmware::run_on_chip(chip, &job),
            Description::Board(board) => firmware::run_on_board(board, &job),
        };
        let findings =
            findings.context("its driver is not built in")?.context("the driver failed")?;
        let keys = findings.keys.map(|held| keys::with_chords(self, held));
        let shortfall = request
            .text
            .and_then(|text| text::shortfall(self, text, request.upside_down, findings.drawn));
        Ok(Outcome { simulator, keys, shortfall })
    }

    fn name(&self) -> &str {
        self.board().map_or(&self.chip().name, |board| &board.name)
    }

    fn level(&self, level: usize) -> Result<u8> {
        let (name, levels) = (&self.chip().name, self.chip().brightness_count());
        let valid = u8::try_from(level).ok().filter(|_| (1..=levels).contains(&level));
        valid.with_context(|| {
            format!("{name} has no brightness {level}: its levels are 1 to {levels}")
        })
    }
}

/// Every named LED and every other pixel, by their places in the board's mode.
fn lamp_test(board: &Board) -> Vec<(usize, usize)> {
    let rows = board.matrix.iter().flat_map(|matrix| matrix.pixels.chunks(matrix.width));
    let pixels = rows.enumerate().flat_map(|(y, row)| row.iter().skip(y % 2).step_by(2));
    let mode = &board.chip.modes[board.mode];
    let places = |led: &Led| {
        mode.grids.binary_search(&led.grid).ok().zip(mode.segments.binary_search(&led.segment).ok())
    };
    board.leds.iter().map(|named| &named.led).chain(pixels).filter_map(places).collect()
}

fn built_in(name: &str) -> Result<Source<'_>> {
    ensure!(
        !is_path(name),
        "`{name}` is a file, and the demo has only the built-in drivers: `ledkey list` names them"
    );
    Ok(Source::BuiltIn(name))
}
