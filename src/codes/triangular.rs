//! The encoder for any linear code over Z(2^m), free or not. It reaches every codeword.
//!
//! Where the Hermite basis has 2^k on its diagonal, the cell's lowest k bits are checks and the rest are data.

use crate::error::Result;
use crate::lattice::{CheckMatrix, Lattice};

pub struct Triangular {
    /// The cells that have check bits. No other column of the basis has an entry off the diagonal.
    pub cells: Vec<usize>,
    pub check_bits: Vec<u32>,
    /// Each row of the basis, in those columns.
    rows: Vec<Vec<i64>>,
    levels: i64,
}

impl Triangular {
    pub fn new(check: &CheckMatrix, levels: u32) -> Result<Self> {
        let lattice = Lattice::kernel(check)?;
        let check_bits: Vec<u32> =
            lattice.hermite().iter().enumerate().map(|(cell, row)| row[cell].ilog2()).collect();
        let cells: Vec<usize> = (0..check.length()).filter(|&cell| check_bits[cell] > 0).collect();
        let rows =
            lattice.hermite().iter().map(|row| cells.iter().map(|&cell| row[cell]).collect()).collect();
        Ok(Self { cells, check_bits, rows, levels: levels.into() })
    }

    /// Sets the check bits, by adding up the rows of the basis that give the data, from the last.
    pub fn complete(&self, word: &mut [i64]) {
        let (mut sums, mut waiting) = (vec![0; self.cells.len()], self.cells.len());
        for (cell, (row, &bits)) in self.rows.iter().zip(&self.check_bits).enumerate().rev() {
            let mut times = word[cell] >> bits;
            if bits > 0 {
                waiting -= 1;
                word[cell] = times << bits | sums[waiting] & ((1 << bits) - 1);
                times -= sums[waiting] >> bits;
            }
            sums[..waiting]
                .iter_mut()
                .zip(row)
                .for_each(|(sum, entry)| *sum = (*sum + times * entry) & (self.levels - 1));
        }
    }
}
