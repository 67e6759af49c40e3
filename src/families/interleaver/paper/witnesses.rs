//! What the tables' long searches find, stored so that the tables show at once. Each is checked
//! when it is used, and a test repeats the searches.

use crate::codes::interleaver::{Interleaver, Point, bounds, minkowski, optimal};
use crate::error::{Error, Result};
use crate::lattice::Lattice;
use crate::progress::Progress;
use crate::view::paper::found;

/// The strength at which the tables end. They start at 2.
pub const LAST: u32 = 30;

/// Construction 3.1's m, b and c.
const STACKED: [[i16; 3]; LAST as usize - 1] = [
    [2, 1, 1],
    [7, 2, 3],
    [12, 3, 5],
    [27, 4, 10],
    [38, 7, 11],
    [70, 16, 25],
    [92, 9, 39],
    [145, 9, 61],
    [178, 11, 75],
    [260, 40, 94],
    [312, 13, 115],
    [421, 16, 182],
    [486, 41, 57],
    [635, 146, 274],
    [724, 49, 79],
    [921, 81, 222],
    [1038, 35, 365],
    [1276, 222, 538],
    [1412, 59, 665],
    [1723, 24, 464],
    [1878, 75, 731],
    [2255, 100, 172],
    [2448, 185, 1081],
    [2865, 222, 965],
    [3098, 423, 1299],
    [3591, 278, 1718],
    [3868, 205, 975],
    [4445, 750, 1635],
    [4770, 101, 1339],
];

/// The bases of the second order.
const SECOND_ORDER: [[[i8; 3]; 3]; LAST as usize - 1] = [
    [[-2, 0, 0], [-1, -2, 1], [0, -1, 1]],
    [[-2, 0, -1], [-1, -2, 0], [0, 1, -2]],
    [[-3, 1, 0], [-1, -2, 1], [2, 0, -2]],
    [[-3, 1, -1], [0, -1, 4], [2, 2, -1]],
    [[-3, 2, 1], [0, -3, 5], [2, 2, -2]],
    [[-4, 2, 2], [3, -1, 4], [2, 2, -3]],
    [[-4, 3, 1], [2, -2, 4], [3, 3, -2]],
    [[-3, 5, 1], [1, -3, 5], [5, 1, -3]],
    [[-5, 4, 1], [3, -2, 5], [4, 3, -3]],
    [[-4, 5, 2], [2, -4, 6], [6, 2, -4]],
    [[-4, 6, 2], [2, -4, 6], [6, 2, -4]],
    [[-5, 7, 1], [2, -4, 7], [7, 2, -4]],
    [[-5, 7, 2], [2, -5, 7], [7, 3, -4]],
    [[-5, 8, 2], [2, -5, 8], [8, 2, -5]],
    [[-6, 8, 2], [3, -5, 8], [8, 3, -5]],
    [[-6, 9, 2], [2, -6, 9], [9, 3, -5]],
    [[-6, 9, 3], [3, -6, 9], [9, 3, -6]],
    [[-7, 10, 2], [3, -6, 10], [10, 3, -6]],
    [[-7, 10, 3], [3, -7, 10], [10, 4, -6]],
    [[-7, 11, 3], [3, -7, 11], [11, 3, -7]],
    [[-8, 11, 3], [4, -7, 11], [11, 4, -7]],
    [[-8, 12, 3], [3, -8, 12], [12, 4, -7]],
    [[-8, 12, 4], [4, -8, 12], [12, 4, -8]],
    [[-9, 13, 3], [4, -8, 13], [13, 4, -8]],
    [[-9, 13, 4], [4, -9, 13], [13, 5, -8]],
    [[-9, 14, 4], [4, -9, 14], [14, 4, -9]],
    [[-10, 14, 4], [5, -9, 14], [14, 5, -9]],
    [[-10, 15, 4], [4, -10, 15], [15, 5, -9]],
    [[-10, 15, 5], [5, -10, 15], [15, 5, -10]],
];

/// The results of the searches for one strength.
#[derive(Debug, PartialEq)]
pub struct Witnesses {
    /// Construction 3.1's m, b and c.
    pub stacked: [i64; 3],
    pub second_order: [Point; 3],
    /// The least degree of any lattice.
    pub optimum: u64,
}

impl Witnesses {
    /// This checks that each lattice has strength t, but not that none is smaller.
    pub fn stored(t: u32) -> Result<Self> {
        let stacked @ [m, b, c] = STACKED[t as usize - 2].map(i64::from);
        let second_order = SECOND_ORDER[t as usize - 2].map(|row| row.map(i64::from));
        let best = optimal::best(t, 3)?;
        let second = Vec::from(second_order.map(Vec::from));
        for basis in [Interleaver::Stacked { m, b, c }.basis(), second, best.basis()] {
            if Lattice::from_rows(&basis)?.distance()? < t.into() {
                return Err(Error::input(format!("A stored lattice does not have strength {t}.")));
            }
        }
        Ok(Self { stacked, second_order, optimum: best.degree() })
    }

    pub fn searched(t: u32, progress: Progress) -> Result<Self> {
        let basis = optimal::stacked(t, progress)?.basis();
        let [b, c, m] = [0, 1, 2].map(|row| basis[row][2]);
        let second_order = minkowski::approximate(t, 2, progress)?;
        let degrees = bounds::for_lattices(t, 3)..=minkowski::measure(&second_order).degree;
        let best = found(optimal::search(t, 3, degrees, progress)?, "a lattice of that strength")?;
        Ok(Self { stacked: [m, b, c], second_order, optimum: best.degree() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_witnesses_are_what_the_searches_find() {
        for t in 2..=LAST {
            assert_eq!(Witnesses::stored(t).unwrap(), Witnesses::searched(t, &mut |_| ()).unwrap());
        }
    }
}
