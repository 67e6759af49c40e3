//! The motion of a packing. A point sweeps out its error shape, the codewords appear, copies of
//! the shape settle on them, and the gaps and overlaps are marked.
//!
//! Only the copies nearest to the first one move, so that a frame is cheap however many are in
//! view. Once they have landed, every place fades to what truly covers it. So the last frame is
//! right even where the shape was too large to move whole.

mod lattice;
mod plane;
mod script;
mod solid;
#[cfg(test)]
mod tests;

use std::cell::LazyCell;

pub(super) use lattice::OnLattice;
pub use lattice::story;
pub use plane::frame_period;
pub use script::{Arrangement, Captions, Setting};

use crate::view::Figure;
use script::Script;

/// Gives a figure the frames of the motion. Nothing is prepared until one is drawn.
pub fn settling<A: Arrangement + 'static>(
    figure: Figure,
    arrangement: impl FnOnce() -> A + 'static,
) -> Figure {
    let script = LazyCell::new(move || Script::new(Box::new(arrangement())));
    figure.moving(move |size, moment| {
        let frame = if script.setting.dimension == 3 { solid::frame } else { plane::frame };
        frame(&script, size, moment)
    })
}
