//! The mathematics that every family shares. An error is a [`Shape`] in Zⁿ, and a [`Lattice`] is a
//! code when the shape's copies on it do not overlap.
//!
//! Everything here is exact, and works in any dimension.

mod basis;
mod check;
mod distance;
mod group;
mod hermite;
pub mod modular;
mod packing;
pub mod search;
mod shape;
mod smith;
mod sublattice;
#[cfg(test)]
mod tests;

pub use basis::{cofactors, combination, shortened};
pub use check::CheckMatrix;
pub use group::Group;
pub use packing::{Collision, Cover};
pub use shape::{Entry, Shape};
pub use sublattice::Lattice;

/// Integer vectors, one in each row.
pub type Rows = Vec<Vec<i64>>;

/// A cell of space. In the plane its last coordinate is 0.
pub type Cell = [i64; 3];

/// The cells of a box, corners included.
pub fn block(low: Cell, high: Cell) -> impl Iterator<Item = Cell> {
    (low[0]..=high[0])
        .flat_map(move |x| (low[1]..=high[1]).flat_map(move |y| (low[2]..=high[2]).map(move |z| [x, y, z])))
}

/// Steps from cell to cell, through faces: the L1 distance.
pub fn distance(a: Cell, b: Cell) -> i64 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs() + (a[2] - b[2]).abs()
}

/// The step from one cell to another.
pub fn step(from: Cell, to: Cell) -> Cell {
    [0, 1, 2].map(|axis| to[axis] - from[axis])
}

pub fn moved(cell: Cell, step: Cell) -> Cell {
    [0, 1, 2].map(|axis| cell[axis] + step[axis])
}
