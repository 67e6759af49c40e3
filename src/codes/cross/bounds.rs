//! Sphere-packing bounds on the size of a code.

use num_bigint::BigUint;

use super::Sizes;
use super::metric::Metric;

/// The words within distance t of one word.
pub fn volume(sizes: Sizes, metric: Metric) -> BigUint {
    let n = sizes.n as u32;
    let t = sizes.t;
    if metric == Metric::Cross {
        return (2 * n * t + 1).into();
    }
    // The sum of 2^i C(n, i) C(t, i).
    let mut sum = BigUint::from(1_u32);
    let mut term = BigUint::from(1_u32);
    for i in 0..n.min(t) {
        term = term * (2 * (n - i) * (t - i)) / ((i + 1) * (i + 1));
        sum += &term;
    }
    sum
}

/// Theorem 6, and its like for the Lee metric.
pub fn general(sizes: Sizes, metric: Metric) -> BigUint {
    words(sizes.n as u32 * sizes.m) / volume(sizes, metric)
}

/// A linear code has 2 to some power words. This is the highest power.
pub fn linear_bits(sizes: Sizes, metric: Metric) -> u32 {
    general(sizes, metric).bits() as u32 - 1
}

/// 2 to the power `bits`: the size of a code that carries so many.
pub fn words(bits: u32) -> BigUint {
    BigUint::from(1_u32) << bits
}
