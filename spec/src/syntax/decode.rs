//! Turns a file into text, however an editor saved it.

/// Stands for bytes that are not text. It is harmless in a comment and refused in a value.
pub const UNREADABLE: char = char::REPLACEMENT_CHARACTER;

/// The text with `\n` between its lines, or why there is none.
pub fn decode(bytes: &[u8]) -> Result<String, &'static str> {
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|b| **b == 0).count();
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err("the file is saved as UTF-32");
        }
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        // Most of any file is ASCII, which in UTF-16 has a zero in every other byte.
        _ if !bytes.contains(&0) => String::from_utf8_lossy(bytes).into_owned(),
        _ if zeros(1) > zeros(0) + bytes.len() / 8 => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > zeros(1) + bytes.len() / 8 => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\0', '\u{1A}']);
    if text.contains('\0') {
        return Err("the file is not text: it holds zero bytes");
    }
    let mut clean = String::with_capacity(text.len() + 1);
    for line in text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r')) {
        push_line(&mut clean, line);
    }
    Ok(clean)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd) = bytes.as_chunks();
    let chars = char::decode_utf16(pairs.iter().copied().map(unit));
    // A lone last byte is usually a newline that another tool appended.
    let odd = odd.iter().filter(|byte| !byte.is_ascii_whitespace()).map(|_| UNREADABLE);
    chars.map(|c| c.unwrap_or(UNREADABLE)).chain(odd).collect()
}

fn push_line(text: &mut String, line: &str) {
    // YAML refuses a tab even before a comment or on an empty line, where it can mean nothing.
    let content = line.trim_start();
    let line = match content.as_bytes() {
        [] => "",
        [b'#', ..] => {
            text.extend(line[..line.len() - content.len()].chars().map(|_| ' '));
            content
        }
        _ => line,
    };
    if line.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        text.push_str(line);
    } else {
        text.extend(line.chars().map(|c| if upsets_yaml(c) { UNREADABLE } else { c }));
    }
    text.push('\n');
}

/// Legacy bytes can spell these by chance, and they would end a comment or the whole parse.
fn upsets_yaml(c: char) -> bool {
    (c.is_control() && c != '\t')
        || matches!(c, '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
}
