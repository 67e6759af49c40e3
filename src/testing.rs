//! Helpers for unit tests.

use std::ops::RangeInclusive;

use proptest::test_runner::{Config, RngSeed};

/// Property tests that try the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..Config::default() }
}

/// Every point with all its coordinates in `range`.
pub fn cube(dimension: usize, range: RangeInclusive<i64>) -> Vec<Vec<i64>> {
    (0..dimension).fold(vec![vec![]], |points, _| {
        points.iter().flat_map(|point| range.clone().map(move |x| [&point[..], &[x]].concat())).collect()
    })
}

/// A file of `tests/reference`.
pub fn reference(name: &str) -> serde_json::Value {
    let path = format!("{}/tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

pub fn parsed<T: serde::de::DeserializeOwned>(value: &serde_json::Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

/// Seeded bytes with no pattern.
pub fn noise(length: usize, seed: u64) -> Vec<u8> {
    let mut dice = crate::codes::channel::Dice::new(seed);
    (0..length).map(|_| dice.below(256) as u8).collect()
}
