//! Try it, for any lattice code: the user's bytes through the encoder, damage and the decoder.

mod data;
mod photo;
mod picture;
mod pushes;
mod run;
mod settings;
mod steps;

pub use data::{Data, Source};
pub use photo::{PICTURE_SIDE, Photo, byte_colour};
pub use run::{Outcome, Recipe, Trial};
pub use settings::{DAMAGE_KEYS, KEYS, Push, Settings};
pub use steps::Stage;
