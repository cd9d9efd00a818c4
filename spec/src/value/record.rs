use crate::diagnostics::{Checked, Refused, Span, listed, nearest, suggest};
use crate::sections::Section;
use crate::syntax::{Entry, Node, Value, Word};

/// A map whose keys are those of a [`Section`].
pub struct Record<'a> {
    pub node: &'a Node,
    section: &'static Section,
    /// The keys that unknown ones probably meant. What they should have said is not known.
    misspelt: Vec<&'static str>,
    /// Whether any key that is absent may have been meant, or may be in an unreadable parent.
    is_partial: bool,
}

impl<'a> Record<'a> {
    /// Refuses the unknown keys, and goes on without them.
    pub fn read(node: &'a Node, section: &'static Section) -> Checked<Self> {
        let mut record = Self { node, section, misspelt: Vec::new(), is_partial: false };
        if !node.is_map() {
            let some = listed(section.keys.iter().take(3), "and");
            return Err(node.mismatch(&format!("a map with keys such as {some}")));
        }
        for entry in node.entries("a map")? {
            if !section.keys.iter().any(|key| entry.key.is(key)) {
                record.refuse_unknown(entry);
            }
        }
        Ok(record)
    }

    /// The same, but silent about the keys that it lacks.
    pub fn partial(self, is_partial: bool) -> Self {
        Self { is_partial: self.is_partial || is_partial, ..self }
    }

    pub fn span(&self) -> &'a Span {
        &self.node.span
    }

    /// Where `key` is stated, or else the map's own place.
    pub fn span_of(&self, key: &str) -> &'a Span {
        self.node.entry(key).map_or(self.span(), |entry| &entry.key.span)
    }

    /// Whether `key` is stated with any value but `none`.
    pub fn has(&self, key: &str) -> bool {
        self.node.entry(key).is_some_and(|entry| !entry.node.is_none())
    }

    /// The value of `key`, even if it is `none`.
    pub fn stated(&self, key: &str) -> Checked<Option<&'a Node>> {
        debug_assert!(self.section.keys.contains(&key), "{key} is not a key of the section");
        let node = self.node.entry(key).map(|entry| &entry.node);
        let may_be_meant = self.misspelt.contains(&key);
        match node {
            None if may_be_meant || self.is_partial => Err(Refused),
            Some(node) if may_be_meant && node.span.is_inherited() => Err(Refused),
            _ => Ok(node),
        }
    }

    pub fn get(&self, key: &str) -> Checked<Option<&'a Node>> {
        Ok(self.stated(key)?.filter(|node| !node.is_none()))
    }

    pub fn need(&self, key: &str) -> Checked<&'a Node> {
        let title = self.section.title;
        match self.stated(key)? {
            Some(node) if node.is_none() => {
                Err(node.span.refuse(format!("{title} needs `{key}`, so it cannot be `none`")))
            }
            Some(node) => Ok(node),
            None => Err(self.span().refuse(format!("missing key `{key}`, which {title} needs"))),
        }
    }

    pub fn required<T>(&self, key: &str, read: impl FnOnce(&'a Node) -> Checked<T>) -> Checked<T> {
        read(self.need(key)?)
    }

    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(&'a Node) -> Checked<T>,
    ) -> Checked<Option<T>> {
        self.get(key)?.map(read).transpose()
    }

    pub fn or_default<T: Default>(
        &self,
        key: &str,
        read: impl FnOnce(&'a Node) -> Checked<T>,
    ) -> Checked<T> {
        self.optional(key, read).map(Option::unwrap_or_default)
    }

    /// A list that must be stated, but may be `none`.
    pub fn list_or_none(&self, key: &str, expected: &str) -> Checked<Vec<Word>> {
        match self.stated(key)? {
            Some(node) if node.is_none() => Ok(Vec::new()),
            _ => self.need(key)?.words(expected),
        }
    }

    /// Refuses any of `others` that is stated together with `key`.
    pub fn excludes(&self, key: &str, others: &[&str]) -> Checked<()> {
        let Some(other) = others.iter().find(|other| self.has(key) && self.has(other)) else {
            return Ok(());
        };
        let message = format!("`{other}` cannot be stated together with `{key}`");
        Err(self.span_of(other).refuse_beside(message, self.span_of(key), "stated here"))
    }

    fn refuse_unknown(&mut self, Entry { key, node }: &Entry) {
        let keys = self.section.keys.iter().copied();
        let message = format!("unknown key `{key}` in {}", self.section.title);
        if key.text.contains(':') {
            self.is_partial = true;
            key.span.refuse_with(message, "put a space after the colon");
        } else if self.misspelt.len() > self.section.keys.len() {
            self.is_partial = true;
            key.span.refuse(message);
        } else if let Some(meant) = nearest(&key.text, keys.clone()) {
            self.misspelt.push(meant);
            key.span.refuse_with(message, format!("did you mean `{meant}`?"));
        } else if matches!(node.value, Value::Empty) {
            key.span.refuse_with(message, "a comma ends a value inside `{ }`: quote text that holds one, and put a list in `[ ]`");
        } else {
            key.span.refuse_suggesting(message, || suggest(&key.text, keys));
        }
    }
}
