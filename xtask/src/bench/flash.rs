//! Bytes of flash on a Cortex-M0.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::programs;
use super::table::{Table, verdict};
use crate::cross;
use crate::workspace::run;

pub fn measure(jobs: &[Value]) -> Result<Table> {
    let plain = sizes(jobs, "")?;
    let loaded = sizes(jobs, "peer-ack,everything")?;
    let mut unused = 0;
    let mut rows = Vec::new();
    for job in jobs {
        let size =
            |sizes: &BTreeMap<&str, u64>, column: &str| sizes.get(job[column].as_str()?).copied();
        let ours = size(&plain, "ours").context("a job names no program of ours")?;
        unused = unused.max(size(&loaded, "ours").unwrap_or(ours).saturating_sub(ours));
        let peer = size(&loaded, "peer");
        let share = peer
            .zip(job["share_of_peer"].as_f64())
            .map(|(peer, share)| (peer as f64 * share) as u64);
        let limit = share.into_iter().chain(job["limit"].as_u64()).min();

        let mut row = vec![job["job"].as_str().unwrap_or_default().to_owned()];
        let sizes = [Some(ours), peer, size(&plain, "peer"), size(&plain, "bare")];
        row.extend(sizes.map(|size| size.map(|size| format!("{size} B")).unwrap_or_default()));
        row.push(limit.map(|limit| verdict(ours, limit, " B")).unwrap_or_default());
        rows.push(row);
    }
    let name = "Every unused chip, board and feature";
    rows.push(
        [name, &format!("{unused} B"), "", "", "", &verdict(unused, 0, " B")]
            .map(String::from)
            .to_vec(),
    );
    let columns = &["Job", "ledkey", "Peer", "Peer without ACK check", "Bare loop", "Target"];
    Ok(Table { section: "flash", columns, rows })
}

/// Each program's flash above the baseline's, in a build with `features`.
fn sizes<'a>(jobs: &'a [Value], features: &str) -> Result<BTreeMap<&'a str, u64>> {
    let folder = cross::build_with(&programs(), &[format!("--features={features}")])?;
    let (base_flash, base_ram) = flash_and_ram(&folder.join("baseline"))?;
    let names =
        jobs.iter().flat_map(|job| ["ours", "peer", "bare"].map(|column| job[column].as_str()));
    let size = |name: &'a str| {
        let (flash, ram) = flash_and_ram(&folder.join(name))?;
        ensure!(ram == base_ram, "{name} has {} B of statics", ram - base_ram);
        Ok((name, flash - base_flash))
    };
    names.flatten().map(size).collect()
}

fn flash_and_ram(program: &Path) -> Result<(u64, u64)> {
    let output = run(cross::binutil("size")?.arg(program))?;
    let figures: Vec<u64> =
        output.split_whitespace().filter_map(|word| word.parse().ok()).collect();
    let [text, data, bss] = *figures.first_chunk().context("`size` printed no sizes")?;
    Ok((text + data, data + bss))
}
