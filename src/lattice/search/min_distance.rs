//! Lattices whose points are at least t apart in the L1 norm: the forbidden points fill a ball.
//!
//! A next row is a coset v of the rows above, and a height f. It is allowed when, for every j, the
//! shortest point in the coset j·v is at least t − j·f long. The ball has many symmetries, and of
//! the lattices that they carry to each other only some are tried:
//!
//! - Mirroring an axis turns v into −v, so v is the lesser of the two.
//! - The axis of longest period comes first.
//! - Once all remaining heights are 1 their axes can be swapped freely, so their cosets come in a
//!   fixed order.
//! - If the first axis generates the whole group, the second coset is no more than its inverse,
//!   which is what swapping those two axes makes of it. Nor is it more than any later coset, or the
//!   inverse of one.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::tables::{Digits, Tables};
use crate::lattice::modular::inverse;
use crate::lattice::{CheckMatrix, IntMatrix, smith};

/// A question for the search, in 2 to 4 dimensions.
#[derive(Clone, Copy)]
pub struct MinDistanceSearch {
    pub dimension: usize,
    pub distance: u8,
    /// Whether to try only the diagonal (index, 1, …, 1).
    pub one_check: bool,
}

impl MinDistanceSearch {
    /// The Hermite basis of such a lattice with exactly this index, if there is one. With
    /// `one_check` in 3D it is the least, row by row.
    pub fn with_index(self, index: u16) -> Option<IntMatrix> {
        let mut search = Search { question: self, rows: Vec::new(), groups: BTreeMap::new() };
        let periods =
            (self.distance.into()..=index).rev().filter(|&period| index.is_multiple_of(period));
        for period in periods.filter(|&period| period == index || !self.one_check) {
            search.rows = vec![vec![period.into()]];
            if search.regroup(index / period) {
                for row in &mut search.rows {
                    row.resize(self.dimension, 0);
                }
                return Some(search.rows);
            }
        }
        None
    }
}

struct Search {
    question: MinDistanceSearch,
    /// The rows of the basis, each cut off after its diagonal entry.
    rows: IntMatrix,
    /// The tables of each group met so far, by its moduli.
    groups: BTreeMap<Vec<u64>, Rc<Tables>>,
}

/// The cosets of the rows so far. A further row of height 1 leaves them as they are.
struct Quotient {
    tables: Rc<Tables>,
    check: CheckMatrix,
    diagonal: Vec<i64>,
    /// For each coset, the number of its point in the box of the diagonal.
    points: OnceCell<Vec<u16>>,
}

impl Quotient {
    fn point_numbered(&self, mut number: i64) -> Vec<i64> {
        let digit = |&side: &i64| -> i64 {
            let digit = number % side;
            number /= side;
            digit
        };
        self.diagonal.iter().map(digit).collect()
    }

    /// The point of a coset that lies in the box of the diagonal.
    fn point_in(&self, coset: u16) -> Vec<i64> {
        let points = self.points.get_or_init(|| {
            let mut points = vec![0; self.tables.folded.len()];
            for number in 0..points.len() {
                let coset = self.check.syndrome(&self.point_numbered(number as i64));
                points[coset as usize] = number as u16;
            }
            points
        });
        self.point_numbered(points[usize::from(coset)].into())
    }
}

impl Search {
    /// Goes on after a row that made the group larger. The remaining heights must multiply to
    /// `rest`.
    fn regroup(&mut self, rest: u16) -> bool {
        let diagonal: Vec<i64> = self.rows.iter().map(|row| row[row.len() - 1]).collect();
        let mut square = self.rows.clone();
        for row in &mut square {
            row.resize(diagonal.len(), 0);
        }
        let check = smith::quotient_map(&square, diagonal.iter().product::<i64>() as u64)
            .expect("the order is below 2^16");
        let most = usize::from(self.question.distance) - 1;
        let tables = self
            .groups
            .entry(check.group().moduli().to_vec())
            .or_insert_with(|| Rc::new(Tables::new(check.group(), most)))
            .clone();
        let mut units: Vec<Digits> = check.columns().map(|unit| tables.digits(unit)).collect();
        let quotient = Quotient { tables, check, diagonal, points: OnceCell::new() };
        self.extend(&quotient, &mut units, rest, None)
    }

    /// Tries each next row, and says whether one led to a lattice. `units` are the cosets of the
    /// unit vectors, up to sign. `pool` is what the row above leaves to choose from.
    fn extend(
        &mut self,
        quotient: &Quotient,
        units: &mut Vec<Digits>,
        rest: u16,
        pool: Option<&[u16]>,
    ) -> bool {
        let tables = &*quotient.tables;
        let axis = self.rows.len();
        let is_last = axis + 1 == self.question.dimension;
        let mut shortest = vec![self.question.distance; tables.folded.len()];
        self.measure(tables, units, [0; 3], 0, &mut shortest);
        let least_height = if is_last { rest } else { 1 };
        for height in (least_height..=rest).filter(|&height| rest.is_multiple_of(height)) {
            let mut cosets =
                pool.map_or_else(|| self.short_in_period(tables, height), <[u16]>::to_vec);
            self.keep_allowed(tables, &shortest, height, &mut cosets);
            let row = |coset: u16| -> Vec<i64> {
                let mut row = quotient.point_in(coset);
                row.resize(axis, 0);
                row.push(height.into());
                row
            };
            if is_last {
                self.rows.extend(cosets.iter().min().map(|&coset| row(coset)));
                return !cosets.is_empty();
            }
            let generates = axis == 1 && rest == 1;
            let order = tables.folded.len() as u64;
            let rank = |coset: u16| -> u16 {
                inverse(coset.into(), order)
                    .map_or(coset, |inverse| coset.min(tables.folded[inverse as usize]))
            };
            if generates {
                cosets.sort_by_cached_key(|&coset| (rank(coset), coset));
            }
            for (at, &coset) in
                cosets.iter().enumerate().filter(|&(_, &coset)| !generates || rank(coset) == coset)
            {
                self.rows.push(row(coset));
                units.push(tables.digits(coset.into()));
                let found = if height == 1 {
                    self.extend(quotient, units, rest, (rest == 1).then(|| &cosets[at..]))
                } else {
                    self.regroup(rest / height)
                };
                if found {
                    return true;
                }
                units.pop();
                self.rows.pop();
            }
        }
        false
    }

    /// The cosets with which a row of this height has a period no longer than the first axis's.
    fn short_in_period(&self, tables: &Tables, height: u16) -> Vec<u16> {
        let longest = self.rows[0][0] as u16 / height;
        tables.halves.iter().filter(|half| half.order <= longest).map(|half| half.element).collect()
    }

    /// Lowers each folded coset's entry in `shortest` to the norm of any of its points in the ball.
    fn measure(
        &self,
        tables: &Tables,
        units: &[Digits],
        mut at: Digits,
        used: u8,
        shortest: &mut [u8],
    ) {
        let Some((&unit, others)) = units.split_last() else { return };
        // Folding takes care of the half of the ball in which the first coordinate is negative.
        if others.is_empty() {
            for norm in used..self.question.distance {
                let entry = &mut shortest[usize::from(tables.folded[Tables::number(at)])];
                *entry = norm.min(*entry);
                at = tables.sum(at, unit);
            }
            return;
        }
        self.measure(tables, others, at, used, shortest);
        for step in [unit, tables.negative(unit)] {
            let mut at = at;
            for norm in used + 1..self.question.distance {
                at = tables.sum(at, step);
                self.measure(tables, others, at, norm, shortest);
            }
        }
    }

    /// Drops each coset that would put a short vector into the lattice, in a row of this height.
    fn keep_allowed(&self, tables: &Tables, shortest: &[u8], height: u16, cosets: &mut Vec<u16>) {
        let needs = (1..=self.question.distance).rev().step_by(height.into()).skip(1);
        for (multiples, need) in tables.multiples.iter().zip(needs) {
            // No branch depends on the test, whose outcome cannot be predicted.
            let mut kept = 0;
            for at in 0..cosets.len() {
                let coset = cosets[at];
                cosets[kept] = coset;
                kept += usize::from(shortest[usize::from(multiples[usize::from(coset)])] >= need);
            }
            cosets.truncate(kept);
        }
    }
}
