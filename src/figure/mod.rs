//! Drawing. A figure is built as a [`Scene`], a list of marks in page pixels that also knows what lies under
//! a pointer, and [`paint`] sends a scene to any plotters backend. Nothing here knows about codes.

pub mod arrows;
pub mod bars;
pub mod bits;
mod caption;
pub mod chart;
pub mod constellation;
mod convex;
pub mod export;
pub mod grid;
mod paint;
pub mod palette;
pub mod polyhedra;
pub mod ring;
mod scene;
mod space;
#[cfg(test)]
mod tests;
mod viewport;
pub mod voxels;

pub use crate::lattice::Cell;
pub use caption::Caption;
pub(crate) use caption::row;
pub use paint::{Resolution, Theme, paint};
pub use scene::{Align, Handle, Pen, Pixel, Raster, Scene, Type, rectangle};
pub use space::Space;
pub use viewport::{Camera, Fit, View, Viewport, position};
