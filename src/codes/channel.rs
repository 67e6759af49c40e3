//! Seeded damage to cells. The same seed gives the same damage natively and in the browser.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use serde::{Deserialize, Serialize};

use super::lattice_code::{Errors, LatticeCode};
use crate::lattice::Entry;

/// Which cells get an error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Noise {
    None,
    /// As many cells of every word as the code promises to correct.
    EveryWord,
    /// Each cell on its own, with this probability.
    Random(f64),
    /// Each level is sent as an amplitude, with Gaussian noise of this deviation, and read as the nearest level.
    Gaussian(f64),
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

    /// From 0 up to, but never, 1.
    pub fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Box and Muller's method, with functions that give the same bits on every platform.
    fn normal(&mut self) -> f64 {
        (-2.0 * libm::log(1.0 - self.uniform())).sqrt() * libm::cos(std::f64::consts::TAU * self.uniform())
    }

    fn nonzero_in(&mut self, range: &RangeInclusive<i64>) -> i64 {
        let value = range.start() + self.below((range.end() - range.start()) as u64) as i64;
        if value < 0 { value } else { value + 1 }
    }
}

/// Cells whose levels overshoot or fall short.
pub struct Channel {
    dice: Dice,
    noise: Noise,
    errors: Errors,
    levels: i64,
    ends: Ends,
    /// Under Gaussian noise, the last word as it was received, in steps between levels.
    pub received: Vec<f64>,
}

impl Channel {
    pub fn new(code: &LatticeCode, noise: Noise, ends: Ends, seed: u64) -> Self {
        Self {
            dice: Dice::new(seed),
            noise,
            errors: code.errors().clone(),
            levels: code.levels().into(),
            ends,
            received: Vec::new(),
        }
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
            Noise::EveryWord if self.errors.listed.is_some() => {
                self.listed_error(word)
                    .into_iter()
                    .for_each(|(cell, change)| self.push(&mut word[cell], change));
            }
            Noise::EveryWord => {
                // A full cell cannot overshoot, nor an empty one leak, so draw again when nothing moves.
                let mut moved = Vec::new();
                for _ in 0..64 {
                    let cell = self.dice.below(word.len() as u64) as usize;
                    let before = word[cell];
                    if !moved.contains(&cell) {
                        self.hit(&mut word[cell]);
                    }
                    moved.extend((word[cell] != before).then_some(cell));
                    if moved.len() == self.errors.cells {
                        break;
                    }
                }
            }
            Noise::Gaussian(deviation) => {
                self.received.clear();
                for level in word {
                    let amplitude = *level as f64 + deviation * self.dice.normal();
                    *level = (amplitude.round() as i64).clamp(0, self.levels - 1);
                    self.received.push(amplitude);
                }
            }
            Noise::Random(probability) => {
                for level in word {
                    if self.dice.uniform() < probability && self.errors.changes != (0..=0) {
                        self.hit(level);
                    }
                }
            }
        }
    }

    /// One of the listed errors that the word has room for, if a few draws find one.
    pub fn listed_error(&mut self, word: &[i64]) -> Vec<Entry> {
        let Some(shape) = &self.errors.listed else { return Vec::new() };
        let fits = |&(cell, change): &Entry| {
            self.ends != Ends::Stop || (0..self.levels).contains(&(word[cell] + change))
        };
        let mut draws = (0..64).map(|_| shape.entries(self.dice.below(shape.size() as u64) as usize));
        draws.find(|error| !error.is_empty() && error.iter().all(fits)).unwrap_or_default().to_vec()
    }

    fn hit(&mut self, level: &mut i64) {
        let change = self.dice.nonzero_in(&self.errors.changes);
        self.push(level, change);
    }
}

/// The chance of an error in each cell at which, about one time in twenty, some word has more than it corrects.
pub fn bearable_chance(words: u64, length: usize, corrects: usize) -> f64 {
    let ways: f64 =
        (0..=corrects).map(|taken| length.saturating_sub(taken) as f64 / (taken + 1) as f64).product();
    libm::pow(0.05 / words as f64 / ways.max(1.0), 1.0 / (corrects + 1) as f64)
}
