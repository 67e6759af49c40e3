//! The `minkowski` route.

mod picture;

use serde::{Deserialize, Serialize};

use super::{Keys, Link, Report, Task, Tone, Verdict, interleaver, view};
use crate::codes::interleaver::minkowski::{self, BASIS, DENOMINATOR};
use crate::codes::interleaver::{Cell, Interleaver};
use crate::error::Result;
use crate::figure::View;
use crate::lattice::cofactors;
use crate::limits;
use crate::progress::Progress;
use crate::text::{fraction, grouped, number};

const KEYS: &[&str] = &["t", "order", "clusters"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub t: u32,
    pub order: u32,
    clusters: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub view: View,
    /// Whether the octahedra stand on Minkowski's own lattice, or on the approximation.
    pub real: bool,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, &["show"], view::KEYS])?;
        let params = Params {
            t: keys.whole("t", 1..=limits::STRENGTH)?.unwrap_or(11),
            order: keys.whole("order", 1..=2)?.unwrap_or(1),
            clusters: interleaver::read_clusters(keys)?,
        };
        let real = keys.choice("show", &[("integer", false), ("real", true)])?.unwrap_or(false);
        Ok(Self { params, view: view::read(keys)?, real })
    }
}

impl Task for Params {
    const NAME: &'static str = "minkowski";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        self.order == 1 && self.t <= 60
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let basis = minkowski::approximate(self.t, self.order, progress)?;
        // The chart's window moves in jumps, so that it stands still while t slides.
        let first = if self.t <= 24 { self.t.min(2) } else { (self.t - 1) / 18 * 18 };
        let first_order = |t: u32| -> Result<(u32, u64)> {
            Ok((t, cofactors(&minkowski::approximate(t, 1, &mut |_| ())?).1.unsigned_abs()))
        };
        Ok(Facts {
            array: interleaver::Facts::new(Interleaver::cosets(basis)?, self.t, self.clusters)?,
            basis,
            order: self.order,
            nearby: (first..=first + 22).map(first_order).collect::<Result<_>>()?,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Facts {
    pub array: interleaver::Facts,
    pub basis: [Cell; 3],
    pub order: u32,
    /// First-order degrees for the values of t around this one.
    nearby: Vec<(u32, u64)>,
}

impl Facts {
    fn sixths(&self) -> [Cell; 3] {
        BASIS.map(|row| row.map(|entry| entry * i64::from(self.array.t)))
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

    pub fn candidates(&self) -> u64 {
        minkowski::candidates(self.order)
    }

    pub fn verdict(&self) -> Verdict {
        let array = &self.array;
        let how = match (array.t % 6, self.order) {
            (0, _) => "Minkowski’s lattice has whole coordinates and",
            (_, 1) => "rounding Minkowski’s lattice",
            _ => "the second-order approximation",
        };
        let tone = if array.degree() == array.lower_bound() { Tone::Good } else { Tone::Plain };
        tone.says(format!(
            "At t = {}, {how} gives degree {}: {}.",
            array.t,
            grouped(array.degree()),
            array.standing()
        ))
    }

    pub fn report(&self) -> Report {
        let (filled, whole) = self.density(false);
        self.array.report().with("density", fraction(filled, whole))
    }
}
