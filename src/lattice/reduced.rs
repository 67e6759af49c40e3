//! The least L1 distance, by enumeration from an LLL-reduced basis.
//!
//! The reduction is exact. Floats only decide which branches to cut, with a margin, and the norm of
//! each candidate is computed in integers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// Far above the rounding errors of a reduced basis.
const MARGIN: f64 = 1.0 + 1e-6;

/// `None` if it takes more than `most_steps`.
pub fn distance(basis: &[Vec<i64>], most_steps: u64) -> Option<u64> {
    let mut search = Search::new(&Reduction::of(basis), most_steps)?;
    let dimension = basis.len();
    search.descend(dimension - 1, &vec![0.0; dimension], true)?;
    u64::try_from(search.best).ok()
}

/// De Weger's integral LLL: Gram–Schmidt with its denominators multiplied out.
struct Reduction {
    rows: Vec<Vec<BigInt>>,
    /// The Gram determinant of the first `i` rows, from `i` = 0.
    determinants: Vec<BigInt>,
    /// Row `i`'s coefficient of orthogonal vector `j` < `i`, times `determinants[j + 1]`.
    coefficients: Vec<Vec<BigInt>>,
}

impl Reduction {
    fn of(basis: &[Vec<i64>]) -> Self {
        let mut own =
            Self { rows: Vec::new(), determinants: vec![BigInt::one()], coefficients: Vec::new() };
        for row in basis {
            own.push(row.iter().map(|&x| x.into()).collect());
            let mut at = own.rows.len() - 1;
            while at < own.rows.len() {
                for earlier in (0..at).rev() {
                    own.shorten(at, earlier);
                }
                at = if at > 0 && own.swap_if_better(at) { at - 1 } else { at + 1 };
            }
        }
        own
    }

    fn push(&mut self, row: Vec<BigInt>) {
        let new = self.rows.len();
        self.rows.push(row);
        self.coefficients.push(Vec::new());
        for other in 0..=new {
            let pairs = self.rows[new].iter().zip(&self.rows[other]);
            let mut product: BigInt = pairs.map(|(x, y)| x * y).sum();
            for i in 0..other {
                let along = &self.coefficients[new][i] * &self.coefficients[other][i];
                product = (&self.determinants[i + 1] * product - along) / &self.determinants[i];
            }
            if other < new {
                self.coefficients[new].push(product);
            } else {
                self.determinants.push(product);
            }
        }
    }

    /// Takes the nearest multiple of an earlier row off this one.
    fn shorten(&mut self, at: usize, earlier: usize) {
        let unit = &self.determinants[earlier + 1];
        let multiple = (&self.coefficients[at][earlier] * 2_u8 + unit).div_floor(&(unit * 2_u8));
        if multiple.is_zero() {
            return;
        }
        self.coefficients[at][earlier] -= &multiple * unit;
        for table in [&mut self.rows, &mut self.coefficients] {
            let (above, below) = table.split_at_mut(at);
            for (x, y) in below[0].iter_mut().zip(&above[earlier]) {
                *x -= &multiple * y;
            }
        }
    }

    /// Exchanges this row with the one before, if they fail Lovász's condition with δ = 0.99.
    fn swap_if_better(&mut self, at: usize) -> bool {
        let shared = self.coefficients[at][at - 1].clone();
        let [before, old, after] = [at - 1, at, at + 1].map(|i| &self.determinants[i]);
        let new = (before * after + &shared * &shared) / old;
        if &new * 100_u8 >= old * 99_u8 {
            return false;
        }
        for later in &mut self.coefficients[at + 1..] {
            let second = (after * &later[at - 1] - &shared * &later[at]) / old;
            later[at - 1] = (&new * &later[at] + &shared * &second) / after;
            later[at] = second;
        }
        self.determinants[at] = new;
        self.rows.swap(at - 1, at);
        self.coefficients[at].pop();
        self.coefficients.swap(at - 1, at);
        self.coefficients[at].push(shared);
        true
    }
}

/// A depth-first search that fixes the multiples of the rows from the last to the first.
struct Search {
    rows: Vec<Vec<i128>>,
    /// The Gram–Schmidt vectors, and each row's coefficients of those before it.
    orthogonal: Vec<Vec<f64>>,
    coefficients: Vec<Vec<f64>>,
    multiples: Vec<i64>,
    /// The least norm so far.
    best: i128,
    steps_left: u64,
}

impl Search {
    fn new(reduction: &Reduction, most_steps: u64) -> Option<Self> {
        let narrowed = |row: &Vec<BigInt>| row.iter().map(BigInt::to_i128).collect();
        let rows: Vec<Vec<i128>> = reduction.rows.iter().map(narrowed).collect::<Option<_>>()?;
        let mut coefficients: Vec<Vec<f64>> = Vec::new();
        let mut orthogonal: Vec<Vec<f64>> = Vec::new();
        for (row, scaled) in rows.iter().zip(&reduction.coefficients) {
            // The two numbers may each be too large for a float.
            let ratio = |(above, below): (&BigInt, &BigInt)| {
                Some(((above << 60_u8) / below).to_f64()? / (1_u64 << 60) as f64)
            };
            let pairs = scaled.iter().zip(&reduction.determinants[1..]);
            let own: Vec<f64> = pairs.map(ratio).collect::<Option<_>>()?;
            let part = |(axis, &x): (usize, &i128)| {
                x as f64 - own.iter().zip(&orthogonal).map(|(c, v)| c * v[axis]).sum::<f64>()
            };
            orthogonal.push(row.iter().enumerate().map(part).collect());
            coefficients.push(own);
        }
        let best = rows.iter().map(|row| row.iter().map(|x| x.abs()).sum()).min()?;
        let multiples = vec![0; rows.len()];
        Some(Self { rows, orthogonal, coefficients, multiples, best, steps_left: most_steps })
    }

    /// Tries each multiple of one row. `above` is the part of the vector that is orthogonal to this
    /// row and the earlier ones, and `is_zero` says that the later rows are not used.
    fn descend(&mut self, level: usize, above: &[f64], is_zero: bool) -> Option<()> {
        let later = level + 1..self.rows.len();
        let centre: f64 =
            later.map(|row| -self.coefficients[row][level] * self.multiples[row] as f64).sum();
        let mut part = above.to_vec();
        // A vector and its negative are equally short, so the last multiple in use is positive.
        for &direction in if is_zero { &[1][..] } else { &[1, -1] } {
            let mut multiple = centre.ceil() as i64 + direction.min(0);
            loop {
                self.steps_left = self.steps_left.checked_sub(1)?;
                let offset = multiple as f64 - centre;
                let mut square = 0.0;
                let mut largest: f64 = 0.0;
                for ((x, above), along) in part.iter_mut().zip(above).zip(&self.orthogonal[level]) {
                    *x = above + offset * along;
                    square += *x * *x;
                    largest = largest.max(x.abs());
                }
                let radius = (self.best - 1) as f64 * MARGIN;
                if square > radius * radius {
                    break;
                }
                // Hölder's inequality: for a projection w of v, |w|₂² = ⟨v, w⟩ ≤ |v|₁ |w|∞.
                if square <= radius * largest {
                    self.multiples[level] = multiple;
                    let is_zero = is_zero && multiple == 0;
                    match level {
                        0 if is_zero => {}
                        0 => self.best = self.best.min(self.norm()),
                        _ => self.descend(level - 1, &part, is_zero)?,
                    }
                }
                multiple += direction;
            }
        }
        Some(())
    }

    fn norm(&self) -> i128 {
        let coordinate = |axis: usize| -> i128 {
            self.rows.iter().zip(&self.multiples).map(|(row, &m)| row[axis] * i128::from(m)).sum()
        };
        (0..self.rows.len()).map(|axis| coordinate(axis).abs()).sum()
    }
}
