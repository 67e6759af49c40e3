//! Seeded damage to cells. The same seed gives the same damage natively and in the browser.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use serde::{Deserialize, Serialize};

use super::lattice_code::LatticeCode;

/// Which cells get an error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Noise {
    None,
    /// One cell of every word: the most that a single-error code promises to correct.
    EveryWord,
    /// Each cell on its own, with this probability.
    Random(f64),
}

/// What happens to a cell that is pushed past its lowest or highest level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ends {
    /// It comes round from the other end.
    Wrap,
    /// It stops there.
    Stop,
    /// It goes on, as in Zⁿ.
    Open,
}

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Uniform to within `count` parts in 2^64.
    pub fn below(&mut self, count: u64) -> u64 {
        self.0.next_u64() % count
    }

    fn chance(&mut self, probability: f64) -> bool {
        ((self.0.next_u64() >> 11) as f64) < probability * (1_u64 << 53) as f64
    }

    fn nonzero_in(&mut self, range: &RangeInclusive<i64>) -> i64 {
        let value = range.start() + self.below((range.end() - range.start()) as u64) as i64;
        if value < 0 { value } else { value + 1 }
    }
}

/// Cells whose charge overshoots or leaks by a limited amount.
pub struct Channel {
    dice: Dice,
    noise: Noise,
    changes: RangeInclusive<i64>,
    levels: i64,
    ends: Ends,
}

impl Channel {
    pub fn new(code: &LatticeCode, noise: Noise, ends: Ends, seed: u64) -> Self {
        Self { dice: Dice::new(seed), noise, changes: code.changes(), levels: code.levels().into(), ends }
    }

    pub fn push(&self, level: &mut i64, change: i64) {
        let moved = *level + change;
        *level = match self.ends {
            Ends::Wrap => moved.rem_euclid(self.levels),
            Ends::Stop => moved.clamp(0, self.levels - 1),
            Ends::Open => moved,
        };
    }

    pub fn damage(&mut self, word: &mut [i64]) {
        match self.noise {
            Noise::None => {}
            Noise::EveryWord => {
                // A full cell cannot overshoot, nor an empty one leak, so draw again when nothing moves.
                for _ in 0..64 {
                    let level = &mut word[self.dice.below(word.len() as u64) as usize];
                    let before = *level;
                    self.hit(level);
                    if *level != before {
                        break;
                    }
                }
            }
            Noise::Random(probability) => {
                for level in word {
                    if self.dice.chance(probability) {
                        self.hit(level);
                    }
                }
            }
        }
    }

    fn hit(&mut self, level: &mut i64) {
        let change = self.dice.nonzero_in(&self.changes);
        self.push(level, change);
    }
}
