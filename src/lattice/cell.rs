//! Points of Z² and Z³ as plain arrays, for work that must not allocate.

/// A cell of space. In the plane its last coordinate is 0.
pub type Cell = [i64; 3];

/// The cells of a box, corners included.
pub fn block(low: Cell, high: Cell) -> impl Iterator<Item = Cell> {
    (low[0]..=high[0]).flat_map(move |x| {
        (low[1]..=high[1]).flat_map(move |y| (low[2]..=high[2]).map(move |z| [x, y, z]))
    })
}

/// Steps from cell to cell, through faces: the L1 distance.
pub fn distance(a: Cell, b: Cell) -> i64 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs() + (a[2] - b[2]).abs()
}

/// The step from one cell to another.
pub fn step(from: Cell, to: Cell) -> Cell {
    [0, 1, 2].map(|axis| to[axis] - from[axis])
}

/// The cell that a step leads to.
pub fn moved(cell: Cell, step: Cell) -> Cell {
    [0, 1, 2].map(|axis| cell[axis] + step[axis])
}
