//! The Varshamov–Tenengolts code: the places of a word's ones, counted from 1, sum to a multiple of
//! N + 1.

use num_bigint::BigUint;

use super::trellis::checked_table;
use crate::error::Result;

/// Varshamov and Tenengolts's code VT₀: the words of N bits with Σ i·xᵢ ≡ 0 modulo N + 1.
/// Levenshtein showed that it corrects one deletion, and [`restore`] is his decoder.
///
/// # Example
///
/// For N = 4 the codewords are 0000, 0110, 1001 and 1111.
///
/// ```text
/// codeword    1001
/// received    101     the sum 1 + 3 lacks 1, so a 0 was lost with one 1 after it
/// ```
pub struct Vt {
    /// `ways[i][g]` fills the places after the first i so that they add g.
    ways: Vec<Vec<BigUint>>,
}

/// What the sum lacks to be a multiple of `bits` + 1.
pub fn shortfall(word: &[u8], bits: usize) -> usize {
    let sum: usize = word.iter().zip(1..).map(|(&bit, place)| usize::from(bit) * place).sum();
    (bits + 1 - sum % (bits + 1)) % (bits + 1)
}

/// Levenshtein's decoder. A lost 0 lowers the sum by the ones after it. A lost 1 lowers it by more
/// than all the ones: by one more, and by the zeros before it.
pub fn restore(received: &[u8]) -> Vec<u8> {
    let lost = shortfall(received, received.len() + 1);
    let ones = received.iter().filter(|&&bit| bit == 1).count();
    let bit = u8::from(lost > ones);
    // How many bits of the other kind stand before the lost one.
    let passed = if bit == 0 { ones - lost } else { lost - ones - 1 };
    let others = received.iter().enumerate().filter(|&(_, &other)| other != bit);
    let place = others.map(|(place, _)| place).nth(passed).unwrap_or(received.len());
    [&received[..place], &[bit], &received[place..]].concat()
}

impl Vt {
    pub fn new(bits: u32) -> Result<Self> {
        checked_table(u64::from(bits + 1).pow(2))?;
        let modulus = bits as usize + 1;
        let mut ways = vec![(0..modulus).map(|g| BigUint::from(g == 0)).collect::<Vec<BigUint>>()];
        for place in (1..modulus).rev() {
            let later = &ways[ways.len() - 1];
            ways.push(
                (0..modulus).map(|g| &later[g] + &later[(g + modulus - place) % modulus]).collect(),
            );
        }
        ways.reverse();
        Ok(Self { ways })
    }

    pub fn size(&self) -> &BigUint {
        &self.ways[0][0]
    }

    /// The codeword of this number, in dictionary order.
    pub fn unrank(&self, mut number: BigUint) -> Vec<u8> {
        let modulus = self.ways.len();
        let mut g = 0;
        let bit = |place: usize| -> u8 {
            let is_one = number >= self.ways[place][g];
            if is_one {
                number -= &self.ways[place][g];
                g = (g + modulus - place) % modulus;
            }
            is_one.into()
        };
        (1..modulus).map(bit).collect()
    }

    /// The number of a codeword.
    pub fn rank(&self, word: &[u8]) -> BigUint {
        let modulus = self.ways.len();
        let mut g = 0;
        let mut number = BigUint::ZERO;
        for place in (1..modulus).filter(|place| word[place - 1] == 1) {
            number += &self.ways[place][g];
            g = (g + modulus - place) % modulus;
        }
        number
    }
}
