//! The Compare tab of any code with a check matrix: word error rate against noise.

mod cell_errors;
mod curve;
mod qam;
mod tab;

pub use tab::{ErrorRate, Rates, view};

#[cfg(test)]
mod tests;
