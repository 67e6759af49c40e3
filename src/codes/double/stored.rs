//! Matrices that are not computed here: the paper's three base codes, and the witnesses of long random searches.
//! Each is tested whenever it is used.

use super::DoubleCode;
use super::doubling::Rule;
use crate::lattice::Rows;

/// A line for each: its kind, q, and a word of digits for each row.
const MATRICES: &str = include_str!("stored.txt");

fn find(kind: &str, q: u32, checks: u32) -> Option<DoubleCode> {
    let start = format!("{kind} {q} ");
    let rows = |line: &str| -> Rows {
        line.split(' ').map(|row| row.bytes().map(|digit| (digit - b'0').into()).collect()).collect()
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

/// For those rings and three to six checks.
pub fn witness(q: u32, checks: u32) -> Option<DoubleCode> {
    find("witness", q, checks)
}

/// The choices in the paper's three examples.
pub fn printed_rule(q: u32) -> Option<Rule> {
    match q {
        5 => Some(Rule { x: 0, tail: 1 }),
        7 => Some(Rule { x: 5, tail: 0 }),
        9 => Some(Rule { x: 6, tail: 0 }),
        _ => None,
    }
}
