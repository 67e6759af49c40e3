//! Graphs of a few thousand vertices, and sets of vertices as bits.

use std::collections::BTreeSet;

/// How long the search for all maximal cliques may go on.
const BRANCHES_PER_VERTEX: usize = 100;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Vertices(Vec<u64>);

impl Vertices {
    /// Some vertices of a graph that has `count`.
    pub fn of(count: usize, members: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self(vec![0; count.div_ceil(64)]);
        for vertex in members {
            set.insert(vertex);
        }
        set
    }

    pub fn insert(&mut self, vertex: usize) {
        self.0[vertex / 64] |= 1 << (vertex % 64);
    }

    pub fn remove(&mut self, vertex: usize) {
        self.0[vertex / 64] &= !(1 << (vertex % 64));
    }

    pub fn contains(&self, vertex: usize) -> bool {
        self.0[vertex / 64] >> (vertex % 64) & 1 == 1
    }

    pub fn count(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn first(&self) -> Option<usize> {
        self.iter().next()
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(at, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
                rest &= rest - 1;
                Some(64 * at + bit)
            })
        })
    }

    pub fn add_all(&mut self, other: &Self) {
        self.combine(other, |own, other| own | other);
    }

    pub fn keep_only(&mut self, other: &Self) {
        self.combine(other, |own, other| own & other);
    }

    pub fn remove_all(&mut self, other: &Self) {
        self.combine(other, |own, other| own & !other);
    }

    fn combine(&mut self, other: &Self, operation: impl Fn(u64, u64) -> u64) {
        for (own, &other) in self.0.iter_mut().zip(&other.0) {
            *own = operation(*own, other);
        }
    }
}

pub struct Graph {
    pub(super) neighbours: Vec<Vec<u16>>,
    /// Each vertex with its neighbours.
    pub(super) closed: Vec<Vertices>,
    /// Maximal cliques that hold every edge.
    pub(super) cliques: Vec<Vec<u16>>,
}

impl Graph {
    /// The graph on `count` vertices, below 2^16, in which those that share a clique are neighbours.
    pub fn from_cliques(count: usize, cliques: &[Vec<usize>]) -> Self {
        let mut closed: Vec<Vertices> = (0..count).map(|at| Vertices::of(count, [at])).collect();
        for clique in cliques {
            let members = Vertices::of(count, clique.iter().copied());
            for &vertex in clique {
                closed[vertex].add_all(&members);
            }
        }
        let others = |vertex: usize| -> Vec<u16> {
            let others = closed[vertex].iter().filter(|&other| other != vertex);
            others.map(|other| other as u16).collect()
        };
        // A larger clique gives a better bound.
        let grown = |clique: &Vec<usize>| -> Vec<u16> {
            let mut common = closed[clique[0]].clone();
            for &vertex in clique {
                common.keep_only(&closed[vertex]);
            }
            for vertex in common.clone().iter() {
                if common.contains(vertex) {
                    common.keep_only(&closed[vertex]);
                }
            }
            common.iter().map(|vertex| vertex as u16).collect()
        };
        let cliques: BTreeSet<Vec<u16>> =
            cliques.iter().filter(|clique| !clique.is_empty()).map(grown).collect();
        let neighbours = (0..count).map(others).collect();
        Self { neighbours, cliques: Vec::from_iter(cliques), closed }
    }

    pub(super) fn count(&self) -> usize {
        self.closed.len()
    }

    /// The neighbours of a vertex that are in a set.
    pub(super) fn around(&self, vertex: usize, set: &Vertices) -> impl Iterator<Item = usize> {
        self.neighbours[vertex].iter().map(|&at| usize::from(at)).filter(|&at| set.contains(at))
    }

    /// Every maximal clique, by Bron and Kerbosch's search, or `None` if they are too many to use.
    pub(super) fn maximal_cliques(&self) -> Option<Vec<Vec<u16>>> {
        let all = Vertices::of(self.count(), 0..self.count());
        let mut found = Vec::new();
        let mut branches = BRANCHES_PER_VERTEX * self.count();
        self.grow(&mut Vec::new(), all.clone(), all, &mut found, &mut branches)?;
        Some(found)
    }

    /// `common` are the neighbours of the whole `clique`, and `untried` those that may still join.
    fn grow(
        &self,
        clique: &mut Vec<u16>,
        common: Vertices,
        mut untried: Vertices,
        found: &mut Vec<Vec<u16>>,
        branches: &mut usize,
    ) -> Option<()> {
        *branches = branches.checked_sub(1)?;
        let Some(pivot) = common.first() else {
            found.push(clique.clone());
            return Some(());
        };
        let mut next = untried.clone();
        next.remove_all(&self.closed[pivot]);
        for vertex in next.iter().chain(untried.contains(pivot).then_some(pivot)) {
            let beside = |set: &Vertices| {
                let mut set = set.clone();
                set.keep_only(&self.closed[vertex]);
                set.remove(vertex);
                set
            };
            clique.push(vertex as u16);
            self.grow(clique, beside(&common), beside(&untried), found, branches)?;
            clique.pop();
            untried.remove(vertex);
        }
        Some(())
    }

    /// The connected parts of a set, the smallest first.
    pub(super) fn parts(&self, mut rest: Vertices) -> Vec<Vertices> {
        let mut parts = Vec::new();
        while let Some(start) = rest.first() {
            let mut part = rest.clone();
            let mut open = vec![start];
            rest.remove(start);
            while let Some(vertex) = open.pop() {
                for other in self.neighbours[vertex].iter().map(|&other| usize::from(other)) {
                    if rest.contains(other) {
                        rest.remove(other);
                        open.push(other);
                    }
                }
            }
            part.remove_all(&rest);
            parts.push(part);
        }
        parts.sort_by_key(Vertices::count);
        parts
    }
}
