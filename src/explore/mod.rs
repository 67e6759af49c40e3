//! A module for each route: link → parameters → facts → figures. Nothing here knows about the browser.

pub mod cross;
pub mod deletion;
pub mod double;
pub mod error_rate;
pub mod exercises;
pub mod figures;
pub mod framing;
pub mod interleaver;
mod keys;
pub mod lesson;
mod link;
pub mod minkowski;
pub mod paper;
pub mod qam;
pub mod quasi_cross;
mod report;
pub mod route;
pub mod sandbox;
mod tab;
mod task;
#[cfg(test)]
mod tests;
pub mod tiling;
pub mod trial;
mod verdict;
pub mod view;
pub mod workspace;

pub use keys::Keys;
pub use link::{Link, written_rows};
pub use report::Report;
pub use route::Route;
pub use tab::Tab;
pub use task::Task;
pub use verdict::{Tone, Verdict};
