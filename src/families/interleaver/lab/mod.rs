//! The damage lab: the user's data on a page or in a stack, scratched, and read back in three ways.

mod block;
mod damage;
pub mod examples;
mod flight;
mod picture;
mod planes;
mod result;
mod run;
mod settings;
mod sheet;
mod tab;
#[cfg(test)]
mod tests;

pub use run::Lab;
pub use settings::{KEYS, Settings};
pub use tab::view;
