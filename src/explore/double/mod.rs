//! The `double` route.

pub mod compare;
mod facts;
mod map;
mod page;
pub mod paper;

pub use facts::Facts;
pub use map::Map;
pub use page::{Method, Page, Params};
