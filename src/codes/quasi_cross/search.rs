//! Searches for splitters, and for dense lattices.

use std::cmp::Reverse;

use num_integer::Integer;

use super::Arms;
use crate::codes::set_packing::{Budget, Component, NamedSet, components, distinct};
use crate::error::{Error, Result};
use crate::lattice::modular::factorise;
use crate::lattice::{self, Group, Lattice};
use crate::limits;
use crate::progress::Progress;
use crate::text::grouped;

/// The end of a search for a perfect splitting.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tiling {
    Found(Vec<u64>),
    /// Proved: the search was exhaustive.
    None,
    OutOfBudget,
}

/// Branches after which the search for a longest code settles for the best so far.
const LONGEST_BUDGET: u64 = 3_000_000;

/// A perfect splitting of `group`, by exact cover of its nonzero elements, within `branches` steps.
pub fn tiling(arms: Arms, group: &Group, branches: u64, progress: Progress) -> Result<Tiling> {
    let mut budget = Budget { used: 0, most: branches, progress };
    let Some(parts) = exact_parts(arms, group, distinct)? else {
        return Ok(Tiling::None);
    };
    let mut splitters: Vec<u64> = Vec::new();
    for mut part in parts {
        let before = splitters.len();
        part.exact_covers(&mut budget, &mut |cover| {
            splitters.extend(cover);
            false
        });
        if splitters.len() == before {
            return Ok(if budget.exhausted() { Tiling::OutOfBudget } else { Tiling::None });
        }
    }
    splitters.sort_unstable();
    Ok(Tiling::Found(splitters))
}

/// The number of sets of splitters that tile a small group.
pub fn count_tilings(arms: Arms, group: &Group) -> Result<u64> {
    let mut budget = Budget { used: 0, most: u64::MAX, progress: &mut |_| () };
    let Some(parts) = exact_parts(arms, group, |sets| sets)? else { return Ok(0) };
    parts.into_iter().try_fold(1_u64, |product, mut part| {
        let mut count: u64 = 0;
        part.exact_covers(&mut budget, &mut |_| {
            count += 1;
            true
        });
        product.checked_mul(count).ok_or_else(|| Error::overflow("the number of splittings"))
    })
}

/// The most splitters found that split `group`, and whether no more can.
pub fn longest(arms: Arms, group: &Group, progress: Progress) -> Result<(Vec<u64>, bool)> {
    // A perfect splitting is longest, and much quicker to find.
    if let Tiling::Found(splitters) = tiling(arms, group, LONGEST_BUDGET / 10, progress)? {
        return Ok((splitters, true));
    }
    let parts = components(&distinct(multiples(arms, group)?), group.order() as usize);
    let share = LONGEST_BUDGET / parts.len().max(1) as u64 * 256 / group.order().max(256);
    let mut budget = Budget { used: 0, most: 0, progress };
    let (mut splitters, mut proved) = (Vec::new(), true);
    for mut part in parts {
        budget.most = budget.most.max(budget.used) + share;
        splitters.extend(part.largest(&mut budget, usize::MAX));
        proved &= !budget.exhausted();
    }
    splitters.sort_unstable();
    Ok((splitters, proved))
}

/// So many splitters for `group`, if it has them. The search is exhaustive.
pub fn splitters(arms: Arms, group: &Group, count: usize, progress: Progress) -> Result<Option<Vec<u64>>> {
    let (mut budget, mut found) = (Budget { used: 0, most: u64::MAX / 2, progress }, Vec::new());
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

/// The densest lattice packing in 1, 2 or 3 dimensions.
pub fn densest(arms: Arms, dimension: usize, progress: Progress) -> Result<Lattice> {
    let (long, limit) = (arms.long_and_short().0, limits::SEARCHED_ARM[dimension - 1]);
    if long > limit.into() {
        return Err(Error::limit(format!(
            "An arm of {long} is past the limit of {limit} for finding the densest packing in {dimension}D. \
             Give a basis, splitters or a construction instead."
        )));
    }
    lattice::search::densest(
        &arms.shape(dimension)?,
        if dimension > 1 { arms.least_index() } else { 1 },
        progress,
    )
}

/// Every abelian group of this order, the cyclic one first, each by its invariant factors from the largest.
pub fn abelian_groups(order: u64) -> Result<Vec<Group>> {
    /// Chains of factors of `order` in which each divides `above` and the one before it.
    fn chains(order: u64, above: u64) -> Vec<Vec<u64>> {
        if order == 1 {
            return vec![Vec::new()];
        }
        let radical: u64 = factorise(order).iter().map(|(prime, _)| prime).product();
        let common = order.gcd(&above);
        (2..=common)
            .rev()
            .filter(|&first| common.is_multiple_of(first) && first.is_multiple_of(radical))
            .flat_map(|first| {
                chains(order / first, first).into_iter().map(move |rest| [vec![first], rest].concat())
            })
            .collect()
    }
    chains(order, order).iter().map(|moduli| Group::new(moduli)).collect()
}

fn within_limit(arms: Arms, group: &Group) -> Result<()> {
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
fn multiples(arms: Arms, group: &Group) -> Result<Vec<NamedSet>> {
    within_limit(arms, group)?;
    // The error values and zero are consecutive, so their multiples differ when the order is above the span.
    let usable = (1..group.order()).filter(|&element| group.order_of(element) > arms.span());
    Ok(usable
        .map(|s| (s, arms.multipliers().map(|value| group.multiple(value, s) as usize).collect()))
        .collect())
}

/// The independent parts of the exact cover, or `None` if counting already rules one out.
fn exact_parts(
    arms: Arms,
    group: &Group,
    thinned: fn(Vec<NamedSet>) -> Vec<NamedSet>,
) -> Result<Option<Vec<Component>>> {
    within_limit(arms, group)?;
    let needed = (group.order() - 1).is_multiple_of(arms.span()).then(|| splitters_needed(arms, group));
    let Some(needed) = needed.flatten() else { return Ok(None) };
    let mut sets = thinned(multiples(arms, group)?);
    sets.retain(|&(splitter, _)| needed[splitter as usize]);
    let parts = components(&sets, group.order() as usize);
    let covered: usize = parts.iter().map(Component::elements).sum();
    Ok((covered > 0 && covered as u64 + 1 == group.order()).then_some(parts))
}

/// Sort the elements by the cyclic subgroup that they generate. A class is covered only by splitters from
/// itself or from larger subgroups, so working downwards fixes how many splitters each class holds. This says
/// for each element whether its class holds any, or gives `None` if some count is not a whole number.
fn splitters_needed(arms: Arms, group: &Group) -> Option<Vec<bool>> {
    let mut class_of: Vec<usize> = vec![0; group.order() as usize];
    let mut uncovered: Vec<u64> = vec![0; class_of.len()];
    let mut classes: Vec<(Reverse<u64>, usize)> = Vec::new();
    for element in 1..class_of.len() {
        if class_of[element] == 0 {
            let order = group.order_of(element as u64);
            for unit in (1..order).filter(|unit| unit.gcd(&order) == 1) {
                class_of[group.multiple(unit as i64, element as u64) as usize] = element;
                uncovered[element] += 1;
            }
            classes.push((Reverse(order), element));
        }
    }
    classes.sort_unstable();
    let mut holds_splitters = vec![false; class_of.len()];
    for (_, class) in classes {
        let targets = arms.multipliers().map(|value| class_of[group.multiple(value, class as u64) as usize]);
        let own = targets.clone().filter(|&target| target == class).count() as u64;
        let (splitters, left) = uncovered[class].div_rem(&own);
        if left != 0 {
            return None;
        }
        holds_splitters[class] = splitters > 0;
        for target in targets {
            uncovered[target] = uncovered[target].checked_sub(splitters)?;
        }
    }
    Some(class_of.iter().map(|&class| holds_splitters[class]).collect())
}
