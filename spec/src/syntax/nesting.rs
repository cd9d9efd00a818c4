//! Finds deep brackets before the YAML parser does, whose time for each token grows with them.
//!
//! Only the parser knows what is quoted or a comment. So every opening bracket is taken for a real
//! one, and it counts as open for good unless the text up to its closing one is plain to read.

use crate::limits;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    ValueStart,
    AfterQuote,
    InValue,
    Quoted(u8),
    Comment,
}

/// The offset of the first bracket at which too many may be open.
pub fn too_deep(text: &str) -> Option<usize> {
    use Place::{AfterQuote, Comment, InValue, Quoted, ValueStart};

    let (mut open, mut open_for_good) = (0, 0);
    let (mut place, mut previous) = (InValue, b'\n');
    for (offset, &byte) in text.as_bytes().iter().enumerate() {
        let opens = matches!(byte, b'[' | b'{');
        let next = match (place, byte) {
            (Quoted(_) | Comment, _) if opens => None,
            (Quoted(_), b'\\') => None,
            (Quoted(quote), _) if byte == quote => Some(AfterQuote),
            (Comment, b'\n') => Some(InValue),
            (Quoted(_) | Comment, _) => Some(place),
            (_, b']' | b'}') => {
                open -= usize::from(open > 0);
                Some(InValue)
            }
            (_, b',') | (AfterQuote, b':') => Some(ValueStart),
            (_, b' ') if previous == b':' => Some(ValueStart),
            (_, b' ' | b'\n') => Some(place),
            (_, b'#') if previous == b' ' => Some(Comment),
            (ValueStart, b'"' | b'\'') => Some(Quoted(byte)),
            (_, b'"' | b'\'' | b'#' | b'!') => None,
            _ => Some(InValue),
        };
        if next.is_none() {
            open_for_good += std::mem::take(&mut open);
        }
        open += usize::from(opens);
        if open + open_for_good > limits::OPEN_BRACKETS {
            return Some(offset);
        }
        place = if opens { ValueStart } else { next.filter(|_| open > 0).unwrap_or(InValue) };
        previous = byte;
    }
    None
}
