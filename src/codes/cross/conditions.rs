//! Theorems 8 and 16, repaired: conditions on a matrix of two rows that are enough for it to
//! correct.

use super::Sizes;

/// No entry is a multiple of 2^(m − k − 1). Then two errors in one cell differ in the first check.
pub fn first_row_holds(sizes: Sizes, row: &[i64]) -> bool {
    row.iter().all(|entry| entry % (2 * sizes.unit()) != 0)
}

/// No ax + by is zero, for entries x and y and errors a and b. Then errors in two cells differ in
/// the second.
pub fn second_row_holds(sizes: Sizes, row: &[i64]) -> bool {
    let t = i64::from(sizes.t);
    let q = i64::from(sizes.q());
    let mut owners: Vec<Option<usize>> = vec![None; q as usize];
    row.iter().enumerate().all(|(cell, entry)| {
        (-t..=t).filter(|&error| error != 0).all(|error| {
            *owners[(error * entry).rem_euclid(q) as usize].get_or_insert(cell) == cell
        })
    })
}
