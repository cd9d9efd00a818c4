//! A board's `matrix`.

use super::wiring::Wiring;
use crate::diagnostics::{Checked, all};
use crate::model::Matrix;
use crate::sections;
use crate::syntax::Node;
use crate::value::Record;

const PIXEL: &str = "a pixel";

pub fn read(node: &Node, wiring: &mut Wiring) -> Checked<Matrix> {
    let record = Record::read(node, &sections::MATRIX)?;
    record.excludes("pixels", &["columns", "rows"])?;
    if let Some(rows) = record.get("pixels")? {
        return led_by_led(rows, wiring);
    }
    let [columns, rows] =
        ["columns", "rows"].map(|key| record.required(key, |node| wiring.lines(node)));
    let (columns, rows) = (columns?, rows?);
    let crossings = rows.iter().flat_map(|row| columns.iter().map(move |column| (column.0, row)));
    let pixels =
        crossings.map(|(column, (row, word))| wiring.claim_crossing(column, *row, word, PIXEL));
    Ok(Matrix { width: columns.len(), pixels: pixels.collect::<Checked<_>>()? })
}

fn led_by_led(node: &Node, wiring: &mut Wiring) -> Checked<Matrix> {
    let mut width = None;
    let rows = node.each(|row| {
        let words = row.some_words("a pair such as `GRID1/SEG1`")?;
        let first = *width.get_or_insert(words.len());
        row.span.require(words.len() == first, || {
            format!(
                "all rows are equally long, but this one has {} and the first has {first}",
                words.len()
            )
        })?;
        all(words.iter().map(|word| wiring.claim_pair(word, PIXEL)))
    })?;
    let width = width.ok_or_else(|| node.span.refuse("`pixels` needs at least one row"))?;
    Ok(Matrix { width, pixels: rows.concat() })
}
