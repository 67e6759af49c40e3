//! The labels of a slab's cells, without a division for each.
//!
//! Labels are the cosets of a lattice, so one step along a row always takes a label to the same
//! next one. The labels fall into cycles of one length, and a row goes round one of them.

use super::{Interleaver, Point4};

pub struct Labels {
    side: usize,
    degree: usize,
    /// The length of a cycle.
    period: usize,
    /// The cycles that occur, one after another. A *slot* is an index in this list.
    cycles: Vec<u32>,
    /// The slot of each row's first cell.
    starts: Vec<u32>,
}

impl Labels {
    /// The first `layers` layers of an array of this side.
    pub fn new(interleaver: &Interleaver, side: usize, layers: usize) -> Self {
        let last = interleaver.dimension() - 1;
        let degree = interleaver.degree() as usize;
        let rows = layers * side.pow(last as u32 - 1);
        let mut slots: Vec<Option<u32>> = vec![None; degree];
        let mut labels =
            Self { side, degree, period: 1, cycles: Vec::new(), starts: Vec::with_capacity(rows) };
        let mut start: Point4 = [0; 4];
        for _ in 0..rows {
            let known = labels.cycles.len();
            let mut point = start;
            // A new cycle is followed until it closes.
            let slot = loop {
                let label = interleaver.label_at(point) as usize;
                if let Some(slot) = slots[label] {
                    break slot;
                }
                slots[label] = Some(labels.cycles.len() as u32);
                labels.cycles.push(label as u32);
                labels.period = labels.cycles.len() - known;
                point[last] += 1;
            };
            labels.starts.push(slot);
            let mut axis = last - 1;
            while axis > 0 && start[axis] + 1 == side as i64 {
                start[axis] = 0;
                axis -= 1;
            }
            start[axis] += 1;
        }
        labels
    }

    pub fn side(&self) -> usize {
        self.side
    }

    pub fn cells(&self) -> usize {
        self.starts.len() * self.side
    }

    /// The labels of one row.
    fn row(&self, start: u32) -> impl Iterator<Item = usize> {
        let mut phase = start as usize % self.period;
        let cycle = &self.cycles[start as usize - phase..][..self.period];
        (0..self.side).map(move |_| {
            let label = cycle[phase];
            phase = if phase + 1 == cycle.len() { 0 } else { phase + 1 };
            label as usize
        })
    }

    /// Visits each cell's label, in reading order.
    pub fn visit(&self, mut visit: impl FnMut(usize)) {
        for &start in &self.starts {
            self.row(start).for_each(&mut visit);
        }
    }

    /// How many of the first `cells` cells have each label.
    pub fn counts(&self, cells: usize) -> Vec<usize> {
        let (whole_rows, later_rows) = self.starts.split_at(cells / self.side);
        let mut rows_from = vec![0; self.cycles.len()];
        for &start in whole_rows {
            rows_from[start as usize] += 1;
        }
        // A row goes round its cycle so many times, and then so many steps further.
        let turns = self.side / self.period;
        let steps = self.side % self.period;
        let mut counts = vec![0; self.degree];
        for (cycle, rows) in self.cycles.chunks(self.period).zip(rows_from.chunks(self.period)) {
            let in_turns = turns * rows.iter().sum::<usize>();
            let (earlier, wrapping) = rows.split_at(self.period - steps);
            let mut in_steps: usize = wrapping.iter().sum();
            let ending = wrapping.iter().chain(earlier);
            for ((&label, starting), ending) in cycle.iter().zip(rows).zip(ending) {
                in_steps = in_steps + starting - ending;
                counts[label as usize] = in_turns + in_steps;
            }
        }
        if let Some(&start) = later_rows.first() {
            for label in self.row(start).take(cells % self.side) {
                counts[label] += 1;
            }
        }
        counts
    }
}
