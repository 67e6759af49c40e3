//! The trial of a code with a check matrix, and its result.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::cloud::Cloud;
use super::settings::{Damage, InjectedError, Settings};
use super::slice::Slice;
use crate::codes::DecodeStatus;
use crate::codes::framing::stream::Grouping;
use crate::codes::lattice_code::code_spec::{CodeSpec, Encoding};
use crate::codes::lattice_code::survives_wrapping;
use crate::error::Result;
use crate::lattice::Entry;
use crate::progress::Progress;
use crate::view::Task;
use crate::view::try_it::data::Arrival;
use crate::view::try_it::photo::SAMPLE_BYTES;
use crate::view::try_it::received::Received;
use crate::view::try_it::tally::Tally;
use crate::view::try_it::{Summary, Trial};

/// It crosses to the worker with its family's own type of code, and is run and drawn with any.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(bound(serialize = "C: Serialize + Sized", deserialize = "C: DeserializeOwned + Sized"))]
pub struct LinearTrial<C: ?Sized = dyn CodeSpec> {
    pub code: Rc<C>,
    #[serde(skip)]
    pub data: Rc<ByteBuf>,
    pub wrap: bool,
    pub(super) damage: Damage,
    pub(super) seed: u32,
    pub(super) pushes: Option<Vec<InjectedError>>,
    /// The word to trace, with its neighbours. `None` is the first, or under random noise the
    /// first damaged one.
    pub(super) word: Option<u64>,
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
pub struct LinearResult {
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

impl<C: CodeSpec> LinearTrial<C> {
    pub fn new(code: Rc<C>, data: Rc<ByteBuf>, settings: &Settings) -> Self {
        let wrap =
            settings.wrap.unwrap_or_else(|| survives_wrapping(code.check_matrix(), code.levels()));
        let Settings { damage, seed, word, .. } = *settings;
        Self { code, data, wrap, damage, seed, word, pushes: settings.pushes.clone() }
    }

    pub fn of_any_code(&self) -> LinearTrial {
        let Self { wrap, damage, seed, word, .. } = *self;
        let data = self.data.clone();
        LinearTrial {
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

impl<C: CodeSpec + PartialEq + Serialize + DeserializeOwned> Task for LinearTrial<C> {
    type Output = LinearResult;

    fn quick(&self) -> Option<Result<LinearResult>> {
        self.run_if(self.of_any_code().is_within(4_000, 2_000))
    }

    fn brief(&self) -> Option<Result<LinearResult>> {
        self.run_if(self.of_any_code().is_within(SAMPLE_BYTES, 20_000))
    }

    fn run(&self, progress: Progress) -> Result<LinearResult> {
        self.of_any_code().send(progress)
    }

    fn attachment(&mut self) -> Option<&mut Rc<ByteBuf>> {
        Some(&mut self.data)
    }
}

impl<C: CodeSpec + PartialEq + Serialize + DeserializeOwned> Trial for LinearTrial<C> {
    fn data(&self) -> &Rc<ByteBuf> {
        &self.data
    }

    fn summary(&self, result: &LinearResult) -> Summary {
        result.summary()
    }
}

/// For each of these cells of a word, the largest error that the code corrects and that stays
/// within the levels.
pub(super) fn largest_errors<'a>(
    trial: &'a LinearTrial,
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

impl LinearTrial {
    fn is_within(&self, bytes: usize, syndromes: u64) -> bool {
        let check = self.code.check_matrix();
        self.data.len() <= bytes
            && check.length() <= 200
            && check.group().order() <= syndromes
            && self.code.errors().changes.count() <= 400
            && self.code.encoding() == Encoding::Usual
    }
}

impl LinearResult {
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
