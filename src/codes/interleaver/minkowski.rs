//! Minkowski's densest lattice of octahedra, and integer lattices near it.

use serde::{Deserialize, Serialize};

use super::Point;
use crate::codes::lee::known;
use crate::error::{Error, Result};
use crate::lattice::{Cofactors, block, cofactors, combination};
use crate::progress::{Progress, Step};

/// Minkowski's basis, times [`DENOMINATOR`]. Scaled by t, its points are t apart.
pub const BASIS: [Point; 3] = known::MINKOWSKI;
pub const DENOMINATOR: i64 = 6;

/// How many bases an approximation of this order chooses from.
pub const fn candidates(order: u32) -> u64 {
    (2 * order as u64).pow(9)
}

/// For each vector of the basis scaled by t, the integer points that may stand in for it.
pub fn roundings(t: u32, order: u32) -> [Vec<Point>; 3] {
    let t = i64::from(t);
    let order = i64::from(order);
    BASIS.map(|row| {
        let corner = row.map(|entry| (t * entry).div_euclid(DENOMINATOR) + 1 - order);
        block(corner, corner.map(|low| low + 2 * order - 1)).collect()
    })
}

/// The 512 first-order bases. The nine bits of a basis's place in the list say which entries are
/// rounded up.
pub fn first_order(t: u32) -> Vec<[Point; 3]> {
    let choices = roundings(t, 1);
    block([0; 3], [7; 3])
        .map(|corners| [0, 1, 2].map(|row| choices[row][corners[row] as usize]))
        .collect()
}

/// Replaces each entry of the scaled basis by one of the `2 · order` nearest integers, and keeps
/// the first basis of least determinant that has strength t.
pub fn approximate(t: u32, order: u32, progress: Progress) -> Result<[Point; 3]> {
    let [firsts, seconds, thirds] = roundings(t, order);
    let mut best = None;
    let mut least_degree = i64::MAX;
    for (done, &first) in firsts.iter().enumerate() {
        let at = (done * seconds.len() * thirds.len()) as u64;
        progress(Step::among("Trying basis", at, 0..=candidates(order)));
        for basis in seconds
            .iter()
            .flat_map(|&second| thirds.iter().map(move |&third| [first, second, third]))
        {
            let degree = cofactors(&basis).determinant.abs();
            if degree > 0 && degree < least_degree && has_strength(&basis, t.into()) {
                best = Some(basis);
                least_degree = degree;
            }
        }
    }
    best.ok_or_else(|| Error::input(format!("No rounding has strength {t}.")))
}

/// The origin and the points nearest to it in Minkowski's lattice, as coefficients of the basis.
pub fn touching() -> Vec<Point> {
    block([-2; 3], [2; 3])
        .filter(|&times| norm(combination(&BASIS, times)) <= DENOMINATOR)
        .collect()
}

/// The L1 length.
fn norm(cell: Point) -> i64 {
    cell.iter().map(|x| x.abs()).sum()
}

/// The norms of some nonzero points: all whose coefficients are within `reach`.
fn norms(basis: &[Point; 3], reach: Point) -> impl Iterator<Item = i64> {
    block(reach.map(|x| -x), reach)
        .filter(|&times| times != [0; 3])
        .map(|times| norm(combination(basis, times)))
}

/// The cofactors bound the coefficients of any point shorter than t, tightly for a basis near
/// Minkowski's.
fn reach(basis: &[Point; 3], t: i64) -> Point {
    let Cofactors { rows: cofactors, determinant } = cofactors(basis);
    cofactors
        .map(|row| (t - 1) * row.iter().fold(0, |most, x| x.abs().max(most)) / determinant.abs())
}

/// Whether no nonzero point is shorter than t. The cheap tests come first.
fn has_strength(basis: &[Point; 3], t: i64) -> bool {
    basis.iter().all(|&row| norm(row) >= t)
        && norms(basis, [1; 3]).all(|norm| norm >= t)
        && norms(basis, reach(basis, t)).all(|norm| norm >= t)
}

/// The index and the distance of a basis's lattice. Both are 0 if the basis is singular.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Measures {
    pub degree: u64,
    pub strength: u64,
}

/// Measures a basis near Minkowski's, much faster than the general search for a shortest vector.
pub fn measure(basis: &[Point; 3]) -> Measures {
    let degree = cofactors(basis).determinant.unsigned_abs();
    if degree == 0 {
        return Measures { degree, strength: 0 };
    }
    let at_most = norm(basis[0]);
    let strength = norms(basis, reach(basis, at_most)).fold(at_most, i64::min) as u64;
    Measures { degree, strength }
}
