//! A seeded search for long codes. It proves nothing about what it does not find.
//!
//! Columns are added greedily, a whole orbit of some linear map at a time: the sums of a symmetric
//! set collide in bunches or not at all, so such sets grow much longer than random ones.

use std::iter::{once, successors};

use super::{DoubleCode, counting_bound};
use crate::codes::algebra::ring::{ONE, Polynomial, Ring};
use crate::codes::channel::SeededRng;
use crate::error::{Error, Result};
use crate::lattice::modular::inverse;
use crate::progress::{Progress, Step};

/// Orbits offered in each try.
const OFFERS: u64 = 1_500;

/// Columns whose errors all have different syndromes.
struct Columns {
    ring: Ring,
    columns: Vec<Polynomial>,
    /// For each syndrome, whether an error has it.
    used: Vec<bool>,
    /// The syndromes in use, in the order in which they were taken.
    taken: Vec<usize>,
}

impl Columns {
    /// Claims a syndrome and its negative. Returns false if one is in use.
    fn take(&mut self, syndrome: Polynomial) -> bool {
        [syndrome, self.ring.negative(syndrome)].into_iter().all(|syndrome| {
            let number = self.ring.number(syndrome);
            let is_free = !std::mem::replace(&mut self.used[number], true);
            if is_free {
                self.taken.push(number);
            }
            is_free
        })
    }

    /// Drops all but the first `count` columns, and frees their syndromes.
    fn keep(&mut self, count: usize) {
        self.columns.truncate(count);
        for number in self.taken.drain(2 * count * count..) {
            self.used[number] = false;
        }
    }

    /// Adds all of them, or none.
    fn offer(&mut self, mut columns: impl Iterator<Item = Polynomial>) {
        let before = self.columns.len();
        let ring = self.ring;
        let mut add = |column: Polynomial| -> bool {
            let fits = self.take(column)
                && (0..self.columns.len()).all(|at| {
                    [column, ring.negative(column)]
                        .into_iter()
                        .all(|signed| self.take(ring.sum(self.columns[at], signed)))
                });
            self.columns.push(column);
            fits
        };
        if !columns.all(&mut add) {
            self.keep(before);
        }
    }
}

/// A linear map: multiplication by an element of a ring.
struct Symmetry {
    ring: Ring,
    multiplier: Polynomial,
}

/// A power of x, in a random ring, whose orbits are short enough to fit in a code.
fn random_symmetry(mut ring: Ring, rng: &mut SeededRng) -> Symmetry {
    ring.overflow = ring.numbered(rng.below(ring.size()));
    if inverse(ring.overflow[0].into(), ring.q.into()).is_none() {
        ring.overflow[0] = 1;
    }
    let ends = [ONE, ring.negative(ONE)];
    let order = 1 + successors(Some(ring.times_x(ONE)), |&power| Some(ring.times_x(power)))
        .take_while(|power| !ends.contains(power))
        .count() as u64;
    let lengths: Vec<u64> = (1..=counting_bound(ring.q, ring.degree as u32).max(1))
        .filter(|&length| order.is_multiple_of(length))
        .collect();
    let choice = (0..2).map(|_| rng.below(lengths.len() as u64) as usize).max().unwrap_or(0);
    Symmetry { ring, multiplier: ring.power_of_x(order / lengths[choice]) }
}

/// The longest code with so many checks that `tries` greedy attempts find.
pub fn longest(
    q: u32,
    checks: u32,
    seed: u32,
    tries: u32,
    progress: Progress,
) -> Result<DoubleCode> {
    let ring = Ring { q, degree: checks as usize, overflow: ONE };
    let mut rng = SeededRng::new(seed.into());
    let mut set = Columns {
        ring,
        columns: Vec::new(),
        used: vec![false; ring.size() as usize],
        taken: Vec::new(),
    };
    set.used[0] = true;
    let mut best: Vec<Polynomial> = Vec::new();
    for done in 0..tries {
        progress(Step::among("Searching for a long code: try", done.into(), 0..=tries.into()));
        let Symmetry { ring, multiplier } = random_symmetry(ring, &mut rng);
        for _ in 0..OFFERS.min(ring.size()) {
            let start = ring.numbered(rng.below(ring.size()));
            let ends = [start, ring.negative(start)];
            set.offer(successors(Some(start), |&column| {
                Some(ring.product(column, multiplier)).filter(|next| !ends.contains(next))
            }));
        }
        // Looking at every column is slow, so only a promising set is filled up.
        if 10 * set.columns.len() >= 9 * best.len() {
            for number in 1..ring.size() {
                set.offer(once(ring.numbered(number)));
            }
        }
        if set.columns.len() > best.len() {
            best.clone_from(&set.columns);
        }
        set.keep(0);
    }
    if best.is_empty() {
        return Err(Error::input(format!(
            "The search found no code modulo {q} with so few checks."
        )));
    }
    DoubleCode::new(q, &ring.rows(&best).collect::<Vec<Vec<i64>>>())
}
