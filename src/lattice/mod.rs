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
mod point;
mod reduced;
pub mod search;
mod shape;
mod smith;
mod sublattice;
#[cfg(test)]
mod tests;

pub use basis::{Cofactors, IntMatrix, cofactors, combination, shortened};
pub use check::CheckMatrix;
pub use group::{Group, abelian_groups};
pub use packing::{Collision, Cover};
pub use point::{Point, block, distance, moved, step};
pub use shape::{Entry, Shape};
pub use sublattice::Lattice;
