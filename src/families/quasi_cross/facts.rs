//! From parameters to facts about a quasi-cross lattice.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::key;
use super::params::{Params, Source};
use crate::codes::custom::ShapeSpec;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::lattice_code::{ErrorModel, LatticeCode, box_count, survives_wrapping};
use crate::codes::quasi_cross::search::{self, Tiling};
use crate::codes::quasi_cross::{Arms, Construction, Coverage, Splitting, longest};
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Group, IntMatrix, Lattice, shortened};
use crate::limits;
use crate::progress::Progress;
use crate::text::{fraction, grouped};
use crate::view::link::sandbox_link;
use crate::view::link::value::past_limit;
use crate::view::tiling::{Census, Slice};
use crate::view::{Link, Task, tiling};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub params: Params,
    pub group: Group,
    /// `None` if there are no splitters: none given, or none found.
    pub packing: Option<Packing>,
    /// Whether a search was exhaustive.
    pub proved: bool,
}

/// A lattice with quasi-crosses on it. They may overlap.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packing {
    pub splitting: Rc<Splitting>,
    pub coverage: Coverage,
    /// The basis given, or else a short one up to 3D and the Hermite form above. Long codes have
    /// none here.
    pub basis: Option<IntMatrix>,
    pub levels: u32,
    pub wraps: bool,
    /// `None` where they are too costly to count.
    pub sizes: Option<CodeSizes>,
}

/// Numbers of codewords, in decimal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CodeSizes {
    pub lattice: String,
    pub best_coset: String,
}

impl Task for Params {
    type Output = Facts;

    fn quick(&self) -> Option<Result<Facts>> {
        let small = match &self.source {
            Source::Basis(rows) => rows.len() <= 6,
            Source::Splitters(_, splitters) => splitters.len() <= 40,
            Source::Construction { l, .. } => (self.arms.span() + 1).saturating_pow(*l) <= 400,
            Source::Densest(dimension) => self.arms.span() <= [100, 30, 8][dimension - 1],
            Source::Tiling(_) | Source::Longest(_) => false,
        };
        // Counting codewords is the slow part when the levels are the user's own.
        let is_quick =
            small && self.arms.span() <= 100 && self.copies == 1 && self.levels.is_none();
        is_quick.then(|| self.without_long_search())?
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        match &self.source {
            Source::Tiling(group) => match search::tiling(self.arms, group, u64::MAX, progress)? {
                Tiling::Found(splitters) => self.of_splitters(group, &splitters),
                Tiling::None | Tiling::OutOfBudget => self.of_splitters(group, &[]),
            },
            Source::Longest(group) => {
                let longest = longest::longest(self.arms, group, progress)?;
                Ok(Facts {
                    proved: longest.proved,
                    ..self.of_splitters(group, &longest.splitters)?
                })
            }
            Source::Densest(dimension) => {
                self.of_lattice(&search::densest(self.arms, *dimension, progress)?)
            }
            _ => self.without_long_search().expect("every other source needs no search"),
        }
    }
}

/// A splitting as a code, for cells with so many levels.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FlashCode {
    pub splitting: Rc<Splitting>,
    pub levels: u32,
}

impl CodeSpec for FlashCode {
    fn build(&self) -> Result<LatticeCode> {
        self.splitting.code(self.levels)
    }

    fn check_matrix(&self) -> &CheckMatrix {
        self.splitting.check_matrix()
    }

    fn levels(&self) -> u32 {
        self.levels
    }

    fn errors(&self) -> ErrorModel {
        self.splitting.errors()
    }

    fn column_name(&self) -> &'static str {
        "splitter"
    }
}

impl Params {
    /// The shorter code that this link once gave, if it has grown. Its words must still decode.
    pub fn superseded(&self, current: &Facts, progress: Progress) -> Result<Option<Facts>> {
        let Source::Longest(group) = &self.source else { return Ok(None) };
        let earlier = self.of_splitters(group, &longest::earlier(self.arms, group, progress)?)?;
        Ok((earlier.packing != current.packing).then_some(earlier))
    }

    /// `None` if the splitters have to be searched for.
    fn without_long_search(&self) -> Option<Result<Facts>> {
        Some(match &self.source {
            Source::Basis(rows) => Lattice::from_rows(rows)
                .map_err(|error| error.at_key(key::BASIS))
                .and_then(|lattice| self.of_lattice(&lattice)),
            Source::Densest(dimension) => search::densest_by_scan(self.arms, *dimension)
                .and_then(|lattice| self.of_lattice(&lattice)),
            Source::Splitters(group, splitters) => self.of_splitters(group, splitters),
            Source::Construction { number, l } => Construction::new(*number, self.arms, *l)
                .and_then(|construction| Splitting::constructed(self.arms, construction))
                .and_then(|splitting| self.of_splitting(splitting)),
            Source::Tiling(_) | Source::Longest(_) => return None,
        })
    }

    fn of_lattice(&self, lattice: &Lattice) -> Result<Facts> {
        if lattice.index() > limits::GROUP_ORDER {
            let limit = grouped(limits::GROUP_ORDER);
            return Err(past_limit(
                key::BASIS,
                &format!("has a determinant past the limit of {limit}"),
            ));
        }
        let check = lattice.check_matrix();
        self.of_splitters(check.group(), &check.columns().collect::<Vec<u64>>())
    }

    fn of_splitters(&self, group: &Group, splitters: &[u64]) -> Result<Facts> {
        let group = group.clone();
        if splitters.is_empty() {
            return Ok(Facts { params: self.clone(), group, packing: None, proved: true });
        }
        self.of_splitting(Splitting::new(self.arms, CheckMatrix::from_columns(group, splitters))?)
    }

    fn of_splitting(&self, splitting: Splitting) -> Result<Facts> {
        let packing = self.measure(splitting)?;
        let group = packing.splitting.group().clone();
        Ok(Facts { params: self.clone(), group, packing: Some(packing), proved: true })
    }

    fn measure(&self, splitting: Splitting) -> Result<Packing> {
        let splitting =
            splitting.extended(self.copies).map_err(|error| error.at_key(key::EXTEND))?;
        let check = splitting.check_matrix();
        let basis = match (&self.source, splitting.length()) {
            (Source::Basis(rows), _) if self.copies == 1 => Some(rows.clone()),
            (_, ..=3) => Some(shortened(Lattice::kernel(check)?.hermite().to_vec())),
            (_, ..=8) => Some(Lattice::kernel(check)?.hermite().to_vec()),
            _ => None,
        };
        // The usual number of levels is the least with which errors may wrap around.
        let levels = self
            .levels
            .unwrap_or(splitting.group().exponent().clamp(2, limits::LEVELS.into()) as u32);
        Ok(Packing {
            coverage: splitting.coverage()?,
            basis,
            levels,
            wraps: survives_wrapping(check, levels),
            sizes: box_count::count(check, levels).map(|count| CodeSizes {
                lattice: count.lattice.to_string(),
                best_coset: count.best_coset.to_string(),
            }),
            splitting: Rc::new(splitting),
        })
    }
}

impl Packing {
    pub fn tiling(&self, slice: Slice) -> Result<tiling::Tiling> {
        let splitting = &self.splitting;
        tiling::Tiling::new(
            splitting.check_matrix(),
            self.basis.as_ref(),
            splitting.locator()?,
            splitting.arms().cells(slice.axes.len()),
            slice,
        )
    }

    pub fn census(&self) -> Census {
        let Coverage { volume, index, covered, overlapped, .. } = self.coverage;
        let dimension = self.splitting.length();
        Census { dimension, shape_size: volume, index, gaps: index - covered, overlaps: overlapped }
    }

    pub fn density(&self) -> String {
        fraction(self.coverage.volume, self.coverage.index)
    }

    pub fn rate_bound(&self) -> f64 {
        box_count::rate_bound(
            self.splitting.length() as u64,
            self.coverage.index as f64,
            self.levels,
        )
    }

    pub fn least_period(&self) -> u64 {
        self.splitting.check_matrix().periods().into_iter().fold(1, num_integer::lcm)
    }

    /// What the levels mean for errors at the ends of a cell's range.
    pub fn wrapping(&self) -> String {
        let levels = grouped(self.levels);
        let period = grouped(self.least_period());
        if self.wraps {
            return format!(
                "{levels} levels are a multiple of the period, {period}, so errors may wrap around."
            );
        }
        format!(
            "{levels} levels lose the wrap-around guarantee, because they are not a multiple of \
             the period, {period}. An error is corrected only if it does not wrap past the top or \
             bottom level."
        )
    }
}

impl Facts {
    pub fn arms(&self) -> Arms {
        self.params.arms
    }

    pub fn code(&self) -> Result<Rc<FlashCode>> {
        let packing = self.packing.as_ref().ok_or_else(|| {
            Error::input(format!("There is no code to use. {}", self.verdict().sentence))
        })?;
        Ok(Rc::new(FlashCode { splitting: packing.splitting.clone(), levels: packing.levels }))
    }

    pub fn in_sandbox(&self) -> Option<Link> {
        let packing = self.packing.as_ref()?;
        let shape = ShapeSpec::QuasiCross(self.arms());
        match packing.basis.as_ref().filter(|basis| basis.len() <= 3) {
            Some(basis) => sandbox_link::with_basis(shape, basis),
            None => sandbox_link::with_checks(shape, packing.splitting.check_matrix()),
        }
    }
}
