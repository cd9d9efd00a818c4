//! The first pass: which values are lists, maps and scalars, and whether they keep the limits.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, Visitor};

use super::broken_rule;
use crate::limits;

pub enum Shape {
    Empty,
    Scalar,
    List(Vec<Shape>),
    /// The shapes of the values. Every key is a scalar.
    Map(Vec<Shape>),
}

pub fn of(text: &str) -> Result<Shape, serde_yaml::Error> {
    let numbers = text.as_bytes().split(|byte| !byte.is_ascii_hexdigit() && *byte != b'.');
    let longest_number = text.contains('*').then(|| numbers.map(<[u8]>::len).max()).flatten();
    let size = Size { number_bytes: longest_number.unwrap_or(0), ..Size::default() };
    let survey = Survey { size: &size, depth: 0, forbidden: None };
    let mut documents = serde_yaml::Deserializer::from_str(text);
    let shape = documents.next().map_or(Ok(Shape::Empty), |first| survey.deserialize(first))?;
    for later in documents {
        let forbidden = Some("a file holds one YAML document, but a second follows `---`");
        if let Shape::Scalar = (Survey { forbidden, ..survey }).deserialize(later)? {
            return Err(broken_rule("a file holds one YAML document, but text follows its end"));
        }
    }
    Ok(shape)
}

#[derive(Default)]
struct Size {
    values: Cell<usize>,
    text_bytes: Cell<usize>,
    /// A number comes without its text, so where aliases may repeat one it counts as the longest.
    number_bytes: usize,
}

#[derive(Clone, Copy)]
struct Survey<'a> {
    size: &'a Size,
    depth: usize,
    /// The rule that a list or map here would break.
    forbidden: Option<&'static str>,
}

impl Survey<'_> {
    fn count<E: de::Error>(self, shape: Shape, text_bytes: usize) -> Result<Shape, E> {
        self.size.values.update(|values| values + 1);
        self.size.text_bytes.update(|bytes| bytes + text_bytes);
        if self.size.values.get() > limits::VALUES {
            let most = limits::VALUES;
            return Err(broken_rule(format!(
                "a file has at most {most} values, with aliases expanded"
            )));
        }
        if self.size.text_bytes.get() > limits::TEXT_BYTES {
            let most = limits::TEXT_BYTES / 1024;
            return Err(broken_rule(format!("aliases expand to at most {most} KiB of text")));
        }
        Ok(shape)
    }

    fn inside<E: de::Error>(self) -> Result<Self, E> {
        match self.forbidden {
            Some(rule) => Err(broken_rule(rule)),
            None if self.depth == limits::NESTING => {
                Err(broken_rule(format!("lists and maps nest at most {} deep", limits::NESTING)))
            }
            None => Ok(Self { depth: self.depth + 1, ..self }),
        }
    }
}

impl<'de> DeserializeSeed<'de> for Survey<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Shape, E> {
            self.count(Shape::Scalar, self.size.number_bytes)
        }
    )*};
}

impl<'de> Visitor<'de> for Survey<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    scalars!(visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64));
    scalars!(visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.count(Shape::Scalar, text.len())
    }

    fn visit_unit<E: de::Error>(self) -> Result<Shape, E> {
        self.count(Shape::Empty, 0)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        self.visit_unit()
    }

    fn visit_enum<A: EnumAccess<'de>>(self, _: A) -> Result<Shape, A::Error> {
        Err(broken_rule("YAML tags are not supported: quote text that starts with `!`"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let inside = self.inside()?;
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(inside)? {
            items.push(item);
        }
        self.count(Shape::List(items), 0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        let inside = self.inside()?;
        let key = Survey { forbidden: Some("a key cannot be a list or a map"), ..inside };
        let mut values = Vec::new();
        while let Some((_, value)) = map.next_entry_seed(key, inside)? {
            values.push(value);
        }
        self.count(Shape::Map(values), 0)
    }
}
