//! Clusters: sets of cells connected through shared faces.

use std::collections::{BTreeMap, BTreeSet};

use super::Point;
use crate::codes::channel::SeededRng;
use crate::lattice::{distance, moved, step};

/// How many clusters the cells fall into.
pub fn pieces(cells: &[Point]) -> usize {
    let mut unvisited: BTreeSet<Point> = cells.iter().copied().collect();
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

/// The six cells that share a face with this one.
pub fn neighbours(cell: Point) -> impl Iterator<Item = Point> {
    (0..3).flat_map(move |axis| {
        [-1, 1].map(|step| {
            let mut next = cell;
            next[axis] += step;
            next
        })
    })
}

/// Each cell whose label an earlier cell has too, after the latest such cell.
pub fn repeats(cells: &[Point], label: impl Fn(Point) -> u64) -> Vec<[Point; 2]> {
    let mut latest: BTreeMap<u64, Point> = BTreeMap::new();
    cells.iter().filter_map(|&cell| Some([latest.insert(label(cell), cell)?, cell])).collect()
}

/// A smallest cluster that repeats a label, in any labelled box of cells. The array's strength is
/// one less than its size. `None` if no label repeats.
pub fn smallest_violation(cells: &[(Point, u64)]) -> Option<Vec<Point>> {
    let mut cells = cells.to_vec();
    cells.sort_by_key(|&(_, label)| label);
    let twins = cells.chunk_by(|(_, label), (_, other)| label == other).flat_map(|same| {
        same.iter().enumerate().flat_map(move |(at, &(later, _))| {
            same[..at].iter().map(move |&(earlier, _)| (earlier, later))
        })
    });
    twins.min_by_key(|&(a, b)| distance(a, b)).map(|(a, b)| staircase(a, step(a, b)))
}

/// A random cluster of `size` cells, grown from `start` through the cells that are `inside`.
pub fn blob(
    start: Point,
    size: usize,
    inside: impl Fn(Point) -> bool,
    rng: &mut SeededRng,
) -> Vec<Point> {
    let mut cells = Vec::new();
    let mut rim = vec![start];
    let mut seen = BTreeSet::from([start]);
    while cells.len() < size && !rim.is_empty() {
        let cell = rim.swap_remove(rng.below(rim.len() as u64) as usize);
        rim.extend(neighbours(cell).filter(|&next| inside(next) && seen.insert(next)));
        cells.push(cell);
    }
    cells
}

/// A cell that is still uncovered, and the nearest cell of the cluster that is growing.
#[derive(Clone, Copy)]
struct Gap {
    cell: Point,
    nearest: Point,
}

impl Gap {
    fn length(&self) -> i64 {
        distance(self.cell, self.nearest)
    }
}

/// Clusters of up to t cells that together hold all these cells. It is greedy, so fewer may do.
pub fn cover(cells: &[Point], t: usize) -> Vec<Vec<Point>> {
    let mut left = cells.to_vec();
    let mut clusters = Vec::new();
    while let Some(start) = loose_end(&left) {
        let mut gaps: Vec<Gap> = left.iter().map(|&cell| Gap { cell, nearest: start }).collect();
        let mut cluster = vec![start];
        loop {
            gaps.retain(|gap| gap.cell != gap.nearest);
            let Some(next) = gaps.iter().copied().min_by_key(Gap::length) else { break };
            if cluster.len() + next.length() as usize > t {
                break;
            }
            for added in staircase(next.nearest, step(next.nearest, next.cell)).into_iter().skip(1)
            {
                for gap in &mut gaps {
                    if distance(gap.cell, added) < gap.length() {
                        gap.nearest = added;
                    }
                }
                cluster.push(added);
            }
        }
        left = gaps.into_iter().map(|gap| gap.cell).collect();
        clusters.push(cluster);
    }
    clusters
}

/// The cell of the first piece that is furthest along it from the first cell, such as the end of a
/// scratch.
fn loose_end(cells: &[Point]) -> Option<Point> {
    let mut unvisited: BTreeSet<Point> = cells.iter().copied().collect();
    let mut reached = vec![unvisited.pop_first()?];
    let mut at = 0;
    while let Some(&cell) = reached.get(at) {
        reached.extend(neighbours(cell).filter(|next| unvisited.remove(next)));
        at += 1;
    }
    reached.pop()
}

/// Some of the cells, no two of which fit in one cluster of t. No cover has fewer clusters than
/// there are of these.
pub fn scattered(cells: &[Point], t: usize) -> Vec<Point> {
    let mut far = Vec::new();
    for &cell in cells {
        if far.iter().all(|&other| distance(cell, other) >= t as i64) {
            far.push(cell);
        }
    }
    far
}

/// A shortest staircase from `start` to `start + step`, both included. Along a shortest vector of
/// an interleaver's lattice, it is a smallest cluster that repeats a label.
pub fn staircase(start: Point, step: Point) -> Vec<Point> {
    let mut done: Point = [0; 3];
    let mut cells = vec![start];
    // The axis that is furthest behind the straight line moves next.
    let lag = |done: &Point, axis: usize| -> i64 {
        ((2 * done[axis].abs() + 1) << 20) / step[axis].abs()
    };
    while let Some(axis) =
        (0..3).filter(|&axis| done[axis] != step[axis]).min_by_key(|&axis| lag(&done, axis))
    {
        done[axis] += step[axis].signum();
        cells.push(moved(start, done));
    }
    cells
}
