//! The limits on this route's input, beside those that all routes share.

pub use crate::limits::*;

/// The m of a cross code over Z(2^m), and its length.
pub const CROSS_BITS: u32 = 16;
pub const CROSS_LENGTH: u32 = 1_000;
/// A cross code's length and t, in the search for the largest one.
pub const CROSS_SEARCH: [u32; 2] = [6, 15];
/// Bits in a word, n·m, in the search for a code that need not be linear.
pub const NONLINEAR_BITS: u32 = 12;
/// Codewords placed by hand.
pub const PLACED_WORDS: usize = 1_000;
/// The side of the wrapping grid and of the wrapping cube that are drawn.
pub const TORUS_SIDE: [u32; 2] = [256, BLOCK_SIDE];
