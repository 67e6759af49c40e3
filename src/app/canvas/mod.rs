//! The one canvas component. It keeps a figure sharp at any size, and turns gestures into edits of
//! the link.

mod component;
mod drag;
mod keyboard;
mod menu;
mod pointer;
mod recorder;
mod scrolling;
mod state;
mod surface;

pub use state::Canvas;
pub use surface::Scratch;
