//! The exhaustive search for the densest lattice of a given distance.

use std::ops::RangeInclusive;

use super::{bounds, known};
use crate::error::Result;
use crate::lattice::search::{MinDistanceSearch, first};
use crate::lattice::{IntMatrix, Lattice, shortened};
use crate::progress::{Progress, Step};

/// A short basis of distance t with the least index in a range. Every sublattice is tried, or one
/// like it.
pub fn densest_among(
    t: u32,
    dimension: usize,
    indices: RangeInclusive<u64>,
    progress: Progress,
) -> Result<Option<IntMatrix>> {
    // An index below the size of a sphere needs no search.
    let from = bounds::sphere(t, dimension).max(*indices.start());
    let to = *indices.end();
    let best_known = Lattice::from_rows(&known::basis(t, dimension)?)?.index();
    let end = Some(best_known.min(to)).filter(|&end| end >= from);
    let doing = "Trying every lattice of degree";
    let mut report = |index: u64| {
        progress(end.map_or(Step::open(doing, index), |end| Step::among(doing, index, from..=end)))
    };
    let question = MinDistanceSearch { dimension, distance: t as u8, one_check: false };
    Ok(least(question, from..=to, &mut report).map(shortened))
}

/// The Hermite basis of the first lattice that answers the question, by increasing index.
pub fn least(
    question: MinDistanceSearch,
    indices: RangeInclusive<u64>,
    report: &mut dyn FnMut(u64),
) -> Option<IntMatrix> {
    first(indices, report, &|index| question.with_index(index.try_into().ok()?))
}
