//! Operations on a basis itself, whatever lattice it spans.

use num_bigint::BigInt;
use num_integer::{ExtendedGcd, Integer};
use num_traits::{One, Signed, Zero};

use super::Point;

/// Integer vectors, one in each row.
pub type IntMatrix = Vec<Vec<i64>>;

/// The index of the lattice that these rows span, or 0 if they do not span the space. There are at
/// least as many rows as columns.
pub fn volume<R: AsRef<[i64]>>(rows: &[R]) -> BigInt {
    let dimension = rows.first().map_or(0, |row| row.as_ref().len());
    let minor = minor(rows, dimension);
    if rows.len() == dimension || minor.is_zero() {
        return minor;
    }
    // The lattice holds `minor` times each unit vector. Each row is merged into that diagonal
    // basis, which stays triangular, as in `Hermite` but with numbers of any size.
    let unit = |axis: usize| [vec![BigInt::zero(); axis], vec![minor.clone()]].concat();
    let mut triangle: Vec<Vec<BigInt>> = (0..dimension).map(unit).collect();
    for row in rows {
        let mut vector: Vec<BigInt> = row.as_ref().iter().map(|&x| x.into()).collect();
        for (axis, own) in triangle.iter_mut().enumerate().rev() {
            let ExtendedGcd { gcd, x, y } = own[axis].extended_gcd(&vector[axis]);
            let own_share = &own[axis] / &gcd;
            let new_share = &vector[axis] / &gcd;
            for (old, new) in own[..axis].iter_mut().zip(&mut vector) {
                let merged = (&x * &*old + &y * &*new) % &minor;
                *new = (&own_share * &*new - &new_share * &*old) % &minor;
                *old = merged;
            }
            own[axis] = gcd;
        }
    }
    triangle.iter().enumerate().map(|(axis, row)| &row[axis]).product()
}

/// The absolute determinant of the first rows that are independent, by Bareiss's fraction-free
/// elimination.
fn minor<R: AsRef<[i64]>>(rows: &[R], dimension: usize) -> BigInt {
    let mut matrix: Vec<Vec<BigInt>> =
        rows.iter().map(|row| row.as_ref().iter().map(|&x| x.into()).collect()).collect();
    let mut previous = BigInt::one();
    for corner in 0..dimension {
        let Some(pivot) = (corner..matrix.len()).find(|&row| !matrix[row][corner].is_zero()) else {
            return BigInt::zero();
        };
        matrix.swap(corner, pivot);
        let (top, below) = matrix.split_at_mut(corner + 1);
        let pivot_row = &top[corner];
        for row in below {
            for column in corner + 1..row.len() {
                row[column] = (&row[column] * &pivot_row[corner]
                    - &row[corner] * &pivot_row[column])
                    / &previous;
            }
        }
        previous = pivot_row[corner].clone();
    }
    previous.abs()
}

/// The cofactors of a 3 × 3 matrix, and its determinant.
pub struct Cofactors {
    /// A point's product with row `i`, over the determinant, is its coefficient of basis vector
    /// `i`.
    pub rows: [Point; 3],
    pub determinant: i64,
}

/// The entries must be below 2^20.
pub fn cofactors(rows: &[Point; 3]) -> Cofactors {
    let cofactors = [0, 1, 2].map(|row| {
        let a = rows[(row + 1) % 3];
        let b = rows[(row + 2) % 3];
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
    });
    let determinant = (0..3).map(|axis| rows[0][axis] * cofactors[0][axis]).sum();
    Cofactors { rows: cofactors, determinant }
}

/// A basis of the same lattice with short vectors, for drawing: each is reduced by the others until
/// none gets shorter. Entries must be below 2^56.
pub fn shortened(mut rows: IntMatrix) -> IntMatrix {
    let dot = |a: &[i64], b: &[i64]| -> i128 {
        a.iter().zip(b).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum()
    };
    let count = rows.len();
    let mut changed = true;
    while changed {
        changed = false;
        for long in 0..count {
            for short in (0..count).filter(|&short| short != long) {
                let overlap = dot(&rows[long], &rows[short]);
                let norm = dot(&rows[short], &rows[short]);
                if 2 * overlap.abs() > norm {
                    let multiple = (2 * overlap + norm).div_euclid(2 * norm);
                    let step = |(&x, &y): (&i64, &i64)| -> i64 {
                        (i128::from(x) - multiple * i128::from(y)) as i64
                    };
                    rows[long] = rows[long].iter().zip(&rows[short]).map(step).collect();
                    changed = true;
                }
            }
        }
    }
    for row in rows.iter_mut().filter(|row| row.iter().sum::<i64>() < 0) {
        for x in row {
            *x = -*x;
        }
    }
    rows
}

/// The point with these coefficients in a basis of space.
pub fn combination(basis: &[Point; 3], coefficients: Point) -> Point {
    [0, 1, 2].map(|axis| (0..3).map(|row| coefficients[row] * basis[row][axis]).sum())
}
