//! Errors and their collisions, in words.

use crate::error::Error;
use crate::lattice::{Collision, Entry};
use crate::text::{joined, signed};

/// "+2 in cell 1", "+1 in cell 1 with −1 in cell 3", or "no error".
pub fn describe_error(entries: impl Iterator<Item = Entry>) -> String {
    let parts = joined(
        entries
            .filter(|&(_, value)| value != 0)
            .map(|(cell, value)| format!("{} in cell {}", signed(value), cell + 1)),
        " with ",
    );
    if parts.is_empty() { "no error".into() } else { parts }
}

/// The two errors, joined by "and".
pub fn describe(collision: &Collision) -> String {
    joined(
        [&collision.first, &collision.second]
            .map(|error| describe_error(error.iter().copied().enumerate())),
        " and ",
    )
}

/// The refusal of a lattice on which two errors collide.
pub fn not_a_code(collision: &Collision) -> Error {
    Error::input(format!(
        "This lattice is not a code: {} have the same syndrome.",
        describe(collision)
    ))
}
