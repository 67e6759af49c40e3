//! Sok, Solé and Tchamkerten's paper, recomputed: its tables, its figures, and its errata.

mod decoder;
mod errata;
mod tables;

use serde::{Deserialize, Serialize};

use crate::codes::deletion::asymptotic;
use crate::error::Result;
use crate::explore::Task;
use crate::explore::paper::Paper;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK};
use crate::progress::Progress;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    const NAME: &'static str = "deletion-paper";
    type Output = Paper;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, _: Progress) -> Result<Paper> {
        let mut results = tables::all()?;
        results.push(decoder::worked_example());
        Ok(Paper { results, errata: errata::all()? })
    }
}

fn curve(name: String, (colour, form): (Colour, Form), end: f64, rate: impl Fn(f64) -> f64) -> Series {
    let steps = if matches!(form, Form::DotsOnLine | Form::SquaresOnLine) { 20 } else { 160 };
    Series::new(
        name,
        colour,
        form,
        (0..=steps).map(|step| end * f64::from(step) / f64::from(steps)).map(|delta| (delta, rate(delta))),
    )
}

fn rates(series: Vec<Series>, end: f64, low: f64) -> Chart {
    Chart {
        x: Axis::linear("relative distance δ", 0.0, end),
        y: Axis::linear("rate, with r = 2", low, 0.72),
        series,
        current: None,
    }
}

/// Figures 1 and 2: the lower bound, for five shares η of the bits in the runs' least lengths.
fn figure(etas: [f64; 5]) -> Chart {
    let looks = [
        (GOOD, Form::Dotted),
        (AMBER, Form::Dashes),
        (INK, Form::Line),
        (ACCENT, Form::DotsOnLine),
        (FAULT, Form::SquaresOnLine),
    ];
    rates(
        etas.into_iter()
            .zip(looks)
            .map(|(eta, look)| {
                curve(format!("η = {eta}"), look, 0.5, |delta| asymptotic::lower(2.0, eta, delta))
            })
            .collect(),
        0.5,
        0.0,
    )
}

/// Theorem 4 at η = ½, with its upper bound as printed and as repaired.
fn upper_bounds() -> Chart {
    let bound = |name: &str, look, rate: fn(f64, f64, f64) -> f64| {
        curve(name.into(), look, 1.0, |delta| rate(2.0, 0.5, delta))
    };
    let series = vec![
        bound("Upper, repaired", (ACCENT, Form::Line), asymptotic::upper),
        bound("Upper, as printed", (FAULT, Form::Dashes), asymptotic::printed_upper),
        bound("Lower", (GOOD, Form::Dotted), |r, eta, delta| asymptotic::lower(r, eta, delta).max(0.0)),
    ];
    rates(series, 1.0, -0.2)
}

/// Figures 1 and 2, and Theorem 4.
pub fn charts() -> [Chart; 3] {
    [figure([0.2, 0.4, 0.5, 0.6, 0.8]), figure([0.1, 0.3, 0.5, 0.7, 0.9]), upper_bounds()]
}
