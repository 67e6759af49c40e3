//! The Smith normal form: the quotient of Zⁿ by a lattice, as a product of cyclic groups.

use num_integer::Integer;

use super::modular::Elimination;
use super::{CheckMatrix, Group};
use crate::error::Result;

type Matrix = Vec<Vec<u64>>;

/// The map from Zⁿ onto its quotient by the lattice with this Hermite basis. The moduli are the
/// invariant factors above 1, each dividing the next.
pub fn quotient_map(hermite: &[Vec<i64>], index: u64) -> Result<CheckMatrix> {
    // Only axes with a diagonal entry above 1 add to the quotient, and there are fewer than 63 of
    // them.
    let pivots: Vec<usize> = (0..hermite.len()).filter(|&axis| hermite[axis][axis] > 1).collect();
    let mut form = Smith::new(hermite, &pivots, index);
    let factors: Vec<u64> = (0..pivots.len()).map(|corner| form.clear(corner)).collect();
    let trivial = factors.iter().take_while(|&&factor| factor == 1).count();
    let group = Group::new(&factors[trivial..])?;
    let images: Vec<u64> = form
        .change
        .iter()
        .map(|row| group.element(row[trivial..].iter().map(|&x| x.into())))
        .collect();
    let column = |(axis, row): (usize, &Vec<i64>)| -> u64 {
        match pivots.binary_search(&axis) {
            Ok(at) => images[at],
            // This row is a unit vector plus steps along the pivots, and its image is zero.
            Err(_) => pivots
                .iter()
                .zip(&images)
                .fold(0, |sum, (&p, &image)| group.add_multiple(sum, -row[p], image)),
        }
    };
    let columns: Vec<u64> = hermite.iter().enumerate().map(column).collect();
    Ok(CheckMatrix::from_columns(group, &columns))
}

/// A square matrix on its way to diagonal form, modulo its determinant.
struct Smith {
    matrix: Matrix,
    /// The product of the column operations so far.
    change: Matrix,
    modulus: u64,
}

impl Smith {
    fn new(hermite: &[Vec<i64>], pivots: &[usize], modulus: u64) -> Self {
        let square = |entry: &dyn Fn(usize, usize) -> u64| -> Matrix {
            pivots
                .iter()
                .map(|&row| pivots.iter().map(|&column| entry(row, column)).collect())
                .collect()
        };
        Self {
            matrix: square(&|row, column| hermite[row][column] as u64 % modulus),
            change: square(&|row, column| u64::from(row == column)),
            modulus,
        }
    }

    /// Empties the row and column through a diagonal place, and returns its invariant factor.
    fn clear(&mut self, corner: usize) -> u64 {
        loop {
            self.clear_column(corner);
            self.clear_row(corner);
            let (top, below) = self.matrix.split_at_mut(corner + 1);
            if below.iter().any(|row| row[corner] != 0) {
                continue;
            }
            let factor = top[corner][corner].gcd(&self.modulus);
            let Some(indivisible) =
                below.iter().find(|row| row.iter().any(|x| !x.is_multiple_of(&factor)))
            else {
                return factor;
            };
            // Adding that row makes the next round lower the factor to one of its divisors.
            top[corner].clone_from(indivisible);
            top[corner][corner] = factor % self.modulus;
        }
    }

    fn clear_column(&mut self, corner: usize) {
        let (top, below) = self.matrix.split_at_mut(corner + 1);
        for row in below.iter_mut().filter(|row| row[corner] != 0) {
            let step = Elimination::new(top[corner][corner], row[corner]);
            step.apply_to_rows(&mut top[corner], row, self.modulus);
        }
    }

    fn clear_row(&mut self, corner: usize) {
        for column in corner + 1..self.matrix.len() {
            if self.matrix[corner][column] != 0 {
                let step =
                    Elimination::new(self.matrix[corner][corner], self.matrix[corner][column]);
                for row in self.matrix.iter_mut().chain(&mut self.change) {
                    let (left, right) = row.split_at_mut(column);
                    step.apply(&mut left[corner], &mut right[0], self.modulus);
                }
            }
        }
    }
}
