//! Construction A: all the integer points that reduce to a word of a code modulo 2 or 4.
//!
//! A code modulo 2 is held as the code modulo 4 with the same lattice. A word of up to 32 symbols
//! is packed two bits to a symbol, so that the Leech lattice's 2²⁴ words can be gone through in a
//! moment.

use crate::error::Result;
use crate::lattice::{IntMatrix, Lattice};

/// A word of symbols from 0 to 3, the first in the lowest two bits.
pub type Packed = u64;

/// The low bit of every symbol.
pub const LOW: Packed = 0x5555_5555_5555_5555;

pub fn pack(symbols: impl Iterator<Item = i64>) -> Packed {
    symbols.enumerate().map(|(at, symbol)| (symbol as Packed & 3) << (2 * at)).sum()
}

pub fn symbol(word: Packed, at: usize) -> u32 {
    (word >> (2 * at) & 3) as u32
}

/// Adds two words modulo 4: the exclusive or, with a carry from each low bit.
pub fn sum(a: Packed, b: Packed) -> Packed {
    a ^ b ^ (a & b & LOW) << 1
}

/// The sum of its symbols, each from 0 to 3.
pub fn weight(word: Packed) -> usize {
    (word.count_ones() + (word & !LOW).count_ones()) as usize
}

/// The products of `degree` of the Boolean variables, each as its table of values times `scale`.
fn monomials(variables: u32, degree: u32, scale: i64) -> IntMatrix {
    let table = |chosen: u32| {
        (0..1 << variables).map(|point: u32| scale * i64::from(point & chosen == chosen)).collect()
    };
    (0..1 << variables).filter(|chosen: &u32| chosen.count_ones() == degree).map(table).collect()
}

/// A word that clears one bit of one symbol, in back substitution.
struct Generator {
    place: usize,
    bit: u32,
    word: Packed,
}

/// The words of the low bits of a number, and those of its high bits. Every word is one of each,
/// added.
pub struct Halves {
    pub inner: Vec<Packed>,
    pub outer: Vec<Packed>,
}

/// A linear code modulo 4, with its lattice.
pub struct Quaternary {
    pub lattice: Lattice,
    /// Each word is the sum of one subset of these, and the bits of its number say which.
    generators: Vec<Generator>,
}

impl Quaternary {
    fn new(rows: &IntMatrix, modulus: u32) -> Result<Self> {
        let lattice = Lattice::modulo(rows, modulus.into())?;
        let mut generators = Vec::new();
        for (place, row) in lattice.hermite().iter().enumerate() {
            for bit in row[place].ilog2()..2 {
                let word = pack(row.iter().map(|entry| entry * (1 << bit) / row[place]));
                generators.push(Generator { place, bit, word });
            }
        }
        Ok(Self { lattice, generators })
    }

    /// The extended Hamming code.
    pub fn hamming() -> Result<Self> {
        Self::new(&[monomials(3, 0, 1), monomials(3, 1, 1)].concat(), 2)
    }

    /// All ones, and every even number of twos. The length is even and at least 4.
    pub fn klemm(length: usize) -> Result<Self> {
        let twos = (1..length - 1).map(|place| {
            (0..length).map(|at| if at == place || at == length - 1 { 2 } else { 0 }).collect()
        });
        Self::new(&[vec![1; length]].into_iter().chain(twos).collect(), 4)
    }

    /// RM(1, 4) + 2·RM(order, 4). Order 2 is the paper's code, and order 3 gives the Barnes–Wall
    /// lattice.
    pub fn reed_muller(order: u32) -> Result<Self> {
        let rows = |degree: u32| monomials(4, degree, if degree < 2 { 1 } else { 2 });
        Self::new(&(0..=order).flat_map(rows).collect(), 4)
    }

    /// The Golay code, lifted and extended, which gives the Leech lattice.
    pub fn golay() -> Result<Self> {
        const POLYNOMIAL: [i64; 12] = [3, 1, 0, 0, 2, 3, 3, 3, 0, 3, 2, 1];
        let row =
            |shift: usize| [&vec![0; shift][..], &POLYNOMIAL, &vec![0; 11 - shift], &[3]].concat();
        Self::new(&(0..12).map(row).collect(), 4)
    }

    pub fn length(&self) -> usize {
        self.lattice.dimension()
    }

    /// All the words, as two short lists.
    pub fn halves(&self) -> Halves {
        let (low, high) = self.generators.split_at(self.generators.len() / 2);
        Halves { inner: subset_sums(low), outer: subset_sums(high) }
    }

    /// The number of a word. `None` if it is not in the code.
    pub fn number_of(&self, mut word: Packed) -> Option<usize> {
        let mut number = 0;
        for (at, generator) in self.generators.iter().enumerate().rev() {
            if symbol(word, generator.place) >> generator.bit & 1 == 1 {
                let negative = sum(generator.word, sum(generator.word, generator.word));
                word = sum(word, negative);
                number |= 1 << at;
            }
        }
        (word == 0).then_some(number)
    }
}

/// The sum of each subset, in the order of the numbers whose bits name the subsets.
fn subset_sums(generators: &[Generator]) -> Vec<Packed> {
    let mut words = vec![0];
    for generator in generators {
        for at in 0..words.len() {
            words.push(sum(words[at], generator.word));
        }
    }
    words
}
