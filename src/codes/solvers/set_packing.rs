//! Choosing disjoint sets of one size, by branch and bound: as many as possible, or an exact cover.

use std::collections::BTreeSet;

use super::independent_set::Graph;
use crate::progress::{Progress, Step};

/// A set that may be chosen.
pub struct NamedSet {
    /// What the caller knows it by, such as its splitter.
    pub name: u64,
    pub elements: Vec<usize>,
}

/// Keeps the first name of each set. Twins, such as s and −s for a cross, would double the work at
/// every level.
pub fn distinct(mut sets: Vec<NamedSet>) -> Vec<NamedSet> {
    let mut seen = BTreeSet::new();
    sets.retain_mut(|set| {
        set.elements.sort_unstable();
        seen.insert(set.elements.clone())
    });
    sets
}

/// The work left for a search, in branches.
pub struct Budget<'a> {
    pub used: u64,
    pub most: u64,
    pub progress: Progress<'a>,
}

impl Budget<'_> {
    pub fn exhausted(&self) -> bool {
        self.used > self.most
    }

    /// Counts one branch. Returns false if there was none left.
    fn spend(&mut self) -> bool {
        self.used += 1;
        if self.used.is_multiple_of(1024) {
            (self.progress)(Step::open("Searching for splitters: branch", self.used));
        }
        !self.exhausted()
    }
}

/// Sets that are linked through shared elements. Different components are solved apart.
pub struct Component {
    /// The caller's name for each set.
    names: Vec<u64>,
    sets: Vec<Vec<usize>>,
    /// For each element, the sets that hold it.
    sets_with: Vec<Vec<usize>>,
    /// For each set, how many of its elements are closed: covered, or given up.
    blocked: Vec<u32>,
    /// For each element, how many unblocked sets hold it.
    options: Vec<u16>,
    /// How many elements have an option.
    coverable: usize,
    chosen: Vec<usize>,
    /// Only a choice of at least this many sets is of interest.
    wanted: usize,
}

/// Splits named sets of elements below `universe` into components, the smallest first.
pub fn components(sets: &[NamedSet], universe: usize) -> Vec<Component> {
    let mut sets_with: Vec<Vec<usize>> = vec![Vec::new(); universe];
    for (at, set) in sets.iter().enumerate() {
        for &element in &set.elements {
            sets_with[element].push(at);
        }
    }
    let mut seen = vec![false; sets.len()];
    let mut found = Vec::new();
    for start in 0..sets.len() {
        let mut members = Vec::new();
        let mut open = vec![start];
        while let Some(at) = open.pop() {
            if !std::mem::replace(&mut seen[at], true) {
                members.push(at);
                for &element in &sets[at].elements {
                    open.append(&mut sets_with[element]);
                }
            }
        }
        if !members.is_empty() {
            members.sort_unstable();
            found.push(Component::new(members.into_iter().map(|at| &sets[at]).collect()));
        }
    }
    found.sort_by_key(Component::elements);
    found
}

impl Component {
    fn new(members: Vec<&NamedSet>) -> Self {
        let mut elements: Vec<usize> =
            members.iter().flat_map(|set| &set.elements).copied().collect();
        elements.sort_unstable();
        elements.dedup();
        let local =
            |element: &usize| -> usize { elements.partition_point(|other| other < element) };
        let sets: Vec<Vec<usize>> =
            members.iter().map(|set| set.elements.iter().map(local).collect()).collect();
        let mut sets_with: Vec<Vec<usize>> = vec![Vec::new(); elements.len()];
        for (at, set) in sets.iter().enumerate() {
            for &element in set {
                sets_with[element].push(at);
            }
        }
        Self {
            names: members.iter().map(|set| set.name).collect(),
            blocked: vec![0; sets.len()],
            options: sets_with.iter().map(|list| list.len() as u16).collect(),
            coverable: elements.len(),
            chosen: Vec::new(),
            wanted: 0,
            sets,
            sets_with,
        }
    }

    pub fn elements(&self) -> usize {
        self.options.len()
    }

    pub fn names(&self) -> &[u64] {
        &self.names
    }

    /// A vertex for each of [`Self::names`]. Sets that meet are neighbours.
    pub fn conflicts(&self) -> Graph {
        Graph::from_cliques(self.sets.len(), &self.sets_with)
    }

    /// Calls `found` with each exact cover for as long as it returns true.
    pub fn exact_covers(&mut self, budget: &mut Budget, found: &mut dyn FnMut(Vec<u64>) -> bool) {
        let count = self.elements().div_ceil(self.sets[0].len());
        self.wanted = count;
        self.branch(budget, &mut |names| found(names).then_some(count));
    }

    /// The most disjoint sets found within the budget, or the first choice of `enough`. The first
    /// descent is free, so there is always an answer.
    pub fn largest(&mut self, budget: &mut Budget, enough: usize) -> Vec<u64> {
        self.largest_from(budget, 1, enough)
    }

    /// Like [`Self::largest`], but empty unless it finds at least `least`. The choices come in the
    /// same order whatever that is, and no later. Stored words depend on that order.
    pub fn largest_from(&mut self, budget: &mut Budget, least: usize, enough: usize) -> Vec<u64> {
        let mut best = Vec::new();
        budget.most += self.elements() as u64 + 1;
        self.wanted = least;
        self.branch(budget, &mut |names| {
            best = names;
            (best.len() < enough).then_some(best.len() + 1)
        });
        best
    }

    /// `found` answers with the size wanted from then on. Returns false to end the search.
    fn branch(
        &mut self,
        budget: &mut Budget,
        found: &mut dyn FnMut(Vec<u64>) -> Option<usize>,
    ) -> bool {
        if !budget.spend() {
            return false;
        }
        // A closed element has no options, since its sets are blocked.
        let coverable = self.coverable;
        let reachable = self.chosen.len() + coverable / self.sets[0].len();
        if reachable < self.wanted {
            return true;
        }
        let Some(element) = self.tightest() else {
            let wanted = found(self.chosen.iter().map(|&set| self.names[set]).collect());
            self.wanted = wanted.unwrap_or(usize::MAX);
            return wanted.is_some();
        };
        for option in 0..self.sets_with[element].len() {
            let set = self.sets_with[element][option];
            if self.blocked[set] > 0 {
                continue;
            }
            for at in 0..self.sets[set].len() {
                self.close(self.sets[set][at]);
            }
            self.chosen.push(set);
            let go_on = self.branch(budget, found);
            self.chosen.pop();
            for at in 0..self.sets[set].len() {
                self.reopen(self.sets[set][at]);
            }
            if !go_on {
                return false;
            }
        }
        // Or the element stays uncovered, if there is room for that.
        if self.chosen.len() + (coverable - 1) / self.sets[0].len() < self.wanted {
            return true;
        }
        self.close(element);
        let go_on = self.branch(budget, found);
        self.reopen(element);
        go_on
    }

    /// The first of the elements that have the fewest options, but some.
    fn tightest(&self) -> Option<usize> {
        // Zero wraps round to the greatest number, and the loop has no jump, so it is vectorised.
        let fewest = self.options.iter().fold(u16::MAX, |least, n| least.min(n.wrapping_sub(1)));
        let fewest = fewest.checked_add(1)?;
        let holds_it = |run: &[u16]| run.iter().fold(false, |any, &n| any | (n == fewest));
        let start = 32 * self.options.chunks(32).position(holds_it)?;
        Some(start + self.options[start..].iter().position(|&options| options == fewest)?)
    }

    fn close(&mut self, element: usize) {
        for &set in &self.sets_with[element] {
            self.blocked[set] += 1;
            if self.blocked[set] == 1 {
                for &other in &self.sets[set] {
                    self.options[other] -= 1;
                    self.coverable -= usize::from(self.options[other] == 0);
                }
            }
        }
    }

    fn reopen(&mut self, element: usize) {
        for &set in &self.sets_with[element] {
            self.blocked[set] -= 1;
            if self.blocked[set] == 0 {
                for &other in &self.sets[set] {
                    self.coverable += usize::from(self.options[other] == 0);
                    self.options[other] += 1;
                }
            }
        }
    }
}
