//! Lattices whose points are at least t apart in the Lee, or L1, metric: the spheres that they
//! pack, bounds on their index, the densest that are known, and the search for the densest of all.

pub mod bounds;
pub mod known;
pub mod search;

use crate::lattice::{Point, block};

/// The cells within (t − 1)/2 of the origin, or for even t of the point (½, 0, 0), in 2D or 3D.
pub fn sphere(t: u32, dimension: usize) -> impl Iterator<Item = Point> {
    let t = i64::from(t);
    let reach = t / 2;
    let corner = [reach, reach, if dimension == 2 { 0 } else { reach }];
    block(corner.map(|x| -x), corner)
        .filter(move |&[x, y, z]| (2 * x - 1 + t % 2).abs() + 2 * (y.abs() + z.abs()) < t)
}
