//! Ratings and packages, which only the docs use.

use crate::diagnostics::{Checked, all};
use crate::model::{Package, Ratings};
use crate::sections;
use crate::syntax::{Node, Value, Word};
use crate::value::Record;

pub fn read(node: &Node) -> Checked<Ratings> {
    let record = Record::read(node, &sections::RATINGS)?;
    let supply = record.optional("supply", |node| node.spread(Node::voltage));
    let temperature = record.optional("temperature", |node| node.spread(Node::temperature));
    let [logic_high, logic_low, segment_current, grid_current] =
        ["logic_high", "logic_low", "segment_current", "grid_current"]
            .map(|key| record.optional(key, Node::text));
    Ok(Ratings {
        supply: supply?,
        temperature: temperature?,
        logic_high: logic_high?,
        logic_low: logic_low?,
        segment_current: segment_current?,
        grid_current: grid_current?,
    })
}

pub fn package(node: &Node) -> Checked<Package> {
    let record = Record::read(node, &sections::PACKAGE)?;
    let names = record.required("names", |node| labels(node, "a package's name"));
    let pins = record.or_default("pins", |node| labels(node, "a pin's name"));
    Ok(Package { names: names?, pins: pins? })
}

fn labels(node: &Node, expected: &str) -> Checked<Vec<String>> {
    all(node.some_words(expected)?.into_iter().map(|Word { text, span }| {
        if text.contains(',') {
            return Err(span
                .refuse_with(format!("`{text}` looks like several names"), "put a list in `[ ]`"));
        }
        Node { span, value: Value::Scalar(text) }.text()
    }))
}
