//! All that a `deletion` link says.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::limits;
use crate::codes::deletion::sidon::{self, MOST_DELETIONS};
use crate::codes::deletion::{CustomRow, DeletionParams, Kind};
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::CheckMatrix;
use crate::text::{counted, grouped, quoted};
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::try_it::data::{Data, Source};
use crate::view::{Keys, Link, Tab};

pub const KEYS: &[&str] =
    &["code", "bits", "min_run", "runs", "hat", "deletions", "weights", "modulus", "residue"];
const PAGE_KEYS: &[&str] = &[
    "tab", "number", "deleted", "show", "source", "text", "damage", "rate", "seed", "word",
    "drops", "up_to",
];

/// A code's name in a link, its title and its kind.
pub const CODES: [(&str, &str, Kind); 11] = [
    ("h8", "Hamming H₈", Kind::Hamming),
    ("k8", "Klemm", Kind::Klemm),
    ("d16", "The paper’s D₁₆⁺", Kind::D16),
    ("bw16", "Barnes–Wall", Kind::BarnesWall),
    ("leech", "Leech", Kind::Leech),
    ("checksum", "Checksum", Kind::Checksum),
    ("two", "Two deletions", Kind::Double),
    ("sidon", "Sidon set", Kind::Sidon),
    ("own", "Your own weights", Kind::Custom),
    ("vt", "Varshamov–Tenengolts", Kind::Vt),
    ("helberg", "Helberg", Kind::Helberg),
];

/// Which bits a channel deletes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Loss {
    Hand,
    /// As many in every block as the code corrects.
    Every,
    /// Each with this chance. `None` chooses it to suit the code and the data.
    Random(Option<f64>),
}

/// What Explore shows above the bits, if the code has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MainFigure {
    Plane,
    WholeCode,
    Tree,
}

const MAIN_FIGURES: [(&str, MainFigure); 3] =
    [("plane", MainFigure::Plane), ("code", MainFigure::WholeCode), ("tree", MainFigure::Tree)];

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
    /// Its deleted places. `None` asks for an example.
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
        let keys = Keys::of_page(link, &[KEYS, PAGE_KEYS, viewpoint::KEYS])?;
        let params = read_params(keys)?;
        let deleted = keys.rows("deleted", 1..=params.bits.into(), 1..=params.bits as usize)?;
        let random = Loss::Random(keys.decimal("rate", 0.0..=1.0)?);
        let losses = [("hand", Loss::Hand), ("every", Loss::Every), ("random", random)];
        Ok(Self {
            params,
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            number: read_number(keys)?,
            deleted: deleted
                .map(|rows| rows.iter().flatten().map(|&bit| bit as usize - 1).collect()),
            main_figure: keys.choice("show", &MAIN_FIGURES)?.unwrap_or(MainFigure::Plane),
            data: Data::read(keys, Source::Picture)?,
            loss: keys.choice("damage", &losses)?.unwrap_or(random),
            seed: keys.integer("seed", 0..=u32::MAX)?.unwrap_or(1),
            block: keys.integer("word", 1..=u32::MAX)?.map(|word| u64::from(word) - 1),
            drops: read_drops(keys)?,
            up_to: keys.integer("up_to", 24..=limits::COMPARED_BITS)?.unwrap_or(96),
        })
    }
}

fn read_number(keys: Keys) -> Result<Option<String>> {
    let Some(text) = keys.text("number") else { return Ok(None) };
    let text = text.trim().replace(',', "");
    let is_short = text.len() <= limits::BLOCK_BITS as usize;
    if is_short && text.parse().is_ok_and(|number: BigUint| number != BigUint::ZERO) {
        return Ok(Some(text));
    }
    let cause =
        format!("takes the number of a codeword, counted from 1, and {} is not one", quoted(&text));
    Err(invalid_key("number", &cause))
}

fn read_drops(keys: Keys) -> Result<Vec<DroppedBit>> {
    let rows = keys.rows("drops", 1..=u32::MAX.into(), 2..=2)?.unwrap_or_default();
    if rows.len() > limits::PUSHES {
        let cause = format!("is past the limit of {} bits", grouped(limits::PUSHES));
        return Err(past_limit("drops", &cause));
    }
    let bit = |row: &Vec<i64>| DroppedBit { block: row[0] as u64 - 1, place: row[1] as usize - 1 };
    Ok(rows.iter().map(bit).collect())
}

fn read_kind(keys: Keys) -> Result<Kind> {
    let has_row = keys.has("weights");
    let kind = match keys.choice("code", &CODES.map(|(name, _, kind)| (name, kind)))? {
        None | Some(Kind::Sidon) if has_row => Kind::Custom,
        named => named.unwrap_or(Kind::Klemm),
    };
    for key in ["min_run", "runs"] {
        keys.only_if(key, kind.is_on_runs(), "a code on runs, not with vt or helberg")?;
    }
    for key in ["deletions", "residue"] {
        keys.only_if(key, kind.is_weighted(), "sidon, helberg or “weights”")?;
    }
    keys.only_if("weights", kind == Kind::Custom, "code=own, or no other choice of code")?;
    keys.only_if("modulus", has_row, "“weights”")?;
    Ok(kind)
}

/// A row of weights for each modulus.
fn read_row(keys: Keys) -> Result<CheckMatrix> {
    const EXAMPLE: &str = "as in weights=0,1,3,9&modulus=13";
    let Some(rows) = keys.matrix("weights", 2..=CustomRow::RUNS, CustomRow::FACTORS)? else {
        return Err(invalid_key("code", &format!("needs “weights” for own, {EXAMPLE}")));
    };
    let moduli = keys.list("modulus", 2..=limits::OWN_MODULUS as i64, rows.len()..=rows.len())?;
    let Some(moduli) = moduli else {
        return Err(invalid_key("weights", &format!("needs a “modulus”, {EXAMPLE}")));
    };
    let moduli: Vec<u64> = moduli.into_iter().map(|modulus| modulus as u64).collect();
    let check = CheckMatrix::from_rows(&rows, &moduli).ok();
    check.filter(|check| check.group().order() <= limits::OWN_MODULUS).ok_or_else(|| {
        let limit = grouped(limits::OWN_MODULUS);
        past_limit("modulus", &format!("has a product past the limit of {limit}"))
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
            Err(invalid_key("deletions", &cause))
        }
    }
}

fn read_weighted(keys: Keys, kind: Kind) -> Result<DeletionParams> {
    let asked = keys.integer("deletions", 1..=MOST_DELETIONS)?;
    let residue = keys.integer("residue", 0..=limits::GROUP_ORDER as i64)?;
    let residue = residue.map(|residue| residue as u64);
    if kind == Kind::Helberg {
        let bits = keys.integer("bits", 2..=limits::HELBERG_BITS)?.unwrap_or(24);
        let params = DeletionParams::new(kind, 0, bits, 1).correcting(asked.unwrap_or(2));
        return Ok(DeletionParams { residue, ..params });
    }
    let row = (kind == Kind::Custom).then(|| read_row(keys)).transpose()?;
    let runs = keys.integer("runs", 2..=limits::RUNS)?;
    let (length, deletions) = match &row {
        Some(row) => (row.length() as u32, checked_deletions(row, asked)?),
        None => (runs.unwrap_or(8), asked.unwrap_or(2)),
    };
    if runs.is_some_and(|runs| runs != length) {
        return Err(invalid_key("runs", &format!("must be {length}, the number of weights")));
    }
    let min_run = keys.integer("min_run", 1..=limits::BLOCK_BITS)?.unwrap_or(deletions.max(1) + 1);
    let usual = (length * min_run + 16).next_multiple_of(4).min(limits::BLOCK_BITS);
    let bits = keys.integer("bits", 2..=limits::BLOCK_BITS)?.unwrap_or(usual);
    let params = DeletionParams::new(kind, length, bits, min_run).correcting(deletions);
    Ok(DeletionParams { residue, row: row.as_ref().map(CustomRow::new), ..params })
}

fn read_params(keys: Keys) -> Result<DeletionParams> {
    let kind = read_kind(keys)?;
    keys.only_if("hat", kind.is_quaternary(), "h8, k8, d16, bw16 or leech")?;
    if kind.is_weighted() {
        return read_weighted(keys, kind);
    }
    let hat = keys.switch("hat")?.unwrap_or(false);
    let runs = keys.integer("runs", 2..=limits::RUNS)?;
    let usual = kind.length().unwrap_or(8);
    let extra = u32::from(hat);
    let length = runs.map_or(usual, |runs| runs - extra);
    if kind.length().is_some_and(|own| own != length) {
        return Err(invalid_key("runs", &format!("must be {} for this code", usual + extra)));
    }
    if kind == Kind::Klemm && (length % 2 == 1 || !(4..=limits::KLEMM_RUNS).contains(&length)) {
        return Err(invalid_key(
            "runs",
            &format!(
                "must go in steps of 2 from {} to {} for a Klemm code",
                4 + extra,
                limits::KLEMM_RUNS + extra
            ),
        ));
    }
    let min_run = keys
        .integer("min_run", 1..=limits::BLOCK_BITS)?
        .unwrap_or(if kind == Kind::Double { 3 } else { 2 });
    let spare = length.max(if kind == Kind::Double { 16 } else { 8 });
    let bits = keys.integer("bits", 2..=limits::BLOCK_BITS)?.unwrap_or(
        ((length + extra) * min_run + spare).next_multiple_of(4).min(limits::BLOCK_BITS),
    );
    Ok(if kind == Kind::Vt {
        DeletionParams::new(kind, 0, bits, 1)
    } else {
        DeletionParams { hat, ..DeletionParams::new(kind, length, bits, min_run) }
    })
}
