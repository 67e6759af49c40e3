//! Exercises, generated from a seed, so that everyone with the link gets the same ones.

mod arrays;
mod judge;
#[cfg(test)]
mod tests;
mod words;

use super::{Keys, Link, Route};
use crate::codes::channel::Dice;
use crate::error::Result;
use crate::lattice::Rows;
use crate::limits;

use judge::Judge;

pub const ROUTE: &str = "exercises";

type Maker = fn(&mut Dice) -> Result<Exercise>;

/// A kind's place here is part of its seed, so new kinds go at the end.
const KINDS: [(Route, Maker); 7] = [
    (Route::QuasiCross, words::quasi_cross),
    (Route::QuasiCross, words::splitting),
    (Route::Interleaver, arrays::cluster),
    (Route::Minkowski, arrays::degree),
    (Route::Cross, words::cross),
    (Route::Double, words::double),
    (Route::Deletion, words::deletion),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub title: &'static str,
    pub task: String,
    /// Tables, each with its caption.
    pub given: Vec<(&'static str, Rows)>,
    /// One right answer, and how it is found.
    pub answer: Vec<i64>,
    pub working: String,
    /// A view of the same problem.
    pub link: String,
    judge: Judge,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    /// `None` has them all.
    pub family: Option<Route>,
    pub seed: u32,
    /// Of each kind.
    pub count: u32,
    pub is_key: bool,
}

impl Sheet {
    pub const FAMILIES: [Route; 6] = [
        Route::QuasiCross,
        Route::Interleaver,
        Route::Minkowski,
        Route::Cross,
        Route::Double,
        Route::Deletion,
    ];

    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[&["family", "seed", "count", "sheet"]])?;
        let families: Vec<(&str, Option<Route>)> = [("all", None)]
            .into_iter()
            .chain(Self::FAMILIES.map(|route| (route.name(), Some(route))))
            .collect();
        let family = keys.choice("family", &families)?.flatten();
        Ok(Self {
            family,
            seed: keys.whole("seed", 0..=u32::MAX)?.unwrap_or(1),
            count: keys.whole("count", 1..=limits::EXERCISES)?.unwrap_or(if family.is_some() {
                3
            } else {
                1
            }),
            is_key: keys.choice("sheet", &[("questions", false), ("answers", true)])?.unwrap_or(false),
        })
    }

    /// Each has dice of its own, so it stays the same whatever else is on the sheet.
    pub fn exercises(&self) -> Result<Vec<Exercise>> {
        let kinds = KINDS
            .into_iter()
            .zip(0_u64..)
            .filter(|((route, _), _)| self.family.is_none_or(|family| family == *route));
        let dice =
            |kind: u64, number: u32| Dice::new(u64::from(self.seed) << 32 | kind << 16 | u64::from(number));
        kinds
            .flat_map(|((_, make), kind)| (0..self.count).map(move |number| make(&mut dice(kind, number))))
            .collect()
    }
}

fn one_of<T: Copy>(dice: &mut Dice, options: &[T]) -> T {
    options[dice.below(options.len() as u64) as usize]
}
