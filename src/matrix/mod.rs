//! Integer matrices as other programs write them. One reader takes them all. Each piece of text is
//! understood, or known to be harmless, or refused. Where it could mean two things, the reader asks
//! ([`request`]).
//!
//! 1. [`file`] turns bytes into text. [`clean`], [`printed`] and [`latex`] make the text plain.
//! 2. [`tokens`] makes it a tree, in which [`typed`] makes numbers of entries like `Mod(1, 7)`.
//! 3. [`literals`] finds the matrices in brackets, and [`operators`] sees that nothing changes
//!    them. [`loose`] and [`labels`] find a table without brackets, and [`margins`] judges its
//!    first line and column. [`sparse`] reads lists of positions. All leave each row to [`rows`].
//! 4. [`values`] turns the numerals into integers, and [`remarks`] heeds the words round them.

mod clean;
mod error;
mod file;
mod labels;
mod latex;
mod literals;
mod loose;
mod margins;
mod npy;
mod operators;
mod printed;
mod read;
mod remarks;
mod request;
mod rows;
mod sparse;
#[cfg(test)]
mod tests;
mod tokens;
mod typed;
mod values;
mod write;

pub use file::decoded;
pub use read::{Outcome, read};
pub use request::{Doubt, Request, Role};
pub use write::SYNTAXES;
