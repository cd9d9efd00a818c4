//! What runs on the simulated controller. It is compiled for every board and every mode of every
//! chip, so it holds only what needs their types.

use ledkey::__private::{ModeVisitor, each_board, each_chip};
use ledkey::bus::{Bus, Datasheet};
use ledkey::{Board, Brightness, Display, Error, Grid, Key, Mode, Segments};
use ledkey_sim::{SimChip, Simulator};
use ledkey_spec::model;

use super::standard::DigitOnEachGrid;

pub struct Job<'a> {
    pub simulator: &'a Simulator,
    pub text: &'a str,
    pub upside_down: bool,
    /// LEDs to light, each by the places of its grid and its segment in the mode.
    pub lit: Vec<(usize, usize)>,
    pub brightness: Option<u8>,
}

pub struct Findings {
    pub drawn: Result<(), Error>,
    pub keys: Option<Vec<&'static str>>,
}

/// `None` if `chip` is not built in.
pub fn run_on_chip(chip: &model::Chip, job: &Job<'_>) -> Option<Result<Findings, Error>> {
    let mut search = ModeSearch { wanted: &chip.modes[chip.widest_mode()], job, outcome: None };
    macro_rules! run_if_named {
        ($module:ident, $name:literal) => {
            if chip.id.is($name) {
                <ledkey::chips::$module::Chip as ledkey::Chip>::visit_modes(&mut search);
            }
        };
    }
    each_chip!(run_if_named);
    search.outcome
}

/// `None` if `board` is not built in.
pub fn run_on_board(board: &model::Board, job: &Job<'_>) -> Option<Result<Findings, Error>> {
    macro_rules! run_if_named {
        ($module:ident, $name:literal) => {
            if board.id.is($name) {
                use ledkey::boards::$module::{Board, Chip};
                return Some(run::<Board>(job.simulator.bus::<Chip>(), job));
            }
        };
    }
    each_board!(run_if_named);
    None
}

struct ModeSearch<'a> {
    wanted: &'a model::Mode,
    job: &'a Job<'a>,
    outcome: Option<Result<Findings, Error>>,
}

impl<C: SimChip> ModeVisitor<C> for ModeSearch<'_> {
    fn visit<M: Mode<Chip = C>>(&mut self, _: M) {
        if (M::GRIDS, M::SEGMENTS) == (self.wanted.grids.len(), self.wanted.segments.len()) {
            let bus = self.job.simulator.bus_with_speed::<C, _>(Datasheet);
            self.outcome = Some(run::<DigitOnEachGrid<M>>(bus, self.job));
        }
    }
}

fn run<P: Board>(bus: impl Bus<P::Chip>, job: &Job<'_>) -> Result<Findings, Error> {
    let mut display = Display::<P, _>::new(bus);
    let digits = display.digits(..);
    let drawn = if job.upside_down { digits.upside_down() } else { digits }.text(job.text);
    for &(grid, segment) in &job.lit {
        if let (Some(grid), Some(segment)) = (Grid::new(grid), Segments::new(segment)) {
            display.set_segments(grid, segment, true);
        }
    }
    // Whichever call comes first initialises the chip, with what has been drawn.
    if let Some(brightness) = job.brightness.and_then(Brightness::new) {
        display.set_brightness(brightness)?;
    }
    display.flush()?;
    if P::Key::ALL.is_empty() {
        return Ok(Findings { drawn, keys: None });
    }
    job.simulator.wait_for_key_scan();
    let keys = display.read_keys_of_any_board()?.iter().map(Key::name).collect();
    Ok(Findings { drawn, keys: Some(keys) })
}
