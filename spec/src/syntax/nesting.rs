//! Finds deep brackets before the YAML parser, which takes quadratic time over them.

use crate::limits;

/// The offset of the first bracket that is nested past the limit.
pub fn too_deep(text: &str) -> Option<usize> {
    let mut depth = 0;
    let mut quote = None;
    let mut in_comment = false;
    let mut escaped = false;
    let mut after_space = true;
    let mut starts_value = true;
    let mut in_property = false;
    for (offset, &byte) in text.as_bytes().iter().enumerate() {
        match (quote, byte) {
            _ if in_comment => in_comment = byte != b'\n',
            _ if escaped => escaped = false,
            (Some(b'"'), b'\\') => escaped = true,
            (Some(opening), _) if byte == opening => quote = None,
            (Some(_), _) => {}
            (None, b' ' | b'\t') => in_property = false,
            (None, b'\n') => (starts_value, in_property) = (starts_value || depth == 0, false),
            (None, b'#') if after_space || starts_value => in_comment = true,
            (None, b'"' | b'\'') if starts_value && depth > 0 => quote = Some(byte),
            (None, b'[' | b'{') if starts_value || depth > 0 => {
                depth += 1;
                (starts_value, in_property) = (true, false);
                if depth > limits::NESTING {
                    return Some(offset);
                }
            }
            (None, b']' | b'}') if depth > 0 => depth -= 1,
            (None, b':' | b',') => starts_value = true,
            (None, b'&' | b'!') if starts_value => in_property = true,
            (None, b'-' | b'?') => {}
            (None, _) => starts_value &= in_property,
        }
        after_space = matches!(byte, b' ' | b'\t' | b'\n');
    }
    None
}
