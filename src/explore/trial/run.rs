//! One trip through encoder, damage and decoder.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::cloud::Cloud;
use super::{Damage, Push, Recipe, Settings, Tally, pushes};
use crate::codes;
use crate::codes::channel::{Channel, Ends, Noise, bearable_chance};
use crate::codes::frame::is_intact;
use crate::codes::lattice_code::{LatticeCode, survives_wrapping};
use crate::codes::qam::Signal;
use crate::codes::stream::{Encoder, Extractor};
use crate::error::Result;
use crate::explore::{Task, Verdict};
use crate::lattice::Entry;
use crate::progress::{Progress, Step};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub code: Recipe,
    pub data: Rc<ByteBuf>,
    pub wrap: bool,
    damage: Damage,
    seed: u32,
    pushes: Option<Vec<Push>>,
    /// The word to trace, with its neighbours. `None` is the first, or under random noise the first damaged one.
    word: Option<u64>,
}

/// One word at each stage.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub word: u64,
    pub written: Vec<i64>,
    pub read: Vec<i64>,
    pub error: Vec<Entry>,
    pub outcome: codes::Outcome,
    pub decoded: Vec<i64>,
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub tally: Tally,
    pub decoded: Rc<ByteBuf>,
    /// The data cells as they were read, with no correction.
    pub uncorrected: Rc<ByteBuf>,
    pub pushes: Vec<Push>,
    pub traces: Vec<Trace>,
    /// The word traced: the one asked for, or the last.
    pub word: u64,
    /// The next word after it that came out wrong, going round.
    pub next_lost: Option<u64>,
    pub check_cells: Vec<usize>,
    /// How many bytes at a time become how many digits.
    pub grouping: (usize, usize),
    /// The base of those digits, and how many a word holds.
    pub digits: (u32, usize),
    pub cloud: Option<Rc<Cloud>>,
}

impl Trial {
    pub fn new(code: Recipe, data: Rc<ByteBuf>, settings: &Settings) -> Self {
        let wrap = settings.wrap.unwrap_or_else(|| survives_wrapping(code.check_matrix(), code.levels()));
        let Settings { damage, seed, word, .. } = *settings;
        Self { code, data, wrap, damage, seed, word, pushes: settings.pushes.clone() }
    }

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
            signal.decibels_for(bearable_chance(words, code.length(), code.errors().cells))
        });
        (
            Noise::Gaussian(signal.deviation(decibels)),
            Some(Cloud::new(code.levels(), decibels, words * code.length() as u64)),
        )
    }

    /// An error in the first word that the code corrects, so that the tab opens on something to see.
    fn example_push(&self, code: &LatticeCode) -> Result<Vec<Push>> {
        let mut first = vec![0; code.length()];
        Encoder::new(code, &self.data[..]).next(&mut first)?;
        if code.errors().listed.is_some() {
            let error = Channel::new(code, Noise::None, Ends::Stop, self.seed.into()).listed_error(&first);
            return Ok(error.into_iter().map(|(cell, change)| Push { word: 0, cell, change }).collect());
        }
        let cells = code.data_cells().skip(1).chain(code.data_cells());
        Ok(pushes::largest(self, 0, &first, cells)
            .take(8)
            .min_by_key(|push| -push.change.abs())
            .into_iter()
            .collect())
    }
}

impl Task for Trial {
    const NAME: &'static str = "trial";
    type Output = Outcome;

    fn is_quick(&self) -> bool {
        let check = self.code.check_matrix();
        self.data.len() <= 4_000
            && check.length() <= 200
            && check.group().order() <= 2_000
            && self.code.errors().changes.count() <= 400
    }

    fn run(&self, progress: Progress) -> Result<Outcome> {
        let code = self.code.build()?;
        let (length, words) = (code.length(), code.words_for(self.data.len()));
        let (noise, mut cloud) = self.noise(&code, words);
        let mut is_seeking = self.word.is_none() && matches!(noise, Noise::Random(_) | Noise::Gaussian(_));
        let mut outcome = Outcome {
            word: self.word.unwrap_or(0).min(words - 1),
            digits: (code.base(), code.digits()),
            check_cells: code.check_cells().to_vec(),
            grouping: code.grouping(),
            pushes: match &self.pushes {
                None if noise == Noise::None => self.example_push(&code)?,
                pushes => pushes.clone().unwrap_or_default(),
            },
            ..Outcome::default()
        };
        outcome.pushes.sort_unstable();
        let page = if length > 2_000 { 1 } else { 12 };
        let mut pushes = outcome.pushes.iter().peekable();
        let mut channel =
            Channel::new(&code, noise, if self.wrap { Ends::Wrap } else { Ends::Stop }, self.seed.into());
        let (mut encoder, mut corrected, mut raw) =
            (Encoder::new(&code, &self.data[..]), Extractor::new(&code), Extractor::new(&code));
        let (mut written, mut read, mut decoded, mut error) =
            (vec![0; length], vec![0; length], vec![0; length], Vec::new());
        let mut bytes: [Vec<u8>; 2] = Default::default();
        while encoder.next(&mut written)? {
            let word = outcome.tally.repairs.words;
            if (word * length as u64) % 50_000 < length as u64 {
                progress(Step::among("Storing and reading word", word, 0..=words));
            }
            read.copy_from_slice(&written);
            channel.damage(&mut read);
            while let Some(push) = pushes.next_if(|push| push.word == word) {
                read.get_mut(push.cell).into_iter().for_each(|level| channel.push(level, push.change));
            }
            decoded.copy_from_slice(&read);
            let result = code.correct(&mut decoded, &mut error);
            outcome.tally.count(result, read != written, decoded != written);
            cloud.iter_mut().for_each(|cloud| cloud.add(&written, &channel.received, &decoded));

            if decoded != written
                && outcome.next_lost.is_none_or(|lost| lost <= outcome.word && word > outcome.word)
            {
                outcome.next_lost = Some(word);
            }
            corrected.extract(&decoded, &mut bytes[0]);
            raw.extract(&read, &mut bytes[1]);
            if is_seeking {
                if word.is_multiple_of(page) {
                    outcome.traces.clear();
                }
                (outcome.word, is_seeking) = (word, read == written);
            }
            if word / page == outcome.word / page {
                let [written, read, decoded] = [&written, &read, &decoded].map(Vec::clone);
                outcome.traces.push(Trace {
                    word,
                    written,
                    read,
                    error: error.clone(),
                    outcome: result,
                    decoded,
                });
            }
        }
        outcome.cloud = cloud.map(Rc::new);
        outcome.tally.recovered = outcome.tally.repairs.confirmed(is_intact(&bytes[0])).is_ok();
        // The frame comes off even if it is damaged, so that the bytes can be looked at.
        [outcome.decoded, outcome.uncorrected] = bytes.map(|mut bytes| {
            bytes.truncate(self.data.len());
            Rc::new(bytes.into())
        });
        Ok(outcome)
    }
}

impl Outcome {
    pub fn trace(&self) -> &Trace {
        &self.traces[(self.word - self.traces[0].word) as usize]
    }

    pub fn verdict(&self) -> Verdict {
        self.tally.verdict(self.decoded.len())
    }
}
