//! The `quasi-cross` route.

pub mod atlas;
pub mod compare;
mod facts;
mod page;
pub mod paper;
mod params;
mod ring;
mod slice;
mod tiling;

pub use facts::{Facts, Packing};
pub use page::{Page, SLICE_KEYS, TABS};
pub use params::{LATTICE_KEYS, Params, Source};
pub use slice::Slice;
pub use tiling::{Tiling, lone_quasi_cross};
