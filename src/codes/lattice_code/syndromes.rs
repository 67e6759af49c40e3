//! The syndromes of many words at once. [`CheckMatrix::syndrome`] is the plain twin.
//!
//! The sums are floats, which hold whole numbers below 2⁵³ exactly. Every processor and wasm can
//! multiply and round those in vectors, which is not so for wide integers or for remainders.

use crate::lattice::CheckMatrix;

/// Numbers below this stay exact through every step here.
const EXACT: f64 = (1_u64 << 50) as f64;
/// Floats of this size are 1 apart, so adding it rounds, and leaves the result in the low bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;
/// From this length a vector holds cells of one word, and below it one cell of several words.
const LONG: usize = 32;
const LANES: usize = 8;

pub struct Syndromes<'a> {
    check: &'a CheckMatrix,
    /// The rows, filled out to whole vectors. `None` if a sum could be too large to be exact.
    rows: Option<Vec<Vec<f64>>>,
    /// The levels that are being added in.
    levels: Vec<f64>,
    /// For each row, its sum for each word.
    sums: Vec<f64>,
    elements: Vec<f64>,
    syndromes: Vec<u64>,
}

impl<'a> Syndromes<'a> {
    /// Computes the syndromes of words with levels that are at most `reach` from zero.
    pub fn new(check: &'a CheckMatrix, reach: u64) -> Self {
        let floats = |row: &Vec<i64>| -> Vec<f64> {
            let mut floats: Vec<f64> = row.iter().map(|&entry| entry as f64).collect();
            floats.resize(row.len().next_multiple_of(LANES), 0.0);
            floats
        };
        let rows: Vec<Vec<f64>> = check.rows().iter().map(floats).collect();
        let is_exact = (check.group().order() as f64) < EXACT
            && rows.iter().all(|row| row.iter().sum::<f64>() * (reach as f64) < EXACT);
        Self {
            check,
            rows: is_exact.then_some(rows),
            levels: Vec::new(),
            sums: Vec::new(),
            elements: Vec::new(),
            syndromes: Vec::new(),
        }
    }

    /// The syndrome of each word, for one word or more.
    pub fn of(&mut self, words: &[i64]) -> &[u64] {
        let Self { check, rows, levels, sums, elements, syndromes } = self;
        let length = check.length();
        let count = words.len() / length;
        syndromes.clear();
        let Some(rows) = rows else {
            syndromes.extend(words.chunks(length).map(|word| check.syndrome(word)));
            return syndromes;
        };
        sums.clear();
        sums.resize(rows.len() * count, 0.0);
        if length < LONG {
            levels.resize(count, 0.0);
            sum_across_words(rows, words, levels, sums);
        } else {
            levels.resize(length.next_multiple_of(LANES), 0.0);
            sum_along_words(rows, words.chunks(length), levels, sums);
        }
        elements.clear();
        elements.resize(count, 0.0);
        for (sums, &modulus) in sums.chunks(count).zip(check.group().moduli()) {
            append_residues(sums, modulus as f64, elements);
        }
        let whole = |element: &f64| (element + ROUNDER).to_bits() ^ ROUNDER.to_bits();
        syndromes.extend(elements.iter().map(whole));
        syndromes
    }
}

/// `levels` has room for one cell of every word.
fn sum_across_words(rows: &[Vec<f64>], words: &[i64], levels: &mut [f64], sums: &mut [f64]) {
    let length = words.len() / levels.len();
    for cell in 0..length {
        for (level, word) in levels.iter_mut().zip(words.chunks_exact(length)) {
            *level = word[cell] as f64;
        }
        for (row, sums) in rows.iter().zip(sums.chunks_mut(levels.len())) {
            let entry = row[cell];
            for (sum, level) in sums.iter_mut().zip(&*levels) {
                *sum += entry * level;
            }
        }
    }
}

/// `levels` has room for one word, and is as long as a row.
fn sum_along_words<'a>(
    rows: &[Vec<f64>],
    words: impl ExactSizeIterator<Item = &'a [i64]>,
    levels: &mut [f64],
    sums: &mut [f64],
) {
    let count = words.len();
    for (number, word) in words.enumerate() {
        for (level, &own) in levels.iter_mut().zip(word) {
            *level = own as f64;
        }
        for (row, sums) in rows.iter().zip(sums.chunks_mut(count)) {
            let mut lanes = [0.0; LANES];
            let vectors = row.as_chunks::<LANES>().0.iter().zip(levels.as_chunks::<LANES>().0);
            for (entries, levels) in vectors {
                for lane in 0..LANES {
                    lanes[lane] += entries[lane] * levels[lane];
                }
            }
            sums[number] = lanes.iter().sum();
        }
    }
}

/// Gives each element of the group one more coordinate.
fn append_residues(sums: &[f64], modulus: f64, elements: &mut [f64]) {
    let inverse = 1.0 / modulus;
    for (element, sum) in elements.iter_mut().zip(sums) {
        let quotient = sum * inverse + ROUNDER - ROUNDER;
        let centred = sum - quotient * modulus;
        let residue = centred + if centred < 0.0 { modulus } else { 0.0 };
        *element = *element * modulus + residue;
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::codes::channel::SeededRng;

    proptest! {
        #![proptest_config(crate::testing::seeded(2_000))]

        #[test]
        fn they_are_the_plain_syndromes_on_both_sides_of_every_limit(
            modulus_bits in prop_oneof![vec(0..20_u32, 1..4), vec(20..56_u32, 1)],
            length in prop_oneof![1..5_usize, 1..80_usize],
            reach_bits in 0..32_u32,
            seed: u64,
        ) {
            let mut rng = SeededRng::new(seed);
            let moduli = Vec::from_iter(modulus_bits.iter().map(|bits| 1 + rng.below(1 << bits)));
            let mut row = |&modulus| Vec::from_iter((0..length).map(|_| rng.below(modulus) as i64));
            let check = CheckMatrix::from_rows(&Vec::from_iter(moduli.iter().map(&mut row)), &moduli);
            let check = check.unwrap();
            let reach = 1_i64 << reach_bits;
            let mut syndromes = Syndromes::new(&check, reach as u64);
            for count in [9, 1, 20] {
                let level = |_| (rng.below(4 * reach as u64) as i64 - 2 * reach).clamp(-reach, reach);
                let words = Vec::from_iter((0..count * length).map(level));
                let plain = Vec::from_iter(words.chunks(length).map(|word| check.syndrome(word)));
                prop_assert_eq!(syndromes.of(&words), plain);
            }
        }
    }
}
