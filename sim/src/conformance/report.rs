//! Collects what went wrong, in words.

use std::fmt;

use ledkey::keys::KeySet;
use ledkey::{Error, Key};
use ledkey_spec::model::Led;

use crate::Simulator;

/// Everything that a check found wrong. `Debug` prints it as `Display` does, so that `unwrap` and
/// `?` in a test give a readable list.
#[derive(Clone, PartialEq, Eq)]
pub struct Failures {
    subject: String,
    messages: Vec<String>,
}

impl Failures {
    /// One sentence for each failure.
    pub fn messages(&self) -> &[String] {
        &self.messages
    }

    pub(super) fn new(subject: &str) -> Self {
        Self { subject: subject.to_owned(), messages: Vec::new() }
    }

    pub(super) fn into_result(self) -> Result<(), Self> {
        if self.messages.is_empty() { Ok(()) } else { Err(self) }
    }

    /// A failure that comes again, at another speed or in another mode, is listed once.
    pub(super) fn add(&mut self, message: String) {
        if !self.messages.contains(&message) {
            self.messages.push(message);
        }
    }

    pub(super) fn compare(
        &mut self,
        case: &str,
        found: impl fmt::Display,
        wanted: impl fmt::Display,
    ) {
        let (found, wanted) = (found.to_string(), wanted.to_string());
        if found != wanted {
            self.add(format!("{case}: expected {wanted}, but got {found}"));
        }
    }

    pub(super) fn compare_lit(&mut self, case: &str, sim: &Simulator, wanted: &[Led]) {
        let names =
            |leds: &[Led]| list(leds.iter().map(|&led| sim.panel.chip.ram.name_of(led)), "LED");
        self.compare(case, names(&sim.lit()), names(wanted));
    }

    /// `wanted` is `None` where the read should fail for its reply.
    pub(super) fn compare_keys<K: Key>(
        &mut self,
        case: &str,
        found: Result<KeySet<K>, Error>,
        wanted: Option<Vec<String>>,
    ) -> Result<(), Error> {
        let found = match found {
            Ok(keys) => Some(keys.iter().map(|key| key.name().to_owned()).collect()),
            Err(Error::BadReply | Error::NoReply) => None,
            Err(error) => return Err(error),
        };
        let words = |keys: Option<Vec<String>>| {
            keys.map_or("an error".to_owned(), |keys| list(keys, "key"))
        };
        self.compare(case, words(found), words(wanted));
        Ok(())
    }

    /// Records how a run on `sim` ended, and the first breach of each rule.
    pub(super) fn end_run(&mut self, run: &str, sim: &Simulator, outcome: Result<(), Error>) {
        match outcome {
            Err(error) => self.add(format!("{run}: the driver failed: {error}")),
            Ok(()) if !sim.is_idle() => self.add(format!("{run}: the bus was not left idle")),
            Ok(()) => {}
        }
        let mut listed = Vec::new();
        for violation in sim.violations() {
            if !listed.contains(&violation.rule) {
                listed.push(violation.rule);
                self.add(format!("{run}: {violation}"));
            }
        }
    }
}

fn list(names: impl IntoIterator<Item = String>, kind: &str) -> String {
    let mut names: Vec<_> = names.into_iter().collect();
    names.sort();
    if names.is_empty() { format!("no {kind}") } else { names.join(" and ") }
}

impl fmt::Display for Failures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} fails its conformance check:", self.subject)?;
        self.messages.iter().try_for_each(|message| write!(f, "\n  {message}"))
    }
}

impl fmt::Debug for Failures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Failures {}
