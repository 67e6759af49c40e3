//! All that a `sandbox` link says.

use serde::{Deserialize, Serialize};

use super::limits::{self, SHAPE_REACH};
use super::search::Goal;
use crate::codes::arms::Arms;
use crate::codes::custom::ShapeSpec;
use crate::codes::lattice_code::code_spec::Encoding;
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::text::{counted, quoted};
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::tiling::Look;
use crate::view::try_it::{cells, trial};
use crate::view::{Keys, Link, Tab, tiling};

const KEYS: &[&str] =
    &["shape", "n", "basis", "parity_check", "modulus", "search", "from", "to", "levels"];
pub const LATTICE_KEYS: &[&str] =
    &["basis", "parity_check", "modulus", "search", "from", "to", "n", "levels"];
pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Basis(IntMatrix),
    /// With a modulus for each row.
    Checks(IntMatrix, Vec<u64>),
    Search(Goal),
}

impl Source {
    pub fn goal(&self) -> Option<Goal> {
        if let Self::Search(goal) = *self { Some(goal) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub shape_spec: ShapeSpec,
    pub dimension: usize,
    pub source: Source,
    pub levels: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub encoding: Encoding,
    pub tab: Tab,
    pub look: Look,
    /// The layer of a 3D shape that is being drawn.
    pub layer: i64,
    pub trial: trial::Settings,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(
            link,
            &[KEYS, &["tab", "layer"], cells::KEYS, tiling::KEYS, viewpoint::KEYS, trial::KEYS],
        )?;
        Ok(Self {
            params: Params::read(keys)?,
            encoding: cells::read_encoding(keys)?,
            tab: Tab::read(keys, TABS)?,
            look: Look::read(keys)?,
            layer: keys.integer("layer", -SHAPE_REACH..=SHAPE_REACH)?.unwrap_or(0),
            trial: trial::Settings::read(keys, trial::Medium::Flash)?,
        })
    }
}

const SHAPE_EXAMPLES: &str =
    "ball:2, sphere:4, simplex:2, quasi-cross:3,2, limited:2,1,1 or cells:0,0;1,0";

fn read_shape(text: &str) -> Result<ShapeSpec> {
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
        "ball" => ShapeSpec::Ball(sizes(0, 1)?[0]),
        "sphere" => ShapeSpec::Sphere(sizes(1, 1)?[0]),
        "simplex" => ShapeSpec::Simplex(sizes(0, 1)?[0]),
        "quasi-cross" => {
            sizes(0, 2).map(|arms| ShapeSpec::QuasiCross(Arms { plus: arms[0], minus: arms[1] }))?
        }
        "limited" => sizes(0, 3).map(|sizes| ShapeSpec::Limited {
            weight: sizes[0],
            plus: sizes[1],
            minus: sizes[2],
        })?,
        "cells" => {
            keys.rows("shape", -SHAPE_REACH..=SHAPE_REACH, 1..=limits::BASIS_DIMENSION)?;
            ShapeSpec::Cells(
                keys.matrix("shape", 1..=limits::BASIS_DIMENSION, limits::LINK_LENGTH)?
                    .unwrap_or_default(),
            )
        }
        _ => {
            let cause = format!("must be like {SHAPE_EXAMPLES}, not {}", quoted(text));
            return Err(invalid_key("shape", &cause));
        }
    })
}

fn read_source(keys: Keys) -> Result<Source> {
    keys.at_most_one(&["basis", "parity_check", "search"], "lattice")?;
    let goal = Goal::read(keys)?;
    keys.only_if("modulus", keys.has("parity_check"), "“parity_check”")?;
    keys.only_if(
        "parity_check",
        keys.has("modulus"),
        "“modulus”, as in parity_check=1,13&modulus=17",
    )?;
    if let Some(rows) = keys.matrix("basis", 1..=limits::BASIS_DIMENSION, limits::GENERATORS)? {
        return Ok(Source::Basis(rows));
    }
    let Some(rows) = keys.matrix(
        "parity_check",
        1..=limits::SANDBOX_DIMENSION as usize,
        limits::BASIS_DIMENSION,
    )?
    else {
        return Ok(Source::Search(goal));
    };
    let moduli = keys
        .list("modulus", 1..=limits::GROUP_ORDER as i64, 1..=limits::BASIS_DIMENSION)?
        .unwrap_or_default();
    if moduli.len() != 1 && moduli.len() != rows.len() {
        return Err(invalid_key(
            "modulus",
            &format!(
                "has {} for {}: give one, or one for each",
                counted(moduli.len(), "number"),
                counted(rows.len(), "row")
            ),
        ));
    }
    let moduli =
        moduli.into_iter().cycle().take(rows.len()).map(|modulus| modulus as u64).collect();
    Ok(Source::Checks(rows, moduli))
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        let shape_spec =
            read_shape(keys.text("shape").unwrap_or("cells:0,0;1,0;2,0;0,1;2,1;1,-1"))?;
        let source = read_source(keys)?;
        let of_lattice = match &source {
            Source::Basis(rows) => Some(("basis", rows[0].len())),
            Source::Checks(rows, _) => Some(("parity_check", rows[0].len())),
            Source::Search(_) => None,
        };
        let given = keys.integer("n", 1..=limits::SANDBOX_DIMENSION)?.map(|n| ("n", n as usize));
        // The example shape is flat, so another dimension gets a ball.
        let shape_spec = if keys.has("shape") || of_lattice.or(given).is_none_or(|(_, n)| n == 2) {
            shape_spec
        } else {
            ShapeSpec::Ball(1)
        };
        let of_cells = if let ShapeSpec::Cells(cells) = &shape_spec {
            Some(("shape", cells[0].len()))
        } else {
            None
        };
        let mut stated = [of_cells, of_lattice, given].into_iter().flatten();
        let (first, dimension) = stated.next().unwrap_or(("n", 2));
        if let Some((key, other)) = stated.find(|&(_, other)| other != dimension) {
            return Err(invalid_key(
                key,
                &format!("has dimension {other}, and “{first}” has {dimension}"),
            ));
        }
        if source.goal().is_some() && dimension > limits::SANDBOX_SEARCH[0] {
            return Err(past_limit(
                first,
                &format!(
                    "has dimension {dimension}, past the search’s limit of {}",
                    limits::SANDBOX_SEARCH[0]
                ),
            ));
        }
        Ok(Self {
            shape_spec,
            dimension,
            source,
            levels: keys.integer("levels", 2..=limits::LEVELS)?,
        })
    }
}
