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
