//! Merges what a chip file inherits into its tree. Every value keeps its place in its own file.

use std::collections::HashSet;

use crate::diagnostics::suggest;
use crate::syntax::{Entry, Node, Value};

const NOT_INHERITED: [&str; 7] =
    ["format", "name", "source", "extends", "vendor", "errata", "vectors"];
const BY_ENTRY: [&str; 7] = ["bus", "timing", "commands", "fields", "ram", "keys", "ratings"];

/// A section, a key, and the inherited keys that stating it drops.
const ALTERNATIVES: [(&str, &str, &[&str]); 5] = [
    ("keys", "bitmap", &["codes", "idle", "pressed_bit"]),
    ("keys", "codes", &["bitmap"]),
    ("ram", "addresses", &["base", "stride"]),
    ("ram", "base", &["addresses"]),
    ("ram", "stride", &["addresses"]),
];

pub fn merge(child: &mut Node, parent: Node) {
    let (Value::Map(own), Value::Map(inherited)) = (&mut child.value, parent.value) else { return };
    for entry in inherited {
        if NOT_INHERITED.iter().any(|key| entry.key.is(key)) {
            continue;
        }
        let section = BY_ENTRY.into_iter().find(|key| entry.key.is(key));
        match (own.iter_mut().find(|own| own.key.is(&entry.key.text)), section) {
            (None, _) => own.push(entry),
            (Some(own), Some(section)) => merge_section(section, &mut own.node, entry.node),
            (Some(_), None) => {}
        }
    }
}

fn merge_section(section: &str, child: &mut Node, parent: Node) {
    let Value::Map(mut inherited) = parent.value else { return };
    for (_, stated, dropped) in ALTERNATIVES.iter().filter(|rule| rule.0 == section) {
        if child.entry(stated).is_some_and(|entry| !entry.node.is_none()) {
            inherited.retain(|entry| !dropped.iter().any(|key| entry.key.is(key)));
        }
    }
    let Value::Map(own) = &mut child.value else { return };
    if matches!(section, "commands" | "fields") {
        removals_are_inherited(own, &inherited);
    }
    let restated = keys_of(own);
    inherited.retain(|entry| !restated.contains(&entry.key.text.to_ascii_lowercase()));
    // The parent's entries go first, so that a conflict is reported at the child's.
    own.splice(..0, inherited);
}

fn keys_of(entries: &[Entry]) -> HashSet<String> {
    entries.iter().map(|entry| entry.key.text.to_ascii_lowercase()).collect()
}

/// These sections have free keys, so nothing else would notice a misspelt `name: none`.
fn removals_are_inherited(own: &[Entry], inherited: &[Entry]) {
    let known = keys_of(inherited);
    for Entry { key, .. } in own.iter().filter(|entry| entry.node.is_none()) {
        if !known.contains(&key.text.to_ascii_lowercase()) {
            key.span.refuse_suggesting(
                format!("no `{key}` is inherited, so `none` removes nothing"),
                || suggest(&key.text, inherited.iter().map(|entry| entry.key.text.as_str())),
            );
        }
    }
}
