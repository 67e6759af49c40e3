//! The paper's tree search for the words of a Klemm code, repaired. A node of level i is a choice
//! of the first i runs.

use num_bigint::BigUint;

use super::DeletionParams;
use super::bounds::compositions;

/// The tree of one Klemm code.
#[derive(Clone, Copy)]
pub struct Tree(pub DeletionParams);

impl Tree {
    /// The next run has the first one's parity, and leaves room for the rest. The last is what
    /// remains, if that puts the word in the lattice: the paper lets it range, and so never makes
    /// the runs sum to N.
    pub fn children(self, node: &[u32]) -> impl Iterator<Item = u32> + use<> {
        let DeletionParams { bits, min_run, length, .. } = self.0;
        let level = node.len() as u32 + 1;
        let first = node.first().copied();
        let most =
            bits.saturating_sub(node.iter().sum::<u32>() + length.saturating_sub(level) * min_run);
        let least = if level < length { min_run } else { most };
        let is_open =
            level < length || (level == length && first.is_some_and(|first| self.can_end(first)));
        (least..=most)
            .filter(move |run| is_open && first.is_none_or(|first| (run + first) % 2 == 0))
    }

    /// Whether the last run can put a word in the lattice depends only on its first.
    fn can_end(self, first: u32) -> bool {
        (self.0.bits + self.0.length * first).is_multiple_of(4)
    }

    /// Visits every node below this one, depth first.
    pub fn walk(self, node: &mut Vec<u32>, visit: &mut dyn FnMut(&[u32])) {
        for run in self.children(node) {
            node.push(run);
            visit(node);
            self.walk(node, visit);
            node.pop();
        }
    }

    /// The nodes of a level that descend from a node of at least one run, counted without visiting
    /// them.
    pub fn below(self, node: &[u32], level: u32) -> BigUint {
        let DeletionParams { bits, min_run, length, .. } = self.0;
        if level == length {
            return if self.can_end(node[0]) {
                self.below(&node[..node.len().min(length as usize - 1)], length - 1)
            } else {
                BigUint::ZERO
            };
        }
        let chosen = level - node.len() as u32;
        let shortest = min_run + (min_run + node[0]) % 2;
        let slack = bits
            .checked_sub(node.iter().sum::<u32>() + chosen * shortest + (length - level) * min_run);
        slack.map_or(BigUint::ZERO, |slack| compositions(slack / 2, chosen + 1))
    }

    /// How many nodes a level has.
    pub fn nodes(self, level: u32) -> BigUint {
        self.children(&[]).map(|first| self.below(&[first], level)).sum()
    }

    /// The first codeword at or below a node.
    pub fn first_leaf(self, mut node: Vec<u32>) -> Option<Vec<u32>> {
        while node.len() < self.0.length as usize {
            let is_alive = |&run: &u32| {
                self.below(&[&node[..], &[run]].concat(), self.0.length) != BigUint::ZERO
            };
            node.push(self.children(&node).find(is_alive)?);
        }
        Some(node)
    }
}
