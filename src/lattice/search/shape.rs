//! The densest lattice packing of any small shape. The forbidden points are the differences of its cells.

use std::collections::BTreeSet;

use super::first;
use crate::error::{Error, Result};
use crate::lattice::hermite::{number_of, reduce};
use crate::lattice::{Lattice, Rows, Shape};
use crate::progress::{Progress, Step};

/// The lattice of least index that packs a small shape, given that none below `from` does. Of several, it
/// is the first by its Hermite rows, each compared from its diagonal entry leftwards.
pub fn densest(shape: &Shape, from: u64, progress: Progress) -> Result<Lattice> {
    let differences = differences(shape);
    let attempt = |index: u64| -> Option<Rows> {
        let mut search = Search { differences: &differences, rows: Vec::new() };
        search.extend(1, index).then_some(search.rows)
    };
    let indexes = from.max(shape.size() as u64)..=u32::MAX.into();
    let rows =
        first(indexes, &mut |index| progress(Step::open("Trying every lattice of index", index)), &attempt);
    Lattice::from_hermite(rows.ok_or_else(|| Error::overflow("the index"))?)
}

/// The differences of cells, one of each opposite pair, filed under their last nonzero axis and cut there.
fn differences(shape: &Shape) -> Vec<Rows> {
    let cells: Rows = (0..shape.size()).map(|cell| shape.coordinates(cell)).collect();
    let mut by_axis = vec![BTreeSet::new(); shape.dimension()];
    for (a, b) in cells.iter().flat_map(|a| cells.iter().map(move |b| (a, b))) {
        if let Some(axis) =
            (0..a.len()).rev().find(|&axis| a[axis] != b[axis]).filter(|&axis| a[axis] > b[axis])
        {
            by_axis[axis].insert((0..=axis).map(|at| a[at] - b[at]).collect::<Vec<i64>>());
        }
    }
    by_axis.into_iter().map(|set| set.into_iter().collect()).collect()
}

struct Search<'a> {
    differences: &'a [Rows],
    rows: Rows,
}

impl Search<'_> {
    /// Adds rows whose diagonal multiplies to `rest`, below rows with `cosets` cosets.
    fn extend(&mut self, cosets: u64, rest: u64) -> bool {
        let (axis, dimension) = (self.rows.len(), self.differences.len());
        if axis == dimension {
            return true;
        }
        let forbidden = self.forbidden(cosets);
        let least_height = if axis + 1 == dimension { rest } else { 1 };
        let mut multiple = vec![0; axis];
        for height in (least_height..=rest).filter(|&height| rest.is_multiple_of(height)) {
            let mut row = vec![0; dimension];
            row[axis] = height as i64;
            for _ in 0..cosets {
                multiple.fill(0);
                let allowed = forbidden.iter().step_by(height as usize).skip(1).all(|at_height| {
                    multiple.iter_mut().zip(&row).for_each(|(sum, entry)| *sum += entry);
                    !at_height[self.label(&mut multiple, cosets)]
                });
                if allowed {
                    self.rows.push(row.clone());
                    if self.extend(cosets * height, rest / height) {
                        return true;
                    }
                    self.rows.pop();
                }
                self.advance(&mut row);
            }
        }
        false
    }

    /// For each height along the next axis, the cosets in which a lattice point would be a difference.
    fn forbidden(&self, cosets: u64) -> Vec<Vec<bool>> {
        let axis = self.rows.len();
        let differences = &self.differences[axis];
        let tallest = differences.iter().map(|difference| difference[axis]).max().unwrap_or(0);
        let mut forbidden = vec![vec![false; cosets as usize]; tallest as usize + 1];
        let mut point = vec![0; axis];
        for difference in differences {
            point.copy_from_slice(&difference[..axis]);
            forbidden[difference[axis] as usize][self.label(&mut point, cosets)] = true;
        }
        forbidden
    }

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
