use std::fmt;

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

/// A name from a file. It keeps its spelling, and its Rust forms do not depend on letter case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name(pub String);

impl Name {
    /// The name as the file spells it.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether `other` is this name, in any letter case.
    pub fn is(&self, other: &str) -> bool {
        self.0.eq_ignore_ascii_case(other)
    }

    /// As a module, function or argument: `led_and_key`.
    pub fn snake(&self) -> String {
        self.0.to_lowercase().to_snake_case()
    }

    /// As a type or variant: `Ks3K2`.
    pub fn camel(&self) -> String {
        self.0.to_lowercase().to_upper_camel_case()
    }

    /// As a constant: `SEG12`.
    pub fn shouty(&self) -> String {
        self.0.to_lowercase().to_shouty_snake_case()
    }
}

/// A key that sorts names as people do: `S10` after `S9`, in any letter case.
pub fn natural_order(name: &str) -> impl Ord + use<> {
    let name = name.to_ascii_lowercase().into_bytes();
    let runs = name.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let keyed = runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { 0 }, run.to_vec()));
    keyed.collect::<Vec<_>>()
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
