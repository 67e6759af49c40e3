//! The least degree of an array whose edges wrap round, whether or not it is a lattice.
//!
//! The degree is closed in on from both sides. Lattices and then a tabu search give arrays.
//! Counting rules degrees out: some label has at least its share of the cells, and so many cells
//! may not fit t apart. A SAT solver decides what is left. It cannot count, so alone it would be
//! slow at just the cases that counting settles.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::codes::lee::sphere;
use crate::codes::solvers::torus_graph::{Decision, TorusGraph, colouring, independent};
use crate::progress::{Progress, Step};

/// For each unit of effort and each degree: the steps of a search, and the solver's conflicts.
const TABU_STEPS: u64 = 30_000_000;
const COUNTING_STEPS: u64 = 100_000_000;
const CONFLICTS: u64 = 30_000;

/// Why no array has fewer labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Proof {
    /// As many cells as the bound are all less than t apart.
    Sphere,
    /// With fewer labels, one would have more cells than fit t apart.
    Counting,
    Solver,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TorusArray {
    /// The label of each cell, with the last axis running fastest. They first appear in order.
    pub labels: Vec<usize>,
    pub degree: usize,
    /// No array has fewer labels. If it equals the degree, that is proved least.
    pub lower_bound: usize,
    /// Why the lower bound holds.
    pub proof: Proof,
    /// The least degree of a lattice that wraps round on this torus.
    pub lattice_degree: usize,
}

/// The array of strength t with the fewest labels that can be found, on two or three sides.
pub fn least_degree(sides: &[usize], t: u32, effort: u64, progress: Progress) -> TorusArray {
    // No two cells are further apart, so a greater strength asks no more.
    let t = t.min(sides.iter().map(|side| side / 2).sum::<usize>() as u32 + 1);
    let graph = TorusGraph::new(sides, |step| {
        let lengths = step.iter().zip(sides).map(|(&x, &side)| x.min(side as i64 - x));
        lengths.sum::<i64>() < t.into()
    });
    let clique = clique(&graph, sides.len(), t);
    let labels = cosets(&graph, &densest_lattice(&graph, sides));
    let degree = labels.iter().max().map_or(0, |last| last + 1);
    let mut array = TorusArray {
        labels,
        degree,
        lower_bound: clique.len(),
        proof: Proof::Sphere,
        lattice_degree: degree,
    };
    array.offer(&colouring::greedy(&graph));
    array.count(&graph, effort, progress);
    let mut is_tabu_stuck = false;
    while array.degree > array.lower_bound {
        let fewer = array.degree - 1;
        let mut report = || progress(Step::open("Looking for an array of degree", fewer as u64));
        report();
        if !is_tabu_stuck
            && let Some(labels) =
                colouring::by_tabu_search(&graph, fewer, effort * TABU_STEPS, &mut report)
        {
            array.offer(&labels);
            continue;
        }
        is_tabu_stuck = true;
        match colouring::by_solver(&graph, fewer, &clique, effort * CONFLICTS, &mut report) {
            Decision::Found(labels) => array.offer(&labels),
            Decision::Impossible => {
                array.lower_bound = array.degree;
                array.proof = Proof::Solver;
            }
            Decision::GaveUp => break,
        }
    }
    array
}

impl TorusArray {
    pub fn is_proved(&self) -> bool {
        self.degree == self.lower_bound
    }

    /// Takes these labels if they are fewer.
    fn offer(&mut self, labels: &[usize]) {
        let mut seen = Vec::new();
        let mut renamed = Vec::new();
        for label in labels {
            if !seen.contains(label) {
                seen.push(*label);
            }
            renamed.extend(seen.iter().position(|other| other == label));
        }
        if seen.len() < self.degree {
            self.degree = seen.len();
            self.labels = renamed;
        }
    }

    /// Raises the lower bound for as long as a label's share of the cells is shown not to fit.
    fn count(&mut self, graph: &TorusGraph, effort: u64, progress: Progress) {
        let cells = graph.points();
        let clique = self.lower_bound;
        while self.lower_bound < self.degree {
            progress(Step::open("Ruling out degree", self.lower_bound as u64));
            let share = cells.div_ceil(self.lower_bound);
            // The copies of the clique round the cells of one label do not overlap.
            if share * clique <= cells
                && independent::of_size(graph, share, effort * COUNTING_STEPS)
                    != Decision::Impossible
            {
                return;
            }
            self.lower_bound = cells.div_ceil(share - 1);
            self.proof = Proof::Counting;
        }
    }
}

/// Cells that are all less than t apart: a sphere, and any more that wrapping round brings near.
fn clique(graph: &TorusGraph, dimension: usize, t: u32) -> Vec<usize> {
    let grown = |turns: usize| -> Vec<usize> {
        let turned = sphere(t, dimension).map(|mut cell| {
            cell[..dimension].rotate_right(turns);
            graph.point(&cell[..dimension])
        });
        let mut members = Vec::new();
        let mut near = vec![0; graph.points()];
        for point in turned.chain(0..graph.points()) {
            if near[point] == members.len() {
                members.push(point);
                for other in graph.neighbours(point) {
                    near[other] += 1;
                }
            }
        }
        members
    };
    (0..dimension).map(grown).max_by_key(Vec::len).unwrap_or_default()
}

/// The cells of the largest subgroup that holds no neighbour of the origin.
fn densest_lattice(graph: &TorusGraph, sides: &[usize]) -> Vec<usize> {
    let mut is_near = vec![false; graph.points()];
    for point in graph.neighbours(0) {
        is_near[point] = true;
    }
    // A subgroup has a triangular basis, so each axis adds one generator to those of later axes.
    let mut subgroups = BTreeSet::from([vec![0]]);
    let mut place = 1;
    for &side in sides.iter().rev() {
        let pivots = (1..side).filter(|&pivot| side.is_multiple_of(pivot));
        let generators: Vec<usize> =
            pivots.flat_map(|pivot| pivot * place..(pivot + 1) * place).collect();
        for subgroup in subgroups.clone() {
            let larger = generators.iter().map(|&generator| spanned(graph, &subgroup, generator));
            subgroups.extend(larger.filter(|cells| cells.iter().all(|&cell| !is_near[cell])));
        }
        place *= side;
    }
    subgroups.into_iter().max_by_key(Vec::len).unwrap_or_default()
}

/// The subgroup that a sorted subgroup and one more cell span, sorted.
fn spanned(graph: &TorusGraph, subgroup: &[usize], generator: usize) -> Vec<usize> {
    let mut cells = subgroup.to_vec();
    let mut multiple = generator;
    while subgroup.binary_search(&multiple).is_err() {
        cells.extend(subgroup.iter().map(|&cell| graph.sum(cell, multiple)));
        multiple = graph.sum(multiple, generator);
    }
    cells.sort_unstable();
    cells
}

/// Gives each coset of a subgroup a label.
fn cosets(graph: &TorusGraph, subgroup: &[usize]) -> Vec<usize> {
    let mut labels = vec![usize::MAX; graph.points()];
    let mut count = 0;
    for point in 0..graph.points() {
        if labels[point] == usize::MAX {
            for &step in subgroup {
                labels[graph.sum(point, step)] = count;
            }
            count += 1;
        }
    }
    labels
}
