//! The decoder for short words with few levels, which holds a whole word in one 64-bit number, a
//! byte to a cell. [`LatticeCode::correct`] is its plain twin.
//!
//! # Example
//!
//! Take the splitters (1 2 3) modulo 7 and the damaged word 5 4 4, which is the number
//! `0x04_04_05`. A mask spreads its even cells into lanes of 16 bits, and a shift and the mask its
//! odd ones. The weights hold the splitters in the opposite order, so in a product each level meets
//! its own splitter in the top lane. No lane carries, since 8 · 63 · 127 < 2¹⁶.
//!
//! ```text
//!         cells      weights    top lane of the product
//! even    0 0 4 5    1 3 0 0    5·1 + 4·3 = 17
//! odd     0 0 0 4    2 0 0 0    4·2       =  8
//! ```
//!
//! The sum 25 indexes a table, which saves dividing by 7. Its entry `0x01_00_00` adds 1 to the
//! third cell, and gives 5 4 5. A level x that has been raised is reduced as the lesser of x and
//! x − 7, because below 7 the byte's subtraction wraps to a large number.

use super::lattice_code::LatticeCode;
use super::{DecodeStatus, Repairs};

/// Every other byte: the even cells, each with a byte of room above it.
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

/// What the decoder does to a word.
#[derive(Clone, Copy, Default)]
struct Fix {
    /// What to add to each cell, a byte to a cell.
    steps: u64,
    /// What to add to the block's tally.
    tally: u64,
}

/// The tables that decode one code.
pub struct Packed {
    length: usize,
    levels: u8,
    /// The splitters of the even cells, in reverse, so that a product sums them in its top 16 bits.
    even_weights: u64,
    /// The same for the odd cells.
    odd_weights: u64,
    /// The fix for each such sum, not yet reduced. Any 16 bits are an index.
    fixes: Box<[Fix; 1 << 16]>,
}

impl Packed {
    /// `None` unless the code is short, has one check, and wraps round.
    pub fn new(code: &LatticeCode) -> Option<Self> {
        let check = code.check_matrix();
        let length = code.length();
        let levels = code.levels();
        let [splitters] = &check.rows()[..] else { return None };
        let modulus = check.group().order();
        if length > 8 || levels > MOST_LEVELS || !code.wraps() || modulus > 128 {
            return None;
        }
        let weights = |parity: usize| -> u64 {
            splitters
                .iter()
                .skip(parity)
                .step_by(2)
                .zip([48, 32, 16, 0])
                .map(|(&splitter, shift)| (splitter as u64) << shift)
                .sum()
        };
        let mut error = Vec::new();
        let fix = |syndrome: u64| match code.locate(syndrome, &mut error) {
            DecodeStatus::Failed => Fix { steps: 0, tally: FAILED },
            _ => {
                let undone = |value: i64| (-value).rem_euclid(levels.into()) as u64;
                let steps = error.iter().map(|&(cell, value)| undone(value) << (8 * cell)).sum();
                Fix { steps, tally: if steps == 0 { 0 } else { CORRECTED } }
            }
        };
        let reduced: Vec<Fix> = (0..modulus).map(fix).collect();
        let largest_sum = splitters.iter().sum::<i64>() as usize * (levels as usize - 1);
        let mut fixes = vec![Fix::default(); 1 << 16];
        for (entry, fix) in fixes[..=largest_sum].iter_mut().zip(reduced.iter().cycle()) {
            *entry = *fix;
        }
        Some(Self {
            length,
            levels: levels as u8,
            even_weights: weights(0),
            odd_weights: weights(1),
            fixes: fixes.try_into().ok()?,
        })
    }

    /// Corrects the words in place. `cells` is whole words, with every level in range.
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
        let mut at = 0;
        let mut added = [0; PADDED];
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

    /// The sum of each level times its splitter, in two multiplications.
    #[inline(always)]
    fn weighted_sum(&self, cells: u64) -> usize {
        let even = (cells & ALTERNATE).wrapping_mul(self.even_weights);
        let odd = (cells >> 8 & ALTERNATE).wrapping_mul(self.odd_weights);
        (even.wrapping_add(odd) >> 48) as usize
    }

    /// Corrects the first block of the window, in two passes so that the second can use vector
    /// instructions.
    fn correct_block<const LENGTH: usize>(
        &self,
        window: &mut [u8; PADDED],
        added: &mut [u8; PADDED],
    ) -> u64 {
        let mut tally = 0_u64;
        for word in 0..BLOCK {
            // Bytes past the word's length have no weight, and the next word overwrites what is
            // added to them.
            let at = word * LENGTH;
            let cells = window[at..].first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes));
            let fix = self.fixes[self.weighted_sum(cells)];
            added[at..at + 8].copy_from_slice(&fix.steps.to_le_bytes());
            tally = tally.wrapping_add(fix.tally);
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
    use crate::codes::arms::Arms;
    use crate::codes::tests::{greedy_splitters, single_error_code};
    use crate::lattice::{CheckMatrix, Group};

    #[test]
    fn the_worked_example() {
        let check = CheckMatrix::modulo(&[[1, 2, 3]], 7).unwrap();
        let code = single_error_code(Arms { plus: 1, minus: 1 }, check, 7).unwrap();
        let packed = Packed::new(&code).unwrap();
        assert_eq!(packed.even_weights, 0x0001_0003_0000_0000);
        assert_eq!(packed.odd_weights, 0x0002_0000_0000_0000);
        assert_eq!(packed.weighted_sum(0x04_04_05), 25);
        assert_eq!(packed.fixes[25].steps, 0x01_00_00);
        let mut word = [5, 4, 4];
        packed.correct(&mut word, &mut Repairs::default());
        assert_eq!(word, [5, 4, 5]);
    }

    /// Arms, and up to eight splitters of a cyclic group for them.
    fn splittings() -> impl Strategy<Value = (Arms, CheckMatrix)> {
        let choices = (1..3_u32, 5..=64_u64, vec(1..64_u64, 40), 2..=8_usize);
        choices.prop_filter_map("no cell for data", |(plus, order, candidates, most)| {
            let arms = Arms { plus, minus: plus - 1 };
            let check = greedy_splitters(arms, Group::new(&[order]).unwrap(), &candidates, most);
            single_error_code(arms, check.clone(), order as u32).map(|_| (arms, check))
        })
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(600))]

        #[test]
        fn it_agrees_with_the_plain_decoder(
            (arms, check) in splittings(),
            mut cells in vec(0..64_u8, 8..1200),
        ) {
            let levels = check.group().order() as u8;
            let code = single_error_code(arms, check, levels.into()).unwrap();
            cells.truncate(cells.len() / code.length() * code.length());
            for cell in &mut cells {
                *cell %= levels;
            }
            let mut expected: Vec<i64> = cells.iter().map(|&cell| cell.into()).collect();
            let mut plain = Repairs::default();
            for word in expected.chunks_mut(code.length()) {
                plain.count(code.correct(word, &mut Vec::new()));
            }
            let mut packed = Repairs::default();
            Packed::new(&code).unwrap().correct(&mut cells, &mut packed);
            prop_assert_eq!(Vec::from_iter(cells.into_iter().map(i64::from)), expected);
            prop_assert_eq!(packed, plain);
        }
    }
}
