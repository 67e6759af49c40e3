//! Sidon sets, or B_h sets: residues whose sums of h, with repeats, all differ.
//!
//! Deletions only shorten runs, and the receiver sees how many there were. So with such a set as
//! the weights of the runs, what the weighted sum lacks names the runs that lost a bit. Kovačević
//! and Tan, arXiv:1612.08837. That needs far fewer syndromes than a Lee distance of 2h + 1 does.
//!
//! A link names its code for good, so no set that is chosen here may change.
//!
//! # Example
//!
//! The ten sums of two of 0, 1, 3, 9 differ modulo 13. A word that is two bits short, and whose sum
//! lacks 5, lost both from its last run: 9 + 9 ≡ 5.

use super::trellis::checked_table;
use crate::codes::algebra::ring::{ONE, Ring};
use crate::error::Result;
use crate::lattice::CheckMatrix;
use crate::lattice::modular::{factorise, inverse, is_prime};
use crate::text::joined;

/// The most deletions that a code is built, or a row is checked, for.
pub const MOST_DELETIONS: u32 = 3;

/// B₃ sets from a search, each with its modulus, which is below that of any construction.
const SEARCHED: [(u32, &[u32]); 5] = [
    (13, &[0, 1, 4]),
    (30, &[0, 1, 5, 19]),
    (65, &[0, 1, 4, 15, 24]),
    (117, &[0, 1, 6, 14, 54, 87]),
    (211, &[0, 1, 9, 67, 97, 109, 149]),
];

/// One way to lose some bits.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Loss {
    /// What it takes off the weighted sum.
    pub syndrome: u64,
    /// The run of each bit, counted from 0.
    pub runs: Vec<usize>,
}

/// Every way to lose so many bits, in order of syndrome.
pub fn losses(check: &CheckMatrix, bits: u32) -> Vec<Loss> {
    let mut losses = vec![Loss { syndrome: 0, runs: Vec::new() }];
    for _ in 0..bits {
        for loss in std::mem::take(&mut losses) {
            for run in loss.runs.last().copied().unwrap_or(0)..check.length() {
                let syndrome = check.group().add_multiple(loss.syndrome, 1, check.column(run));
                losses.push(Loss { syndrome, runs: [&loss.runs[..], &[run]].concat() });
            }
        }
    }
    losses.sort_unstable();
    losses
}

/// Two ways to lose so many bits that the weights cannot tell apart, as a clause.
pub fn collision(check: &CheckMatrix, bits: u32) -> Option<String> {
    let losses = losses(check, bits);
    let pair = losses.windows(2).find(|pair| pair[0].syndrome == pair[1].syndrome)?;
    let [first, second] = [&pair[0].runs, &pair[1].runs];
    Some(if bits == 1 {
        format!("runs {} and {} have the same weight", first[0] + 1, second[0] + 1)
    } else {
        format!("{} = {} in {}", sum_of(check, first), sum_of(check, second), check.group())
    })
}

/// The weights of some runs, as in "3 + 9".
pub fn sum_of(check: &CheckMatrix, runs: &[usize]) -> String {
    joined(runs.iter().map(|&run| check.group().name_of(check.column(run))), " + ")
}

/// Where a set comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// 0, 1, …, n − 1, for one deletion, or 0 and 1 for two runs.
    Consecutive,
    Search(&'static [u32]),
    /// The q + 1 points of a line in a projective space over GF(q).
    Singer(u32),
    /// The logarithms of x + a in GF(qʰ), for the q elements a of GF(q). Bose and Chowla.
    Bose(u32),
    /// The p − 1 pairs (i, gⁱ), for a primitive root g of the prime p. Only for h = 2.
    Ruzsa(u32),
}

/// The least modulus that any source offers for so many runs, and that source.
pub fn best_source(runs: u32, deletions: u32) -> (u64, Source) {
    if deletions == 1 || runs == 2 {
        return (u64::from(deletions * (runs - 1) + 1), Source::Consecutive);
    }
    if let Some(&(modulus, set)) = SEARCHED.get(runs as usize - 3).filter(|_| deletions == 3) {
        return (modulus.into(), Source::Search(set));
    }
    let field = |least: u32| (least..).find(|&q| factorise(q.into()).len() == 1).unwrap_or(least);
    let q = field(runs - 1);
    let singer = ((0..=deletions).map(|power| u64::from(q).pow(power)).sum(), Source::Singer(q));
    let q = field(runs);
    let bose = (u64::from(q).pow(deletions) - 1, Source::Bose(q));
    let p = (runs + 1..).find(|&p| is_prime(p.into())).filter(|_| deletions == 2);
    let ruzsa = p.map(|p| (u64::from(p * (p - 1)), Source::Ruzsa(p)));
    [singer, bose].into_iter().chain(ruzsa).min_by_key(|&(modulus, _)| modulus).unwrap_or(singer)
}

/// The weights of so many runs, as a check matrix of one row.
pub fn row(runs: u32, deletions: u32) -> Result<CheckMatrix> {
    let (modulus, source) = best_source(runs, deletions);
    checked_table(u64::from(runs) * modulus)?;
    let degree = deletions as usize;
    let mut set: Vec<u32> = match source {
        Source::Consecutive => (0..runs).collect(),
        Source::Search(set) => set.to_vec(),
        Source::Singer(q) => Field::new(q).line(degree + 1, modulus as u32, true),
        Source::Bose(q) => Field::new(q).line(degree, modulus as u32, false),
        Source::Ruzsa(p) => {
            let powers = Field::new(p).powers.into_iter().zip(0..);
            powers.map(|(power, i)| (p * i + (p - 1) * power as u32) % modulus as u32).collect()
        }
    };
    set.truncate(runs as usize);
    let weights = match source {
        Source::Consecutive | Source::Search(_) => set.into_iter().map(i64::from).collect(),
        _ => simplest(&set, modulus),
    };
    CheckMatrix::modulo(&[weights], modulus as u32)
}

/// Shifting a set, or scaling it by a unit, keeps its sums apart. This is the first, in dictionary
/// order, of the images that start with 0 and 1, or else of those that start with 0.
fn simplest(set: &[u32], modulus: u64) -> Vec<i64> {
    let image = |zero: u32, one: u32| -> Vec<i64> {
        let from_zero = |element: u32| i64::from(element) - i64::from(zero);
        let scale = inverse(from_zero(one), modulus).unwrap_or(1) as i64;
        let scaled = set.iter().map(|&element| from_zero(element) * scale);
        let mut image: Vec<i64> = scaled.map(|weight| weight.rem_euclid(modulus as i64)).collect();
        image.sort_unstable();
        image
    };
    let images = set.iter().flat_map(|&zero| set.iter().map(move |&one| image(zero, one)));
    images.min().unwrap_or_default()
}

/// GF(q) as tables, with its elements numbered so that 0 and 1 are themselves.
struct Field {
    sums: Vec<Vec<usize>>,
    products: Vec<Vec<usize>>,
    /// The powers of a primitive element, from the 0th.
    powers: Vec<usize>,
}

impl Field {
    fn new(order: u32) -> Self {
        let (prime, degree) = factorise(order.into())[0];
        let plain = Ring { q: prime as u32, degree: degree as usize, overflow: ONE };
        let units = u64::from(order) - 1;
        let is_primitive = |ring: &Ring| {
            (1..=units).find(|&exponent| ring.power_of_x(exponent) == ONE) == Some(units)
        };
        let ring = (1..=units)
            .map(|number| Ring { overflow: plain.numbered(number), ..plain })
            .find(is_primitive)
            .expect("every finite field has a primitive element");
        let elements = || (0..=units).map(|number| ring.numbered(number));
        let table = |operation: fn(&Ring, _, _) -> _| -> Vec<Vec<usize>> {
            let row = |a| elements().map(|b| ring.number(operation(&ring, a, b))).collect();
            elements().map(row).collect()
        };
        Self {
            sums: table(Ring::sum),
            products: table(Ring::product),
            powers: (0..units).map(|exponent| ring.number(ring.power_of_x(exponent))).collect(),
        }
    }

    /// The exponents i below `period` for which xⁱ is x + a, or in projective space any bx + a, in
    /// the first extension of this degree in which x has that period.
    fn line(&self, degree: usize, period: u32, is_projective: bool) -> Vec<u32> {
        let q = self.sums.len();
        let exponents = |number: usize| -> Option<Vec<u32>> {
            // What x to the degree equals. Unless its constant is 0, the powers come round.
            let overflow: Vec<usize> =
                (0..degree).map(|at| number / q.pow(at as u32) % q).collect();
            let mut power = vec![0; degree];
            power[0] = 1;
            let mut exponents = Vec::new();
            for exponent in 0..period {
                if power[2..].iter().all(|&coefficient| coefficient == 0) {
                    if exponent > 0 && power[1] == 0 && (is_projective || power[0] == 1) {
                        return None;
                    }
                    exponents.extend((is_projective || power[1] == 1).then_some(exponent));
                }
                power.rotate_right(1);
                let top = std::mem::take(&mut power[0]);
                for (coefficient, &added) in power.iter_mut().zip(&overflow) {
                    *coefficient = self.sums[*coefficient][self.products[top][added]];
                }
            }
            Some(exponents)
        };
        (0..q.pow(degree as u32))
            .filter(|number| number % q != 0)
            .find_map(exponents)
            .expect("every finite field has a primitive polynomial of each degree")
    }
}
