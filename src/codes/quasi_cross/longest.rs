//! The longest code on a group: the most splitters whose multiples are all different.
//!
//! Two splitters conflict if they share a multiple, so a code is an independent set of a graph. That
//! graph falls into components, and multiplying by a unit carries many of them to each other.
//!
//! The first release used only the plain search of [`crate::codes::solvers::set_packing`], and words were
//! stored in its codes. So wherever that search does as well, its splitters are still the answer.

use std::collections::BTreeMap;

use num_integer::Integer;

use super::Arms;
use super::search::{Tiling, tiling};
use crate::codes::solvers::independent_set;
use crate::codes::solvers::set_packing::{Budget, Component, components, distinct};
use crate::codes::solvers::splitters::multiples;
use crate::error::Result;
use crate::lattice::Group;
use crate::progress::{Progress, Step};

/// The branches of the plain search. Stored words depend on this number.
const PLAIN_BRANCHES: u64 = 3_000_000;
/// The steps of the search in one large component, which take under a second.
const STEPS: u64 = 400_000_000;

/// The most splitters that a search found for a group.
#[derive(Clone)]
pub struct Longest {
    pub splitters: Vec<u64>,
    /// Whether the search was exhaustive, so that no more splitters fit.
    pub proved: bool,
}

/// The longest code on `group` that a search finds within its budget.
pub fn longest(arms: Arms, group: &Group, progress: Progress) -> Result<Longest> {
    if let Some(splitters) = perfect(arms, group, progress)? {
        return Ok(Longest { splitters, proved: true });
    }
    let mut parts = parts(arms, group)?;
    let found = largest_in_each(arms, group, &parts, progress)?;
    // The known length only prunes the plain search. So that search finds all that it would
    // unaided, and once it falls short, the earlier code is beaten and need not be matched.
    let share = plain_share(group, &parts);
    let mut budget = Budget { used: 0, most: 0, progress };
    let mut is_beaten = false;
    let mut whole = Longest { splitters: Vec::new(), proved: true };
    for (part, mut best) in parts.iter_mut().zip(found) {
        budget.most = budget.most.max(budget.used) + share;
        if !(is_beaten && best.proved) {
            let size = best.splitters.len();
            let enough = if best.proved { size } else { usize::MAX };
            let plain = part.largest_from(&mut budget, size, enough);
            best.proved |= !budget.exhausted();
            is_beaten |= plain.is_empty();
            if !plain.is_empty() {
                best.splitters = plain;
            }
        }
        whole.splitters.extend(best.splitters);
        whole.proved &= best.proved;
    }
    whole.splitters.sort_unstable();
    Ok(whole)
}

/// The splitters that the first release gave: those of [`longest`], or fewer.
pub fn earlier(arms: Arms, group: &Group, progress: Progress) -> Result<Vec<u64>> {
    if let Some(splitters) = perfect(arms, group, progress)? {
        return Ok(splitters);
    }
    let parts = parts(arms, group)?;
    let share = plain_share(group, &parts);
    let mut budget = Budget { used: 0, most: 0, progress };
    let mut splitters = Vec::new();
    for mut part in parts {
        budget.most = budget.most.max(budget.used) + share;
        splitters.extend(part.largest(&mut budget, usize::MAX));
    }
    splitters.sort_unstable();
    Ok(splitters)
}

/// A perfect splitting is longest, and much quicker to find.
fn perfect(arms: Arms, group: &Group, progress: Progress) -> Result<Option<Vec<u64>>> {
    Ok(match tiling(arms, group, PLAIN_BRANCHES / 10, progress)? {
        Tiling::Found(splitters) => Some(splitters),
        Tiling::None | Tiling::OutOfBudget => None,
    })
}

fn parts(arms: Arms, group: &Group) -> Result<Vec<Component>> {
    Ok(components(&distinct(multiples(arms, group)?), group.order() as usize))
}

/// The branches that each component adds to the plain search's budget.
fn plain_share(group: &Group, parts: &[Component]) -> u64 {
    PLAIN_BRANCHES / parts.len().max(1) as u64 * 256 / group.order().max(256)
}

/// A vertex of one component's graph.
#[derive(Clone, Copy)]
struct Place {
    part: usize,
    vertex: usize,
}

/// The place of every splitter. Those with the same multiples, such as s and −s for a cross, share
/// one.
fn places(arms: Arms, group: &Group, parts: &[Component]) -> Result<BTreeMap<u64, Place>> {
    let mut places = BTreeMap::new();
    for (part, component) in parts.iter().enumerate() {
        for (vertex, &name) in component.names().iter().enumerate() {
            places.insert(name, Place { part, vertex });
        }
    }
    let mut first_names = BTreeMap::new();
    for mut set in multiples(arms, group)? {
        set.elements.sort_unstable();
        let first = *first_names.entry(set.elements).or_insert(set.name);
        places.insert(set.name, places[&first]);
    }
    Ok(places)
}

/// The most splitters found in each component. Of those that are alike, only one is searched.
fn largest_in_each(
    arms: Arms,
    group: &Group,
    parts: &[Component],
    progress: Progress,
) -> Result<Vec<Longest>> {
    let places = places(arms, group, parts)?;
    let exponent = group.exponent() as i64;
    let units: Vec<i64> = (1..exponent).filter(|unit| unit.gcd(&exponent) == 1).collect();
    let place_of = |unit: i64, splitter: u64| places[&group.multiple(unit, splitter)];
    let mut found: Vec<Option<Longest>> = vec![None; parts.len()];
    for (at, part) in parts.iter().enumerate() {
        if found[at].is_some() {
            continue;
        }
        let names = part.names();
        let mut is_placed = vec![false; names.len()];
        let mut orbits: Vec<Vec<usize>> = Vec::new();
        while let Some(start) = is_placed.iter().position(|is_placed| !is_placed) {
            let images = units.iter().map(|&unit| place_of(unit, names[start]));
            let vertices = images.filter(|place| place.part == at).map(|place| place.vertex);
            let is_new = |&vertex: &usize| !std::mem::replace(&mut is_placed[vertex], true);
            orbits.push(vertices.filter(is_new).collect());
        }
        // Components that are a small share of the group get less, since there may be many.
        let steps = (STEPS * 8 * part.elements() as u64 / group.order()).min(STEPS);
        let earlier: usize = found.iter().flatten().map(|best| best.splitters.len()).sum();
        let mut report =
            |size: usize| progress(Step::open("Splitters found so far:", (earlier + size) as u64));
        let best = independent_set::largest(&part.conflicts(), &orbits, steps, &mut report);
        for &unit in &units {
            found[place_of(unit, names[0]).part].get_or_insert_with(|| {
                let moved = best.vertices.iter().map(|&vertex| group.multiple(unit, names[vertex]));
                Longest { splitters: moved.collect(), proved: best.proved }
            });
        }
    }
    Ok(found.into_iter().flatten().collect())
}
