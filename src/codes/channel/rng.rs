//! Random numbers that are the same natively and in the browser.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// A standard normal number, as the two uniform ones from which Box and Muller's method makes it.
/// That is slow, and most are plainly too small to matter.
#[derive(Clone, Copy)]
pub struct Normal {
    radius: f64,
    angle: f64,
}

impl Normal {
    /// These functions give the same bits on every platform.
    pub fn value(self) -> f64 {
        let radius = (-2.0 * libm::log(1.0 - self.radius)).sqrt();
        radius * libm::cos(std::f64::consts::TAU * self.angle)
    }

    /// A quick test that passes only numbers smaller than `size`.
    pub fn surely_below(size: f64) -> impl Fn(Self) -> bool {
        let bound = 1.0 - libm::exp(-size * size / 2.0);
        move |normal| normal.radius < bound
    }
}

/// A stream of random numbers that its seed fixes.
pub struct SeededRng(ChaCha8Rng);

impl SeededRng {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Uniform to within `count` parts in 2^64.
    pub fn below(&mut self, count: u64) -> u64 {
        self.0.next_u64() % count
    }

    /// A uniform number in [0, 1).
    pub fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub(super) fn normal(&mut self) -> Normal {
        Normal { radius: self.uniform(), angle: self.uniform() }
    }

    /// Any value but 0 of a range that holds 0 and something else.
    pub(super) fn nonzero_in(&mut self, range: &RangeInclusive<i64>) -> i64 {
        let value = range.start() + self.below((range.end() - range.start()) as u64) as i64;
        if value < 0 { value } else { value + 1 }
    }
}
