//! Drawing. A figure is built as a [`Scene`], a list of marks in page pixels that also knows what
//! lies under a pointer, and [`paint`] sends a scene to any plotters backend. Nothing here knows
//! about codes.

pub mod arrows;
pub mod bars;
pub mod bits;
mod caption;
pub mod chart;
pub mod constellation;
mod convex;
pub mod export;
pub mod grid;
mod handle;
mod highlight;
pub mod key;
pub mod lines;
pub mod loose_cubes;
mod paint;
pub mod palette;
mod pixel;
pub mod polyhedra;
pub mod ring;
mod scene;
mod solid;
mod space;
mod spotlight;
mod stamps;
mod style;
mod target;
#[cfg(test)]
mod tests;
mod theme;
mod viewport;
pub mod voxels;

pub use crate::lattice::Point;
pub use caption::Caption;
pub(crate) use caption::row;
pub use handle::Handle;
pub use highlight::Highlight;
pub use paint::{Resolution, paint};
pub use pixel::{Pixel, rectangle};
pub use scene::{Raster, Scene};
pub use space::Space;
pub use style::{Align, Pen, TextStyle};
pub(crate) use target::numbered_target;
pub use target::{Class, Target};
pub use theme::Theme;
pub use viewport::{Camera, Fit, Viewpoint, Viewport, position};
