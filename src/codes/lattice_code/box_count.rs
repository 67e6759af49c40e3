//! How many points of a lattice, and of its cosets, lie in the box of levels.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::wrapping::survives_wrapping;
use crate::lattice::CheckMatrix;

/// Counts are not written out beyond this many bits.
pub const MOST_BITS: f64 = 16_384.0;
/// Counts are not computed with more than this many machine words added.
const MOST_WORK: f64 = 4e6;

/// Numbers of points in the box of levels.
#[derive(Debug, PartialEq, Eq)]
pub struct BoxCount {
    /// The points of the lattice itself.
    pub lattice: BigUint,
    /// The points of the coset that has most.
    pub best_coset: BigUint,
}

/// Counts them. `None` where the count is too long to write or too slow to find.
pub fn count(check: &CheckMatrix, levels: u32) -> Option<BoxCount> {
    if check.length() as f64 * f64::from(levels).log2() > MOST_BITS {
        return None;
    }
    if survives_wrapping(check, levels) {
        let each = BigUint::from(levels).pow(check.length() as u32) / check.index();
        return Some(BoxCount { lattice: each.clone(), best_coset: each });
    }
    let mut counts = counts_of_no_cells(check, levels)?;
    for column in check.columns() {
        add_cell(check, column, levels, &mut counts);
    }
    Some(BoxCount { lattice: counts[0].clone(), best_coset: counts.into_iter().max()? })
}

/// For each cell, and last of all for none, the ways to fill the cells from there on so that they
/// have each syndrome. `None` where that is too slow to find.
pub fn ways(check: &CheckMatrix, levels: u32) -> Option<Vec<Vec<BigUint>>> {
    let mut counts = counts_of_no_cells(check, levels)?;
    let mut ways = vec![counts.clone()];
    for cell in (0..check.length()).rev() {
        add_cell(check, check.column(cell), levels, &mut counts);
        ways.push(counts.clone());
    }
    ways.reverse();
    Some(ways)
}

/// Where a count starts. `None` if adding all the cells would be too much work.
fn counts_of_no_cells(check: &CheckMatrix, levels: u32) -> Option<Vec<BigUint>> {
    let length = check.length() as f64;
    let bits = length * f64::from(levels).log2();
    if length * check.group().order() as f64 * (4.0 + bits / 64.0) > MOST_WORK {
        return None;
    }
    let mut counts = vec![BigUint::zero(); check.group().order() as usize];
    counts[0] = BigUint::one();
    Some(counts)
}

/// Each syndrome's count becomes the sum over a window that slides round its cycle under `column`.
fn add_cell(check: &CheckMatrix, column: u64, levels: u32, counts: &mut [BigUint]) {
    let group = check.group();
    let period = group.order_of(column) as usize;
    let laps = levels as usize / period;
    let rest = levels as usize % period;
    let mut done = vec![false; counts.len()];
    for start in 0..counts.len() {
        if done[start] {
            continue;
        }
        let cycle: Vec<usize> = (0..period)
            .map(|at| group.add_multiple(start as u64, at as i64, column) as usize)
            .collect();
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
