//! The codewords in the box of levels, numbered from 0, so that a word can carry ⌊log₂ size⌋ bits.
//!
//! The order is part of the `words` format, and so is the choice among the three ways below.
//!
//! # Example
//!
//! Take H = (1 2) modulo 5 and cells of 4 levels. No cell can cancel every syndrome of the other.
//!
//! ```text
//! number      0      1      2
//! codeword    0 0    1 2    3 1
//! ```
//!
//! Three words carry one bit, and the last goes unused.

use num_bigint::BigUint;
use num_integer::Integer;

use super::wrapping::survives_wrapping;
use crate::codes::lattice_code::box_count::{self, MOST_BITS};
use crate::codes::lattice_code::triangular::Triangular;
use crate::error::{Error, Result};
use crate::lattice::modular::residue;
use crate::lattice::{CheckMatrix, IntMatrix, Lattice};

/// The cells of a code whose words are listed, and how many words are.
const LISTED_LENGTH: usize = 100;
const LISTED_WORDS: usize = 1 << 16;
/// Coordinates computed while listing.
const LISTING_STEPS: usize = 20_000_000;

enum Method {
    /// The levels are a multiple of every period. Each cell then holds one digit in a base of its
    /// own, the first cell the most significant.
    Digits(Triangular),
    /// `ways[i][g]` fills the cells from i on so that their syndrome is g. The words are in
    /// dictionary order.
    Table(Vec<Vec<BigUint>>),
    /// The group is too large for a table, so the words themselves are kept, in the same order.
    List(IntMatrix),
}

/// A one-to-one map from numbers to codewords.
pub struct Numbering {
    method: Method,
    levels: u32,
    /// The words that have a number.
    pub size: BigUint,
    /// Whether those are all the codewords. Only a list can fall short.
    pub is_complete: bool,
}

impl Numbering {
    pub fn new(check: &CheckMatrix, levels: u32) -> Result<Self> {
        if check.length() as f64 * f64::from(levels).log2() > MOST_BITS {
            return Err(too_costly());
        }
        let mut is_complete = true;
        let (size, method) = if survives_wrapping(check, levels) {
            let size = BigUint::from(levels).pow(check.length() as u32) / check.index();
            (size, Method::Digits(Triangular::new(check).map_err(|_| too_costly())?))
        } else if let Some(ways) = box_count::ways(check, levels) {
            (ways[0][0].clone(), Method::Table(ways))
        } else if check.length() <= LISTED_LENGTH {
            let mut listing = Listing::new(check, levels)?;
            is_complete = listing.extend(&vec![0; check.length()], check.length());
            listing.words.sort_unstable();
            (listing.words.len().into(), Method::List(listing.words))
        } else {
            return Err(too_costly());
        };
        Ok(Self { method, levels, size, is_complete })
    }

    /// The bits that a word carries.
    pub fn bits(&self) -> usize {
        self.size.bits() as usize - 1
    }

    /// Writes the codeword of a number below the size.
    pub fn unrank(&self, check: &CheckMatrix, mut number: BigUint, word: &mut [i64]) {
        match &self.method {
            Method::Digits(basis) => {
                for (level, &step) in word.iter_mut().zip(&basis.diagonal).rev() {
                    let base = self.levels / step as u32;
                    *level = small(&(&number % base));
                    number /= base;
                }
                basis.complete(word);
            }
            Method::Table(ways) => {
                let mut needed = 0;
                for (cell, level) in word.iter_mut().enumerate() {
                    let choices = Choices::new(check, ways, cell, needed);
                    *level = choices.pick(self.levels, &mut number);
                    needed = choices.left_by(*level);
                }
            }
            Method::List(words) => word.copy_from_slice(&words[small(&number) as usize]),
        }
    }

    /// The number of a codeword. Any other word gets some number too, as a damaged word must.
    pub fn rank(&self, check: &CheckMatrix, word: &[i64]) -> BigUint {
        let levels = word.iter().map(|&level| level.clamp(0, i64::from(self.levels) - 1));
        let mut number = BigUint::ZERO;
        match &self.method {
            Method::Digits(basis) => {
                for (level, &step) in levels.zip(&basis.diagonal) {
                    number = number * (self.levels / step as u32) + (level / step) as u32;
                }
            }
            Method::Table(ways) => {
                let mut needed = 0;
                for (cell, level) in levels.enumerate() {
                    let choices = Choices::new(check, ways, cell, needed);
                    number += choices.below(level);
                    needed = choices.left_by(level);
                }
            }
            Method::List(words) => number += words.partition_point(|other| other[..] < *word),
        }
        number
    }
}

/// The refusal of a code that has too many words, or too many syndromes, to number.
pub fn too_costly() -> Error {
    Error::limit(
        "Numbering every codeword is past the limit for this code. Use fewer cells, a smaller \
         group, or other levels.",
    )
}

fn small(number: &BigUint) -> i64 {
    number.iter_u32_digits().next().unwrap_or(0).into()
}

/// The levels of one cell, each with the ways to finish the word after it. Those repeat with the
/// cell's period, so whole laps are counted at once.
struct Choices<'a> {
    check: &'a CheckMatrix,
    later: &'a [BigUint],
    column: u64,
    period: i64,
    /// The syndrome that this cell and the later ones must have together.
    needed: u64,
}

impl<'a> Choices<'a> {
    fn new(check: &'a CheckMatrix, ways: &'a [Vec<BigUint>], cell: usize, needed: u64) -> Self {
        let column = check.column(cell);
        let period = check.group().order_of(column) as i64;
        Self { check, later: &ways[cell + 1], column, period, needed }
    }

    fn left_by(&self, level: i64) -> u64 {
        self.check.group().add_multiple(self.needed, -level, self.column)
    }

    fn at(&self, level: i64) -> &BigUint {
        &self.later[self.left_by(level) as usize]
    }

    /// The words in which the cell is lower than `level`.
    fn below(&self, level: i64) -> BigUint {
        let sum = |end: i64| -> BigUint { (0..end).map(|lower| self.at(lower)).sum() };
        match level.div_rem(&self.period) {
            (0, rest) => sum(rest),
            (laps, rest) => sum(self.period) * laps as u64 + sum(rest),
        }
    }

    /// The level in the word of this number, which loses the words that come before that level.
    fn pick(&self, levels: u32, number: &mut BigUint) -> i64 {
        let mut level = 0;
        if i64::from(levels) > self.period {
            let (laps, rest) = number.div_rem(&self.below(self.period));
            level = small(&laps) * self.period;
            *number = rest;
        }
        while *number >= *self.at(level) {
            *number -= self.at(level);
            level += 1;
        }
        level
    }
}

/// A walk through the lattice's points in the box, along its Hermite basis from the last row.
struct Listing {
    basis: IntMatrix,
    period: u64,
    levels: i64,
    steps: usize,
    words: IntMatrix,
}

impl Listing {
    fn new(check: &CheckMatrix, levels: u32) -> Result<Self> {
        Ok(Self {
            basis: Lattice::kernel(check)?.hermite().to_vec(),
            period: check.group().exponent(),
            levels: levels.into(),
            steps: 0,
            words: Vec::new(),
        })
    }

    /// Lists the words that differ from a lattice point only in its first `free` cells. Returns
    /// false if it stops at a limit.
    fn extend(&mut self, point: &[i64], free: usize) -> bool {
        let Some(cell) = free.checked_sub(1) else {
            let has_room = self.words.len() < LISTED_WORDS;
            self.words.extend(has_room.then(|| point.to_vec()));
            return has_room;
        };
        let step = self.basis[cell][cell];
        let mut next = point.to_vec();
        next[cell] %= step;
        while next[cell] < self.levels {
            let times = i128::from((next[cell] - point[cell]) / step);
            for (at, &entry) in self.basis[cell][..cell].iter().enumerate() {
                let moved = i128::from(point[at]) + times * i128::from(entry);
                next[at] = residue(moved, self.period) as i64;
            }
            self.steps += free;
            if self.steps > LISTING_STEPS || !self.extend(&next, cell) {
                return false;
            }
            next[cell] += step;
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{cube, seeded};

    fn numbered(check: &CheckMatrix, levels: u32) -> IntMatrix {
        let numbering = Numbering::new(check, levels).unwrap();
        assert!(numbering.is_complete);
        let word = |number: i64| {
            let number = BigUint::from(number as u64);
            let mut word = vec![0; check.length()];
            numbering.unrank(check, number.clone(), &mut word);
            assert_eq!(numbering.rank(check, &word), number);
            word
        };
        (0..small(&numbering.size)).map(word).collect()
    }

    #[test]
    fn the_worked_example() {
        let check = CheckMatrix::modulo(&[[1, 2]], 5).unwrap();
        assert_eq!(numbered(&check, 4), [[0, 0], [1, 2], [3, 1]]);
    }

    #[test]
    fn a_list_that_stops_at_its_limit_says_so() {
        let check = CheckMatrix::modulo(&[[1, 1_000]], 2_000_003).unwrap();
        let numbering = Numbering::new(&check, 1_000_000).unwrap();
        assert_eq!((numbering.is_complete, numbering.bits()), (false, 16));
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_codeword_in_the_box_has_one_number(
            moduli in [1..7_u64, 1..5_u64],
            rows in [vec(0..12_i64, 3), vec(0..12_i64, 3)],
            levels in 2..13_u32,
        ) {
            let check = CheckMatrix::from_rows(&rows, &moduli).unwrap();
            let mut expected: IntMatrix = cube(3, 0..=i64::from(levels) - 1).into_iter().collect();
            expected.retain(|word| check.syndrome(word) == 0);
            expected.sort_unstable();
            let mut words = numbered(&check, levels);
            if survives_wrapping(&check, levels) {
                words.sort_unstable();
            }
            prop_assert_eq!(&words, &expected);
            let mut listing = Listing::new(&check, levels).unwrap();
            prop_assert!(listing.extend(&[0; 3], 3));
            listing.words.sort_unstable();
            prop_assert_eq!(listing.words, expected);
        }
    }
}
