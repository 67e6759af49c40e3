//! Numbering the ways to share bits among runs so that they have a given syndrome.

use num_bigint::BigUint;

use crate::error::{Error, Result};
use crate::lattice::CheckMatrix;
use crate::text::grouped;

/// The most counts in the table that numbers a code's words.
const NUMBERING_TABLE: u64 = 1_100_000;

/// A table of counts, from which any way of sharing is found by its number, and the reverse.
pub struct Trellis {
    /// For each run and syndrome, that syndrome less the run's column.
    before: Vec<Vec<usize>>,
    /// `ways[i][s][g]` shares s bits among the runs from i on, with the syndrome g.
    ways: Vec<Vec<Vec<BigUint>>>,
}

/// Refuses a table that is too large.
pub fn checked_table(entries: u64) -> Result<()> {
    if entries <= NUMBERING_TABLE {
        return Ok(());
    }
    Err(Error::limit(format!(
        "Numbering these codewords needs a table of {} entries, past the limit of {}. Use fewer \
         bits or runs.",
        grouped(entries),
        grouped(NUMBERING_TABLE)
    )))
}

impl Trellis {
    /// The most bits for which a table can be made. `None` if none can.
    pub fn most_bits(check: &CheckMatrix) -> Option<u32> {
        let layer = check.length() as u64 * check.group().order();
        ((NUMBERING_TABLE / layer) as u32).checked_sub(1)
    }

    /// The table for up to `most` bits.
    pub fn new(check: &CheckMatrix, most: u32) -> Result<Self> {
        let group = check.group();
        let order = check.group().order();
        checked_table(check.length() as u64 * u64::from(most + 1) * order)?;
        let before: Vec<Vec<usize>> = check
            .columns()
            .map(|column| (0..order).map(|g| group.add_multiple(g, -1, column) as usize).collect())
            .collect();
        let mut layer = vec![vec![BigUint::ZERO; order as usize]; most as usize + 1];
        layer[0][0] = 1_u32.into();
        let mut ways = vec![layer.clone()];
        for before in before.iter().rev() {
            for total in 1..layer.len() {
                let (fewer, rest) = layer.split_at_mut(total);
                for (count, &g) in rest[0].iter_mut().zip(before) {
                    *count += &fewer[total - 1][g];
                }
            }
            ways.push(layer.clone());
        }
        ways.reverse();
        Ok(Self { before, ways })
    }

    /// The ways to share `total` bits with this syndrome.
    pub fn count(&self, total: u32, syndrome: u64) -> &BigUint {
        &self.ways[0][total as usize][syndrome as usize]
    }

    /// The least of the syndromes with which `total` bits are shared in the most ways.
    pub fn best_syndrome(&self, total: u32) -> u64 {
        let counts = &self.ways[0][total as usize];
        let most = counts.iter().max();
        counts.iter().position(|count| Some(count) == most).unwrap_or(0) as u64
    }

    /// The shares that have this number, which is below the count.
    pub fn unrank(&self, total: u32, syndrome: u64, mut number: BigUint) -> Vec<u32> {
        let mut left = total as usize;
        let mut g = syndrome as usize;
        let share = |(before, later): (&Vec<usize>, &Vec<Vec<BigUint>>)| -> u32 {
            let mut share = 0;
            while number >= later[left][g] {
                number -= &later[left][g];
                left -= 1;
                g = before[g];
                share += 1;
            }
            share
        };
        self.before.iter().zip(&self.ways[1..]).map(share).collect()
    }

    /// The number of some shares that have this syndrome.
    pub fn rank(&self, shares: &[u32], syndrome: u64) -> BigUint {
        let mut left = shares.iter().sum::<u32>() as usize;
        let mut g = syndrome as usize;
        let mut number = BigUint::ZERO;
        for ((&share, before), later) in shares.iter().zip(&self.before).zip(&self.ways[1..]) {
            for _ in 0..share {
                number += &later[left][g];
                left -= 1;
                g = before[g];
            }
        }
        number
    }
}
