//! Matrices that are not computed here: the paper's three base codes, and the witnesses of long
//! random searches. Each is tested whenever it is used.

use super::DoubleCode;

use crate::lattice::IntMatrix;

/// A line for each: its kind, q, and a word of digits for each row.
const MATRICES: &str = include_str!("stored.txt");

fn find(kind: &str, q: u32, checks: u32) -> Option<DoubleCode> {
    let start = format!("{kind} {q} ");
    let rows = |line: &str| -> IntMatrix {
        line.split(' ')
            .map(|row| row.bytes().map(|digit| (digit - b'0').into()).collect())
            .collect()
    };
    let rows = MATRICES
        .lines()
        .filter_map(|line| line.strip_prefix(&start))
        .map(rows)
        .find(|rows| rows.len() == checks as usize)?;
    DoubleCode::new(q, &rows).ok()
}

/// The base code of four checks, for q = 5, 7 or 9.
pub fn base(q: u32) -> Option<DoubleCode> {
    find("printed", q, 4)
}

/// The longest code that a search has found, for those rings and three to six checks.
pub fn witness(q: u32, checks: u32) -> Option<DoubleCode> {
    find("witness", q, checks)
}
