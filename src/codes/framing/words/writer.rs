//! Writes the `words` format.

use super::Level;

/// The levels whose numerals are kept in a table. A higher level is written four digits at a time.
const TABLED: u32 = 10_000;

/// Some digits and a space, with their count in the last byte. All eight bytes are stored, and the
/// next numeral overwrites those that are too many.
#[derive(Clone, Copy)]
struct Numeral([u8; 8]);

impl Numeral {
    fn new(level: u32, digits: u32) -> Self {
        let mut bytes = [b' '; 8];
        for place in 0..digits {
            bytes[place as usize] = b'0' + (level / 10_u32.pow(digits - 1 - place) % 10) as u8;
        }
        bytes[7] = digits as u8 + 1;
        Self(bytes)
    }

    /// Returns the place after the space.
    #[inline(always)]
    fn put(&self, text: &mut [u8], at: usize) -> usize {
        text[at..at.wrapping_add(8)].copy_from_slice(&self.0);
        at.wrapping_add(self.0[7].into())
    }
}

fn digits_in(level: u32) -> u32 {
    level.max(1).ilog10() + 1
}

/// Writes many lines at a time.
pub struct WordWriter {
    numerals: Vec<Numeral>,
    /// The numerals with leading zeros, if there are higher levels.
    padded: Vec<Numeral>,
    /// The digits of the highest level.
    digits: usize,
    text: Vec<u8>,
}

impl WordWriter {
    /// A writer for cells whose levels run from 0 to `levels − 1`.
    pub fn new(levels: u32) -> Self {
        let padded = if levels > TABLED { TABLED } else { 0 };
        Self {
            numerals: (0..levels.min(TABLED))
                .map(|low| Numeral::new(low, digits_in(low)))
                .collect(),
            padded: (0..padded).map(|low| Numeral::new(low, 4)).collect(),
            digits: digits_in(levels - 1) as usize,
            text: Vec::new(),
        }
    }

    /// The text of whole lines of `width` cells. A few thousand cells at a time stay in the cache.
    pub fn lines<L: Level>(&mut self, cells: &[L], width: usize) -> &[u8] {
        let mut text = std::mem::take(&mut self.text);
        text.resize(text.len().max(cells.len() * (self.digits + 1) + 8), 0);
        let length = match self.digits {
            1 => put_digits(cells, width, &mut text),
            _ => self.put_numerals(cells, width, &mut text),
        };
        self.text = text;
        &self.text[..length]
    }

    fn put_numerals<L: Level>(&self, cells: &[L], width: usize, text: &mut [u8]) -> usize {
        let mut at: usize = 0;
        for line in cells.chunks_exact(width) {
            for &cell in line {
                let level = cell.into() as usize;
                at = match self.numerals.get(level) {
                    Some(numeral) => numeral.put(text, at),
                    None => self.put_long(level, text, at),
                };
            }
            text[at.wrapping_sub(1)] = b'\n';
        }
        at
    }

    #[inline(never)]
    fn put_long(&self, level: usize, text: &mut [u8], at: usize) -> usize {
        let high = level / TABLED as usize;
        let after = match self.numerals.get(high) {
            Some(numeral) => numeral.put(text, at),
            None => self.put_long(high, text, at),
        };
        self.padded[level % TABLED as usize].put(text, after - 1)
    }
}

/// With one digit to a cell every byte has a known place, so this becomes vector instructions.
fn put_digits<L: Level>(cells: &[L], width: usize, text: &mut [u8]) -> usize {
    let text = &mut text[..2 * cells.len()];
    for (pair, &cell) in text.as_chunks_mut::<2>().0.iter_mut().zip(cells) {
        *pair = (cell.into() as u16 | u16::from_le_bytes(*b"0 ")).to_le_bytes();
    }
    for line in text.chunks_exact_mut(2 * width) {
        line[line.len() - 1] = b'\n';
    }
    text.len()
}
