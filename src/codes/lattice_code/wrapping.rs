//! Errors that wrap around from the top level to the bottom.

use crate::lattice::CheckMatrix;
use crate::lattice::modular::product;

/// Whether errors that wrap around from the top level to the bottom are corrected: they are when
/// the number of levels is a multiple of every period.
pub fn survives_wrapping(check: &CheckMatrix, levels: u32) -> bool {
    check.rows().iter().zip(check.group().moduli()).all(|(row, &modulus)| {
        row.iter().all(|&entry| product(entry as u64, levels.into(), modulus) == 0)
    })
}
