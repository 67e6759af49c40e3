//! Cross codes, after Trautmann and Viterbo, "Cross-Error Correcting Integer Codes over Z_{2^m}".
//!
//! One cell of a word moves by at most t, up or down, modulo q = 2^m. Throughout, k = ⌊log₂ t⌋, and
//! t < q/2.

pub mod bounds;
mod code;
pub mod conditions;
mod decoders;
pub mod metric;
pub mod nonlinear;
pub mod search;
mod sizes;
#[cfg(test)]
mod tests;

pub use code::{CrossCode, Origin};
pub use sizes::Sizes;
