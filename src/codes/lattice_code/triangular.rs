//! The encoder for any lattice, even one in which no cell is free.
//!
//! Where the Hermite basis has d on its diagonal, a cell's remainder modulo d is a check and its
//! quotient is data. Over Z(2^m) those are its low and high bits, and the encoder reaches every
//! codeword.

use crate::error::Result;
use crate::lattice::modular::residue;
use crate::lattice::{CheckMatrix, Lattice};

/// The part of a lattice's Hermite basis that encoding needs.
pub struct Triangular {
    /// The cells that hold a check. No other column of the basis has an entry off the diagonal.
    pub cells: Vec<usize>,
    pub diagonal: Vec<i64>,
    /// Each row of the basis, in the columns of `cells`.
    rows: Vec<Vec<i64>>,
    /// A step of this size along any axis stays in the lattice.
    period: u64,
}

impl Triangular {
    pub fn new(check: &CheckMatrix) -> Result<Self> {
        let lattice = Lattice::kernel(check)?;
        let diagonal: Vec<i64> =
            lattice.hermite().iter().enumerate().map(|(cell, row)| row[cell]).collect();
        let cells: Vec<usize> = (0..check.length()).filter(|&cell| diagonal[cell] > 1).collect();
        let rows = lattice
            .hermite()
            .iter()
            .map(|row| cells.iter().map(|&cell| row[cell]).collect())
            .collect();
        Ok(Self { cells, diagonal, rows, period: check.group().exponent() })
    }

    /// Turns the data of each cell into its level, by adding up rows of the basis from the last.
    pub fn complete(&self, word: &mut [i64]) {
        let mut sums = vec![0; self.cells.len()];
        let mut waiting = self.cells.len();
        for (cell, (row, &step)) in self.rows.iter().zip(&self.diagonal).enumerate().rev() {
            let mut times = word[cell];
            if step > 1 {
                waiting -= 1;
                word[cell] = times * step + sums[waiting] % step;
                times -= sums[waiting] / step;
            }
            for (sum, &entry) in sums[..waiting].iter_mut().zip(row) {
                let total = i128::from(*sum) + i128::from(times) * i128::from(entry);
                *sum = residue(total, self.period) as i64;
            }
        }
    }
}
