//! Searching for a lattice that packs the shape, and what is said when there is none.

use serde::{Deserialize, Serialize};

use super::{key, limits};
use crate::codes::custom::ShapeSpec;
use crate::codes::lee;
use crate::error::{Error, Result};
use crate::lattice::{Lattice, Shape, search};
use crate::progress::Progress;
use crate::text::{counted, grouped};
use crate::view::link::declaration::Key;
use crate::view::link::value::{Natural, invalid_key, past_limit};
use crate::view::{Keys, Report, Tone, Verdict};

/// What a search of lattices leaves open, once it has shown that none tiles.
pub const BEYOND_LATTICES: &str = "A tiling that is no lattice may still exist.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    /// The least index that packs, within these bounds.
    Densest {
        from: u64,
        to: Option<u64>,
    },
    Tiling,
}

impl Goal {
    /// The search that a link asks for, if it gives no lattice.
    pub fn read(keys: Keys) -> Result<Self> {
        let is_tiling = keys.value(key::SEARCH)?;
        let is_densest = !is_tiling && !keys.has(key::BASIS) && !keys.has(key::PARITY_CHECK);
        let bound = |key: Key<Natural>| -> Result<Option<u64>> {
            keys.only_if(key, is_densest, "search=densest")?;
            Ok(keys.get(key)?.map(u64::from))
        };
        let from = bound(key::FROM)?.unwrap_or(1);
        let to = bound(key::TO)?;
        if to.is_some_and(|to| to < from) {
            return Err(invalid_key(
                key::TO,
                &format!("must be at least “from”, {}", grouped(from)),
            ));
        }
        Ok(if is_tiling { Self::Tiling } else { Self::Densest { from, to } })
    }

    /// Whether it passes over no index that could hold a shape of this size.
    pub fn starts_at(self, size: u64) -> bool {
        !matches!(self, Self::Densest { from, .. } if from > size)
    }

    /// The search is exhaustive, so `None` is a proof.
    pub fn search(
        self,
        shape_spec: &ShapeSpec,
        shape: &Shape,
        progress: Progress,
    ) -> Result<Option<Lattice>> {
        let size = shape.size() as u64;
        let dimension = shape.dimension();
        let (from, to) = match self {
            Self::Densest { from, to } => (from, to),
            Self::Tiling => (size, Some(size)),
        };
        let lattice = if let Some(t) = lee_distance(shape_spec, dimension) {
            let from = from.max(lee::bounds::for_lattices(t, dimension));
            let indexes = from..=to.unwrap_or(limits::SEARCHED_DEGREE);
            let basis = lee::search::densest_among(t, dimension, indexes, progress)?;
            basis.map(|basis| Lattice::from_rows(&basis)).transpose()?
        } else if shape.size() <= limits::SANDBOX_SEARCH[1] {
            search::densest_among(shape, from..=to.unwrap_or(search::LAST_INDEX), progress)?
        } else {
            let limit = grouped(limits::SANDBOX_SEARCH[1]);
            let cause = format!("has {} points, past the search’s limit of {limit}", grouped(size));
            return Err(past_limit(key::SHAPE, &cause));
        };
        if lattice.is_none() && to.is_none() {
            return Err(Error::limit(
                "The densest lattice has an index past the limit of the search.",
            ));
        }
        Ok(lattice)
    }
}

/// To pack balls or spheres is to keep a Lee distance, which has its own search in 2 to 4
/// dimensions.
fn lee_distance(shape_spec: &ShapeSpec, dimension: usize) -> Option<u32> {
    let distance = match *shape_spec {
        ShapeSpec::Ball(radius) => 2 * radius + 1,
        ShapeSpec::Sphere(t) => t,
        _ => return None,
    };
    let limit = limits::SEARCHED_STRENGTH.get(dimension.wrapping_sub(2))?;
    (distance <= *limit).then_some(distance)
}

/// A search that tried every lattice, and found none that packs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NoLattice {
    pub goal: Goal,
    pub dimension: usize,
    pub size: u64,
}

impl NoLattice {
    pub fn verdict(&self) -> Verdict {
        let (sentence, badge) = match self.goal {
            Goal::Densest { to: Some(to), .. } if to < self.size => (
                format!("No packing: the shape needs an index of at least {}.", grouped(self.size)),
                "proved by counting",
            ),
            Goal::Densest { from, to } => {
                let indexes = match to.filter(|&to| to > from) {
                    Some(to) => format!("from {} to {}", grouped(from), grouped(to)),
                    None => format!("of {}", grouped(from)),
                };
                (format!("No lattice with an index {indexes} packs the shape."), "proved by search")
            }
            Goal::Tiling => {
                let space = counted(self.dimension, "dimension");
                (
                    format!("No lattice tiles {space}. {BEYOND_LATTICES}"),
                    "no lattice, proved by search",
                )
            }
        };
        Tone::Bad.says(sentence).known_by(badge)
    }

    /// The refusal to carry data.
    pub fn error(&self) -> Error {
        Error::input(format!("There is no code to use. {}", self.verdict().sentence))
    }

    pub fn report(&self) -> Report {
        let known = Report::new(self.verdict().sentence)
            .with("length", self.dimension as u64)
            .with("cells", self.size)
            .with("found", false)
            .with("packs", false)
            .with("tiles", false)
            .with("proved", true);
        ["index", "quotient", "distance", "density", "collision", "levels", "basis", "parity_check"]
            .into_iter()
            .fold(known, |report, field| report.with(field, None::<u64>))
    }
}
