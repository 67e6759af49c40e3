//! Searches for splitters, and for dense lattices.

use std::cmp::Reverse;

use num_integer::Integer;

use super::Arms;
use crate::codes::solvers::set_packing::{Budget, Component, NamedSet, components, distinct};
use crate::codes::solvers::splitters::{multiples, within_limit};
use crate::error::{Error, Result};
use crate::lattice::{self, Group, Lattice};
use crate::limits;
use crate::progress::Progress;

/// The end of a search for a perfect splitting.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tiling {
    Found(Vec<u64>),
    /// Proved: the search was exhaustive.
    None,
    OutOfBudget,
}

/// The longest arm in the search for the densest packing, in 1, 2 and 3 dimensions.
const SEARCHED_ARM: [u32; 3] = [limits::ARM, 200, 40];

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

/// The densest lattice packing in 1, 2 or 3 dimensions.
pub fn densest(arms: Arms, dimension: usize, progress: Progress) -> Result<Lattice> {
    let from = least_index(arms, dimension)?;
    lattice::search::densest(&arms.shape(dimension)?, from, progress)
}

/// The densest lattice, by a search that is small enough for the page, and quick for short arms.
pub fn densest_by_scan(arms: Arms, dimension: usize) -> Result<Lattice> {
    let from = least_index(arms, dimension)?;
    lattice::search::densest_by_scan(&arms.shape(dimension)?, from)
}

/// Where the search for the densest packing starts, if the arms are within its limit.
fn least_index(arms: Arms, dimension: usize) -> Result<u64> {
    let long = arms.long();
    let limit = SEARCHED_ARM[dimension - 1];
    if long > limit.into() {
        return Err(Error::limit(format!(
            "An arm of {long} is past the limit of {limit} for finding the densest packing in \
             {dimension}D. Give a basis, splitters or a construction instead."
        )));
    }
    Ok(if dimension > 1 { arms.least_index() } else { 1 })
}

/// The independent parts of the exact cover, or `None` if counting already rules one out.
fn exact_parts(
    arms: Arms,
    group: &Group,
    thinned: fn(Vec<NamedSet>) -> Vec<NamedSet>,
) -> Result<Option<Vec<Component>>> {
    within_limit(arms, group)?;
    if !(group.order() - 1).is_multiple_of(arms.span()) {
        return Ok(None);
    }
    let Some(needed) = splitters_needed(arms, group) else { return Ok(None) };
    let mut sets = thinned(multiples(arms, group)?);
    sets.retain(|set| needed[set.name as usize]);
    let parts = components(&sets, group.order() as usize);
    let covered: usize = parts.iter().map(Component::elements).sum();
    Ok((covered > 0 && covered as u64 + 1 == group.order()).then_some(parts))
}

/// Sort the elements by the cyclic subgroup that they generate. A class is covered only by
/// splitters from itself or from larger subgroups, so working downwards fixes how many splitters
/// each class holds. This says for each element whether its class holds any, or gives `None` if
/// some count is not a whole number.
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
        let targets =
            arms.multipliers().map(|value| class_of[group.multiple(value, class as u64) as usize]);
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
