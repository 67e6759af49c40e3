//! From its parameters to facts about a deletion code.

use std::rc::Rc;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::narration::in_words;
use super::weights;
use crate::codes::custom::ShapeSpec;
use crate::codes::deletion::bounds::{self, log2};
use crate::codes::deletion::{Codebook, Coset, DeletionParams, Enumerator, Kind};
use crate::error::Result;
use crate::lattice::CheckMatrix;
use crate::progress::Progress;
use crate::text::{counted, grouped, large};
use crate::view::link::sandbox_link::{with_basis, with_checks};
use crate::view::{Link, Report, Task, Tone, Verdict};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub params: DeletionParams,
    /// The number of codewords, in decimal.
    pub size: String,
    pub enumerator: Option<Enumerator>,
    /// The weights and the residue of a weighted kind.
    coset: Option<Rc<Coset>>,
}

impl DeletionParams {
    /// Whether its tables take less than a frame to make.
    pub fn is_small(self) -> bool {
        let most_runs = match self.kind {
            // Their tables grow with the modulus, which a few runs do not bound.
            Kind::Custom | Kind::Helberg => return false,
            Kind::Double | Kind::Sidon => 6,
            _ => 12,
        };
        self.bits <= 64 && self.length <= most_runs
    }
}

impl Task for DeletionParams {
    type Output = Facts;

    fn quick(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.is_small())
    }

    fn run(&self, _: Progress) -> Result<Facts> {
        let enumerator = self.quaternary()?.map(|code| code.enumerator());
        let mut coset = None;
        let size = match (&enumerator, self.size_by_formula()) {
            (Some(enumerator), _) => enumerator.count(self.bits, self.min_run, self.hat),
            (None, Some(size)) => size,
            (None, None) => {
                let book = Codebook::new(*self)?;
                coset = book.coset.clone();
                book.size().clone()
            }
        };
        Ok(Facts { params: *self, size: size.to_string(), enumerator, coset })
    }
}

impl Facts {
    pub fn is_empty(&self) -> bool {
        self.size == "0"
    }

    /// The bits that the whole codebook could carry, and those that the encoder puts in a block.
    fn capacity(&self) -> Option<(f64, u64)> {
        let size: BigUint = self.size.parse().ok().filter(|_| !self.is_empty())?;
        Some((log2(&size), size.bits() - 1))
    }

    pub fn verdict(&self) -> Verdict {
        let params = self.params;
        let size = if self.size.len() > 15 {
            format!("About 10{}", crate::text::superscript(self.size.len() - 1))
        } else {
            grouped(&self.size)
        };
        let (words, verb) =
            if self.size == "1" { ("word", "corrects") } else { ("words", "correct") };
        let start = format!("{size} {words} of {}", counted(params.bits, "bit"));
        match params.weakness() {
            _ if params.kind.is_on_runs() && params.spare().is_none() => Tone::Bad.says(format!(
                "No codewords: {} runs of at least {} need {} bits.",
                params.runs(),
                params.min_run,
                grouped(params.runs() * params.min_run)
            )),
            _ if self.is_empty() && params.kind.is_weighted() => Tone::Bad
                .says(format!("No codewords: no word of {} bits has this residue.", params.bits)),
            _ if self.is_empty() => Tone::Bad.says(format!(
                "No codewords: no point of this lattice has long enough runs that sum to {}.",
                params.bits
            )),
            Some(_) => {
                Tone::Plain.says(format!("{start}, but no deletion is sure to be corrected."))
            }
            None => Tone::Good.says(format!(
                "{start} {verb} any {} deletion{}.",
                in_words(params.corrects()),
                if params.corrects() == 1 { "" } else { "s" }
            )),
        }
    }

    pub fn origin(&self) -> String {
        let params = self.params;
        let n = params.length;
        let mut origin: String = match params.kind {
            Kind::Hamming => "Construction A on the extended Hamming code, modulo 2.".into(),
            Kind::Klemm => format!(
                "Construction A on the Klemm code of length {n}, modulo 4. All runs have the same \
                 parity."
            ),
            Kind::D16 => "Construction A on RM(1, 4) + 2·RM(2, 4), modulo 4. The paper calls it \
                Barnes–Wall, but it is D₁₆⁺."
                .into(),
            Kind::BarnesWall => "Not in the paper: Construction A on RM(1, 4) + 2·RM(3, 4), the \
                true Barnes–Wall lattice."
                .into(),
            Kind::Leech => {
                "Construction A on the lifted Golay code, modulo 4: the Leech lattice.".into()
            }
            Kind::Checksum => format!(
                "Not in the paper: number the runs from 0. Each number times that run’s bits \
                 beyond the least sums to a multiple of {n}."
            ),
            Kind::Double => format!(
                "Not in the paper: Construction A on a negacyclic code of Lee distance 5, modulo \
                 {}.",
                params.coset().map_or(0, |coset| coset.check.group().exponent())
            ),
            Kind::Vt => format!(
                "The standard to compare with: the places of the ones sum to a multiple of {}. It \
                 puts no limit on runs.",
                params.bits + 1
            ),
            Kind::Sidon | Kind::Custom | Kind::Helberg => {
                self.coset.as_ref().map(|coset| weights::origin(params, coset)).unwrap_or_default()
            }
        };
        if params.hat {
            origin += " The hat construction adds a last run that takes up the rest.";
        }
        origin
    }

    /// Gilbert's bound and the repaired upper one, for codes with the same runs and distance.
    fn bounds(&self) -> Option<[BigUint; 2]> {
        let spare = self.params.spare().filter(|_| self.params.kind.is_on_runs())?;
        Some(
            [bounds::gilbert, bounds::upper]
                .map(|bound| bound(self.params.runs(), spare, self.params.distance())),
        )
    }

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        let mut entries = vec![("Codewords", large(&self.size))];
        if let Some([lower, upper]) = self.bounds() {
            entries.extend([
                ("Gilbert’s lower bound", large(lower)),
                ("Repaired upper bound", large(upper)),
                ("Manhattan distance", format!("at least {}", self.params.distance())),
            ]);
        }
        if let Some((whole, carried)) = self.capacity() {
            let bits = f64::from(self.params.bits);
            entries.extend([
                ("Rate", format!("{:.4}", whole / bits)),
                ("Data bits in a block", grouped(carried)),
                ("Rate lost to unused words", format!("{:.4}", (whole - carried as f64) / bits)),
            ]);
        }
        entries
    }

    pub fn report(&self) -> Report {
        let params = self.params;
        let bounds = self.bounds().map(|bounds| bounds.map(|bound| bound.to_string()));
        let on_runs = |value: u32| params.kind.is_on_runs().then_some(u64::from(value));
        let mut verdict = self.verdict().text();
        if let Some(weakness) = params.weakness().filter(|_| !self.is_empty()) {
            verdict = format!("{}: {weakness}.", verdict.trim_end_matches('.'));
        }
        let report = Report::new(format!("{verdict} {}", self.origin()))
            .with("size", self.size.clone())
            .with("corrects", u64::from(params.corrects()))
            .with("bits", u64::from(params.bits))
            .with("runs", on_runs(params.runs()))
            .with("min_run", on_runs(params.min_run))
            .with("rate", self.capacity().map(|(whole, _)| whole / f64::from(params.bits)))
            .with("data_bits", self.capacity().map(|(_, carried)| carried))
            .with("gilbert_bound", bounds.clone().map(|[lower, _]| lower))
            .with("upper_bound", bounds.map(|[_, upper]| upper));
        weights::report(report, self.coset.as_deref())
    }
}

/// The shape is what deletions do to the runs. A VT code is the lattice in which one bit may fall
/// from 1 to 0.
pub fn in_sandbox(params: DeletionParams) -> Option<Link> {
    let shortening = ShapeSpec::Limited { weight: 1, plus: 0, minus: 1 };
    match params.kind {
        Kind::Vt => {
            let weights = Vec::from_iter(1..=params.bits.into());
            with_checks(shortening, &CheckMatrix::modulo(&[weights], params.bits + 1).ok()?)
        }
        kind if kind.is_weighted() => weights::in_sandbox(params),
        Kind::Double => with_checks(ShapeSpec::Ball(2), &params.coset().ok()?.check),
        Kind::Checksum => {
            // A second row counts the lost bit, which the sum of the runs does in the code itself.
            let weights = params.coset().ok()?.check.rows()[0].clone();
            let rows = [weights, vec![1; params.length as usize]];
            with_checks(
                shortening,
                &CheckMatrix::from_rows(&rows, &[params.length.into(), 2]).ok()?,
            )
        }
        _ => with_basis(shortening, &params.quaternary().ok()??.lattice.hermite().to_vec()),
    }
}
