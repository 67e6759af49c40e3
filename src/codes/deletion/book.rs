//! A code's words, numbered without being listed.

use std::rc::Rc;

use num_bigint::BigUint;

use super::classes::Classes;
use super::helberg::Helberg;
use super::params::Coset;
use super::sidon::{self, Loss};
use super::trellis::Trellis;
use super::vt::{self, Vt};
use super::{DeletionParams, Kind, runs};
use crate::error::{Error, Result};
use crate::lattice::CheckMatrix;

/// How the words are put in order.
pub(super) enum Numbering {
    /// The runs are a point of a Construction A lattice.
    Lattice(Box<Classes>),
    /// The spare bits of the runs have the syndrome `target`.
    Checked {
        check: CheckMatrix,
        target: u64,
        trellis: Trellis,
        spare: u32,
    },
    Vt(Vt),
    Helberg {
        code: Helberg,
        size: BigUint,
    },
}

/// The words of a deletion code, numbered from 0.
///
/// A codeword has N bits in n runs of at least r, the first of zeros, and its run lengths are a
/// point of a lattice. Fewer than r deletions only shorten runs, so they are a small step from that
/// point. [`Kind::Vt`] and [`Kind::Helberg`] are the exceptions, and look at bits instead of runs.
///
/// Lin Sok, Patrick Solé and Aslan Tchamkerten, "Lattice Codes for the Binary Deletion Channel",
/// arXiv:1406.1055, 2014.
///
/// # Example
///
/// The checksum code of 9 bits in 3 runs of at least 2 has 3 bits to spare. Its runs take a, b and
/// c of them, with b + 2c ≡ 0 modulo 3.
///
/// ```text
/// number      0        1        2        3
/// runs        2 2 5    2 5 2    3 3 3    5 2 2
///
/// codeword    000111000    number 2
/// received    00011000     b + 2c = 2 lacks 1, so the bit was lost from b's run
/// ```
pub struct Codebook {
    pub params: DeletionParams,
    pub(super) numbering: Numbering,
    /// The weights and the residue of a weighted kind.
    pub coset: Option<Rc<Coset>>,
    /// For a weighted code on runs, the ways to lose one bit, two bits and so on.
    pub(super) losses: Vec<Vec<Loss>>,
}

impl Codebook {
    pub fn new(params: DeletionParams) -> Result<Self> {
        let mut coset = None;
        let mut losses = Vec::new();
        let numbering = match (params.kind, params.spare(), params.quaternary()?) {
            (Kind::Vt, ..) => Numbering::Vt(Vt::new(params.bits)?),
            (Kind::Helberg, ..) => {
                let code = Helberg::new(params.bits, params.deletions, params.residue)?;
                coset = Some(Rc::new(code.coset()?));
                Numbering::Helberg { size: code.size().into(), code }
            }
            (_, None, _) => {
                return Err(Error::input(format!(
                    "{} runs of at least {} do not fit in {} bits.",
                    params.runs(),
                    params.min_run,
                    params.bits
                )));
            }
            (_, Some(spare), Some(code)) => {
                Numbering::Lattice(Box::new(Classes::new(params, code, spare)?))
            }
            (_, Some(spare), None) => {
                let Coset { check, target } = params.coset()?;
                let trellis = Trellis::new(&check, spare)?;
                let target = chosen_syndrome(params, &trellis, spare, target);
                if params.kind.is_weighted() {
                    losses.extend((1..=params.corrects()).map(|bits| sidon::losses(&check, bits)));
                    coset = Some(Rc::new(Coset { check: check.clone(), target }));
                }
                Numbering::Checked { trellis, check, target, spare }
            }
        };
        Ok(Self { params, numbering, coset, losses })
    }

    pub fn size(&self) -> &BigUint {
        match &self.numbering {
            Numbering::Lattice(classes) => classes.size(),
            Numbering::Checked { trellis, target, spare, .. } => trellis.count(*spare, *target),
            Numbering::Vt(vt) => vt.size(),
            Numbering::Helberg { size, .. } => size,
        }
    }

    /// The codeword of a number below the size.
    pub fn unrank(&self, number: BigUint) -> Vec<u8> {
        let extra = match &self.numbering {
            Numbering::Lattice(classes) => classes.unrank(number),
            Numbering::Checked { trellis, target, spare, .. } => {
                trellis.unrank(*spare, *target, number)
            }
            Numbering::Vt(vt) => return vt.unrank(number),
            Numbering::Helberg { code, .. } => {
                return code.unrank(number.iter_u64_digits().next().unwrap_or(0));
            }
        };
        runs::to_bits(
            &extra.into_iter().map(|bits| bits + self.params.min_run).collect::<Vec<u32>>(),
        )
    }

    /// What each run has beyond its least, if the runs are as many, as long and of such a sum as a
    /// codeword's.
    fn extra(&self, runs: &[u32]) -> Option<Vec<u32>> {
        let fits = runs.len() == self.params.runs() as usize
            && runs.iter().sum::<u32>() == self.params.bits;
        runs.iter()
            .map(|run| run.checked_sub(self.params.min_run))
            .collect::<Option<Vec<u32>>>()
            .filter(|_| fits)
    }

    /// Whether some codeword has these runs.
    pub fn has_runs(&self, runs: &[u32]) -> bool {
        self.extra(runs).is_some_and(|extra| match &self.numbering {
            Numbering::Lattice(classes) => classes.number_of(&extra).is_some(),
            Numbering::Checked { check, target, .. } => {
                check.syndrome_of_entries(extra.iter().map(|&bits| bits.into()).enumerate())
                    == *target
            }
            Numbering::Vt(_) | Numbering::Helberg { .. } => false,
        })
    }

    /// The number of a word. `None` if it is not a codeword.
    pub fn rank(&self, word: &[u8]) -> Option<BigUint> {
        let runs = runs::of(word);
        let bits = self.params.bits as usize;
        match &self.numbering {
            Numbering::Lattice(classes) => classes.rank(&self.extra(&runs)?),
            Numbering::Checked { trellis, target, .. } => self
                .extra(&runs)
                .filter(|_| self.has_runs(&runs))
                .map(|extra| trellis.rank(&extra, *target)),
            Numbering::Vt(vt) => {
                (word.len() == bits && vt::shortfall(word, bits) == 0).then(|| vt.rank(word))
            }
            Numbering::Helberg { code, .. } => Some(word)
                .filter(|word| word.len() == bits)
                .and_then(|word| code.rank(word))
                .map(BigUint::from),
        }
    }
}

fn chosen_syndrome(params: DeletionParams, trellis: &Trellis, spare: u32, target: u64) -> u64 {
    let is_free = params.kind.is_weighted() && params.residue.is_none();
    if is_free { trellis.best_syndrome(spare) } else { target }
}

/// The size of a code with a check matrix at every length up to its own, from one table. The list
/// ends early where the table would pass its limit.
pub fn sizes_by_length(params: DeletionParams) -> Result<Vec<BigUint>> {
    let Coset { check, target } = params.coset()?;
    let Some(most) = Trellis::most_bits(&check) else { return Ok(Vec::new()) };
    let trellis = Trellis::new(&check, params.spare().unwrap_or(0).min(most))?;
    let size = |bits: u32| match (DeletionParams { bits, ..params }).spare() {
        Some(spare) if spare > most => None,
        Some(spare) => {
            Some(trellis.count(spare, chosen_syndrome(params, &trellis, spare, target)).clone())
        }
        None => Some(BigUint::ZERO),
    };
    Ok((0..=params.bits).map_while(size).collect())
}
