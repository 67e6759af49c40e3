//! The complete weight enumerator of a code modulo 4, and what it counts in the code's lattice.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::bounds::compositions;
use super::quaternary::{Halves, LOW, Quaternary, sum};

/// A complete weight enumerator: how many words have so many zeros, ones, twos and threes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Enumerator {
    pub terms: Vec<Term>,
}

/// The words that have the same number of each symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Term {
    /// How often each symbol, from 0 to 3, occurs in one of them.
    pub symbols: [u32; 4],
    /// How many such words there are.
    pub words: u32,
}

impl Enumerator {
    /// A coefficient of the shifted ν-series: the lattice points with this sum and no coordinate
    /// below `least`. The hat construction adds a last run, which takes up the rest of the sum.
    pub fn count(&self, total: u32, least: u32, hat: bool) -> BigUint {
        let mut by_sum = BTreeMap::new();
        for Term { symbols, words } in &self.terms {
            let smallest: u32 = (0..4)
                .map(|symbol| symbols[symbol as usize] * (least + (symbol + 3 * least) % 4))
                .sum();
            *by_sum.entry(smallest + if hat { least } else { 0 }).or_insert(0) += words;
        }
        let parts = self.terms[0].symbols.iter().sum::<u32>() + u32::from(hat);
        let mut points = BigUint::ZERO;
        for (smallest, words) in by_sum {
            if let Some(spare) = total.checked_sub(smallest)
                && (hat || spare % 4 == 0)
            {
                points += compositions(spare / 4, parts) * words;
            }
        }
        points
    }

    /// The lattice's points of least Euclidean length. A 2 stands for +2 and for −2, and ±4 in one
    /// place counts too.
    pub fn kissing_number(&self) -> u64 {
        let mut points_by_norm = BTreeMap::new();
        for term in &self.terms {
            let [zeros, ones, twos, threes] = term.symbols;
            match ones + threes + 4 * twos {
                0 => *points_by_norm.entry(16).or_insert(0) += 2 * u64::from(zeros),
                norm => *points_by_norm.entry(norm).or_insert(0) += u64::from(term.words) << twos,
            }
        }
        points_by_norm.into_values().next().unwrap_or(0)
    }
}

impl Quaternary {
    /// Goes through every word.
    pub fn enumerator(&self) -> Enumerator {
        let Halves { inner, outer } = self.halves();
        let mut counts = vec![0_u32; 1 << 15];
        for start in outer {
            for word in inner.iter().map(|&step| sum(start, step)) {
                // The symbols with the low bit, with the high bit, and with both, make a key of
                // five bits each.
                let odd = (word & LOW).count_ones();
                let high = (word & !LOW).count_ones();
                let both = (word & word >> 1 & LOW).count_ones();
                counts[(odd << 10 | high << 5 | both) as usize] += 1;
            }
        }
        let term = |(key, count): (u32, u32)| {
            let odd = key >> 10;
            let high = key >> 5 & 31;
            let both = key & 31;
            let zeros = self.length() as u32 + both - odd - high;
            Term { symbols: [zeros, odd - both, high - both, both], words: count }
        };
        let mut terms: Vec<Term> =
            (0..).zip(counts).filter(|&(_, count)| count > 0).map(term).collect();
        terms.sort_unstable_by(|a, b| b.cmp(a));
        Enumerator { terms }
    }
}
