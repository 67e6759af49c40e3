//! The Hermite normal form, computed modulo a period so that entries never grow.

use num_integer::Integer;

use super::IntMatrix;
use super::modular::{Elimination, product, residue};

/// A lower-triangular basis of a lattice that grows as vectors are inserted.
pub struct Hermite {
    rows: Vec<Vec<u64>>,
    /// The lattice contains this multiple of every unit vector, so entries can be reduced by it.
    period: u64,
}

impl Hermite {
    /// Starts from a diagonal basis whose entries divide `period`.
    pub fn new(diagonal: &[u64], period: u64) -> Self {
        let row =
            |(axis, &entry): (usize, &u64)| -> Vec<u64> { [vec![0; axis], vec![entry]].concat() };
        Self { rows: diagonal.iter().enumerate().map(row).collect(), period }
    }

    /// Makes the lattice the span of itself and this vector.
    pub fn insert(&mut self, vector: impl Iterator<Item = i64>) {
        let mut vector: Vec<u64> = vector.map(|entry| residue(entry.into(), self.period)).collect();
        for (axis, row) in self.rows.iter_mut().enumerate().rev() {
            if vector[axis] != 0 {
                let step = Elimination::new(row[axis], vector[axis]);
                row[axis] = row[axis].gcd(&vector[axis]);
                step.apply_to_rows(&mut row[..axis], &mut vector[..axis], self.period);
            }
        }
    }

    /// The product of the diagonal. The caller knows that it fits: it divides the order of a group.
    pub fn determinant(&self) -> u64 {
        self.rows.iter().enumerate().map(|(axis, row)| row[axis]).product()
    }

    /// The normal form of the part of the lattice that lies in the first `dimension` axes.
    pub fn finish(self, dimension: usize) -> IntMatrix {
        let mut done: IntMatrix = Vec::with_capacity(dimension);
        for row in self.rows.into_iter().take(dimension) {
            let mut row: Vec<i64> = row.into_iter().map(|entry| entry as i64).collect();
            reduce(&done, &mut row, self.period);
            row.resize(dimension, 0);
            done.push(row);
        }
        done
    }
}

/// Moves `point` by the triangular `rows` until each coordinate that they reach is below their
/// diagonal and not negative. Their lattice contains `period` times each of those unit vectors.
pub fn reduce(rows: &[Vec<i64>], point: &mut [i64], period: u64) {
    for (axis, row) in rows.iter().enumerate().rev() {
        let multiple = point[axis].div_euclid(row[axis]);
        if multiple == 0 {
            continue;
        }
        point[axis] = point[axis].rem_euclid(row[axis]);
        for (x, &entry) in point.iter_mut().zip(&row[..axis]).filter(|(_, entry)| **entry != 0) {
            let shift = product(entry as u64, multiple, period);
            *x = residue(i128::from(*x) - i128::from(shift), period) as i64;
        }
    }
}

/// The number of a reduced point, with the first coordinate the least significant.
pub fn number_of(rows: &[Vec<i64>], reduced: &[i64]) -> u64 {
    rows.iter()
        .enumerate()
        .rev()
        .fold(0, |number, (axis, row)| number * row[axis] as u64 + reduced[axis] as u64)
}
