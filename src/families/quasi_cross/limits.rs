//! The limits on this route's input, beside those that all routes share.

pub use crate::limits::*;

/// The order of a group that is drawn as a ring.
pub const RING_ORDER: u64 = 1_100;
/// The long arm and the dimension up to which the atlas goes.
pub const ATLAS_ARM: u32 = 10;
pub const ATLAS_DIMENSIONS: u32 = 100;
