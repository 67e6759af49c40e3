//! A lattice that packs an error shape, as a code for cells with a finite number of levels.

use std::ops::RangeInclusive;

use super::Outcome;
use super::systematic::Systematic;
use crate::error::{Error, Result};
use crate::lattice::modular::product;
use crate::lattice::{CheckMatrix, Cover, Entry, Shape};

/// Names the errors that have a given syndrome: at most one, if the lattice packs.
pub trait Locator {
    /// Calls `found` with the nonzero entries of each.
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry]));
}

/// The locator that works for every packing: look the syndrome up among the shape's cells.
pub struct Table {
    shape: Shape,
    cover: Cover,
}

impl Table {
    pub fn new(check: &CheckMatrix, shape: Shape) -> Self {
        Self { cover: Cover::new(check, &shape), shape }
    }
}

impl Locator for Table {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        self.cover.cells_with(syndrome).iter().for_each(|&cell| found(self.shape.entries(cell)));
    }
}

/// Whether errors that wrap around from the top level to the bottom are corrected: they are when the number
/// of levels is a multiple of every period.
pub fn survives_wrapping(check: &CheckMatrix, levels: u32) -> bool {
    check
        .rows()
        .iter()
        .zip(check.group().moduli())
        .all(|(row, &modulus)| row.iter().all(|&entry| product(entry as u64, levels.into(), modulus) == 0))
}

/// The points of a lattice in the box of levels, with a systematic encoder and a syndrome decoder.
pub struct LatticeCode {
    check: CheckMatrix,
    levels: u32,
    wraps: bool,
    /// What an error can add to one cell.
    changes: RangeInclusive<i64>,
    encoder: Systematic,
    data_cells: Vec<usize>,
    locator: Box<dyn Locator>,
}

impl LatticeCode {
    /// The lattice must pack the errors that `locator` names, and `levels` is at least 2.
    pub fn new(
        check: CheckMatrix,
        levels: u32,
        changes: RangeInclusive<i64>,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        let encoder = Systematic::new(&check, levels)?;
        let data_cells: Vec<usize> =
            (0..check.length()).filter(|cell| !encoder.check_cells().contains(cell)).collect();
        if data_cells.is_empty() {
            return Err(Error::input(
                "No cell is left for data: all are needed as checks. Use a longer code, or more levels.",
            ));
        }
        Ok(Self {
            wraps: survives_wrapping(&check, levels),
            check,
            levels,
            changes,
            encoder,
            data_cells,
            locator,
        })
    }

    pub fn length(&self) -> usize {
        self.check.length()
    }

    pub fn levels(&self) -> u32 {
        self.levels
    }

    pub fn changes(&self) -> RangeInclusive<i64> {
        self.changes.clone()
    }

    pub fn data_cells(&self) -> &[usize] {
        &self.data_cells
    }

    pub fn check_cells(&self) -> &[usize] {
        self.encoder.check_cells()
    }

    /// Sets the check cells of a word whose data cells are filled.
    pub fn complete(&self, word: &mut [i64]) {
        self.encoder.complete(&self.check, word);
    }

    /// Takes the error off `word`, and leaves it in `error`. A word that cannot be corrected is unchanged.
    pub fn correct(&self, word: &mut [i64], error: &mut Vec<Entry>) -> Outcome {
        error.clear();
        let syndrome = self.check.syndrome(word);
        if syndrome != 0 {
            self.locator.locate(syndrome, &mut |entries| error.extend_from_slice(entries));
            if error.is_empty() {
                return Outcome::Failed;
            }
        }
        error.iter().for_each(|&(cell, value)| word[cell] -= value);
        let range = 0..i64::from(self.levels);
        if !word.iter().all(|level| range.contains(level)) {
            if !self.wraps {
                error.iter().for_each(|&(cell, value)| word[cell] += value);
                return Outcome::Failed;
            }
            word.iter_mut().for_each(|level| *level = level.rem_euclid(range.end));
        }
        if syndrome == 0 { Outcome::Clean } else { Outcome::Corrected }
    }
}
