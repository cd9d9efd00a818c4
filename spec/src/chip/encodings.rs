//! A chip must be able to tell its commands apart.

use super::call::Scope;
use super::pattern::Pattern;
use crate::diagnostics::Span;

/// No two commands encode alike, and none is the start of another.
pub fn are_distinct(scope: &Scope) {
    let list = scope.commands.list.iter();
    let mut patterns: Vec<_> =
        list.filter_map(|stated| Some((stated.name, stated.pattern.as_ref().ok()?))).collect();
    patterns.sort_by_key(|(_, pattern)| reading_order(&pattern.span));
    let mut accepted: Vec<(_, &Pattern)> = Vec::new();
    for (name, pattern) in patterns {
        let Some((other_name, other)) = accepted.iter().find(|(_, other)| overlap(pattern, other))
        else {
            accepted.push((name, pattern));
            continue;
        };
        let problem = if pattern.len == other.len { "encode alike" } else { "start alike" };
        let message =
            format!("`{name}` and `{other_name}` can {problem}: some fixed bit must differ");
        pattern.span.refuse_beside(message, &other.span, "the other command");
    }
}

/// Ancestors first, so that a conflict is reported in the file that brought it about.
fn reading_order(span: &Span) -> (usize, usize) {
    (usize::MAX - span.document.position, span.range.start)
}

fn overlap(first: &Pattern, second: &Pattern) -> bool {
    let from_the_left = |pattern: &Pattern, word: u32| word << (32 - 8 * pattern.len);
    let shared = from_the_left(first, first.fixed_mask) & from_the_left(second, second.fixed_mask);
    (from_the_left(first, first.fixed_bits) ^ from_the_left(second, second.fixed_bits)) & shared
        == 0
}
