//! Measures flash, RAM, bus time and instructions, and keeps the figures in the docs.

mod build_time;
mod flash;
mod host;
mod instructions;
mod table;

use std::fs;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde_json::Value;

use crate::cross;
use crate::generated::{Generated, current_section};
use crate::workspace::root;

const PAGE: &str = "docs/performance.md";

/// What to measure.
#[derive(clap::Args)]
pub struct Options {
    /// Fail if a figure is worse than the recorded one, and write nothing.
    #[arg(long)]
    check: bool,
    /// Measure build times instead. They depend on the machine, so nothing checks them.
    #[arg(long, conflicts_with = "check")]
    build_time: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let tables = if options.build_time { vec![build_time::measure()?] } else { exact_tables()? };
    let (mut generated, mut regressions) = (Generated::new(false), Vec::new());
    for table in tables {
        println!("{table}");
        if options.check {
            regressions.extend(table.regressions(&current_section(PAGE, table.section)?));
        } else {
            generated.section(PAGE, table.section, &table.to_string())?;
        }
    }
    ensure!(
        regressions.is_empty(),
        "{}\nif that is intended, or the compiler has changed, run `cargo xtask bench`",
        regressions.join("\n")
    );
    Ok(())
}

fn exact_tables() -> Result<Vec<table::Table>> {
    let measures: Value =
        serde_json::from_str(&fs::read_to_string(programs().join("measures.json"))?)?;
    let jobs = |table: &str| measures[table].as_array().map(Vec::as_slice).unwrap_or_default();
    let mut tables = vec![flash::measure(jobs("flash"))?];
    tables.push(instructions::measure(jobs("instructions"), &cross::build(&programs())?)?);
    tables.extend(host::measure()?);
    Ok(tables)
}

fn programs() -> PathBuf {
    root().join("examples/bench")
}
