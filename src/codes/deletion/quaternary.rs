//! Construction A: all the integer points that reduce to a word of a code modulo 2 or 4.
//!
//! A code modulo 2 is held as the code modulo 4 with the same lattice. A word of up to 32 symbols is packed two
//! bits to a symbol, so that the Leech lattice's 2²⁴ words can be gone through in a moment.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::bounds::compositions;
use crate::error::Result;
use crate::lattice::{Lattice, Rows};

pub type Packed = u64;

const LOW: Packed = 0x5555_5555_5555_5555;

pub fn pack(symbols: impl Iterator<Item = i64>) -> Packed {
    symbols.enumerate().map(|(at, symbol)| (symbol as Packed & 3) << (2 * at)).sum()
}

pub fn symbol(word: Packed, at: usize) -> u32 {
    (word >> (2 * at) & 3) as u32
}

pub fn sum(a: Packed, b: Packed) -> Packed {
    a ^ b ^ (a & b & LOW) << 1
}

/// The sum of its symbols, each from 0 to 3.
pub fn weight(word: Packed) -> usize {
    (word.count_ones() + (word & !LOW).count_ones()) as usize
}

/// The products of `degree` of the Boolean variables, each as its table of values times `scale`.
fn monomials(variables: u32, degree: u32, scale: i64) -> Rows {
    let table = |chosen: u32| {
        (0..1 << variables).map(|point: u32| scale * i64::from(point & chosen == chosen)).collect()
    };
    (0..1 << variables).filter(|chosen: &u32| chosen.count_ones() == degree).map(table).collect()
}

pub struct Quaternary {
    pub lattice: Lattice,
    /// Each word is the sum of one subset of these, and the bits of its number say which.
    steps: Vec<(usize, u32, Packed)>,
}

impl Quaternary {
    fn new(generators: &Rows, modulus: u32) -> Result<Self> {
        let lattice = Lattice::modulo(generators, modulus.into())?;
        let bits = lattice
            .hermite()
            .iter()
            .enumerate()
            .flat_map(|(at, row)| (row[at].ilog2()..2).map(move |bit| (at, bit, row)));
        let steps = bits
            .map(|(at, bit, row)| (at, bit, pack(row.iter().map(|entry| entry * (1 << bit) / row[at]))))
            .collect();
        Ok(Self { lattice, steps })
    }

    /// The extended Hamming code.
    pub fn hamming() -> Result<Self> {
        Self::new(&[monomials(3, 0, 1), monomials(3, 1, 1)].concat(), 2)
    }

    /// All ones, and every even number of twos. The length is even and at least 4.
    pub fn klemm(length: usize) -> Result<Self> {
        let twos = (1..length - 1)
            .map(|place| (0..length).map(|at| if at == place || at == length - 1 { 2 } else { 0 }).collect());
        Self::new(&[vec![1; length]].into_iter().chain(twos).collect(), 4)
    }

    /// RM(1, 4) + 2·RM(order, 4). Order 2 is the paper's code, and order 3 gives the Barnes–Wall lattice.
    pub fn reed_muller(order: u32) -> Result<Self> {
        Self::new(
            &(0..=order).flat_map(|degree| monomials(4, degree, if degree < 2 { 1 } else { 2 })).collect(),
            4,
        )
    }

    /// The Golay code, lifted and extended, which gives the Leech lattice.
    pub fn golay() -> Result<Self> {
        const POLYNOMIAL: [i64; 12] = [3, 1, 0, 0, 2, 3, 3, 3, 0, 3, 2, 1];
        Self::new(
            &(0..12)
                .map(|shift| [&vec![0; shift][..], &POLYNOMIAL, &vec![0; 11 - shift], &[3]].concat())
                .collect(),
            4,
        )
    }

    pub fn length(&self) -> usize {
        self.lattice.dimension()
    }

    /// The words of the low bits of a number, and those of its high bits. Every word is one of each, added.
    pub fn halves(&self) -> [Vec<Packed>; 2] {
        let (low, high) = self.steps.split_at(self.steps.len() / 2);
        [low, high].map(|steps| {
            steps.iter().fold(vec![0], |words, &(_, _, step)| {
                words.iter().copied().chain(words.iter().map(|&word| sum(word, step))).collect()
            })
        })
    }

    /// `None` if it is not a word of the code.
    pub fn number_of(&self, mut word: Packed) -> Option<usize> {
        let mut number = 0;
        for (place, &(at, bit, step)) in self.steps.iter().enumerate().rev() {
            if symbol(word, at) >> bit & 1 == 1 {
                word = sum(word, sum(step, sum(step, step)));
                number |= 1 << place;
            }
        }
        (word == 0).then_some(number)
    }

    pub fn enumerator(&self) -> Enumerator {
        let ([inner, outer], mut counts) = (self.halves(), vec![0_u32; 1 << 15]);
        for start in outer {
            for word in inner.iter().map(|&step| sum(start, step)) {
                let [odd, high, both] =
                    [word & LOW, word & !LOW, word & word >> 1 & LOW].map(Packed::count_ones);
                counts[(odd << 10 | high << 5 | both) as usize] += 1;
            }
        }
        let term = |(key, count): (u32, u32)| {
            let (odd, high, both) = (key >> 10, key >> 5 & 31, key & 31);
            ([self.length() as u32 + both - odd - high, odd - both, high - both, both], count)
        };
        let mut terms: Vec<([u32; 4], u32)> =
            (0..).zip(counts).filter(|&(_, count)| count > 0).map(term).collect();
        terms.sort_unstable_by(|a, b| b.cmp(a));
        Enumerator(terms)
    }
}

/// A complete weight enumerator: how many words have so many zeros, ones, twos and threes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Enumerator(pub Vec<([u32; 4], u32)>);

impl Enumerator {
    /// A coefficient of the shifted ν-series: the lattice points with this sum and no coordinate below `least`. The
    /// hat construction adds a last run, which takes up the rest of the sum.
    pub fn count(&self, total: u32, least: u32, hat: bool) -> BigUint {
        let mut by_sum = std::collections::BTreeMap::new();
        for (symbols, words) in &self.0 {
            let smallest: u32 =
                (0..4).map(|symbol| symbols[symbol as usize] * (least + (symbol + 3 * least) % 4)).sum();
            *by_sum.entry(smallest + if hat { least } else { 0 }).or_insert(0) += words;
        }
        let parts = self.0[0].0.iter().sum::<u32>() + u32::from(hat);
        let spread = |(smallest, words): (u32, u32)| {
            Some(
                compositions(total.checked_sub(smallest).filter(|spare| hat || spare % 4 == 0)? / 4, parts)
                    * words,
            )
        };
        by_sum.into_iter().filter_map(spread).sum()
    }

    /// The lattice's points of least Euclidean length. A 2 stands for +2 and for −2, and ±4 in one place counts too.
    pub fn kissing_number(&self) -> u64 {
        let norms = || {
            self.0.iter().map(|&([zeros, ones, twos, threes], words)| match ones + threes + 4 * twos {
                0 => (16, 2 * u64::from(zeros)),
                norm => (norm, u64::from(words) << twos),
            })
        };
        norms()
            .filter(|(norm, _)| Some(*norm) == norms().map(|(norm, _)| norm).min())
            .map(|(_, points)| points)
            .sum()
    }
}
