//! All that a `sandbox` link says.

use serde::{Deserialize, Serialize};

use super::key;
use super::limits::{self, SHAPE_REACH};
use super::search::Goal;
use crate::codes::arms::Arms;
use crate::codes::custom::ShapeSpec;
use crate::codes::lattice_code::code_spec::Encoding;
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::text::{counted, quoted};
use crate::view::link::value::{List, Matrix, Rows, Value, invalid_key, past_limit};
use crate::view::tiling::Look;
use crate::view::try_it::linear;
use crate::view::{AnyKey, Keys, Link, Tab, keys};

pub const LATTICE_KEYS: &[AnyKey] = keys![
    key::BASIS,
    key::PARITY_CHECK,
    key::MODULUS,
    key::SEARCH,
    key::FROM,
    key::TO,
    key::N,
    key::LEVELS
];
pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Basis(IntMatrix),
    /// A check matrix, with a modulus for each row.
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
    pub trial: linear::Settings,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        Ok(Self {
            params: Params::read(keys)?,
            encoding: keys.value(key::ENCODER)?,
            tab: Tab::read(keys, TABS)?,
            look: Look::read(keys)?,
            layer: keys.value(key::LAYER)?,
            trial: linear::Settings::read(keys, linear::Medium::Flash)?,
        })
    }
}

const SHAPE_EXAMPLES: &str =
    "ball:2, sphere:4, simplex:2, quasi-cross:3,2, limited:2,1,1 or cells:0,0;1,0";

fn read_shape(text: &str) -> Result<ShapeSpec> {
    let (name, rest) = text.trim().split_once(':').unwrap_or((text, ""));

    let blamed = key::SHAPE.name;
    let sizes = |least: i64, count: usize| -> Result<Vec<u32>> {
        let sizes = List::new(least..=limits::ARM.into(), count..=count).parse(blamed, rest)?;
        Ok(sizes.into_iter().map(|size| size as u32).collect())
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
            let widths = 1..=limits::BASIS_DIMENSION;
            Rows::new(-SHAPE_REACH..=SHAPE_REACH, widths.clone()).parse(blamed, rest)?;
            ShapeSpec::Cells(Matrix::new(widths, limits::LINK_LENGTH).parse(blamed, rest)?)
        }
        _ => {
            let cause = format!("must be like {SHAPE_EXAMPLES}, not {}", quoted(text));
            return Err(invalid_key(key::SHAPE, &cause));
        }
    })
}

fn read_source(keys: Keys) -> Result<Source> {
    keys.at_most_one(keys![key::BASIS, key::PARITY_CHECK, key::SEARCH], "lattice")?;
    let goal = Goal::read(keys)?;
    keys.only_if(key::MODULUS, keys.has(key::PARITY_CHECK), "“parity_check”")?;
    keys.only_if(
        key::PARITY_CHECK,
        keys.has(key::MODULUS),
        "“modulus”, as in parity_check=1,13&modulus=17",
    )?;
    if let Some(rows) = keys.get(key::BASIS)? {
        return Ok(Source::Basis(rows));
    }
    let Some(rows) = keys.get(key::PARITY_CHECK)? else {
        return Ok(Source::Search(goal));
    };
    let moduli = keys.get(key::MODULUS)?.unwrap_or_default();
    if moduli.len() != 1 && moduli.len() != rows.len() {
        return Err(invalid_key(
            key::MODULUS,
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
            read_shape(keys.text(key::SHAPE).unwrap_or("cells:0,0;1,0;2,0;0,1;2,1;1,-1"))?;
        let source = read_source(keys)?;
        let of_lattice = match &source {
            Source::Basis(rows) => Some((key::BASIS.name, rows[0].len())),
            Source::Checks(rows, _) => Some((key::PARITY_CHECK.name, rows[0].len())),
            Source::Search(_) => None,
        };
        let given = keys.get(key::N)?.map(|n| (key::N.name, n as usize));
        // The example shape is flat, so another dimension gets a ball.
        let shape_spec = if keys.has(key::SHAPE) || of_lattice.or(given).is_none_or(|(_, n)| n == 2)
        {
            shape_spec
        } else {
            ShapeSpec::Ball(1)
        };
        let of_cells = if let ShapeSpec::Cells(cells) = &shape_spec {
            Some((key::SHAPE.name, cells[0].len()))
        } else {
            None
        };
        let mut stated = [of_cells, of_lattice, given].into_iter().flatten();
        let (first, dimension) = stated.next().unwrap_or((key::N.name, 2));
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
        Ok(Self { shape_spec, dimension, source, levels: keys.get(key::LEVELS)? })
    }
}
