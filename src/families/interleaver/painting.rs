//! The cells painted on an array, and what they show about it.

use std::collections::BTreeSet;

use super::facts::Facts;
use super::key;
use super::page::Page;
use crate::codes::interleaver::{Point, cluster};
use crate::lattice::{distance, step};
use crate::limits;
use crate::text::{counted, point};
use crate::view::link::viewpoint::padded;
use crate::view::{Link, Tone, Verdict, written_rows};

pub struct Painting {
    pub cells: Vec<Point>,
    pub repeats: Vec<[Point; 2]>,
    /// The side of the block that a 3D array is cut to.
    pub side: i64,
    dimension: usize,
}

impl Painting {
    /// The cells of the link, or else an example.
    pub fn new(page: &Page, facts: &Facts) -> Self {
        let cells = page.cluster.clone().unwrap_or_else(|| example(facts, block_side(page, facts)));
        Self::of(page, facts, cells)
    }

    pub fn of(page: &Page, facts: &Facts, mut cells: Vec<Point>) -> Self {
        let mut seen = BTreeSet::new();
        cells.retain(|&cell| seen.insert(cell));
        Self {
            repeats: cluster::repeats(&cells, |cell| page.label(facts, cell)),
            cells,
            side: block_side(page, facts),
            dimension: page.drawn(),
        }
    }

    /// Cells as a value for the `cluster` key.
    fn written(&self, cells: &[Point]) -> String {
        written_rows(cells.iter().take(limits::PAINTED_CELLS).map(|cell| &cell[..self.dimension]))
    }

    /// The cluster with this cell painted, or cleared if it was.
    pub fn toggled(&self, cell: Point) -> String {
        let others = self.cells.iter().copied().filter(|&other| other != cell);
        self.written(
            &others.chain((!self.cells.contains(&cell)).then_some(cell)).collect::<Vec<Point>>(),
        )
    }

    /// Adds the cells along a stroke of the brush to the cluster in `link`. A first stroke replaces
    /// the example.
    pub fn stroked(&self, link: Link, from: Point, to: Point) -> Link {
        let mut cells = Page::read(&link).ok().and_then(|page| page.cluster).unwrap_or_default();
        for cell in cluster::staircase(from, step(from, to)) {
            if !cells.contains(&cell) {
                cells.push(cell);
            }
        }
        link.with(key::CLUSTER, self.written(&cells))
    }

    /// [`Self::staircase_to_repeat`], as a value for the `cluster` key.
    pub fn breaking(&self, facts: &Facts) -> String {
        self.written(&self.staircase_to_repeat(facts))
    }

    /// A smallest cluster with a repeated label, or in 4D a small one in the slice. In 3D it starts
    /// at the block's near top edge.
    pub fn staircase_to_repeat(&self, facts: &Facts) -> Vec<Point> {
        let in_slice = facts
            .drawn_basis
            .iter()
            .map(|row| padded(row))
            .min_by_key(|&row| distance(row, [0; 3]));
        let step = in_slice
            .filter(|_| facts.shortest.get(3).is_some_and(|&w| w != 0))
            .unwrap_or(padded(&facts.shortest));
        let start = match self.dimension {
            2 => step.map(|x| -x / 2),
            _ => [(-step[0]).max(0), (-step[1]).max(0), self.side - 1 - step[2].max(0)],
        };
        cluster::staircase(start, step)
    }

    pub fn verdict(&self, page: &Page, facts: &Facts) -> Verdict {
        let size = counted(self.cells.len(), "cell");
        let strength = facts.strength;
        let pieces = cluster::pieces(&self.cells);
        if pieces == 0 || (page.cluster.is_none() && self.repeats.is_empty()) {
            return facts.verdict();
        }
        if let Some(pair) = self.repeats.first() {
            let [first, second] = pair.map(|cell| point(&cell[..self.dimension]));
            let label = page.label(facts, pair[0]);
            let cause = match pieces {
                1 => format!("This cluster of {size} is larger than {strength}"),
                _ => format!("These {size} form {pieces} separate clusters"),
            };
            return Tone::Bad
                .says(format!("{cause}: label {label} repeats, at {first} and {second}."));
        }
        let differ = format!("All labels differ in this cluster of {size}");
        if pieces > 1 {
            Tone::Plain.says(format!("All labels differ, but these {size} form {pieces} clusters."))
        } else if self.cells.len() as u64 <= strength {
            Tone::Good.says(format!("{differ}, as in any of up to {strength}."))
        } else {
            Tone::Plain.says(format!("{differ}, but only {strength} are promised."))
        }
    }
}

fn block_side(page: &Page, facts: &Facts) -> i64 {
    page.size.map_or((i64::from(facts.t) + 1).clamp(5, 10), i64::from)
}

/// A cluster as large as the strength allows, and in 3D as large as the top of the block holds.
fn example(facts: &Facts, side: i64) -> Vec<Point> {
    let steps = facts.strength as i64 - 1;
    if facts.interleaver.dimension() == 2 {
        let step = [steps - steps / 3, steps / 3, 0];
        return cluster::staircase(step.map(|x| -x / 2), step);
    }
    let step = [steps - steps / 2, steps / 2, 0].map(|x| x.min(side - 1));
    cluster::staircase([(side - 1 - step[0]) / 2, (side - 1 - step[1]) / 2, side - 1], step)
}
