//! Numbers and bytes.

use crate::diagnostics::{Checked, all, count};
use crate::syntax::{Node, Word};

/// Why text is no number.
pub enum Flaw {
    Malformed,
    LeadingZero,
    TooLarge,
}

pub fn parse(text: &str) -> Result<u32, Flaw> {
    let text = text.to_ascii_lowercase();
    // The suffix goes first, because `0BH` is eleven.
    let hex = text.strip_suffix('h').or_else(|| text.strip_prefix("0x"));
    let (digits, radix) = match (hex, text.strip_prefix("0b")) {
        (Some(digits), _) => (digits, 16),
        (None, Some(digits)) => (digits, 2),
        (None, None) => (text.as_str(), 10),
    };
    let digits: String = digits.chars().filter(|c| *c != '_').collect();
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        Err(Flaw::Malformed)
    } else if radix == 10 && digits.len() > 1 && digits.starts_with('0') {
        Err(Flaw::LeadingZero)
    } else {
        u32::from_str_radix(&digits, radix).map_err(|_| Flaw::TooLarge)
    }
}

impl Word {
    pub fn number(&self) -> Checked<u32> {
        parse(&self.text).map_err(|flaw| match flaw {
            Flaw::Malformed if self.text.contains(',') => {
                self.span.refuse_with(format!("`{self}` is not a number"), "put a list in `[ ]`")
            }
            Flaw::Malformed => self.span.refuse_with(
                format!("`{self}` is not a number"),
                "write a whole number as `64`, `0x40`, `40H` or `0b0100_0000`",
            ),
            Flaw::LeadingZero => self.span.refuse_with(
                format!("`{self}` is ambiguous: with a leading zero it could be binary, octal, decimal or hex"),
                format!("write `0b{self}` or `0x{self}`, or drop the zero"),
            ),
            Flaw::TooLarge => self.span.refuse(format!("`{self}` is too large")),
        })
    }

    /// A number that fits the `width` bits of `holder`.
    pub fn code(&self, width: u32, holder: &str) -> Checked<u8> {
        let code = u8::try_from(self.number()?).ok().filter(|code| u32::from(*code) >> width == 0);
        code.ok_or_else(|| {
            let message =
                format!("`{self}` does not fit the {} of {holder}", count(width as usize, "bit"));
            let looks_binary = self.text.bytes().all(|digit| matches!(digit, b'0' | b'1'));
            self.span.refuse_suggesting(message, || {
                looks_binary.then(|| format!("binary is written `0b{self}`"))
            })
        })
    }

    pub fn number_in(&self, least: usize, most: usize, what: &str) -> Checked<usize> {
        let number = self.number()? as usize;
        self.span.require((least..=most).contains(&number), || {
            format!("{what} must be from {least} to {most}, not {self}")
        })?;
        Ok(number)
    }

    fn byte(&self, text: &str) -> Checked<u8> {
        let value = match text.as_bytes() {
            [high, low] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                u32::from_str_radix(text, 16).ok()
            }
            digits if digits.iter().all(u8::is_ascii_digit) => None,
            _ => parse(text).ok(),
        };
        value.and_then(|value| u8::try_from(value).ok()).ok_or_else(|| {
            let help = "write pairs of hex digits with spaces between them: `C2 00 08`";
            self.span.refuse_with(format!("`{text}` is not a byte"), help)
        })
    }
}

impl Node {
    pub fn numeral(&self) -> Checked<Word> {
        self.word("a number")
    }

    pub fn number(&self) -> Checked<u32> {
        self.numeral()?.number()
    }

    pub fn bytes(&self) -> Checked<Vec<u8>> {
        let groups = all(self.items().iter().map(|item| {
            let word = item.scalar("bytes such as `C2 00 08`")?;
            let pairs = word.text.split([' ', '\t', '\n', ',']).filter(|pair| !pair.is_empty());
            pairs.map(|pair| word.byte(pair)).collect::<Checked<Vec<_>>>()
        }))?;
        Ok(groups.concat())
    }

    /// Bytes, as many as one of the `lengths` that `what` may have.
    pub fn bytes_of(&self, lengths: Checked<Vec<usize>>, what: &str) -> Checked<Vec<u8>> {
        let (bytes, lengths) = (self.bytes()?, lengths?);
        self.span.require(lengths.contains(&bytes.len()), || {
            let lengths: Vec<_> = lengths.iter().map(|length| count(*length, "byte")).collect();
            format!("{what} has {}, not {}", lengths.join(" or "), bytes.len())
        })?;
        Ok(bytes)
    }
}
