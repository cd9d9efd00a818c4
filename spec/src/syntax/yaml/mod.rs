//! The only module that knows serde_yaml.
//!
//! serde_yaml gives either a value's kind or its raw text, so a file is read twice: first for its
//! shape, then for the text of each scalar. That text is a slice of the input, which locates it.

mod shape;
mod text;

use std::fmt;
use std::rc::Rc;

use serde::de;

use super::causes::{SyntaxError, refuse_syntax};
use super::{Node, nesting};
use crate::diagnostics::{Checked, Document, Refused};
use crate::limits;

pub fn parse(document: &Rc<Document>) -> Checked<Node> {
    let text = document.text.as_str();
    if let Some(offset) = nesting::too_deep(text) {
        let rule = format!(
            "too many brackets are open: lists and maps nest at most {} deep",
            limits::NESTING
        );
        return Err(document.span(offset..offset + 1).refuse(rule));
    }
    let shape = shape::of(text).map_err(|error| refuse(document, &error))?;
    if matches!(shape, shape::Shape::Empty) {
        return Err(document.refuse("the file is empty", Some("start it with `format: 1`".into())));
    }
    text::fill(&shape, document).map_err(|error| refuse(document, &error))?
}

/// Marks a message as one of our own on its way through serde_yaml, which adds to both its ends.
const OURS: char = '\u{1}';

fn broken_rule<E: de::Error>(rule: impl fmt::Display) -> E {
    E::custom(format_args!("{OURS}{rule}{OURS}"))
}

fn refuse(document: &Rc<Document>, error: &serde_yaml::Error) -> Refused {
    let message = error.to_string();
    let offset = error.location().map(|at| offset_of(&document.text, at.line(), at.column()));
    let rule = match message.rsplit(OURS).nth(1) {
        None if message.starts_with("repetition limit") => Some("aliases expand too far"),
        rule => rule,
    };
    match (rule, offset) {
        (Some(rule), Some(offset)) => document.span(offset..offset).refuse(rule),
        (Some(rule), None) => document.refuse(rule, None),
        (None, None) => document.refuse(format!("invalid YAML: {message}"), None),
        (None, Some(offset)) => {
            let (problem, context) = message.split_once(", while ").unwrap_or((&message, ""));
            let problem = problem.split(" at line ").next().unwrap_or(problem).to_owned();
            let context = locate(&document.text, context).or(Some((context.to_owned(), offset)));
            refuse_syntax(document, &SyntaxError { problem, offset, context })
        }
    }
}

/// Splits `parsing a flow mapping at line 3 column 6`.
fn locate(text: &str, context: &str) -> Option<(String, usize)> {
    let (activity, place) = context.split_once(" at line ")?;
    let (line, column) = place.split_once(" column ")?;
    Some((activity.to_owned(), offset_of(text, line.parse().ok()?, column.parse().ok()?)))
}

/// The end of the file counts as the end of its last line.
fn offset_of(text: &str, line: usize, column: usize) -> usize {
    let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
    let found = text[start..].char_indices().nth(column.saturating_sub(1));
    found.map_or(text.trim_end().len(), |(offset, _)| start + offset)
}
