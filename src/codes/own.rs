//! Any shape on any lattice, as a code.

use std::cell::OnceCell;
use std::fmt;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::lattice_code::{Errors, LatticeCode, Table};
use crate::error::Result;
use crate::lattice::{CheckMatrix, Rows, Shape};
use crate::text::joined;

/// A shape by its name, which is much smaller than its cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Named {
    Ball(u32),
    /// By the strength of the interleavers that pack it.
    Sphere(u32),
    QuasiCross([u32; 2]),
    /// A weight, and how far up and down.
    Limited([u32; 3]),
    Cells(Rows),
}

impl Named {
    /// Cells that miss the origin are moved so that the first is on it: "no error" must be an error.
    pub fn shape(&self, dimension: usize) -> Result<Shape> {
        match *self {
            Self::Ball(radius) => Shape::ball(radius, dimension),
            Self::Sphere(t) => Shape::sphere(t, dimension),
            Self::QuasiCross([plus, minus]) => Shape::quasi_cross(plus, minus, dimension),
            Self::Limited([weight, plus, minus]) => Shape::limited(weight, plus, minus, dimension),
            Self::Cells(ref cells) => Shape::from_cells(cells)?.through_origin(),
        }
    }
}

/// As a link writes it.
impl fmt::Display for Named {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ball(radius) => write!(out, "ball:{radius}"),
            Self::Sphere(t) => write!(out, "sphere:{t}"),
            Self::QuasiCross(arms) => write!(out, "quasi-cross:{}", joined(arms, ",")),
            Self::Limited(sizes) => write!(out, "limited:{}", joined(sizes, ",")),
            Self::Cells(cells) => {
                write!(out, "cells:{}", joined(cells.iter().map(|cell| joined(cell, ",")), ";"))
            }
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OwnCode {
    pub named: Named,
    pub check: CheckMatrix,
    pub levels: u32,
    #[serde(skip)]
    shape: OnceCell<Rc<Shape>>,
}

impl PartialEq for OwnCode {
    fn eq(&self, other: &Self) -> bool {
        (&self.named, &self.check, self.levels) == (&other.named, &other.check, other.levels)
    }
}

impl Eq for OwnCode {}

impl OwnCode {
    /// The usual levels are a multiple of the period, so that errors may wrap, and leave room for data.
    pub fn new(named: Named, check: CheckMatrix, levels: Option<u32>) -> Result<Self> {
        let (period, has_free_cell) = (check.group().exponent(), check.length() > check.rows().len());
        let usual = period * 8_u64.div_ceil(period).max(if has_free_cell { 1 } else { 2 });
        let shape = Rc::new(named.shape(check.length())?).into();
        Ok(Self {
            named,
            check,
            levels: levels.unwrap_or(usual.min(crate::limits::LEVELS.into()) as u32),
            shape,
        })
    }

    pub fn shape(&self) -> &Rc<Shape> {
        self.shape.get_or_init(|| {
            Rc::new(self.named.shape(self.check.length()).expect("it was made once, in `new`"))
        })
    }

    pub fn errors(&self) -> Errors {
        let shape = self.shape();
        let errors = || (0..shape.size()).map(|cell| shape.entries(cell));
        let (low, high) =
            errors().flatten().fold((0, 0), |(low, high), &(_, value)| (value.min(low), value.max(high)));
        Errors {
            changes: low..=high,
            cells: errors().map(<[_]>::len).max().unwrap_or(0),
            listed: Some(shape.clone()),
        }
    }

    /// For a shape that packs. Whole cells carry the data if some can be spared, and otherwise parts of cells.
    pub fn code(&self) -> Result<LatticeCode> {
        let table = || Box::new(Table::new(&self.check, (**self.shape()).clone()));
        LatticeCode::new(self.check.clone(), self.levels, self.errors(), table())
            .or_else(|_| LatticeCode::binary(self.check.clone(), self.levels, self.errors(), table()))
    }
}
