//! From parameters to facts about an approximation of Minkowski's lattice.

use serde::{Deserialize, Serialize};

use super::key::{self, BasisChoice};
use super::page::Params;
use crate::codes::interleaver::minkowski::{self, BASIS, DENOMINATOR, Measures};
use crate::codes::interleaver::{Interleaver, Point};
use crate::error::Result;
use crate::families::interleaver::facts::Facts as ArrayFacts;
use crate::families::interleaver::key::Method;
use crate::families::interleaver::params::Params as ArrayParams;
use crate::lattice::cofactors;
use crate::progress::Progress;
use crate::text::{fraction, grouped, number};
use crate::view::link::value::invalid_key;
use crate::view::link::viewpoint;
use crate::view::{Report, Task, Tone, Verdict};

/// Up to this degree, the strength of any basis is found at once.
const QUICK_DEGREE: i64 = 100_000;

impl Task for Params {
    type Output = Facts;

    fn quick(&self) -> Option<Result<Facts>> {
        match self.choice {
            _ if self.t > 60 => None,
            BasisChoice::Order(1) => Some(self.approximated(1, &mut |_| ())),
            BasisChoice::Candidate(number) => Some(self.candidate(number)),
            BasisChoice::Given(basis) => {
                let is_small = cofactors(&basis).determinant.abs() <= QUICK_DEGREE;
                is_small.then(|| self.of_basis(&basis))
            }
            BasisChoice::Order(_) | BasisChoice::Search => None,
        }
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        match self.choice {
            BasisChoice::Order(order) => self.approximated(order, progress),
            BasisChoice::Candidate(number) => self.candidate(number),
            BasisChoice::Given(basis) => self.of_basis(&basis),
            BasisChoice::Search => {
                let mut search = ArrayParams::new(3, self.t, Method::Optimal).checked()?;
                search.clusters = self.clusters;
                self.facts(search.run(progress)?.found()?.clone())
            }
        }
    }
}

impl Params {
    fn approximated(&self, order: u32, progress: Progress) -> Result<Facts> {
        self.of_basis(&minkowski::approximate(self.t, order, progress)?)
    }

    fn candidate(&self, number: u32) -> Result<Facts> {
        self.of_basis(&minkowski::first_order(self.t)[number as usize - 1])
    }

    fn of_basis(&self, basis: &[Point; 3]) -> Result<Facts> {
        let interleaver = Interleaver::cosets(basis).map_err(|_| {
            invalid_key(key::CANDIDATE, "names a singular basis: its vectors do not span the space")
        })?;
        self.facts(ArrayFacts::new(interleaver, self.t, self.clusters)?)
    }

    fn facts(&self, array: ArrayFacts) -> Result<Facts> {
        let t = self.t;
        // The chart's window moves in jumps, so that it stands still while t slides.
        let first = if t <= 24 { t.min(2) } else { (t - 1) / 18 * 18 };
        let first_order = |t: u32| -> Result<FirstOrder> {
            let basis = minkowski::approximate(t, 1, &mut |_| ())?;
            Ok(FirstOrder { t, degree: minkowski::measure(&basis).degree })
        };
        Ok(Facts {
            t,
            basis: [0, 1, 2].map(|row| viewpoint::padded(&array.interleaver.basis()[row])),
            array,
            choice: self.choice,
            nearby: (first..=first + 22).map(first_order).collect::<Result<_>>()?,
            candidates: minkowski::first_order(t).iter().map(minkowski::measure).collect(),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Facts {
    pub t: u32,
    pub array: ArrayFacts,
    pub basis: [Point; 3],
    pub choice: BasisChoice,
    /// First-order degrees for the values of t around this one.
    pub(super) nearby: Vec<FirstOrder>,
    /// The degree and the strength of each first-order basis.
    pub(super) candidates: Vec<Measures>,
}

/// The least degree that rounding gives at a strength.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FirstOrder {
    pub t: u32,
    pub degree: u64,
}

/// A share of space.
#[derive(Clone, Copy)]
pub struct Density {
    pub filled: u64,
    pub whole: u64,
}

impl Density {
    pub fn percent(self) -> f64 {
        100.0 * self.filled as f64 / self.whole as f64
    }
}

impl Facts {
    pub(super) fn sixths(&self) -> [Point; 3] {
        BASIS.map(|row| row.map(|entry| entry * i64::from(self.t)))
    }

    /// Minkowski's basis scaled by t, in mixed fractions such as "−3⅔".
    pub fn scaled_basis(&self) -> [[String; 3]; 3] {
        let mixed = |sixths: i64| -> String {
            let whole = sixths.abs() / DENOMINATOR;
            let rest = (sixths.abs() % DENOMINATOR) as usize;
            let whole = if whole == 0 && rest != 0 { String::new() } else { whole.to_string() };
            number(format_args!(
                "{}{whole}{}",
                if sixths < 0 { "-" } else { "" },
                ["", "⅙", "⅓", "½", "⅔", "⅚"][rest]
            ))
        };
        self.sixths().map(|row| row.map(mixed))
    }

    /// The determinant of the scaled basis.
    pub fn scaled_volume(&self) -> f64 {
        cofactors(&self.sixths()).determinant.abs() as f64 / DENOMINATOR.pow(3) as f64
    }

    /// The share of space inside octahedra that do not overlap. One of diameter t has volume t³/6.
    pub fn density(&self, is_real: bool) -> Density {
        if is_real {
            let whole = 6 * cofactors(&BASIS).determinant.unsigned_abs();
            Density { filled: DENOMINATOR.pow(3) as u64, whole }
        } else {
            Density { filled: u64::from(self.array.t).pow(3), whole: 6 * self.array.degree() }
        }
    }

    /// How many bases the choice was made from, unless it was every lattice.
    pub fn tried(&self) -> Option<u64> {
        match self.choice {
            BasisChoice::Order(order) => Some(minkowski::candidates(order)),
            BasisChoice::Candidate(_) | BasisChoice::Given(_) => Some(1),
            BasisChoice::Search => None,
        }
    }

    pub fn verdict(&self) -> Verdict {
        let t = self.t;
        let array = &self.array;
        let degree = grouped(self.array.degree());
        let subject = match self.choice {
            BasisChoice::Candidate(number) => format!("Candidate {number}"),
            BasisChoice::Given(_) => "Your basis".into(),
            BasisChoice::Search => "Trying every lattice".into(),
            BasisChoice::Order(_) if t.is_multiple_of(6) => "Minkowski’s lattice".into(),
            BasisChoice::Order(1) => "Rounding".into(),
            BasisChoice::Order(_) => "The second order".into(),
        };
        if array.t < t {
            let strength = array.strength;
            return Tone::Bad.says(format!(
                "{subject} has degree {degree}, but its strength is only {strength}, not {t}."
            ));
        }
        array.judged(format!("{subject} gives degree {degree} at t = {t}"))
    }

    pub fn report(&self) -> Report {
        let density = self.density(false);
        let report = Report::new(self.verdict().text());
        ArrayFacts::describe(Some(&self.array), self.array.t, 3, report)
            .with("density", fraction(density.filled, density.whole))
    }
}
