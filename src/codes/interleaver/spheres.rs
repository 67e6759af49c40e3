//! The search behind Theorem 3.4: the spheres of t = 5 cannot fill space.

use std::collections::BTreeSet;

use super::Point;
use crate::codes::lee::sphere;
use crate::lattice::{block, distance, moved};

/// The paper's eight points, after Golomb and Welch, under all 48 symmetries of the grid.
pub fn obstructing_points() -> Vec<Point> {
    const PRINTED: [Point; 8] = [
        [2, 1, 0],
        [2, -1, 0],
        [1, 1, 1],
        [1, 2, 1],
        [1, 1, -1],
        [1, 2, -1],
        [2, 2, -2],
        [2, 3, -2],
    ];
    let orbit = |cell: Point| -> Point {
        let mut sizes = cell.map(i64::abs);
        sizes.sort_unstable();
        sizes
    };
    let orbits = BTreeSet::from(PRINTED.map(orbit));
    block([-3; 3], [3; 3]).filter(|&cell| orbits.contains(&orbit(cell))).collect()
}

/// The end of a search for balls that cover some points.
pub struct Covering {
    pub exists: bool,
    /// The balls that the search placed on the way.
    pub placed: u64,
}

/// Whether disjoint balls of this radius, one of them at the origin, can cover all the points.
pub fn covering(points: &[Point], radius: u32) -> Covering {
    let ball = || sphere(2 * radius + 1, 3);
    let centres: BTreeSet<Point> =
        points.iter().flat_map(|&point| ball().map(move |step| moved(point, step))).collect();
    let mut placed = 0;
    let exists = covers_after([0; 3], points, &Vec::from_iter(centres), radius.into(), &mut placed);
    Covering { exists, placed }
}

/// Places a ball at `centre`, and tries each way to cover the point that has fewest ways left.
fn covers_after(
    centre: Point,
    points: &[Point],
    centres: &[Point],
    radius: i64,
    placed: &mut u64,
) -> bool {
    *placed += 1;
    let beyond = |cells: &[Point], reach: i64| -> Vec<Point> {
        cells.iter().copied().filter(|&cell| distance(cell, centre) > reach).collect()
    };
    let points = beyond(points, radius);
    let centres = beyond(centres, 2 * radius);
    let covering = |point: Point| {
        centres.iter().copied().filter(move |&centre| distance(point, centre) <= radius)
    };
    let tightest = points.iter().copied().min_by_key(|&point| covering(point).count());
    tightest.is_none_or(|point| {
        covering(point).any(|centre| covers_after(centre, &points, &centres, radius, placed))
    })
}
