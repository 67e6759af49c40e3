//! Any shape on any lattice, as a code.

use std::cell::OnceCell;
use std::fmt;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::arms::Arms;
use super::lattice_code::{ErrorModel, LatticeCode, Table};
use crate::error::Result;
use crate::lattice::{CheckMatrix, IntMatrix, Shape};
use crate::text::joined;

/// A shape by its name, which is much smaller than its cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ShapeSpec {
    /// The points within this L1 distance of the origin.
    Ball(u32),
    /// The most points that are all less than this far apart.
    Sphere(u32),
    /// One cell moves within these arms.
    QuasiCross(Arms),
    /// Up to `weight` cells each move up by at most `plus`, or down by at most `minus`.
    Limited { weight: u32, plus: u32, minus: u32 },
    /// Any points, one to a row.
    Cells(IntMatrix),
    /// Cells only rise, and by at most this much in all.
    Simplex(u32),
}

impl ShapeSpec {
    /// Cells that miss the origin are moved so that the first is on it: "no error" must be an
    /// error.
    pub fn shape(&self, dimension: usize) -> Result<Shape> {
        match *self {
            Self::Ball(radius) => Shape::ball(radius, dimension),
            Self::Sphere(t) => Shape::sphere(t, dimension),
            Self::Simplex(sum) => Shape::simplex(sum, dimension),
            Self::QuasiCross(arms) => arms.shape(dimension),
            Self::Limited { weight, plus, minus } => Shape::limited(weight, plus, minus, dimension),
            Self::Cells(ref cells) => Shape::from_cells(cells)?.through_origin(),
        }
    }
}

/// Writes a shape as a link spells it.
impl fmt::Display for ShapeSpec {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ball(radius) => write!(out, "ball:{radius}"),
            Self::Sphere(t) => write!(out, "sphere:{t}"),
            Self::Simplex(sum) => write!(out, "simplex:{sum}"),
            Self::QuasiCross(arms) => write!(out, "quasi-cross:{},{}", arms.plus, arms.minus),
            Self::Limited { weight, plus, minus } => write!(out, "limited:{weight},{plus},{minus}"),
            Self::Cells(cells) => {
                write!(out, "cells:{}", joined(cells.iter().map(|cell| joined(cell, ",")), ";"))
            }
        }
    }
}

/// Any shape of errors on any lattice. It is a code when the shape's cells all have different
/// syndromes, and a table of those decodes it. It comes from no one paper: it is the definition
/// that the families share.
///
/// # Example
///
/// Let one of two cells rise by 1, which is the shape {(0, 0), (1, 0), (0, 1)}. The check (1 2)
/// modulo 3 gives those the syndromes 0, 1 and 2, so the shape tiles. A cell gets 9 levels.
///
/// ```text
/// data          4
/// codeword    1 4
/// received    1 5    its syndrome is 11 ≡ 2, so the second cell rose
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CustomCode {
    pub shape_spec: ShapeSpec,
    pub check: CheckMatrix,
    pub levels: u32,
    /// The cells of `shape_spec`, which are made again instead of being sent between threads.
    #[serde(skip)]
    shape: OnceCell<Rc<Shape>>,
}

impl PartialEq for CustomCode {
    fn eq(&self, other: &Self) -> bool {
        self.shape_spec == other.shape_spec
            && self.check == other.check
            && self.levels == other.levels
    }
}

impl Eq for CustomCode {}

impl CustomCode {
    /// The usual levels are a multiple of the period, so that errors may wrap, and leave room for
    /// data.
    pub fn new(shape_spec: ShapeSpec, check: CheckMatrix, levels: Option<u32>) -> Result<Self> {
        let period = check.group().exponent();
        let has_free_cell = check.length() > check.rows().len();
        let usual = period * 8_u64.div_ceil(period).max(if has_free_cell { 1 } else { 2 });
        let shape = Rc::new(shape_spec.shape(check.length())?).into();
        Ok(Self {
            shape_spec,
            check,
            levels: levels.unwrap_or(usual.min(crate::limits::LEVELS.into()) as u32),
            shape,
        })
    }

    pub fn shape(&self) -> &Rc<Shape> {
        self.shape.get_or_init(|| {
            Rc::new(self.shape_spec.shape(self.check.length()).expect("it was made once, in `new`"))
        })
    }

    pub fn errors(&self) -> ErrorModel {
        let shape = self.shape();
        let errors = || (0..shape.size()).map(|cell| shape.entries(cell));
        let values = || errors().flatten().map(|&(_, value)| value);
        let low = values().fold(0, i64::min);
        let high = values().fold(0, i64::max);
        ErrorModel {
            changes: low..=high,
            cells: errors().map(<[_]>::len).max().unwrap_or(0),
            listed: Some(shape.clone()),
        }
    }

    /// The encoder and decoder of a shape that packs. Whole cells carry the data if some can be
    /// spared, and otherwise parts of cells. Failing both, the words are numbered.
    pub fn code(&self) -> Result<LatticeCode> {
        let table = || Box::new(Table::new(&self.check, (**self.shape()).clone()));
        LatticeCode::new(self.check.clone(), self.levels, self.errors(), table())
            .or_else(|_| {
                LatticeCode::binary(self.check.clone(), self.levels, self.errors(), table())
            })
            .or_else(|_| {
                LatticeCode::numbered(self.check.clone(), self.levels, self.errors(), table())
            })
    }
}
