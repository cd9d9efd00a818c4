//! The checks of a chip.

use ledkey::__private::ModeVisitor;
use ledkey::bus::{Auto, Bus, Datasheet, Speed};
use ledkey::{Brightness, Driver, Error, Grid, Mode, Segments};
use ledkey_spec::hex;
use ledkey_spec::model::{Call, Chip, ChipVector, Led, WriteKind};

use super::Failures;
use crate::monitor::command::{Match, describe, recognise};
use crate::{SimChip, Simulator, catalogue};

/// Checks each vector of chip `C`, each value of each command's fields, and in every mode each
/// LED, brightness level, key and chord.
///
/// # Errors
///
/// Every failure.
pub fn check_chip<C: SimChip>() -> Result<(), Failures> {
    let chip = catalogue::chip::<C>().chip;
    let mut failures = Failures::new(&chip.name);
    check_commands::<C>(&chip, &mut failures);
    C::visit_modes(&mut failures);
    failures.into_result()
}

fn check_commands<C: SimChip>(chip: &Chip, failures: &mut Failures) {
    let build =
        |call: &Call| C::build(call.command, &call.codes).map(|built| built.as_bytes().to_vec());
    for (number, vector) in (1..).zip(&chip.vectors) {
        if let ChipVector::Command { call, bytes } = vector {
            let built = build(call).map_or("no command".to_owned(), |built| hex(&built));
            failures.compare(
                &format!("vector {number} ({})", describe(chip, call)),
                built,
                hex(bytes),
            );
        }
    }
    for call in (0..chip.commands.len()).flat_map(|command| variations(chip, command)) {
        let understood =
            |bytes: Vec<u8>| matches!(recognise(chip, &bytes), Match::Whole(seen) if seen == call);
        if !build(&call).is_some_and(understood) {
            failures.add(format!("{}: the chip does not read it as built", describe(chip, &call)));
        }
    }
}

/// A command with each value of each field in turn.
fn variations(chip: &Chip, command: usize) -> Vec<Call> {
    let codes: Vec<_> =
        chip.commands[command].fields.iter().map(|field| chip.codes_of(field)).collect();
    let longest = codes.iter().map(Vec::len).max().unwrap_or(1);
    let call = |turn| Call {
        command,
        codes: codes.iter().map(|codes| codes[turn % codes.len()]).collect(),
    };
    (0..longest).map(call).collect()
}

impl<C: SimChip> ModeVisitor<C> for Failures {
    fn visit<M: Mode<Chip = C>>(&mut self, mode: M) {
        check_mode(self, mode, Datasheet, "the datasheet's speed");
        check_mode(self, mode, Auto::default(), "the default speed");
    }
}

fn check_mode<M: Mode<Chip: SimChip>>(
    failures: &mut Failures,
    mode: M,
    speed: impl Speed,
    pace: &str,
) {
    let sim = Simulator::new::<M::Chip>();
    let chip = &*sim.panel.chip;
    let driver = Driver::new(sim.bus_with_speed::<M::Chip, _>(speed), mode);
    let mut run = Run { failures, sim: &sim, chip, mode: catalogue::mode::<M>(chip), driver };
    let outcome = run
        .settings()
        .and_then(|()| run.leds())
        .and_then(|()| run.keys())
        .and_then(|()| run.vectors());
    let name = format!("mode {} at {pace}", chip.modes[run.mode].name());
    failures.end_run(&name, &sim, outcome);
}

struct Run<'a, B, M: Mode> {
    failures: &'a mut Failures,
    sim: &'a Simulator,
    chip: &'a Chip,
    mode: usize,
    driver: Driver<M::Chip, B, M>,
}

impl<B: Bus<M::Chip>, M: Mode> Run<'_, B, M> {
    fn settings(&mut self) -> Result<(), Error> {
        let (sim, mode) = (self.sim, self.chip.modes[self.mode].name());
        let power = || if sim.is_on() && !sim.is_asleep() { "on" } else { "off" };
        self.driver.init()?;
        self.failures.compare("the mode after init", sim.mode(), mode);
        self.failures.compare("the display after init", power(), "on");
        self.failures.compare(
            "the RAM after init",
            hex(&sim.ram()),
            hex(&vec![0; sim.ram().len()]),
        );
        for brightness in Brightness::all() {
            self.driver.set_brightness(brightness)?;
            self.failures.compare("the brightness level", sim.brightness(), brightness.level());
        }
        self.driver.turn_off()?;
        self.failures.compare("the display after turn_off", power(), "off");
        self.driver.turn_on()?;
        self.failures.compare("the display after turn_on", power(), "on");
        Ok(())
    }

    fn leds(&mut self) -> Result<(), Error> {
        let mode = &self.chip.modes[self.mode];
        for &grid in &mode.grids {
            for &segment in &mode.segments {
                self.write_grid(grid, &[segment])?;
                let case = format!("lighting one LED in mode {}", mode.name());
                self.failures.compare_lit(&case, self.sim, &[Led { grid, segment }]);
            }
            self.write_grid(grid, &[])?;
        }
        Ok(())
    }

    fn keys(&mut self) -> Result<(), Error> {
        let Some(keys) = &self.chip.keys else { return Ok(()) };
        let singles = keys.keys.iter().enumerate().map(|(index, key)| (&key.name, vec![index]));
        for (name, held) in
            singles.chain(keys.chords().iter().map(|chord| (&chord.name, chord.keys.clone())))
        {
            self.sim.press(name.as_str());
            self.read_keys(&format!("pressing {name}"), Some(&held))?;
            self.sim.release(name.as_str());
            self.read_keys(&format!("releasing {name}"), Some(&[]))?;
        }
        Ok(())
    }

    fn vectors(&mut self) -> Result<(), Error> {
        for (number, vector) in (1..).zip(&self.chip.vectors) {
            match vector {
                ChipVector::Command { .. } => {}
                ChipVector::Grid { grid, segments, bytes } => {
                    self.sim.take_frames();
                    if self.write_grid(*grid, segments)? {
                        let case = format!(
                            "vector {number} (a write to {})",
                            self.chip.ram.grids[*grid].name
                        );
                        let written = hex(&self.written());
                        self.failures.compare(&case, written, hex(bytes));
                    }
                }
                ChipVector::Reply { reply, keys } => {
                    self.sim.force_reply(reply);
                    self.read_keys(
                        &format!("vector {number} (the reply {})", hex(reply)),
                        keys.as_deref(),
                    )?;
                    // After a refused reply the driver restores the chip. Keep that out of later frames.
                    self.driver.turn_on()?;
                }
            }
        }
        Ok(())
    }

    /// Returns whether the mode has the grid and the segments.
    fn write_grid(&mut self, grid: usize, segments: &[usize]) -> Result<bool, Error> {
        let mode = &self.chip.modes[self.mode];
        let grid = mode.grids.binary_search(&grid).ok().and_then(Grid::new);
        let segments = segments.iter().try_fold(Segments::NONE, |all, segment| {
            Some(all | Segments::new(mode.segments.binary_search(segment).ok()?)?)
        });
        let (Some(grid), Some(segments)) = (grid, segments) else { return Ok(false) };
        self.driver.write_grid(grid, segments).map(|()| true)
    }

    /// The bytes sent since frames were last taken, without the command that prepares a write.
    fn written(&self) -> Vec<u8> {
        let kinds = [&self.chip.ram.burst, &self.chip.ram.fixed];
        let prepares = |bytes: &[u8]| match recognise(self.chip, bytes) {
            Match::Whole(call) => kinds.contains(&&WriteKind::After(call)),
            _ => false,
        };
        let frames = self.sim.take_frames().into_iter().map(|frame| frame.written);
        frames.filter(|bytes| !prepares(bytes)).flatten().collect()
    }

    fn read_keys(&mut self, case: &str, held: Option<&[usize]>) -> Result<(), Error> {
        let keys = self.chip.keys.as_ref().map_or(&[][..], |keys| &keys.keys);
        let wanted = held.map(|held| held.iter().map(|&key| keys[key].name.to_string()).collect());
        self.sim.wait_for_key_scan();
        self.failures.compare_keys(case, self.driver.read_keys_of_any_chip(), wanted)
    }
}
