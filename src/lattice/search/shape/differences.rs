//! The points that a lattice must avoid to pack a shape, and their symmetries.

use crate::lattice::{IntMatrix, Shape};

/// The differences of a shape's cells, one of each opposite pair.
pub struct Differences {
    /// Each is filed under its last nonzero axis, on which it is positive, and is cut off there.
    /// They are sorted from that axis leftwards.
    by_axis: Vec<IntMatrix>,
}

fn from_the_right(a: &[i64], b: &[i64]) -> std::cmp::Ordering {
    a.iter().rev().cmp(b.iter().rev())
}

impl Differences {
    pub fn of(shape: &Shape) -> Self {
        let cells: IntMatrix = (0..shape.size()).map(|cell| shape.coordinates(cell)).collect();
        let mut by_axis = vec![IntMatrix::new(); shape.dimension()];
        for a in &cells {
            for b in &cells {
                if let Some(axis) = (0..a.len()).rfind(|&axis| a[axis] != b[axis])
                    && a[axis] > b[axis]
                {
                    by_axis[axis].push((0..=axis).map(|at| a[at] - b[at]).collect());
                }
            }
        }
        for points in &mut by_axis {
            points.sort_unstable_by(|a, b| from_the_right(a, b));
            points.dedup();
        }
        Self { by_axis }
    }

    pub fn dimension(&self) -> usize {
        self.by_axis.len()
    }

    /// The differences whose last nonzero coordinate is on this axis.
    pub fn ending_at(&self, axis: usize) -> &IntMatrix {
        &self.by_axis[axis]
    }

    /// Whether a point or its negative is among them. It may negate the point.
    pub fn contains(&self, point: &mut [i64]) -> bool {
        let Some(axis) = point.iter().rposition(|&x| x != 0) else { return false };
        if point[axis] < 0 {
            for x in point.iter_mut() {
                *x = -*x;
            }
        }
        self.by_axis[axis].binary_search_by(|other| from_the_right(other, &point[..=axis])).is_ok()
    }

    /// Whether a linear change of coordinates carries them to themselves.
    pub fn are_kept_by(&self, change: impl Fn(&mut [i64])) -> bool {
        let mut point = Vec::new();
        self.by_axis.iter().flatten().all(|difference| {
            point.clone_from(difference);
            point.resize(self.dimension(), 0);
            change(&mut point);
            self.contains(&mut point)
        })
    }
}
