//! JSON Schemas, with which an editor completes and checks a file as it is typed.
//!
//! They know each key and the kind of its value. The rules between values are the reader's.

mod board;
mod chip;
mod forms;

use schemars::{Schema, json_schema};

/// The schema of a chip file.
pub fn chip() -> Schema {
    document("ledkey chip file", chip::file())
}

/// The schema of a board file.
pub fn board() -> Schema {
    document("ledkey board file", board::file())
}

fn document(title: &str, body: Schema) -> Schema {
    // Draft 7 is the one that every editor knows.
    forms::with(
        json_schema!({ "$schema": "http://json-schema.org/draft-07/schema#", "title": title }),
        body,
    )
}
