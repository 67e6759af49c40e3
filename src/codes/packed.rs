//! The decoder for short words with few levels, which holds a whole word in one 64-bit number, a byte to a cell.
//! [`LatticeCode::correct`] is its plain twin.

use super::lattice_code::LatticeCode;
use super::{Outcome, Repairs};

const ONES: u64 = u64::from_le_bytes([1; 8]);
const ALTERNATE: u64 = 0x00ff_00ff_00ff_00ff;
/// Levels leave the top bit of each byte free. In a fix, that of the last byte marks a failure.
const MOST_LEVELS: u32 = 64;
const FAILED: u64 = 1 << 63;

pub struct Packed {
    length: usize,
    levels: u64,
    /// The splitters of the even and the odd cells, in reverse, so that a product sums a syndrome in its top 16 bits.
    weights: [u64; 2],
    /// For each such sum, not yet reduced, what to add to each cell.
    fixes: Vec<u64>,
}

impl Packed {
    /// `None` unless the code is short, has one check, and wraps round.
    pub fn new(code: &LatticeCode) -> Option<Self> {
        let (check, length, levels) = (code.check_matrix(), code.length(), code.levels());
        let ([splitters], &[modulus]) = (&check.rows()[..], check.group().moduli()) else { return None };
        if length > 8 || levels > MOST_LEVELS || !code.wraps() || modulus > 128 {
            return None;
        }
        let weights = [0, 1].map(|parity| {
            splitters
                .iter()
                .skip(parity)
                .step_by(2)
                .zip([48, 32, 16, 0])
                .map(|(&splitter, shift)| (splitter as u64) << shift)
                .sum()
        });
        let mut error = Vec::new();
        let mut fix = |syndrome: u64| match code.locate(syndrome, &mut error) {
            Outcome::Failed => FAILED,
            _ => error
                .iter()
                .map(|&(cell, value)| ((-value).rem_euclid(levels.into()) as u64) << (8 * cell))
                .sum(),
        };
        let fixes: Vec<u64> = (0..modulus).map(&mut fix).collect();
        let sums = splitters.iter().sum::<i64>() as usize * (levels as usize - 1) + 1;
        Some(Self {
            length,
            levels: levels.into(),
            weights,
            fixes: fixes.into_iter().cycle().take(sums).collect(),
        })
    }

    /// `cells` is whole words, with every level in range.
    pub fn correct(&self, cells: &mut [u8], repairs: &mut Repairs) {
        let (length, mut at, mut changed, mut failed) = (self.length, 0, 0_u64, 0_u64);
        let mut count = |fix: u64| {
            (changed, failed) = (changed.wrapping_add(u64::from(fix != 0)), failed.wrapping_add(fix >> 63))
        };
        let load = |bytes: &[u8]| bytes.first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes));
        // Each word is read before the one behind it is written, since a read that overlaps a fresh write stalls.
        let mut word = load(cells);
        while let Some(window) = cells.get_mut(at..at + 16) {
            let next = load(&window[length.min(8)..]);
            let (fixed, fix) = self.fixed(word);
            window[..8].copy_from_slice(&fixed.to_le_bytes());
            count(fix);
            (word, at) = (next, at.wrapping_add(length));
        }
        for last in cells[at..].chunks_mut(length) {
            let mut bytes = [0; 8];
            bytes[..length].copy_from_slice(last);
            let (fixed, fix) = self.fixed(u64::from_le_bytes(bytes));
            last.copy_from_slice(&fixed.to_le_bytes()[..length]);
            count(fix);
        }
        repairs.words += (cells.len() / length) as u64;
        repairs.corrected += changed - failed;
        repairs.failed += failed;
    }

    /// Bytes past the word's length have no weight, and come back unchanged.
    #[inline(always)]
    fn fixed(&self, word: u64) -> (u64, u64) {
        let sum = (word & ALTERNATE)
            .wrapping_mul(self.weights[0])
            .wrapping_add((word >> 8 & ALTERNATE).wrapping_mul(self.weights[1]));
        let fix = self.fixes[(sum >> 48) as usize];
        let raised = word.wrapping_add(fix & !FAILED);
        let past_top = raised.wrapping_add(ONES.wrapping_mul(128_u64.wrapping_sub(self.levels))) >> 7 & ONES;
        (raised.wrapping_sub(past_top.wrapping_mul(self.levels)), fix)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::codes::quasi_cross::{Arms, Splitting};
    use crate::lattice::{CheckMatrix, Group};

    proptest! {
        #![proptest_config(crate::testing::seeded(600))]

        #[test]
        fn it_agrees_with_the_plain_decoder(order in 5..=64_u64, splitters in vec(1..64_u64, 2..=8), plus in 1..3_u32, cells in vec(0..64_u8, 0..200)) {
            let check = CheckMatrix::from_columns(Group::new(&[order]).unwrap(), &splitters.iter().map(|s| s % order).collect::<Vec<_>>());
            let Ok(code) = Splitting::new(Arms { plus, minus: plus - 1 }, check).unwrap().code(order as u32) else { return Ok(()) };
            let mut cells: Vec<u8> = cells.chunks_exact(code.length()).flatten().map(|cell| cell % order as u8).collect();
            let mut expected: Vec<i64> = cells.iter().map(|&cell| cell.into()).collect();
            let (mut plain, mut packed) = (Repairs::default(), Repairs::default());
            expected.chunks_mut(code.length()).for_each(|word| plain.count(code.correct(word, &mut Vec::new())));
            Packed::new(&code).unwrap().correct(&mut cells, &mut packed);
            prop_assert_eq!((cells.into_iter().map(i64::from).collect::<Vec<_>>(), packed), (expected, plain));
        }
    }
}
