//! The work of a trial: the data through encoder, damage and decoder, a batch of words at a time.

use std::ops::Range;
use std::rc::Rc;

use super::batch::Batch;
use super::cloud::Cloud;
use super::run::{LinearResult, LinearTrial, Trace, largest_errors};
use super::settings::{Damage, InjectedError};
use super::slice::Slice;
use crate::codes::DecodeStatus;
use crate::codes::channel::qam::Signal;
use crate::codes::channel::{Boundary, Channel, Noise, max_error_probability};
use crate::codes::framing::stream::{Encoder, Extractor};
use crate::codes::lattice_code::{BatchDecoder, LatticeCode};
use crate::error::Result;
use crate::progress::{Progress, Step};
use crate::view::try_it::received::{FramedReceiver, Receiver};

/// How many words the strip shows, which are traced together.
fn strip_words(code: &LatticeCode) -> usize {
    if code.length() > 2_000 { 1 } else { 12 }
}

/// Short words are compared quicker this way than by a call that stops at the first difference.
fn differ(first: &[i64], second: &[i64]) -> bool {
    first.iter().zip(second).fold(0, |bits, (a, b)| bits | (a ^ b)) != 0
}

impl LinearTrial {
    pub(super) fn send(&self, progress: Progress) -> Result<LinearResult> {
        let code = self.code.build()?;
        let length = code.length();
        let words = code.words_for(self.data.len());
        let (noise, mut cloud) = self.noise(&code, words);
        let mut result = self.blank_result(&code, noise, words)?;
        let mut is_seeking =
            self.word.is_none() && matches!(noise, Noise::Random(_) | Noise::Gaussian(_));
        let boundary = if self.wrap { Boundary::Wrap } else { Boundary::Stop };
        let mut channel = Channel::new(&code, noise, boundary, self.seed.into());
        let mut encoder = Encoder::new(&code, &self.data[..], strip_words(&code));
        let mut decoder = BatchDecoder::new(&code);
        let mut corrected = Extractor::new(&code);
        let mut raw = Extractor::new(&code);
        let mut corrected_receiver = FramedReceiver::new(&self.data);
        let mut raw_receiver = Receiver::new(&self.data);
        let mut read = Vec::new();
        let mut decoded = Vec::new();
        while let Some(written) = encoder.next_batch()? {
            let first = result.tally.repairs.words;
            let numbers = first..first + (written.len() / length) as u64;
            progress(Step::among("Storing and reading word", first, 0..=words));
            written.clone_into(&mut read);
            channel.damage_all(&mut read, length);
            for push in result.pushes_in(&numbers).iter().filter(|push| push.cell < length) {
                let cell = (push.word - first) as usize * length + push.cell;
                channel.push(&mut read[cell], push.change);
            }
            decoded.clone_from(&read);
            let statuses = decoder.correct(&mut decoded);
            let batch = Batch { written, read: &read, decoded: &decoded };
            if is_seeking {
                let damaged = written.iter().zip(&read).position(|(a, b)| a != b);
                result.word = damaged.map_or(words - 1, |cell| first + (cell / length) as u64);
                is_seeking = damaged.is_none();
            }
            if numbers.contains(&result.word) {
                result.traces = batch.traces(&code, first, result.word);
            }
            result.count(batch, statuses);
            if let Some(cloud) = &mut cloud {
                cloud.add(batch, &channel);
            }
            corrected_receiver.push(&corrected.extract(&decoded));
            raw_receiver.push(&raw.extract(&read));
        }
        result.cloud = cloud.map(Rc::new);
        let Trace { written, read, error, .. } = result.trace();
        result.slice = Slice::new(&code, written, read, error);
        let (decoded, is_intact) = corrected_receiver.finish();
        result.tally.recovered = result.tally.repairs.confirmed(is_intact).is_ok();
        result.decoded = decoded;
        result.uncorrected = raw_receiver.finish();
        Ok(result)
    }

    /// Over QAM with no ratio given, the noise is as strong as the data will probably survive.
    pub(super) fn noise(&self, code: &LatticeCode, words: u64) -> (Noise, Option<Cloud>) {
        let decibels = match self.damage {
            Damage::Hand => return (Noise::None, None),
            Damage::Every => return (Noise::EveryWord, None),
            Damage::Random(rate) => return (Noise::Random(rate), None),
            Damage::Qam(decibels) => decibels,
        };
        let signal = Signal::coded(code);
        let decibels = decibels.unwrap_or_else(|| {
            signal.decibels_for(max_error_probability(words, code.length(), code.errors().cells))
        });
        let cloud = Cloud::new(code.levels(), decibels, words * code.length() as u64);
        (Noise::Gaussian(signal.deviation(decibels)), Some(cloud))
    }

    /// What is known before any word is sent.
    fn blank_result(&self, code: &LatticeCode, noise: Noise, words: u64) -> Result<LinearResult> {
        let mut pushes = match &self.pushes {
            None if noise == Noise::None => self.example_push(code)?,
            pushes => pushes.clone().unwrap_or_default(),
        };
        pushes.sort_unstable();
        Ok(LinearResult {
            word: self.word.unwrap_or(0).min(words - 1),
            base: code.base(),
            digits: code.digits(),
            is_numbered: code.is_numbered(),
            check_cells: code.check_cells().to_vec(),
            grouping: code.grouping(),
            pushes,
            ..LinearResult::default()
        })
    }

    /// An error in the first word that the code corrects, so that there is something to see.
    fn example_push(&self, code: &LatticeCode) -> Result<Vec<InjectedError>> {
        let mut encoder = Encoder::new(code, &self.data[..], 1);
        let Some(batch) = encoder.next_batch()? else { return Ok(Vec::new()) };
        let first = &batch[..code.length()];
        if let Some(shape) = &code.errors().listed {
            let mut channel = Channel::new(code, Noise::None, Boundary::Stop, self.seed.into());
            let error = channel.listed_error(shape, first).iter();
            return Ok(error
                .map(|&(cell, change)| InjectedError { word: 0, cell, change })
                .collect());
        }
        let cells = code.data_cells().skip(1).chain(code.data_cells());
        let largest = largest_errors(self, 0, first, cells).take(8);
        Ok(largest.min_by_key(|push| -push.change.abs()).into_iter().collect())
    }
}

impl Batch<'_> {
    /// The strip that holds the word `traced`. The batch starts with the word `first`.
    fn traces(self, code: &LatticeCode, first: u64, traced: u64) -> Vec<Trace> {
        let strip = strip_words(code);
        let trace = |([written, read, decoded], word): ([&[i64]; 3], u64)| -> Trace {
            let mut error = Vec::new();
            let outcome = code.correct(&mut read.to_vec(), &mut error);
            let [written, read, decoded] = [written, read, decoded].map(<[i64]>::to_vec);
            Trace { word, written, read, error, outcome, decoded }
        };
        let earlier = (traced - first) as usize / strip * strip;
        self.words(code.length()).zip(first..).skip(earlier).take(strip).map(trace).collect()
    }
}

impl LinearResult {
    fn pushes_in(&self, words: &Range<u64>) -> &[InjectedError] {
        let before = |word: u64| self.pushes.partition_point(|push| push.word < word);
        &self.pushes[before(words.start)..before(words.end)]
    }

    fn count(&mut self, batch: Batch, statuses: &[DecodeStatus]) {
        let words = batch.words(batch.written.len() / statuses.len());
        for ([written, read, decoded], &status) in words.zip(statuses) {
            let word = self.tally.repairs.words;
            let is_lost = differ(decoded, written);
            self.tally.count(status, differ(read, written), is_lost);
            if is_lost && self.next_lost.is_none_or(|lost| lost <= self.word && word > self.word) {
                self.next_lost = Some(word);
            }
        }
    }
}
