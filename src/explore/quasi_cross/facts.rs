//! From parameters to facts about a quasi-cross lattice.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Params, Source};
use crate::codes::box_count;
use crate::codes::lattice_code::{describe, survives_wrapping};
use crate::codes::quasi_cross::obstruction::Obstruction;
use crate::codes::quasi_cross::search::{self, Tiling};
use crate::codes::quasi_cross::{Arms, Construction, Coverage, Splitting};
use crate::error::{Error, Result};
use crate::explore::keys::past_limit;
use crate::explore::tiling::{self, Slice};
use crate::explore::trial::Recipe;
use crate::explore::{Report, Task, Tone, Verdict};
use crate::lattice::{CheckMatrix, Group, Lattice, Rows, shortened};
use crate::limits;
use crate::progress::Progress;
use crate::text::{counted, fraction, grouped};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub params: Params,
    pub group: Group,
    /// `None` if there are no splitters: none given, or none found.
    pub packing: Option<Packing>,
    /// Whether a search was exhaustive.
    proved: bool,
}

/// A lattice with quasi-crosses on it. They may overlap.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packing {
    pub splitting: Rc<Splitting>,
    pub coverage: Coverage,
    /// The basis given, or else a short one up to 3D and the Hermite form above. Long codes have none here.
    pub basis: Option<Rows>,
    pub levels: u32,
    pub wraps: bool,
    /// The number of codewords, and that of the best coset, in decimal.
    pub sizes: Option<(String, String)>,
}

impl Task for Params {
    const NAME: &'static str = "quasi-cross";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        let small = match &self.source {
            Source::Basis(rows) => rows.len() <= 6,
            Source::Splitters(_, splitters) => splitters.len() <= 40,
            Source::Construction { l, .. } => (self.arms.span() + 1).saturating_pow(*l) <= 400,
            Source::Densest(dimension) => self.arms.span() <= [100, 30, 8][dimension - 1],
            Source::Tiling(_) | Source::Longest(_) => false,
        };
        // Counting codewords is the slow part when the levels are the user's own.
        small && self.arms.span() <= 100 && self.copies == 1 && self.levels.is_none()
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let arms = self.arms;
        let mut proved = true;
        let listed = |group: &Group, splitters: &[u64]| -> Result<(Group, Option<Splitting>)> {
            let check = (!splitters.is_empty()).then(|| CheckMatrix::from_columns(group.clone(), splitters));
            Ok((group.clone(), check.map(|check| Splitting::new(arms, check)).transpose()?))
        };
        let of_lattice = |lattice: Lattice| -> Result<(Group, Option<Splitting>)> {
            if lattice.index() > limits::GROUP_ORDER {
                return Err(past_limit(
                    "basis",
                    &format!("has a determinant past the limit of {}", grouped(limits::GROUP_ORDER)),
                ));
            }
            let check = lattice.check_matrix();
            listed(check.group(), &check.columns().collect::<Vec<u64>>())
        };
        let (group, splitting) = match &self.source {
            Source::Basis(rows) => {
                of_lattice(Lattice::from_rows(rows).map_err(|error| error.at_key("basis"))?)?
            }
            Source::Densest(dimension) => of_lattice(search::densest(arms, *dimension, progress)?)?,
            Source::Splitters(group, splitters) => listed(group, splitters)?,
            Source::Construction { number, l } => {
                let splitting = Splitting::constructed(arms, Construction::new(*number, arms, *l)?)?;
                (splitting.group().clone(), Some(splitting))
            }
            Source::Tiling(group) => match search::tiling(arms, group, u64::MAX, progress)? {
                Tiling::Found(splitters) => listed(group, &splitters)?,
                Tiling::None | Tiling::OutOfBudget => listed(group, &[])?,
            },
            Source::Longest(group) => {
                let splitters;
                (splitters, proved) = search::longest(arms, group, progress)?;
                listed(group, &splitters)?
            }
        };
        let packing = splitting.map(|splitting| self.measure(splitting)).transpose()?;
        let group = packing.as_ref().map_or(group, |packing| packing.splitting.group().clone());
        Ok(Facts { params: self.clone(), group, packing, proved })
    }
}

impl Params {
    fn measure(&self, splitting: Splitting) -> Result<Packing> {
        let splitting = splitting.extended(self.copies).map_err(|error| error.at_key("extend"))?;
        let check = splitting.check_matrix();
        let basis = match (&self.source, splitting.length()) {
            (Source::Basis(rows), _) if self.copies == 1 => Some(rows.clone()),
            (_, ..=3) => Some(shortened(Lattice::kernel(check)?.hermite().to_vec())),
            (_, ..=8) => Some(Lattice::kernel(check)?.hermite().to_vec()),
            _ => None,
        };
        // The usual number of levels is the least with which errors may wrap around.
        let levels =
            self.levels.unwrap_or(splitting.group().exponent().clamp(2, limits::LEVELS.into()) as u32);
        Ok(Packing {
            coverage: splitting.coverage()?,
            basis,
            levels,
            wraps: survives_wrapping(check, levels),
            sizes: box_count::count(check, levels)
                .map(|count| (count.lattice.to_string(), count.best_coset.to_string())),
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

    pub fn density(&self) -> String {
        fraction(self.coverage.volume, self.coverage.index)
    }

    pub fn rate_bound(&self) -> f64 {
        box_count::rate_bound(self.splitting.length() as u64, self.coverage.index as f64, self.levels)
    }

    pub fn least_period(&self) -> u64 {
        self.splitting.check_matrix().periods().into_iter().fold(1, num_integer::lcm)
    }

    /// What the levels mean for errors at the ends of a cell's range.
    pub fn wrapping(&self) -> String {
        let (levels, period) = (grouped(self.levels), grouped(self.least_period()));
        match self.wraps {
            true => {
                format!("{levels} levels are a multiple of the period, {period}, so errors may wrap around.")
            }
            false => format!(
                "{levels} levels lose the wrap-around guarantee, because they are not a multiple of the period, \
                 {period}. An error is corrected only if it does not wrap past the top or bottom level."
            ),
        }
    }

    fn verdict(&self) -> Verdict {
        let Coverage { volume, index, overlapped, .. } = self.coverage;
        let cells = grouped(index);
        match &self.coverage.collision {
            Some(collision) => Tone::Bad.says(format!(
                "Overlaps: {} of every {cells} cells {} covered more than once, so {} cannot be told apart.",
                grouped(overlapped),
                if overlapped == 1 { "is" } else { "are" },
                describe(collision)
            )),
            None if volume == index => Tone::Good.says(format!(
                "Tiles {}: every cell is covered exactly once, so this is a perfect code.",
                counted(self.splitting.length(), "dimension")
            )),
            None => Tone::Plain.says(format!(
                "Packs but does not tile: {} of every {cells} cells are covered.",
                grouped(volume)
            )),
        }
    }
}

impl Facts {
    pub fn arms(&self) -> Arms {
        self.params.arms
    }

    pub fn verdict(&self) -> Verdict {
        let (arms, group) = (self.arms(), &self.group);
        match (&self.packing, &self.params.source) {
            (Some(packing), _) => packing.verdict(),
            (None, Source::Tiling(_)) => {
                Tone::Bad.says(format!("No tiling: no splitters for the arms {arms} cover {group} exactly."))
            }
            (None, Source::Longest(_)) => Tone::Bad
                .says(format!("No code: no element of {group} can be a splitter for the arms {arms}.")),
            (None, _) => {
                Tone::Plain.says(format!("No splitters yet: pick elements of {group} to build a code."))
            }
        }
    }

    /// The theorems that rule out the tiling that was searched for, each with the dimension that it needs.
    fn obstructions(&self) -> Vec<(Obstruction, u64)> {
        let (length, left) = num_integer::div_rem(self.group.order() - 1, self.arms().span());
        let searched = matches!(self.params.source, Source::Tiling(_))
            && self.packing.is_none()
            && left == 0
            && length > 0;
        let found = if searched { Obstruction::against(self.arms(), length) } else { Vec::new() };
        found.into_iter().map(|obstruction| (obstruction, length)).collect()
    }

    /// Where the result comes from, and how sure it is.
    pub fn provenance(&self) -> Vec<String> {
        let (arms, order) = (self.arms(), self.group.order());
        let origin = match (&self.params.source, &self.packing) {
            (Source::Densest(n), _) => {
                format!("Proved by exhaustive search: no lattice packing in {n}D is denser.")
            }
            (Source::Tiling(_), Some(_)) => "Found by search, and checked cell by cell.".into(),
            (Source::Tiling(_), None) if !(order - 1).is_multiple_of(arms.span()) => format!(
                "Each splitter covers {} of the {} nonzero elements, and that does not come out even.",
                arms.span(),
                order - 1
            ),
            (Source::Tiling(_), None) => "Proved by exhaustive search.".into(),
            (Source::Longest(_), _) if self.proved => {
                "Proved by exhaustive search: this group has no longer code.".into()
            }
            (Source::Longest(_), _) => {
                "The longest code found within the search’s budget. A longer one may exist.".into()
            }
            (Source::Construction { number, .. }, Some(packing)) if !packing.coverage.tested => {
                format!(
                    "Construction {number} tiles by the paper’s proof. It is too large to check cell by cell."
                )
            }
            (Source::Construction { number, .. }, _) => {
                format!("Construction {number}, checked cell by cell.")
            }
            _ => return Vec::new(),
        };
        let theorems = self
            .obstructions()
            .into_iter()
            .map(|(result, n)| format!("{}: {}.", result.name(), result.reason(arms, n)));
        [origin].into_iter().chain(theorems).collect()
    }

    pub fn code(&self) -> Result<Recipe> {
        let packing = self
            .packing
            .as_ref()
            .ok_or_else(|| Error::input(format!("There is no code to use. {}", self.verdict().sentence)))?;
        Ok(Recipe::QuasiCross { splitting: packing.splitting.clone(), levels: packing.levels })
    }

    pub fn report(&self) -> Result<Report> {
        let sentences = [vec![self.verdict().sentence], self.provenance()].concat();
        let mut report = Report::new(sentences.join(" "));
        if matches!(self.params.source, Source::Tiling(_) | Source::Longest(_) | Source::Densest(_)) {
            let names: Vec<String> =
                self.obstructions().iter().map(|(result, _)| result.name().into()).collect();
            report = report
                .with("found", self.packing.is_some())
                .with("proved", self.proved)
                .with("ruled_out_by", names);
        }
        let packing = self.packing.as_ref();
        let check = packing.map(|packing| packing.splitting.check_matrix());
        let basis = match (packing.and_then(|packing| packing.basis.clone()), check) {
            (None, Some(check)) if check.length() <= limits::LATTICE_DIMENSION => {
                Some(Lattice::kernel(check)?.hermite().to_vec())
            }
            (basis, _) => basis,
        };
        let collision = packing.and_then(|packing| packing.coverage.collision.clone());
        Ok(report
            .with("plus", u64::from(self.arms().plus))
            .with("minus", u64::from(self.arms().minus))
            .with("length", check.map(|check| check.length() as u64))
            .with("index", packing.map(|packing| packing.coverage.index))
            .with("packs", packing.is_some_and(|packing| packing.coverage.packs()))
            .with("tiles", packing.is_some_and(|packing| packing.coverage.tiles()))
            .with("density", packing.map(Packing::density))
            .with("collision", collision.map(|collision| vec![collision.first, collision.second]))
            .with("group", self.group.moduli().to_vec())
            .with("parity_check", check.map(|check| check.rows().clone()))
            .with("basis", basis)
            .with("periods", check.map(CheckMatrix::periods))
            .with("levels", packing.map(|packing| u64::from(packing.levels)))
            .with("wraps", packing.map(|packing| packing.wraps))
            .with("size", packing.and_then(|packing| packing.sizes.clone()).map(|(size, _)| size))
            .with("rate_bound", packing.map(Packing::rate_bound)))
    }
}
