//! Text from a file, as Markdown that stays text.

/// One line that renders as `text` reads: it cannot end a table cell, open a code block, or become
/// a link or a tag.
pub fn escape(text: &str) -> String {
    let visible: String = text.chars().filter(|&c| c.is_whitespace() || !is_invisible(c)).collect();
    let line = visible.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut escaped = String::new();
    for (at, character) in line.char_indices() {
        let (before, after) = line.split_at(at);
        let special = match character {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '&' | '~' | '#' | '$' => true,
            '-' | '+' | '=' | ':' if before.is_empty() => true,
            '.' | ')' => !before.is_empty() && before.bytes().all(|byte| byte.is_ascii_digit()),
            '/' => before.ends_with(':') && after.starts_with("//"),
            _ => false,
        };
        if special {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// Control characters, and those that change the direction of text, which rustc refuses.
fn is_invisible(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::escape;

    #[test]
    fn markup_stays_text() {
        assert_eq!(escape("a | b\n\n```\npanic!()\n```"), r"a \| b \`\`\` panic!() \`\`\`");
        assert_eq!(escape("    1. [x](y) <b>"), r"1\. \[x\](y) \<b\>");
        assert_eq!(escape("- see http://a\u{202E}"), r"\- see http:\//a");
        assert_eq!(escape("Drives 7 grids (up to 4.5 V)."), "Drives 7 grids (up to 4.5 V).");
    }
}
