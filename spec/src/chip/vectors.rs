//! A chip's `vectors`. They are resolved here; the conformance check replays them.

use super::call::Scope;
use super::keys;
use super::lines::Lines;
use crate::diagnostics::{Checked, Refused, all, borrow};
use crate::model::{ChipVector, FieldKind, Keys, Ram, WriteKind};
use crate::sections;
use crate::syntax::Node;
use crate::value::Record;

/// What a vector may name.
pub struct Subject<'a> {
    pub scope: &'a Scope<'a>,
    pub lines: Checked<&'a Lines>,
    pub ram: Checked<&'a Ram>,
    pub keys: Checked<&'a Option<Keys>>,
}

impl Subject<'_> {
    pub fn read(&self, node: &Node) -> Checked<ChipVector> {
        let record = Record::read(node, &sections::CHIP_VECTOR)?;
        record.excludes("send", &["grid", "segments", "reply", "keys"])?;
        record.excludes("grid", &["reply", "keys"])?;
        record.excludes("reply", &["segments", "bytes"])?;
        if let Some(call) = record.get("send")? {
            self.command(&record, call)
        } else if let Some(grid) = record.get("grid")? {
            self.grid(&record, grid)
        } else if let Some(reply) = record.get("reply")? {
            self.reply(&record, reply)
        } else {
            Err(node.span.refuse("a vector needs `send`, `grid` or `reply`"))
        }
    }

    fn command(&self, record: &Record, call: &Node) -> Checked<ChipVector> {
        let call = self.scope.call(call);
        let length = borrow(&call).map(|(_, command)| vec![command.len]);
        let bytes = record.required("bytes", |node| node.bytes_of(length, "the command"));
        Ok(ChipVector::Command { call: call?.0, bytes: bytes? })
    }

    fn grid(&self, record: &Record, grid: &Node) -> Checked<ChipVector> {
        let grid = grid.word("a grid").and_then(|word| self.lines?.grid(&word));
        let segments = record
            .list_or_none("segments", "a segment")
            .and_then(|words| self.lines?.segment_set(&words));
        let bytes = record
            .required("bytes", |node| node.bytes_of(self.write_lengths(), "the write of one grid"));
        let (grid, segments) = (grid?, segments?);
        let is_driven = self.scope.modes?.iter().any(|mode| {
            mode.grids.contains(&grid)
                && segments.iter().all(|segment| mode.segments.contains(segment))
        });
        record.span().require(is_driven, || {
            "no mode has this grid together with all of these segments".into()
        })?;
        Ok(ChipVector::Grid { grid, segments, bytes: bytes? })
    }

    /// How many bytes write one grid, for each kind of write that the chip has.
    fn write_lengths(&self) -> Checked<Vec<usize>> {
        let Ram { burst, fixed, bytes_per_grid, .. } = self.ram?;
        let mut commands = self.scope.commands.valid().map(|(.., command)| command);
        let command = commands.find(|command| command.has(&FieldKind::Address)).ok_or(Refused)?;
        let head = command.len - usize::from(command.has(&FieldKind::Data));
        let kinds = [(burst, head + bytes_per_grid), (fixed, (head + 1) * bytes_per_grid)];
        let present = kinds.into_iter().filter(|(kind, _)| **kind != WriteKind::Absent);
        let mut lengths: Vec<_> = present.map(|(_, length)| length).collect();
        lengths.dedup();
        Ok(lengths)
    }

    fn reply(&self, record: &Record, reply: &Node) -> Checked<ChipVector> {
        let Some(scan) = self.keys? else {
            return Err(reply.span.refuse("a `reply` vector needs a chip with `keys`"));
        };
        let reply = reply.bytes_of(Ok(vec![scan.reply_len()]), "a reply");
        let words = record.list_or_none("keys", "a key, `none` or `error`")?;
        if matches!(words.as_slice(), [word] if word.is("error")) {
            return Ok(ChipVector::Reply { reply: reply?, keys: None });
        }
        let mut held = all(words.iter().map(|word| keys::find(scan, word)))?.concat();
        held.sort_unstable();
        held.dedup();
        Ok(ChipVector::Reply { reply: reply?, keys: Some(held) })
    }
}
