//! Places on the page.

use glam::DVec2;

/// A place on the page in CSS pixels, from the figure's top left.
pub type Pixel = DVec2;

/// The corners of the upright rectangle that has `a` and `b` opposite each other.
pub fn rectangle(a: Pixel, b: Pixel) -> [Pixel; 4] {
    [a, Pixel::new(b.x, a.y), b, Pixel::new(a.x, b.y)]
}
