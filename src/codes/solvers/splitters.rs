//! The exhaustive search for splitters of an abelian group.
//!
//! Elements *split* a group when their multiples by the error values are all different and nonzero.
//! They are then the columns of a check matrix that corrects one such error.

use super::set_packing::{Budget, NamedSet, components, distinct};
use crate::codes::arms::Arms;
use crate::error::{Error, Result};
use crate::lattice::Group;
pub use crate::lattice::abelian_groups;
use crate::limits;
use crate::progress::Progress;
use crate::text::grouped;

/// So many splitters for `group`, if it has them. The search is exhaustive.
pub fn find(
    arms: Arms,
    group: &Group,
    count: usize,
    progress: Progress,
) -> Result<Option<Vec<u64>>> {
    let mut budget = Budget { used: 0, most: u64::MAX / 2, progress };
    let mut found = Vec::new();
    for mut part in components(&distinct(multiples(arms, group)?), group.order() as usize) {
        found.extend(part.largest(&mut budget, count - found.len()));
        if found.len() >= count {
            found.sort_unstable();
            found.truncate(count);
            return Ok(Some(found));
        }
    }
    Ok(None)
}

/// Refuses a group that is too large to search.
pub fn within_limit(arms: Arms, group: &Group) -> Result<()> {
    let limit = limits::SEARCHED_ORDER.min(limits::SEARCHED_MULTIPLES / arms.span());
    if group.order() > limit {
        return Err(Error::limit(format!(
            "The order {} is past the limit of {} for a search with the arms {arms}.",
            grouped(group.order()),
            grouped(limit)
        )));
    }
    Ok(())
}

/// Each element that can be a splitter, with the elements that it covers.
pub fn multiples(arms: Arms, group: &Group) -> Result<Vec<NamedSet>> {
    within_limit(arms, group)?;
    // The error values and zero are consecutive, so their multiples differ when the order is above
    // the span.
    let usable = (1..group.order()).filter(|&element| group.order_of(element) > arms.span());
    let covered_by = |splitter: u64| NamedSet {
        name: splitter,
        elements: arms
            .multipliers()
            .map(|value| group.multiple(value, splitter) as usize)
            .collect(),
    };
    Ok(usable.map(covered_by).collect())
}
