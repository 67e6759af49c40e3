//! Helpers for the tests of the public interface.

// Each test program uses a part of these.
#![allow(dead_code)]

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use serde_json::Value;

pub const PERFECT: &str = "quasi-cross?plus=3&minus=1&construction=1&l=2";

/// Every family's route, in the order of the navigation.
pub fn routes() -> Vec<&'static str> {
    lattice_lab::samples().into_iter().map(|sample| sample.route).collect()
}

/// A link to every tab of every family, with a code that is quick on all of them.
pub fn every_tab() -> Vec<String> {
    lattice_lab::samples().into_iter().flat_map(|sample| sample.tabs).collect()
}

/// A file of `tests/reference`.
pub fn reference(name: &str) -> Value {
    let path = format!("{}/tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

pub fn parsed<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

pub fn rows(value: &Value) -> &[Value] {
    value.as_array().filter(|rows| !rows.is_empty()).expect("a list that is not empty")
}

pub fn show(link: &str) -> Value {
    serde_json::to_value(lattice_lab::show(link).unwrap_or_else(|error| panic!("{link}: {error}")))
        .unwrap()
}

pub fn lattice(basis: &Value) -> lattice_lab::Lattice {
    lattice_lab::Lattice::from_rows(&parsed::<Vec<Vec<i64>>>(basis)).unwrap()
}

/// A list, or rows, as a link writes them.
pub fn written(value: &Value) -> String {
    value.to_string().replace("],[", ";").replace(['[', ']'], "")
}

pub struct SeededRng(ChaCha8Rng);

impl SeededRng {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.0.next_u64() % count as u64) as usize
    }

    /// Like a compressed photo, these have no pattern.
    pub fn bytes(&mut self, length: usize) -> Vec<u8> {
        let mut bytes = vec![0; length];
        self.0.fill_bytes(&mut bytes);
        bytes
    }
}

/// The lines of `words` that have levels.
pub fn levels(words: &[u8]) -> Vec<Vec<i64>> {
    let lines = str::from_utf8(words).unwrap().lines().filter(|line| !line.is_empty());
    lines.map(|line| line.split(' ').map(|level| level.parse().unwrap()).collect()).collect()
}

pub fn words(levels: &[Vec<i64>]) -> Vec<u8> {
    let line =
        |word: &Vec<i64>| word.iter().map(i64::to_string).collect::<Vec<_>>().join(" ") + "\n";
    levels.iter().map(line).collect::<String>().into_bytes()
}

/// The points of a sandbox's `ball`, `simplex` or `limited` shape, straight from its definition.
pub fn cells_of(shape: &str, dimension: usize) -> Vec<Vec<i64>> {
    let (name, numbers) = shape.split_once(':').unwrap();
    let numbers: Vec<i64> = numbers.split(',').map(|number| number.parse().unwrap()).collect();
    let (values, cost): (_, fn(&i64) -> i64) = match name {
        "ball" => (-numbers[0]..=numbers[0], |x| x.abs()),
        "simplex" => (0..=numbers[0], |x| *x),
        "limited" => (-numbers[2]..=numbers[1], |x| i64::from(*x != 0)),
        _ => panic!("unknown shape {shape}"),
    };
    (0..dimension).fold(vec![Vec::new()], |cells: Vec<Vec<i64>>, _| {
        let longer =
            cells.iter().flat_map(|cell| values.clone().map(|x| [&cell[..], &[x]].concat()));
        longer.filter(|cell| cell.iter().map(cost).sum::<i64>() <= numbers[0]).collect()
    })
}

/// Every family's route, or in its place the one of these links that starts with it.
pub fn routes_or(links: &[&'static str]) -> Vec<&'static str> {
    let link = |route| links.iter().copied().find(|link| link.split('?').next() == Some(route));
    routes().into_iter().map(|route| link(route).unwrap_or(route)).collect()
}
