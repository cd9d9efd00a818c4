//! Pictures of a panel and of its frames.

mod face;
mod markup;
mod shapes;
mod svg;
mod text;
mod waveform;

pub(crate) use self::face::Face;
pub(crate) use self::svg::svg;
pub(crate) use self::text::text;
pub(crate) use self::waveform::waveform;
