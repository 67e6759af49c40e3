//! The `words` text format: a line of levels for each codeword or row.

mod reader;
mod scan;
#[cfg(test)]
mod tests;
mod writer;

pub use reader::WordReader;
pub use writer::WordWriter;

/// The cells of a batch. They stay in the processor's cache from one step to the next.
const BATCH_CELLS: usize = 1 << 12;

/// How many words of this length to take together.
pub fn words_in_a_batch(length: usize) -> usize {
    BATCH_CELLS.div_ceil(length)
}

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
