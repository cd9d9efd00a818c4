//! Runs firmware on an emulated nRF51, and replays its pins into the simulator.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::digital::OutputPin;
use ledkey_sim::{Line, Simulator};

use super::cases::{self, KEY_READ, PINS, SCREENS};
use crate::workspace::tool;

const TIME_LIMIT: Duration = Duration::from_secs(60);
const EDGE: &str = "nrf51_gpio_update_output_irq";
const TIMER_WRITE: &str = "nrf51_timer_write";
/// CC\[0\], which the HAL's delay sets to the wait in microseconds.
const COMPARE_REGISTER: &str = "0x540";

pub fn command() -> Result<Command> {
    let mut qemu = tool("qemu-system-arm", "qemu-system-arm")?;
    qemu.args(["-M", "microbit", "-display", "none", "-monitor", "none", "-serial", "none"]);
    // 64 ns an instruction is about the real core's pace, and keeps the host's load out of the run.
    qemu.args(["-icount", "shift=6", "-trace", EDGE, "-trace", TIMER_WRITE]);
    Ok(qemu)
}

pub fn check(mut qemu: Command, program: &Path) -> Result<()> {
    qemu.arg("-kernel").arg(program).stdin(Stdio::null()).stderr(Stdio::piped());
    let mut qemu = qemu.spawn().context("cannot start QEMU")?;
    let log = BufReader::new(qemu.stderr.take().context("QEMU has no log")?);
    let (sender, lines) = mpsc::sync_channel(1_024);
    thread::spawn(move || log.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));

    let sim = cases::simulator();
    let screens = replay(&lines, &sim);
    qemu.kill()?;
    qemu.wait()?;

    let screens = screens?;
    ensure!(screens == SCREENS, "the digits were {screens:02X?}, not {SCREENS:02X?}");
    if let Some(violation) = sim.violations().first() {
        bail!("the firmware broke a rule of the bus: {violation}");
    }
    let reads_keys =
        sim.frames().iter().any(|frame| (&*frame.written, frame.read.len()) == KEY_READ);
    ensure!(reads_keys, "the firmware never read the keys");
    Ok(())
}

/// Gives the first screens that the chip shows.
///
/// Only the firmware's delays move the simulator's clock, so real waits can only be longer.
fn replay(lines: &Receiver<String>, sim: &Simulator) -> Result<Vec<Vec<u8>>> {
    let deadline = Instant::now() + TIME_LIMIT;
    let mut screens = Vec::new();
    while screens.len() < SCREENS.len() {
        let left = deadline.checked_duration_since(Instant::now());
        let line = left.and_then(|left| lines.recv_timeout(left).ok()).with_context(|| {
            format!("QEMU ended or ran for {TIME_LIMIT:?}, and the digits were {screens:02X?}")
        })?;
        match *line.split_whitespace().collect::<Vec<_>>() {
            // A pin that nothing drives has the value -1, and the module pulls it up.
            [.., EDGE, "line", pin, "value", value] => set_pin(sim, pin.parse()?, value != "0")?,
            [
                ..,
                TIMER_WRITE,
                "timer",
                "0",
                "write",
                "addr",
                COMPARE_REGISTER,
                "data",
                wait,
                _,
                _,
            ] => {
                let wait = u64::from_str_radix(wait.trim_start_matches("0x"), 16)?;
                sim.advance(Duration::from_micros(wait));
            }
            _ if line.contains(TIMER_WRITE) => {}
            _ => eprintln!("{line}"),
        }
        if sim.is_idle() && sim.is_on() {
            screens.push(sim.ram().into_iter().step_by(2).collect());
            screens.dedup();
        }
    }
    Ok(screens)
}

fn set_pin(sim: &Simulator, number: u32, high: bool) -> Result<()> {
    match PINS.iter().find(|(pin, _)| *pin == number) {
        Some((_, Line::Stb)) => sim.stb().set_state(high.into())?,
        Some((_, Line::Clk)) => sim.clk().set_state(high.into())?,
        Some(_) => sim.dio().set_state(high.into())?,
        None => {}
    }
    Ok(())
}
