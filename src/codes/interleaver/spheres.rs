//! Spheres of diameter t − 1, and the search behind Theorem 3.4: those of t = 5 cannot fill space.

use std::collections::BTreeSet;

use super::Cell;
use crate::lattice::{block, distance, moved};

/// The cells within (t − 1)/2 of the origin, or for even t of the point (½, 0, 0), in 2D or 3D.
pub fn sphere(t: u32, dimension: usize) -> impl Iterator<Item = Cell> {
    let (t, reach) = (i64::from(t), i64::from(t / 2));
    let corner = [reach, reach, if dimension == 2 { 0 } else { reach }];
    block(corner.map(|x| -x), corner)
        .filter(move |&[x, y, z]| (2 * x - 1 + t % 2).abs() + 2 * (y.abs() + z.abs()) < t)
}

/// The paper's eight points, after Golomb and Welch, under all 48 symmetries of the grid.
pub fn obstructing_points() -> Vec<Cell> {
    const PRINTED: [Cell; 8] =
        [[2, 1, 0], [2, -1, 0], [1, 1, 1], [1, 2, 1], [1, 1, -1], [1, 2, -1], [2, 2, -2], [2, 3, -2]];
    let orbit = |cell: Cell| -> Cell {
        let mut sizes = cell.map(i64::abs);
        sizes.sort_unstable();
        sizes
    };
    let orbits = BTreeSet::from(PRINTED.map(orbit));
    block([-3; 3], [3; 3]).filter(|&cell| orbits.contains(&orbit(cell))).collect()
}

/// Whether disjoint balls of this radius, one of them at the origin, can cover all the points. It also gives
/// the number of balls that it placed on the way.
pub fn can_cover(points: &[Cell], radius: u32) -> (bool, u64) {
    let ball = || sphere(2 * radius + 1, 3);
    let centres: BTreeSet<Cell> =
        points.iter().flat_map(|&point| ball().map(move |step| moved(point, step))).collect();
    let mut placed = 0;
    (covers_after([0; 3], points, &Vec::from_iter(centres), radius.into(), &mut placed), placed)
}

fn covers_after(centre: Cell, points: &[Cell], centres: &[Cell], radius: i64, placed: &mut u64) -> bool {
    *placed += 1;
    let beyond = |cells: &[Cell], reach: i64| -> Vec<Cell> {
        cells.iter().copied().filter(|&cell| distance(cell, centre) > reach).collect()
    };
    let (points, centres) = (beyond(points, radius), beyond(centres, 2 * radius));
    let covering =
        |point: Cell| centres.iter().copied().filter(move |&centre| distance(point, centre) <= radius);
    let tightest = points.iter().copied().min_by_key(|&point| covering(point).count());
    tightest.is_none_or(|point| {
        covering(point).any(|centre| covers_after(centre, &points, &centres, radius, placed))
    })
}
