//! The systematic encoder: data stands as it is in most cells, and a few check cells cancel its
//! syndrome.

use crate::error::{Error, Result};
use crate::lattice::CheckMatrix;
use crate::lattice::modular::{inverse, product};
use crate::limits;
use crate::text::{counted, grouped};

/// A level for one check cell.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    cell: u32,
    level: u32,
}

/// How the check cells are found.
#[derive(Clone, Debug)]
pub enum Systematic {
    /// Each row of the check matrix has a cell of its own, with levels enough to cancel it. With
    /// one row this is the usual encoder of a splitting.
    Direct { check: CheckMatrix, cells: Vec<usize>, inverses: Vec<u64> },
    /// For each syndrome, the last cell and level of a way to reach it.
    Table { cells: Vec<usize>, last: Vec<Option<Setting>> },
}

impl Systematic {
    pub fn new(check: &CheckMatrix, levels: u32) -> Result<Self> {
        if let Some(direct) =
            Self::direct(check, levels).or_else(|| Self::direct(&row_reduced(check)?, levels))
        {
            return Ok(direct);
        }
        let order = check.group().order();
        if order > limits::ENCODER_TABLE {
            return Err(Error::limit(format!(
                "This encoder needs a table of {} syndromes, past the limit of {}.",
                grouped(order),
                grouped(limits::ENCODER_TABLE)
            )));
        }
        Self::table(check, levels)
    }

    /// Looks in each row for a unit that is alone in its column, and prefers a 1.
    fn direct(check: &CheckMatrix, levels: u32) -> Option<Self> {
        let own_cell = |(row, &modulus): (&Vec<i64>, &u64)| -> Option<(usize, u64)> {
            let alone =
                |&cell: &usize| check.rows().iter().filter(|other| other[cell] != 0).count() == 1;
            let ones = (0..row.len()).filter(|&cell| row[cell] == 1);
            let mut cells = ones.chain(0..row.len()).filter(|&cell| row[cell] != 0).filter(alone);
            cells
                .find_map(|cell| Some((cell, inverse(row[cell], modulus)?)))
                .filter(|_| modulus <= levels.into())
        };
        let (cells, inverses) =
            check.rows().iter().zip(check.group().moduli()).map(own_cell).collect::<Option<_>>()?;
        Some(Self::Direct { check: check.clone(), cells, inverses })
    }

    /// Takes check cells greedily, until their levels together reach every syndrome.
    fn table(check: &CheckMatrix, levels: u32) -> Result<Self> {
        let group = check.group();
        let index = check.index();
        let mut last: Vec<Option<Setting>> = vec![None; group.order() as usize];
        last[0] = Some(Setting { cell: 0, level: 0 });
        let mut reached: Vec<u64> = vec![0];
        let mut cells: Vec<usize> = Vec::new();
        while (reached.len() as u64) < index {
            let cell = Self::most_useful(check, levels, &cells, &reached, &last).ok_or_else(|| {
                Error::input(format!(
                    "With {} for each cell, no cell is left for data: all are needed as checks. \
                     Use more levels.",
                    counted(levels, "level")
                ))
            })?;
            let column = check.column(cell);
            for at in 0..reached.len() {
                let mut syndrome = reached[at];
                for level in 1..levels {
                    syndrome = group.add_multiple(syndrome, 1, column);
                    // From a syndrome reached before, its own turn goes further.
                    if last[syndrome as usize].is_some() {
                        break;
                    }
                    last[syndrome as usize] = Some(Setting { cell: cell as u32, level });
                    reached.push(syndrome);
                }
            }
            cells.push(cell);
        }
        Ok(Self::Table { cells, last })
    }

    /// The first cell that adds the most syndromes, judged from a sample of those reached.
    fn most_useful(
        check: &CheckMatrix,
        levels: u32,
        taken: &[usize],
        reached: &[u64],
        last: &[Option<Setting>],
    ) -> Option<usize> {
        const WORK: usize = 1 << 21;
        let depth = levels.min(64) as usize;
        let stride = reached.len().div_ceil((WORK / check.length() / depth).max(1));
        let gain = |cell: usize| -> usize {
            let column = check.column(cell);
            let new_from = |&start: &u64| -> usize {
                let is_new = |&level: &usize| {
                    last[check.group().add_multiple(start, level as i64, column) as usize].is_none()
                };
                (1..depth).take_while(is_new).count()
            };
            reached.iter().rev().step_by(stride).map(new_from).sum()
        };
        let free = (0..check.length()).filter(|cell| !taken.contains(cell));
        free.min_by_key(|&cell| std::cmp::Reverse(gain(cell)))
    }

    pub fn check_cells(&self) -> &[usize] {
        let (Self::Direct { cells, .. } | Self::Table { cells, .. }) = self;
        cells
    }

    /// Sets the check cells so that `word` is a codeword.
    pub fn complete(&self, check: &CheckMatrix, word: &mut [i64]) {
        for &cell in self.check_cells() {
            word[cell] = 0;
        }
        let check = if let Self::Direct { check, .. } = self { check } else { check };
        let group = check.group();
        let mut needed = group.multiple(-1, check.syndrome(word));
        match self {
            Self::Direct { cells, inverses, .. } => {
                for ((&cell, &inverse), &modulus) in
                    cells.iter().zip(inverses).zip(group.moduli()).rev()
                {
                    word[cell] = product(needed % modulus, inverse as i64, modulus) as i64;
                    needed /= modulus;
                }
            }
            Self::Table { last, .. } => {
                while let Some(Setting { cell, level: level @ 1.. }) = last[needed as usize] {
                    word[cell as usize] = level.into();
                    needed =
                        group.add_multiple(needed, -i64::from(level), check.column(cell as usize));
                }
            }
        }
    }
}

/// An equivalent check matrix with a column of its own for each row, if they share a modulus and
/// elimination finds units.
fn row_reduced(check: &CheckMatrix) -> Option<CheckMatrix> {
    let mut rows = check.rows().clone();
    let modulus = check.group().exponent();
    if check.group().moduli().iter().any(|&other| other != modulus) {
        return None;
    }
    for at in 0..rows.len() {
        let pivot = std::mem::take(&mut rows[at]);
        if pivot.iter().any(|&entry| entry != 0) {
            let (cell, scale) = pivot
                .iter()
                .enumerate()
                .find_map(|(cell, &entry)| Some((cell, inverse(entry, modulus)?)))?;
            for row in rows.iter_mut().filter(|row| !row.is_empty()) {
                let times = product(scale, -row[cell], modulus);
                for (entry, &step) in row.iter_mut().zip(&pivot) {
                    *entry = (*entry + product(times, step, modulus) as i64) % modulus as i64;
                }
            }
            rows[at] = pivot;
        }
    }
    rows.retain(|row| !row.is_empty());
    CheckMatrix::from_rows(&rows, &vec![modulus; rows.len()]).ok()
}
