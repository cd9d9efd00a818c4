/// Marks a [`Driver`](crate::Driver) or [`Display`](crate::Display) whose I/O blocks.
#[derive(Clone, Copy, Debug)]
pub enum Blocking {}

/// Marks a [`Driver`](crate::Driver) or [`Display`](crate::Display) whose I/O is awaited.
///
/// A future may be dropped at any await point. The next call frees the bus and restores the chip
/// as it does after an error. The frame that was cut short may break a timing rule.
#[cfg(feature = "async")]
#[derive(Clone, Copy, Debug)]
pub enum Async {}
