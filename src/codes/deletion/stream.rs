//! Bytes to blocks of bits and back. Each block is the codeword that a fixed number of data bits
//! numbers.

use std::io::{BufRead, Read, Write};

use num_bigint::BigUint;

use super::{Codebook, DeletionParams, Kind};
use crate::codes::framing::bits::{BitReader, BitWriter, STEP};
use crate::codes::framing::frame::{Framer, Unframer, framed_size};
use crate::codes::framing::words::WordReader;
use crate::codes::memo::Memo;
use crate::codes::{Codec, DecodeStatus, Repairs, fill};
use crate::error::{Error, Result};

/// The bytes of data, or of text, that are passed on together.
pub const BATCH_BYTES: usize = 1 << 12;
/// Blocks of up to so many bits are remembered, since short ones soon come again.
const SHORT: usize = 63;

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
    /// The data, which is zero if it failed.
    number: BigUint,
}

/// Decodes block after block, and joins their data.
pub struct BlockReader<'a> {
    blocks: &'a Blocks,
    known: Memo<Decoded>,
    /// The data so far, frame and padding included.
    pub data: BitWriter,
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
    pub fn each(&self, data: impl Read, mut send: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let is_short = self.book.params.bits as usize <= SHORT && self.carried <= STEP as usize;
        let mut framed = Framer::new(data);
        let mut known = Memo::new();
        // As many bytes as a block has bits make eight whole blocks.
        let mut bytes = vec![0; BATCH_BYTES.next_multiple_of(self.carried)];
        while let count @ 1.. = fill(&mut framed, &mut bytes)? {
            let mut bits = BitReader::new(&bytes[..count]);
            for _ in 0..(8 * count).div_ceil(self.carried) {
                let short = is_short.then(|| bits.take(self.carried as u32));
                send(known.get(short, || {
                    let number = short.map_or_else(|| bits.take_long(self.carried), BigUint::from);
                    self.book.unrank(number)
                }))?;
            }
        }
        Ok(())
    }

    pub fn decode_block(&self, received: &[u8]) -> Decoded {
        let codeword = self.book.restore(received);
        let number = codeword.as_ref().and_then(|word| self.book.rank(word));
        let Some(number) = number.filter(|number| number.bits() <= self.carried as u64) else {
            return Decoded { status: DecodeStatus::Failed, codeword: None, number: BigUint::ZERO };
        };
        let is_whole = received.len() == self.book.params.bits as usize;
        let status = if is_whole { DecodeStatus::Clean } else { DecodeStatus::Corrected };
        Decoded { status, codeword, number }
    }

    pub fn reader(&self) -> BlockReader<'_> {
        BlockReader { blocks: self, known: Memo::new(), data: BitWriter::default() }
    }
}

impl BlockReader<'_> {
    pub fn read(&mut self, received: &[u8]) -> &Decoded {
        let decoded = self.known.get(packed(received), || self.blocks.decode_block(received));
        self.data.put_long(&decoded.number, self.blocks.carried);
        decoded
    }
}

/// A short word as one number: a 1, and then its bits.
fn packed(word: &[u8]) -> Option<u64> {
    /// Multiplying by this moves the low bit of every byte into the top byte.
    const GATHER: u64 = 0x8040_2010_0804_0201;
    let (eights, rest) = (word.len() <= SHORT).then_some(word)?.as_chunks::<8>();
    let gathered = |bytes: [u8; 8]| u64::from_le_bytes(bytes).wrapping_mul(GATHER) >> 56;
    let start = eights.iter().fold(1, |number, &bytes| number << 8 | gathered(bytes));
    Some(rest.iter().fold(start, |number, &bit| number << 1 | u64::from(bit)))
}

impl Codec for Blocks {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        let mut text = Vec::new();
        self.each(data, |word| {
            text.extend(word.iter().map(|bit| b'0' | bit));
            text.push(b'\n');
            if text.len() >= BATCH_BYTES {
                words.write_all(&text)?;
                text.clear();
            }
            Ok(())
        })?;
        words.write_all(&text)?;
        Ok(words.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let mut lines = WordReader::new(words, 0..=1)?;
        let mut reader = self.reader();
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let mut received = Vec::new();
        while lines.read_bits(&mut received)? {
            repairs.count(reader.read(&received).status);
            if reader.data.waiting() >= BATCH_BYTES {
                unframer.push(&reader.data.take_bytes())?;
            }
        }
        unframer.push(&reader.data.take_bytes())?;
        repairs.confirmed(unframer.finish()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::noise;

    /// Two blocks with one key would be decoded alike.
    #[test]
    fn a_short_word_is_packed_with_all_its_bits_and_its_length() {
        for length in 0..=SHORT + 1 {
            let word: Vec<u8> = noise(length, length as u64).iter().map(|byte| byte & 1).collect();
            let plain = word.iter().fold(1, |number: u128, &bit| number * 2 + u128::from(bit));
            assert_eq!(packed(&word), u64::try_from(plain).ok());
        }
    }
}
