use std::collections::HashMap;
use std::hash::Hash;

use crate::diagnostics::{Checked, all};
use crate::syntax::Word;

/// Things that may each be used once, and who uses them.
pub struct Distinct<T>(HashMap<T, Word>);

impl<T: Eq + Hash> Distinct<T> {
    pub fn new() -> Self {
        Self(HashMap::new())
    }

    /// Gives `thing` to `user`. If it is taken, `conflict` words the problem from its first user.
    pub fn claim(
        &mut self,
        thing: T,
        user: &Word,
        conflict: impl FnOnce(&Word) -> String,
    ) -> Checked<()> {
        if let Some(first) = self.0.get(&thing) {
            return Err(user.span.refuse_beside(conflict(first), &first.span, "first here"));
        }
        self.0.insert(thing, user.clone());
        Ok(())
    }
}

/// What `find` makes of a list's items: ascending, and each listed once.
pub fn distinct_indexes(
    words: &[Word],
    find: impl Fn(&Word) -> Checked<usize>,
) -> Checked<Vec<usize>> {
    let mut listed = Distinct::new();
    let mut indexes = all(words.iter().map(|word| {
        let index = find(word)?;
        listed.claim(index, word, |_| format!("`{word}` is listed twice"))?;
        Ok(index)
    }))?;
    indexes.sort_unstable();
    Ok(indexes)
}
