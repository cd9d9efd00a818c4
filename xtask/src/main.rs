//! Maintenance tasks: `cargo xtask --help`.

mod cross;
mod generated;
mod workspace;

use anyhow::Result;
use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {}

fn main() -> Result<()> {
    match Task::parse() {}
}
