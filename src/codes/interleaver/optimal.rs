//! The least degree: by search, or from what searches have found.

use std::ops::RangeInclusive;

use super::{Interleaver, bounds};
use crate::codes::lee::known;
pub use crate::codes::lee::known::{is_stored, proved_up_to};
use crate::codes::lee::search::{densest_among, least};
use crate::error::{Error, Result};
use crate::lattice::search::MinDistanceSearch;
use crate::limits;
use crate::progress::{Progress, Step};

/// The best interleaver known, at once.
pub fn best(t: u32, dimension: usize) -> Result<Interleaver> {
    if dimension == 2 {
        Ok(Interleaver::shifted(t))
    } else {
        Interleaver::cosets(&known::basis(t, dimension)?)
    }
}

/// The 4D interleaver that [`best`] gave in the first release, if it now gives a better one.
pub fn superseded_in_4d(t: u32) -> Result<Option<Interleaver>> {
    known::superseded_in_4d(t)?.map(|basis| Interleaver::cosets(&basis)).transpose()
}

/// A lattice of strength t with the least degree in a range. Every sublattice is tried, or one like
/// it.
pub fn search(
    t: u32,
    dimension: usize,
    degrees: RangeInclusive<u64>,
    progress: Progress,
) -> Result<Option<Interleaver>> {
    let basis = densest_among(t, dimension, degrees, progress)?;
    basis.map(|basis| Interleaver::cosets(&basis)).transpose()
}

/// Construction 3.1 with the least m that has strength t, and then the least b and c.
pub fn stacked(t: u32, progress: Progress) -> Result<Interleaver> {
    let degrees = bounds::for_lattices(t, 3)..=limits::SEARCHED_DEGREE;
    let mut report = |degree: u64| progress(Step::open("Trying every b and c for degree", degree));
    let rows = least(
        MinDistanceSearch { dimension: 3, distance: t as u8, one_check: true },
        degrees,
        &mut report,
    );
    let rows = rows.ok_or_else(|| {
        Error::limit("Construction 3.1 needs a degree past the limit of the search.")
    })?;
    Ok(Interleaver::Stacked { m: rows[0][0], b: rows[1][0], c: rows[2][0] })
}
