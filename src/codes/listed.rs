//! A code that is just a list of its words, so that it need not be linear.

use std::io::{BufRead, Read, Write};

use serde::{Deserialize, Serialize};

use super::channel::SeededRng;
use super::channel::WordCode;
use super::channel::qam::Signal;
use super::framing::frame::{Framer, Unframer, framed_size};
use super::framing::radix::Radix;
use super::framing::words::{WordReader, WordWriter, words_in_a_batch};
use super::lattice_code::ErrorModel;
use super::memo::Memo;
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
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

    /// Frames the data, and hands over its digits, some at a time.
    pub fn each_batch(
        &self,
        data: &mut dyn Read,
        send: &mut dyn FnMut(&[i64]) -> Result<()>,
    ) -> Result<()> {
        let radix = self.radix();
        let groups = words_in_a_batch(self.length()).div_ceil(radix.digits);
        let mut framed = Framer::new(data);
        let mut bytes = vec![0; groups * radix.bytes];
        let mut digits = Vec::new();
        while let count @ 1.. = fill(&mut framed, &mut bytes)? {
            bytes[count..].fill(0);
            digits.clear();
            radix.append_digits(&bytes[..count.next_multiple_of(radix.bytes)], &mut digits);
            send(&digits)?;
        }
        Ok(())
    }

    /// The bytes that these digits complete, frame and padding included. It removes those digits.
    pub fn take_bytes(&self, digits: &mut Vec<i64>) -> Vec<u8> {
        self.radix().take_bytes(digits)
    }

    pub fn decoder(&self) -> ListDecoder<'_> {
        ListDecoder { code: self, known: Memo::new() }
    }
}

/// Searches the list once for each word that it meets.
pub struct ListDecoder<'a> {
    code: &'a ListedCode,
    known: Memo<(i64, DecodeStatus)>,
}

impl ListDecoder<'_> {
    /// The digit of a word within reach of the levels. One that cannot be corrected stands for 0.
    pub fn read(&mut self, word: &[i64]) -> (i64, DecodeStatus) {
        let reach = i64::from(self.code.reach);
        let base = u64::from(self.code.levels) + 2 * reach as u64;
        let append =
            |key: u64, level: &i64| key.checked_mul(base)?.checked_add_signed(level + reach);
        *self.known.get(word.iter().try_fold(0, append), || match self.code.locate(word) {
            Some((digit, None)) => (digit as i64, DecodeStatus::Clean),
            Some((digit, Some(_))) => (digit as i64, DecodeStatus::Corrected),
            None => (0, DecodeStatus::Failed),
        })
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
        let mut writer = WordWriter::new(self.levels);
        let mut cells: Vec<i64> = Vec::new();
        self.each_batch(data, &mut |digits| {
            cells.clear();
            for &digit in digits {
                cells.extend_from_slice(self.word(digit as usize));
            }
            Ok(out.write_all(writer.lines(&cells, self.length()))?)
        })?;
        Ok(out.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let reach = i64::from(self.reach);
        let mut reader = WordReader::new(words, -reach..=i64::from(self.levels) - 1 + reach)?;
        let mut decoder = self.decoder();
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let mut batch = vec![0; words_in_a_batch(self.length()) * self.length()];
        let mut digits = Vec::new();
        while let cells @ 1.. = reader.read_lines(&mut batch, self.length())? {
            for word in batch[..cells].chunks(self.length()) {
                let (digit, status) = decoder.read(word);
                repairs.count(status);
                digits.push(digit);
            }
            unframer.push(&self.take_bytes(&mut digits))?;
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

    #[test]
    fn the_decoder_remembers_what_a_search_of_the_list_finds() {
        let words = [[1, 0], [4, 1], [6, 6], [0, 3], [3, 4]];
        let code = ListedCode::new(words.map(Vec::from).into(), 8, 2);
        let mut decoder = code.decoder();
        for read in [cube(2, -2..=9), cube(2, -2..=9)].into_iter().flatten() {
            let expected = match code.locate(&read) {
                Some((digit, None)) => (digit as i64, DecodeStatus::Clean),
                Some((digit, Some(_))) => (digit as i64, DecodeStatus::Corrected),
                None => (0, DecodeStatus::Failed),
            };
            assert_eq!(decoder.read(&read), expected, "{read:?}");
        }
    }
}
