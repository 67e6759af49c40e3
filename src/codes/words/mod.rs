//! The `words` text format: a line of levels for each codeword or row.

mod reader;
mod scan;
#[cfg(test)]
mod tests;
mod writer;

pub use reader::WordReader;
pub use writer::{WordWriter, write_line};

/// A type that holds the level of a cell.
pub trait Level: Copy + Into<i64> {
    /// The level is one that the type can hold.
    fn of(level: i64) -> Self;
}

impl Level for u8 {
    fn of(level: i64) -> Self {
        level as Self
    }
}

impl Level for i64 {
    fn of(level: i64) -> Self {
        level
    }
}
