//! One trip through encoder, damage and decoder.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::cloud::Cloud;
use super::{Damage, Push, Recipe, Settings, pushes};
use crate::codes::channel::{Channel, Ends, Noise};
use crate::codes::frame::is_intact;
use crate::codes::lattice_code::{LatticeCode, survives_wrapping};
use crate::codes::qam::Signal;
use crate::codes::stream::{Encoder, Extractor};
use crate::codes::{self, Repairs};
use crate::error::Result;
use crate::explore::{Task, Tone, Verdict};
use crate::lattice::Entry;
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped};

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
    pub repairs: Repairs,
    pub damaged: u64,
    /// Words that the decoder passed as right though they are not. Only the sender can count these.
    pub fooled: u64,
    /// Whether the decoder, from the words alone, announces the data as recovered.
    pub recovered: bool,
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

    /// Over QAM with no ratio given, the noise is such that a word is lost in about one trial in twenty.
    fn noise(&self, code: &LatticeCode, words: u64) -> (Noise, Option<Cloud>) {
        let decibels = match self.damage {
            Damage::Hand => return (Noise::None, None),
            Damage::Every => return (Noise::EveryWord, None),
            Damage::Random(rate) => return (Noise::Random(rate), None),
            Damage::Qam(decibels) => decibels,
        };
        let (signal, too_many) = (Signal::coded(code), code.errors().cells + 1);
        let ways: f64 = (0..too_many)
            .map(|taken| code.length().saturating_sub(taken) as f64 / (taken + 1) as f64)
            .product();
        let decibels = decibels.unwrap_or_else(|| {
            signal.decibels_for(libm::pow(0.05 / words as f64 / ways.max(1.0), 1.0 / too_many as f64))
        });
        (Noise::Gaussian(signal.deviation(decibels)), Some(Cloud::new(code.levels(), decibels)))
    }

    /// An error in the first word that the code corrects, so that the tab opens on something to see.
    fn example_push(&self, code: &LatticeCode) -> Result<Vec<Push>> {
        let mut first = vec![0; code.length()];
        Encoder::new(code, &self.data[..]).next(&mut first)?;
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
        self.data.len() <= 4_000 && check.length() <= 200 && check.group().order() <= 2_000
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
            let word = outcome.repairs.words;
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
            outcome.repairs.count(result);
            cloud.iter_mut().for_each(|cloud| cloud.add(&written, &channel.received, &decoded));
            outcome.damaged += u64::from(read != written);
            outcome.fooled += u64::from(decoded != written && result != codes::Outcome::Failed);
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
        outcome.recovered = outcome.repairs.confirmed(is_intact(&bytes[0])).is_ok();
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
        let (bytes, words) = (counted(self.decoded.len(), "byte"), counted(self.repairs.words, "word"));
        match (self.recovered, self.damaged, self.repairs.failed) {
            (true, 0, _) => Tone::Good.says(format!("Recovered: {bytes} came back from {words}, none of them damaged.")),
            (true, damaged, _) => Tone::Good.says(format!("Recovered: {bytes} came back exactly, after damage to {} of {words}.", grouped(damaged))),
            (false, _, 0) => Tone::Bad.says(format!(
                "Not recovered: the decoder took {} of {words} for the wrong codeword without noticing, and the checksum caught it.",
                grouped(self.fooled)
            )),
            (false, _, failed) => Tone::Bad.says(format!(
                "Not recovered: {} of {words} could not be corrected{}.",
                grouped(failed),
                if self.fooled > 0 { format!(", and {} became the wrong codeword", grouped(self.fooled)) } else { String::new() }
            )),
        }
    }
}
