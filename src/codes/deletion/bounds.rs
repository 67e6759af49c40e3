//! Bounds on the number of words of n runs at Manhattan distance d. They depend on N and r only
//! through the bits to spare, M = N − nr.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::lattice::Shape;

/// The ways to share `total` among so many parts, each from 0.
pub fn compositions(total: u32, parts: u32) -> BigUint {
    (1..parts.min(total + 1))
        .fold(BigUint::from(1_u32), |ways, step| ways * (total.max(parts - 1) + step) / step)
}

fn ball(n: u32, radius: u32) -> BigUint {
    Shape::ball_size(radius, n as usize).into()
}

/// Some code has at least this many words.
pub fn gilbert(n: u32, spare: u32, d: u32) -> BigUint {
    compositions(spare, n).div_ceil(&ball(n, d - 1))
}

/// Theorem 2's upper bound, which is false: it packs balls of all Zⁿ into one hyperplane.
pub fn printed_upper(n: u32, spare: u32, d: u32) -> BigUint {
    compositions(spare, n) / ball(n, (d - 1) / 2)
}

/// The repaired sphere-packing bound. Adding e bits to the runs of different codewords never gives
/// the same word.
pub fn sphere(n: u32, spare: u32, d: u32) -> BigUint {
    let e = (d - 1) / 2;
    compositions(spare + e, n) / compositions(e, n)
}

/// Theorem 3, repaired by Plotkin's averaging argument. It says something only for a large d.
pub fn plotkin(n: u32, spare: u32, d: u32) -> Option<u32> {
    (d * n).checked_div((d * n).checked_sub(2 * spare * (n - 1))?)
}

/// The better of [`sphere`] and [`plotkin`].
pub fn upper(n: u32, spare: u32, d: u32) -> BigUint {
    let sphere = sphere(n, spare, d);
    match plotkin(n, spare, d) {
        Some(plotkin) => sphere.min(plotkin.into()),
        None => sphere,
    }
}

/// The binary logarithm of a number that is not 0.
pub fn log2(number: &BigUint) -> f64 {
    let dropped = number.bits().saturating_sub(53);
    ((number >> dropped).iter_u64_digits().next().unwrap_or(1) as f64).log2() + dropped as f64
}
