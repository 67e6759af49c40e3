//! Operations on a basis itself, whatever lattice it spans.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{Cell, Rows};

/// The absolute determinant of a square matrix, by Bareiss's fraction-free elimination.
pub fn volume<R: AsRef<[i64]>>(rows: &[R]) -> BigInt {
    let mut matrix: Vec<Vec<BigInt>> =
        rows.iter().map(|row| row.as_ref().iter().map(|&x| x.into()).collect()).collect();
    let mut previous = BigInt::one();
    for corner in 0..matrix.len() {
        let Some(pivot) = (corner..matrix.len()).find(|&row| !matrix[row][corner].is_zero()) else {
            return BigInt::zero();
        };
        matrix.swap(corner, pivot);
        let (top, below) = matrix.split_at_mut(corner + 1);
        let pivot_row = &top[corner];
        for row in below {
            for column in corner + 1..row.len() {
                row[column] =
                    (&row[column] * &pivot_row[corner] - &row[corner] * &pivot_row[column]) / &previous;
            }
        }
        previous = pivot_row[corner].clone();
    }
    previous.abs()
}

/// The cofactors of a 3 × 3 matrix with entries below 2^20, and its determinant. A point's product with row
/// `i` of the cofactors, over the determinant, is its coefficient of basis vector `i`.
pub fn cofactors(rows: &[Cell; 3]) -> ([Cell; 3], i64) {
    let cofactors = [0, 1, 2].map(|row| {
        let (a, b) = (rows[(row + 1) % 3], rows[(row + 2) % 3]);
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
    });
    (cofactors, (0..3).map(|axis| rows[0][axis] * cofactors[0][axis]).sum())
}

/// A basis of the same lattice with short vectors, for drawing: each is reduced by the others until none
/// gets shorter. Entries must be below 2^56.
pub fn shortened(mut rows: Rows) -> Rows {
    let dot = |a: &[i64], b: &[i64]| -> i128 {
        a.iter().zip(b).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum()
    };
    let count = rows.len();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (long, short) in (0..count).flat_map(|a| (0..count).map(move |b| (a, b))).filter(|(a, b)| a != b)
        {
            let (overlap, norm) = (dot(&rows[long], &rows[short]), dot(&rows[short], &rows[short]));
            if 2 * overlap.abs() > norm {
                let times = (2 * overlap + norm).div_euclid(2 * norm);
                let step = |(&x, &y): (&i64, &i64)| -> i64 { (i128::from(x) - times * i128::from(y)) as i64 };
                rows[long] = rows[long].iter().zip(&rows[short]).map(step).collect();
                changed = true;
            }
        }
    }
    for row in rows.iter_mut().filter(|row| row.iter().sum::<i64>() < 0) {
        row.iter_mut().for_each(|x| *x = -*x);
    }
    rows
}

/// The point with these coefficients in a basis of space.
pub fn combination(basis: &[Cell; 3], times: Cell) -> Cell {
    [0, 1, 2].map(|axis| (0..3).map(|row| times[row] * basis[row][axis]).sum())
}
