//! Cutting convex polygons. A segment counts as a polygon of two corners.

use std::ops::{Add, Mul};

use super::Pixel;

/// The two ends of each edge, including the one that closes the polygon.
pub fn edges<P: Copy>(corners: &[P]) -> impl Iterator<Item = [P; 2]> {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&a, &b)| [a, b])
}

/// The part in which a linear function is negative.
pub fn below<P: Copy + Add<Output = P> + Mul<f64, Output = P>>(
    corners: &[P],
    height: impl Fn(P) -> f64,
) -> Vec<P> {
    let mut kept = Vec::new();
    for [a, b] in edges(corners) {
        let from = height(a);
        let to = height(b);
        if from < 0.0 {
            kept.push(a);
        }
        if (from < 0.0) != (to < 0.0) {
            kept.push(a * (to / (to - from)) + b * (from / (from - to)));
        }
    }
    kept
}

/// What `cover` leaves of a polygon, in convex parts.
pub fn outside(corners: &[Pixel], cover: &[Pixel]) -> Vec<Vec<Pixel>> {
    let turn = edges(cover).map(|[a, b]| a.perp_dot(b)).sum::<f64>().signum();
    let mut parts = Vec::new();
    let mut rest = corners.to_vec();
    for [a, b] in edges(cover).filter(|[a, b]| a.distance(*b) > 1e-6) {
        let inwards = |at: Pixel| -> f64 { turn * (b - a).perp_dot(at - a) };
        parts.push(below(&rest, inwards));
        rest = below(&rest, |at| -inwards(at));
    }
    parts.retain(|part| !part.is_empty());
    if rest.is_empty() { vec![corners.to_vec()] } else { parts }
}

/// Whether a place is inside a polygon, whichever way its corners run.
pub fn encloses(corners: &[Pixel], at: Pixel) -> bool {
    // An edge of no length, as cutting can leave, has no direction to trust.
    let sides = || {
        edges(corners).filter(|[a, b]| a.distance(*b) > 1e-6).map(|[a, b]| (b - a).perp_dot(at - a))
    };
    sides().any(|side| side > 0.0) != sides().any(|side| side < 0.0)
}
