//! Try it, for any lattice code: the user's bytes through the encoder, damage and the decoder.

mod batch;
mod cloud;
mod damage;
mod picture;
mod pushes;
mod run;
mod sending;
mod settings;
mod slice;
mod slice_picture;
mod steps;
mod story;
mod tab;
#[cfg(test)]
mod tests;

pub use damage::controls as damage_controls;
#[cfg(test)]
pub use run::LinearResult;
pub use run::LinearTrial;
pub use settings::{Damage, InjectedError, Medium, Settings};
pub use tab::view;
