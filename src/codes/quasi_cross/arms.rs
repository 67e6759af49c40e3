//! The arms of a quasi-cross.

use std::fmt;
use std::ops::RangeInclusive;

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::lattice::modular::is_prime;
use crate::lattice::{Cell, Shape};

/// How far an error can move a cell up (k₊) and down (k₋). Equal arms make a cross, and a zero arm a
/// semi-cross. At least one is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arms {
    pub plus: u32,
    pub minus: u32,
}

impl Arms {
    /// Theorem 6: the shortest arms with k₋/k₊ = `minus`/`plus` for which Constructions 1 and 2 work.
    /// Dirichlet's theorem says that there are some. `plus` is positive.
    pub fn with_ratio(minus: u32, plus: u32, longest: u32) -> Option<Self> {
        let common = minus.gcd(&plus);
        let (minus, plus) = (minus / common, plus / common);
        (1..=longest / plus.max(minus))
            .map(|times| Self { plus: times * plus, minus: times * minus })
            .find(|arms| is_prime(arms.span() + 1))
    }

    /// These arms, or the nearest to which the construction of this number applies.
    pub fn nearest_for(self, construction: u32) -> Self {
        if construction == 3 {
            return Self { plus: 2, minus: 1 };
        }
        let shorter = |arms: &Self| {
            Some(if arms.minus > 0 {
                Self { minus: arms.minus - 1, ..*arms }
            } else {
                Self { plus: arms.plus - 1, minus: 0 }
            })
        };
        let mut candidates =
            std::iter::successors(Some(self), |arms| shorter(arms).filter(|arms| arms.span() > 0));
        candidates.find(|arms| is_prime(arms.span() + 1)).unwrap_or(Self { plus: 1, minus: 0 })
    }

    /// The number of error values.
    pub fn span(self) -> u64 {
        u64::from(self.plus) + u64::from(self.minus)
    }

    pub fn changes(self) -> RangeInclusive<i64> {
        -i64::from(self.minus)..=i64::from(self.plus)
    }

    /// The error values: the paper's multiplier set M.
    pub fn multipliers(self) -> impl Iterator<Item = i64> + Clone {
        self.changes().filter(|&value| value != 0)
    }

    /// The cells of the quasi-cross in `length` dimensions.
    pub fn volume(self, length: u64) -> u64 {
        length * self.span() + 1
    }

    pub fn shape(self, length: usize) -> Result<Shape> {
        Shape::quasi_cross(self.plus, self.minus, length)
    }

    /// The cells of the quasi-cross in up to three dimensions.
    pub fn cells(self, dimension: usize) -> Vec<Cell> {
        let arm = |axis: usize| {
            self.multipliers().map(move |value| [0, 1, 2].map(|at| if at == axis { value } else { 0 }))
        };
        (0..dimension).flat_map(arm).chain([[0; 3]]).collect()
    }

    /// The longer arm and the shorter. Reflecting space swaps them and changes nothing else.
    pub fn long_and_short(self) -> (u64, u64) {
        (self.plus.max(self.minus).into(), self.plus.min(self.minus).into())
    }

    /// The area of the L-shaped region in the proof of Theorem 9, which never holds two centres. So in two or
    /// more dimensions no lattice packing has a smaller index.
    pub fn least_index(self) -> u64 {
        let (long, short) = self.long_and_short();
        (long + 1).pow(2) - (long - short).pow(2)
    }
}

impl fmt::Display for Arms {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.plus, self.minus)
    }
}
