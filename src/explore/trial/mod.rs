//! Try it, for any lattice code: the user's bytes through the encoder, damage and the decoder.

mod cloud;
mod data;
mod photo;
mod picture;
mod pushes;
mod recipe;
mod run;
mod settings;
mod steps;
mod tally;

pub use data::{Data, Source};
pub use photo::{PICTURE_SIDE, Photo, byte_colour};
pub use recipe::Recipe;
pub use run::{Outcome, Trial};
pub use settings::{DAMAGE_KEYS, Damage, KEYS, Medium, Push, Settings};
pub use steps::Stage;
pub use tally::Tally;
