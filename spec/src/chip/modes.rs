//! The `modes` section.

use super::lines::Lines;
use super::ram::SharedPins;
use crate::diagnostics::{Checked, Span, listed};
use crate::model::{Led, Mode};
use crate::syntax::{Node, Word};
use crate::value::{Distinct, Record};
use crate::{limits, sections};

/// `width` is that of the `mode` field, if a command has one.
pub fn read(
    top: &Record,
    lines: Checked<&Lines>,
    shared_pins: Checked<&SharedPins>,
    width: Checked<Option<u32>>,
) -> Checked<Vec<Mode>> {
    let shared_pins = shared_pins.map_or(&[][..], Vec::as_slice);
    let Some(node) = top.get("modes")?.filter(|node| !node.items().is_empty()) else {
        let span =
            top.span_of(if top.node.entry("modes").is_some() { "modes" } else { "commands" });
        span.require(width?.is_none(), || {
            "a command has the field `mode`, so the file needs `modes`".into()
        })?;
        if let Some((_, pin)) = shared_pins.first() {
            let message = "a chip without `modes` drives all its lines, so it has no `shared_pins`";
            return Err(pin.span.refuse(message));
        }
        let Lines { grids, segments } = lines?;
        return Ok(vec![Mode {
            code: None,
            grids: (0..grids.len()).collect(),
            segments: (0..segments.len()).collect(),
        }]);
    };
    if let Ok(None) = width {
        let help = "name a field `mode`, or write `modes: none`";
        return Err(node.span.refuse_with("`modes` needs a command with the field `mode`", help));
    }
    let (mut codes, mut names) = (Distinct::new(), Distinct::new());
    let modes = node.each(|item| {
        let record = Record::read(item, &sections::MODE)?;
        let code = record.required("code", |node| {
            let word = node.numeral()?;
            let code = word.code(width.ok().flatten().unwrap_or(limits::FIELD_BITS), "`mode`")?;
            codes.claim(code, &word, |_| format!("two modes have the code `{word}`")).map(|()| code)
        });
        let grids = record.required("grids", |node| {
            node.some_words("a grid").and_then(|words| lines?.grid_set(&words))
        });
        let segments = record.required("segments", |node| {
            node.some_words("a segment").and_then(|words| lines?.segment_set(&words))
        });
        let mode = Mode { code: code.ok(), grids: grids?, segments: segments? };
        uses_each_pin_once(&mode, &item.span, shared_pins)?;
        let name = Word { text: mode.name(), span: item.span.clone() };
        names.claim(mode.name(), &name, |_| {
            format!("two modes are `{name}`, but a mode is named by its size")
        })?;
        code.and(Ok(mode))
    });
    width.and(modes)
}

fn uses_each_pin_once(mode: &Mode, span: &Span, shared_pins: &[(Led, Word)]) -> Checked<()> {
    match shared_pins.iter().find(|(pin, _)| mode.has(*pin)) {
        Some((_, pin)) => {
            let message =
                format!("this mode uses the shared pin `{pin}` both as a grid and as a segment");
            Err(span.refuse_beside(message, &pin.span, "shared here"))
        }
        None => Ok(()),
    }
}

/// The mode that `node` names.
pub fn find(modes: &[Mode], node: &Node) -> Checked<usize> {
    let word = node.word("a mode such as `7x10`")?;
    let size = word.text.to_ascii_lowercase().replace('×', "x").replace(' ', "");
    modes.iter().position(|mode| mode.name() == size).ok_or_else(|| {
        word.span.refuse_suggesting(format!("unknown mode `{word}`"), || {
            Some(format!(
                "a mode is grids by segments: {}",
                listed(modes.iter().map(Mode::name), "or")
            ))
        })
    })
}
