//! A lattice that packs an error shape, as a code for cells with a finite number of levels.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::Outcome;
use super::systematic::Systematic;
use super::triangular::Triangular;
use crate::error::{Error, Result};
use crate::lattice::modular::product;
use crate::lattice::{CheckMatrix, Collision, Cover, Entry, Shape};
use crate::text::{joined, signed};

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

/// The errors that a code corrects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Errors {
    /// What an error can add to one cell.
    pub changes: RangeInclusive<i64>,
    /// How many cells of a word it can change.
    pub cells: usize,
    /// The errors themselves, if not every such change is one.
    pub listed: Option<Rc<Shape>>,
}

enum Encoder {
    Levels(Systematic),
    Bits(Triangular),
}

/// The points of a lattice in the box of levels, with a systematic encoder and a syndrome decoder.
pub struct LatticeCode {
    check: CheckMatrix,
    levels: u32,
    wraps: bool,
    errors: Errors,
    encoder: Encoder,
    /// For each digit of data in a word, its cell, and how many bits of that cell's data lie below it.
    slots: Vec<(usize, u32)>,
    locator: Box<dyn Locator>,
}

impl LatticeCode {
    /// A code whose cells hold either data or a check. The lattice must pack the errors that `locator` names, and
    /// `levels` is at least 2.
    pub fn new(check: CheckMatrix, levels: u32, errors: Errors, locator: Box<dyn Locator>) -> Result<Self> {
        let encoder = Systematic::new(&check, levels)?;
        let slots = (0..check.length())
            .filter(|cell| !encoder.check_cells().contains(cell))
            .map(|cell| (cell, 0))
            .collect();
        Self::with(Encoder::Levels(encoder), slots, check, levels, errors, locator)
    }

    /// A code in which one cell may hold both. Its data is bits.
    pub fn binary(
        check: CheckMatrix,
        levels: u32,
        errors: Errors,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        let encoder = Triangular::new(&check)?;
        if let Some(step) = encoder.diagonal.iter().find(|&&step| step > levels.into()) {
            return Err(Error::input(format!(
                "A check of this lattice needs {step} levels, and a cell has {levels}. Use more levels."
            )));
        }
        let slots = encoder
            .diagonal
            .iter()
            .enumerate()
            .flat_map(|(cell, step)| {
                (0..(i64::from(levels) / step).ilog2()).rev().map(move |bit| (cell, bit))
            })
            .collect();
        Self::with(Encoder::Bits(encoder), slots, check, levels, errors, locator)
    }

    fn with(
        encoder: Encoder,
        slots: Vec<(usize, u32)>,
        check: CheckMatrix,
        levels: u32,
        errors: Errors,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        if slots.is_empty() {
            return Err(Error::input(
                "No cell is left for data: all are needed as checks. Use a longer code, or more levels.",
            ));
        }
        Ok(Self { wraps: survives_wrapping(&check, levels), check, levels, errors, encoder, slots, locator })
    }

    pub fn length(&self) -> usize {
        self.check.length()
    }

    pub fn check_matrix(&self) -> &CheckMatrix {
        &self.check
    }

    pub fn wraps(&self) -> bool {
        self.wraps
    }

    pub fn levels(&self) -> u32 {
        self.levels
    }

    pub fn errors(&self) -> &Errors {
        &self.errors
    }

    /// The base of the data's digits.
    pub fn base(&self) -> u32 {
        if let Encoder::Bits(_) = self.encoder { 2 } else { self.levels }
    }

    /// How many digits a word holds.
    pub fn digits(&self) -> usize {
        self.slots.len()
    }

    pub fn data_cells(&self) -> impl Iterator<Item = usize> + Clone {
        self.slots.iter().map(|&(cell, _)| cell)
    }

    pub fn check_cells(&self) -> &[usize] {
        match &self.encoder {
            Encoder::Levels(encoder) => encoder.check_cells(),
            Encoder::Bits(encoder) => &encoder.cells,
        }
    }

    /// Writes the codeword of some digits, with zeros for any that are missing.
    pub fn write(&self, digits: impl Iterator<Item = i64>, word: &mut [i64]) {
        word.fill(0);
        self.slots.iter().zip(digits).for_each(|(&(cell, shift), digit)| word[cell] += digit << shift);
        match &self.encoder {
            Encoder::Levels(encoder) => encoder.complete(&self.check, word),
            Encoder::Bits(encoder) => encoder.complete(word),
        }
    }

    pub fn digits_of(&self, word: &[i64]) -> impl Iterator<Item = i64> {
        self.slots.iter().map(move |&(cell, shift)| match &self.encoder {
            Encoder::Levels(_) => word[cell],
            Encoder::Bits(encoder) => (word[cell] / encoder.diagonal[cell]) >> shift & 1,
        })
    }

    /// Leaves the error with this syndrome in `error`.
    pub fn locate(&self, syndrome: u64, error: &mut Vec<Entry>) -> Outcome {
        error.clear();
        if syndrome == 0 {
            return Outcome::Clean;
        }
        self.locator.locate(syndrome, &mut |entries| error.extend_from_slice(entries));
        if error.is_empty() { Outcome::Failed } else { Outcome::Corrected }
    }

    /// Takes the error off `word`, and leaves it in `error`. A word that cannot be corrected is unchanged.
    pub fn correct(&self, word: &mut [i64], error: &mut Vec<Entry>) -> Outcome {
        let outcome = self.locate(self.check.syndrome(word), error);
        if outcome == Outcome::Failed {
            return outcome;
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
        outcome
    }
}

/// "+2 in cell 1", "+1 in cell 1 with −1 in cell 3", or "no error".
pub fn describe_error(entries: impl Iterator<Item = Entry>) -> String {
    let parts = joined(
        entries
            .filter(|&(_, value)| value != 0)
            .map(|(cell, value)| format!("{} in cell {}", signed(value), cell + 1)),
        " with ",
    );
    if parts.is_empty() { "no error".into() } else { parts }
}

pub fn describe(collision: &Collision) -> String {
    joined(
        [&collision.first, &collision.second].map(|error| describe_error(error.iter().copied().enumerate())),
        " and ",
    )
}

pub fn not_a_code(collision: &Collision) -> Error {
    Error::input(format!("This lattice is not a code: {} have the same syndrome.", describe(collision)))
}
