//! The limits on this route's input, beside those that all routes share.

pub use crate::limits::*;

/// Bits and runs of a deletion code's word, and the runs of a Klemm code's.
pub const BLOCK_BITS: u32 = 10_000;
pub const RUNS: u32 = 500;
pub const KLEMM_RUNS: u32 = 24;
/// Bits of a word of Helberg's code. It keeps the modulus below 2^53.
pub const HELBERG_BITS: u32 = 56;
/// The order of the group of the user's own weights.
pub const OWN_MODULUS: u64 = 500_000;
/// Runs of a weighted code whose errors are written out in a link to the sandbox.
pub const SANDBOX_RUNS: u32 = 10;
/// Bits to spare in a code that is drawn whole, with three runs and with four.
pub const SIMPLEX_SIDE: [u32; 2] = [90, 30];
/// The block length up to which the codes are compared.
pub const COMPARED_BITS: u32 = 400;
