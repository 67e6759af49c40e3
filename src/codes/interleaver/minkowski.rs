//! Minkowski's densest lattice of octahedra, and integer lattices near it.

use super::{Cell, Interleaver};
use crate::error::{Error, Result};
use crate::lattice::{block, cofactors, combination};
use crate::progress::{Progress, Step};

/// Minkowski's basis, times [`DENOMINATOR`]. Scaled by t, its points are t apart.
pub const BASIS: [Cell; 3] = [[-2, 3, 1], [1, -2, 3], [3, 1, -2]];
pub const DENOMINATOR: i64 = 6;

/// How many bases an approximation of this order chooses from.
pub fn candidates(order: u32) -> u64 {
    u64::from(2 * order).pow(9)
}

/// For each vector of the basis scaled by t, the integer points that may stand in for it.
pub fn roundings(t: u32, order: u32) -> [Vec<Cell>; 3] {
    let (t, order) = (i64::from(t), i64::from(order));
    BASIS.map(|row| {
        let corner = row.map(|entry| (t * entry).div_euclid(DENOMINATOR) + 1 - order);
        block(corner, corner.map(|low| low + 2 * order - 1)).collect()
    })
}

/// The 512 first-order bases. The nine bits of a basis's place in the list say which entries are rounded up.
pub fn first_order(t: u32) -> Vec<[Cell; 3]> {
    let choices = roundings(t, 1);
    block([0; 3], [7; 3]).map(|corners| [0, 1, 2].map(|row| choices[row][corners[row] as usize])).collect()
}

/// Replaces each entry of the scaled basis by one of the `2 · order` nearest integers, and keeps the first
/// basis of least determinant that has strength t.
pub fn approximate(t: u32, order: u32, progress: Progress) -> Result<[Cell; 3]> {
    let [firsts, seconds, thirds] = roundings(t, order);
    let mut best: Option<(i64, [Cell; 3])> = None;
    for (done, &first) in firsts.iter().enumerate() {
        let at = (done * seconds.len() * thirds.len()) as u64;
        progress(Step::among("Trying basis", at, 0..=candidates(order)));
        for basis in
            seconds.iter().flat_map(|&second| thirds.iter().map(move |&third| [first, second, third]))
        {
            let degree = cofactors(&basis).1.abs();
            if degree > 0 && best.is_none_or(|(least, _)| degree < least) && has_strength(&basis, t.into()) {
                best = Some((degree, basis));
            }
        }
    }
    best.map(|(_, basis)| basis).ok_or_else(|| Error::input(format!("No rounding has strength {t}.")))
}

/// A good 3D interleaver at once. It is not in the paper: for t = 6k + s the basis is k times [`BASIS`] plus
/// a stored matrix for s, found by search.
pub fn closed_form(t: u32) -> Result<Interleaver> {
    const CORRECTIONS: [[Cell; 3]; 6] = [
        [[0, 0, 0], [0, 0, 0], [0, 0, 0]],
        [[-1, 1, -1], [0, 0, 1], [1, 0, 0]],
        [[-1, 1, 0], [0, -1, 1], [1, 1, 0]],
        [[-1, 2, 0], [0, -1, 2], [2, 0, -1]],
        [[-2, 2, 0], [1, -1, 2], [2, 1, -1]],
        [[-2, 3, 0], [0, -2, 3], [3, 1, -1]],
    ];
    let (k, correction) = (i64::from(t / 6), CORRECTIONS[t as usize % 6]);
    Interleaver::cosets(
        &[0, 1, 2].map(|row| [0, 1, 2].map(|axis| k * BASIS[row][axis] + correction[row][axis])),
    )
}

/// The origin and the points nearest to it in Minkowski's lattice, as coefficients of the basis.
pub fn touching() -> Vec<Cell> {
    block([-2; 3], [2; 3]).filter(|&times| norm(combination(&BASIS, times)) <= DENOMINATOR).collect()
}

fn norm(cell: Cell) -> i64 {
    cell.iter().map(|x| x.abs()).sum()
}

/// The norms of some nonzero points: all whose coefficients are within `reach`.
fn norms(basis: &[Cell; 3], reach: Cell) -> impl Iterator<Item = i64> {
    block(reach.map(|x| -x), reach)
        .filter(|&times| times != [0; 3])
        .map(|times| norm(combination(basis, times)))
}

/// The cofactors bound the coefficients of any point shorter than t, tightly for a basis near Minkowski's.
fn reach(basis: &[Cell; 3], t: i64) -> Cell {
    let (cofactors, determinant) = cofactors(basis);
    cofactors.map(|row| (t - 1) * row.iter().fold(0, |most, x| x.abs().max(most)) / determinant.abs())
}

fn has_strength(basis: &[Cell; 3], t: i64) -> bool {
    basis.iter().all(|&row| norm(row) >= t)
        && norms(basis, [1; 3]).all(|norm| norm >= t)
        && norms(basis, reach(basis, t)).all(|norm| norm >= t)
}

/// The degree and the strength of a basis near Minkowski's. Both are 0 if it is singular.
pub fn measure(basis: &[Cell; 3]) -> (u64, u64) {
    let (degree, at_most) = (cofactors(basis).1.unsigned_abs(), norm(basis[0]));
    (degree, if degree == 0 { 0 } else { norms(basis, reach(basis, at_most)).fold(at_most, i64::min) as u64 })
}
