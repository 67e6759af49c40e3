//! A code as a channel sees it: one word at a time.

use std::iter::repeat_with;

use super::qam;
use super::qam::Signal;
use super::rng::SeededRng;
use crate::codes::lattice_code::{ErrorModel, LatticeCode};
use crate::lattice::Entry;

/// What a channel and a simulation need of a code, linear or not.
pub trait WordCode {
    fn length(&self) -> usize;

    fn levels(&self) -> u32;

    fn errors(&self) -> ErrorModel;

    /// The information in one word.
    fn bits(&self) -> f64;

    fn signal(&self) -> Signal;

    /// Writes a random codeword.
    fn draw(&self, rng: &mut SeededRng, word: &mut [i64]);

    /// Corrects a word if it can. `error` is scratch space.
    fn repair(&self, word: &mut [i64], error: &mut Vec<Entry>);
}

impl WordCode for LatticeCode {
    fn length(&self) -> usize {
        self.length()
    }

    fn levels(&self) -> u32 {
        self.levels()
    }

    fn errors(&self) -> ErrorModel {
        self.errors().clone()
    }

    fn bits(&self) -> f64 {
        qam::bits(self)
    }

    fn signal(&self) -> Signal {
        Signal::coded(self)
    }

    fn draw(&self, rng: &mut SeededRng, word: &mut [i64]) {
        self.write(repeat_with(|| rng.below(self.base().into()) as i64), word);
    }

    fn repair(&self, word: &mut [i64], error: &mut Vec<Entry>) {
        self.correct(word, error);
    }
}
