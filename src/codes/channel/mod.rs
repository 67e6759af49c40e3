//! Seeded damage to cells. The same seed gives the same damage natively and in the browser.

pub mod qam;
mod rng;
pub mod simulation;
mod word_code;

use serde::{Deserialize, Serialize};

use super::lattice_code::ErrorModel;
use crate::lattice::{Entry, Shape};
use rng::Normal;
pub use rng::SeededRng;
pub use word_code::WordCode;

/// Errors drawn for one word before the channel gives up on finding one that fits.
const DRAWS: usize = 64;
/// Noise below this, in steps between levels, changes nothing. It leaves room for rounding.
const HARMLESS: f64 = 0.49;

/// Which cells get an error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Noise {
    None,
    /// As many cells of every word as the code promises to correct.
    EveryWord,
    /// Each cell gets an error independently, with this probability.
    Random(f64),
    /// Each level is sent as an amplitude, with Gaussian noise of this deviation, and read as the
    /// nearest level.
    Gaussian(f64),
}

/// What happens to a cell that is pushed past its lowest or highest level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Boundary {
    /// A level that passes an end comes round from the other end.
    Wrap,
    /// A level stops at the end of its range.
    Stop,
    /// A level may leave its range, as in Zⁿ.
    Open,
}

/// Cells whose levels overshoot or fall short.
pub struct Channel {
    rng: SeededRng,
    noise: Noise,
    errors: ErrorModel,
    levels: i64,
    boundary: Boundary,
    /// Under Gaussian noise, what the last cells met.
    normals: Vec<Normal>,
    /// Scratch space: the cells of a word that have moved.
    moved: Vec<usize>,
}

impl Channel {
    pub fn new(code: &dyn WordCode, noise: Noise, boundary: Boundary, seed: u64) -> Self {
        Self {
            rng: SeededRng::new(seed),
            noise,
            errors: code.errors(),
            levels: code.levels().into(),
            boundary,
            normals: Vec::new(),
            moved: Vec::new(),
        }
    }

    /// Moves a level, as far as the boundary lets it.
    pub fn push(&self, level: &mut i64, change: i64) {
        let moved = *level + change;
        *level = match self.boundary {
            _ if (0..self.levels).contains(&moved) => moved,
            Boundary::Wrap => moved.rem_euclid(self.levels),
            Boundary::Stop => moved.clamp(0, self.levels - 1),
            Boundary::Open => moved,
        };
    }

    /// Adds the noise to one word.
    pub fn damage(&mut self, word: &mut [i64]) {
        self.damage_all(word, word.len());
    }

    /// Damages words of this length, which lie end to end.
    pub fn damage_all(&mut self, words: &mut [i64], length: usize) {
        match self.noise {
            Noise::None => {}
            Noise::EveryWord => match self.errors.listed.clone() {
                Some(shape) => {
                    for word in words.chunks_mut(length) {
                        for &(cell, change) in self.listed_error(&shape, word) {
                            self.push(&mut word[cell], change);
                        }
                    }
                }
                None => words.chunks_mut(length).for_each(|word| self.hit_all_allowed(word)),
            },
            Noise::Gaussian(deviation) => {
                let is_harmless = Normal::surely_below(HARMLESS / deviation);
                self.normals.clear();
                self.normals.extend(words.iter().map(|_| self.rng.normal()));
                for (cell, level) in words.iter_mut().enumerate() {
                    if !is_harmless(self.normals[cell]) {
                        let amplitude = self.amplitude(cell, *level);
                        *level = (amplitude.round() as i64).clamp(0, self.levels - 1);
                    }
                }
            }
            Noise::Random(probability) => {
                for level in words {
                    if self.rng.uniform() < probability && self.errors.changes != (0..=0) {
                        self.hit(level);
                    }
                }
            }
        }
    }

    /// How one of the last cells was received, in steps between levels.
    pub fn amplitude(&self, cell: usize, sent: i64) -> f64 {
        let Noise::Gaussian(deviation) = self.noise else { return sent as f64 };
        sent as f64 + deviation * self.normals[cell].value()
    }

    /// One of the shape's errors that the word has room for, if a few draws find one.
    pub fn listed_error<'a>(&mut self, shape: &'a Shape, word: &[i64]) -> &'a [Entry] {
        let fits = |&(cell, change): &Entry| {
            self.boundary != Boundary::Stop || (0..self.levels).contains(&(word[cell] + change))
        };
        let mut draws =
            (0..DRAWS).map(|_| shape.entries(self.rng.below(shape.size() as u64) as usize));
        draws.find(|error| !error.is_empty() && error.iter().all(fits)).unwrap_or_default()
    }

    /// Moves as many cells as the code corrects. A full cell cannot overshoot, nor an empty one
    /// leak, so it draws again when nothing moves.
    fn hit_all_allowed(&mut self, word: &mut [i64]) {
        self.moved.clear();
        for _ in 0..DRAWS {
            let cell = self.rng.below(word.len() as u64) as usize;
            let before = word[cell];
            if !self.moved.contains(&cell) {
                self.hit(&mut word[cell]);
            }
            if word[cell] != before {
                self.moved.push(cell);
            }
            if self.moved.len() == self.errors.cells {
                break;
            }
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::listed::ListedCode;

    #[test]
    fn gaussian_noise_reads_every_cell_as_the_level_nearest_to_its_amplitude() {
        let code = ListedCode::new(vec![vec![0, 0], vec![4, 4]], 8, 1);
        let sent: Vec<i64> = (0..8).cycle().take(20_000).collect();
        for deviation in [0.15, 0.3, 2.0] {
            let mut channel = Channel::new(&code, Noise::Gaussian(deviation), Boundary::Stop, 1);
            let mut read = sent.clone();
            channel.damage_all(&mut read, 2);
            assert_ne!(read, sent);
            for (cell, &level) in sent.iter().enumerate() {
                let nearest = channel.amplitude(cell, level).round().clamp(0.0, 7.0);
                assert_eq!(read[cell], nearest as i64, "cell {cell} at {deviation}");
            }
        }
    }
}
