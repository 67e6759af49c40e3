//! The packing test. Copies of a shape on a lattice overlap exactly when two of its cells share a
//! syndrome.

use super::{CheckMatrix, Shape};

/// Two cells of a shape that differ by a lattice vector. The copy of the shape at the origin and
/// the copy at `first − second` both cover `first`.
///
/// ```
/// # use lattice_lab::{Lattice, Shape};
/// let lattice = Lattice::from_rows(&[[2, 0], [0, 9]])?;
/// let collision = lattice.collision(&Shape::ball(1, 2)?)?.expect("the arms meet");
/// assert_eq!(lattice.label(&collision.first)?, lattice.label(&collision.second)?);
/// # Ok::<(), lattice_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Collision {
    /// One cell.
    pub first: Vec<i64>,
    /// Another cell, in the same coset.
    pub second: Vec<i64>,
}

/// The cells of a shape, sorted by syndrome. It says which copies of the shape cover any point of
/// Zⁿ, and so is also the table of a syndrome decoder.
#[derive(Clone, Debug)]
pub struct Cover {
    /// The shape's syndromes, in increasing order.
    syndromes: Vec<u64>,
    /// The number of the cell that has each of those syndromes.
    cells: Vec<usize>,
}

impl Cover {
    pub fn new(check: &CheckMatrix, shape: &Shape) -> Self {
        let mut pairs: Vec<(u64, usize)> = (0..shape.size())
            .map(|cell| (check.syndrome_of_entries(shape.entries(cell).iter().copied()), cell))
            .collect();
        pairs.sort_unstable();
        let (syndromes, cells) = pairs.into_iter().unzip();
        Self { syndromes, cells }
    }

    /// The shape's cells with this syndrome: none at a gap, and at an overlap the first three.
    pub fn cells_with(&self, syndrome: u64) -> &[usize] {
        let start = self.syndromes.partition_point(|&other| other < syndrome);
        let count =
            self.syndromes[start..].iter().take(3).take_while(|&&other| other == syndrome).count();
        &self.cells[start..start + count]
    }

    /// How many cosets are covered at least `times` times.
    pub fn cosets_covered(&self, times: usize) -> u64 {
        self.syndromes.chunk_by(u64::eq).filter(|run| run.len() >= times).count() as u64
    }

    /// Two cells that share a syndrome, if there are any.
    pub fn collision(&self, shape: &Shape) -> Option<Collision> {
        // The simplest pair is the easiest to check by eye.
        let weight = |at: usize| shape.entries(self.cells[at]).len();
        let second = (1..self.cells.len())
            .filter(|&at| self.syndromes[at - 1] == self.syndromes[at])
            .min_by_key(|&at| weight(at - 1).max(weight(at)))?;
        Some(Collision {
            first: shape.coordinates(self.cells[second - 1]),
            second: shape.coordinates(self.cells[second]),
        })
    }
}
