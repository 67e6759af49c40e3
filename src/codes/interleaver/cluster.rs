//! Clusters: sets of cells connected through shared faces.

use std::collections::{BTreeMap, BTreeSet};

use super::{Cell, Interleaver};

/// How many clusters the cells fall into.
pub fn pieces(cells: &[Cell]) -> usize {
    let mut unvisited: BTreeSet<Cell> = cells.iter().copied().collect();
    let mut count = 0;
    while let Some(start) = unvisited.pop_first() {
        count += 1;
        let mut open = vec![start];
        while let Some(cell) = open.pop() {
            open.extend(neighbours(cell).filter(|next| unvisited.remove(next)));
        }
    }
    count
}

pub fn neighbours(cell: Cell) -> impl Iterator<Item = Cell> {
    (0..3).flat_map(move |axis| {
        [-1, 1].map(|step| {
            let mut next = cell;
            next[axis] += step;
            next
        })
    })
}

/// Each cell whose label an earlier cell has too, after the latest such cell.
pub fn repeats(interleaver: &Interleaver, cells: &[Cell]) -> Vec<[Cell; 2]> {
    let mut latest: BTreeMap<u64, Cell> = BTreeMap::new();
    cells.iter().filter_map(|&cell| Some([latest.insert(interleaver.label(cell), cell)?, cell])).collect()
}

/// A shortest staircase from `start` to `start + step`, both included. Along a shortest vector of an
/// interleaver's lattice, it is a smallest cluster that repeats a label.
pub fn staircase(start: Cell, step: Cell) -> Vec<Cell> {
    let mut done: Cell = [0; 3];
    let mut cells = vec![start];
    // The axis that is furthest behind the straight line moves next.
    let lag = |done: &Cell, axis: usize| -> i64 { ((2 * done[axis].abs() + 1) << 20) / step[axis].abs() };
    while let Some(axis) =
        (0..3).filter(|&axis| done[axis] != step[axis]).min_by_key(|&axis| lag(&done, axis))
    {
        done[axis] += step[axis].signum();
        cells.push([0, 1, 2].map(|axis| start[axis] + done[axis]));
    }
    cells
}
