//! Try it: the user's data on a page or in a stack, scratched, and read back in three ways.

mod block;
mod damage;
pub mod examples;
mod flight;
mod marks;
mod picture;
#[cfg(test)]
mod plain;
mod planes;
mod reader;
mod result;
mod run;
mod settings;
mod sheet;
mod tab;
#[cfg(test)]
mod tests;
mod trial;
mod written;

pub use settings::Settings;
pub use tab::view;
pub use trial::ArrayTrial;
