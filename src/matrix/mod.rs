//! Integer matrices as other programs write them. One reader takes them all, and refuses what it is not sure of.

mod clean;
mod read;
mod rows;
#[cfg(test)]
mod tests;
mod tokens;
mod write;

use crate::error::Error;

pub use clean::decoded;
pub use read::{read, transposed};
pub use write::SYNTAXES;

fn fault(line: usize, cause: &str) -> Error {
    Error::input(format!("Line {line}: {cause}."))
}
