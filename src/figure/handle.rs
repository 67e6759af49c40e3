//! The parts of a figure that a pointer can drag.

use super::{Pixel, Point};

/// A value that is dragged in whole steps.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub at: Pixel,
    pub name: String,
    /// A packed [`super::Target`].
    pub value: Point,
    /// How far a step of each coordinate moves it. Zero for a coordinate that is fixed.
    pub steps: [Pixel; 3],
}

impl Handle {
    /// Whether a step leaves every fixed coordinate alone.
    pub fn can_move(&self, step: Point) -> bool {
        (0..3).all(|axis| step[axis] == 0 || self.steps[axis] != Pixel::ZERO)
    }

    /// The value after a drag. In space it moves in the coordinate plane that faces the viewer
    /// most.
    pub fn dragged(&self, by: Pixel) -> Point {
        let area = |&[a, b]: &[usize; 2]| -> f64 { self.steps[a].perp_dot(self.steps[b]) };
        let planes = [[0, 2], [1, 2], [0, 1]].into_iter().filter(|plane| area(plane) != 0.0);
        let facing = planes.max_by(|p, q| area(p).abs().total_cmp(&area(q).abs()));
        let mut moves = [0.0; 3];
        if let Some([a, b]) = facing {
            // Cramer's rule writes the drag as a sum of the two steps.
            moves[a] = by.perp_dot(self.steps[b]) / area(&[a, b]);
            moves[b] = self.steps[a].perp_dot(by) / area(&[a, b]);
        } else if let Some(axis) = self.steps.iter().position(|&step| step != Pixel::ZERO) {
            moves[axis] = by.dot(self.steps[axis]) / self.steps[axis].length_squared();
        }
        [0, 1, 2].map(|axis| self.value[axis].saturating_add(moves[axis].round() as i64))
    }
}
