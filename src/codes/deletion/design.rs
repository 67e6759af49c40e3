//! The choice of a code, and what follows from it without numbering its words.

use num_bigint::BigUint;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::bounds::compositions;
use super::quaternary::Quaternary;
use crate::codes::double::negacyclic;
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Rows};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Hamming,
    Klemm,
    D16,
    BarnesWall,
    Leech,
    /// The bits that run i has to spare, times i, sum to a multiple of n.
    Checksum,
    /// Construction A on a negacyclic code of Lee distance 5.
    Double,
    /// Varshamov and Tenengolts's code VT₀, which has no runs to keep.
    Vt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Design {
    pub kind: Kind,
    pub bits: u32,
    pub min_run: u32,
    /// The dimension of the lattice.
    pub length: u32,
    /// Whether one more run takes up what the others leave.
    pub hat: bool,
}

impl Kind {
    /// The dimension of its lattice, if there is no choice.
    pub fn length(self) -> Option<u32> {
        match self {
            Self::Hamming => Some(8),
            Self::D16 | Self::BarnesWall => Some(16),
            Self::Leech => Some(24),
            _ => None,
        }
    }

    pub fn is_quaternary(self) -> bool {
        self == Self::Klemm || self.length().is_some()
    }
}

fn totient(number: u32) -> u32 {
    (1..=number).filter(|other| other.gcd(&number) == 1).count() as u32
}

impl Design {
    pub fn new(kind: Kind, length: u32, bits: u32, min_run: u32) -> Self {
        Self { kind, bits, min_run, length, hat: false }
    }

    pub fn runs(self) -> u32 {
        self.length + u32::from(self.hat)
    }

    /// The bits left when every run has its least. `None` if they do not fit.
    pub fn spare(self) -> Option<u32> {
        self.bits.checked_sub(self.runs() * self.min_run)
    }

    /// Two codewords are at least this far apart. Equal sums make it even.
    pub fn distance(self) -> u32 {
        match self.kind {
            Kind::Hamming => 2,
            Kind::Double => 6,
            _ => 4,
        }
    }

    /// A run that is deleted whole merges its neighbours, so the runs limit this as well as the distance.
    pub fn corrects(self) -> u32 {
        if self.kind == Kind::Vt { 1 } else { (self.min_run - 1).min((self.distance() - 1) / 2) }
    }

    pub fn quaternary(self) -> Result<Option<Quaternary>> {
        match self.kind {
            Kind::Hamming => Quaternary::hamming(),
            Kind::Klemm => Quaternary::klemm(self.length as usize),
            Kind::D16 => Quaternary::reed_muller(2),
            Kind::BarnesWall => Quaternary::reed_muller(3),
            Kind::Leech => Quaternary::golay(),
            Kind::Checksum | Kind::Double | Kind::Vt => return Ok(None),
        }
        .map(Some)
    }

    /// For the checksum and double codes: a check matrix, and the syndrome that the spare bits must have.
    pub fn checks(self) -> Result<(CheckMatrix, u64)> {
        let length = self.length as usize;
        if self.kind == Kind::Checksum {
            return Ok((CheckMatrix::modulo(&[Vec::from_iter(0..length as i64)], self.length)?, 0));
        }
        let choices = [2, 4, 6].into_iter().filter_map(|checks| {
            Some(((5..1_000).find(|&q| negacyclic::length(q, checks) >= Some(length as u64))?, checks))
        });
        let (q, checks) = choices
            .min_by_key(|&(q, checks)| u64::from(q).pow(checks))
            .ok_or_else(|| Error::limit("No code of Lee distance 5 is that long."))?;
        let rows: Rows =
            negacyclic::new(q, checks)?.check.rows().iter().map(|row| row[..length].to_vec()).collect();
        let check = CheckMatrix::modulo(&rows, q)?;
        let target = check.syndrome(&vec![-i64::from(self.min_run); length]);
        Ok((check, target))
    }

    /// The size of a checksum or VT code, by its sum over roots of unity.
    pub fn size_by_formula(self) -> Option<BigUint> {
        let divisors = |number: u32| (1..=number).filter(move |&divisor| number.is_multiple_of(divisor));
        match (self.kind, self.spare(), self.length, self.bits + 1) {
            (Kind::Vt, _, _, m) => Some(
                divisors(m)
                    .filter(|d| d % 2 == 1)
                    .map(|d| BigUint::from(totient(d)) << (m / d))
                    .sum::<BigUint>()
                    / (2 * m),
            ),
            (Kind::Checksum, Some(spare), n, _) => Some(
                divisors(n.gcd(&spare)).map(|d| compositions(spare / d, n / d) * totient(d)).sum::<BigUint>()
                    / n,
            ),
            (_, None, ..) => Some(BigUint::ZERO),
            _ => None,
        }
    }
}
