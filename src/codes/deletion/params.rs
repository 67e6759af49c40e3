//! The choice of a code, and what follows from it without numbering its words.

use num_bigint::BigUint;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::bounds::compositions;
use super::quaternary::Quaternary;
use super::sidon;
use crate::codes::algebra::negacyclic;
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Group, IntMatrix};
use crate::text::grouped;

/// The lattice in which the runs of a codeword lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    /// Construction A on the extended Hamming code of length 8.
    Hamming,
    /// Construction A on a Klemm code: all the runs have one parity.
    Klemm,
    /// Construction A on the paper's code of length 16.
    D16,
    /// The Barnes–Wall lattice, in 16 dimensions.
    BarnesWall,
    /// The Leech lattice, in 24 dimensions.
    Leech,
    /// The bits that run i has to spare, times i, sum to a multiple of n.
    Checksum,
    /// Construction A on a negacyclic code of Lee distance 5.
    Double,
    /// Varshamov and Tenengolts's code VT₀, which has no runs to keep.
    Vt,
    /// The weights of the runs are a Sidon set.
    Sidon,
    /// The weights of the runs are the user's.
    Custom,
    /// Helberg's code, which has no runs to keep either.
    Helberg,
}

/// Everything that chooses a deletion code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DeletionParams {
    pub kind: Kind,
    /// Bits in a word: the paper's N.
    pub bits: u32,
    /// The least length of a run: the paper's r.
    pub min_run: u32,
    /// The dimension of the lattice.
    pub length: u32,
    /// Whether one more run takes up what the others leave.
    pub hat: bool,
    /// The deletions that its weights tell apart, if its kind [is weighted](Kind::is_weighted).
    pub deletions: u32,
    /// The weighted sum of such a code's words. `None` is the one that has the most words.
    pub residue: Option<u64>,
    /// The weights of a [`Kind::Custom`] code.
    pub row: Option<CustomRow>,
}

/// The user's weights, in arrays so that the parameters stay a plain value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CustomRow {
    /// The weight of each run, as an element of the group, and then zeros.
    weights: [u32; Self::RUNS],
    /// The orders of the group's factors, and then zeros.
    moduli: [u32; Self::FACTORS],
}

impl CustomRow {
    pub const RUNS: usize = 32;
    pub const FACTORS: usize = 4;

    /// The matrix is within those two limits, and its group's order is below 2³².
    pub fn new(check: &CheckMatrix) -> Self {
        let mut row = Self { weights: [0; Self::RUNS], moduli: [0; Self::FACTORS] };
        for (weight, column) in row.weights.iter_mut().zip(check.columns()) {
            *weight = column as u32;
        }
        for (own, &modulus) in row.moduli.iter_mut().zip(check.group().moduli()) {
            *own = modulus as u32;
        }
        row
    }

    fn check_matrix(self, runs: usize) -> Result<CheckMatrix> {
        let factors = self.moduli.iter().take_while(|&&modulus| modulus > 0).count();
        let group = Group::new(&self.moduli.map(u64::from)[..factors])?;
        Ok(CheckMatrix::from_columns(group, &self.weights.map(u64::from)[..runs]))
    }
}

/// The points that have one syndrome under a check matrix.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coset {
    pub check: CheckMatrix,
    /// The syndrome of every point of the coset.
    pub target: u64,
}

impl Coset {
    /// Refuses a residue that the modulus does not have.
    pub fn checked_residue(residue: u64, modulus: u64) -> Result<u64> {
        if residue < modulus {
            return Ok(residue);
        }
        let message = format!("“residue” must be less than the modulus, {}.", grouped(modulus));
        Err(Error::input(message).at_key("residue"))
    }

    /// What the syndrome of some values lacks of the target.
    pub fn shortfall(&self, values: &[i64]) -> u64 {
        self.check.group().add_multiple(self.target, -1, self.check.syndrome(values))
    }
}

impl Kind {
    /// Whether its words have a fixed number of runs, none of them short.
    pub fn is_on_runs(self) -> bool {
        !matches!(self, Self::Vt | Self::Helberg)
    }

    /// Whether it has a choice of how many deletions to correct, and of residue.
    pub fn is_weighted(self) -> bool {
        matches!(self, Self::Sidon | Self::Custom | Self::Helberg)
    }

    /// The dimension of its lattice, if there is no choice.
    pub fn length(self) -> Option<u32> {
        match self {
            Self::Hamming => Some(8),
            Self::D16 | Self::BarnesWall => Some(16),
            Self::Leech => Some(24),
            _ => None,
        }
    }

    /// Whether its lattice comes from a code modulo 4.
    pub fn is_quaternary(self) -> bool {
        self == Self::Klemm || self.length().is_some()
    }
}

/// Euler's φ.
fn totient(number: u32) -> u32 {
    (1..=number).filter(|other| other.gcd(&number) == 1).count() as u32
}

impl DeletionParams {
    pub const fn new(kind: Kind, length: u32, bits: u32, min_run: u32) -> Self {
        Self { kind, bits, min_run, length, hat: false, deletions: 0, residue: None, row: None }
    }

    pub fn correcting(self, deletions: u32) -> Self {
        Self { deletions, ..self }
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
            kind if kind.is_weighted() => 2 * self.deletions + 2,
            _ => 4,
        }
    }

    /// The deletions that it corrects. A run that is deleted whole merges its neighbours, so the
    /// runs limit this as well as the distance.
    pub fn corrects(self) -> u32 {
        let told_apart = (self.distance() - 1) / 2;
        if self.kind.is_on_runs() { told_apart.min(self.min_run - 1) } else { told_apart }
    }

    /// The code modulo 4 behind the lattice, if there is one.
    pub fn quaternary(self) -> Result<Option<Quaternary>> {
        match self.kind {
            Kind::Hamming => Quaternary::hamming(),
            Kind::Klemm => Quaternary::klemm(self.length as usize),
            Kind::D16 => Quaternary::reed_muller(2),
            Kind::BarnesWall => Quaternary::reed_muller(3),
            Kind::Leech => Quaternary::golay(),
            _ => return Ok(None),
        }
        .map(Some)
    }

    /// The coset in which the spare bits lie, for a code on runs that is not quaternary. Only a
    /// [`Codebook`](super::Codebook) knows the best residue, so 0 stands in for that here.
    pub fn coset(self) -> Result<Coset> {
        let length = self.length as usize;
        if self.kind.is_weighted() {
            let check = match self.row {
                Some(row) => row.check_matrix(length)?,
                None => sidon::row(self.length, self.deletions)?,
            };
            let target = Coset::checked_residue(self.residue.unwrap_or(0), check.group().order())?;
            return Ok(Coset { check, target });
        }
        if self.kind == Kind::Checksum {
            let check = CheckMatrix::modulo(&[Vec::from_iter(0..length as i64)], self.length)?;
            return Ok(Coset { check, target: 0 });
        }
        let choices = [2, 4, 6].into_iter().filter_map(|checks| {
            let q = (5..1_000).find(|&q| negacyclic::length(q, checks) >= Some(length as u64))?;
            Some((q, checks))
        });
        let (q, checks) = choices
            .min_by_key(|&(q, checks)| u64::from(q).pow(checks))
            .ok_or_else(|| Error::limit("No code of Lee distance 5 is that long."))?;
        let rows: IntMatrix = negacyclic::check_matrix(q, checks)?
            .rows()
            .iter()
            .map(|row| row[..length].to_vec())
            .collect();
        let check = CheckMatrix::modulo(&rows, q)?;
        let target = check.syndrome(&vec![-i64::from(self.min_run); length]);
        Ok(Coset { check, target })
    }

    /// The size of a checksum or VT code, by its sum over roots of unity.
    pub fn size_by_formula(self) -> Option<BigUint> {
        let divisors =
            |number: u32| (1..=number).filter(move |&divisor| number.is_multiple_of(divisor));
        if self.kind == Kind::Vt {
            let m = self.bits + 1;
            let terms =
                divisors(m).filter(|d| d % 2 == 1).map(|d| BigUint::from(totient(d)) << (m / d));
            return Some(terms.sum::<BigUint>() / (2 * m));
        }
        if self.kind.is_weighted() {
            return None;
        }
        let Some(spare) = self.spare() else { return Some(BigUint::ZERO) };
        (self.kind == Kind::Checksum).then(|| {
            let n = self.length;
            let terms =
                divisors(n.gcd(&spare)).map(|d| compositions(spare / d, n / d) * totient(d));
            terms.sum::<BigUint>() / n
        })
    }
}
