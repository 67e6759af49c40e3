//! An array laid flat, to be looked at and scratched. The pages of a stack lie side by side.

use serde::{Deserialize, Serialize};

use crate::lattice::Point;

/// A column and a row of the sheet.
pub type Spot = [i64; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FlatArray {
    pub is_stack: bool,
    pub side: i64,
    /// Pages in a row of the sheet.
    pub across: i64,
    pub cells: i64,
}

impl FlatArray {
    /// The cells of the array are (row, column), or (page, row, column).
    pub fn cell_at(self, [column, row]: Spot) -> Option<Point> {
        let side = self.side;
        let cell = if self.is_stack {
            [row / side * self.across + column / side, row % side, column % side]
        } else {
            [row, column, 0]
        };
        Some(cell).filter(|&cell| {
            (0..side * self.across).contains(&column) && row >= 0 && self.place_of(cell).is_some()
        })
    }

    /// A cell's place in reading order, if it is in the array.
    pub fn place_of(self, [x, y, z]: Point) -> Option<usize> {
        let depth = if self.is_stack { self.side } else { 1 };
        let place = (x * self.side + y) * depth + z;
        ((0..self.side).contains(&y) && (0..depth).contains(&z) && (0..self.cells).contains(&place))
            .then_some(place as usize)
    }

    pub fn place_at(self, spot: Spot) -> Option<usize> {
        self.place_of(self.cell_at(spot)?)
    }

    pub fn cell_of(self, place: usize) -> Point {
        let place = place as i64;
        let side = self.side;
        if self.is_stack {
            [place / side / side, place / side % side, place % side]
        } else {
            [place / side, place % side, 0]
        }
    }

    pub fn spot_of(self, place: usize) -> Spot {
        let cell = self.cell_of(place);
        if !self.is_stack {
            let [row, column, _] = cell;
            return [column, row];
        }
        let [page, row, column] = cell;
        [page % self.across * self.side + column, page / self.across * self.side + row]
    }

    pub fn dimension(self) -> usize {
        if self.is_stack { 3 } else { 2 }
    }

    pub fn pages(self) -> i64 {
        if self.is_stack { self.cells / self.side / self.side } else { 1 }
    }

    /// The sheet's numbers of columns and rows.
    pub fn extent(self) -> Spot {
        let rows = if self.is_stack {
            (self.pages() + self.across - 1) / self.across * self.side
        } else {
            self.cells / self.side
        };
        [self.side * self.across, rows]
    }
}
