//! Seeded damage to cells. The same seed gives the same damage natively and in the browser.

mod rng;

use serde::{Deserialize, Serialize};

use super::lattice_code::ErrorModel;
use super::simulation::WordCode;
use crate::lattice::Entry;
pub use rng::SeededRng;

/// Errors drawn for one word before the channel gives up on finding one that fits.
const DRAWS: usize = 64;

/// Which cells get an error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Noise {
    None,
    /// As many cells of every word as the code promises to correct.
    EveryWord,
    /// Each cell on its own, with this probability.
    Random(f64),
    /// Each level is sent as an amplitude, with Gaussian noise of this deviation, and read as the
    /// nearest level.
    Gaussian(f64),
}

/// What happens to a cell that is pushed past its lowest or highest level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Boundary {
    /// It comes round from the other end.
    Wrap,
    /// It stops there.
    Stop,
    /// It goes on, as in Zⁿ.
    Open,
}

/// Cells whose levels overshoot or fall short.
pub struct Channel {
    rng: SeededRng,
    noise: Noise,
    errors: ErrorModel,
    levels: i64,
    boundary: Boundary,
    /// Under Gaussian noise, the last word as it was received, in steps between levels.
    pub received: Vec<f64>,
}

impl Channel {
    pub fn new(code: &dyn WordCode, noise: Noise, boundary: Boundary, seed: u64) -> Self {
        Self {
            rng: SeededRng::new(seed),
            noise,
            errors: code.errors(),
            levels: code.levels().into(),
            boundary,
            received: Vec::new(),
        }
    }

    /// Moves a level, as far as the boundary lets it.
    pub fn push(&self, level: &mut i64, change: i64) {
        let moved = *level + change;
        *level = match self.boundary {
            Boundary::Wrap => moved.rem_euclid(self.levels),
            Boundary::Stop => moved.clamp(0, self.levels - 1),
            Boundary::Open => moved,
        };
    }

    /// Adds the noise to one word.
    pub fn damage(&mut self, word: &mut [i64]) {
        match self.noise {
            Noise::None => {}
            Noise::EveryWord if self.errors.listed.is_some() => {
                for (cell, change) in self.listed_error(word) {
                    self.push(&mut word[cell], change);
                }
            }
            Noise::EveryWord => {
                // A full cell cannot overshoot, nor an empty one leak, so draw again when nothing
                // moves.
                let mut moved = Vec::new();
                for _ in 0..DRAWS {
                    let cell = self.rng.below(word.len() as u64) as usize;
                    let before = word[cell];
                    if !moved.contains(&cell) {
                        self.hit(&mut word[cell]);
                    }
                    if word[cell] != before {
                        moved.push(cell);
                    }
                    if moved.len() == self.errors.cells {
                        break;
                    }
                }
            }
            Noise::Gaussian(deviation) => {
                self.received.clear();
                for level in word {
                    let amplitude = *level as f64 + deviation * self.rng.normal();
                    *level = (amplitude.round() as i64).clamp(0, self.levels - 1);
                    self.received.push(amplitude);
                }
            }
            Noise::Random(probability) => {
                for level in word {
                    if self.rng.uniform() < probability && self.errors.changes != (0..=0) {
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
            self.boundary != Boundary::Stop || (0..self.levels).contains(&(word[cell] + change))
        };
        let mut draws =
            (0..DRAWS).map(|_| shape.entries(self.rng.below(shape.size() as u64) as usize));
        draws.find(|error| !error.is_empty() && error.iter().all(fits)).unwrap_or_default().to_vec()
    }

    /// Moves a level by a random error value.
    fn hit(&mut self, level: &mut i64) {
        let change = self.rng.nonzero_in(&self.errors.changes);
        self.push(level, change);
    }
}

/// The chance of an error in each cell at which, about one time in twenty, some word has more than
/// it corrects.
pub fn max_error_probability(words: u64, length: usize, corrects: usize) -> f64 {
    let ways: f64 = (0..=corrects)
        .map(|taken| length.saturating_sub(taken) as f64 / (taken + 1) as f64)
        .product();
    libm::pow(0.05 / words as f64 / ways.max(1.0), 1.0 / (corrects + 1) as f64)
}
