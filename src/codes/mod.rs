//! The families of codes, and the parts that carry bytes through any of them.

pub mod algebra;
pub mod arms;
pub mod channel;
pub mod cross;
pub mod custom;
pub mod deletion;
pub mod double;
pub mod framing;
pub mod interleaver;
pub mod lattice_code;
pub mod lee;
pub mod listed;
mod memo;
pub mod quasi_cross;
pub mod solvers;
#[cfg(test)]
mod tests;

use std::io::{self, BufRead, Read, Write};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::text::{counted, grouped};

/// Turns bytes into `words` text and back, in bounded memory.
pub trait Codec {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()>;
    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs>;
}

/// What a decoder found in one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecodeStatus {
    Clean,
    /// It changed the word into a codeword. Only the checksum can tell whether that was the one
    /// sent.
    Corrected,
    Failed,
}

/// What a decoder did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Repairs {
    /// The codewords read.
    pub words: u64,
    /// The words in which the decoder corrected an error.
    pub corrected: u64,
    /// The words that the decoder could not correct.
    pub(crate) failed: u64,
}

impl Repairs {
    pub(crate) fn count(&mut self, status: DecodeStatus) {
        self.words += 1;
        self.corrected += u64::from(status == DecodeStatus::Corrected);
        self.failed += u64::from(status == DecodeStatus::Failed);
    }

    pub(crate) fn count_all(&mut self, statuses: &[DecodeStatus]) {
        let with = |status: DecodeStatus| statuses.iter().filter(|&&own| own == status).count();
        self.words += statuses.len() as u64;
        self.corrected += with(DecodeStatus::Corrected) as u64;
        self.failed += with(DecodeStatus::Failed) as u64;
    }

    /// Passes only if every word decoded and the frame around the data is `intact`.
    pub(crate) fn confirmed(self, intact: bool) -> Result<Self> {
        match self {
            Self { words: 0, .. } => Err(Error::input("There are no codewords to decode.")),
            Self { failed: 0, .. } if intact => Ok(self),
            Self { failed: 0, .. } => Err(Error::damage(
                "The data is damaged: its checksum is wrong. A word had more errors than the code \
                 corrects, words are missing, or they were encoded with another link.",
            )),
            Self { failed, words, .. } => Err(Error::damage(format!(
                "The data is damaged: {} of {} could not be corrected.",
                grouped(failed),
                counted(words, "codeword")
            ))),
        }
    }
}

/// Reads until `buffer` is full or the input ends, and returns how many bytes it read.
fn fill(input: &mut dyn Read, buffer: &mut [u8]) -> io::Result<usize> {
    let mut count = 0;
    while count < buffer.len() {
        match input.read(&mut buffer[count..]) {
            Ok(0) => break,
            Ok(more) => count += more,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(count)
}

/// How many bytes differ. They are counted in a byte, which cannot overflow in so short a run, so
/// that vector instructions do it.
pub(crate) fn differences(first: &[u8], second: &[u8]) -> usize {
    let in_run = |(first, second): (&[u8], &[u8])| -> usize {
        let pairs = first.iter().zip(second);
        pairs.fold(0_u8, |count, (a, b)| count.wrapping_add(u8::from(a != b))).into()
    };
    first.chunks(128).zip(second.chunks(128)).map(in_run).sum()
}
