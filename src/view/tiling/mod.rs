//! Any shape on any lattice, as a figure: its keys, its picture, its motion and its controls.

mod census;
mod cover;
mod look;
mod motion;
mod packing;
mod picture;
mod slice;

pub use census::{Census, confusion, place_name};
pub use cover::{Cover, Tiling, cells_along};
pub use look::Look;
pub use motion::{Arrangement, Captions, Setting, frame_period, settling, story};
pub use packing::{
    HOW_TO_READ, LoneShape, PackingFigure, basis_block, controls, fits_a_link, matrices,
};
pub use picture::{SolidPart, lone_shape};
pub use slice::Slice;
