//! A gesture, from its first pointer's press to its last pointer's release.

use crate::figure::{Handle, Pixel, Point, Viewport};

pub struct Drag {
    /// The pointers that are down.
    pub pointers: Vec<Pointer>,
    pub action: Action,
}

#[derive(Clone, Copy)]
pub struct Pointer {
    pub id: i32,
    /// Where it last acted.
    pub at: Pixel,
}

pub enum Action {
    /// Not yet known to be a drag. A modifier makes it pan.
    Press {
        pans: bool,
    },
    /// A swipe, which is the page's.
    Scroll,
    Pan(Viewport),
    Turn(Viewport),
    Paint(Point),
    Handle {
        number: usize,
        handle: Handle,
        from: Pixel,
        last: Point,
    },
    Nothing,
}
