//! Ranges, and the lists and tables in which they expand.

use super::number;
use crate::diagnostics::{Checked, Refused, all, count};
use crate::limits;
use crate::syntax::{Entry, Node, Value, Word};

impl Node {
    /// A list with its ranges expanded.
    pub fn words(&self, expected: &str) -> Checked<Vec<Word>> {
        let groups = self.each(|item| item.word(expected)?.expand())?;
        Ok(groups.into_iter().flatten().collect())
    }

    /// The same, with at least one item.
    pub fn some_words(&self, expected: &str) -> Checked<Vec<Word>> {
        let words = self.words(expected)?;
        self.span
            .require(!words.is_empty(), || format!("the list is empty: it needs {expected}"))?;
        Ok(words)
    }

    /// A table's names, each with its number.
    pub fn table(&self) -> Checked<Vec<(Word, Word)>> {
        let entries = self.entries("a map from names to numbers")?;
        self.span.require(!entries.is_empty(), || "a table needs at least one entry".into())?;
        let rows = all(entries.iter().map(|entry| {
            let (names, numbers) = (entry.key.expand(), entry.node.words("a number"));
            let (names, mut numbers) = (names?, numbers?);
            let counts_up =
                matches!(&entry.node.value, Value::Scalar(text) if !text.contains(".."));
            if let (true, [first], [_, _, ..]) = (counts_up, numbers.as_slice(), names.as_slice()) {
                let start = u64::from(first.number()?);
                let numeral = |step| Word {
                    text: numeral_like(&first.text, start + step),
                    span: first.span.shared(),
                };
                numbers = (0..names.len() as u64).map(numeral).collect();
            }
            entry.zip(names, numbers, "number")
        }))?;
        Ok(rows.into_iter().flatten().collect())
    }
}

impl Entry {
    /// Pairs the names of the key with the items of the value, each of which is a `noun`.
    pub fn zip(
        &self,
        names: Vec<Word>,
        items: Vec<Word>,
        noun: &str,
    ) -> Checked<Vec<(Word, Word)>> {
        self.node.span.require(names.len() == items.len(), || {
            format!(
                "`{}` is {}, but it is given {}",
                self.key,
                count(names.len(), "name"),
                count(items.len(), noun)
            )
        })?;
        Ok(names.into_iter().zip(items).collect())
    }
}

impl Word {
    /// The items of a range, or of a pair with a range on one side. Any other word is one item.
    pub fn expand(&self) -> Checked<Vec<Word>> {
        self.is_short()?;
        let mut sides: Vec<_> = self.text.split('/').map(str::trim).collect();
        let Some(ranged) = sides.iter().position(|side| side.contains("..")) else {
            return Ok(vec![self.with_text(sides.join("/"))]);
        };
        if sides[ranged + 1..].iter().any(|side| side.contains("..")) || sides.len() > 2 {
            let message = "a pair has two sides, and only one may be a range";
            return Err(self
                .span
                .refuse_with(message, "write it as `GRID1..GRID4/SEG8`, or as a list"));
        }
        let items = self.range(sides[ranged])?;
        let words = items.iter().map(|item| {
            sides[ranged] = item;
            Word { text: sides.join("/"), span: self.span.shared() }
        });
        Ok(words.collect())
    }

    fn range(&self, text: &str) -> Checked<Vec<String>> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let (first, last) = (first.trim(), last.trim());
        let is_numeric = |end: &str| end.starts_with(|c: char| c.is_ascii_digit());
        if is_numeric(first) || number::parse(first).is_ok() && number::parse(last).is_ok() {
            let (from, to) = (self.with_text(first).number()?, self.with_text(last).number()?);
            return self.steps(from, to, |value| numeral_like(first, value.into()));
        }
        let (prefix, digits) = split_number(first);
        let (last_prefix, last_digits) = split_number(last);
        if let (Ok(from), Ok(to)) = (digits.parse(), last_digits.parse())
            && (last_prefix.is_empty() || last_prefix.eq_ignore_ascii_case(prefix))
        {
            let is_padded = digits.starts_with('0') || last_digits.starts_with('0');
            let width = if is_padded { digits.len().min(last_digits.len()) } else { 0 };
            return self.steps(from, to, |value| format!("{prefix}{value:0width$}"));
        }
        if let (Some((prefix, from)), Some((last_prefix, to))) =
            (split_letter(first), split_letter(last))
            && prefix.eq_ignore_ascii_case(last_prefix)
        {
            let to = if from.is_ascii_lowercase() {
                to.to_ascii_lowercase()
            } else {
                to.to_ascii_uppercase()
            };
            return self.steps(from.into(), to.into(), |letter| {
                format!("{prefix}{}", char::from(letter as u8))
            });
        }
        Err(self.span.refuse_with(
            format!("`{text}` is not a range"),
            "its ends differ only in a last number or letter: `SEG1..SEG10`, `A..G`; a list goes in `[ ]`",
        ))
    }

    fn steps(&self, from: u32, to: u32, item: impl Fn(u32) -> String) -> Checked<Vec<String>> {
        let distance = from.abs_diff(to);
        self.span.require((distance as usize) < limits::RANGE_ITEMS, || {
            format!("a range has at most {} items", limits::RANGE_ITEMS)
        })?;
        let expanded = &self.span.document.expanded;
        if expanded.get() > limits::EXPANDED_ITEMS {
            return Err(Refused);
        }
        expanded.update(|items| items + distance as usize + 1);
        self.span.require(expanded.get() <= limits::EXPANDED_ITEMS, || {
            format!("the ranges of a file expand to at most {} items", limits::EXPANDED_ITEMS)
        })?;
        Ok((0..=distance)
            .map(|step| item(if from < to { from + step } else { from - step }))
            .collect())
    }
}

/// `value` in decimal if `model` is, and otherwise in hex.
fn numeral_like(model: &str, value: u64) -> String {
    if model.bytes().all(|byte| byte.is_ascii_digit()) {
        value.to_string()
    } else {
        format!("0x{value:02X}")
    }
}

/// `SEG12` as `SEG` and `12`.
pub fn split_number(name: &str) -> (&str, &str) {
    name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len())
}

fn split_letter(name: &str) -> Option<(&str, u8)> {
    let letter = name.bytes().last().filter(u8::is_ascii_alphabetic)?;
    Some((&name[..name.len() - 1], letter))
}
