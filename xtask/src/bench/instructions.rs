//! Instructions executed on a Cortex-M0, from QEMU's trace.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::table::{Table, ratio};
use crate::workspace::{run, target_dir, tool};

const LIMIT: f64 = 1.15;

pub fn measure(jobs: &[Value], folder: &Path) -> Result<Table> {
    let row = |job: &Value| {
        let text = |key: &str| job[key].as_str().with_context(|| format!("a job has no `{key}`"));
        let (ours, bare) =
            (count(&folder.join(text("ours")?))?, count(&folder.join(text("bare")?))?);
        let figures = [text("job")?.to_owned(), ours.to_string(), bare.to_string()];
        Ok([&figures[..], &ratio(ours, bare, LIMIT)].concat())
    };
    let rows = jobs.iter().map(row).collect::<Result<_>>()?;
    Ok(Table {
        section: "instructions",
        columns: &["Job", "ledkey", "Bare loop", "Ratio", "Target"],
        rows,
    })
}

/// The instructions between the two calls of `mark`, without those inside the delay.
fn count(program: &Path) -> Result<u64> {
    let trace = target_dir("cross").join("trace.log");
    let mut qemu = tool("qemu-system-arm", "qemu-system-arm")?;
    let help = run(tool("qemu-system-arm", "qemu-system-arm")?.arg("-help"))?;
    // QEMU 8.1 renamed the option that traces one instruction at a time.
    let single: &[_] = if help.contains("one-insn-per-tb") {
        &["-accel", "tcg,one-insn-per-tb=on"]
    } else {
        &["-singlestep"]
    };
    qemu.args([
        "-M",
        "microbit",
        "-display",
        "none",
        "-semihosting-config",
        "enable=on,target=native",
    ]);
    run(qemu
        .args(single)
        .args(["-d", "exec,nochain", "-D"])
        .arg(&trace)
        .arg("-kernel")
        .arg(program))?;

    let trace = fs::read_to_string(trace)?;
    let functions: Vec<_> = trace.lines().filter_map(|line| line.rsplit(' ').next()).collect();
    let parts: Vec<_> =
        functions.split(|&name| name == "mark").filter(|part| !part.is_empty()).collect();
    ensure!(parts.len() == 3, "{} did not call `mark` twice", program.display());
    Ok(parts[1].iter().filter(|&&name| name != "spin").count() as u64)
}
