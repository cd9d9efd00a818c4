//! The chip and board files that [ledkey](https://docs.rs/ledkey) ships, embedded as they are.
//!
//! This crate is an internal part of ledkey. Its Rust items may change in any release.

#![no_std]

/// One shipped YAML file.
#[derive(Debug)]
pub struct File {
    /// The file's stem in lower case.
    pub name: &'static str,
    /// The path from the workspace's root, for messages.
    pub path: &'static str,
    /// The contents, not yet decoded.
    pub bytes: &'static [u8],
}

/// Every chip file, by name.
pub static CHIPS: &[File] = include!(concat!(env!("OUT_DIR"), "/chips.rs"));

/// Every board file, by name.
pub static BOARDS: &[File] = include!(concat!(env!("OUT_DIR"), "/boards.rs"));
