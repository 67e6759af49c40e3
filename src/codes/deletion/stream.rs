//! Bytes to blocks of bits and back. Each block is the codeword that a fixed number of data bits
//! numbers.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};

use num_bigint::BigUint;

use super::{Codebook, DeletionParams, Kind};
use crate::codes::frame::{Framer, Unframer, framed_size};
use crate::codes::words::WordReader;
use crate::codes::{Codec, DecodeStatus, Repairs};
use crate::error::{Error, Result};

/// A codebook as a codec.
pub struct Blocks {
    pub book: Codebook,
    /// The data bits in a block. Codewords past 2 to this power go unused.
    pub carried: usize,
}

/// What the decoder made of one block.
pub struct Decoded {
    pub status: DecodeStatus,
    /// `None` if it failed.
    pub codeword: Option<Vec<u8>>,
}

impl DeletionParams {
    /// Why it corrects nothing, if that is so.
    pub fn weakness(self) -> Option<&'static str> {
        match self.kind {
            _ if self.corrects() > 0 => None,
            Kind::Hamming => Some(
                "its words can be just 2 apart, so two of them can lose a bit and become the same",
            ),
            Kind::Custom if self.deletions == 0 => Some("two of its runs have the same weight"),
            _ => Some("a run of one bit can vanish, which merges its neighbours"),
        }
    }
}

impl Blocks {
    pub fn new(params: DeletionParams) -> Result<Self> {
        if let Some(weakness) = params.weakness() {
            return Err(Error::input(format!("This code cannot protect data: {weakness}.")));
        }
        let book = Codebook::new(params)?;
        match book.size().bits() {
            0 | 1 => Err(Error::input(
                "This code has fewer than two words, so it cannot carry data. Choose another \
                 number of bits.",
            )),
            bits => Ok(Self { book, carried: bits as usize - 1 }),
        }
    }

    /// The blocks that so many bytes take.
    pub fn blocks_for(&self, bytes: usize) -> u64 {
        (8 * framed_size(bytes) as u64).div_ceil(self.carried as u64)
    }

    /// Calls `send` with each codeword of the framed data.
    pub fn each(&self, data: impl Read, mut send: impl FnMut(Vec<u8>) -> Result<()>) -> Result<()> {
        let mut digits: Vec<u8> = Vec::new();
        let mut flush = |digits: &mut Vec<u8>| -> Result<()> {
            digits.resize(self.carried, 0);
            let number = BigUint::from_radix_be(digits, 2).unwrap_or_default();
            digits.clear();
            send(self.book.unrank(number))
        };
        for byte in BufReader::new(Framer::new(data)).bytes() {
            let byte = byte?;
            for shift in (0..8).rev() {
                digits.push(byte >> shift & 1);
                if digits.len() == self.carried {
                    flush(&mut digits)?;
                }
            }
        }
        if digits.is_empty() { Ok(()) } else { flush(&mut digits) }
    }

    /// Decodes a block onto `pending`, as zeros if it fails, and moves whole bytes from there to
    /// `bytes`.
    pub fn read(
        &self,
        received: &[u8],
        pending: &mut VecDeque<u8>,
        bytes: &mut Vec<u8>,
    ) -> Decoded {
        let restored = self.book.restore(received);
        let number = restored
            .as_ref()
            .and_then(|word| self.book.rank(word))
            .filter(|number| number.bits() <= self.carried as u64);
        pending.extend(
            (0..self.carried as u64)
                .rev()
                .map(|bit| u8::from(number.as_ref().is_some_and(|number| number.bit(bit)))),
        );
        while pending.len() >= 8 {
            bytes.push(pending.drain(..8).fold(0, |byte, bit| byte << 1 | bit));
        }
        if number.is_none() {
            return Decoded { status: DecodeStatus::Failed, codeword: None };
        }
        let is_whole = received.len() == self.book.params.bits as usize;
        let status = if is_whole { DecodeStatus::Clean } else { DecodeStatus::Corrected };
        Decoded { status, codeword: restored }
    }
}

impl Codec for Blocks {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        self.each(data, |word| {
            let line: Vec<u8> = word.into_iter().map(|bit| b'0' + bit).chain(*b"\n").collect();
            Ok(words.write_all(&line)?)
        })?;
        Ok(words.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let mut reader = WordReader::new(words, 0..=1)?;
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let mut received = Vec::new();
        let mut pending = VecDeque::new();
        let mut bytes = Vec::new();
        while reader.read_bits(&mut received)? {
            bytes.clear();
            repairs.count(self.read(&received, &mut pending, &mut bytes).status);
            unframer.push(&bytes)?;
        }
        repairs.confirmed(unframer.finish()?)
    }
}
