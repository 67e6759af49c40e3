//! Double ±1 codes, after Khachatryan and Khachatryan, "Construction Method of (2N, 2N − 6) Linear
//! Codes over Ring Z_m".
//!
//! Up to two cells of a word move by one, modulo q. A check matrix corrects that when its 2N² + 1
//! errors all have different syndromes.

mod code;
pub mod doubling;
pub mod exhaustive;
pub mod search;
pub mod stored;
#[cfg(test)]
mod tests;

pub use code::{DoubleCode, counting_bound};
