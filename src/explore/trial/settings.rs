//! The keys of a Try it tab.

use serde::{Deserialize, Serialize};

use super::{Data, Source, Stage};

use crate::error::Result;
use crate::explore::Keys;
use crate::explore::keys::{past_limit, wrong};
use crate::limits;
use crate::text::grouped;

pub const KEYS: &[&str] =
    &["source", "text", "damage", "rate", "snr", "seed", "wrap", "pushes", "word", "at", "step"];
/// The keys that point into the codewords, and so lose their meaning when the code changes.
pub const DAMAGE_KEYS: &[&str] = &["pushes", "word", "at"];

/// What the cells stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

/// A cell moved by hand. Words and cells count from 0 here, and from 1 in a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Push {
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
    pub pushes: Option<Vec<Push>>,
    pub word: Option<u64>,
    pub cell: Option<usize>,
    pub stage: Stage,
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
        let place =
            |key: &str| -> Result<Option<u32>> { Ok(keys.whole(key, 1..=u32::MAX)?.map(|place| place - 1)) };
        Ok(Self {
            data: Data::read(keys, if on_air { Source::Picture } else { Source::Text })?,
            medium,
            damage: keys.choice("damage", &kinds[..if on_air { 4 } else { 3 }])?.unwrap_or(if on_air {
                qam
            } else {
                Damage::Hand
            }),
            seed: keys.whole("seed", 0..=u32::MAX)?.unwrap_or(1),
            wrap: keys.switch("wrap")?,
            pushes: read_pushes(keys)?,
            word: place("word")?.map(u64::from),
            cell: place("at")?.map(|cell| cell as usize),
            stage: keys
                .whole("step", 1..=Stage::ALL.len() as u32)?
                .map_or(Stage::Locate, |step| Stage::ALL[step as usize - 1]),
        })
    }
}

fn read_pushes(keys: Keys) -> Result<Option<Vec<Push>>> {
    let far = i64::from(u32::MAX);
    let Some(rows) = keys.rows("pushes", -far..=far, 3..=3)? else { return Ok(None) };
    if rows.len() > limits::PUSHES {
        return Err(past_limit("pushes", &format!("is past the limit of {} cells", grouped(limits::PUSHES))));
    }
    if rows.iter().any(|row| row[0] < 1 || row[1] < 1) {
        return Err(wrong("pushes", "takes rows of a word and a cell, both counted from 1, and a change"));
    }
    Ok(Some(
        rows.iter()
            .map(|row| Push { word: row[0] as u64 - 1, cell: row[1] as usize - 1, change: row[2] })
            .collect(),
    ))
}
