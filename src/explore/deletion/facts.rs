//! From a design to facts about a deletion code.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::codes::deletion::bounds::{self, log2};
use crate::codes::deletion::{Codebook, Design, Enumerator, Kind};
use crate::error::Result;
use crate::explore::{Report, Task, Tone, Verdict};
use crate::progress::Progress;
use crate::text::{counted, grouped, large};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub design: Design,
    /// In decimal.
    pub size: String,
    pub enumerator: Option<Enumerator>,
}

impl Design {
    /// Whether its tables take less than a frame to make.
    pub fn is_small(self) -> bool {
        self.bits <= 64 && self.length <= if self.kind == Kind::Double { 6 } else { 12 }
    }
}

impl Task for Design {
    const NAME: &'static str = "deletion";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        self.is_small()
    }

    fn run(&self, _: Progress) -> Result<Facts> {
        let enumerator = self.quaternary()?.map(|code| code.enumerator());
        let size = match (&enumerator, self.size_by_formula()) {
            (Some(enumerator), _) => enumerator.count(self.bits, self.min_run, self.hat),
            (None, Some(size)) => size,
            (None, None) => Codebook::new(*self)?.size().clone(),
        };
        Ok(Facts { design: *self, size: size.to_string(), enumerator })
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
        let design = self.design;
        let size = if self.size.len() > 15 {
            format!("About 10{}", crate::text::superscript(self.size.len() - 1))
        } else {
            grouped(&self.size)
        };
        let (words, verb) = if self.size == "1" { ("word", "corrects") } else { ("words", "correct") };
        let start = format!("{size} {words} of {}", counted(design.bits, "bit"));
        match design.weakness() {
            _ if design.kind != Kind::Vt && design.spare().is_none() => Tone::Bad.says(format!(
                "No codewords: {} runs of at least {} need {} bits.",
                design.runs(),
                design.min_run,
                grouped(design.runs() * design.min_run)
            )),
            _ if self.is_empty() => Tone::Bad.says(format!(
                "No codewords: no point of this lattice has long enough runs that sum to {}.",
                design.bits
            )),
            Some(weakness) => {
                Tone::Plain.says(format!("{start}, but no deletion is sure to be corrected: {weakness}."))
            }
            None => Tone::Good.says(format!(
                "{start} {verb} any {}.",
                if design.corrects() == 1 { "one deletion" } else { "two deletions" }
            )),
        }
    }

    pub fn origin(&self) -> String {
        let (design, n) = (self.design, self.design.length);
        let origin = match design.kind {
            Kind::Hamming => "Construction A on the extended Hamming code, modulo 2.".into(),
            Kind::Klemm => format!("Construction A on the Klemm code of length {n}, modulo 4. All runs have the same parity."),
            Kind::D16 => "Construction A on RM(1, 4) + 2·RM(2, 4), modulo 4. The paper calls it Barnes–Wall, but it is D₁₆⁺.".into(),
            Kind::BarnesWall => "Not in the paper: Construction A on RM(1, 4) + 2·RM(3, 4), the true Barnes–Wall lattice.".into(),
            Kind::Leech => "Construction A on the lifted Golay code, modulo 4: the Leech lattice.".into(),
            Kind::Checksum => format!("Not in the paper: number the runs from 0. Each number times that run’s bits beyond the least sums to a multiple of {n}."),
            Kind::Double => {
                let q = design.checks().map_or(0, |(check, _)| check.group().exponent());
                format!("Not in the paper: Construction A on a negacyclic code of Lee distance 5, modulo {q}.")
            }
            Kind::Vt => format!("The standard to compare with: the places of the ones sum to a multiple of {}. It puts no limit on runs.", design.bits + 1),
        };
        origin + if design.hat { " The hat construction adds a last run that takes up the rest." } else { "" }
    }

    /// Gilbert's bound and the repaired upper one, for codes with the same runs and distance.
    fn bounds(&self) -> Option<[BigUint; 2]> {
        let spare = self.design.spare().filter(|_| self.design.kind != Kind::Vt)?;
        Some(
            [bounds::gilbert, bounds::upper]
                .map(|bound| bound(self.design.runs(), spare, self.design.distance())),
        )
    }

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        let mut entries = vec![("Codewords", large(&self.size))];
        if let Some([lower, upper]) = self.bounds() {
            entries.extend([
                ("Gilbert’s lower bound", large(lower)),
                ("Repaired upper bound", large(upper)),
                ("Manhattan distance", format!("at least {}", self.design.distance())),
            ]);
        }
        if let Some((whole, carried)) = self.capacity() {
            let bits = f64::from(self.design.bits);
            entries.extend([
                ("Rate", format!("{:.4}", whole / bits)),
                ("Data bits in a block", grouped(carried)),
                ("Rate lost to unused words", format!("{:.4}", (whole - carried as f64) / bits)),
            ]);
        }
        entries
    }

    pub fn report(&self) -> Report {
        let (design, bounds) =
            (self.design, self.bounds().map(|bounds| bounds.map(|bound| bound.to_string())));
        let on_runs = |value: u32| (design.kind != Kind::Vt).then_some(u64::from(value));
        Report::new(format!("{} {}", self.verdict().sentence, self.origin()))
            .with("size", self.size.clone())
            .with("corrects", u64::from(design.corrects()))
            .with("bits", u64::from(design.bits))
            .with("runs", on_runs(design.runs()))
            .with("min_run", on_runs(design.min_run))
            .with("rate", self.capacity().map(|(whole, _)| whole / f64::from(design.bits)))
            .with("data_bits", self.capacity().map(|(_, carried)| carried))
            .with("gilbert_bound", bounds.clone().map(|[lower, _]| lower))
            .with("upper_bound", bounds.map(|[_, upper]| upper))
    }
}
