//! The keys that decide a quasi-cross code.

use serde::{Deserialize, Serialize};

use super::key::{self, Search};
use crate::codes::quasi_cross::Arms;
use crate::error::Result;
use crate::lattice::{Group, IntMatrix, Lattice};
use crate::limits;
use crate::text::{grouped, quoted};
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::{AnyKey, Keys, keys};

/// The keys that choose a lattice. One way of choosing replaces them all.
pub const LATTICE_KEYS: &[AnyKey] = keys![
    key::BASIS,
    key::CONSTRUCTION,
    key::L,
    key::GROUP,
    key::SPLITTERS,
    key::EXTEND,
    key::SEARCH,
    key::ORDER,
    key::N
];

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

impl Params {
    pub(super) fn read(keys: Keys) -> Result<Self> {
        let ways = keys![key::CONSTRUCTION, key::SEARCH, key::SPLITTERS, key::BASIS];
        keys.at_most_one(ways, "lattice")?;

        let search = keys.get(key::SEARCH)?;
        let in_group = matches!(search, Some(Search::Tiling | Search::Longest));
        keys.only_if(key::L, keys.has(key::CONSTRUCTION), "“construction”")?;
        keys.only_if(
            key::GROUP,
            keys.has(key::SPLITTERS) || in_group,
            "“splitters”, search=tiling or search=longest",
        )?;
        keys.only_if(
            key::ORDER,
            in_group && !keys.has(key::GROUP),
            "search=tiling or search=longest, in place of “group”",
        )?;
        keys.only_if(
            key::N,
            !ways.iter().any(|&way| keys.has(way)) || search == Some(Search::Densest),
            "search=densest, or no other choice of lattice",
        )?;

        let construction = keys.get(key::CONSTRUCTION)?;
        let usual = match construction {
            Some(3) => Arms { plus: 2, minus: 1 },
            _ if construction.is_some() || in_group => Arms { plus: 3, minus: 1 },
            _ => FIGURE_2_ARMS,
        };
        let arms = read_arms(keys, usual)?;
        let dimension = keys.value(key::N)? as usize;
        let source = match (construction, search) {
            (Some(number), _) => Source::Construction { number, l: keys.value(key::L)? },
            (_, Some(Search::Tiling)) => Source::Tiling(read_group(keys)?),
            (_, Some(Search::Longest)) => Source::Longest(read_group(keys)?),
            _ if keys.has(key::SPLITTERS) => read_splitters(keys)?,
            _ if keys.has(key::BASIS) => read_basis(keys)?,
            (_, None) if arms == FIGURE_2_ARMS && dimension == 2 => {
                Source::Basis(FIGURE_2_BASIS.map(Vec::from).into())
            }
            _ => Source::Densest(dimension),
        };
        let copies = keys.value(key::EXTEND)?;
        Ok(Self { arms, source, copies, levels: keys.get(key::LEVELS)? })
    }
}

fn read_arms(keys: Keys, usual: Arms) -> Result<Arms> {
    let Some(ratio) = keys.text(key::RATIO) else {
        let plus = keys.get(key::PLUS)?.unwrap_or(usual.plus);
        let minus = keys.get(key::MINUS)?.unwrap_or(usual.minus.min(plus.max(1)));
        return if plus + minus > 0 {
            Ok(Arms { plus, minus })
        } else {
            Err(invalid_key(key::PLUS, "and “minus” are both 0, so there is no error to correct"))
        };
    };
    keys.only_if(
        key::RATIO,
        !keys.has(key::PLUS) && !keys.has(key::MINUS),
        "neither “plus” nor “minus”, since it sets both",
    )?;
    let parts = ratio
        .split_once('/')
        .and_then(|(minus, plus)| Some((minus.trim().parse().ok()?, plus.trim().parse().ok()?)));
    let Some((minus, plus @ 1..)) = parts else {
        return Err(invalid_key(
            key::RATIO,
            &format!("must be a fraction such as 2/3, not {}", quoted(ratio)),
        ));
    };
    Arms::with_ratio(minus, plus, limits::ARM).ok_or_else(|| {
        past_limit(
            key::RATIO,
            &format!("{minus}/{plus} needs an arm past the limit of {}", grouped(limits::ARM)),
        )
    })
}

fn read_group(keys: Keys) -> Result<Group> {
    let key = if keys.has(key::ORDER) { key::ORDER } else { key::GROUP };
    let moduli = keys.get(key)?.unwrap_or(vec![25]);
    let group = Group::new(&moduli.iter().map(|&modulus| modulus as u64).collect::<Vec<u64>>());
    (group.ok().filter(|group| group.order() <= limits::GROUP_ORDER)).ok_or_else(|| {
        past_limit(key, &format!("has an order past the limit of {}", grouped(limits::GROUP_ORDER)))
    })
}

fn read_splitters(keys: Keys) -> Result<Source> {
    keys.only_if(key::SPLITTERS, keys.has(key::GROUP), "“group”, as in group=17&splitters=1,13")?;
    let group = read_group(keys)?;
    let factors = group.moduli().len();
    // In a cyclic group a plain list will do. In a product, each splitter is a row.
    let widths = if factors == 1 { 1..=limits::LINK_LENGTH } else { factors..=factors };

    let entries = keys.get(key::SPLITTERS.of_width(widths))?.unwrap_or_default().concat();
    let splitters = entries
        .chunks(factors)
        .map(|splitter| group.element(splitter.iter().map(|&x| x.into())))
        .collect();
    Ok(Source::Splitters(group, splitters))
}

fn read_basis(keys: Keys) -> Result<Source> {
    let rows = keys.get(key::BASIS)?.unwrap_or_default();
    if rows.len() > limits::BASIS_DIMENSION {
        return Err(past_limit(
            key::BASIS,
            &format!("has {} rows, past the limit of {}", rows.len(), limits::BASIS_DIMENSION),
        ));
    }
    Lattice::basis_among(rows).map(Source::Basis)
}
