//! All that a `deletion` link says.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::codes::deletion::{Design, Kind};
use crate::error::Result;
use crate::explore::keys::{past_limit, wrong};
use crate::explore::trial::{Data, Source};
use crate::explore::{Keys, Link, Tab, view};
use crate::figure::View;
use crate::limits;
use crate::text::{grouped, quoted};

const KEYS: &[&str] = &["code", "bits", "min_run", "runs", "hat"];
const PAGE_KEYS: &[&str] = &[
    "tab", "number", "deleted", "show", "source", "text", "damage", "rate", "seed", "word", "drops", "up_to",
];

/// A code's name in a link, its title and its kind.
pub const CODES: [(&str, &str, Kind); 8] = [
    ("h8", "Hamming H₈", Kind::Hamming),
    ("k8", "Klemm", Kind::Klemm),
    ("d16", "The paper’s D₁₆⁺", Kind::D16),
    ("bw16", "Barnes–Wall", Kind::BarnesWall),
    ("leech", "Leech", Kind::Leech),
    ("checksum", "Checksum", Kind::Checksum),
    ("two", "Two deletions", Kind::Double),
    ("vt", "Varshamov–Tenengolts", Kind::Vt),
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

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub design: Design,
    pub tab: Tab,
    pub view: View,
    /// The codeword shown, counted from 1, in decimal.
    pub number: Option<String>,
    /// Its deleted places. `None` asks for an example.
    pub deleted: Option<Vec<usize>>,
    pub prefers_tree: bool,
    pub data: Data,
    pub loss: Loss,
    pub seed: u32,
    pub block: Option<u64>,
    /// Bits deleted by hand from the user's data: a block and a place, each.
    pub drops: Vec<(u64, usize)>,
    pub up_to: u32,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, PAGE_KEYS, view::KEYS])?;
        let design = read_design(keys)?;
        let number = keys.text("number").map(|text| text.trim().replace(',', ""));
        if let Some(text) = number.as_ref().filter(|text| {
            text.len() > limits::BLOCK_BITS as usize
                || !text.parse().is_ok_and(|number: BigUint| number != BigUint::ZERO)
        }) {
            return Err(wrong(
                "number",
                &format!("takes the number of a codeword, counted from 1, and {} is not one", quoted(text)),
            ));
        }
        let deleted =
            keys.rows("deleted", 1..=design.bits.into(), 1..=design.bits as usize)?.map(|rows| rows.concat());
        let drops = keys.rows("drops", 1..=u32::MAX.into(), 2..=2)?.unwrap_or_default();
        if drops.len() > limits::PUSHES {
            return Err(past_limit(
                "drops",
                &format!("is past the limit of {} bits", grouped(limits::PUSHES)),
            ));
        }
        let random = Loss::Random(keys.decimal("rate", 0.0..=1.0)?);
        Ok(Self {
            design,
            tab: Tab::read(keys, Tab::USUAL)?,
            view: view::read(keys)?,
            number,
            deleted: deleted.map(|places| places.into_iter().map(|place| place as usize - 1).collect()),
            prefers_tree: keys.choice("show", &[("code", false), ("tree", true)])?.unwrap_or(false),
            data: Data::read(keys, Source::Picture)?,
            loss: keys
                .choice("damage", &[("hand", Loss::Hand), ("every", Loss::Every), ("random", random)])?
                .unwrap_or(random),
            seed: keys.whole("seed", 0..=u32::MAX)?.unwrap_or(1),
            block: keys.whole("word", 1..=u32::MAX)?.map(|word| u64::from(word) - 1),
            drops: drops.iter().map(|row| (row[0] as u64 - 1, row[1] as usize - 1)).collect(),
            up_to: keys.whole("up_to", 24..=limits::COMPARED_BITS)?.unwrap_or(96),
        })
    }
}

fn read_design(keys: Keys) -> Result<Design> {
    let kind = keys.choice("code", &CODES.map(|(name, _, kind)| (name, kind)))?.unwrap_or(Kind::Klemm);
    ["min_run", "runs"]
        .into_iter()
        .try_for_each(|key| keys.only_if(key, kind != Kind::Vt, "a code on runs, not with vt"))?;
    keys.only_if("hat", kind.is_quaternary(), "h8, k8, d16, bw16 or leech")?;
    let hat = keys.switch("hat")?.unwrap_or(false);
    let runs = keys.whole("runs", 2..=limits::RUNS)?;
    let (usual, extra) = (kind.length().unwrap_or(8), u32::from(hat));
    let length = runs.map_or(usual, |runs| runs - extra);
    if kind.length().is_some_and(|own| own != length) {
        return Err(wrong("runs", &format!("must be {} for this code", usual + extra)));
    }
    if kind == Kind::Klemm && (length % 2 == 1 || !(4..=limits::KLEMM_RUNS).contains(&length)) {
        return Err(wrong(
            "runs",
            &format!(
                "must go in steps of 2 from {} to {} for a Klemm code",
                4 + extra,
                limits::KLEMM_RUNS + extra
            ),
        ));
    }
    let min_run =
        keys.whole("min_run", 1..=limits::BLOCK_BITS)?.unwrap_or(if kind == Kind::Double { 3 } else { 2 });
    let spare = length.max(if kind == Kind::Double { 16 } else { 8 });
    let bits = keys
        .whole("bits", 2..=limits::BLOCK_BITS)?
        .unwrap_or(((length + extra) * min_run + spare).next_multiple_of(4).min(limits::BLOCK_BITS));
    Ok(if kind == Kind::Vt {
        Design::new(kind, 0, bits, 1)
    } else {
        Design { kind, bits, min_run, length, hat }
    })
}
