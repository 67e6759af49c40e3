//! The shortest vector in the L1 norm, by exhaustive search down a triangular basis.

use super::modular::residue;
use crate::error::{Error, Result};
use crate::text::grouped;

/// A nonzero vector of least norm, or an error once the search has taken `most_steps`.
pub fn shortest_vector(hermite: &[Vec<i64>], index: u64, most_steps: u64) -> Result<Vec<i64>> {
    let dimension = hermite.len();
    let pivots: Vec<usize> =
        (0..dimension).filter(|&axis| axis == 0 || hermite[axis][axis] > 1).collect();
    let mut search = Search {
        hermite,
        index,
        offsets: vec![vec![0; pivots.len()]; dimension],
        pivots,
        vector: vec![0; dimension],
        radius: 0,
        best: None,
        steps: 0,
        most_steps,
    };
    // Growing the radius by half keeps the cost near that of the last round, in any dimension.
    let mut radius: i128 = 1;
    loop {
        search.radius = radius;
        search.descend(dimension - 1, 0)?;
        if let Some(best) = search.best {
            return Ok(best);
        }
        radius += (radius / 2).max(1);
    }
}

/// A depth-first search that fixes the coordinates from the last axis to the first.
struct Search<'a> {
    hermite: &'a [Vec<i64>],
    index: u64,
    /// The only axes in which a row can have an entry off the diagonal.
    pivots: Vec<usize>,
    /// For each axis, what the rows chosen above it add to each pivot, modulo the index.
    offsets: Vec<Vec<i64>>,
    /// The coordinates chosen so far.
    vector: Vec<i64>,
    /// The largest norm still worth finding.
    radius: i128,
    best: Option<Vec<i64>>,
    steps: u64,
    most_steps: u64,
}

impl Search<'_> {
    /// Tries each value of one coordinate, when those above it have norm `used`.
    fn descend(&mut self, axis: usize, used: i128) -> Result<()> {
        self.steps += 1;
        if self.steps > self.most_steps {
            let limit = grouped(self.most_steps);
            return Err(Error::limit(format!(
                "The minimum distance needs more than the limit of {limit} steps."
            )));
        }
        let offset = match self.pivots.binary_search(&axis) {
            Ok(at) => self.offsets[axis][at],
            // With no room left, every coordinate down to the next pivot is zero.
            Err(after) if used == self.radius => {
                let pivot = self.pivots[after - 1];
                let (below, above) = self.offsets.split_at_mut(axis);
                below[pivot].copy_from_slice(&above[0]);
                return self.descend(pivot, used);
            }
            Err(_) => 0,
        };
        let stride = self.hermite[axis][axis];
        let nearest = offset.rem_euclid(stride);
        if axis == 0 {
            let value = if nearest > stride / 2 { nearest - stride } else { nearest };
            self.offer(if used == 0 { stride } else { value }, used);
            return Ok(());
        }
        let multiple = -i128::from(offset.div_euclid(stride));
        // A vector and its negative are equally short, so the first nonzero coordinate is positive.
        let directions: &[i128] = if used == 0 { &[1] } else { &[1, -1] };
        for &direction in directions {
            let mut step = direction.min(0);
            loop {
                let value = i128::from(nearest) + step * i128::from(stride);
                if used + value.abs() > self.radius {
                    break;
                }
                self.choose(axis, value, multiple + step)?;
                self.descend(axis - 1, used + value.abs())?;
                step += direction;
            }
        }
        self.vector[axis] = 0;
        Ok(())
    }

    /// Sets one coordinate, by taking this multiple of its row.
    fn choose(&mut self, axis: usize, value: i128, multiple: i128) -> Result<()> {
        self.vector[axis] =
            i64::try_from(value).map_err(|_| Error::overflow("the minimum distance"))?;
        let (below, above) = self.offsets.split_at_mut(axis);
        for ((next, &offset), &pivot) in below[axis - 1].iter_mut().zip(&above[0]).zip(&self.pivots)
        {
            let sum = i128::from(offset) + multiple * i128::from(self.hermite[axis][pivot]);
            *next = residue(sum, self.index) as i64;
        }
        Ok(())
    }

    /// Completes the vector with its first coordinate, and keeps it if it is the shortest yet.
    fn offer(&mut self, first: i64, used: i128) {
        let norm = used + i128::from(first.abs());
        if norm <= self.radius {
            self.vector[0] = first;
            self.best = Some(self.vector.clone());
            self.radius = norm - 1;
        }
    }
}
