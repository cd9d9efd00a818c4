//! Reads and checks the chip and board files of [ledkey](https://docs.rs/ledkey).
//!
//! This crate is an internal part of ledkey. The file format is stable; these Rust items may
//! change in any release.

pub mod model;
