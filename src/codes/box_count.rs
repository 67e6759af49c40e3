//! How many points of a lattice, and of its cosets, lie in the box of levels.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::lattice_code::survives_wrapping;
use crate::lattice::CheckMatrix;

/// Counts are not written out beyond this many bits.
const MOST_BITS: f64 = 16_384.0;
/// Nor computed with more than this many machine words added.
const MOST_WORK: f64 = 4e6;

#[derive(Debug, PartialEq, Eq)]
pub struct BoxCount {
    pub lattice: BigUint,
    pub best_coset: BigUint,
}

/// `None` where the count is too long to write or too slow to find.
pub fn count(check: &CheckMatrix, levels: u32) -> Option<BoxCount> {
    let length = check.length() as f64;
    let bits = length * f64::from(levels).log2();
    if bits > MOST_BITS {
        return None;
    }
    if survives_wrapping(check, levels) {
        let each = BigUint::from(levels).pow(check.length() as u32) / check.index();
        return Some(BoxCount { lattice: each.clone(), best_coset: each });
    }
    if length * check.group().order() as f64 * (4.0 + bits / 64.0) > MOST_WORK {
        return None;
    }
    let mut counts = vec![BigUint::zero(); check.group().order() as usize];
    counts[0] = BigUint::one();
    for column in check.columns() {
        add_cell(check, column, levels, &mut counts);
    }
    Some(BoxCount { lattice: counts[0].clone(), best_coset: counts.into_iter().max()? })
}

/// Each syndrome's count becomes the sum over a window that slides round its cycle under `column`.
fn add_cell(check: &CheckMatrix, column: u64, levels: u32, counts: &mut [BigUint]) {
    let group = check.group();
    let period = group.order_of(column) as usize;
    let (laps, rest) = (levels as usize / period, levels as usize % period);
    let mut done = vec![false; counts.len()];
    for start in 0..counts.len() {
        if done[start] {
            continue;
        }
        let cycle: Vec<usize> =
            (0..period).map(|at| group.add_multiple(start as u64, at as i64, column) as usize).collect();
        let before: Vec<BigUint> =
            cycle.iter().map(|&syndrome| std::mem::take(&mut counts[syndrome])).collect();
        let mut window =
            before.iter().sum::<BigUint>() * laps + before[period - rest..].iter().sum::<BigUint>();
        for (at, &syndrome) in cycle.iter().enumerate() {
            window += &before[at];
            window -= &before[(at + period - rest) % period];
            counts[syndrome] = window.clone();
            done[syndrome] = true;
        }
    }
}

/// The rate that some coset reaches, because the box is shared among `index` of them.
pub fn rate_bound(length: u64, index: f64, levels: u32) -> f64 {
    (1.0 - index.ln() / f64::from(levels).ln() / length as f64).max(0.0)
}
