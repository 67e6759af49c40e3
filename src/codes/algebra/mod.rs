//! Polynomial rings, and the classical codes that are built on them.

pub mod negacyclic;
pub mod reed_solomon;
pub mod ring;
