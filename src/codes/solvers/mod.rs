//! Searches for independent sets, packings and splitters, which several families use.

pub mod independent_set;
pub mod set_packing;
pub mod splitters;
pub mod torus_graph;
