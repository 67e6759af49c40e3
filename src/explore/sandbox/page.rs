//! All that a `sandbox` link says.

use serde::{Deserialize, Serialize};

use crate::codes::own::Named;
use crate::error::Result;
use crate::explore::keys::{past_limit, wrong};
use crate::explore::tiling::{self, Look};
use crate::explore::{Keys, Link, Tab, trial, view};
use crate::lattice::Rows;
use crate::limits::{self, SHAPE_REACH};
use crate::text::{counted, quoted};

const KEYS: &[&str] = &["shape", "n", "basis", "parity_check", "modulus", "search", "levels"];
pub const LATTICE_KEYS: &[&str] = &["basis", "parity_check", "modulus", "search", "n", "levels"];
pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Basis(Rows),
    /// With a modulus for each row.
    Checks(Rows, Vec<u64>),
    Densest,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub named: Named,
    pub dimension: usize,
    pub source: Source,
    pub levels: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub tab: Tab,
    pub look: Look,
    /// The layer of a 3D shape that is being drawn.
    pub layer: i64,
    pub trial: trial::Settings,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, &["tab", "layer"], tiling::KEYS, view::KEYS, trial::KEYS])?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, TABS)?,
            look: Look::read(keys)?,
            layer: keys.whole("layer", -SHAPE_REACH..=SHAPE_REACH)?.unwrap_or(0),
            trial: trial::Settings::read(keys, trial::Medium::Flash)?,
        })
    }
}

fn read_shape(text: &str) -> Result<Named> {
    let (name, rest) = text.trim().split_once(':').unwrap_or((text, ""));
    // The numbers are read as if they were the key's whole value, so that a message names the key.
    let link = Link::default().with("shape", rest);
    let keys = Keys::new(&link, &[&["shape"]])?;
    let sizes = |least: i64, count: usize| -> Result<Vec<u32>> {
        Ok(keys
            .list("shape", least..=limits::ARM.into(), count..=count)?
            .unwrap_or_default()
            .into_iter()
            .map(|size| size as u32)
            .collect())
    };
    Ok(match name {
        "ball" => Named::Ball(sizes(0, 1)?[0]),
        "sphere" => Named::Sphere(sizes(1, 1)?[0]),
        "quasi-cross" => Named::QuasiCross(sizes(0, 2).map(|arms| [arms[0], arms[1]])?),
        "limited" => Named::Limited(sizes(0, 3).map(|sizes| [sizes[0], sizes[1], sizes[2]])?),
        "cells" => {
            keys.rows("shape", -SHAPE_REACH..=SHAPE_REACH, 1..=limits::BASIS_DIMENSION)?;
            Named::Cells(
                keys.matrix("shape", 1..=limits::BASIS_DIMENSION, limits::LINK_LENGTH)?.unwrap_or_default(),
            )
        }
        _ => {
            return Err(wrong(
                "shape",
                &format!(
                    "must be like ball:2, sphere:4, quasi-cross:3,2, limited:2,1,1 or cells:0,0;1,0, not {}",
                    quoted(text)
                ),
            ));
        }
    })
}

fn read_source(keys: Keys) -> Result<Source> {
    keys.at_most_one(&["basis", "parity_check", "search"], "lattice")?;
    keys.choice("search", &[("densest", ())])?;
    keys.only_if("modulus", keys.has("parity_check"), "“parity_check”")?;
    keys.only_if("parity_check", keys.has("modulus"), "“modulus”, as in parity_check=1,13&modulus=17")?;
    if let Some(rows) = keys.matrix("basis", 1..=limits::BASIS_DIMENSION, limits::BASIS_DIMENSION)? {
        return Ok(Source::Basis(rows));
    }
    let Some(rows) =
        keys.matrix("parity_check", 1..=limits::SANDBOX_DIMENSION as usize, limits::BASIS_DIMENSION)?
    else {
        return Ok(Source::Densest);
    };
    let moduli = keys
        .list("modulus", 1..=limits::GROUP_ORDER as i64, 1..=limits::BASIS_DIMENSION)?
        .unwrap_or_default();
    if moduli.len() != 1 && moduli.len() != rows.len() {
        return Err(wrong(
            "modulus",
            &format!(
                "has {} for {}: give one, or one for each",
                counted(moduli.len(), "number"),
                counted(rows.len(), "row")
            ),
        ));
    }
    let moduli = moduli.into_iter().cycle().take(rows.len()).map(|modulus| modulus as u64).collect();
    Ok(Source::Checks(rows, moduli))
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        let (named, source) =
            (read_shape(keys.text("shape").unwrap_or("cells:0,0;1,0;2,0;0,1;2,1;1,-1"))?, read_source(keys)?);
        let of_lattice = match &source {
            Source::Basis(rows) => Some(("basis", rows[0].len())),
            Source::Checks(rows, _) => Some(("parity_check", rows[0].len())),
            Source::Densest => None,
        };
        let given = keys.whole("n", 1..=limits::SANDBOX_DIMENSION)?.map(|n| ("n", n as usize));
        // The example shape is flat, so another dimension gets a ball.
        let named = if keys.has("shape") || of_lattice.or(given).is_none_or(|(_, n)| n == 2) {
            named
        } else {
            Named::Ball(1)
        };
        let of_cells = if let Named::Cells(cells) = &named { Some(("shape", cells[0].len())) } else { None };
        let mut stated = [of_cells, of_lattice, given].into_iter().flatten();
        let (first, dimension) = stated.next().unwrap_or(("n", 2));
        if let Some((key, other)) = stated.find(|&(_, other)| other != dimension) {
            return Err(wrong(key, &format!("has dimension {other}, and “{first}” has {dimension}")));
        }
        if source == Source::Densest && dimension > limits::SANDBOX_SEARCH[0] {
            return Err(past_limit(
                first,
                &format!(
                    "has dimension {dimension}, past the search’s limit of {}",
                    limits::SANDBOX_SEARCH[0]
                ),
            ));
        }
        Ok(Self { named, dimension, source, levels: keys.whole("levels", 2..=limits::LEVELS)? })
    }
}
