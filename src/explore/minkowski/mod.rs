//! The `minkowski` route.

mod picture;
mod rounding;

use serde::{Deserialize, Serialize};

use super::interleaver::{self, Family, Method, lab};
use super::keys::wrong;
use super::{Keys, Link, Report, Task, Tone, Verdict, view};
use crate::codes::interleaver::minkowski::{self, BASIS, DENOMINATOR};
use crate::codes::interleaver::{Cell, Interleaver};
use crate::error::Result;
use crate::lattice::cofactors;
use crate::limits;
use crate::progress::Progress;
use crate::text::{fraction, grouped, number};

const KEYS: &[&str] = &["t", "order", "candidate", "clusters"];

/// How the basis is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Choice {
    /// The best approximation of this order.
    Order(u32),
    /// One of the first-order bases, counted from 1.
    Candidate(u32),
    /// The best of all lattices.
    Search,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub t: u32,
    pub choice: Choice,
    pub clusters: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    /// Octahedra on the approximation.
    Integer,
    /// Octahedra on Minkowski's own lattice.
    Real,
    Rounding,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub family: Family,
    pub show: Show,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, &["show"], Family::KEYS, view::KEYS, lab::KEYS])?;
        let order = keys
            .choice("order", &[("1", Choice::Order(1)), ("2", Choice::Order(2)), ("all", Choice::Search)])?
            .unwrap_or(Choice::Order(1));
        keys.only_if("candidate", order == Choice::Order(1), "order=1")?;
        let params = Params {
            t: keys.whole("t", 1..=limits::STRENGTH)?.unwrap_or(11),
            choice: keys
                .whole("candidate", 1..=minkowski::candidates(1) as u32)?
                .map_or(order, Choice::Candidate),
            clusters: interleaver::read_clusters(keys)?,
        };
        let shows = [("integer", Show::Integer), ("real", Show::Real), ("rounding", Show::Rounding)];
        Ok(Self {
            params,
            family: Family::read(keys)?,
            show: keys.choice("show", &shows)?.unwrap_or(Show::Integer),
        })
    }
}

impl Params {
    fn array(&self, progress: Progress) -> Result<interleaver::Facts> {
        let (t, clusters) = (self.t, self.clusters);
        let basis = match self.choice {
            Choice::Order(order) => minkowski::approximate(t, order, progress)?,
            Choice::Candidate(number) => minkowski::first_order(t)[number as usize - 1],
            Choice::Search => {
                let search =
                    interleaver::Params { clusters, ..interleaver::Params::new(3, t, Method::Optimal) };
                return search.checked()?.run(progress)?.found().cloned();
            }
        };
        let interleaver = Interleaver::cosets(&basis)
            .map_err(|_| wrong("candidate", "names a singular basis: its vectors do not span the space"))?;
        interleaver::Facts::new(interleaver, t, clusters)
    }
}

impl Task for Params {
    const NAME: &'static str = "minkowski";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        matches!(self.choice, Choice::Order(1) | Choice::Candidate(_)) && self.t <= 60
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let (t, array) = (self.t, self.array(progress)?);
        // The chart's window moves in jumps, so that it stands still while t slides.
        let first = if t <= 24 { t.min(2) } else { (t - 1) / 18 * 18 };
        let first_order = |t: u32| -> Result<(u32, u64)> {
            Ok((t, minkowski::measure(&minkowski::approximate(t, 1, &mut |_| ())?).0))
        };
        Ok(Facts {
            t,
            basis: [0, 1, 2].map(|row| view::padded(&array.interleaver.basis()[row])),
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
    pub array: interleaver::Facts,
    pub basis: [Cell; 3],
    pub choice: Choice,
    /// First-order degrees for the values of t around this one.
    nearby: Vec<(u32, u64)>,
    /// The degree and the strength of each first-order basis.
    candidates: Vec<(u64, u64)>,
}

impl Facts {
    fn sixths(&self) -> [Cell; 3] {
        BASIS.map(|row| row.map(|entry| entry * i64::from(self.t)))
    }

    /// Minkowski's basis scaled by t, in mixed fractions such as "−3⅔".
    pub fn scaled_basis(&self) -> [[String; 3]; 3] {
        let mixed = |sixths: i64| -> String {
            let (whole, rest) = (sixths.abs() / DENOMINATOR, (sixths.abs() % DENOMINATOR) as usize);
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
        cofactors(&self.sixths()).1.abs() as f64 / DENOMINATOR.pow(3) as f64
    }

    /// The share of space inside the octahedra, each of volume t³/6, as a numerator and a denominator.
    pub fn density(&self, real: bool) -> (u64, u64) {
        match real {
            true => (DENOMINATOR.pow(3) as u64, 6 * cofactors(&BASIS).1.unsigned_abs()),
            false => (u64::from(self.array.t).pow(3), 6 * self.array.degree()),
        }
    }

    /// How many bases the choice was made from, unless it was every lattice.
    pub fn tried(&self) -> Option<u64> {
        match self.choice {
            Choice::Order(order) => Some(minkowski::candidates(order)),
            Choice::Candidate(_) => Some(1),
            Choice::Search => None,
        }
    }

    pub fn verdict(&self) -> Verdict {
        let (t, array, degree) = (self.t, &self.array, grouped(self.array.degree()));
        let how = match self.choice {
            Choice::Candidate(number) if array.t < t => {
                return Tone::Bad.says(format!(
                    "Candidate {number} has degree {degree}, but its strength is only {}, not {t}.",
                    array.strength
                ));
            }
            Choice::Candidate(number) => format!("candidate {number}"),
            Choice::Search => "trying every lattice".into(),
            Choice::Order(_) if t.is_multiple_of(6) => "Minkowski’s lattice has whole coordinates and".into(),
            Choice::Order(1) => "rounding Minkowski’s lattice".into(),
            Choice::Order(_) => "the second-order approximation".into(),
        };
        let tone = if array.kind.is_proved() { Tone::Good } else { Tone::Plain };
        tone.says(format!("At t = {t}, {how} gives degree {degree}: {}.", array.standing()))
    }

    pub fn report(&self) -> Report {
        let (filled, whole) = self.density(false);
        interleaver::Facts::describe(Some(&self.array), self.array.t, 3, Report::new(self.verdict().sentence))
            .with("density", fraction(filled, whole))
    }
}
