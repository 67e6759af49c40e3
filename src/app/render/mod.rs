//! The one renderer: any [`View`](crate::view::View) as HTML.

mod arrived;
mod cases;
mod data;
mod editions;
mod matrix;
mod paste;
mod renderer;
mod screen;
mod widgets;

pub use editions::use_editions;
pub use paste::use_paste;
pub use renderer::Renderer;
pub use screen::use_screen;
