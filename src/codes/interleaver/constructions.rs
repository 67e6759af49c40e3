//! Interleavers, and the constructions that give them.

use serde::{Deserialize, Serialize};

use super::{Point, bounds};
use crate::codes::lee::known::scaled;
use crate::error::Result;
use crate::lattice::{IntMatrix, Lattice};

/// A point of up to four dimensions. The coordinates that it does not have are 0.
pub type Point4 = [i64; 4];

/// A rule that labels every cell. The cells of label 0 form a lattice, and those of any other a
/// coset.
///
/// It has *strength* t when no connected cluster of t cells repeats a label. With a codeword on
/// each label, such a cluster of errors costs each codeword one symbol at most.
///
/// Mario Blaum, Jehoshua Bruck and Alexander Vardy, "Interleaving Schemes for Multidimensional
/// Cluster Errors", IEEE Transactions on Information Theory 44(2), 1998, 730–743.
///
/// # Example
///
/// For t = 3, Construction 2.1 gives row x and column y the label (y − 3x) mod 5. Equal labels are
/// at least 3 steps apart. Four labels cannot do that, since a cell and its four neighbours must
/// all differ.
///
/// ```text
/// 0 1 2 3 4
/// 2 3 4 0 1
/// 4 0 1 2 3
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Interleaver {
    /// Construction 2.1: (y − bx) mod m.
    Shifted { m: i64, b: i64 },
    /// Construction 2.2: two k × k blocks of labels, laid like a chessboard.
    Chessboard { k: i64 },
    /// Construction 3.1: (z − bx − cy) mod m.
    Stacked { m: i64, b: i64, c: i64 },
    /// Construction 3.2: each cell of a 3D array becomes a cube of labels, `factor` cells wide.
    Scaled { factor: i64, base: Box<Interleaver> },
    /// The cosets of any lattice, numbered from its Hermite basis.
    Cosets { basis: IntMatrix, hermite: Vec<Point4> },
}

impl Interleaver {
    /// Construction 2.1, which meets the sphere bound for every t.
    pub fn shifted(t: u32) -> Self {
        Self::Shifted { m: bounds::sphere(t, 2) as i64, b: i64::from(t | 1) }
    }

    /// Construction 2.2, which meets it for even t.
    pub fn chessboard(t: u32) -> Self {
        Self::Chessboard { k: t.div_ceil(2).into() }
    }

    /// The square lattice of Theorem 4.2, which meets it too.
    pub fn square(t: u32) -> Result<Self> {
        let short = i64::from(t / 2);
        let long = i64::from(t.div_ceil(2));
        Self::cosets(&[[long, -short], [short, long]])
    }

    /// Construction 3.2, which multiplies the strength by `factor` and the degree by its cube.
    pub fn scaled(self, factor: u32) -> Self {
        Self::Scaled { factor: factor.into(), base: Box::new(self) }
    }

    /// The cosets of the lattice with this basis, in two to four dimensions.
    pub fn cosets<R: AsRef<[i64]>>(basis: &[R]) -> Result<Self> {
        let padded = |row: &Vec<i64>| -> Point4 {
            [0, 1, 2, 3].map(|axis| row.get(axis).copied().unwrap_or(0))
        };
        Ok(Self::Cosets {
            hermite: Lattice::from_rows(basis)?.hermite().iter().map(padded).collect(),
            basis: basis.iter().map(|row| row.as_ref().to_vec()).collect(),
        })
    }

    pub fn dimension(&self) -> usize {
        match self {
            Self::Shifted { .. } | Self::Chessboard { .. } => 2,
            Self::Stacked { .. } | Self::Scaled { .. } => 3,
            Self::Cosets { basis, .. } => basis.len(),
        }
    }

    /// The number of labels.
    pub fn degree(&self) -> u64 {
        match self {
            Self::Shifted { m, .. } | Self::Stacked { m, .. } => *m as u64,
            Self::Chessboard { k } => (2 * k * k) as u64,
            Self::Scaled { factor, base } => factor.pow(3) as u64 * base.degree(),
            Self::Cosets { hermite, .. } => {
                hermite.iter().enumerate().map(|(axis, row)| row[axis] as u64).product()
            }
        }
    }

    /// A basis of the cells with label 0.
    pub fn basis(&self) -> IntMatrix {
        match *self {
            Self::Shifted { m, b } => vec![vec![1, b], vec![0, m]],
            Self::Chessboard { k } => vec![vec![k, -k], vec![k, k]],
            Self::Stacked { m, b, c } => vec![vec![1, 0, b], vec![0, 1, c], vec![0, 0, m]],
            Self::Scaled { factor, ref base } => scaled(&base.basis(), factor),
            Self::Cosets { ref basis, .. } => basis.clone(),
        }
    }

    /// The labels of a 2D array repeat by (width, 0) and by (shift, height).
    pub fn periods(&self) -> [usize; 3] {
        let of = |lattice: Lattice| {
            [(0, 0), (1, 0), (1, 1)].map(|(row, column)| lattice.hermite()[row][column] as usize)
        };
        let degree = self.degree() as usize;
        Lattice::from_rows(&self.basis()).map_or([degree, 0, degree], of)
    }

    pub fn label(&self, [x, y, z]: Point) -> u64 {
        self.label_at([x, y, z, 0])
    }

    /// The label of a point, for coordinates and Hermite entries below 2^28.
    pub fn label_at(&self, mut point: Point4) -> u64 {
        let [x, y, z, _] = point;
        (match *self {
            Self::Shifted { m, b } => (y - b * x).rem_euclid(m),
            Self::Chessboard { k } => {
                ((x.div_euclid(k) + y.div_euclid(k)).rem_euclid(2) * k + x.rem_euclid(k)) * k
                    + y.rem_euclid(k)
            }
            Self::Stacked { m, b, c } => (z - b * x - c * y).rem_euclid(m),
            Self::Scaled { factor, ref base } => {
                let cube = base.label_at(point.map(|x| x.div_euclid(factor))) as i64;
                [z, x, y].iter().fold(cube, |label, at| label * factor + at.rem_euclid(factor))
            }
            // `Lattice::label` without its guards, since a picture labels a million cells.
            Self::Cosets { ref hermite, .. } => {
                hermite.iter().enumerate().rev().fold(0, |label, (axis, row)| {
                    let times = point[axis].div_euclid(row[axis]);
                    for at in 0..=axis {
                        point[at] -= times * row[at];
                    }
                    label * row[axis] + point[axis]
                })
            }
        }) as u64
    }
}
