//! The keys of a Try it tab.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::limits;
use crate::text::grouped;
use crate::view::Keys;
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::try_it::data::{Data, Source};

pub const KEYS: &[&str] =
    &["source", "text", "damage", "rate", "snr", "seed", "wrap", "pushes", "word", "at", "step"];

/// What the cells stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Medium {
    Flash,
    Radio,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Damage {
    Hand,
    Every,
    /// The chance for each cell.
    Random(f64),
    /// Eb/N0 in decibels. `None` chooses it to suit the code and the data.
    Qam(Option<f64>),
}

/// The steps of one decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DecoderStep {
    Write,
    Read,
    Syndrome,
    Locate,
    Correct,
}

impl DecoderStep {
    pub const ALL: [Self; 5] =
        [Self::Write, Self::Read, Self::Syndrome, Self::Locate, Self::Correct];

    pub fn name(self) -> &'static str {
        ["Write", "Read", "Syndrome", "Locate", "Correct"][self as usize]
    }
}

/// A cell moved by hand. Words and cells count from 0 here, and from 1 in a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct InjectedError {
    pub word: u64,
    pub cell: usize,
    pub change: i64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub data: Data,
    pub medium: Medium,
    pub damage: Damage,
    pub seed: u32,
    /// `None` wraps around if the code allows it.
    pub wrap: Option<bool>,
    /// `None` asks for one example, if there is no other damage.
    pub pushes: Option<Vec<InjectedError>>,
    pub word: Option<u64>,
    pub cell: Option<usize>,
    pub step: DecoderStep,
}

impl Settings {
    pub fn read(keys: Keys, medium: Medium) -> Result<Self> {
        let on_air = medium == Medium::Radio;
        keys.only_if("snr", on_air, "the routes cross and double")?;
        let rate = keys.decimal("rate", 0.0..=1.0)?.unwrap_or(0.02);
        let qam = Damage::Qam(keys.decimal("snr", -20.0..=200.0)?);
        let kinds = [
            ("hand", Damage::Hand),
            ("every", Damage::Every),
            ("random", Damage::Random(rate)),
            ("qam", qam),
        ];
        let offered = if on_air { &kinds[..] } else { &kinds[..3] };
        let usual = if on_air { qam } else { Damage::Hand };
        let place = |key: &str| -> Result<Option<u32>> {
            Ok(keys.integer(key, 1..=u32::MAX)?.map(|place| place - 1))
        };
        Ok(Self {
            data: Data::read(keys, if on_air { Source::Picture } else { Source::Text })?,
            medium,
            damage: keys.choice("damage", offered)?.unwrap_or(usual),
            seed: keys.integer("seed", 0..=u32::MAX)?.unwrap_or(1),
            wrap: keys.switch("wrap")?,
            pushes: read_pushes(keys)?,
            word: place("word")?.map(u64::from),
            cell: place("at")?.map(|cell| cell as usize),
            step: keys
                .integer("step", 1..=DecoderStep::ALL.len() as u32)?
                .map_or(DecoderStep::Locate, |step| DecoderStep::ALL[step as usize - 1]),
        })
    }
}

fn read_pushes(keys: Keys) -> Result<Option<Vec<InjectedError>>> {
    let far = i64::from(u32::MAX);
    let Some(rows) = keys.rows("pushes", -far..=far, 3..=3)? else { return Ok(None) };
    if rows.len() > limits::PUSHES {
        return Err(past_limit(
            "pushes",
            &format!("is past the limit of {} cells", grouped(limits::PUSHES)),
        ));
    }
    if rows.iter().any(|row| row[0] < 1 || row[1] < 1) {
        return Err(invalid_key(
            "pushes",
            "takes rows of a word and a cell, both counted from 1, and a change",
        ));
    }
    let push = |row: &Vec<i64>| InjectedError {
        word: row[0] as u64 - 1,
        cell: row[1] as usize - 1,
        change: row[2],
    };
    Ok(Some(rows.iter().map(push).collect()))
}
