//! Names become Rust identifiers, so they must be valid ones and must not collide.

use std::collections::HashMap;

use crate::diagnostics::{Checked, Document};
use crate::model::{Mode, Name};
use crate::syntax::Word;

const KEYWORDS: [&str; 52] = [
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];
/// A module of one of these names would hide what the code around it needs.
const TAKEN_MODULES: [&str; 21] = [
    "bool", "char", "str", "f16", "f32", "f64", "f128", "i8", "i16", "i32", "i64", "i128", "isize",
    "u8", "u16", "u32", "u64", "u128", "usize", "core", "std",
];
const TAKEN_TYPES: [&str; 7] = ["Chip", "Key", "Keys", "Led", "Board", "Address", "Brightness"];

/// The identifiers of one Rust scope.
pub struct Namespace {
    form: fn(&Name) -> String,
    /// What generated code already has there.
    taken: &'static [&'static str],
    claimed: HashMap<String, Word>,
}

impl Namespace {
    pub fn new(form: fn(&Name) -> String, taken: &'static [&'static str]) -> Self {
        Self { form, taken, claimed: HashMap::new() }
    }

    /// Gives `word` its identifier, unless another has it.
    pub fn claim(&mut self, word: &Word) -> Checked<Name> {
        let name = Name(word.text.clone());
        let identifier = (self.form)(&name);
        if let Some(flaw) = flaw(&identifier, self.taken) {
            let message = format!("`{word}` becomes `{identifier}` in Rust, which {flaw}");
            return Err(word.span.refuse_with(message, "choose another name"));
        }
        if let Some(first) = self.claimed.get(&identifier) {
            let message = if first.is(&word.text) {
                format!("`{word}` is stated twice")
            } else {
                format!("`{word}` and `{first}` both become `{identifier}` in Rust")
            };
            return Err(word.span.refuse_beside(message, &first.span, "first here"));
        }
        self.claimed.insert(identifier, word.clone());
        Ok(name)
    }
}

/// The file's stem names a module and a type, which stands beside those of the modes.
pub fn stem_is_usable(id: &Name, modes: &[Mode], document: &Document) -> Checked<()> {
    let modes: Vec<_> = modes.iter().map(Mode::type_name).collect();
    let types: Vec<_> = modes.iter().map(String::as_str).chain(TAKEN_TYPES).collect();
    for (identifier, taken) in [(id.snake(), &TAKEN_MODULES[..]), (id.camel(), &types)] {
        if let Some(flaw) = flaw(&identifier, taken) {
            let message = format!("the file's stem becomes `{identifier}` in Rust, which {flaw}");
            return Err(document.refuse(message, Some("rename the file".into())));
        }
    }
    Ok(())
}

fn flaw(identifier: &str, taken: &[&str]) -> Option<&'static str> {
    if !identifier.is_ascii() || !identifier.starts_with(|c: char| c.is_ascii_alphabetic()) {
        Some("must be ASCII and start with a letter")
    } else if KEYWORDS.contains(&identifier) {
        Some("is a keyword")
    } else if taken.contains(&identifier) {
        Some("the generated code needs for itself")
    } else {
        None
    }
}
