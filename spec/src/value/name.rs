//! Names, and the pairs that lines form.

use crate::diagnostics::Checked;
use crate::syntax::Word;

impl Word {
    /// Refuses a word that is not a name.
    pub fn name(&self) -> Checked<&Self> {
        self.is_short()?;
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | ' ');
        if self.text.starts_with(|c: char| c.is_ascii_alphabetic())
            && self.text.chars().all(is_allowed)
        {
            return Ok(self);
        }
        let help = match self.text.chars().find(|c| !is_allowed(*c)) {
            Some(',') => "put a list in `[ ]`",
            Some(':') => "put a space after the colon",
            Some('~') => "write a range with `..`",
            _ => "a name has ASCII letters, digits, `_`, `-` and spaces, and starts with a letter",
        };
        Err(self.span.refuse_with(format!("`{self}` is not a name"), help))
    }

    /// The name of one line. `GRID1-GRID7` is a name too, but never what was meant.
    pub fn line(&self) -> Checked<&Self> {
        let parts = self.name()?.text.split(['-', ' ']);
        if parts.filter(|part| part.ends_with(|c: char| c.is_ascii_digit())).count() > 1 {
            let help = "write a range with `..`, and a list in `[ ]` with commas";
            return Err(self.span.refuse_with(format!("`{self}` looks like several lines"), help));
        }
        Ok(self)
    }

    /// The two sides of `GRID2/SEG8`.
    pub fn pair(&self) -> Option<(Word, Word)> {
        let (first, second) = self.text.split_once('/')?;
        Some((self.with_text(first.trim()), self.with_text(second.trim())))
    }
}
