//! The `quasi-cross` route.

pub mod atlas;
pub mod compare;
mod facts;
mod page;
pub mod paper;
mod params;
mod ring;

pub use facts::{Facts, Packing};
pub use page::{Page, TABS};
pub use params::{LATTICE_KEYS, Params, Source};
