//! A check matrix as a double ±1 code: its checker and its decoder.

use serde::{Deserialize, Serialize};

use crate::codes::lattice_code::{Errors, LatticeCode, Locator};
use crate::error::Result;
use crate::lattice::{CheckMatrix, Collision, Cover, Entry, Group, Shape};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DoubleCode {
    pub check: CheckMatrix,
}

/// The greatest N with 2N² + 1 ≤ q^checks.
pub fn counting_bound(q: u32, checks: u32) -> u64 {
    ((u64::from(q).pow(checks) - 1) / 2).isqrt()
}

impl DoubleCode {
    pub fn new<R: AsRef<[i64]>>(q: u32, rows: &[R]) -> Result<Self> {
        Ok(Self { check: CheckMatrix::modulo(rows, q)? })
    }

    pub fn q(&self) -> u32 {
        self.check.group().exponent() as u32
    }

    pub fn length(&self) -> usize {
        self.check.length()
    }

    pub fn checks(&self) -> u32 {
        self.check.rows().len() as u32
    }

    pub fn patterns(&self) -> u64 {
        2 * (self.length() as u64).pow(2) + 1
    }

    /// How many different syndromes the errors have, and two errors with the same one.
    pub fn test(&self) -> Result<(u64, Option<Collision>)> {
        let shape = Shape::double(self.length())?;
        let cover = Cover::new(&self.check, &shape);
        Ok((cover.cosets_covered(1), cover.collision(&shape)))
    }

    /// The paper's figure of merit: the rate, times the share of a cell's wrong values that are corrected.
    pub fn merit(&self) -> f64 {
        let (length, q) = (self.length() as f64, f64::from(self.q()));
        (1.0 - (self.check.index() as f64).ln() / q.ln() / length) * 2.0 / (q - 1.0)
    }

    pub fn locator(&self) -> impl Locator + use<> {
        let group = self.check.group().clone();
        let both_ways = |(cell, column): (usize, u64)| {
            [1, -1].map(|value| (group.multiple(value, column), (cell, value)))
        };
        let mut singles: Vec<(u64, Entry)> = self.check.columns().enumerate().flat_map(both_ways).collect();
        singles.sort_unstable();
        Singles { group, singles }
    }

    pub fn errors(&self) -> Errors {
        Errors { changes: -1..=1, cells: 2, listed: None }
    }

    /// For a matrix that passes its test.
    pub fn code(&self) -> Result<LatticeCode> {
        LatticeCode::new(self.check.clone(), self.q(), self.errors(), Box::new(self.locator()))
    }
}

/// Takes each single error off the syndrome and looks the rest up, so it needs 2N entries and not 2N².
struct Singles {
    group: Group,
    singles: Vec<(u64, Entry)>,
}

impl Singles {
    fn with(&self, syndrome: u64) -> impl Iterator<Item = Entry> {
        let start = self.singles.partition_point(|&(other, _)| other < syndrome);
        self.singles[start..]
            .iter()
            .take_while(move |&&(other, _)| other == syndrome)
            .map(|&(_, entry)| entry)
    }
}

impl Locator for Singles {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        if syndrome == 0 {
            found(&[]);
        }
        self.with(syndrome).for_each(|entry| found(&[entry]));
        for &(part, first) in &self.singles {
            self.with(self.group.add_multiple(syndrome, -1, part))
                .filter(|second| second.0 > first.0)
                .for_each(|second| found(&[first, second]));
        }
    }
}
