//! `cargo xtask crosscheck`: has sigrok, which knows nothing of our files, read our waveforms.

mod cases;
mod sigrok;

use std::fs::{self, File};

use anyhow::{Context, Result, ensure};
use ledkey_sim::Simulator;

use self::sigrok::Decoder;
use crate::workspace::target_dir;

struct Case {
    name: &'static str,
    /// Runs the generated driver from power-on.
    drive: fn() -> Result<Simulator>,
    /// Every frame that each decoder must find.
    expected: &'static [(Decoder, &'static [&'static str])],
}

pub fn run() -> Result<()> {
    let folder = target_dir("crosscheck");
    fs::create_dir_all(&folder)?;
    for case in cases::CASES {
        let vcd = folder.join(case.name).with_extension("vcd");
        let sim = (case.drive)().with_context(|| format!("cannot drive {}", case.name))?;
        sim.write_vcd(File::create(&vcd)?)?;
        for (decoder, expected) in case.expected {
            let found = decoder.frames(&vcd)?;
            ensure!(
                found == *expected,
                "sigrok read {} as {found:#?}, not {expected:#?}",
                vcd.display()
            );
        }
        println!("ok: {}", case.name);
    }
    Ok(())
}
