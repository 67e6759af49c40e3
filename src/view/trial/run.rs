//! One trip through encoder, damage and decoder.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::cloud::Cloud;
use super::settings::{Damage, InjectedError, Settings};
use super::slice::Slice;
use crate::codes::DecodeStatus;
use crate::codes::channel::{Boundary, Channel, Noise, max_error_probability};
use crate::codes::code_spec::{CodeSpec, Encoding};
use crate::codes::lattice_code::{LatticeCode, survives_wrapping};
use crate::codes::qam::Signal;
use crate::codes::stream::{Encoder, Extractor, Grouping};
use crate::error::Result;
use crate::lattice::Entry;
use crate::progress::{Progress, Step};
use crate::view::Task;
use crate::view::data::Arrival;
use crate::view::received::{FramedReceiver, Received, Receiver};
use crate::view::tally::Tally;
use crate::view::try_it::{Experiment, Summary};

/// It crosses to the worker with its family's own type of code, and is run and drawn with any.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(bound(serialize = "C: Serialize + Sized", deserialize = "C: DeserializeOwned + Sized"))]
pub struct Trial<C: ?Sized = dyn CodeSpec> {
    pub code: Rc<C>,
    pub data: Rc<ByteBuf>,
    pub wrap: bool,
    damage: Damage,
    seed: u32,
    pushes: Option<Vec<InjectedError>>,
    /// The word to trace, with its neighbours. `None` is the first, or under random noise the
    /// first damaged one.
    word: Option<u64>,
}

/// One word at each step.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub word: u64,
    pub written: Vec<i64>,
    pub read: Vec<i64>,
    pub error: Vec<Entry>,
    pub outcome: DecodeStatus,
    pub decoded: Vec<i64>,
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TrialResult {
    pub tally: Tally,
    pub decoded: Received,
    /// The data cells as they were read, with no correction.
    pub uncorrected: Received,
    pub pushes: Vec<InjectedError>,
    pub traces: Vec<Trace>,
    /// The word traced: the one asked for, or the last.
    pub word: u64,
    /// The next word after it that came out wrong, going round.
    pub next_lost: Option<u64>,
    pub check_cells: Vec<usize>,
    /// How many bytes at a time become how many digits.
    pub grouping: Grouping,
    /// The base of those digits.
    pub base: u32,
    /// How many of them a word holds.
    pub digits: usize,
    /// Whether they are the number of the codeword.
    pub is_numbered: bool,
    pub cloud: Option<Rc<Cloud>>,
    /// The packing round the traced word.
    pub slice: Slice,
}

impl<C: CodeSpec> Trial<C> {
    pub fn new(code: Rc<C>, data: Rc<ByteBuf>, settings: &Settings) -> Self {
        let wrap =
            settings.wrap.unwrap_or_else(|| survives_wrapping(code.check_matrix(), code.levels()));
        let Settings { damage, seed, word, .. } = *settings;
        Self { code, data, wrap, damage, seed, word, pushes: settings.pushes.clone() }
    }

    pub fn of_any_code(&self) -> Trial {
        let Self { wrap, damage, seed, word, .. } = *self;
        let data = self.data.clone();
        Trial {
            code: self.code.clone(),
            data,
            wrap,
            damage,
            seed,
            word,
            pushes: self.pushes.clone(),
        }
    }
}

impl<C: CodeSpec + PartialEq + Serialize + DeserializeOwned> Task for Trial<C> {
    type Output = TrialResult;

    fn quick(&self) -> Option<Result<TrialResult>> {
        self.run_if(self.of_any_code().is_small())
    }

    fn run(&self, progress: Progress) -> Result<TrialResult> {
        self.of_any_code().send(progress)
    }
}

impl<C: CodeSpec + PartialEq + Serialize + DeserializeOwned> Experiment for Trial<C> {
    fn data(&self) -> &Rc<ByteBuf> {
        &self.data
    }

    fn summary(&self, result: &TrialResult) -> Summary {
        result.summary()
    }
}

/// For each of these cells of a word, the largest error that the code corrects and that stays
/// within the levels.
pub(super) fn largest_errors<'a>(
    trial: &'a Trial,
    word: u64,
    levels: &'a [i64],
    cells: impl Iterator<Item = usize> + 'a,
) -> impl Iterator<Item = InjectedError> + 'a {
    let changes = trial.code.errors().changes;
    let top = i64::from(trial.code.levels()) - 1;
    cells.filter_map(move |cell| {
        let options =
            [(top - levels[cell]).min(*changes.end()), (-levels[cell]).max(*changes.start())];
        options
            .into_iter()
            .filter(|&change| change != 0)
            .max_by_key(|&change| (change.abs(), change))
            .map(|change| InjectedError { word, cell, change })
    })
}

impl Trial {
    /// Over QAM with no ratio given, the noise is as strong as the data will probably survive.
    fn noise(&self, code: &LatticeCode, words: u64) -> (Noise, Option<Cloud>) {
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

    /// An error in the first word that the code corrects, so that there is something to see.
    fn example_push(&self, code: &LatticeCode) -> Result<Vec<InjectedError>> {
        let mut first = vec![0; code.length()];
        Encoder::new(code, &self.data[..]).next(&mut first)?;
        if code.errors().listed.is_some() {
            let error = Channel::new(code, Noise::None, Boundary::Stop, self.seed.into())
                .listed_error(&first);
            return Ok(error
                .into_iter()
                .map(|(cell, change)| InjectedError { word: 0, cell, change })
                .collect());
        }
        let cells = code.data_cells().skip(1).chain(code.data_cells());
        Ok(largest_errors(self, 0, &first, cells)
            .take(8)
            .min_by_key(|push| -push.change.abs())
            .into_iter()
            .collect())
    }

    fn is_small(&self) -> bool {
        let check = self.code.check_matrix();
        self.data.len() <= 4_000
            && check.length() <= 200
            && check.group().order() <= 2_000
            && self.code.errors().changes.count() <= 400
            && self.code.encoding() == Encoding::Usual
    }

    fn send(&self, progress: Progress) -> Result<TrialResult> {
        let code = self.code.build()?;
        let length = code.length();
        let words = code.words_for(self.data.len());
        let (noise, mut cloud) = self.noise(&code, words);
        let mut is_seeking =
            self.word.is_none() && matches!(noise, Noise::Random(_) | Noise::Gaussian(_));
        let mut result = TrialResult {
            word: self.word.unwrap_or(0).min(words - 1),
            base: code.base(),
            digits: code.digits(),
            is_numbered: code.is_numbered(),
            check_cells: code.check_cells().to_vec(),
            grouping: code.grouping(),
            pushes: match &self.pushes {
                None if noise == Noise::None => self.example_push(&code)?,
                pushes => pushes.clone().unwrap_or_default(),
            },
            ..TrialResult::default()
        };
        result.pushes.sort_unstable();
        // The words of the strip are traced together.
        let page = if length > 2_000 { 1 } else { 12 };
        let mut pushes = result.pushes.iter().peekable();
        let boundary = if self.wrap { Boundary::Wrap } else { Boundary::Stop };
        let mut channel = Channel::new(&code, noise, boundary, self.seed.into());
        let mut encoder = Encoder::new(&code, &self.data[..]);
        let mut corrected = Extractor::new(&code);
        let mut raw = Extractor::new(&code);
        let mut written = vec![0; length];
        let mut read = vec![0; length];
        let mut decoded = vec![0; length];
        let mut error = Vec::new();
        let mut corrected_bytes = Vec::new();
        let mut raw_bytes = Vec::new();
        let mut corrected_receiver = FramedReceiver::new(&self.data);
        let mut raw_receiver = Receiver::new(&self.data);
        while encoder.next(&mut written)? {
            let word = result.tally.repairs.words;
            if (word * length as u64) % 50_000 < length as u64 {
                progress(Step::among("Storing and reading word", word, 0..=words));
            }
            read.copy_from_slice(&written);
            channel.damage(&mut read);
            while let Some(push) = pushes.next_if(|push| push.word == word) {
                if let Some(level) = read.get_mut(push.cell) {
                    channel.push(level, push.change);
                }
            }
            decoded.copy_from_slice(&read);
            let outcome = code.correct(&mut decoded, &mut error);
            result.tally.count(outcome, read != written, decoded != written);
            if let Some(cloud) = &mut cloud {
                cloud.add(&written, &channel.received, &decoded);
            }

            if decoded != written
                && result.next_lost.is_none_or(|lost| lost <= result.word && word > result.word)
            {
                result.next_lost = Some(word);
            }
            corrected.extract(&decoded, &mut corrected_bytes);
            raw.extract(&read, &mut raw_bytes);
            if corrected_bytes.len() >= 1 << 14 || word + 1 == words {
                corrected_receiver.push(&corrected_bytes);
                raw_receiver.push(&raw_bytes);
                corrected_bytes.clear();
                raw_bytes.clear();
            }
            if is_seeking {
                if word.is_multiple_of(page) {
                    result.traces.clear();
                }
                result.word = word;
                is_seeking = read == written;
            }
            if word / page == result.word / page {
                let [written, read, decoded] = [&written, &read, &decoded].map(Vec::clone);
                result.traces.push(Trace {
                    word,
                    written,
                    read,
                    error: error.clone(),
                    outcome,
                    decoded,
                });
            }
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
}

impl TrialResult {
    pub fn trace(&self) -> &Trace {
        &self.traces[(self.word - self.traces[0].word) as usize]
    }

    fn summary(&self) -> Summary {
        let [uncoded, coded] = if self.cloud.is_some() {
            ["As decided", "After decoding"]
        } else {
            ["Without the code", "With the code"]
        };
        self.tally.summary(
            Arrival::new("uncoded", uncoded, &self.uncorrected),
            Arrival::new("coded", coded, &self.decoded),
        )
    }
}
