//! Values as Blaum, Bruck and Vardy print them, misprints included. Each is shown only beside
//! its computed value.

use crate::lattice::Point;

pub struct RowOfI {
    pub sphere_bound: u64,
    /// Construction 3.1's m, b and c.
    pub stacked: [i64; 3],
    /// Construction 3.2's degree.
    pub doubled: Option<u64>,
}

/// The printed rows, from t = 2.
pub const TABLE_I: [RowOfI; 15] = [
    RowOfI { sphere_bound: 2, stacked: [2, 1, 1], doubled: None },
    RowOfI { sphere_bound: 7, stacked: [7, 2, 3], doubled: None },
    RowOfI { sphere_bound: 12, stacked: [12, 3, 5], doubled: Some(16) },
    RowOfI { sphere_bound: 25, stacked: [27, 4, 10], doubled: None },
    RowOfI { sphere_bound: 38, stacked: [38, 7, 11], doubled: Some(56) },
    RowOfI { sphere_bound: 63, stacked: [70, 16, 25], doubled: None },
    RowOfI { sphere_bound: 88, stacked: [92, 9, 39], doubled: Some(96) },
    RowOfI { sphere_bound: 129, stacked: [145, 9, 61], doubled: None },
    RowOfI { sphere_bound: 170, stacked: [190, 9, 71], doubled: Some(216) },
    RowOfI { sphere_bound: 231, stacked: [260, 40, 94], doubled: None },
    RowOfI { sphere_bound: 292, stacked: [312, 13, 115], doubled: Some(304) },
    RowOfI { sphere_bound: 377, stacked: [421, 16, 182], doubled: None },
    RowOfI { sphere_bound: 462, stacked: [486, 41, 57], doubled: Some(560) },
    RowOfI { sphere_bound: 575, stacked: [635, 146, 274], doubled: None },
    RowOfI { sphere_bound: 688, stacked: [724, 49, 79], doubled: Some(736) },
];

pub struct RowOfII {
    /// The sphere bound, the Minkowski bound and the first-order degree.
    pub degrees: [u64; 3],
    /// A basis for the first-order degree.
    pub basis: [Point; 3],
}

/// The printed rows, from t = 2.
pub const TABLE_II: [RowOfII; 17] = [
    RowOfII { degrees: [2, 2, 2], basis: [[-1, 2, 1], [1, -1, 0], [0, 1, -1]] },
    RowOfII { degrees: [7, 5, 7], basis: [[-1, 2, 1], [1, -1, 1], [1, 1, -2]] },
    RowOfII { degrees: [12, 12, 12], basis: [[-1, 2, 1], [1, -1, 2], [2, 0, -2]] },
    RowOfII { degrees: [25, 22, 27], basis: [[-2, 2, 1], [1, -2, 3], [3, 1, -2]] },
    RowOfII { degrees: [38, 38, 38], basis: [[-2, 3, 1], [1, -2, 3], [3, 1, -2]] },
    RowOfII { degrees: [63, 61, 70], basis: [[-2, 4, 2], [1, -3, 4], [3, 1, -3]] },
    RowOfII { degrees: [88, 91, 92], basis: [[-2, 4, 2], [1, -3, 4], [4, 1, -3]] },
    RowOfII { degrees: [129, 129, 144], basis: [[-3, 5, 1], [1, -3, 5], [5, 1, -3]] },
    RowOfII { degrees: [170, 176, 178], basis: [[-3, 5, 2], [2, -3, 5], [5, 1, -4]] },
    RowOfII { degrees: [231, 235, 260], basis: [[-4, 5, 2], [2, -4, 5], [6, 2, -4]] },
    RowOfII { degrees: [292, 304, 304], basis: [[-4, 6, 2], [2, -4, 6], [6, 2, -4]] },
    RowOfII { degrees: [377, 387, 422], basis: [[-4, 7, 3], [2, -5, 7], [6, 2, -5]] },
    RowOfII { degrees: [462, 483, 486], basis: [[-4, 7, 3], [2, -5, 7], [7, 2, -5]] },
    RowOfII { degrees: [575, 594, 635], basis: [[-5, 8, 2], [2, -5, 8], [8, 2, -5]] },
    RowOfII { degrees: [688, 721, 724], basis: [[-5, 8, 3], [3, -5, 8], [8, 2, -6]] },
    RowOfII { degrees: [833, 865, 921], basis: [[-5, 9, 3], [2, -5, 9], [9, 2, -6]] },
    RowOfII { degrees: [978, 1026, 1026], basis: [[-6, 9, 3], [3, -6, 9], [9, 3, -6]] },
];

pub const SECOND_ORDER_13: [Point; 3] = [[-4, 7, 2], [1, -5, 7], [7, 2, -4]];

// The example arrays, a word for each row and a digit of base 36 for each label.
pub const EXAMPLE_1_1: &str = "0123401 3401234 1234012 4012340 2340123";
pub const EXAMPLE_2_2: [&str; 2] =
    ["010101 101010 010101 101010", "0123401234 2340123401 4012340123 1234012340 3401234012"];
pub const EXAMPLE_2_3: [&str; 2] = [
    "01234567 34567012 67012345 12345670 45670123 70123456 23456701 56701234",
    "0123456789abc 89abc01234567 3456789abc012 bc0123456789a 6789abc012345 123456789abc0 \
     9abc012345678 456789abc0123 c0123456789ab 789abc0123456 23456789abc01 abc0123456789 \
     56789abc01234",
];
pub const EXAMPLE_2_4: &str =
    "0129ab0129ab 345cde345cde 678fgh678fgh 9ab0129ab012 cde345cde345 fgh678fgh678";
/// For each x and y, the z of label 0.
pub const EXAMPLE_3_2: &str = "0362514 2514036 4036251 6251403 1403625 3625140 5140362";
/// The point that ends the second row of that list.
pub const EXAMPLE_3_2_POINT: Point = [0, 6, 6];
/// The first of the two blocks, page by page.
pub const EXAMPLE_3_3: &str = "01 23 45 67";
