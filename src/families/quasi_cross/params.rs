//! The keys that decide a quasi-cross code.

use serde::{Deserialize, Serialize};

use crate::codes::quasi_cross::Arms;
use crate::error::Result;
use crate::lattice::{Group, IntMatrix, Lattice};
use crate::limits::{self, COORDINATE};
use crate::text::{grouped, quoted};
use crate::view::Keys;
use crate::view::link::keys::{invalid_key, past_limit};

pub(super) const KEYS: &[&str] = &[
    "plus",
    "minus",
    "ratio",
    "levels",
    "basis",
    "construction",
    "l",
    "group",
    "splitters",
    "extend",
    "search",
    "order",
    "n",
];
/// The keys that choose a lattice. One way of choosing replaces them all.
pub const LATTICE_KEYS: &[&str] =
    &["basis", "construction", "l", "group", "splitters", "extend", "search", "order", "n"];

/// The packing of Schwartz's Figure 2, as printed.
const FIGURE_2_ARMS: Arms = Arms { plus: 3, minus: 2 };
const FIGURE_2_BASIS: [[i64; 2]; 2] = [[4, 1], [3, 5]];

/// Where the lattice comes from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Basis(IntMatrix),
    Splitters(Group, Vec<u64>),
    Construction { number: u32, l: u32 },
    Tiling(Group),
    Longest(Group),
    Densest(usize),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub arms: Arms,
    pub source: Source,
    /// Copies of the group in the matrix extension.
    pub copies: u32,
    pub levels: Option<u32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Search {
    Tiling,
    Longest,
    Densest,
}

impl Params {
    pub(super) fn read(keys: Keys) -> Result<Self> {
        let ways = ["construction", "search", "splitters", "basis"];
        keys.at_most_one(&ways, "lattice")?;
        let searches = [
            ("tiling", Search::Tiling),
            ("longest", Search::Longest),
            ("densest", Search::Densest),
        ];
        let search = keys.choice("search", &searches)?;
        let in_group = matches!(search, Some(Search::Tiling | Search::Longest));
        keys.only_if("l", keys.has("construction"), "“construction”")?;
        keys.only_if(
            "group",
            keys.has("splitters") || in_group,
            "“splitters”, search=tiling or search=longest",
        )?;
        keys.only_if(
            "order",
            in_group && !keys.has("group"),
            "search=tiling or search=longest, in place of “group”",
        )?;
        keys.only_if(
            "n",
            !ways.iter().any(|way| keys.has(way)) || search == Some(Search::Densest),
            "search=densest, or no other choice of lattice",
        )?;

        let construction = keys.integer("construction", 1..=3)?;
        let usual = match construction {
            Some(3) => Arms { plus: 2, minus: 1 },
            _ if construction.is_some() || in_group => Arms { plus: 3, minus: 1 },
            _ => FIGURE_2_ARMS,
        };
        let arms = read_arms(keys, usual)?;
        let dimension = keys.integer("n", 1..=3_u32)?.unwrap_or(2) as usize;
        let source = match (construction, search) {
            (Some(number), _) => {
                Source::Construction { number, l: keys.integer("l", 1..=30)?.unwrap_or(2) }
            }
            (_, Some(Search::Tiling)) => Source::Tiling(read_group(keys)?),
            (_, Some(Search::Longest)) => Source::Longest(read_group(keys)?),
            _ if keys.has("splitters") => read_splitters(keys)?,
            _ if keys.has("basis") => read_basis(keys)?,
            (_, None) if arms == FIGURE_2_ARMS && dimension == 2 => {
                Source::Basis(FIGURE_2_BASIS.map(Vec::from).into())
            }
            _ => Source::Densest(dimension),
        };
        let copies = keys.integer("extend", 1..=20)?.unwrap_or(1);
        Ok(Self { arms, source, copies, levels: keys.integer("levels", 2..=limits::LEVELS)? })
    }
}

fn read_arms(keys: Keys, usual: Arms) -> Result<Arms> {
    let Some(ratio) = keys.text("ratio") else {
        let plus = keys.integer("plus", 0..=limits::ARM)?.unwrap_or(usual.plus);
        let minus = keys.integer("minus", 0..=limits::ARM)?.unwrap_or(usual.minus.min(plus.max(1)));
        return if plus + minus > 0 {
            Ok(Arms { plus, minus })
        } else {
            Err(invalid_key("plus", "and “minus” are both 0, so there is no error to correct"))
        };
    };
    keys.only_if(
        "ratio",
        !keys.has("plus") && !keys.has("minus"),
        "neither “plus” nor “minus”, since it sets both",
    )?;
    let parts = ratio
        .split_once('/')
        .and_then(|(minus, plus)| Some((minus.trim().parse().ok()?, plus.trim().parse().ok()?)));
    let Some((minus, plus @ 1..)) = parts else {
        return Err(invalid_key(
            "ratio",
            &format!("must be a fraction such as 2/3, not {}", quoted(ratio)),
        ));
    };
    Arms::with_ratio(minus, plus, limits::ARM).ok_or_else(|| {
        past_limit(
            "ratio",
            &format!("{minus}/{plus} needs an arm past the limit of {}", grouped(limits::ARM)),
        )
    })
}

fn read_group(keys: Keys) -> Result<Group> {
    let key = if keys.has("order") { "order" } else { "group" };
    let widths = if key == "order" { 1..=1 } else { 1..=50 };
    let moduli = keys.list(key, 1..=limits::GROUP_ORDER as i64, widths)?.unwrap_or(vec![25]);
    let group = Group::new(&moduli.iter().map(|&modulus| modulus as u64).collect::<Vec<u64>>());
    (group.ok().filter(|group| group.order() <= limits::GROUP_ORDER)).ok_or_else(|| {
        past_limit(key, &format!("has an order past the limit of {}", grouped(limits::GROUP_ORDER)))
    })
}

fn read_splitters(keys: Keys) -> Result<Source> {
    keys.only_if("splitters", keys.has("group"), "“group”, as in group=17&splitters=1,13")?;
    let group = read_group(keys)?;
    let factors = group.moduli().len();
    // In a cyclic group a plain list will do. In a product, each splitter is a row.
    let widths = if factors == 1 { 1..=limits::LINK_LENGTH } else { factors..=factors };
    let far = limits::GROUP_ORDER as i64;
    let entries = keys.rows("splitters", -far..=far, widths)?.unwrap_or_default().concat();
    let splitters = entries
        .chunks(factors)
        .map(|splitter| group.element(splitter.iter().map(|&x| x.into())))
        .collect();
    Ok(Source::Splitters(group, splitters))
}

fn read_basis(keys: Keys) -> Result<Source> {
    let rows = keys
        .rows("basis", -COORDINATE..=COORDINATE, 1..=limits::BASIS_DIMENSION)?
        .unwrap_or_default();
    if rows.len() > limits::BASIS_DIMENSION {
        return Err(past_limit(
            "basis",
            &format!("has {} rows, past the limit of {}", rows.len(), limits::BASIS_DIMENSION),
        ));
    }
    Lattice::basis_among(rows).map(Source::Basis)
}
