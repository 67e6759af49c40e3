//! The densest lattices known for each distance in 2, 3 and 4 dimensions, without a search.

use super::bounds;
use crate::error::Result;
use crate::lattice::{IntMatrix, Point, shortened};

/// Six times the basis of Minkowski's densest lattice of octahedra. Its distance is 6.
pub const MINKOWSKI: [Point; 3] = [[-2, 3, 1], [1, -2, 3], [3, 1, -2]];

/// For each s below 6, what turns k times [`MINKOWSKI`] into a basis of distance 6k + s. They were
/// found by search.
const CORRECTIONS: [[Point; 3]; 6] = [
    [[0, 0, 0], [0, 0, 0], [0, 0, 0]],
    [[-1, 1, -1], [0, 0, 1], [1, 0, 0]],
    [[-1, 1, 0], [0, -1, 1], [1, 1, 0]],
    [[-1, 2, 0], [0, -1, 2], [2, 0, -1]],
    [[-2, 2, 0], [1, -1, 2], [2, 1, -1]],
    [[-2, 3, 0], [0, -2, 3], [3, 1, -1]],
];

/// Stored results of the search, for the two strengths at which it beats the closed forms in 3D.
const STORED_3D: [(u32, [[i64; 3]; 3]); 2] =
    [(5, [[27, 0, 0], [4, 1, 0], [10, 0, 1]]), (7, [[70, 0, 0], [16, 1, 0], [25, 0, 1]])];

/// Stored results of the search in 4D, from t = 1.
const STORED_4D: [[[i64; 4]; 4]; 10] = [
    [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]],
    [[1, -1, 0, 0], [1, 1, 0, 0], [1, 0, 1, 0], [1, 0, 0, 1]],
    [[0, 1, 1, 1], [1, -1, 0, 1], [1, 0, 1, -1], [1, 1, -1, 1]],
    [[1, 0, 2, 1], [-1, 1, 1, 1], [1, 2, -1, 0], [1, -2, 0, 1]],
    [[1, -2, 1, 1], [-2, 1, 1, 1], [1, 1, -1, 2], [1, 1, 2, -1]],
    [[2, 2, 1, 1], [-2, 2, -1, 1], [-1, 1, 2, 2], [1, 1, 2, -2]],
    [[-1, -1, 2, 3], [2, -1, -2, 2], [1, 2, 3, 1], [3, -1, 2, -1]],
    [[1, 3, 3, 1], [2, 2, 1, -3], [1, -3, 2, 2], [-3, 2, 2, -1]],
    [[2, 3, 2, 2], [-2, 2, -2, 3], [-2, 2, 3, -2], [3, 2, -2, -2]],
    [[3, 4, 1, 2], [4, 2, -2, -2], [1, -4, 1, 4], [-3, 3, -2, 2]],
];

/// The densest bases known for four distances at which no skew-circulant one is as dense. They were
/// found by search, and are not proved densest.
const UNPROVED_4D: [(u32, [[i8; 4]; 4]); 4] = [
    (12, [[-3, 3, 4, 2], [4, 3, -1, -4], [3, 4, 1, 4], [-2, 2, -4, 4]]),
    (14, [[-2, 4, 5, -3], [2, 5, -4, -3], [3, -3, 6, -2], [5, 3, -2, 4]]),
    (15, [[-5, 3, 5, -2], [-2, 6, 2, 5], [5, 2, 5, 3], [2, -5, 2, 6]]),
    (16, [[-4, -2, 4, 6], [4, -5, 5, 2], [6, -2, -6, 2], [3, 6, -3, 4]]),
];

/// The first row of the densest skew-circulant basis for each distance from 11 to 47. Lyness and
/// Sørevik search that family (Math. Comp. 73, 2004), and a test repeats the search.
const SKEW_CIRCULANT: [[i8; 4]; 37] = [
    [4, -2, 4, -1],
    [4, -2, -4, -2],
    [5, -2, -4, 2],
    [5, -3, -4, 2],
    [6, -3, -4, 2],
    [6, -3, 5, -2],
    [6, -3, 6, -2],
    [6, -3, -6, -3],
    [7, -3, -6, 3],
    [7, -4, -6, 3],
    [8, -4, -6, 3],
    [8, -4, 7, -3],
    [8, -4, 8, -3],
    [8, -4, -8, -4],
    [9, -4, -8, 4],
    [9, -5, -8, 4],
    [10, -5, -8, 4],
    [10, -6, -8, 4],
    [10, -5, 10, -4],
    [10, -5, -10, -5],
    [11, -5, -10, 5],
    [11, -6, -10, 5],
    [12, -6, -10, 5],
    [12, -7, -10, 5],
    [12, -6, 12, -5],
    [12, -6, -12, -6],
    [13, -6, -12, 6],
    [13, -7, -12, 6],
    [14, -7, -12, 6],
    [14, -8, -12, 6],
    [14, -7, 14, -6],
    [14, -7, -14, -7],
    [15, -7, -14, 7],
    [15, -8, -14, 7],
    [16, -8, -14, 7],
    [16, -9, -14, 7],
    [17, -9, -14, 7],
];

/// The distance up to which the search has shown that no lattice beats [`basis`]. A test repeats
/// that.
pub fn proved_up_to(dimension: usize) -> u32 {
    if dimension == 4 { STORED_4D.len() as u32 } else { 30 }
}

/// Whether [`basis`] is a stored one, as it is.
pub fn is_stored(t: u32, dimension: usize) -> bool {
    match dimension {
        3 => STORED_3D.iter().any(|(stored, _)| *stored == t),
        4 => t <= proved_up_to(4),
        _ => false,
    }
}

/// A basis of the densest lattice known whose distance is at least t.
pub fn basis(t: u32, dimension: usize) -> Result<IntMatrix> {
    match dimension {
        2 => Ok(vec![vec![1, i64::from(t | 1)], vec![0, bounds::sphere(t, 2) as i64]]),
        3 => Ok(match STORED_3D.iter().find(|(stored, _)| *stored == t) {
            Some((_, basis)) => shortened(scaled(basis, 1)),
            None => closed_form(t),
        }),
        _ => Ok(densest_multiple(t, proved_in_4d().chain(unproved_in_4d()))),
    }
}

/// A 3D basis of distance t, close to a multiple of Minkowski's.
pub fn closed_form(t: u32) -> IntMatrix {
    let k = i64::from(t / 6);
    let correction = CORRECTIONS[t as usize % 6];
    (0..3)
        .map(|row| (0..3).map(|axis| k * MINKOWSKI[row][axis] + correction[row][axis]).collect())
        .collect()
}

/// The 4D basis that the first release gave, if [`basis`] is now denser. Stored words may use it.
pub fn superseded_in_4d(t: u32) -> Result<Option<IntMatrix>> {
    let released = densest_multiple(t, proved_in_4d());
    Ok((released != basis(t, 4)?).then_some(released))
}

/// A 4D basis with its distance.
type Stored = (u32, [[i64; 4]; 4]);

fn proved_in_4d() -> impl Iterator<Item = Stored> {
    (1..).zip(STORED_4D)
}

fn unproved_in_4d() -> impl Iterator<Item = Stored> {
    let skew = SKEW_CIRCULANT
        .map(|[a, b, c, d]| [[a, b, c, d], [-d, a, b, c], [-c, -d, a, b], [-b, -c, -d, a]]);
    let bases = UNPROVED_4D.into_iter().chain((proved_up_to(4) + 1..).zip(skew));
    bases.map(|(distance, basis)| (distance, basis.map(|row| row.map(i64::from))))
}

/// Scales each basis until its distance reaches t, and keeps the first of least index.
fn densest_multiple(t: u32, stored: impl Iterator<Item = Stored>) -> IntMatrix {
    let multiples = stored.map(|(distance, basis)| scaled(&basis, t.div_ceil(distance).into()));
    multiples.min_by_key(|basis| determinant(basis).abs()).unwrap_or_default()
}

/// The determinant of four rows, by Laplace's expansion along the first two. A chart asks for
/// thousands.
fn determinant(rows: &IntMatrix) -> i64 {
    let minor = |top: usize, left: usize, right: usize| {
        rows[top][left] * rows[top + 1][right] - rows[top][right] * rows[top + 1][left]
    };
    let splits = [[0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
    let term = |[a, b, c, d]: [usize; 4]| {
        minor(0, a, b) * minor(2, c, d) + minor(0, c, d) * minor(2, a, b)
    };
    splits.map(term).iter().sum()
}

/// The basis with every entry multiplied by `factor`.
pub fn scaled<R: AsRef<[i64]>>(basis: &[R], factor: i64) -> IntMatrix {
    basis.iter().map(|row| row.as_ref().iter().map(|entry| entry * factor).collect()).collect()
}
