//! A code's words, numbered without being listed, and its decoder.

use num_bigint::BigUint;

use super::classes::Classes;
use super::trellis::Trellis;
use super::vt::{self, Vt};
use super::{Design, Kind, runs};
use crate::error::{Error, Result};
use crate::lattice::CheckMatrix;

enum Numbering {
    Lattice(Box<Classes>),
    Checked { check: CheckMatrix, target: u64, trellis: Trellis, spare: u32 },
    Vt(Vt),
}

pub struct Codebook {
    pub design: Design,
    numbering: Numbering,
}

impl Codebook {
    pub fn new(design: Design) -> Result<Self> {
        let numbering = match (design.kind, design.spare(), design.quaternary()?) {
            (Kind::Vt, ..) => Numbering::Vt(Vt::new(design.bits)?),
            (_, None, _) => {
                return Err(Error::input(format!(
                    "{} runs of at least {} do not fit in {} bits.",
                    design.runs(),
                    design.min_run,
                    design.bits
                )));
            }
            (_, Some(spare), Some(code)) => Numbering::Lattice(Box::new(Classes::new(design, code, spare)?)),
            (_, Some(spare), None) => {
                let (check, target) = design.checks()?;
                Numbering::Checked { trellis: Trellis::new(&check, spare)?, check, target, spare }
            }
        };
        Ok(Self { design, numbering })
    }

    pub fn size(&self) -> &BigUint {
        match &self.numbering {
            Numbering::Lattice(classes) => classes.size(),
            Numbering::Checked { trellis, target, spare, .. } => trellis.count(*spare, *target),
            Numbering::Vt(vt) => vt.size(),
        }
    }

    /// For a number below the size.
    pub fn unrank(&self, number: BigUint) -> Vec<u8> {
        let extra = match &self.numbering {
            Numbering::Lattice(classes) => classes.unrank(number),
            Numbering::Checked { trellis, target, spare, .. } => trellis.unrank(*spare, *target, number),
            Numbering::Vt(vt) => return vt.unrank(number),
        };
        runs::to_bits(&extra.into_iter().map(|bits| bits + self.design.min_run).collect::<Vec<u32>>())
    }

    /// What each run has beyond its least, if the runs are as many, as long and of such a sum as a codeword's.
    fn extra(&self, runs: &[u32]) -> Option<Vec<u32>> {
        let fits = runs.len() == self.design.runs() as usize && runs.iter().sum::<u32>() == self.design.bits;
        runs.iter()
            .map(|run| run.checked_sub(self.design.min_run))
            .collect::<Option<Vec<u32>>>()
            .filter(|_| fits)
    }

    pub fn has_runs(&self, runs: &[u32]) -> bool {
        self.extra(runs).is_some_and(|extra| match &self.numbering {
            Numbering::Lattice(classes) => classes.number_of(&extra).is_some(),
            Numbering::Checked { check, target, .. } => {
                check.syndrome_of_entries(extra.iter().map(|&bits| bits.into()).enumerate()) == *target
            }
            Numbering::Vt(_) => false,
        })
    }

    /// `None` if it is not a codeword.
    pub fn rank(&self, word: &[u8]) -> Option<BigUint> {
        let (runs, bits) = (runs::of(word), self.design.bits as usize);
        match &self.numbering {
            Numbering::Lattice(classes) => classes.rank(&self.extra(&runs)?),
            Numbering::Checked { trellis, target, .. } => {
                self.extra(&runs).filter(|_| self.has_runs(&runs)).map(|extra| trellis.rank(&extra, *target))
            }
            Numbering::Vt(vt) => {
                (word.len() == bits && vt::shortfall(word, bits) == 0).then(|| vt.rank(word))
            }
        }
    }

    /// Puts back up to as many bits as the code corrects. A word of full length is left for [`Self::rank`] to judge.
    pub fn restore(&self, received: &[u8]) -> Option<Vec<u8>> {
        let (design, mut runs) = (self.design, runs::of(received));
        match design.bits.checked_sub(received.len() as u32).filter(|&lost| lost <= design.corrects())? {
            0 => Some(received.to_vec()),
            _ if design.kind == Kind::Vt => Some(vt::restore(received)),
            _ if runs.len() != design.runs() as usize => None,
            lost => {
                let found = match self.shortened_run(&runs) {
                    Some(at) => {
                        runs[at] += 1;
                        self.has_runs(&runs)
                    }
                    None => self.lengthen(&mut runs, 0, lost),
                };
                found.then(|| runs::to_bits(&runs))
            }
        }
    }

    /// The decoders that need no search. A Klemm word's runs all have one parity, so the odd one out is short; and
    /// a bit lost from run i takes i off the checksum.
    fn shortened_run(&self, runs: &[u32]) -> Option<usize> {
        let (design, count) = (self.design, runs.len() as u32);
        match design.kind {
            Kind::Klemm if !design.hat => {
                let rare = u32::from(2 * runs.iter().map(|run| run % 2).sum::<u32>() < count);
                runs.iter().position(|run| run % 2 == rare)
            }
            Kind::Checksum => Some(
                runs.iter()
                    .zip(0..)
                    .map(|(&run, at)| at * (i64::from(design.min_run) - i64::from(run)))
                    .sum::<i64>()
                    .rem_euclid(count.into()) as usize,
            ),
            _ => None,
        }
    }

    /// Tries every way to add bits to the runs from `first` on, and leaves the one that gives a codeword.
    fn lengthen(&self, runs: &mut [u32], first: usize, bits: u32) -> bool {
        if bits == 0 {
            return self.has_runs(runs);
        }
        (first..runs.len()).any(|at| {
            runs[at] += 1;
            let found = self.lengthen(runs, at, bits - 1);
            runs[at] -= u32::from(!found);
            found
        })
    }
}

/// The size of a code for two deletions at every length up to its own, from one table.
pub fn two_deletion_sizes(design: Design) -> Result<Vec<BigUint>> {
    let (check, target) = design.checks()?;
    let trellis = Trellis::new(&check, design.spare().unwrap_or(0))?;
    Ok((0..=design.bits)
        .map(|bits| {
            Design { bits, ..design }
                .spare()
                .map_or(BigUint::ZERO, |spare| trellis.count(spare, target).clone())
        })
        .collect())
}
