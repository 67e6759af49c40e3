//! A largest set of vertices of which no two are neighbours, with a proof where one is in reach.
//!
//! [`anneal`] finds large sets quickly, and [`exact`] shows that there is none larger. Work is
//! counted in steps and never in seconds, so every machine gives the same answer.

mod anneal;
mod exact;
mod graph;
mod relaxation;
#[cfg(test)]
mod tests;

use exact::{Branching, ExactSearch};
pub use graph::Graph;

/// The most vertices that a search found.
pub struct IndependentSet {
    pub vertices: Vec<usize>,
    /// Whether no set is larger.
    pub proved: bool,
}

/// Searches for about `steps` steps, in rounds that grow, so that an easy graph takes few.
/// `orbits` divides the vertices into classes that symmetries of the graph permute transitively.
/// `report` hears the size reached before each round.
pub fn largest(
    graph: &Graph,
    orbits: &[Vec<usize>],
    steps: u64,
    report: &mut dyn FnMut(usize),
) -> IndependentSet {
    let mut search = ExactSearch::new(graph);
    let bound = search.upper_bound();
    let mut vertices = Vec::new();
    for (round, share) in [1024, 128, 16, 4, 2].into_iter().enumerate() {
        report(vertices.len());
        let annealed = anneal::anneal(graph, bound, steps / share / 2, round as u64);
        if annealed.len() > vertices.len() {
            vertices = annealed;
        }
        search.branching = [Branching::MostDoubt, Branching::MostNeighbours][round % 2];
        if vertices.len() == bound || search.improve(&mut vertices, orbits, steps / share) {
            return IndependentSet { vertices, proved: true };
        }
    }
    IndependentSet { vertices, proved: false }
}
