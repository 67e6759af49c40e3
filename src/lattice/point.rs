//! Points of Z² and Z³ as plain arrays, for work that must not allocate.

/// A point of space. In the plane its last coordinate is 0.
pub type Point = [i64; 3];

/// The points of a box, corners included.
pub fn block(low: Point, high: Point) -> impl Iterator<Item = Point> {
    (low[0]..=high[0]).flat_map(move |x| {
        (low[1]..=high[1]).flat_map(move |y| (low[2]..=high[2]).map(move |z| [x, y, z]))
    })
}

/// Steps from point to point, through faces: the L1 distance.
pub fn distance(a: Point, b: Point) -> i64 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs() + (a[2] - b[2]).abs()
}

/// The step from one point to another.
pub fn step(from: Point, to: Point) -> Point {
    [0, 1, 2].map(|axis| to[axis] - from[axis])
}

/// The point that a step leads to.
pub fn moved(point: Point, step: Point) -> Point {
    [0, 1, 2].map(|axis| point[axis] + step[axis])
}
