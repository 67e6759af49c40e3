//! Numbering the ways to share bits among runs so that they have a given syndrome.

use num_bigint::BigUint;

use crate::error::{Error, Result};
use crate::lattice::CheckMatrix;
use crate::limits;
use crate::text::grouped;

pub struct Trellis {
    /// For each run and syndrome, that syndrome less the run's column.
    before: Vec<Vec<usize>>,
    /// `ways[i][s][g]` shares s bits among the runs from i on, with the syndrome g.
    ways: Vec<Vec<Vec<BigUint>>>,
}

pub fn checked_table(entries: u64) -> Result<()> {
    if entries <= limits::NUMBERING_TABLE {
        return Ok(());
    }
    Err(Error::limit(format!(
        "Numbering these codewords needs a table of {} entries, past the limit of {}. Use fewer bits or runs.",
        grouped(entries),
        grouped(limits::NUMBERING_TABLE)
    )))
}

impl Trellis {
    pub fn new(check: &CheckMatrix, most: u32) -> Result<Self> {
        let (group, order) = (check.group(), check.group().order());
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
                rest[0].iter_mut().zip(before).for_each(|(count, &g)| *count += &fewer[total - 1][g]);
            }
            ways.push(layer.clone());
        }
        ways.reverse();
        Ok(Self { before, ways })
    }

    pub fn count(&self, total: u32, syndrome: u64) -> &BigUint {
        &self.ways[0][total as usize][syndrome as usize]
    }

    /// For a number below the count.
    pub fn unrank(&self, total: u32, syndrome: u64, mut number: BigUint) -> Vec<u32> {
        let (mut left, mut g) = (total as usize, syndrome as usize);
        let share = |(before, later): (&Vec<usize>, &Vec<Vec<BigUint>>)| -> u32 {
            let mut share = 0;
            while number >= later[left][g] {
                number -= &later[left][g];
                (left, g, share) = (left - 1, before[g], share + 1);
            }
            share
        };
        self.before.iter().zip(&self.ways[1..]).map(share).collect()
    }

    /// For shares that have this syndrome.
    pub fn rank(&self, shares: &[u32], syndrome: u64) -> BigUint {
        let (mut left, mut g, mut number) =
            (shares.iter().sum::<u32>() as usize, syndrome as usize, BigUint::ZERO);
        for ((&share, before), later) in shares.iter().zip(&self.before).zip(&self.ways[1..]) {
            for _ in 0..share {
                number += &later[left][g];
                (left, g) = (left - 1, before[g]);
            }
        }
        number
    }
}
