//! `ledkey demo`

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use ledkey_cli::simulation::{Outcome, Panel, Request};
use ledkey_sim::Simulator;
use ledkey_spec::count;

use super::{Verdict, complain};

#[derive(clap::Args)]
pub struct Arguments {
    /// A built-in chip, with one digit on each grid of its widest mode
    #[arg(long, value_name = "NAME", conflicts_with = "board")]
    chip: Option<String>,
    /// A built-in board [default: the one with the most digits and LEDs]
    #[arg(long, value_name = "NAME")]
    board: Option<String>,
    /// What to show, from the left [default: a sample, with every named LED lit]
    #[arg(long, allow_hyphen_values = true)]
    text: Option<String>,
    /// Draw the text upside down
    #[arg(long, visible_alias = "upside-down")]
    flip: bool,
    /// Counted from 1, the dimmest [default: the brightest]
    #[arg(long, value_name = "LEVEL")]
    brightness: Option<usize>,
    /// Hold a key, by the board's name for it or the datasheet's; may be repeated
    #[arg(long, value_name = "KEY")]
    press: Vec<String>,
    /// Write the waveform to a file
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<Verdict> {
    let panel = match (&arguments.chip, &arguments.board) {
        (Some(chip), _) => Panel::of_chip(chip)?,
        (_, Some(board)) => Panel::of_board(board)?,
        (None, None) => Panel::best_equipped()?,
    };
    let outcome = panel.run(&Request {
        text: arguments.text.as_deref(),
        upside_down: arguments.flip,
        lights_leds: arguments.text.is_none(),
        brightness: arguments.brightness,
        pressed: &arguments.press,
    })?;
    if let Some(path) = &arguments.vcd {
        let saved = save(&outcome.simulator, path);
        saved.with_context(|| format!("cannot write `{}`", path.display()))?;
    }
    let printed = print(&panel, &outcome, out);
    let violations = outcome.simulator.violations().into_iter();
    let violations = violations.map(|violation| anyhow!("the driver broke a rule {violation}"));
    let problems: Vec<_> = outcome.shortfall.into_iter().chain(violations).collect();
    problems.iter().for_each(complain);
    if problems.is_empty() {
        printed?;
    }
    Ok(Verdict::passed_if(problems.is_empty()))
}

fn save(simulator: &Simulator, path: &Path) -> io::Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    simulator.write_vcd(&mut file)?;
    file.flush()
}

fn print(panel: &Panel, outcome: &Outcome, out: &mut impl Write) -> io::Result<()> {
    let (chip, simulator) = (panel.chip(), &outcome.simulator);
    if let Some(board) = panel.board() {
        write!(out, "{}: ", board.name)?;
    }
    let levels = chip.brightness_count();
    let (mode, level) = (simulator.mode(), simulator.brightness());
    writeln!(out, "simulated {} in mode {mode}, at brightness {level} of {levels}\n", chip.name)?;
    writeln!(out, "{}", simulator.render_text())?;
    match outcome.keys.as_deref() {
        None => {}
        Some([]) => writeln!(out, "keys: none")?,
        Some(keys) => writeln!(out, "keys: {}", keys.join(", "))?,
    }
    let frames = simulator.frames();
    let bytes = frames.iter().map(|frame| frame.written.len() + frame.read.len()).sum();
    writeln!(out, "bus: {} in {}", count(bytes, "byte"), count(frames.len(), "frame"))?;
    out.flush()
}
