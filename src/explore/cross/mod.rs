//! The `cross` route.

pub mod compare;
mod facts;
mod page;
pub mod paper;
mod torus;

pub use facts::Facts;
pub use page::{Page, Params, Source};
pub use torus::{Board, Torus};
