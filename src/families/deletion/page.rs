//! All that a `deletion` link says.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::key::{self, DamageKind, MainFigure};
use super::limits;
use crate::codes::deletion::sidon::{self, MOST_DELETIONS};
use crate::codes::deletion::{CustomRow, DeletionParams, Kind};
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::CheckMatrix;
use crate::text::{counted, grouped, quoted};
use crate::view::key::Source;
use crate::view::link::value::{Rows, invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::try_it::data::Data;
use crate::view::{Keys, Link, Tab, keys};

/// Which bits a channel deletes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Loss {
    Hand,
    /// As many bits in every block as the code corrects.
    Every,
    /// Each with this chance. `None` chooses it to suit the code and the data.
    Random(Option<f64>),
}

/// A bit deleted by hand from the user's data. Both are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DroppedBit {
    pub block: u64,
    pub place: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: DeletionParams,
    pub tab: Tab,
    pub viewpoint: Viewpoint,
    /// The codeword shown, counted from 1, in decimal.
    pub number: Option<String>,
    /// The codeword's deleted places. `None` asks for an example.
    pub deleted: Option<Vec<usize>>,
    pub main_figure: MainFigure,
    pub data: Data,
    pub loss: Loss,
    pub seed: u32,
    pub block: Option<u64>,
    pub drops: Vec<DroppedBit>,
    pub up_to: u32,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        let params = read_params(keys)?;
        let places = Rows::new(1..=params.bits.into(), 1..=params.bits as usize);
        let deleted = keys.get(key::DELETED.taking(places))?;
        let rate = keys.get(key::RATE)?;
        Ok(Self {
            params,
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            number: read_number(keys)?,
            deleted: deleted
                .map(|rows| rows.iter().flatten().map(|&bit| bit as usize - 1).collect()),
            main_figure: keys.value(key::SHOW)?,
            data: Data::read(keys, Source::Picture)?,
            loss: match keys.value(key::DAMAGE)? {
                DamageKind::Hand => Loss::Hand,
                DamageKind::Every => Loss::Every,
                DamageKind::Random => Loss::Random(rate),
            },
            seed: keys.value(key::SEED)?,
            block: keys.get(key::WORD)?.map(|word| u64::from(word) - 1),
            drops: read_drops(keys)?,
            up_to: keys.value(key::UP_TO)?,
        })
    }
}

fn read_number(keys: Keys) -> Result<Option<String>> {
    let Some(text) = keys.text(key::NUMBER) else { return Ok(None) };
    let text = text.trim().replace(',', "");
    let is_short = text.len() <= limits::BLOCK_BITS as usize;
    if is_short && text.parse().is_ok_and(|number: BigUint| number != BigUint::ZERO) {
        return Ok(Some(text));
    }
    let cause =
        format!("takes the number of a codeword, counted from 1, and {} is not one", quoted(&text));
    Err(invalid_key(key::NUMBER, &cause))
}

fn read_drops(keys: Keys) -> Result<Vec<DroppedBit>> {
    let rows = keys.get(key::DROPS)?.unwrap_or_default();
    if rows.len() > limits::PUSHES {
        let cause = format!("is past the limit of {} bits", grouped(limits::PUSHES));
        return Err(past_limit(key::DROPS, &cause));
    }
    let bit = |row: &Vec<i64>| DroppedBit { block: row[0] as u64 - 1, place: row[1] as usize - 1 };
    Ok(rows.iter().map(bit).collect())
}

fn read_kind(keys: Keys) -> Result<Kind> {
    let has_row = keys.has(key::WEIGHTS);
    let kind = match keys.get(key::CODE)? {
        None | Some(Kind::Sidon) if has_row => Kind::Custom,
        named => named.unwrap_or(Kind::Klemm),
    };
    for &key in keys![key::MIN_RUN, key::RUNS] {
        keys.only_if(key, kind.is_on_runs(), "a code on runs, not with vt or helberg")?;
    }
    for &key in keys![key::DELETIONS, key::RESIDUE] {
        keys.only_if(key, kind.is_weighted(), "sidon, helberg or “weights”")?;
    }
    keys.only_if(key::WEIGHTS, kind == Kind::Custom, "code=own, or no other choice of code")?;
    keys.only_if(key::MODULUS, has_row, "“weights”")?;
    Ok(kind)
}

/// A row of weights for each modulus.
fn read_row(keys: Keys) -> Result<CheckMatrix> {
    const EXAMPLE: &str = "as in weights=0,1,3,9&modulus=13";
    let Some(rows) = keys.get(key::WEIGHTS)? else {
        return Err(invalid_key(key::CODE, &format!("needs “weights” for own, {EXAMPLE}")));
    };
    let moduli = keys.get(key::MODULUS.of_width(rows.len()..=rows.len()))?;
    let Some(moduli) = moduli else {
        return Err(invalid_key(key::WEIGHTS, &format!("needs a “modulus”, {EXAMPLE}")));
    };
    let moduli: Vec<u64> = moduli.into_iter().map(|modulus| modulus as u64).collect();
    let check = CheckMatrix::from_rows(&rows, &moduli).ok();
    check.filter(|check| check.group().order() <= limits::OWN_MODULUS).ok_or_else(|| {
        let limit = grouped(limits::OWN_MODULUS);
        past_limit(key::MODULUS, &format!("has a product past the limit of {limit}"))
    })
}

/// The deletions that the user's row tells apart: those asked for, or else as many as it can.
fn checked_deletions(row: &CheckMatrix, asked: Option<u32>) -> Result<u32> {
    let most = asked.unwrap_or(MOST_DELETIONS);
    match (1..=most).find_map(|bits| Some((bits, sidon::collision(row, bits)?))) {
        None => Ok(most),
        Some((bits, _)) if asked.is_none() => Ok(bits - 1),
        Some((_, clause)) => {
            let cause = format!(
                "asks too much: these weights cannot correct {}, because {clause}",
                counted(most, "deletion")
            );
            Err(invalid_key(key::DELETIONS, &cause))
        }
    }
}

fn read_weighted(keys: Keys, kind: Kind) -> Result<DeletionParams> {
    let asked = keys.get(key::DELETIONS)?;
    let residue = keys.get(key::RESIDUE)?;
    let residue = residue.map(|residue| residue as u64);
    if kind == Kind::Helberg {
        let bits = keys.get(key::BITS.up_to(limits::HELBERG_BITS))?.unwrap_or(24);
        let params = DeletionParams::new(kind, 0, bits, 1).correcting(asked.unwrap_or(2));
        return Ok(DeletionParams { residue, ..params });
    }
    let row = (kind == Kind::Custom).then(|| read_row(keys)).transpose()?;
    let runs = keys.get(key::RUNS)?;
    let (length, deletions) = match &row {
        Some(row) => (row.length() as u32, checked_deletions(row, asked)?),
        None => (runs.unwrap_or(8), asked.unwrap_or(2)),
    };
    if runs.is_some_and(|runs| runs != length) {
        return Err(invalid_key(key::RUNS, &format!("must be {length}, the number of weights")));
    }
    let min_run = keys.get(key::MIN_RUN)?.unwrap_or(deletions.max(1) + 1);
    let usual = (length * min_run + 16).next_multiple_of(4).min(limits::BLOCK_BITS);
    let bits = keys.get(key::BITS)?.unwrap_or(usual);
    let params = DeletionParams::new(kind, length, bits, min_run).correcting(deletions);
    Ok(DeletionParams { residue, row: row.as_ref().map(CustomRow::new), ..params })
}

fn read_params(keys: Keys) -> Result<DeletionParams> {
    let kind = read_kind(keys)?;
    keys.only_if(key::HAT, kind.is_quaternary(), "h8, k8, d16, bw16 or leech")?;
    if kind.is_weighted() {
        return read_weighted(keys, kind);
    }
    let hat = keys.value(key::HAT)?;
    let runs = keys.get(key::RUNS)?;
    let usual = kind.length().unwrap_or(8);
    let extra = u32::from(hat);
    let length = runs.map_or(usual, |runs| runs - extra);
    if kind.length().is_some_and(|own| own != length) {
        return Err(invalid_key(key::RUNS, &format!("must be {} for this code", usual + extra)));
    }
    if kind == Kind::Klemm && (length % 2 == 1 || !(4..=limits::KLEMM_RUNS).contains(&length)) {
        return Err(invalid_key(
            key::RUNS,
            &format!(
                "must go in steps of 2 from {} to {} for a Klemm code",
                4 + extra,
                limits::KLEMM_RUNS + extra
            ),
        ));
    }
    let min_run = keys.get(key::MIN_RUN)?.unwrap_or(if kind == Kind::Double { 3 } else { 2 });
    let spare = length.max(if kind == Kind::Double { 16 } else { 8 });
    let bits = keys.get(key::BITS)?.unwrap_or(
        ((length + extra) * min_run + spare).next_multiple_of(4).min(limits::BLOCK_BITS),
    );
    Ok(if kind == Kind::Vt {
        DeletionParams::new(kind, 0, bits, 1)
    } else {
        DeletionParams { hat, ..DeletionParams::new(kind, length, bits, min_run) }
    })
}
