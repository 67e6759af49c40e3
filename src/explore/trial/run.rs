//! One trip through encoder, damage and decoder.

use std::ops::RangeInclusive;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Push, Settings, pushes};
use crate::codes::channel::{Channel, Ends, Noise};
use crate::codes::frame::is_intact;
use crate::codes::lattice_code::{LatticeCode, survives_wrapping};
use crate::codes::quasi_cross::Splitting;
use crate::codes::stream::{Encoder, Extractor};
use crate::codes::{self, Repairs};
use crate::error::Result;
use crate::explore::{Task, Tone, Verdict};
use crate::lattice::{CheckMatrix, Entry};
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped};

/// Enough to build a code, on either side of the worker.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recipe {
    QuasiCross { splitting: Rc<Splitting>, levels: u32 },
}

impl Recipe {
    pub fn build(&self) -> Result<LatticeCode> {
        let Self::QuasiCross { splitting, levels } = self;
        splitting.code(*levels)
    }

    pub fn check_matrix(&self) -> &CheckMatrix {
        let Self::QuasiCross { splitting, .. } = self;
        splitting.check_matrix()
    }

    pub fn levels(&self) -> u32 {
        let Self::QuasiCross { levels, .. } = self;
        *levels
    }

    /// What an error can add to one cell.
    pub fn changes(&self) -> RangeInclusive<i64> {
        let Self::QuasiCross { splitting, .. } = self;
        splitting.arms().changes()
    }

    /// What the family calls a column of its check matrix.
    pub fn column_name(&self) -> &'static str {
        "splitter"
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub code: Recipe,
    pub data: Rc<ByteBuf>,
    pub wrap: bool,
    noise: Noise,
    seed: u32,
    pushes: Option<Vec<Push>>,
    /// The word to trace, with its neighbours.
    word: u64,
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
    /// How many bytes at a time become how many levels.
    pub grouping: (usize, usize),
}

impl Trial {
    pub fn new(code: Recipe, data: Rc<ByteBuf>, settings: &Settings) -> Self {
        let wrap = settings.wrap.unwrap_or_else(|| survives_wrapping(code.check_matrix(), code.levels()));
        let Settings { noise, seed, word, .. } = *settings;
        Self { code, data, wrap, noise, seed, word, pushes: settings.pushes.clone() }
    }

    /// An error in the first word that the code corrects, so that the tab opens on something to see.
    fn example_push(&self, code: &LatticeCode) -> Result<Vec<Push>> {
        let mut first = vec![0; code.length()];
        Encoder::new(code, &self.data[..]).next(&mut first)?;
        let cells = code.data_cells().iter().skip(1).chain(code.data_cells()).copied();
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
        let mut outcome = Outcome {
            word: self.word.min(words - 1),
            check_cells: code.check_cells().to_vec(),
            grouping: code.grouping(),
            pushes: match &self.pushes {
                None if self.noise == Noise::None => self.example_push(&code)?,
                pushes => pushes.clone().unwrap_or_default(),
            },
            ..Outcome::default()
        };
        outcome.pushes.sort_unstable();
        let page = if length > 2_000 { 1 } else { 12 };
        let mut pushes = outcome.pushes.iter().peekable();
        let mut channel = Channel::new(
            &code,
            self.noise,
            if self.wrap { Ends::Wrap } else { Ends::Stop },
            self.seed.into(),
        );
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
            outcome.damaged += u64::from(read != written);
            outcome.fooled += u64::from(decoded != written && result != codes::Outcome::Failed);
            if decoded != written
                && outcome.next_lost.is_none_or(|lost| lost <= outcome.word && word > outcome.word)
            {
                outcome.next_lost = Some(word);
            }
            corrected.extract(&decoded, &mut bytes[0]);
            raw.extract(&read, &mut bytes[1]);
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
