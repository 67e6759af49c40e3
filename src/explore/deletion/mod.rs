//! The `deletion` route.

pub mod compare;
mod facts;
mod geometry;
mod journey;
mod page;
pub mod paper;
mod specimen;
mod transmission;

pub use facts::Facts;
pub use journey::Journey;
pub use page::{CODES, Loss, Page};
pub use specimen::{Inspection, Specimen};
pub use transmission::{Arrival, Transmission};
