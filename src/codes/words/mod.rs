//! The `words` text format: a line of levels for each codeword or row.

mod reader;

pub use reader::{WordReader, write_line};
