//! From parameters to facts about a shape on a lattice.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Params, Source};
use crate::codes::interleaver::{bounds, optimal};
use crate::codes::lattice_code::{Table, describe, not_a_code};
use crate::codes::own::{Named, OwnCode};
use crate::error::{Error, ErrorKind, Result};
use crate::explore::keys::past_limit;
use crate::explore::tiling::{Slice, Tiling, cells_along};
use crate::explore::trial::Recipe;
use crate::explore::{Report, Task, Tone, Verdict};
use crate::lattice::{Collision, Cover, Lattice, Rows, Shape, search, shortened};
use crate::limits;
use crate::progress::{Progress, Step};
use crate::text::{counted, fraction, grouped};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub code: Rc<OwnCode>,
    pub basis: Option<Rows>,
    size: u64,
    overlapped: u64,
    collision: Option<Collision>,
    /// `None` if it is past the limit of the search for it.
    distance: Option<u64>,
    is_densest: bool,
}

impl Params {
    /// Balls and spheres are the interleavers' question, which has a faster search.
    fn densest(&self, shape: &Shape, progress: Progress) -> Result<Lattice> {
        let strength = match self.named {
            Named::Ball(radius) => Some(2 * radius + 1),
            Named::Sphere(t) => Some(t),
            _ => None,
        };
        let limit = limits::SEARCHED_STRENGTH.get(self.dimension.wrapping_sub(2));
        if let Some((t, _)) = strength.zip(limit).filter(|(t, limit)| t <= limit) {
            let found = optimal::search(
                t,
                self.dimension,
                bounds::for_lattices(t, self.dimension)..=limits::SEARCHED_DEGREE,
                progress,
            )?;
            return Lattice::from_rows(
                &found
                    .ok_or_else(|| {
                        Error::limit("The densest lattice has an index past the limit of the search.")
                    })?
                    .basis(),
            );
        }
        if shape.size() > limits::SANDBOX_SEARCH[1] {
            return Err(past_limit(
                "shape",
                &format!(
                    "has {} cells, past the search’s limit of {}",
                    grouped(shape.size()),
                    grouped(limits::SANDBOX_SEARCH[1])
                ),
            ));
        }
        search::densest(shape, 1, progress)
    }
}

impl Task for Params {
    const NAME: &'static str = "sandbox";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        let is_small = match &self.named {
            Named::Ball(size) | Named::Sphere(size) => *size <= 12,
            Named::QuasiCross([plus, minus]) | Named::Limited([_, plus, minus]) => plus + minus <= 12,
            Named::Cells(_) => true,
        };
        is_small
            && matches!(&self.source, Source::Basis(rows) if rows.len() <= 3 && rows.iter().flatten().all(|entry| entry.abs() <= 100))
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let shape = self.named.shape(self.dimension).map_err(|error| error.at_key("shape"))?;
        let lattice = match &self.source {
            Source::Basis(rows) => Lattice::from_rows(rows).map_err(|error| error.at_key("basis"))?,
            Source::Checks(rows, moduli) => {
                Lattice::from_checks(rows, moduli).map_err(|error| error.at_key("modulus"))?
            }
            Source::Densest => self.densest(&shape, progress)?,
        };
        if lattice.index() > limits::GROUP_ORDER {
            return Err(Error::limit(format!(
                "The index of this lattice is past the limit of {}.",
                grouped(limits::GROUP_ORDER)
            )));
        }
        let basis = match &self.source {
            Source::Basis(rows) => Some(rows.clone()),
            _ if self.dimension <= 4 => Some(shortened(lattice.hermite().to_vec())),
            _ => Some(lattice.hermite().to_vec()).filter(|rows| rows.len() <= 100),
        };
        let cover = Cover::new(lattice.check_matrix(), &shape);
        progress(Step::open("Finding the shortest vector in dimension", self.dimension as u64));
        let distance = lattice
            .distance()
            .map(Some)
            .or_else(|error| if error.kind() == ErrorKind::Limit { Ok(None) } else { Err(error) })?;
        Ok(Facts {
            code: Rc::new(OwnCode::new(self.named.clone(), lattice.check_matrix().clone(), self.levels)?),
            basis,
            size: shape.size() as u64,
            overlapped: cover.cosets_covered(2),
            collision: cover.collision(&shape),
            distance,
            is_densest: self.source == Source::Densest,
        })
    }
}

impl Facts {
    fn index(&self) -> u64 {
        self.code.check.group().order()
    }

    pub fn verdict(&self) -> Verdict {
        let (index, proof) = (
            grouped(self.index()),
            if self.is_densest { " No lattice is denser: proved by exhaustive search." } else { "" },
        );
        match &self.collision {
            Some(collision) => Tone::Bad.says(format!(
                "Overlaps in {} of every {index} cells: {} cannot be told apart.",
                grouped(self.overlapped),
                describe(collision)
            )),
            None if self.size == self.index() => Tone::Good.says(format!(
                "Tiles {}: every cell is covered exactly once, so this is a perfect code.",
                counted(self.code.check.length(), "dimension")
            )),
            None => Tone::Plain.says(format!(
                "Packs but does not tile: {} of every {index} cells are covered.{proof}",
                grouped(self.size)
            )),
        }
    }

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        vec![
            ("Cells in the shape", grouped(self.size)),
            ("Index", grouped(self.index())),
            ("Quotient group", self.code.check.group().to_string()),
            ("Manhattan distance", self.distance.map_or("too costly to find".into(), grouped)),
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
        let (check, shape) = (&self.code.check, self.code.shape());
        Tiling::new(
            check,
            self.basis.as_ref(),
            Box::new(Table::new(check, (**shape).clone())),
            cells_along(shape, &slice),
            slice,
        )
    }

    pub fn recipe(&self) -> Result<Recipe> {
        self.collision
            .as_ref()
            .map_or(Ok(Recipe::Own(self.code.clone())), |collision| Err(not_a_code(collision)))
    }

    pub fn report(&self) -> Result<Report> {
        let check = &self.code.check;
        let basis = self
            .basis
            .clone()
            .map_or_else(|| Lattice::kernel(check).map(|lattice| lattice.hermite().to_vec()), Ok)?;
        Ok(Report::new(self.verdict().sentence)
            .with("length", check.length() as u64)
            .with("cells", self.size)
            .with("index", self.index())
            .with("quotient", check.group().moduli().to_vec())
            .with("distance", self.distance)
            .with("packs", self.collision.is_none())
            .with("tiles", self.collision.is_none() && self.size == self.index())
            .with("density", fraction(self.size, self.index()))
            .with(
                "collision",
                self.collision.clone().map(|collision| vec![collision.first, collision.second]),
            )
            .with("proved", self.is_densest)
            .with("levels", u64::from(self.code.levels))
            .with("basis", basis)
            .with("parity_check", check.rows().clone()))
    }
}
