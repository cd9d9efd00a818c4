//! `cargo xtask firmware`: builds the examples, runs one in QEMU and searches for panic code.

mod cases;
mod qemu;
mod symbols;

use anyhow::Result;

use crate::cross;
use crate::workspace::{self, host_cargo, root};

pub fn run() -> Result<()> {
    let examples = root().join("examples");
    let qemu = qemu::command()?;
    symbols::check()?;

    let programs = cross::build(&examples.join("microbit"))?;
    qemu::check(qemu, &programs.join("microbit"))?;
    println!("ok: microbit builds, and in QEMU it shows the expected digits");

    cross::build(&examples.join("rp2040-embassy"))?;
    println!("ok: rp2040-embassy builds");

    workspace::run(host_cargo("build", &examples.join("raspberry-pi")).arg("--locked"))?;
    println!("ok: raspberry-pi builds");
    Ok(())
}
