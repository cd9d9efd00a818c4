#![doc = include_str!("../README.md")]

#[doc(hidden)]
pub mod capture;
pub mod conformance;
pub mod hal;

mod bus;
mod catalogue;
mod chip;
mod circuit;
mod frame;
mod layout;
mod monitor;
mod panel;
mod render;
mod simulator;
mod time;
mod trace;
mod violation;

pub use crate::bus::{SimBus, SimChip};
pub use crate::chip::Quirk;
pub use crate::frame::Frame;
#[doc(hidden)]
pub use crate::panel::UnknownName;
pub use crate::simulator::{Fault, KeyName, LedName, Line, Simulator};
pub use crate::violation::{Rule, Violation};
