//! Bus time and RAM, from a program that runs the driver on the simulator.

use std::process::Command;

use anyhow::{Result, bail};

use super::table::{Table, ratio, verdict};
use crate::workspace::{root, run};

const TIME_LIMIT: f64 = 1.05;

pub fn measure() -> Result<[Table; 3]> {
    let mut cargo = Command::new(env!("CARGO"));
    let output = run(cargo.args(["run", "--quiet", "--example", "costs"]).current_dir(root()))?;
    let table = |section, columns| Table { section, columns, rows: Vec::new() };
    let mut time = table("bus-time", &["Job", "ledkey", "Datasheet's limit", "Ratio", "Target"]);
    let mut peer = table("peer-bus-time", &["Job", "ledkey", "Peer"]);
    let mut ram = table("ram", &["Type", "ledkey", "Target"]);
    let micros = |nanos: u64| format!("{} µs", nanos as f64 / 1e3);
    for line in output.lines() {
        let [kind, job, ours, other] = line.split('\t').collect::<Vec<_>>()[..] else {
            bail!("`{line}` is no row of four cells");
        };
        let (job, ours, other) = (job.to_owned(), ours.parse()?, other.parse()?);
        match kind {
            "time" => time.rows.push(
                [&[job, micros(ours), micros(other)][..], &ratio(ours, other, TIME_LIMIT)].concat(),
            ),
            "peer" => peer.rows.push(vec![job, micros(ours), micros(other)]),
            "ram" => ram.rows.push(vec![job, format!("{ours} B"), verdict(ours, other, " B")]),
            _ => bail!("`{line}` belongs to no table"),
        }
    }
    Ok([time, peer, ram])
}
