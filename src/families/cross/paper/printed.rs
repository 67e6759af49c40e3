//! Values as Trautmann and Viterbo print them, misprints included.

use crate::codes::cross::Sizes;
use crate::codes::cross::metric::Metric;

pub struct Table {
    pub name: &'static str,
    pub n: usize,
    pub t: u32,
    /// For q = 8, 16 and 32: the bounds for Lee and cross codes, then for linear ones.
    pub rows: [[u32; 4]; 3],
}

pub const TABLES: [Table; 5] = [
    Table { name: "I", n: 2, t: 2, rows: [[4, 7, 4, 4], [19, 28, 16, 16], [78, 113, 64, 64]] },
    Table { name: "II", n: 2, t: 3, rows: [[2, 4, 2, 4], [10, 19, 8, 16], [40, 79, 32, 64]] },
    Table {
        name: "III",
        n: 3,
        t: 2,
        rows: [[20, 39, 16, 32], [163, 316, 128, 256], [1310, 2521, 1024, 2048]],
    },
    Table {
        name: "IV",
        n: 3,
        t: 3,
        rows: [[8, 26, 8, 16], [65, 215, 64, 128], [520, 1724, 512, 1024]],
    },
    Table {
        name: "V",
        n: 4,
        t: 2,
        rows: [[99, 240, 64, 128], [1598, 3855, 1024, 2048], [25572, 61680, 16384, 32768]],
    },
];

pub struct Example {
    pub number: u32,
    pub sizes: Sizes,
    pub check_matrix: &'static [&'static [i64]],
    pub codewords: u64,
    pub generator: &'static [&'static [i64]],
}

pub const EXAMPLES: [Example; 9] = [
    Example {
        number: 11,
        sizes: Sizes { n: 2, t: 3, m: 3 },
        check_matrix: &[&[1, 1], &[0, 2]],
        codewords: 2,
        generator: &[&[4, 4]],
    },
    Example {
        number: 11,
        sizes: Sizes { n: 2, t: 3, m: 4 },
        check_matrix: &[&[2, 2], &[0, 4]],
        codewords: 8,
        generator: &[&[4, 4], &[0, 8]],
    },
    Example {
        number: 11,
        sizes: Sizes { n: 2, t: 3, m: 5 },
        check_matrix: &[&[4, 4], &[0, 8]],
        codewords: 32,
        generator: &[&[4, 4], &[0, 8]],
    },
    Example {
        number: 12,
        sizes: Sizes { n: 2, t: 7, m: 4 },
        check_matrix: &[&[1, 1], &[0, 2]],
        codewords: 2,
        generator: &[&[8, 8]],
    },
    Example {
        number: 12,
        sizes: Sizes { n: 2, t: 7, m: 5 },
        check_matrix: &[&[2, 2], &[0, 4]],
        codewords: 8,
        generator: &[&[8, 8], &[0, 16]],
    },
    Example {
        number: 18,
        sizes: Sizes { n: 3, t: 3, m: 4 },
        check_matrix: &[&[2, 2, 2], &[0, 4, -2]],
        codewords: 64,
        generator: &[&[2, 2, 4], &[1, 5, 2]],
    },
    Example {
        number: 18,
        sizes: Sizes { n: 3, t: 3, m: 5 },
        check_matrix: &[&[4, 4, 4], &[0, 8, -4]],
        codewords: 512,
        generator: &[&[2, 2, 4], &[1, 5, 2]],
    },
    Example {
        number: 19,
        sizes: Sizes { n: 3, t: 7, m: 4 },
        check_matrix: &[&[1, 1, 1], &[0, 2, -1]],
        codewords: 16,
        generator: &[&[7, 3, 6], &[1, 5, 10]],
    },
    Example {
        number: 19,
        sizes: Sizes { n: 3, t: 7, m: 5 },
        check_matrix: &[&[2, 2, 2], &[0, 4, -2]],
        codewords: 128,
        generator: &[&[7, 3, 6], &[1, 5, 10]],
    },
];

/// The codewords of two codes.
pub const EXAMPLE_2: [(Metric, &[[i64; 2]]); 2] = [
    (Metric::Lee, &[[0, 0], [1, 4], [4, 2], [5, 6]]),
    (Metric::Cross, &[[1, 0], [4, 1], [6, 6], [0, 3], [3, 4]]),
];
