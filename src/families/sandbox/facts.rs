//! From parameters to facts about a shape on a lattice.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::page::{Params, Source};
use super::search::{BEYOND_LATTICES, Goal, NoLattice};
use super::{key, limits};
use crate::codes::arms::Arms;
use crate::codes::custom::{CustomCode, ShapeSpec};
use crate::codes::lattice_code::code_spec::{CodeSpec, Encoding};
use crate::codes::lattice_code::{ErrorModel, LatticeCode, Table, not_a_code};
use crate::error::{Error, ErrorKind, Result};
use crate::lattice::{CheckMatrix, Collision, Cover, IntMatrix, Lattice, Shape, search};
use crate::progress::{Progress, Step};
use crate::text::{fraction, grouped, joined};
use crate::view::tiling::{Census, Slice, Tiling, cells_along, confusion};
use crate::view::{Report, Task, Verdict};

/// A flat shape within so many steps of both axes packs at an index of at most 81.
const SCANNED_REACH: i64 = 4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub code: Rc<CustomCode>,
    pub basis: Option<IntMatrix>,
    size: u64,
    /// Cosets that hold at least one point of the shape, and at least two.
    covered: u64,
    overlapped: u64,
    collision: Option<Collision>,
    /// `None` if it is too costly for the verdict to wait for. [`Distance`] then finds it.
    distance: Option<u64>,
    /// The search that found the lattice, if one did.
    goal: Option<Goal>,
}

/// A lattice, or the proof that a search has none to give.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Lattice(Rc<Facts>),
    None(NoLattice),
}

impl From<Facts> for Answer {
    fn from(facts: Facts) -> Self {
        Self::Lattice(Rc::new(facts))
    }
}

impl Answer {
    pub fn facts(&self) -> Result<Rc<Facts>> {
        match self {
            Self::Lattice(facts) => Ok(facts.clone()),
            Self::None(none) => Err(none.error()),
        }
    }

    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Lattice(facts) => facts.verdict(),
            Self::None(none) => none.verdict(),
        }
    }

    /// `found` is the answer to [`Facts::distance_to_find`], if that was needed.
    pub fn report(&self, encoding: Encoding, found: Option<u64>) -> Result<Report> {
        let facts = match self {
            Self::Lattice(facts) => facts,
            Self::None(none) => return Ok(none.report()),
        };
        let data_bits = facts.code_spec().ok().and_then(|code| encoding.of(code).data_bits());
        Ok(facts.report(facts.distance.or(found))?.with("data_bits", data_bits))
    }
}

impl Task for Params {
    type Output = Answer;

    fn quick(&self) -> Option<Result<Answer>> {
        let is_small = match &self.shape_spec {
            ShapeSpec::Ball(size) | ShapeSpec::Sphere(size) | ShapeSpec::Simplex(size) => {
                *size <= 12
            }
            ShapeSpec::QuasiCross(Arms { plus, minus })
            | ShapeSpec::Limited { plus, minus, .. } => plus + minus <= 12,
            ShapeSpec::Cells(_) => true,
        };
        let lattice = is_small.then(|| self.small_lattice())??;
        Some(lattice.and_then(|lattice| {
            let distance = lattice.shortest_vector()?.iter().map(|x| x.unsigned_abs()).sum();
            Ok(Facts { distance: Some(distance), ..self.facts(&self.shape()?, &lattice)? }.into())
        }))
    }

    fn run(&self, progress: Progress) -> Result<Answer> {
        let shape = self.shape()?;
        let lattice = match &self.source {
            Source::Basis(rows) => spanned(rows)?,
            Source::Checks(rows, moduli) => kernel(rows, moduli)?,
            &Source::Search(goal) => match goal.search(&self.shape_spec, &shape, progress)? {
                Some(lattice) => lattice,
                None => {
                    let size = shape.size() as u64;
                    return Ok(Answer::None(NoLattice { goal, dimension: self.dimension, size }));
                }
            },
        };
        let facts = self.facts(&shape, &lattice)?;
        Ok(Facts { distance: lattice.distance_within(limits::PROMPT_STEPS).ok(), ..facts }.into())
    }
}

/// The distance of the lattice that has these checks, or `None` if it is past the search's limit.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Distance(CheckMatrix);

impl Task for Distance {
    type Output = Option<u64>;

    fn run(&self, progress: Progress) -> Result<Option<u64>> {
        progress(Step::open("Finding the shortest vector in dimension", self.0.length() as u64));
        match Lattice::kernel(&self.0)?.distance() {
            Err(error) if error.kind() == ErrorKind::Limit => Ok(None),
            distance => distance.map(Some),
        }
    }
}

fn spanned(basis: &IntMatrix) -> Result<Lattice> {
    Lattice::from_rows(basis).map_err(|error| error.at_key(key::BASIS))
}

fn kernel(checks: &IntMatrix, moduli: &[u64]) -> Result<Lattice> {
    Lattice::from_checks(checks, moduli).map_err(|error| error.at_key(key::MODULUS))
}

impl CodeSpec for CustomCode {
    fn build(&self) -> Result<LatticeCode> {
        self.code()
    }

    fn check_matrix(&self) -> &CheckMatrix {
        &self.check
    }

    fn levels(&self) -> u32 {
        self.levels
    }

    fn errors(&self) -> ErrorModel {
        self.errors()
    }
}

impl Params {
    fn shape(&self) -> Result<Shape> {
        self.shape_spec.shape(self.dimension).map_err(|error| error.at_key(key::SHAPE))
    }

    /// The lattice, if it is surely found within a frame.
    fn small_lattice(&self) -> Option<Result<Lattice>> {
        let is_within =
            |rows: &IntMatrix, most: i64| rows.iter().flatten().all(|x| x.abs() <= most);
        match (&self.source, &self.shape_spec) {
            (Source::Basis(rows), _) => {
                (rows.len() <= 3 && is_within(rows, 100)).then(|| spanned(rows))
            }
            (Source::Checks(rows, moduli), _) => {
                let is_short = self.dimension <= 3 && matches!(moduli[..], [..=100]);
                is_short.then(|| kernel(rows, moduli))
            }
            (Source::Search(Goal::Densest { from, to: None }), ShapeSpec::Cells(cells)) => {
                let is_drawn = self.dimension == 2 && *from == 1 && is_within(cells, SCANNED_REACH);
                is_drawn.then(|| search::densest_by_scan(&self.shape()?, 1))
            }
            (Source::Search(_), _) => None,
        }
    }

    fn facts(&self, shape: &Shape, lattice: &Lattice) -> Result<Facts> {
        if lattice.index() > limits::GROUP_ORDER {
            return Err(Error::limit(format!(
                "The index of this lattice is past the limit of {}.",
                grouped(limits::GROUP_ORDER)
            )));
        }
        let basis = match &self.source {
            Source::Basis(rows) if rows.len() == self.dimension => Some(rows.clone()),
            _ => (self.dimension <= 100).then(|| lattice.plain_basis()),
        };
        let cover = Cover::new(lattice.check_matrix(), shape);
        Ok(Facts {
            code: Rc::new(CustomCode::new(
                self.shape_spec.clone(),
                lattice.check_matrix().clone(),
                self.levels,
            )?),
            basis,
            size: shape.size() as u64,
            covered: cover.cosets_covered(1),
            overlapped: cover.cosets_covered(2),
            collision: cover.collision(shape),
            distance: None,
            goal: self.source.goal(),
        })
    }
}

impl Facts {
    fn index(&self) -> u64 {
        self.code.check.group().order()
    }

    pub fn census(&self) -> Census {
        Census {
            dimension: self.code.check.length(),
            shape_size: self.size,
            index: self.index(),
            gaps: self.index() - self.covered,
            overlaps: self.overlapped,
        }
    }

    pub fn verdict(&self) -> Verdict {
        let verdict = self.census().verdict();
        match self.goal {
            Some(_) if !self.is_densest() => verdict.known_by("densest among the indexes searched"),
            Some(_) if self.size < self.index() => verdict.known_by("densest, proved by search"),
            _ => verdict,
        }
    }

    fn is_densest(&self) -> bool {
        self.goal.is_some_and(|goal| goal.starts_at(self.size))
    }

    /// Why it is no code, or else what the search leaves open.
    pub fn remark(&self) -> Option<String> {
        if self.is_densest() && self.size < self.index() {
            return Some(format!("No lattice tiles with this shape. {BEYOND_LATTICES}"));
        }
        self.collision.as_ref().map(confusion)
    }

    /// The search that is still needed for the distance, if one is.
    pub fn distance_to_find(&self) -> Option<Distance> {
        self.distance.is_none().then(|| Distance(self.code.check.clone()))
    }

    /// `found` is the answer to [`Self::distance_to_find`], once it has come.
    pub fn measures(&self, found: Option<Option<u64>>) -> Vec<(&'static str, String)> {
        let distance = match self.distance.map(Some).or(found) {
            Some(Some(distance)) => grouped(distance),
            Some(None) => "too costly to find".into(),
            None => "still being found…".into(),
        };
        vec![
            ("Points in the shape", grouped(self.size)),
            ("Index", grouped(self.index())),
            ("Quotient group", self.code.check.group().to_string()),
            ("Manhattan distance", distance),
            (
                "Density",
                format!(
                    "{} = {:.1}%",
                    fraction(self.size, self.index()),
                    100.0 * self.size as f64 / self.index() as f64
                ),
            ),
        ]
    }

    pub fn tiling(&self, slice: Slice) -> Result<Tiling> {
        let check = &self.code.check;
        let shape = self.code.shape();
        Tiling::new(
            check,
            self.basis.as_ref(),
            Box::new(Table::new(check, (**shape).clone())),
            cells_along(shape, &slice),
            slice,
        )
    }

    pub fn code_spec(&self) -> Result<Rc<CustomCode>> {
        self.collision
            .as_ref()
            .map_or(Ok(self.code.clone()), |collision| Err(not_a_code(collision)))
    }

    fn report(&self, distance: Option<u64>) -> Result<Report> {
        let check = &self.code.check;
        let basis = self
            .basis
            .clone()
            .map_or_else(|| Lattice::kernel(check).map(|lattice| lattice.hermite().to_vec()), Ok)?;
        let sentences = [self.verdict().text()].into_iter().chain(self.remark());
        Ok(Report::new(joined(sentences, " "))
            .with("length", check.length() as u64)
            .with("cells", self.size)
            .with("index", self.index())
            .with("quotient", check.group().moduli().to_vec())
            .with("distance", distance)
            .with("packs", self.collision.is_none())
            .with("tiles", self.collision.is_none() && self.size == self.index())
            .with("density", fraction(self.size, self.index()))
            .with(
                "collision",
                self.collision.clone().map(|collision| vec![collision.first, collision.second]),
            )
            .with("found", self.goal.map(|_| true))
            .with("proved", self.is_densest())
            .with("levels", u64::from(self.code.levels))
            .with("basis", basis)
            .with("parity_check", check.rows().clone()))
    }
}
