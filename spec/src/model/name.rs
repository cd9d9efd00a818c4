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

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
