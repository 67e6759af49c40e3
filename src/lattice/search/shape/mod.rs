//! The densest lattice packing of any small shape.
//!
//! A lattice of index m is the kernel of a map from Zⁿ to an abelian group of order m. It packs the
//! shape when no difference of two cells goes to zero. Two searches answer the same question:
//!
//! - [`scan`] tries Hermite bases in order. It needs no tables, and is the quicker in the plane.
//! - [`images`] tries each group, and in it the images of the axes, with all the symmetry that it
//!   can find. [`first_rows`] then picks the lattice that the scan would have met first.
//!
//! Stored words depend on which lattice is returned, so that choice must never change.

mod arithmetic;
mod differences;
mod first_rows;
mod images;
mod orbits;
mod plan;
mod scan;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use arithmetic::Element;
use differences::Differences;
use first_rows::first_rows;
use images::ImageSearch;
use plan::Plan;

use super::first;
use crate::error::{Error, Result};
use crate::lattice::{Group, IntMatrix, Lattice, Shape, abelian_groups};
use crate::progress::{Progress, Step};

const DOING: &str = "Trying every lattice of index";
/// The greatest index that is ever tried.
pub const LAST_INDEX: u64 = u32::MAX as u64;
/// The bytes of tables for one group, past which the scan takes over.
const TABLE_BYTES: u64 = 32 << 20;

/// The lattice of least index that packs a small shape, given that none below `from` does.
pub fn densest(shape: &Shape, from: u64, progress: Progress) -> Result<Lattice> {
    densest_among(shape, from..=LAST_INDEX, progress)?.ok_or_else(|| Error::overflow("the index"))
}

/// Finds the lattice of [`densest`] by the scan alone. That is slow beyond tiny shapes, but keeps
/// the larger search out of the page's download.
pub fn densest_by_scan(shape: &Shape, from: u64) -> Result<Lattice> {
    let differences = Differences::of(shape);
    let mut indexes = from.max(shape.size() as u64)..=LAST_INDEX;
    let rows = indexes.find_map(|index| scan::complete(&differences, Vec::new(), index));
    Lattice::from_hermite(rows.ok_or_else(|| Error::overflow("the index"))?)
}

/// The lattice that packs a small shape with the least index in a range, if any does. Of several,
/// it is the first by its Hermite rows, each compared from its diagonal entry leftwards.
pub fn densest_among(
    shape: &Shape,
    indexes: RangeInclusive<u64>,
    progress: Progress,
) -> Result<Option<Lattice>> {
    let from = (shape.size() as u64).max(*indexes.start());
    let to = LAST_INDEX.min(*indexes.end());
    if from > to {
        return Ok(None);
    }
    let differences = Differences::of(shape);
    let plan = (shape.dimension() > 2).then(|| Plan::new(&differences));
    let attempt = |index: u64, tick: &mut dyn FnMut()| -> Option<IntMatrix> {
        let rows = match plan.as_ref().and_then(|plan| Some((plan, groups_for(plan, index)?))) {
            Some((plan, groups)) => leading_rows(&differences, plan, groups, tick)?,
            None => Vec::new(),
        };
        scan::complete(&differences, rows, index)
    };
    // The first index runs alone, so that a tiling never waits for a thread that tries the next.
    progress(Step::open(DOING, from));
    let mut branches = 0;
    let mut tick = || {
        branches += images::BRANCHES_PER_TICK;
        progress(Step::open("Searching the first index: branch", branches));
    };
    let rows = attempt(from, &mut tick).or_else(|| {
        let step = |index: u64| match to {
            LAST_INDEX => Step::open(DOING, index),
            _ => Step::among(DOING, index, from..=to),
        };
        let mut report = |index: u64| progress(step(index));
        first(from + 1..=to, &mut report, &|index| attempt(index, &mut || ()))
    });
    rows.map(Lattice::from_hermite).transpose()
}

/// The groups of this order that the shape might fit in, or `None` if one is too large for tables.
/// Those with the most factors come first: they have the most automorphisms, so they cost least.
fn groups_for(plan: &Plan, order: u64) -> Option<Vec<Group>> {
    if !(2..=u16::MAX.into()).contains(&order) {
        return None;
    }
    let mut groups = abelian_groups(order).ok()?;
    groups.retain(|group| plan.admits(group));
    groups.reverse();
    groups.iter().all(|group| plan.table_bytes(group) <= TABLE_BYTES).then_some(groups)
}

/// The Hermite rows of the first lattice that packs, if the shape fits in any group. The last row
/// may be left out.
///
/// A map need not be onto. Its kernel then has a smaller index, and a multiple of the last row
/// makes up the rest, so the scan can always add that row.
fn leading_rows(
    differences: &Differences,
    plan: &Plan,
    groups: Vec<Group>,
    tick: &mut dyn FnMut(),
) -> Option<IntMatrix> {
    let mut searches = groups.iter().map(|group| ImageSearch::new(plan, group));
    let (search, witness) = first_packing(&mut searches, tick)?;
    // A box's first rows fit into many groups in very many ways, but the scan meets it at once.
    if let Some(rows) = scan::lucky(differences, search.arithmetic.order() as u64) {
        return Some(rows);
    }
    Some(first_rows([search].into_iter().chain(searches).collect(), &witness, tick))
}

/// The first of these searches that finds images for all the axes, and those images.
fn first_packing<'a>(
    searches: &mut impl Iterator<Item = ImageSearch<'a>>,
    tick: &mut dyn FnMut(),
) -> Option<(ImageSearch<'a>, Vec<Element>)> {
    searches.find_map(|mut search| {
        let witness = search.find(tick)?;
        Some((search, witness))
    })
}
