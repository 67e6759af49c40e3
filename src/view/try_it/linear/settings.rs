//! The keys of a Try it tab.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::limits;
use crate::text::grouped;
use crate::view::Keys;
use crate::view::key::{self, DamageKind, DecoderStep, Source};
use crate::view::link::declaration::Key;
use crate::view::link::value::{Natural, OneOf, invalid_key, past_limit};
use crate::view::try_it::data::Data;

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
        keys.only_if(key::SNR, on_air, "the routes cross and double")?;
        let rate = keys.value(key::RATE)?;
        let decibels = keys.get(key::SNR)?;
        let kinds = OneOf(if on_air { &key::DAMAGE_KINDS } else { &key::DAMAGE_KINDS[..3] });
        let usual = if on_air { DamageKind::Qam } else { DamageKind::Hand };
        let place = |key: Key<Natural>| -> Result<Option<u32>> {
            Ok(keys.get(key)?.map(|place| place - 1))
        };
        Ok(Self {
            data: Data::read(keys, if on_air { Source::Picture } else { Source::Text })?,
            medium,
            damage: match keys.get(key::DAMAGE.taking(kinds))?.unwrap_or(usual) {
                DamageKind::Hand => Damage::Hand,
                DamageKind::Every => Damage::Every,
                DamageKind::Random => Damage::Random(rate),
                DamageKind::Qam => Damage::Qam(decibels),
            },
            seed: keys.value(key::SEED)?,
            wrap: keys.get(key::WRAP)?,
            pushes: read_pushes(keys)?,
            word: place(key::WORD)?.map(u64::from),
            cell: place(key::AT)?.map(|cell| cell as usize),
            step: keys
                .get(key::STEP)?
                .map_or(DecoderStep::Locate, |step| DecoderStep::ALL[step as usize - 1]),
        })
    }
}

fn read_pushes(keys: Keys) -> Result<Option<Vec<InjectedError>>> {
    let Some(rows) = keys.get(key::PUSHES)? else { return Ok(None) };
    if rows.len() > limits::PUSHES {
        return Err(past_limit(
            key::PUSHES,
            &format!("is past the limit of {} cells", grouped(limits::PUSHES)),
        ));
    }
    if rows.iter().any(|row| row[0] < 1 || row[1] < 1) {
        return Err(invalid_key(
            key::PUSHES,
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
