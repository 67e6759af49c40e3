//! Bytes to the codewords of a lattice code, and back, one word at a time.

use std::io::{BufRead, BufReader, Read, Write};

use serde::{Deserialize, Serialize};

use super::frame::{self, Framer, Unframer};
use super::lattice_code::LatticeCode;
use super::packed::Packed;
use super::radix::Radix;
use super::words::{self, WordReader};
use super::{Codec, Repairs, fill};
use crate::error::Result;

/// Cells gathered for each call of the packed decoder.
const BATCH_CELLS: usize = 1 << 14;

/// How many bytes at a time become how many digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grouping {
    pub bytes: usize,
    pub digits: usize,
}

impl LatticeCode {
    pub fn grouping(&self) -> Grouping {
        let radix = Radix::new(self.base());
        Grouping { bytes: radix.bytes, digits: radix.digits }
    }

    /// The bits of data in a word, rounded down: a group of bytes may straddle two words.
    pub fn data_bits(&self) -> u64 {
        let Grouping { bytes, digits } = self.grouping();
        (8 * bytes * self.digits() / digits) as u64
    }

    /// The codewords that `length` bytes take.
    pub fn words_for(&self, length: usize) -> u64 {
        let Grouping { bytes, digits } = self.grouping();
        (frame::framed_size(length).div_ceil(bytes) as u64 * digits as u64)
            .div_ceil(self.digits() as u64)
    }
}

/// Frames the data, and turns it into codewords.
pub struct Encoder<'a, R> {
    code: &'a LatticeCode,
    radix: Radix,
    framed: BufReader<Framer<R>>,
    digits: Vec<i64>,
    /// How many of those digits are already in a word.
    used: usize,
}

impl<'a, R: Read> Encoder<'a, R> {
    pub fn new(code: &'a LatticeCode, data: R) -> Self {
        Self {
            code,
            radix: Radix::new(code.base()),
            framed: BufReader::new(Framer::new(data)),
            digits: Vec::new(),
            used: 0,
        }
    }

    /// Writes the next codeword into `word`, or returns false at the end.
    pub fn next(&mut self, word: &mut [i64]) -> Result<bool> {
        let wanted = self.code.digits();
        if self.digits.len() - self.used < wanted {
            self.refill(wanted)?;
        }
        if self.used == self.digits.len() {
            return Ok(false);
        }
        self.code.write(self.digits[self.used..].iter().copied(), word);
        self.used = self.digits.len().min(self.used + wanted);
        Ok(true)
    }

    /// Reads enough data for `wanted` more digits, if there is that much.
    fn refill(&mut self, wanted: usize) -> Result<()> {
        self.digits.drain(..std::mem::take(&mut self.used));
        let mut bytes = vec![0; self.radix.bytes * wanted.max(4096).div_ceil(self.radix.digits)];
        let count = fill(&mut self.framed, &mut bytes)?;
        for group in bytes.chunks(self.radix.bytes).take(count.div_ceil(self.radix.bytes)) {
            let start = self.digits.len();
            self.digits.resize(start + self.radix.digits, 0);
            self.radix.write_digits(group, &mut self.digits[start..]);
        }
        Ok(())
    }
}

/// Reads bytes out of the data cells of words, frame and padding included.
pub struct Extractor<'a> {
    code: &'a LatticeCode,
    radix: Radix,
    digits: Vec<i64>,
}

impl<'a> Extractor<'a> {
    pub fn new(code: &'a LatticeCode) -> Self {
        Self { code, radix: Radix::new(code.base()), digits: Vec::new() }
    }

    /// Appends the bytes that this word completes.
    pub fn extract(&mut self, word: &[i64], bytes: &mut Vec<u8>) {
        for digit in self.code.digits_of(word) {
            self.digits.push(digit);
            if self.digits.len() == self.radix.digits {
                self.radix.write_bytes(&self.digits, bytes);
                self.digits.clear();
            }
        }
    }
}

impl Codec for LatticeCode {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        let mut encoder = Encoder::new(self, data);
        let mut word = vec![0; self.length()];
        let mut line = Vec::new();
        while encoder.next(&mut word)? {
            words::write_line(word.iter().map(|&level| level as u32), &mut line, words)?;
        }
        Ok(words.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        // Without wrap-around, an error can carry a cell past its lowest or highest level.
        let changes = &self.errors().changes;
        let readable = *changes.start()..=i64::from(self.levels()) - 1 + changes.end();
        let mut reader = WordReader::new(words, readable)?;
        let mut extractor = Extractor::new(self);
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let mut word = Vec::new();
        let mut error = Vec::new();
        let mut bytes = Vec::new();
        let packed = Packed::new(self);
        let mut batch = Vec::new();
        let mut is_more = true;
        while is_more {
            is_more = reader.read(&mut word, Some(self.length()))?;
            match &packed {
                Some(packed) => {
                    batch.extend(
                        word.iter()
                            .map(|&level| (level as i32).rem_euclid(self.levels() as i32) as u8),
                    );
                    if batch.len() >= BATCH_CELLS || !is_more {
                        packed.correct(&mut batch, &mut repairs);
                        for cells in batch.chunks(self.length()) {
                            word.clear();
                            word.extend(cells.iter().map(|&level| i64::from(level)));
                            extractor.extract(&word, &mut bytes);
                        }
                        batch.clear();
                    }
                }
                None if is_more => {
                    repairs.count(self.correct(&mut word, &mut error));
                    extractor.extract(&word, &mut bytes);
                }
                None => {}
            }
            unframer.push(&bytes)?;
            bytes.clear();
        }
        repairs.confirmed(unframer.finish()?)
    }
}
