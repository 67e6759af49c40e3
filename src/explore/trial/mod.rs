//! Try it, for any lattice code: the user's bytes through the encoder, damage and the decoder.

mod picture;
mod pushes;
mod run;
mod settings;
mod steps;

pub use picture::{PICTURE_SIDE, Photo};
pub use run::{Outcome, Recipe, Trial};
pub use settings::{DAMAGE_KEYS, KEYS, Push, Settings, Source};
pub use steps::Stage;
