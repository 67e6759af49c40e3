//! A check matrix as a double ±1 code: its checker and its decoder.

use serde::{Deserialize, Serialize};

use crate::codes::algebra::negacyclic;
use crate::codes::lattice_code::{ErrorModel, LatticeCode, Locator};
use crate::error::Result;
use crate::lattice::{CheckMatrix, Collision, Cover, Entry, Group, Shape};

/// A linear code of N cells over Zq, given by its check matrix, for errors of ±1 in up to two
/// cells. It corrects them when the 2N² + 1 errors all have different syndromes, which
/// [`Self::test`] checks.
///
/// Gurgen Khachatryan and Hamlet Khachatryan, "Construction Method of (2N, 2N − 6) Linear Codes
/// over Ring Z_m".
///
/// # Example
///
/// The negacyclic code modulo 7 with two checks has three cells. Its 19 errors take 19 of the 49
/// syndromes.
///
/// ```text
/// checks      1 3 2
///             1 6 1
/// codeword    5 1 3
/// received    6 1 2    its syndrome is (6, 0): the first column less the third
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DoubleCode {
    pub check: CheckMatrix,
}

/// The syndromes of all the errors that a matrix should correct.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Syndromes {
    /// How many of them are different.
    pub distinct: u64,
    /// Two errors with the same one. The matrix is a code when there are none.
    pub collision: Option<Collision>,
}

/// The greatest N with 2N² + 1 ≤ q^checks.
pub fn counting_bound(q: u32, checks: u32) -> u64 {
    ((u64::from(q).pow(checks) - 1) / 2).isqrt()
}

impl DoubleCode {
    pub fn new<R: AsRef<[i64]>>(q: u32, rows: &[R]) -> Result<Self> {
        Ok(Self { check: CheckMatrix::modulo(rows, q)? })
    }

    /// Berlekamp's negacyclic code, whose Lee distance is 5.
    pub fn negacyclic(q: u32, checks: u32) -> Result<Self> {
        Ok(Self { check: negacyclic::check_matrix(q, checks)? })
    }

    /// The levels of a cell.
    pub fn q(&self) -> u32 {
        self.check.group().exponent() as u32
    }

    pub fn length(&self) -> usize {
        self.check.length()
    }

    pub fn checks(&self) -> u32 {
        self.check.rows().len() as u32
    }

    /// The 2N² + 1 errors to tell apart, no error included.
    pub fn patterns(&self) -> u64 {
        2 * (self.length() as u64).pow(2) + 1
    }

    /// Computes the syndrome of every error.
    pub fn test(&self) -> Result<Syndromes> {
        let shape = Shape::double(self.length())?;
        let cover = Cover::new(&self.check, &shape);
        Ok(Syndromes { distinct: cover.cosets_covered(1), collision: cover.collision(&shape) })
    }

    /// The paper's figure of merit: the rate, times the share of a cell's wrong values that are
    /// corrected.
    pub fn merit(&self) -> f64 {
        let length = self.length() as f64;
        let q = f64::from(self.q());
        (1.0 - (self.check.index() as f64).ln() / q.ln() / length) * 2.0 / (q - 1.0)
    }

    pub fn locator(&self) -> impl Locator + use<> {
        let group = self.check.group().clone();
        let mut singles = Vec::new();
        for (cell, column) in self.check.columns().enumerate() {
            for value in [1, -1] {
                singles.push(Single { syndrome: group.multiple(value, column), cell, value });
            }
        }
        singles.sort_unstable();
        Singles { group, singles }
    }

    pub fn errors(&self) -> ErrorModel {
        ErrorModel { changes: -1..=1, cells: 2, listed: None }
    }

    /// The encoder and decoder of a matrix that passes its test.
    pub fn code(&self) -> Result<LatticeCode> {
        LatticeCode::new(self.check.clone(), self.q(), self.errors(), Box::new(self.locator()))
    }
}

/// An error in one cell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Single {
    syndrome: u64,
    cell: usize,
    value: i64,
}

/// Takes each single error off the syndrome and looks the rest up, so it needs 2N entries and not
/// 2N².
struct Singles {
    group: Group,
    /// The single errors, in the order of their syndromes.
    singles: Vec<Single>,
}

impl Singles {
    fn with_syndrome(&self, syndrome: u64) -> impl Iterator<Item = &Single> {
        let start = self.singles.partition_point(|single| single.syndrome < syndrome);
        self.singles[start..].iter().take_while(move |single| single.syndrome == syndrome)
    }
}

impl Locator for Singles {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        if syndrome == 0 {
            found(&[]);
        }
        for single in self.with_syndrome(syndrome) {
            found(&[(single.cell, single.value)]);
        }
        for first in &self.singles {
            let rest = self.group.add_multiple(syndrome, -1, first.syndrome);
            for second in self.with_syndrome(rest).filter(|second| second.cell > first.cell) {
                found(&[(first.cell, first.value), (second.cell, second.value)]);
            }
        }
    }
}
