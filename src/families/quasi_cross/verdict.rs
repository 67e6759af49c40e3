//! What is said of a quasi-cross lattice: its verdict, how that is known, and its report.

use super::facts::{Facts, Packing};
use super::params::Source;
use crate::codes::lattice_code::code_spec::Encoding;
use crate::codes::quasi_cross::Singularity;
use crate::codes::quasi_cross::obstruction::Obstruction;
use crate::error::Result;
use crate::lattice::{CheckMatrix, Lattice};
use crate::limits;
use crate::view::tiling::confusion;
use crate::view::{Report, Tone, Verdict};

impl Facts {
    pub fn verdict(&self) -> Verdict {
        let arms = self.arms();
        let group = &self.group;
        let verdict = match (&self.packing, &self.params.source) {
            (Some(packing), _) => packing.census().verdict(),
            (None, Source::Tiling(_)) => Tone::Bad.says(format!(
                "No tiling: no splitters for the arms {arms} cover {group} exactly."
            )),
            (None, Source::Longest(_)) => Tone::Bad.says(format!(
                "No code: no element of {group} can be a splitter for the arms {arms}."
            )),
            (None, _) => Tone::Plain
                .says(format!("No splitters yet: pick elements of {group} to build a code.")),
        };
        Verdict { badge: self.badge(), ..verdict }
    }

    /// The gist of [`Self::provenance`].
    fn badge(&self) -> Option<&'static str> {
        Some(match (&self.params.source, &self.packing) {
            (Source::Basis(_) | Source::Splitters(..), _) => return None,
            (Source::Densest(_), _) => "densest, proved by search",
            (Source::Tiling(_), Some(_)) => "found by search",
            (Source::Tiling(_), None) if !self.divides_evenly() => "proved by counting",
            (Source::Tiling(_) | Source::Longest(_), None) => "proved by search",
            (Source::Longest(_), _) if self.proved => "longest, proved by search",
            (Source::Longest(_), _) => "longest found",
            (Source::Construction { .. }, Some(packing)) if !packing.coverage.tested => {
                "by the paper’s proof"
            }
            (Source::Construction { .. }, _) => "constructed and checked",
        })
    }

    /// Whether a whole number of splitters could cover the nonzero elements.
    fn divides_evenly(&self) -> bool {
        (self.group.order() - 1).is_multiple_of(self.arms().span())
    }

    /// The dimension in which the group would give a tiling.
    fn tiling_length(&self) -> u64 {
        (self.group.order() - 1) / self.arms().span()
    }

    /// The theorems that rule out the tiling that was searched for.
    fn obstructions(&self) -> Vec<Obstruction> {
        let length = self.tiling_length();
        let has_failed = matches!(self.params.source, Source::Tiling(_)) && self.packing.is_none();
        if has_failed && self.divides_evenly() && length > 0 {
            Obstruction::against(self.arms(), length)
        } else {
            Vec::new()
        }
    }

    /// Where the result comes from and how sure it is, or else why the user’s lattice is no code.
    pub fn provenance(&self) -> Vec<String> {
        let arms = self.arms();
        let order = self.group.order();
        let origin = match (&self.params.source, &self.packing) {
            (Source::Densest(n), _) => {
                format!("Proved by exhaustive search: no lattice packing in {n}D is denser.")
            }
            (Source::Tiling(_), Some(_)) => "Found by search, and checked point by point.".into(),
            (Source::Tiling(_), None) if !self.divides_evenly() => format!(
                "Each splitter covers {} of the {} nonzero elements, and that does not come out \
                 even.",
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
                    "Construction {number} tiles by the paper’s proof. It is too large to check \
                     point by point."
                )
            }
            (Source::Construction { number, .. }, _) => {
                format!("Construction {number}, checked point by point.")
            }
            _ => {
                let coverage = self.packing.as_ref().map(|packing| &packing.coverage);
                return coverage
                    .and_then(|own| own.collision.as_ref())
                    .map(confusion)
                    .into_iter()
                    .collect();
            }
        };
        let theorems = self.obstructions().into_iter().map(|result| {
            format!("{}: {}.", result.name(), result.reason(arms, self.tiling_length()))
        });
        [origin].into_iter().chain(theorems).collect()
    }

    pub fn report(&self, encoding: Encoding) -> Result<Report> {
        let sentences = [vec![self.verdict().sentence], self.provenance()].concat();
        let mut report = Report::new(sentences.join(" "));
        if matches!(self.params.source, Source::Tiling(_) | Source::Longest(_) | Source::Densest(_))
        {
            let names: Vec<String> =
                self.obstructions().iter().map(|result| result.name().into()).collect();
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
        let packed = packing.filter(|packing| packing.coverage.packs());
        let singularity = packed.map(|packing| packing.splitting.singularity());
        let data_bits = packed.and_then(|_| encoding.of(self.code().ok()?).data_bits());
        Ok(report
            .with("plus", u64::from(self.arms().plus))
            .with("minus", u64::from(self.arms().minus))
            .with("length", check.map(|check| check.length() as u64))
            .with("index", packing.map(|packing| packing.coverage.index))
            .with("packs", packing.is_some_and(|packing| packing.coverage.packs()))
            .with("tiles", packing.is_some_and(|packing| packing.coverage.tiles()))
            .with("density", packing.map(Packing::density))
            .with("collision", collision.map(|collision| vec![collision.first, collision.second]))
            .with("singular", singularity.map(|own| own != Singularity::Nonsingular))
            .with("purely_singular", singularity.map(|own| own == Singularity::PurelySingular))
            .with("group", self.group.moduli().to_vec())
            .with("parity_check", check.map(|check| check.rows().clone()))
            .with("basis", basis)
            .with("periods", check.map(CheckMatrix::periods))
            .with("levels", packing.map(|packing| u64::from(packing.levels)))
            .with("wraps", packing.map(|packing| packing.wraps))
            .with(
                "size",
                packing.and_then(|packing| packing.sizes.clone()).map(|sizes| sizes.lattice),
            )
            .with("data_bits", data_bits)
            .with("rate_bound", packing.map(Packing::rate_bound)))
    }
}
