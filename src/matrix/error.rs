//! The reader's errors, which name their line.

use crate::error::Error;

/// "Line 2: an entry is empty."
pub fn fault(line: usize, cause: &str) -> Error {
    Error::input(format!("Line {line}: {cause}."))
}
