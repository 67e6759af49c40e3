//! A code that is just a list of its words, so that it need not be linear.

use std::io::{BufRead, BufReader, Read, Write};

use serde::{Deserialize, Serialize};

use super::channel::SeededRng;
use super::frame::{Framer, Unframer, framed_size};
use super::lattice_code::ErrorModel;
use super::qam::Signal;
use super::radix::Radix;
use super::simulation::WordCode;
use super::words::{self, WordReader};
use super::{Codec, DecodeStatus, Repairs, fill};
use crate::error::Result;
use crate::lattice::modular::centred;
use crate::lattice::{Entry, IntMatrix};

/// It corrects one cell that moves by up to `reach`, where levels wrap round. The data is written
/// in the base that is the number of words, and each digit is sent as the word in that place.
///
/// # Example
///
/// Take the words (1, 0), (4, 1), (6, 6), (0, 3) and (3, 4), with 8 levels and a reach of 2.
///
/// ```text
/// digit         2
/// codeword    6 6
/// received    6 0    of the words that start with 6 or end with 0, only (6, 6) is in reach
/// ```
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListedCode {
    words: IntMatrix,
    levels: u32,
    reach: u32,
    /// The digits in the order of their words' first cells, and of their second. An error spares
    /// one of those two.
    by_level: [Vec<usize>; 2],
}

impl ListedCode {
    /// There are two words or more, of two cells or more, and no word is in reach of two of them.
    pub fn new(words: IntMatrix, levels: u32, reach: u32) -> Self {
        let by_level = [0, 1].map(|cell| {
            let mut digits: Vec<usize> = (0..words.len()).collect();
            digits.sort_by_key(|&digit| words[digit][cell]);
            digits
        });
        Self { words, levels, reach, by_level }
    }

    pub fn word(&self, digit: usize) -> &[i64] {
        &self.words[digit]
    }

    fn radix(&self) -> Radix {
        Radix::new(self.words.len() as u32)
    }

    /// The codewords that `length` bytes take.
    pub fn words_for(&self, length: usize) -> u64 {
        let radix = self.radix();
        framed_size(length).div_ceil(radix.bytes) as u64 * radix.digits as u64
    }

    /// The digit of the codeword that has this word in reach, and the error if there is one.
    pub fn locate(&self, read: &[i64]) -> Option<(usize, Option<Entry>)> {
        let levels = i64::from(self.levels);
        let sharing = |cell: usize| {
            let level = read[cell].rem_euclid(levels);
            let digits = &self.by_level[cell];
            let start = digits.partition_point(|&digit| self.words[digit][cell] < level);
            digits[start..].iter().take_while(move |&&digit| self.words[digit][cell] == level)
        };
        sharing(0).chain(sharing(1)).find_map(|&digit| {
            let changes = read.iter().zip(&self.words[digit]).map(|(a, b)| centred(a - b, levels));
            let mut errors = changes.enumerate().filter(|&(_, change)| change != 0);
            let error = errors.next();
            let is_near = error.is_none_or(|(_, change)| change.abs() <= self.reach.into());
            (is_near && errors.next().is_none()).then_some((digit, error))
        })
    }

    /// What the decoder makes of a word. One that it cannot correct stands for the digit 0.
    pub fn read(&self, word: &[i64]) -> (usize, DecodeStatus) {
        match self.locate(word) {
            Some((digit, None)) => (digit, DecodeStatus::Clean),
            Some((digit, Some(_))) => (digit, DecodeStatus::Corrected),
            None => (0, DecodeStatus::Failed),
        }
    }

    /// Frames the data, and hands over each of its digits.
    pub fn each_digit(
        &self,
        data: &mut dyn Read,
        send: &mut dyn FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let radix = self.radix();
        let mut framed = BufReader::new(Framer::new(data));
        let mut bytes = vec![0; radix.bytes];
        let mut digits = vec![0; radix.digits];
        while fill(&mut framed, &mut bytes)? > 0 {
            radix.write_digits(&bytes, &mut digits);
            for &digit in &digits {
                send(digit as usize)?;
            }
            bytes.fill(0);
        }
        Ok(())
    }

    pub fn gatherer(&self) -> Gatherer {
        Gatherer { radix: self.radix(), digits: Vec::new(), bytes: Vec::new() }
    }
}

/// Turns digits back into bytes, frame and padding included.
pub struct Gatherer {
    radix: Radix,
    digits: Vec<i64>,
    pub bytes: Vec<u8>,
}

impl Gatherer {
    pub fn push(&mut self, digit: usize) {
        self.digits.push(digit as i64);
        if self.digits.len() == self.radix.digits {
            self.radix.write_bytes(&self.digits, &mut self.bytes);
            self.digits.clear();
        }
    }
}

impl WordCode for ListedCode {
    fn length(&self) -> usize {
        self.words[0].len()
    }

    fn levels(&self) -> u32 {
        self.levels
    }

    fn errors(&self) -> ErrorModel {
        ErrorModel { changes: -i64::from(self.reach)..=self.reach.into(), cells: 1, listed: None }
    }

    fn bits(&self) -> f64 {
        libm::log2(self.words.len() as f64)
    }

    fn signal(&self) -> Signal {
        Signal::of_words(self.levels, &self.words)
    }

    fn draw(&self, rng: &mut SeededRng, word: &mut [i64]) {
        word.copy_from_slice(&self.words[rng.below(self.words.len() as u64) as usize]);
    }

    fn repair(&self, word: &mut [i64], _: &mut Vec<Entry>) {
        if let Some((digit, _)) = self.locate(word) {
            word.copy_from_slice(&self.words[digit]);
        }
    }
}

impl Codec for ListedCode {
    fn encode(&self, data: &mut dyn Read, out: &mut dyn Write) -> Result<()> {
        let mut line = Vec::new();
        self.each_digit(data, &mut |digit| {
            let levels = self.words[digit].iter().map(|&level| level as u32);
            Ok(words::write_line(levels, &mut line, out)?)
        })?;
        Ok(out.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let reach = i64::from(self.reach);
        let mut reader = WordReader::new(words, -reach..=i64::from(self.levels) - 1 + reach)?;
        let mut gatherer = self.gatherer();
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let mut word = Vec::new();
        while reader.read(&mut word, Some(self.length()))? {
            let (digit, status) = self.read(&word);
            repairs.count(status);
            gatherer.push(digit);
            unframer.push(&gatherer.bytes)?;
            gatherer.bytes.clear();
        }
        repairs.confirmed(unframer.finish()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::cube;

    #[test]
    fn every_word_goes_to_the_codeword_whose_cross_holds_it() {
        let words = [[1, 0], [4, 1], [6, 6], [0, 3], [3, 4]];
        let code = ListedCode::new(words.map(Vec::from).into(), 8, 2);
        assert_eq!(code.locate(&[6, 0]), Some((2, Some((1, 2)))));
        let holds = |[x, y]: &[i64; 2], read: &[i64]| {
            let mut cross = (6..=10).flat_map(|by| [[(x + by) % 8, *y], [*x, (y + by) % 8]]);
            cross.any(|point| point == read)
        };
        for read in cube(2, 0..=7) {
            let home = words.iter().position(|word| holds(word, &read));
            assert_eq!(code.locate(&read).map(|(digit, _)| digit), home, "{read:?}");
        }
    }
}
