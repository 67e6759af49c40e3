//! The errors that change one cell of a word by a limited amount.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::lattice::{Point, Shape};

/// How far an error can move a cell up (k₊) and down (k₋). Equal arms make a cross, and a zero arm
/// a semi-cross. At least one is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arms {
    pub plus: u32,
    pub minus: u32,
}

impl Arms {
    /// The number of error values.
    pub fn span(self) -> u64 {
        u64::from(self.plus) + u64::from(self.minus)
    }

    /// What an error can add to a cell, zero included.
    pub fn changes(self) -> RangeInclusive<i64> {
        -i64::from(self.minus)..=i64::from(self.plus)
    }

    /// The error values: the multiplier set M of a splitting.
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
    pub fn cells(self, dimension: usize) -> Vec<Point> {
        let arm = |axis: usize| {
            self.multipliers()
                .map(move |value| [0, 1, 2].map(|at| if at == axis { value } else { 0 }))
        };
        (0..dimension).flat_map(arm).chain([[0; 3]]).collect()
    }
}

impl fmt::Display for Arms {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.plus, self.minus)
    }
}
