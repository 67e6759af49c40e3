//! Reed–Solomon codes over GF(256), of any length up to 255.
//!
//! A word is a polynomial, highest power first, with the roots α⁰, α¹, … up to one for each check
//! byte.

mod field;
#[cfg(test)]
mod plain;

use crate::codes::DecodeStatus;
pub use field::LONGEST;
use field::{PRODUCTS, div, evaluate, mul, power};

/// Bytes that one step of the long division takes.
const LIMB: usize = 8;
/// The longest word, with zeros before it and after it to make whole limbs.
const PADDED: usize = (LONGEST + 2 * LIMB).next_multiple_of(LIMB);

/// Reed and Solomon's code that corrects e bytes: the multiples of the generator
/// (x − α⁰)(x − α¹)…(x − α^(2e − 1)). A codeword is its data and then 2e check bytes.
///
/// # Example
///
/// For e = 1 the generator is (x + 1)(x + 2) = x² + 3x + 2. Addition is exclusive or.
///
/// ```text
/// data        1
/// codeword    1 3 2
/// received    1 7 2    its values at 1 and α are 4 and 4α, so the term in x¹ is off by 4
/// ```
#[derive(Clone)]
pub struct ReedSolomon {
    checks: usize,
    /// For each place in a limb and each byte there, what it adds to the bytes after the limb: its
    /// remainder, highest power first and filled out to whole limbs.
    remainders: Vec<u64>,
}

impl ReedSolomon {
    /// The code that corrects `errors` bytes, with twice as many check bytes.
    pub fn new(errors: usize) -> Self {
        let mut generator: Vec<u8> = vec![1];
        for root in (0..2 * errors).map(power) {
            generator.push(0);
            for at in (1..generator.len()).rev() {
                generator[at] ^= mul(generator[at - 1], root);
            }
        }
        let limbs = (2 * errors).div_ceil(LIMB);
        generator.resize(1 + limbs * LIMB, 0);
        let mut remainders = vec![0; LIMB * 256 * limbs];
        // The remainder of a 1, from the last place of the limb to the first.
        let mut unit = generator[1..].to_vec();
        for table in remainders.rchunks_mut((256 * limbs).max(1)) {
            for byte in 1..256_usize {
                let low_bit = 1 << byte.trailing_zeros();
                for (limb, bytes) in unit.as_chunks::<LIMB>().0.iter().enumerate() {
                    table[byte * limbs + limb] = if byte == low_bit {
                        u64::from_le_bytes(bytes.map(|term| mul(term, byte as u8)))
                    } else {
                        table[low_bit * limbs + limb] ^ table[(byte - low_bit) * limbs + limb]
                    };
                }
            }
            let carry = unit.remove(0);
            unit.push(0);
            for (term, &factor) in unit.iter_mut().zip(&generator[1..]) {
                *term ^= mul(carry, factor);
            }
        }
        Self { checks: 2 * errors, remainders }
    }

    /// Long division by the generator, a limb at a time as a CRC is sliced. `rest` starts as zeros.
    fn remainder<'a>(&self, word: &[u8], rest: &'a mut [u8; PADDED]) -> &'a [u8] {
        let data = word.len().saturating_sub(self.checks);
        let steps = data.div_ceil(LIMB);
        let start = steps * LIMB - data;
        rest[start..][..word.len()].copy_from_slice(word);
        let limbs = self.checks.div_ceil(LIMB);
        let chunks = rest.as_chunks_mut::<LIMB>().0;
        for step in 0..steps {
            let leading = u64::from_le_bytes(chunks[step]);
            let mut rows: [&[u64]; LIMB] = [&[]; LIMB];
            for (place, row) in rows.iter_mut().enumerate() {
                let byte = usize::from((leading >> (8 * place)) as u8);
                *row = &self.remainders[(256 * place + byte) * limbs..][..limbs];
            }
            for (limb, chunk) in chunks[step + 1..][..limbs].iter_mut().enumerate() {
                let sum = rows.iter().fold(u64::from_le_bytes(*chunk), |sum, row| sum ^ row[limb]);
                *chunk = sum.to_le_bytes();
            }
        }
        &rest[start + data..start + word.len()]
    }

    /// Overwrites the end of `word` with the check bytes of what comes before.
    pub fn complete(&self, word: &mut [u8]) {
        let data = word.len().saturating_sub(self.checks);
        word[data..].fill(0);
        let mut rest = [0; PADDED];
        let checks = self.remainder(word, &mut rest);
        word[data..].copy_from_slice(checks);
    }

    /// Corrects a word in place. One that cannot be corrected is unchanged.
    pub fn correct(&self, word: &mut [u8]) -> DecodeStatus {
        let mut rest = [0; PADDED];
        let remainder = self.remainder(word, &mut rest);
        if remainder.iter().all(|&byte| byte == 0) {
            return DecodeStatus::Clean;
        }
        // The generator is zero at each root, so there the word equals its remainder.
        let syndromes = values(remainder.iter(), (0..self.checks).map(power));
        let locator = error_locator(&syndromes);
        let errors = locator.len() - 1;
        let at_places =
            values(locator.iter().rev(), (0..word.len()).map(|place| power(LONGEST - place)));
        if 2 * errors > self.checks
            || at_places.iter().filter(|&&value| value == 0).count() != errors
        {
            return DecodeStatus::Failed;
        }
        // Forney's formula.
        let evaluator: Vec<u8> =
            (0..errors).map(|degree| coefficient(&locator, &syndromes, degree)).collect();
        for place in (0..word.len()).filter(|&place| at_places[place] == 0) {
            let root = power(LONGEST - place);
            let slope = evaluate(locator.iter().skip(1).step_by(2).rev(), mul(root, root));
            word[word.len() - 1 - place] ^=
                div(evaluate(evaluator.iter().rev(), root), mul(slope, root));
        }
        DecodeStatus::Corrected
    }
}

/// Horner's rule at many points. Eight go together, so that no lookup waits for the one before.
fn values<'a>(
    coefficients: impl Iterator<Item = &'a u8> + Clone,
    points: impl Iterator<Item = u8>,
) -> Vec<u8> {
    let products: &[[u8; 256]; 256] = &PRODUCTS;
    let mut values: Vec<u8> = points.collect();
    let count = values.len();
    values.resize(count.next_multiple_of(8), 0);
    for points in values.as_chunks_mut::<8>().0 {
        let rows = points.map(|point| &products[usize::from(point)]);
        let mut sums = [0_usize; 8];
        for &coefficient in coefficients.clone() {
            for (sum, row) in sums.iter_mut().zip(&rows) {
                *sum = usize::from(row[*sum & 255] ^ coefficient);
            }
        }
        *points = sums.map(|sum| sum as u8);
    }
    values.truncate(count);
    values
}

/// One coefficient of a product of polynomials, lowest power first.
fn coefficient(short: &[u8], long: &[u8], degree: usize) -> u8 {
    short.iter().zip(long[..=degree].iter().rev()).fold(0, |sum, (&a, &b)| sum ^ mul(a, b))
}

/// The Berlekamp–Massey algorithm: the shortest recurrence of the syndromes, lowest power first.
fn error_locator(syndromes: &[u8]) -> Vec<u8> {
    let mut locator: Vec<u8> = vec![1];
    let mut previous: Vec<u8> = vec![1];
    let mut spare: Vec<u8> = Vec::new();
    // `previous` stands for itself times x to this power, over the discrepancy that it had.
    let mut shift = 0;
    let mut divisor = 1;
    for step in 0..syndromes.len() {
        shift += 1;
        let discrepancy = coefficient(&locator, syndromes, step);
        if discrepancy == 0 {
            continue;
        }
        let row = &PRODUCTS[usize::from(div(discrepancy, divisor))];
        let grows = previous.len() + shift > locator.len();
        if grows {
            spare.clone_from(&locator);
            locator.resize(previous.len() + shift, 0);
        }
        for (term, &old) in locator[shift..].iter_mut().zip(&previous) {
            *term ^= row[usize::from(old)];
        }
        if grows {
            std::mem::swap(&mut previous, &mut spare);
            shift = 0;
            divisor = discrepancy;
        }
    }
    locator
}
