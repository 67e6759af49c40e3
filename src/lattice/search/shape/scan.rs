//! Trying every Hermite basis of one index, in order.

use super::differences::Differences;
use crate::lattice::IntMatrix;
use crate::lattice::hermite::{number_of, reduce};

/// The first Hermite basis of this index that starts with `rows` and avoids the differences.
pub fn complete(differences: &Differences, rows: IntMatrix, index: u64) -> Option<IntMatrix> {
    let cosets: u64 = rows.iter().enumerate().map(|(axis, row)| row[axis] as u64).product();
    let mut search = Search { differences, rows, branches_left: u64::MAX };
    search.extend(cosets, index / cosets).then_some(search.rows)
}

/// The first Hermite basis of this index, if the scan comes to it almost without a wrong turn.
pub fn lucky(differences: &Differences, index: u64) -> Option<IntMatrix> {
    let branches_left = 8 * differences.dimension() as u64;
    let mut search = Search { differences, rows: Vec::new(), branches_left };
    search.extend(1, index).then_some(search.rows)
}

struct Search<'a> {
    differences: &'a Differences,
    rows: IntMatrix,
    branches_left: u64,
}

impl Search<'_> {
    /// Adds rows whose diagonal multiplies to `rest`, below rows with `cosets` cosets.
    fn extend(&mut self, cosets: u64, rest: u64) -> bool {
        let axis = self.rows.len();
        let dimension = self.differences.dimension();
        if axis == dimension {
            return true;
        }
        if self.branches_left == 0 {
            return false;
        }
        self.branches_left -= 1;
        let forbidden = self.forbidden(cosets);
        let least_height = if axis + 1 == dimension { rest } else { 1 };
        let mut multiple = vec![0; axis];
        for height in (least_height..=rest).filter(|&height| rest.is_multiple_of(height)) {
            let mut row = vec![0; dimension];
            row[axis] = height as i64;
            for _ in 0..cosets {
                multiple.fill(0);
                let allowed = forbidden.iter().step_by(height as usize).skip(1).all(|at_height| {
                    for (sum, entry) in multiple.iter_mut().zip(&row) {
                        *sum += entry;
                    }
                    !at_height[self.label(&mut multiple, cosets)]
                });
                if allowed {
                    self.rows.push(row.clone());
                    if self.extend(cosets * height, rest / height) {
                        return true;
                    }
                    self.rows.pop();
                    if self.branches_left == 0 {
                        return false;
                    }
                }
                self.advance(&mut row);
            }
        }
        false
    }

    /// For each height along the next axis, the cosets in which a lattice point would be a
    /// difference.
    fn forbidden(&self, cosets: u64) -> Vec<Vec<bool>> {
        let axis = self.rows.len();
        let differences = self.differences.ending_at(axis);
        let tallest = differences.iter().map(|difference| difference[axis]).max().unwrap_or(0);
        let mut forbidden = vec![vec![false; cosets as usize]; tallest as usize + 1];
        let mut point = vec![0; axis];
        for difference in differences {
            point.copy_from_slice(&difference[..axis]);
            forbidden[difference[axis] as usize][self.label(&mut point, cosets)] = true;
        }
        forbidden
    }

    /// The number of a point's coset of the rows so far. It reduces the point.
    fn label(&self, point: &mut [i64], cosets: u64) -> usize {
        reduce(&self.rows, point, cosets);
        number_of(&self.rows, point) as usize
    }

    /// Steps the entries left of the diagonal to the next coset, like an odometer.
    fn advance(&self, row: &mut [i64]) {
        for (axis, above) in self.rows.iter().enumerate() {
            row[axis] = (row[axis] + 1) % above[axis];
            if row[axis] != 0 {
                return;
            }
        }
    }
}
