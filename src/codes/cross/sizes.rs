//! The three numbers that choose a cross code.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::lattice::Shape;

/// The length, the error size and the alphabet of a code, by the paper's letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sizes {
    /// Cells in a word.
    pub n: usize,
    /// How far an error can move one of them.
    pub t: u32,
    /// Bits in a cell.
    pub m: u32,
}

impl Sizes {
    /// The levels of a cell.
    pub fn q(self) -> u32 {
        1 << self.m
    }

    /// ⌊log₂ t⌋: the most factors of 2 that an error can have.
    pub fn k(self) -> u32 {
        self.t.ilog2()
    }

    /// 2^(m − k − 2): the multiples of this by −t to t are all different.
    pub fn unit(self) -> i64 {
        1 << (self.m - self.k() - 2)
    }

    pub fn shape(self) -> Result<Shape> {
        Shape::quasi_cross(self.t, self.t, self.n)
    }
}
