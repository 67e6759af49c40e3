//! The cells painted on an array, and what they show about it.

use std::collections::BTreeSet;

use super::{Facts, Page};
use crate::codes::interleaver::{Cell, cluster};
use crate::explore::view::padded;
use crate::explore::{Link, Tone, Verdict, written_rows};
use crate::lattice::{distance, step};
use crate::limits;
use crate::text::{counted, point};

pub struct Painting {
    pub cells: Vec<Cell>,
    pub repeats: Vec<[Cell; 2]>,
    /// The side of the block that a 3D array is cut to.
    pub side: i64,
    dimension: usize,
}

impl Painting {
    pub fn new(page: &Page, facts: &Facts) -> Self {
        let side = page.size.map_or((i64::from(facts.t) + 1).clamp(5, 10), i64::from);
        let mut seen = BTreeSet::new();
        let mut cells = page.cluster.clone().unwrap_or_else(|| example(facts, side));
        cells.retain(|&cell| seen.insert(cell));
        Self {
            repeats: cluster::repeats(&cells, |cell| page.label(facts, cell)),
            cells,
            side,
            dimension: page.drawn(),
        }
    }

    /// Cells as a value for the `cluster` key.
    fn written(&self, cells: &[Cell]) -> String {
        written_rows(cells.iter().take(limits::PAINTED_CELLS).map(|cell| &cell[..self.dimension]))
    }

    /// The cluster with this cell painted, or cleared if it was.
    pub fn toggled(&self, cell: Cell) -> String {
        let others = self.cells.iter().copied().filter(|&other| other != cell);
        self.written(&others.chain((!self.cells.contains(&cell)).then_some(cell)).collect::<Vec<Cell>>())
    }

    /// Adds the cells along a stroke of the brush to the cluster in `link`. A first stroke replaces the example.
    pub fn stroked(&self, link: Link, from: Cell, to: Cell) -> Link {
        let mut cells = Page::read(&link).ok().and_then(|page| page.cluster).unwrap_or_default();
        for cell in cluster::staircase(from, step(from, to)) {
            if !cells.contains(&cell) {
                cells.push(cell);
            }
        }
        link.with("cluster", self.written(&cells))
    }

    /// A smallest cluster with a repeated label, or in 4D a small one in the slice. In 3D it starts at the block's near top edge.
    pub fn breaking(&self, facts: &Facts) -> String {
        let in_slice =
            facts.drawn_basis.iter().map(|row| padded(row)).min_by_key(|&row| distance(row, [0; 3]));
        let step = in_slice
            .filter(|_| facts.shortest.get(3).is_some_and(|&w| w != 0))
            .unwrap_or(padded(&facts.shortest));
        let start = match self.dimension {
            2 => step.map(|x| -x / 2),
            _ => [(-step[0]).max(0), (-step[1]).max(0), self.side - 1 - step[2].max(0)],
        };
        self.written(&cluster::staircase(start, step))
    }

    pub fn verdict(&self, page: &Page, facts: &Facts) -> Verdict {
        let (size, strength) = (counted(self.cells.len(), "cell"), facts.strength);
        let pieces = cluster::pieces(&self.cells);
        match (pieces, self.repeats.first()) {
            (0, _) => Tone::Plain.says(format!("{} Paint a cluster to test it.", facts.summary())),
            (_, Some(pair)) => {
                let [first, second] = pair.map(|cell| point(&cell[..self.dimension]));
                let label = page.label(facts, pair[0]);
                let cause = match pieces {
                    1 => format!("This cluster of {size} is larger than {strength}"),
                    _ => format!("These {size} form {pieces} separate clusters"),
                };
                Tone::Bad.says(format!("{cause}: label {label} repeats, at {first} and {second}."))
            }
            (1, None) if page.cluster.is_none() => Tone::Good.says(format!("{} The marked cluster repeats no label.", facts.summary())),
(1, None) if self.cells.len() as u64 <= strength => Tone::Good.says(format!(
                "All labels differ in this cluster of {size}, as in every cluster of up to {strength}."
            )),
            (1, None) => Tone::Plain.says(format!(
                "All labels differ in this cluster of {size}, but that is only promised up to {strength}."
            )),
            (_, None) => Tone::Plain.says(format!(
                "All labels differ, but these {size} form {pieces} separate clusters, and the promise is for one."
            )),
        }
    }
}

/// A cluster as large as the strength allows, and in 3D as large as the top of the block holds.
fn example(facts: &Facts, side: i64) -> Vec<Cell> {
    let steps = facts.strength as i64 - 1;
    if facts.interleaver.dimension() == 2 {
        let step = [steps - steps / 3, steps / 3, 0];
        return cluster::staircase(step.map(|x| -x / 2), step);
    }
    let step = [steps - steps / 2, steps / 2, 0].map(|x| x.min(side - 1));
    cluster::staircase([(side - 1 - step[0]) / 2, (side - 1 - step[1]) / 2, side - 1], step)
}
