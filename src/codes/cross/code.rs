//! Linear cross codes, and their constructions.

use serde::{Deserialize, Serialize};

use super::Sizes;
use super::decoders::ClosedForm;
use crate::codes::lattice_code::{ErrorModel, LatticeCode, Locator, Table, not_a_code};
use crate::error::Result;
use crate::lattice::{CheckMatrix, Collision, Cover, IntMatrix, Lattice};

/// Where a check matrix comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Origin {
    Corollary9,
    /// It corrects only for t = 2, though the paper claims t = 3 too.
    Theorem14,
    Corollary17,
    /// Corollary 9 for any length: its first row gives the error, and the others spell out the
    /// cell's number.
    Numbered,
    Search,
    Given,
}

/// A linear code of n cells over Z(2^m), given by its check matrix, for an error of at most t, up
/// or down, in one cell. It corrects that when the 2nt + 1 errors all have different syndromes.
///
/// Anna-Lena Trautmann and Emanuele Viterbo, "Cross-Error Correcting Integer Codes over Z_{2^m}",
/// arXiv:1405.7464, 2014.
///
/// # Example
///
/// For n = 2, t = 2 and m = 4, Theorem 14 gives the check (−3 1) modulo 16. The 16 codewords are
/// (x, 3x).
///
/// ```text
/// codeword    2 6
/// received    4 6    its syndrome is −6 = 2·(−3), so the first cell rose by 2
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CrossCode {
    pub sizes: Sizes,
    pub origin: Origin,
    pub check: CheckMatrix,
}

impl CrossCode {
    pub fn new<R: AsRef<[i64]>>(sizes: Sizes, origin: Origin, rows: &[R]) -> Result<Self> {
        Ok(Self { sizes, origin, check: CheckMatrix::modulo(rows, sizes.q())? })
    }

    /// The largest of the paper's codes that is valid, or past its lengths the numbered one.
    pub fn constructed(sizes: Sizes) -> Result<Self> {
        match sizes {
            Sizes { n: 2, t: 2, m: 4.. } => Self::theorem_14(sizes),
            Sizes { n: 3, .. } => Self::corollary_17(sizes),
            _ => Self::numbered(sizes),
        }
    }

    /// Two cells with one check, for m from 4.
    pub fn theorem_14(sizes: Sizes) -> Result<Self> {
        let unit = 1 << (sizes.m - 4);
        Self::new(sizes, Origin::Theorem14, &[[-(i64::from(sizes.t) + 1) * unit, unit]])
    }

    /// Three cells with two checks.
    fn corollary_17(sizes: Sizes) -> Result<Self> {
        let unit = sizes.unit();
        Self::new(
            sizes,
            Origin::Corollary17,
            &[[unit; 3], [0, 2 * unit, (2 * i64::from(sizes.t) + 1) * unit]],
        )
    }

    /// An error has at most k factors of 2, so a row can tell m − k bits of the cell's number. For
    /// two cells this is Corollary 9.
    pub fn numbered(sizes: Sizes) -> Result<Self> {
        let room = sizes.m - sizes.k();
        let needed = (sizes.n - 1).ilog2() + 1;
        let row = |done: u32| -> Vec<i64> {
            let bits = room.min(needed - done);
            (0..sizes.n as i64)
                .map(|cell| (cell >> done & ((1 << bits) - 1)) << (room - bits))
                .collect()
        };
        let rows: IntMatrix = [vec![sizes.unit(); sizes.n]]
            .into_iter()
            .chain((0..needed).step_by(room as usize).map(row))
            .collect();
        Self::new(sizes, if sizes.n == 2 { Origin::Corollary9 } else { Origin::Numbered }, &rows)
    }

    /// Two errors with the same syndrome, if there are any.
    pub fn collision(&self) -> Result<Option<Collision>> {
        let shape = self.sizes.shape()?;
        Ok(Cover::new(&self.check, &shape).collision(&shape))
    }

    /// The code has 2 to this power words.
    pub fn bits(&self) -> u32 {
        self.sizes.n as u32 * self.sizes.m - self.check.index().ilog2()
    }

    /// The least cross distance between two codewords. `None` is infinite.
    pub fn cross_distance(&self) -> Option<u32> {
        let periods = self.check.periods().into_iter().map(|period| period as u32);
        periods.filter(|&period| period < self.sizes.q()).min()
    }

    /// Rows that span the whole code: the Hermite basis, without the rows that vanish modulo q.
    pub fn generator(&self) -> Result<IntMatrix> {
        let lattice = Lattice::kernel(&self.check)?;
        let q = i64::from(self.sizes.q());
        Ok(lattice
            .hermite()
            .iter()
            .enumerate()
            .filter(|(cell, row)| row[*cell] < q)
            .map(|(_, row)| row.clone())
            .collect())
    }

    pub fn locator(&self) -> Result<Box<dyn Locator>> {
        Ok(match self.origin {
            Origin::Corollary9 | Origin::Corollary17 => Box::new(ClosedForm::ByRatio(self.sizes)),
            Origin::Theorem14 => Box::new(ClosedForm::BySize(self.sizes)),
            _ => Box::new(Table::new(&self.check, self.sizes.shape()?)),
        })
    }

    pub fn errors(&self) -> ErrorModel {
        ErrorModel {
            changes: -i64::from(self.sizes.t)..=self.sizes.t.into(),
            cells: 1,
            listed: None,
        }
    }

    pub fn code(&self) -> Result<LatticeCode> {
        if let Some(collision) = self.collision()? {
            return Err(not_a_code(&collision));
        }
        LatticeCode::binary(self.check.clone(), self.sizes.q(), self.errors(), self.locator()?)
    }
}
