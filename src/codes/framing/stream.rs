//! Bytes to the codewords of a lattice code, and back, a batch of words at a time.

use std::io::{BufRead, Read, Write};

use serde::{Deserialize, Serialize};

use super::bits::{BitReader, BitWriter};
use super::frame::{self, Framer, Unframer};
use super::radix::Radix;
use super::words::{WordReader, WordWriter, words_in_a_batch};
use crate::codes::lattice_code::{BatchDecoder, BatchEncoder, BatchReader, LatticeCode};
use crate::codes::{Codec, Repairs, fill};
use crate::error::Result;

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
    batch: BatchEncoder<'a>,
    /// The words of a whole batch.
    count: usize,
    radix: Radix,
    framed: Framer<R>,
    bytes: Vec<u8>,
    /// The digits that are not yet in a word.
    digits: Vec<i64>,
    words: Vec<i64>,
}

impl<'a, R: Read> Encoder<'a, R> {
    /// Every batch but the last has a multiple of `together` words.
    pub fn new(code: &'a LatticeCode, data: R, together: usize) -> Self {
        // Eight words hold whole bytes, whatever their bits.
        let together = if code.has_level_digits() { together } else { 8 * together };
        Self {
            code,
            batch: BatchEncoder::new(code),
            count: words_in_a_batch(code.length()).next_multiple_of(together),
            radix: Radix::new(code.base()),
            framed: Framer::new(data),
            bytes: Vec::new(),
            digits: Vec::new(),
            words: Vec::new(),
        }
    }

    /// The next codewords, end to end.
    pub fn next_batch(&mut self) -> Result<Option<&[i64]>> {
        let code = self.code;
        let wanted = self.count * code.digits();
        let groups = wanted.saturating_sub(self.digits.len()).div_ceil(self.radix.digits);
        self.bytes.clear();
        self.bytes.resize(groups * self.radix.bytes, 0);
        let read = fill(&mut self.framed, &mut self.bytes)?;
        self.bytes.truncate(read.next_multiple_of(self.radix.bytes));
        let digits = if code.has_level_digits() {
            self.radix.append_digits(&self.bytes, &mut self.digits);
            self.digits.len().min(wanted)
        } else {
            8 * read
        };
        if digits == 0 {
            return Ok(None);
        }
        self.words.resize(digits.div_ceil(code.digits()) * code.length(), 0);
        if code.has_level_digits() {
            self.batch.write_digits(&self.digits[..digits], &mut self.words);
            self.digits.drain(..digits);
        } else {
            self.batch.write_bits(BitReader::new(&self.bytes), &mut self.words);
        }
        Ok(Some(&self.words))
    }
}

/// Reads bytes out of the data cells of words, frame and padding included.
pub struct Extractor<'a> {
    code: &'a LatticeCode,
    batch: BatchReader<'a>,
    radix: Radix,
    /// The digits, or else the bits, that do not yet make whole bytes.
    digits: Vec<i64>,
    bits: BitWriter,
}

impl<'a> Extractor<'a> {
    pub fn new(code: &'a LatticeCode) -> Self {
        Self {
            code,
            batch: BatchReader::new(code),
            radix: Radix::new(code.base()),
            digits: Vec::new(),
            bits: BitWriter::default(),
        }
    }

    /// The bytes that these words complete.
    pub fn extract(&mut self, words: &[i64]) -> Vec<u8> {
        if self.code.has_level_digits() {
            self.batch.read_digits(words, &mut self.digits);
            self.radix.take_bytes(&mut self.digits)
        } else {
            self.batch.read_bits(words, &mut self.bits);
            self.bits.take_bytes()
        }
    }
}

impl Codec for LatticeCode {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        let mut encoder = Encoder::new(self, data, 1);
        let mut writer = WordWriter::new(self.levels());
        while let Some(batch) = encoder.next_batch()? {
            words.write_all(writer.lines(batch, self.length()))?;
        }
        Ok(words.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let mut reader = WordReader::new(words, self.readable_levels())?;
        let mut decoder = BatchDecoder::new(self);
        let mut extractor = Extractor::new(self);
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let mut batch = vec![0; words_in_a_batch(self.length()) * self.length()];
        while let cells @ 1.. = reader.read_lines(&mut batch, self.length())? {
            repairs.count_all(decoder.correct(&mut batch[..cells]));
            unframer.push(&extractor.extract(&batch[..cells]))?;
        }
        repairs.confirmed(unframer.finish()?)
    }
}
