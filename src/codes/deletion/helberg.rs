//! Helberg's code, which corrects s deletions and puts no limit on runs.
//!
//! Bit i has the weight vᵢ = 1 + vᵢ₋₁ + … + vᵢ₋ₛ, and the weights of a codeword's ones have a fixed
//! sum modulo the next weight. Abdel-Ghaffar, Palunčić, Ferreira and Clarke proved that it works,
//! in IEEE Transactions on Information Theory 58(3), 2012. With s = 1 it is the VT code.
//!
//! # Example
//!
//! For s = 2 and four bits the weights are 1, 2, 4, 7, and the modulus is 12. The words 0000 and
//! 1011 have the residue 0.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;

use super::params::Coset;
use crate::error::{Error, Result};
use crate::lattice::CheckMatrix;
use crate::text::grouped;

/// The greatest modulus whose residues are all counted, to find the one with the most words.
const COUNTED_MODULUS: u64 = 10_000_000;

/// The words of one residue, in dictionary order when they are read from the last bit.
pub struct Helberg {
    weights: Vec<u64>,
    modulus: u64,
    residue: u64,
    /// `ways[i][g]` fills the first i bits so that they add g. It has only the g that the later
    /// bits can leave, which are few because the weights grow so fast.
    ways: Vec<BTreeMap<u64, u64>>,
}

/// The weights, and then the modulus.
fn sequence(bits: u32, deletions: u32) -> (Vec<u64>, u64) {
    let mut weights: Vec<u64> = Vec::new();
    let next = |weights: &[u64]| 1 + weights.iter().rev().take(deletions as usize).sum::<u64>();
    for _ in 0..bits {
        weights.push(next(&weights));
    }
    let modulus = next(&weights);
    (weights, modulus)
}

/// The longest code whose best residue is found, for two deletions or more.
pub fn longest_counted(deletions: u32) -> u32 {
    (1..64).take_while(|&bits| sequence(bits, deletions).1 <= COUNTED_MODULUS).count() as u32
}

/// The least of the residues that have the most words.
fn best_residue(weights: &[u64], modulus: u64) -> u64 {
    // Below the limit on the modulus, no sum has as many as 2,000 words.
    let mut counts = vec![0_u16; weights.iter().sum::<u64>() as usize + 1];
    counts[0] = 1;
    let mut reach = 0;
    for &weight in weights {
        for sum in (0..=reach).rev() {
            counts[sum + weight as usize] += counts[sum];
        }
        reach += weight as usize;
    }
    let (residues, wrapped) = counts.split_at_mut((modulus as usize).min(reach + 1));
    for (count, more) in residues.iter_mut().zip(wrapped) {
        *count += *more;
    }
    let most = residues.iter().max();
    residues.iter().position(|count| Some(count) == most).unwrap_or(0) as u64
}

impl Helberg {
    /// With no residue given, it takes the one with the most words.
    pub fn new(bits: u32, deletions: u32, residue: Option<u64>) -> Result<Self> {
        let (weights, modulus) = sequence(bits, deletions);
        let residue = match residue {
            Some(residue) => Coset::checked_residue(residue, modulus)?,
            // No VT code is larger than VT₀.
            None if deletions == 1 => 0,
            None if modulus <= COUNTED_MODULUS => best_residue(&weights, modulus),
            None => {
                let message = format!(
                    "Helberg’s code of {bits} bits has {} residues, and the best is found only up \
                     to the limit of {} bits. Use fewer, or give a “residue”.",
                    grouped(modulus),
                    longest_counted(deletions)
                );
                return Err(Error::limit(message).at_key("bits"));
            }
        };
        let ways = vec![BTreeMap::new(); bits as usize + 1];
        let mut code = Self { weights, modulus, residue, ways };
        code.fill(bits as usize, residue);
        Ok(code)
    }

    fn fill(&mut self, bits: usize, needed: u64) -> u64 {
        if needed > self.weights[..bits].iter().sum() {
            return 0;
        }
        if let Some(&ways) = self.ways[bits].get(&needed) {
            return ways;
        }
        let ways = match bits.checked_sub(1) {
            Some(last) => self.fill(last, needed) + self.fill(last, self.less(needed, last)),
            None => 1,
        };
        self.ways[bits].insert(needed, ways);
        ways
    }

    /// What the earlier bits must add if this one is 1.
    fn less(&self, needed: u64, place: usize) -> u64 {
        (needed + self.modulus - self.weights[place]) % self.modulus
    }

    fn count(&self, bits: usize, needed: u64) -> u64 {
        self.ways[bits].get(&needed).copied().unwrap_or(0)
    }

    pub fn size(&self) -> u64 {
        self.count(self.weights.len(), self.residue)
    }

    pub fn coset(&self) -> Result<Coset> {
        let row: Vec<i64> = self.weights.iter().map(|&weight| weight as i64).collect();
        Ok(Coset { check: CheckMatrix::from_rows(&[row], &[self.modulus])?, target: self.residue })
    }

    /// The codeword of a number below the size.
    pub fn unrank(&self, mut number: u64) -> Vec<u8> {
        let mut word = vec![0; self.weights.len()];
        let mut needed = self.residue;
        for place in (0..word.len()).rev() {
            if let Some(rest) = number.checked_sub(self.count(place, needed)) {
                number = rest;
                needed = self.less(needed, place);
                word[place] = 1;
            }
        }
        word
    }

    /// The number of a word of full length. `None` if it is not a codeword.
    pub fn rank(&self, word: &[u8]) -> Option<u64> {
        let mut number = 0;
        let mut needed = self.residue;
        for place in (0..word.len()).rev().filter(|&place| word[place] == 1) {
            number += self.count(place, needed);
            needed = self.less(needed, place);
        }
        (needed == 0).then_some(number)
    }

    /// The codeword that has the received bits in it, in their order.
    pub fn restore(&self, received: &[u8]) -> Option<Vec<u8>> {
        let mut word = vec![0; self.weights.len()];
        self.complete(&mut word, self.residue, received).then_some(word)
    }

    /// Fills the start of a word from its last bit, which is the last received or else was lost.
    fn complete(&self, word: &mut [u8], needed: u64, received: &[u8]) -> bool {
        if received.len() > word.len() || self.count(word.len(), needed) == 0 {
            return false;
        }
        let Some((last, earlier)) = word.split_last_mut() else { return true };
        [0, 1].into_iter().any(|bit| {
            *last = bit;
            let needed = if bit == 1 { self.less(needed, earlier.len()) } else { needed };
            self.complete(earlier, needed, received.strip_suffix(&[bit]).unwrap_or(received))
        })
    }
}

/// A size that the best residue is sure to reach, at any length: the average.
pub fn average_size(bits: u32, deletions: u32) -> BigUint {
    let mut latest = vec![BigUint::ZERO; deletions as usize];
    for _ in 0..=bits {
        let next = latest.iter().sum::<BigUint>() + 1_u32;
        latest.rotate_right(1);
        latest[0] = next;
    }
    (BigUint::from(1_u32) << bits).div_ceil(&latest[0])
}
