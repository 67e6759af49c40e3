//! What `scripts/bench` and `scripts/fuzz` call. No ordinary build has them.

#[cfg(feature = "bench")]
pub mod bench;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
