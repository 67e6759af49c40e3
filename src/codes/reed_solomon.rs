//! Reed–Solomon codes over GF(256), of any length up to 255.
//!
//! The field is GF(2)[x] modulo x⁸ + x⁴ + x³ + x² + 1, with α = x. A word is a polynomial, highest power
//! first, with the roots α⁰, α¹, … up to one for each check byte.

use super::Outcome;

pub const LONGEST: usize = 255;

/// Powers of α, twice over so that a sum of logarithms needs no reduction, and their logarithms.
static TABLES: ([u8; 2 * LONGEST], [u8; 256]) = {
    let (mut powers, mut logarithms) = ([0; 2 * LONGEST], [0; 256]);
    let (mut exponent, mut power): (usize, usize) = (0, 1);
    while exponent < LONGEST {
        powers[exponent] = power as u8;
        powers[exponent + LONGEST] = power as u8;
        logarithms[power] = exponent as u8;
        power = if power < 0x80 { power << 1 } else { (power << 1) ^ 0x11d };
        exponent += 1;
    }
    (powers, logarithms)
};

fn power(exponent: usize) -> u8 {
    TABLES.0[exponent]
}

fn logarithm(value: u8) -> usize {
    TABLES.1[usize::from(value)].into()
}

fn times(a: u8, b: u8) -> u8 {
    if a == 0 || b == 0 { 0 } else { power(logarithm(a) + logarithm(b)) }
}

fn over(a: u8, b: u8) -> u8 {
    times(a, power(LONGEST - logarithm(b)))
}

/// Horner's rule, from the highest coefficient.
fn evaluate<'a>(coefficients: impl Iterator<Item = &'a u8>, at: u8) -> u8 {
    coefficients.fold(0, |sum, coefficient| times(sum, at) ^ coefficient)
}

#[derive(Clone)]
pub struct ReedSolomon {
    /// Highest power first, without the leading 1.
    generator: Vec<u8>,
}

impl ReedSolomon {
    /// The code that corrects `errors` bytes, with twice as many check bytes.
    pub fn new(errors: usize) -> Self {
        let mut generator: Vec<u8> = vec![1];
        for root in (0..2 * errors).map(power) {
            generator.push(0);
            for at in (1..generator.len()).rev() {
                generator[at] ^= times(generator[at - 1], root);
            }
        }
        Self { generator: generator.split_off(1) }
    }

    pub fn checks(&self) -> usize {
        self.generator.len()
    }

    /// Overwrites the end of `word` with the check bytes of what comes before.
    pub fn complete(&self, word: &mut [u8]) {
        let (data, remainder) = word.split_at_mut(word.len().saturating_sub(self.checks()));
        remainder.fill(0);
        for &byte in data.iter() {
            let feedback = byte ^ std::mem::take(&mut remainder[0]);
            remainder.rotate_left(1);
            remainder.iter_mut().zip(&self.generator).for_each(|(check, &g)| *check ^= times(g, feedback));
        }
    }

    /// A word that cannot be corrected is unchanged.
    pub fn correct(&self, word: &mut [u8]) -> Outcome {
        let syndromes: Vec<u8> = (0..self.checks()).map(|root| evaluate(word.iter(), power(root))).collect();
        if syndromes.iter().all(|&syndrome| syndrome == 0) {
            return Outcome::Clean;
        }
        let locator = error_locator(&syndromes);
        let errors = locator.len() - 1;
        let places: Vec<usize> = (0..word.len())
            .filter(|&place| evaluate(locator.iter().rev(), power(LONGEST - place)) == 0)
            .collect();
        if 2 * errors > self.checks() || places.len() != errors {
            return Outcome::Failed;
        }
        // Forney's formula.
        let evaluator: Vec<u8> =
            (0..errors).map(|degree| coefficient(&locator, &syndromes, degree)).collect();
        for place in places {
            let root = power(LONGEST - place);
            let slope = evaluate(locator.iter().skip(1).step_by(2).rev(), times(root, root));
            word[word.len() - 1 - place] ^= over(evaluate(evaluator.iter().rev(), root), times(slope, root));
        }
        Outcome::Corrected
    }
}

/// One coefficient of a product of polynomials, lowest power first.
fn coefficient(short: &[u8], long: &[u8], degree: usize) -> u8 {
    short.iter().zip(long[..=degree].iter().rev()).fold(0, |sum, (&a, &b)| sum ^ times(a, b))
}

/// The Berlekamp–Massey algorithm: the shortest recurrence of the syndromes, lowest power first.
fn error_locator(syndromes: &[u8]) -> Vec<u8> {
    let (mut locator, mut previous): (Vec<u8>, Vec<u8>) = (vec![1], vec![1]);
    for step in 0..syndromes.len() {
        previous.insert(0, 0);
        let discrepancy = coefficient(&locator, syndromes, step);
        if discrepancy == 0 {
            continue;
        }
        let correction: Vec<u8> = previous.iter().map(|&c| times(c, discrepancy)).collect();
        if correction.len() > locator.len() {
            previous = locator.iter().map(|&c| over(c, discrepancy)).collect();
            locator.resize(correction.len(), 0);
        }
        locator.iter_mut().zip(correction).for_each(|(c, change)| *c ^= change);
    }
    locator
}
