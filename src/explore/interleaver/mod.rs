//! The `interleaver` route.

pub mod compare;
mod facts;
mod given;
mod graph;
mod isolated;
pub mod lab;
mod page;
mod painting;
pub mod paper;
mod params;
mod picture;

pub use facts::{Answer, Facts};
pub use given::GivenArray;
pub use graph::Graph;
pub use isolated::Isolated;
pub use page::{Family, Page, Show};
pub use painting::Painting;
pub use params::{Method, Params, read_clusters};
