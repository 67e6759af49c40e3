//! Interleavers, and the constructions that give them.

use serde::{Deserialize, Serialize};

use super::{Cell, bounds};
use crate::error::Result;
use crate::lattice::{Lattice, Rows};
use crate::progress::{Progress, Step};

/// A rule that labels every cell. The cells of label 0 form a lattice, and those of any other a coset.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Interleaver {
    /// Construction 2.1: (y − bx) mod m.
    Shifted { m: i64, b: i64 },
    /// Construction 2.2: two k × k blocks of labels, laid like a chessboard.
    Chessboard { k: i64 },
    /// Construction 3.1: (z − bx − cy) mod m.
    Stacked { m: i64, b: i64, c: i64 },
    /// The cosets of any lattice in Z³, numbered from its Hermite basis.
    Cosets { basis: [Cell; 3], hermite: [Cell; 3] },
}

impl Interleaver {
    /// Construction 2.1, which meets the sphere bound for every t.
    pub fn shifted(t: u32) -> Self {
        Self::Shifted { m: bounds::sphere(t, 2) as i64, b: i64::from(t | 1) }
    }

    /// Construction 2.2, which meets it for even t, and has none for odd t.
    pub fn chessboard(t: u32) -> Option<Self> {
        t.is_multiple_of(2).then_some(Self::Chessboard { k: i64::from(t / 2) })
    }

    /// Construction 3.1 with the least m that has strength t, and then the least b and c.
    pub fn stacked(t: u32, progress: Progress) -> Self {
        let mut m = bounds::for_lattices(t, 3);
        loop {
            progress(Step { doing: "Trying every b and c for degree", at: m, of: None });
            if let Some((b, c)) = stacking_steps(t as usize, m as usize) {
                return Self::Stacked { m: m as i64, b: b as i64, c: c as i64 };
            }
            m += 1;
        }
    }

    pub fn cosets(basis: [Cell; 3]) -> Result<Self> {
        let lattice = Lattice::from_rows(&basis)?;
        Ok(Self::Cosets {
            basis,
            hermite: [0, 1, 2].map(|row| [0, 1, 2].map(|axis| lattice.hermite()[row][axis])),
        })
    }

    pub fn dimension(&self) -> usize {
        match self {
            Self::Shifted { .. } | Self::Chessboard { .. } => 2,
            Self::Stacked { .. } | Self::Cosets { .. } => 3,
        }
    }

    pub fn degree(&self) -> u64 {
        (match *self {
            Self::Shifted { m, .. } | Self::Stacked { m, .. } => m,
            Self::Chessboard { k } => 2 * k * k,
            Self::Cosets { hermite, .. } => hermite[0][0] * hermite[1][1] * hermite[2][2],
        }) as u64
    }

    pub fn basis(&self) -> Rows {
        match *self {
            Self::Shifted { m, b } => vec![vec![1, b], vec![0, m]],
            Self::Chessboard { k } => vec![vec![k, -k], vec![k, k]],
            Self::Stacked { m, b, c } => vec![vec![1, 0, b], vec![0, 1, c], vec![0, 0, m]],
            Self::Cosets { basis, .. } => basis.map(Vec::from).into(),
        }
    }

    /// For coordinates and degrees below 2^28.
    pub fn label(&self, [x, y, z]: Cell) -> u64 {
        (match *self {
            Self::Shifted { m, b } => (y - b * x).rem_euclid(m),
            Self::Chessboard { k } => {
                ((x.div_euclid(k) + y.div_euclid(k)).rem_euclid(2) * k + x.rem_euclid(k)) * k
                    + y.rem_euclid(k)
            }
            Self::Stacked { m, b, c } => (z - b * x - c * y).rem_euclid(m),
            // `Lattice::label` unrolled, since a picture labels a million cells.
            Self::Cosets { hermite: [first, second, third], .. } => {
                let layers = z.div_euclid(third[2]);
                let y = y - layers * third[1];
                let x = x - layers * third[0] - y.div_euclid(second[1]) * second[0];
                (z.rem_euclid(third[2]) * second[1] + y.rem_euclid(second[1])) * first[0]
                    + x.rem_euclid(first[0])
            }
        }) as u64
    }
}

/// The least b ≤ c for which no (x, y, z) of norm below t, other than zero, has z ≡ bx + cy (mod m).
fn stacking_steps(t: usize, m: usize) -> Option<(usize, usize)> {
    let step = |from: usize, by: usize| -> usize { if from + by >= m { from + by - m } else { from + by } };
    // Whether each multiple j·by is at least t − j away, by the given measure.
    let keeps_clear = |by: usize, distance: &dyn Fn(usize) -> usize| -> bool {
        let mut at = 0;
        (1..t).all(|j| {
            at = step(at, by);
            j + distance(at) >= t
        })
    };
    // For each residue, the least |x| + |z| with z − bx in it, up to t.
    let mut nearest: Vec<u8> = vec![0; m];
    // Mirroring an axis negates its step, so half of each range is enough.
    for b in (0..=m / 2).filter(|&b| keeps_clear(b, &|at| at.min(m - at))) {
        nearest.fill(t as u8);
        for x in 1 - t as i64..t as i64 {
            let room = t as i64 - 1 - x.abs();
            let mut at = (-room - b as i64 * x).rem_euclid(m as i64) as usize;
            for z in -room..=room {
                nearest[at] = nearest[at].min((x.abs() + z.abs()) as u8);
                at = step(at, 1);
            }
        }
        if let Some(c) = (b..=m / 2).find(|&c| keeps_clear(c, &|at| nearest[at].into())) {
            return Some((b, c));
        }
    }
    None
}
