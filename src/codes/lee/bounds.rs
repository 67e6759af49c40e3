//! Lower bounds on the index of a lattice of distance t, for t from 1.

use crate::lattice::Shape;

/// The most cells that are all less than t apart: each lies in a coset of its own. For odd t they
/// form a ball; for even t, two balls with neighbouring centres.
pub fn sphere(t: u32, dimension: usize) -> u64 {
    let radius = (t - 1) / 2;
    let second_centre =
        if t.is_multiple_of(2) { Shape::ball_size(radius, dimension - 1) } else { 0 };
    (Shape::ball_size(radius, dimension) + second_centre) as u64
}

/// ⌈19t³/108⌉, because lattices of octahedra fill at most 18/19 of space. It holds in 3D, for
/// lattices only.
pub fn minkowski(t: u32) -> u64 {
    (19 * u64::from(t).pow(3)).div_ceil(108)
}

/// The strongest bound on the index. Neither of the two in 3D is always the larger.
pub fn for_lattices(t: u32, dimension: usize) -> u64 {
    sphere(t, dimension).max(if dimension == 3 { minkowski(t) } else { 0 })
}
