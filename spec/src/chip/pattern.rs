//! A command's `bits`, and the fields that its letters stand for.

use crate::diagnostics::{Checked, Span, all, count};
use crate::limits;
use crate::syntax::{Entry, Node, Word};
use crate::value::{Distinct, Record};

/// Masks are as in [`Command`](crate::model::Command).
pub struct Pattern {
    pub span: Span,
    pub len: usize,
    pub fixed_mask: u32,
    pub fixed_bits: u32,
    pub ignored_mask: u32,
    /// From left to right.
    pub slots: Vec<Slot>,
}

/// The bits of one field.
pub struct Slot {
    pub name: Word,
    pub letter: char,
    pub mask: u32,
}

pub fn read(command: &Record) -> Checked<Pattern> {
    let bits = command.required("bits", |node| Ok((symbols(node)?, &node.span)));
    let entries =
        command.or_default("fields", |node| node.entries("a map from letters to names of fields"));
    let ((symbols, span), entries) = (bits?, entries?);
    let mask_of = |wanted: char| {
        symbols.iter().fold(0, |mask, symbol| mask << 1 | u32::from(*symbol == wanted))
    };

    let mut names = Distinct::new();
    let mut slots = all(entries.iter().map(|entry| {
        let slot = slot(entry, mask_of)?;
        let name = &slot.name;
        names.claim(name.text.to_ascii_lowercase(), name, |_| {
            format!("`{name}` has two letters, but a field has one")
        })?;
        Ok(slot)
    }))?;
    slots.sort_by_key(|slot| slot.mask.leading_zeros());
    let is_known =
        |symbol: char| "01x".contains(symbol) || slots.iter().any(|slot| slot.letter == symbol);
    if let Some(letter) = symbols.iter().find(|symbol| !is_known(**symbol)) {
        let help = format!(
            "name it, as in `fields: {{ {letter}: name }}`, or write `x` for a bit that the chip ignores"
        );
        return Err(span
            .refuse_with(format!("the letter `{letter}` is not in the command's `fields`"), help));
    }
    Ok(Pattern {
        span: span.clone(),
        len: symbols.len() / 8,
        fixed_mask: mask_of('0') | mask_of('1'),
        fixed_bits: mask_of('1'),
        ignored_mask: mask_of('x'),
        slots,
    })
}

fn symbols(node: &Node) -> Checked<Vec<char>> {
    let word = node.word("a bit pattern such as `10xx obbb`")?;
    let text = word.text.to_ascii_lowercase();
    let mut symbols: Vec<_> =
        text.chars().filter(|c| !c.is_ascii_whitespace() && *c != '_').collect();
    // No pattern is two bits longer than its bytes, so this `b` cannot be a field's letter.
    if symbols.len() % 8 == 2 && symbols.starts_with(&['0', 'b']) {
        symbols.drain(..2);
    }
    let help = "write each bit as `0`, `1`, `x` or a field's letter: `10xx obbb`";
    if let Some(symbol) = symbols.iter().find(|c| !matches!(c, '0' | '1' | 'a'..='z')) {
        return Err(node
            .span
            .refuse_with(format!("`{symbol}` cannot stand in a bit pattern"), help));
    }
    node.span.require(
        symbols.len() % 8 == 0 && (1..=limits::COMMAND_BYTES).contains(&(symbols.len() / 8)),
        || format!("a bit pattern has 8, 16, 24 or 32 bits, but this one has {}", symbols.len()),
    )?;
    Ok(symbols)
}

fn slot(Entry { key, node }: &Entry, mask_of: impl Fn(char) -> u32) -> Checked<Slot> {
    let letter = match key.text.to_ascii_lowercase().as_bytes() {
        b"x" => {
            return Err(key
                .span
                .refuse("`x` marks an ignored bit, so a field needs another letter"));
        }
        [letter @ b'a'..=b'z'] => char::from(*letter),
        _ => {
            let help = "the letter goes first: `{ b: brightness }`";
            return Err(key.span.refuse_with(format!("`{key}` is not one letter"), help));
        }
    };
    let name = node.word("a field's name")?.name()?.clone();
    let mask = mask_of(letter);
    key.span.require(mask != 0, || format!("the letter `{key}` is not in the command's `bits`"))?;
    key.span.require(mask.count_ones() <= limits::FIELD_BITS, || {
        let width = count(mask.count_ones() as usize, "bit");
        format!("`{name}` has {width}, but a field has at most {}", limits::FIELD_BITS)
    })?;
    Ok(Slot { name, letter, mask })
}
