//! Check matrices: linear maps from Zⁿ to a finite group.

use serde::{Deserialize, Serialize};

use super::hermite::Hermite;
use super::modular::residue;
use super::{Entry, Group, IntMatrix};
use crate::error::{Error, Result};

/// A map from Zⁿ to a group, with a row for each cyclic factor. A point's image is its *syndrome*,
/// and the points of syndrome zero form a lattice. Unlike a basis, this stays small when n is
/// large.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckMatrix {
    group: Group,
    length: usize,
    rows: IntMatrix,
}

impl CheckMatrix {
    /// Each row is taken modulo its own modulus.
    pub fn from_rows<R: AsRef<[i64]>>(rows: &[R], moduli: &[u64]) -> Result<Self> {
        let group = Group::new(moduli)?;
        let length = rows.first().map_or(0, |row| row.as_ref().len());
        if length == 0 || rows.iter().any(|row| row.as_ref().len() != length) {
            return Err(Error::input(
                "The rows of a check matrix must have the same length, at least 1.",
            ));
        }
        if rows.len() != moduli.len() {
            return Err(Error::input("A check matrix needs one modulus for each row."));
        }
        let reduced = |(row, &modulus): (&R, &u64)| -> Vec<i64> {
            row.as_ref().iter().map(|&entry| residue(entry.into(), modulus) as i64).collect()
        };
        Ok(Self { group, length, rows: rows.iter().zip(moduli).map(reduced).collect() })
    }

    /// Every row modulo `q`.
    pub fn modulo<R: AsRef<[i64]>>(rows: &[R], q: u32) -> Result<Self> {
        Self::from_rows(rows, &vec![q.into(); rows.len()])
    }

    /// The matrix whose columns are these elements of `group`.
    pub fn from_columns(group: Group, columns: &[u64]) -> Self {
        let mut rows = vec![Vec::with_capacity(columns.len()); group.moduli().len()];
        for &column in columns {
            for (row, coordinate) in rows.iter_mut().zip(group.coordinates(column)) {
                row.push(coordinate as i64);
            }
        }
        Self { group, length: columns.len(), rows }
    }

    pub fn group(&self) -> &Group {
        &self.group
    }

    /// The n of Zⁿ.
    pub fn length(&self) -> usize {
        self.length
    }

    pub fn rows(&self) -> &IntMatrix {
        &self.rows
    }

    /// The syndrome of a unit vector.
    pub fn column(&self, axis: usize) -> u64 {
        self.group.element(self.rows.iter().map(|row| row[axis].into()))
    }

    pub fn columns(&self) -> impl Iterator<Item = u64> {
        (0..self.length).map(|axis| self.column(axis))
    }

    pub fn syndrome(&self, point: &[i64]) -> u64 {
        self.syndrome_of_entries(point.iter().copied().enumerate())
    }

    /// The syndrome of the point that is zero outside these entries.
    pub fn syndrome_of_entries(&self, entries: impl Iterator<Item = Entry> + Clone) -> u64 {
        let coordinate = |(row, &modulus): (&Vec<i64>, &u64)| {
            entries.clone().fold(0_i128, |sum, (axis, value)| {
                let term = i128::from(row[axis]) * i128::from(value);
                sum.checked_add(term).unwrap_or_else(|| sum % i128::from(modulus) + term)
            })
        };
        self.group.element(self.rows.iter().zip(self.group.moduli()).map(coordinate))
    }

    /// For each axis, the least step along it that keeps the syndrome.
    pub fn periods(&self) -> Vec<u64> {
        self.columns().map(|column| self.group.order_of(column)).collect()
    }

    /// The number of syndromes that occur, which is the index of the lattice.
    pub fn index(&self) -> u64 {
        let mut span = Hermite::new(self.group.moduli(), self.group.exponent());
        for axis in 0..self.length {
            if span.determinant() == 1 {
                break;
            }
            span.insert(self.rows.iter().map(|row| row[axis]));
        }
        self.group.order() / span.determinant()
    }
}
