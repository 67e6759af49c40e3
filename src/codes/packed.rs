//! The decoder for short words with few levels, which holds a whole word in one 64-bit number, a byte to a cell.
//! [`LatticeCode::correct`] is its plain twin.

use super::lattice_code::LatticeCode;
use super::{Outcome, Repairs};

const ALTERNATE: u64 = 0x00ff_00ff_00ff_00ff;
/// A level and what is added to it must fit in a byte.
const MOST_LEVELS: u32 = 64;
/// Words corrected together.
const BLOCK: usize = 64;
/// A block of the longest words, and room to read or write a whole number at the last of them.
const PADDED: usize = 8 * BLOCK + 8;
/// A block's tally counts corrected words in its low half, and failed ones in its high half.
const CORRECTED: u64 = 1;
const FAILED: u64 = 1 << 32;

pub struct Packed {
    length: usize,
    levels: u8,
    /// The splitters of the even and the odd cells, in reverse, so that a product sums a syndrome in its top 16 bits.
    weights: [u64; 2],
    /// For each such sum, not yet reduced, what to add to each cell and to the tally. Any 16 bits are an index.
    fixes: Box<[[u64; 2]; 1 << 16]>,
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
        let fix = |syndrome: u64| match code.locate(syndrome, &mut error) {
            Outcome::Failed => [0, FAILED],
            _ => {
                let undone = |value: i64| (-value).rem_euclid(levels.into()) as u64;
                let fix = error.iter().map(|&(cell, value)| undone(value) << (8 * cell)).sum();
                [fix, if fix == 0 { 0 } else { CORRECTED }]
            }
        };
        let reduced: Vec<[u64; 2]> = (0..modulus).map(fix).collect();
        let largest_sum = splitters.iter().sum::<i64>() as usize * (levels as usize - 1);
        let mut fixes = vec![[0; 2]; 1 << 16];
        fixes[..=largest_sum].iter_mut().zip(reduced.iter().cycle()).for_each(|(entry, fix)| *entry = *fix);
        Some(Self { length, levels: levels as u8, weights, fixes: fixes.try_into().ok()? })
    }

    /// `cells` is whole words, with every level in range.
    pub fn correct(&self, cells: &mut [u8], repairs: &mut Repairs) {
        // A length known to the compiler lets it drop the bounds checks and unroll.
        let correct_block = match self.length {
            1 => Self::correct_block::<1>,
            2 => Self::correct_block::<2>,
            3 => Self::correct_block::<3>,
            4 => Self::correct_block::<4>,
            5 => Self::correct_block::<5>,
            6 => Self::correct_block::<6>,
            7 => Self::correct_block::<7>,
            _ => Self::correct_block::<8>,
        };
        let mut count = |tally: u64| {
            repairs.corrected += tally % FAILED;
            repairs.failed += tally / FAILED;
        };
        let (mut at, mut added) = (0, [0; PADDED]);
        while let Some(window) = cells[at..].first_chunk_mut() {
            count(correct_block(self, window, &mut added));
            at += BLOCK * self.length;
        }
        for last in cells[at..].chunks_mut(BLOCK * self.length) {
            let mut window = [0; PADDED];
            window[..last.len()].copy_from_slice(last);
            count(correct_block(self, &mut window, &mut added));
            last.copy_from_slice(&window[..last.len()]);
        }
        repairs.words += (cells.len() / self.length) as u64;
    }

    /// Corrects the first block of the window, in two passes so that the second can use vector instructions.
    fn correct_block<const LENGTH: usize>(&self, window: &mut [u8; PADDED], added: &mut [u8; PADDED]) -> u64 {
        let mut tally = 0_u64;
        for word in 0..BLOCK {
            // Bytes past the word's length have no weight, and the next word overwrites what is added to them.
            let at = word * LENGTH;
            let cells = window[at..].first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes));
            let sum = (cells & ALTERNATE)
                .wrapping_mul(self.weights[0])
                .wrapping_add((cells >> 8 & ALTERNATE).wrapping_mul(self.weights[1]));
            let [fix, outcome] = self.fixes[(sum >> 48) as usize];
            added[at..at + 8].copy_from_slice(&fix.to_le_bytes());
            tally = tally.wrapping_add(outcome);
        }
        for (cell, &step) in window[..BLOCK * LENGTH].iter_mut().zip(&*added) {
            let raised = cell.wrapping_add(step);
            *cell = raised.min(raised.wrapping_sub(self.levels));
        }
        tally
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
        fn it_agrees_with_the_plain_decoder(order in 5..=64_u64, splitters in vec(1..64_u64, 2..=8), plus in 1..3_u32, cells in vec(0..64_u8, 0..1200)) {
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
