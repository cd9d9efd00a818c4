//! Writes recorded edges as a Value Change Dump.

use std::io::{self, BufWriter, Write};

use vcd::{SimulationCommand, TimescaleUnit};

use crate::circuit::Edge;

/// A wire as one chip knows it.
pub(crate) struct Track {
    pub name: &'static str,
    pub wire: u8,
    pub initial: bool,
}

pub(crate) fn write_vcd(
    out: impl Write,
    tracks: &[Track],
    edges: &[Edge],
    end: u64,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    let mut vcd = vcd::Writer::new(&mut out);
    vcd.timescale(1, TimescaleUnit::NS)?;
    vcd.add_module("ledkey")?;
    let codes = tracks.iter().map(|track| vcd.add_wire(1, track.name));
    let codes = codes.collect::<io::Result<Vec<_>>>()?;
    vcd.upscope()?;
    vcd.enddefinitions()?;

    vcd.timestamp(0)?;
    vcd.begin(SimulationCommand::Dumpvars)?;
    for (track, &code) in tracks.iter().zip(&codes) {
        vcd.change_scalar(code, track.initial)?;
    }
    vcd.end()?;

    let mut time = 0;
    for edge in edges {
        if let Some(track) = tracks.iter().position(|track| track.wire == edge.wire) {
            if edge.time > time {
                time = edge.time;
                vcd.timestamp(time)?;
            }
            vcd.change_scalar(codes[track], edge.high)?;
        }
    }
    // Readers that resample the file see the last edge only if some time follows it.
    vcd.timestamp(end.max(time + 1))?;
    out.flush()
}
