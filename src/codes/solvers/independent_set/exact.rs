//! Branch and bound for a largest independent set.
//!
//! Each branch drops the vertices that a neighbour can replace, solves its connected parts apart,
//! and is bounded by the [relaxation](super::relaxation). Parts come up again and again, so their
//! answers are kept.

use std::collections::BTreeMap;

use super::graph::{Graph, Vertices};
use super::relaxation::Relaxation;

/// Rounds of the relaxation for a branch.
const BRANCH_ROUNDS: usize = 40;

/// What is proved about the independent sets among some vertices.
enum Known {
    Largest(Vec<usize>),
    FewerThan(usize),
}

/// How the vertex to branch on is chosen. Each rule proves quickly what the other cannot.
#[derive(Clone, Copy)]
pub enum Branching {
    MostNeighbours,
    /// The number of neighbours, weighted by how far the relaxation is from taking or leaving the
    /// vertex.
    MostDoubt,
}

pub struct ExactSearch<'a> {
    graph: &'a Graph,
    pub branching: Branching,
    relaxation: Relaxation,
    known: BTreeMap<Vertices, Known>,
    steps_left: u64,
}

impl<'a> ExactSearch<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            branching: Branching::MostDoubt,
            relaxation: Relaxation::new(graph),
            known: BTreeMap::new(),
            steps_left: 0,
        }
    }

    fn all(&self) -> Vertices {
        Vertices::of(self.graph.count(), 0..self.graph.count())
    }

    pub fn upper_bound(&mut self) -> usize {
        self.relaxation.first_bound(self.graph, &self.all())
    }

    /// Replaces `best` by any larger set found in so many steps. Returns true if none is larger now.
    pub fn improve(&mut self, best: &mut Vec<usize>, orbits: &[Vec<usize>], steps: u64) -> bool {
        self.steps_left = steps;
        let mut free = self.all();
        // A set that meets an orbit can be moved so that it holds the orbit's first vertex.
        for orbit in orbits {
            if let Some(larger) = self.largest_with(orbit[0], &free, best.len() + 1) {
                *best = larger;
            }
            free.remove_all(&Vertices::of(self.graph.count(), orbit.iter().copied()));
        }
        self.steps_left > 0
    }

    fn spend(&mut self, steps: u64) {
        self.steps_left = self.steps_left.saturating_sub(steps);
    }

    /// Like [`Self::largest`], among the sets that hold `vertex`.
    fn largest_with(
        &mut self,
        vertex: usize,
        free: &Vertices,
        wanted: usize,
    ) -> Option<Vec<usize>> {
        let mut rest = free.clone();
        rest.remove_all(&self.graph.closed[vertex]);
        let mut set = self.largest(rest, wanted.saturating_sub(1))?;
        set.push(vertex);
        Some(set)
    }

    /// A largest independent set among the `free` vertices, unless it has fewer than `wanted`. Once
    /// the steps have run out, a set may not be the largest, and `None` proves nothing.
    fn largest(&mut self, mut free: Vertices, wanted: usize) -> Option<Vec<usize>> {
        if self.steps_left == 0 {
            return None;
        }
        self.drop_replaceable(&mut free);
        let parts = self.graph.parts(free);
        let mut set = Vec::new();
        for (at, part) in parts.iter().enumerate() {
            let is_last = at + 1 == parts.len();
            let needed = if is_last { wanted.saturating_sub(set.len()) } else { 0 };
            set.extend(self.largest_in_part(part, needed)?);
        }
        (set.len() >= wanted).then_some(set)
    }

    /// A vertex is not needed if it is next to another, and to all of that one's neighbours.
    fn drop_replaceable(&mut self, free: &mut Vertices) {
        let graph = self.graph;
        let mut unchecked = Vec::from_iter(free.iter());
        let mut near = Vec::new();
        while let Some(vertex) = unchecked.pop() {
            if !free.contains(vertex) {
                continue;
            }
            near.clear();
            near.extend(graph.around(vertex, free));
            self.spend(8 * graph.neighbours[vertex].len() as u64 + 8);
            for &other in &near {
                let closed = &graph.closed[other];
                if near.iter().all(|&third| closed.contains(third) || !free.contains(third)) {
                    free.remove(other);
                    unchecked.extend(graph.around(other, free));
                }
            }
        }
    }

    fn largest_in_part(&mut self, part: &Vertices, wanted: usize) -> Option<Vec<usize>> {
        if part.count() == 1 {
            return Some(part.iter().collect());
        }
        match self.known.get(part) {
            Some(Known::Largest(set)) => return (set.len() >= wanted).then(|| set.clone()),
            Some(&Known::FewerThan(size)) if size <= wanted => return None,
            _ => {}
        }
        let set = self.branch(part, wanted);
        if self.steps_left > 0 {
            self.known
                .insert(part.clone(), set.clone().map_or(Known::FewerThan(wanted), Known::Largest));
        }
        set
    }

    fn branch(&mut self, part: &Vertices, wanted: usize) -> Option<Vec<usize>> {
        let graph = self.graph;
        let bound = self.relaxation.bound(graph, part, Some(wanted), BRANCH_ROUNDS);
        self.spend(bound.steps);
        let most = bound.size();
        if most < wanted {
            return None;
        }
        let allowed = part.iter().filter(|&vertex| bound.allows(vertex, wanted));
        let mut free = Vertices::of(graph.count(), allowed);
        drop(bound);
        if free != *part {
            return self.largest(free, wanted);
        }
        let shares = &self.relaxation.shares;
        let weighed = |vertex: usize| {
            let weight = match self.branching {
                Branching::MostNeighbours => 1.0,
                Branching::MostDoubt => shares[vertex].min(1.0 - shares[vertex]),
            };
            (vertex, weight * graph.around(vertex, &free).count() as f64)
        };
        let (vertex, _) = free.iter().map(weighed).max_by(|a, b| a.1.total_cmp(&b.1))?;
        let saved = (shares.clone(), self.relaxation.prices.clone());
        let with = self.largest_with(vertex, &free, wanted);
        let wanted = with.as_ref().map_or(wanted, |set| set.len() + 1);
        if wanted > most {
            return with;
        }
        (self.relaxation.shares, self.relaxation.prices) = saved;
        free.remove(vertex);
        self.largest(free, wanted).or(with)
    }
}
