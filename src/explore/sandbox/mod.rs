//! The `sandbox` route: the user's own shape on the user's own lattice.

mod board;
mod facts;
pub mod from;
mod page;

pub use board::Board;
pub use facts::Facts;
pub use page::{LATTICE_KEYS, Page, Params, Source, TABS};
