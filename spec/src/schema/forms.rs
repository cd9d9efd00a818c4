//! The schemas of values and maps that both kinds of file use.

use std::collections::BTreeMap;

use schemars::{Schema, json_schema};

use crate::sections::{self, Section};

pub struct Key {
    name: &'static str,
    schema: Schema,
    is_required: bool,
}

pub fn required(name: &'static str, description: &str, schema: Schema) -> Key {
    Key {
        name,
        schema: with(schema, json_schema!({ "description": description })),
        is_required: true,
    }
}

/// A key that `none` leaves out.
pub fn optional(name: &'static str, description: &str, schema: Schema) -> Key {
    omissible(name, description, or_none(schema))
}

/// A key that may be absent, because it is inherited or another stands in, but is never `none`.
pub fn omissible(name: &'static str, description: &str, schema: Schema) -> Key {
    Key { is_required: false, ..required(name, description, schema) }
}

/// A map with the keys of `section` and no others.
pub fn record(section: &Section, keys: impl IntoIterator<Item = Key>) -> Schema {
    let keys: Vec<_> = keys.into_iter().collect();
    let names: Vec<_> = keys.iter().map(|key| key.name).collect();
    assert_eq!(names, section.keys, "the schema and the reader disagree on {}", section.title);
    let required: Vec<_> = keys.iter().filter(|key| key.is_required).map(|key| key.name).collect();
    let properties: BTreeMap<_, _> = keys.into_iter().map(|key| (key.name, key.schema)).collect();
    let record =
        json_schema!({ "type": "object", "properties": properties, "additionalProperties": false });
    if required.is_empty() { record } else { with(record, json_schema!({ "required": required })) }
}

/// The keywords of both.
pub fn with(mut schema: Schema, mut more: Schema) -> Schema {
    schema.ensure_object().append(more.ensure_object());
    schema
}

pub fn any_of<const N: usize>(choices: [Schema; N]) -> Schema {
    json_schema!({ "anyOf": choices.as_slice() })
}

pub fn or_none(schema: Schema) -> Schema {
    any_of([schema, json_schema!({ "const": "none" })])
}

/// One item needs no brackets.
pub fn list(item: Schema) -> Schema {
    any_of([json_schema!({ "type": "array", "items": item }), item])
}

/// A map whose keys are the file's own names.
pub fn map(value: Schema) -> Schema {
    json_schema!({ "type": "object", "additionalProperties": value })
}

pub fn keyword<T>(choices: &[(&str, T)]) -> Schema {
    json_schema!({ "enum": choices.iter().map(|(name, _)| *name).collect::<Vec<_>>() })
}

pub fn word() -> Schema {
    json_schema!({ "type": "string" })
}

pub fn words() -> Schema {
    list(word())
}

/// Text, bytes or a bit pattern, any of which an editor's YAML may take for a number.
pub fn text() -> Schema {
    json_schema!({ "type": ["string", "number"] })
}

/// A number or a range of them. To an editor's YAML, `40H` is a string.
pub fn number() -> Schema {
    json_schema!({ "type": ["integer", "string"] })
}

pub fn boolean() -> Schema {
    json_schema!({ "type": "boolean" })
}

pub fn quantity(example: &str) -> Schema {
    json_schema!({ "type": "string", "examples": [example] })
}

pub fn spread(example: &str) -> Schema {
    let columns =
        [("min", "The minimum."), ("typical", "The typical value."), ("max", "The maximum.")];
    let columns = columns.map(|(name, description)| optional(name, description, quantity(example)));
    any_of([quantity(example), record(&sections::SPREAD, columns)])
}

pub fn format() -> Key {
    required(
        "format",
        "The version of the file format.",
        json_schema!({ "const": crate::load::FORMAT }),
    )
}

pub fn notes() -> Key {
    optional("notes", "A list of advice for users.", list(text()))
}

pub fn reply() -> Key {
    omissible("reply", "The bytes that the chip sends after a key read.", list(text()))
}
