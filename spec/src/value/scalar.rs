//! Words, prose and keywords.

use crate::diagnostics::{Checked, Refused, all, listed, suggest};
use crate::limits;
use crate::syntax::{Entry, Node, Value, Word, refuse_lookalike};

impl Node {
    /// Refuses a value of the wrong kind.
    pub fn mismatch(&self, expected: &str) -> Refused {
        let found = match &self.value {
            Value::Empty => {
                let help = format!("write {expected}; `none` leaves out what is optional");
                return self.span.refuse_with("the value is empty", help);
            }
            Value::Scalar(text) => match refuse_lookalike(text, &self.span) {
                Err(refused) => return refused,
                Ok(()) if text.trim().is_empty() => "empty text",
                Ok(()) if text.contains(':') => "text: a key's colon needs a space after it",
                Ok(()) => "a single value",
            },
            Value::List(_) => "a list",
            Value::Map(_) => "a map",
        };
        self.span.refuse(format!("expected {expected}, found {found}"))
    }

    pub fn entries(&self, expected: &str) -> Checked<&[Entry]> {
        match &self.value {
            Value::Map(entries) => Ok(entries),
            _ => Err(self.mismatch(expected)),
        }
    }

    /// Reads every item of a list.
    pub fn each<'a, T>(&'a self, read: impl FnMut(&'a Node) -> Checked<T>) -> Checked<Vec<T>> {
        all(self.items().iter().map(read))
    }

    /// A scalar of any length, without the spaces around it.
    pub fn scalar(&self, expected: &str) -> Checked<Word> {
        match &self.value {
            Value::Scalar(text) if !text.trim().is_empty() => {
                refuse_lookalike(text, &self.span)?;
                Ok(Word { text: text.trim().to_owned(), span: self.span.clone() })
            }
            _ => Err(self.mismatch(expected)),
        }
    }

    pub fn word(&self, expected: &str) -> Checked<Word> {
        let word = self.scalar(expected)?;
        word.is_short()?;
        Ok(word)
    }

    /// The name of a built-in chip or a path, in which any character may stand.
    pub fn reference(&self) -> Checked<Word> {
        match self.verbatim()?.trim() {
            "" => Err(self.mismatch("a chip's name or a path")),
            text => Ok(Word { text: text.to_owned(), span: self.span.clone() }),
        }
    }

    /// Text with its spaces as they are.
    pub fn verbatim(&self) -> Checked<&str> {
        let text = match &self.value {
            Value::Scalar(text) => text,
            Value::Map(_) => {
                let help = "quote text that holds `: `, or a comma inside `{ }`";
                return Err(self.span.refuse_with("expected text, found a map", help));
            }
            _ => return Err(self.mismatch("text")),
        };
        // Rust refuses the characters that reorder text, even in comments.
        let is_unprintable = |c: &char| {
            c.is_control() && !c.is_ascii_whitespace()
                || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
        };
        match text.chars().find(is_unprintable).map(u32::from) {
            Some(code) => Err(self
                .span
                .refuse(format!("text cannot hold the control character U+{code:04X}"))),
            None => Ok(text),
        }
    }

    /// Prose, as one line.
    pub fn text(&self) -> Checked<String> {
        let words: Vec<_> = self.verbatim()?.split_whitespace().collect();
        if words.is_empty() { Err(self.mismatch("text")) } else { Ok(words.join(" ")) }
    }

    pub fn texts(&self) -> Checked<Vec<String>> {
        self.each(Node::text)
    }

    pub fn keyword<T: Copy>(&self, choices: &[(&str, T)]) -> Checked<T> {
        let names = choices.iter().map(|(name, _)| *name);
        if let Some((_, value)) = choices.iter().find(|(name, _)| self.is(name)) {
            return Ok(*value);
        }
        let word = self.word(&listed(names.clone(), "or"))?;
        Ok(choices[word.among("value", names)?].1)
    }

    /// What YAML 1.1 takes for a boolean: tools that rewrite a file swap one for another.
    pub fn as_bool(&self) -> Option<bool> {
        let is_any = |words: [&str; 3]| words.iter().any(|word| self.is(word));
        is_any(["true", "yes", "on"])
            .then_some(true)
            .or(is_any(["false", "no", "off"]).then_some(false))
    }

    pub fn bool(&self) -> Checked<bool> {
        self.as_bool().map_or_else(|| self.keyword(&[("true", true), ("false", false)]), Ok)
    }
}

impl Word {
    pub fn is_short(&self) -> Checked<()> {
        self.span.require(self.text.len() <= limits::WORD_CHARS, || {
            format!("a name or a number has at most {} characters", limits::WORD_CHARS)
        })
    }

    /// Its position among `names`, which are each a `noun`.
    pub fn among<'a>(
        &self,
        noun: &str,
        names: impl Iterator<Item = &'a str> + Clone,
    ) -> Checked<usize> {
        names.clone().position(|name| self.is(name)).ok_or_else(|| self.unknown(noun, names))
    }

    pub fn unknown<'a>(&self, noun: &str, names: impl Iterator<Item = &'a str>) -> Refused {
        self.span.refuse_suggesting(format!("unknown {noun} `{self}`"), || {
            if self.text.contains(',') {
                return Some("put a list in `[ ]`".to_owned());
            }
            suggest(&self.text, names)
        })
    }
}
