//! The least degree: by search, or from what searches have found.

use std::ops::RangeInclusive;

use super::constructions::scaled;
use super::{Interleaver, Point, bounds, minkowski};
use crate::error::{Error, Result};
use crate::lattice::search::{Spaced, first};
use crate::lattice::{Rows, shortened};
use crate::limits;
use crate::progress::{Progress, Step};

/// Stored results of [`search`], for the two strengths at which it beats the closed forms in 3D.
const STORED_3D: [(u32, [[i64; 3]; 3]); 2] =
    [(5, [[27, 0, 0], [4, 1, 0], [10, 0, 1]]), (7, [[70, 0, 0], [16, 1, 0], [25, 0, 1]])];

/// Stored results of [`search`] in 4D, from t = 1.
const STORED_4D: [[Point; 4]; 10] = [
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

/// The strength up to which [`search`] has shown that [`best`] is optimal among lattices. A test repeats that.
pub fn proved_up_to(dimension: usize) -> u32 {
    if dimension == 4 { STORED_4D.len() as u32 } else { 30 }
}

/// Whether [`best`] is a stored basis, as it is.
pub fn is_stored(t: u32, dimension: usize) -> bool {
    match dimension {
        3 => STORED_3D.iter().any(|(stored, _)| *stored == t),
        4 => t <= proved_up_to(4),
        _ => false,
    }
}

/// The best interleaver known, at once.
pub fn best(t: u32, dimension: usize) -> Result<Interleaver> {
    match (dimension, STORED_3D.iter().find(|(stored, _)| *stored == t)) {
        (2, _) => Ok(Interleaver::shifted(t)),
        (3, Some((_, basis))) => Interleaver::cosets(&shortened(scaled(basis, 1))),
        (3, None) => minkowski::closed_form(t),
        _ => {
            let large_enough = STORED_4D
                .iter()
                .zip(1..)
                .map(|(basis, strength)| Interleaver::cosets(&scaled(basis, t.div_ceil(strength).into())));
            let all: Vec<Interleaver> = large_enough.collect::<Result<_>>()?;
            all.into_iter()
                .min_by_key(Interleaver::degree)
                .ok_or_else(|| Error::input("No 4D lattice is stored."))
        }
    }
}

/// A lattice of strength t with the least degree in a range. Every sublattice is tried, or one like it.
pub fn search(
    t: u32,
    dimension: usize,
    degrees: RangeInclusive<u64>,
    progress: Progress,
) -> Result<Option<Interleaver>> {
    // Fewer labels than a sphere has cells need no search.
    let (from, to) = (bounds::sphere(t, dimension).max(*degrees.start()), *degrees.end());
    let end = Some(best(t, dimension)?.degree().min(to)).filter(|&end| end >= from);
    let doing = "Trying every lattice of degree";
    let mut report = |degree: u64| {
        progress(end.map_or(Step::open(doing, degree), |end| Step::among(doing, degree, from..=end)))
    };
    let rows = least(Spaced { dimension, distance: t as u8, one_check: false }, from..=to, &mut report);
    rows.map(|rows| Interleaver::cosets(&shortened(rows))).transpose()
}

/// Construction 3.1 with the least m that has strength t, and then the least b and c.
pub fn stacked(t: u32, progress: Progress) -> Result<Interleaver> {
    let degrees = bounds::for_lattices(t, 3)..=limits::SEARCHED_DEGREE;
    let mut report = |degree: u64| progress(Step::open("Trying every b and c for degree", degree));
    let rows = least(Spaced { dimension: 3, distance: t as u8, one_check: true }, degrees, &mut report);
    let rows =
        rows.ok_or_else(|| Error::limit("Construction 3.1 needs a degree past the limit of the search."))?;
    Ok(Interleaver::Stacked { m: rows[0][0], b: rows[1][0], c: rows[2][0] })
}

fn least(question: Spaced, degrees: RangeInclusive<u64>, report: &mut dyn FnMut(u64)) -> Option<Rows> {
    first(degrees, report, &|degree| question.with_index(degree.try_into().ok()?))
}
