//! From bytes to a tree whose values know their place.

mod causes;
mod decode;
mod nesting;
mod tree;
mod yaml;

pub use causes::refuse_lookalike;
pub use decode::decode;
pub use tree::{Entry, Node, Value, Word};
pub use yaml::parse;
