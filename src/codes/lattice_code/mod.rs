//! A lattice that packs an error shape, as a code for cells with a finite number of levels.

mod batch;
pub mod box_count;
pub mod code_spec;
mod locator;
mod numbering;
mod syndromes;
pub mod systematic;
pub mod triangular;
mod wording;
mod wrapping;

use std::ops::RangeInclusive;
use std::rc::Rc;

use num_bigint::BigUint;

use super::DecodeStatus;
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Entry, Shape};
use crate::text::counted;
pub use batch::{BatchDecoder, BatchEncoder, BatchReader};
pub use locator::{Locator, Table};
use numbering::{Numbering, too_costly};
use systematic::Systematic;
use triangular::Triangular;
pub use wording::{describe, describe_error, not_a_code};
pub use wrapping::survives_wrapping;

/// The errors that a code corrects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ErrorModel {
    /// What an error can add to one cell.
    pub changes: RangeInclusive<i64>,
    /// How many cells of a word it can change.
    pub cells: usize,
    /// The errors themselves, if not every such change is one.
    pub listed: Option<Rc<Shape>>,
}

enum Encoder {
    /// Each digit of data is the level of a cell.
    Levels(Systematic),
    /// The digits are bits, and share their cells with the checks.
    Bits(Triangular),
    /// The digits are the bits of the codeword's number, so every cell depends on them all.
    Numbered(Numbering),
}

/// Where one digit of data stands in a word.
#[derive(Clone, Copy)]
struct Slot {
    cell: usize,
    /// How many bits of that cell's data lie below it.
    shift: u32,
}

/// The points of a lattice in the box of levels, with an encoder and a syndrome decoder.
///
/// A word x is a codeword when its syndrome Hx is zero. If the lattice packs the shape of the
/// errors, every error has a syndrome of its own, so the syndrome of a damaged word names its
/// error. Every code that corrects changes of level ends as one of these.
///
/// # Example
///
/// Take H = (1 2 3) modulo 7, cells of 7 levels, and an error of ±1 in one cell.
///
/// ```text
/// data          4 5
/// codeword    5 4 5    the first cell is the check: 5 + 2·4 + 3·5 ≡ 0
/// received    5 4 4    its syndrome is 25 ≡ −3, so the third cell fell by 1
/// ```
pub struct LatticeCode {
    check: CheckMatrix,
    levels: u32,
    wraps: bool,
    errors: ErrorModel,
    encoder: Encoder,
    slots: Vec<Slot>,
    locator: Box<dyn Locator>,
}

impl LatticeCode {
    /// A code whose cells hold either data or a check. The lattice must pack the errors that
    /// `locator` names, and `levels` is at least 2.
    pub fn new(
        check: CheckMatrix,
        levels: u32,
        errors: ErrorModel,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        let encoder = Systematic::new(&check, levels)?;
        let slots = (0..check.length())
            .filter(|cell| !encoder.check_cells().contains(cell))
            .map(|cell| Slot { cell, shift: 0 })
            .collect();
        Self::from_parts(Encoder::Levels(encoder), slots, check, levels, errors, locator)
    }

    /// A code in which one cell may hold both. Its data is bits.
    pub fn binary(
        check: CheckMatrix,
        levels: u32,
        errors: ErrorModel,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        let encoder = Triangular::new(&check)?;
        if let Some(step) = encoder.diagonal.iter().find(|&&step| step > levels.into()) {
            return Err(Error::input(format!(
                "A check of this lattice needs {step} levels, and a cell has {levels}. Use more \
                 levels."
            )));
        }
        let slots = encoder
            .diagonal
            .iter()
            .enumerate()
            .flat_map(|(cell, step)| {
                (0..(i64::from(levels) / step).ilog2()).rev().map(move |shift| Slot { cell, shift })
            })
            .collect();
        Self::from_parts(Encoder::Bits(encoder), slots, check, levels, errors, locator)
    }

    /// A code whose data is the number of a codeword. This serves any code with two words or more,
    /// even if no cell can be spared for data.
    pub fn numbered(
        check: CheckMatrix,
        levels: u32,
        errors: ErrorModel,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        let numbering = Numbering::new(&check, levels)?;
        match numbering.bits() {
            0 if numbering.is_complete => {
                return Err(Error::input(format!(
                    "With {} for each cell, the only codeword is all zeros, so it cannot carry \
                     data. Use more levels.",
                    counted(levels, "level")
                )));
            }
            0 => return Err(too_costly()),
            _ => {}
        }
        let slots = (0..check.length()).map(|cell| Slot { cell, shift: 0 }).collect();
        Self::from_parts(Encoder::Numbered(numbering), slots, check, levels, errors, locator)
    }

    /// This code with all its words numbered, so that each carries ⌊log₂ size⌋ bits.
    pub fn full(self) -> Result<Self> {
        let code = if self.is_numbered() {
            self
        } else {
            Self::numbered(self.check, self.levels, self.errors, self.locator)?
        };
        match &code.encoder {
            Encoder::Numbered(numbering) if numbering.is_complete => Ok(code),
            _ => Err(too_costly()),
        }
    }

    fn from_parts(
        encoder: Encoder,
        slots: Vec<Slot>,
        check: CheckMatrix,
        levels: u32,
        errors: ErrorModel,
        locator: Box<dyn Locator>,
    ) -> Result<Self> {
        if slots.is_empty() {
            return Err(Error::input(
                "No cell is left for data: all are needed as checks. Use a longer code, or more \
                 levels.",
            ));
        }
        Ok(Self {
            wraps: survives_wrapping(&check, levels),
            check,
            levels,
            errors,
            encoder,
            slots,
            locator,
        })
    }

    pub fn length(&self) -> usize {
        self.check.length()
    }

    pub fn check_matrix(&self) -> &CheckMatrix {
        &self.check
    }

    /// Whether it corrects errors that wrap from the top level to the bottom.
    pub fn wraps(&self) -> bool {
        self.wraps
    }

    pub fn levels(&self) -> u32 {
        self.levels
    }

    pub fn errors(&self) -> &ErrorModel {
        &self.errors
    }

    /// The base of the data's digits.
    pub fn base(&self) -> u32 {
        if self.has_level_digits() { self.levels } else { 2 }
    }

    /// Whether each digit of the data is the level of a cell. If not, the data is bits.
    pub fn has_level_digits(&self) -> bool {
        matches!(self.encoder, Encoder::Levels(_))
    }

    /// Without wrap-around, an error can carry a cell past its lowest or highest level.
    pub fn readable_levels(&self) -> RangeInclusive<i64> {
        let changes = &self.errors.changes;
        *changes.start()..=i64::from(self.levels) - 1 + changes.end()
    }

    /// Whether the data is the number of the codeword, and stands in no cell of its own.
    pub fn is_numbered(&self) -> bool {
        matches!(self.encoder, Encoder::Numbered(_))
    }

    /// How many digits a word holds.
    pub fn digits(&self) -> usize {
        match &self.encoder {
            Encoder::Numbered(numbering) => numbering.bits(),
            _ => self.slots.len(),
        }
    }

    /// The cell of each digit, or every cell if the words are numbered.
    pub fn data_cells(&self) -> impl Iterator<Item = usize> + Clone {
        self.slots.iter().map(|slot| slot.cell)
    }

    pub fn check_cells(&self) -> &[usize] {
        match &self.encoder {
            Encoder::Levels(encoder) => encoder.check_cells(),
            Encoder::Bits(encoder) => &encoder.cells,
            Encoder::Numbered(_) => &[],
        }
    }

    /// Writes the codeword of some digits, with zeros for any that are missing.
    pub fn write(&self, digits: impl Iterator<Item = i64>, word: &mut [i64]) {
        match &self.encoder {
            Encoder::Levels(encoder) => encoder.complete(&self.check, self.place(digits, word)),
            Encoder::Bits(encoder) => encoder.complete(self.place(digits, word)),
            Encoder::Numbered(numbering) => {
                let mut number = BigUint::ZERO;
                for (bit, digit) in (0..numbering.bits() as u64).rev().zip(digits) {
                    number.set_bit(bit, digit == 1);
                }
                numbering.unrank(&self.check, number, word);
            }
        }
    }

    /// Puts each digit in its slot of a word that has nothing else.
    fn place<'a>(&self, digits: impl Iterator<Item = i64>, word: &'a mut [i64]) -> &'a mut [i64] {
        word.fill(0);
        for (slot, digit) in self.slots.iter().zip(digits) {
            word[slot.cell] += digit << slot.shift;
        }
        word
    }

    /// The data in a word.
    pub fn digits_of(&self, word: &[i64]) -> impl Iterator<Item = i64> {
        let number = match &self.encoder {
            Encoder::Numbered(numbering) => numbering.rank(&self.check, word),
            _ => BigUint::ZERO,
        };
        let count = self.digits();
        (0..count).map(move |at| match &self.encoder {
            Encoder::Levels(_) => word[self.slots[at].cell],
            Encoder::Bits(encoder) => {
                let Slot { cell, shift } = self.slots[at];
                (word[cell] / encoder.diagonal[cell]) >> shift & 1
            }
            Encoder::Numbered(_) => number.bit((count - 1 - at) as u64).into(),
        })
    }

    /// Leaves the error with this syndrome in `error`.
    pub fn locate(&self, syndrome: u64, error: &mut Vec<Entry>) -> DecodeStatus {
        error.clear();
        if syndrome == 0 {
            return DecodeStatus::Clean;
        }
        self.locator.locate(syndrome, &mut |entries| error.extend_from_slice(entries));
        if error.is_empty() { DecodeStatus::Failed } else { DecodeStatus::Corrected }
    }

    /// Takes the error off `word`, and leaves it in `error`. A word that cannot be corrected is
    /// unchanged.
    pub fn correct(&self, word: &mut [i64], error: &mut Vec<Entry>) -> DecodeStatus {
        let status = self.locate(self.check.syndrome(word), error);
        if status == DecodeStatus::Failed {
            return status;
        }
        for &(cell, value) in error.iter() {
            word[cell] -= value;
        }
        let range = 0..i64::from(self.levels);
        if !word.iter().all(|level| range.contains(level)) {
            if !self.wraps {
                for &(cell, value) in error.iter() {
                    word[cell] += value;
                }
                return DecodeStatus::Failed;
            }
            for level in word {
                *level = level.rem_euclid(range.end);
            }
        }
        status
    }
}
