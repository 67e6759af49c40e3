//! Encoding and correcting many words at once, laid end to end. [`LatticeCode::write`] and
//! [`LatticeCode::correct`] are the plain twins.
//!
//! A word's error depends only on its syndrome, and its checks only on the syndrome of its data.
//! So the plain code is asked once about each syndrome, and its answer is remembered.

use super::syndromes::Syndromes;
use super::{Encoder, LatticeCode};
use crate::codes::DecodeStatus;
use crate::codes::framing::bits::{BitReader, BitWriter};
use crate::codes::memo::Memo;
use crate::lattice::Entry;

/// The bits of data in one cell.
struct BitField {
    cell: usize,
    bits: u32,
    /// The level is the data times this, plus a check.
    step: i64,
}

impl LatticeCode {
    fn bit_fields(&self) -> Vec<BitField> {
        let Encoder::Bits(encoder) = &self.encoder else { return Vec::new() };
        let cells = self.slots.chunk_by(|a, b| a.cell == b.cell);
        cells
            .map(|slots| {
                let cell = slots[0].cell;
                BitField { cell, bits: slots.len() as u32, step: encoder.diagonal[cell] }
            })
            .collect()
    }

    /// What the plain encoder adds to the check cells of a word that has only its data.
    fn checks_of(&self, data: &[i64]) -> Box<[i64]> {
        let mut word = vec![0; data.len()];
        self.write(self.digits_of(data), &mut word);
        self.check_cells().iter().map(|&cell| word[cell] - data[cell]).collect()
    }
}

pub struct BatchEncoder<'a> {
    code: &'a LatticeCode,
    fields: Vec<BitField>,
    syndromes: Syndromes<'a>,
    checks: Memo<Box<[i64]>>,
}

impl<'a> BatchEncoder<'a> {
    pub fn new(code: &'a LatticeCode) -> Self {
        let syndromes = Syndromes::new(&code.check, code.levels.into());
        Self { code, fields: code.bit_fields(), syndromes, checks: Memo::new() }
    }

    /// For a code with [level digits](LatticeCode::has_level_digits). Missing ones are zeros.
    pub fn write_digits(&mut self, digits: &[i64], words: &mut [i64]) {
        let slots = &self.code.slots[..];
        words.fill(0);
        for (word, digits) in words.chunks_mut(self.code.length()).zip(digits.chunks(slots.len())) {
            for (slot, &digit) in slots.iter().zip(digits) {
                word[slot.cell] = digit;
            }
        }
        self.add_checks(words);
    }

    /// Encodes bits, for a code without level digits.
    pub fn write_bits(&mut self, mut bits: BitReader, words: &mut [i64]) {
        let code = self.code;
        if let Encoder::Numbered(numbering) = &code.encoder {
            for word in words.chunks_mut(code.length()) {
                numbering.unrank(&code.check, bits.take_long(numbering.bits()), word);
            }
            return;
        }
        words.fill(0);
        for word in words.chunks_mut(code.length()) {
            for field in &self.fields {
                word[field.cell] = bits.take(field.bits) as i64 * field.step;
            }
        }
        self.add_checks(words);
    }

    fn add_checks(&mut self, words: &mut [i64]) {
        let code = self.code;
        let cells = code.check_cells();
        let syndromes = self.syndromes.of(words);
        for (word, &syndrome) in words.chunks_mut(code.length()).zip(syndromes) {
            let checks = self.checks.get(Some(syndrome), || code.checks_of(word));
            for (&cell, check) in cells.iter().zip(checks) {
                word[cell] += check;
            }
        }
    }
}

/// Reads the data out of words, whether or not they are codewords.
pub struct BatchReader<'a> {
    code: &'a LatticeCode,
    fields: Vec<BitField>,
}

impl<'a> BatchReader<'a> {
    pub fn new(code: &'a LatticeCode) -> Self {
        Self { code, fields: code.bit_fields() }
    }

    /// For a code with [level digits](LatticeCode::has_level_digits).
    pub fn read_digits(&self, words: &[i64], digits: &mut Vec<i64>) {
        let slots = &self.code.slots[..];
        let words = words.chunks(self.code.length());
        let start = digits.len();
        digits.resize(start + words.len() * slots.len(), 0);
        for (word, digits) in words.zip(digits[start..].chunks_mut(slots.len())) {
            for (slot, digit) in slots.iter().zip(digits) {
                *digit = word[slot.cell];
            }
        }
    }

    /// Extracts the bits, for a code without level digits.
    pub fn read_bits(&self, words: &[i64], bits: &mut BitWriter) {
        let code = self.code;
        for word in words.chunks(code.length()) {
            if let Encoder::Numbered(numbering) = &code.encoder {
                bits.put_long(&numbering.rank(&code.check, word), numbering.bits());
            }
            for field in &self.fields {
                let level = word[field.cell];
                let is_shift = field.step & (field.step - 1) == 0 && level >= 0;
                let data = if is_shift {
                    level >> field.step.trailing_zeros()
                } else {
                    level / field.step
                };
                bits.put(data as u64, field.bits);
            }
        }
    }
}

pub struct BatchDecoder<'a> {
    code: &'a LatticeCode,
    syndromes: Syndromes<'a>,
    /// Empty for a syndrome that no error has.
    errors: Memo<Box<[Entry]>>,
    statuses: Vec<DecodeStatus>,
}

impl<'a> BatchDecoder<'a> {
    pub fn new(code: &'a LatticeCode) -> Self {
        let readable = code.readable_levels();
        let reach = readable.start().unsigned_abs().max(readable.end().unsigned_abs());
        let syndromes = Syndromes::new(&code.check, reach);
        Self { code, syndromes, errors: Memo::new(), statuses: Vec::new() }
    }

    /// Corrects one word or more, of [readable levels](LatticeCode::readable_levels).
    pub fn correct(&mut self, words: &mut [i64]) -> &[DecodeStatus] {
        let code = self.code;
        let are_all_in_range = code.is_in_range(words);
        let syndromes = self.syndromes.of(words);
        let mut scratch = Vec::new();
        let correct = |(word, &syndrome): (&mut [i64], &u64)| -> DecodeStatus {
            let was_in_range = are_all_in_range || code.is_in_range(word);
            if syndrome == 0 {
                let is_clean = was_in_range || code.wrap(word);
                return if is_clean { DecodeStatus::Clean } else { DecodeStatus::Failed };
            }
            let error = self.errors.get(Some(syndrome), || {
                code.locate(syndrome, &mut scratch);
                scratch[..].into()
            });
            let is_corrected = !error.is_empty() && code.take_off(error, word, was_in_range);
            if is_corrected { DecodeStatus::Corrected } else { DecodeStatus::Failed }
        };
        self.statuses.clear();
        self.statuses.extend(words.chunks_mut(code.length()).zip(syndromes).map(correct));
        &self.statuses
    }
}

impl LatticeCode {
    /// A level is in range when neither it nor its distance from the top is negative.
    fn is_in_range(&self, cells: &[i64]) -> bool {
        let top = i64::from(self.levels) - 1;
        cells.iter().fold(0, |signs, &level| signs | level | top.wrapping_sub(level)) >= 0
    }

    /// Brings every level into range, if the code allows it.
    fn wrap(&self, word: &mut [i64]) -> bool {
        let range = 0..i64::from(self.levels);
        for level in word.iter_mut().filter(|level| self.wraps && !range.contains(level)) {
            *level = level.rem_euclid(range.end);
        }
        self.wraps
    }

    /// Returns false, with the word unchanged, if that would leave it out of range.
    #[inline]
    fn take_off(&self, error: &[Entry], word: &mut [i64], was_in_range: bool) -> bool {
        let mut is_surely_in_range = was_in_range;
        for &(cell, value) in error {
            word[cell] -= value;
            is_surely_in_range &= (0..self.levels.into()).contains(&word[cell]);
        }
        if is_surely_in_range || self.wrap(word) || self.is_in_range(word) {
            return true;
        }
        for &(cell, value) in error {
            word[cell] += value;
        }
        false
    }
}
