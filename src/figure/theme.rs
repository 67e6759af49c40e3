//! Dark screens and projectors.

use super::palette::Colour;
use super::style::Pen;

/// How a screen shows figures. Files are always plain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Theme {
    pub dark: bool,
    /// Larger type and heavier lines, for a projector.
    pub heavy: bool,
}

impl Theme {
    /// Pixels of the page to a pixel of the scene.
    pub fn magnification(self) -> f64 {
        if self.heavy { 1.35 } else { 1.0 }
    }

    pub(super) fn colour(self, colour: Colour) -> Colour {
        if self.dark { colour.in_the_dark() } else { colour }
    }

    pub(super) fn pen(self, Pen(colour, width): Pen) -> Pen {
        Pen(self.colour(colour), if self.heavy { width * 1.5 } else { width })
    }
}
