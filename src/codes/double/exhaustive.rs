//! The longest code for a number of checks, by exhaustive search. That is the paper's second
//! criterion of optimality.
//!
//! A column and its negative make the same errors, so the search works with such pairs. Row
//! operations keep a code a code, so its first columns, one for each row, are taken in Hermite
//! form: column k is zero below row k, has a divisor d of q in row k, and less than d above it.
//! Column k is also chosen so that from row k down no later column shares a smaller factor with q.
//! For a prime q, all that leaves just the unit vectors. Those can still be permuted and negated,
//! so the column after them is tried in only one of its arrangements.

use num_integer::Integer;

use crate::codes::algebra::ring::{ONE, Polynomial, Ring};
use crate::progress::{Progress, Step};

pub struct Outcome {
    /// The rows of the longest code that was met, if it has more cells than the one in hand.
    pub longer: Option<Vec<Vec<i64>>>,
    /// Whether the search ended, so that no code is longer.
    pub is_complete: bool,
}

/// Looks for a code of more than `known` cells, for so many steps. Its table has q^(2·checks)
/// entries.
pub fn longer_than(known: usize, q: u32, checks: u32, steps: u64, progress: Progress) -> Outcome {
    let ring = Ring { q, degree: checks as usize, overflow: ONE };
    let all: Vec<Polynomial> = (0..ring.size()).map(|number| ring.numbered(number)).collect();
    let pair = |syndrome| ring.number(syndrome).min(ring.number(ring.negative(syndrome))) as u16;
    let sums = |&first: &Polynomial| -> Vec<[u16; 2]> {
        let signed = |&second: &Polynomial| [second, ring.negative(second)];
        all.iter().map(signed).map(|both| both.map(|one| pair(ring.sum(first, one)))).collect()
    };
    let mut search = Search {
        ring,
        sums: all.iter().map(sums).collect(),
        // An error whose syndrome is its own negative is confused with the opposite error.
        is_used: all.iter().map(|&syndrome| syndrome == ring.negative(syndrome)).collect(),
        taken: Vec::new(),
        columns: Vec::new(),
        longest: Vec::new(),
        length: known,
        spent: 0,
        steps,
        progress,
    };
    let pairs: Vec<usize> =
        (0..all.len()).filter(|&number| usize::from(pair(all[number])) == number).collect();
    let free = search.fitting(&pairs);
    let is_complete = search.extend(&free).is_some();
    let columns: Vec<Polynomial> = search.longest.iter().map(|&number| all[number]).collect();
    Outcome { longer: (!columns.is_empty()).then(|| ring.rows(&columns).collect()), is_complete }
}

/// What is left of a column when its entries may be permuted and negated.
fn sizes(ring: Ring, column: usize) -> Polynomial {
    let mut sizes = ring.numbered(column as u64).map(|entry| entry.min(ring.q - entry));
    sizes.sort_unstable();
    sizes
}

/// A pair of opposite syndromes is known by the lesser of their numbers.
struct Search<'a> {
    ring: Ring,
    /// The pairs of the sum and of the difference of two syndromes.
    sums: Vec<Vec<[u16; 2]>>,
    is_used: Vec<bool>,
    /// The pairs that the columns' errors use, in the order in which they were taken.
    taken: Vec<usize>,
    columns: Vec<usize>,
    longest: Vec<usize>,
    /// The length to beat.
    length: usize,
    spent: u64,
    steps: u64,
    progress: Progress<'a>,
}

impl Search<'_> {
    /// Takes the syndromes that one more column needs, as far as they are free.
    fn take(&mut self, column: usize) -> bool {
        let mut take = |pair: usize| {
            self.spent += 1;
            let is_free = !std::mem::replace(&mut self.is_used[pair], true);
            if is_free {
                self.taken.push(pair);
            }
            is_free
        };
        let sums = &self.sums[column];
        // The latest column is the likeliest to clash.
        let mut others = self.columns.iter().rev().map(|&other| sums[other]);
        take(column) && others.all(|[sum, difference]| take(sum.into()) && take(difference.into()))
    }

    /// Frees all but the syndromes of the columns. N of them use N² pairs.
    fn release(&mut self) {
        for pair in self.taken.drain(self.columns.len().pow(2)..) {
            self.is_used[pair] = false;
        }
    }

    /// The columns that could each be the next column.
    fn fitting(&mut self, columns: &[usize]) -> Vec<usize> {
        let mut fitting = columns.to_vec();
        fitting.retain(|&column| {
            let fits = self.take(column);
            self.release();
            fits
        });
        fitting
    }

    /// The greatest factor that q shares with a column's entries from this row down.
    fn shared_factor(&self, column: usize, row: usize) -> u32 {
        let entries = self.ring.numbered(column as u64);
        entries[row..].iter().fold(self.ring.q, |factor, entry| factor.gcd(entry))
    }

    /// Whether it or its negative is in Hermite form, as the column of this row.
    fn is_reduced(&self, column: usize, row: usize) -> bool {
        let factor = self.shared_factor(column, row);
        let entries = self.ring.numbered(column as u64);
        [entries, self.ring.negative(entries)].iter().any(|entries| {
            entries[row] == factor % self.ring.q
                && entries[..row].iter().all(|&entry| entry < factor)
                && entries[row + 1..].iter().all(|&entry| entry == 0)
        })
    }

    fn has_unit_vectors(&self) -> bool {
        self.columns.iter().enumerate().all(|(row, &column)| self.shared_factor(column, row) == 1)
    }

    /// Tries every way to go on with the free columns. `None` if the steps run out.
    fn extend(&mut self, free: &[usize]) -> Option<()> {
        let row = self.columns.len();
        if row > self.length {
            self.length = row;
            self.longest.clone_from(&self.columns);
        }
        if row <= self.ring.degree + 2 {
            let doing = "Trying every longer code: step";
            (self.progress)(Step::among(doing, self.spent.min(self.steps), 0..=self.steps));
        }
        if row < self.ring.degree {
            for &column in free {
                if self.is_reduced(column, row) {
                    let factor = self.shared_factor(column, row);
                    let mut later = free.to_vec();
                    later.retain(|&other| self.shared_factor(other, row) >= factor);
                    self.add(column, &later)?;
                }
            }
        } else if row == self.ring.degree && self.has_unit_vectors() {
            let ring = self.ring;
            let mut free = free.to_vec();
            free.sort_by_key(|&column| sizes(ring, column));
            let mut at = 0;
            for alike in free.chunk_by(|&a, &b| sizes(ring, a) == sizes(ring, b)) {
                self.add(alike[0], &free[at + 1..])?;
                at += alike.len();
            }
        } else {
            for (at, &column) in free.iter().enumerate() {
                if row + free.len() - at > self.length {
                    self.add(column, &free[at + 1..])?;
                }
            }
        }
        (self.spent <= self.steps).then_some(())
    }

    fn add(&mut self, column: usize, later: &[usize]) -> Option<()> {
        self.take(column);
        self.columns.push(column);
        let free = self.fitting(later);
        self.extend(&free)?;
        self.columns.pop();
        self.release();
        Some(())
    }
}
