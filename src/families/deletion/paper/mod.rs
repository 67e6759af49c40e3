//! Sok, Solé and Tchamkerten's paper, recomputed: its tables, its figures, and its errata.

mod decoder;
mod errata;
mod open_problems;
mod tables;

use serde::{Deserialize, Serialize};

use crate::codes::deletion::asymptotic;
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK};
use crate::progress::Progress;
use crate::view::paper::Paper;
use crate::view::paper::Plate;
use crate::view::{Figure, Frame, Task};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    type Output = Paper;

    fn run(&self, _: Progress) -> Result<Paper> {
        let mut results = tables::all()?;
        results.extend([decoder::worked_example(), decoder::operation_count()]);
        Ok(Paper { results, errata: errata::all()?, open_problems: open_problems::all()? })
    }
}

fn curve(
    name: String,
    (colour, form): (Colour, Form),
    end: f64,
    rate: impl Fn(f64) -> f64,
) -> Series {
    let steps = if matches!(form, Form::DotsOnLine | Form::SquaresOnLine) { 20 } else { 160 };
    let deltas = (0..=steps).map(|step| end * f64::from(step) / f64::from(steps));
    Series::new(name, colour, form, deltas.map(|delta| (delta, rate(delta))))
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
    let series = etas.into_iter().zip(looks).map(|(eta, look)| {
        curve(format!("η = {eta}"), look, 0.5, |delta| asymptotic::lower(2.0, eta, delta))
    });
    rates(series.collect(), 0.5, 0.0)
}

/// Theorem 4 at η = ½, with its upper bound as printed and as repaired.
fn upper_bounds() -> Chart {
    let bound = |name: &str, look, rate: fn(f64, f64, f64) -> f64| {
        curve(name.into(), look, 1.0, |delta| rate(2.0, 0.5, delta))
    };
    let series = vec![
        bound("Upper, repaired", (ACCENT, Form::Line), asymptotic::upper),
        bound("Upper, as printed", (FAULT, Form::Dashes), asymptotic::printed_upper),
        bound("Lower", (GOOD, Form::Dotted), |r, eta, delta| {
            asymptotic::lower(r, eta, delta).max(0.0)
        }),
    ];
    rates(series, 1.0, -0.2)
}

pub fn plates() -> Vec<Plate> {
    let plate = |name: &'static str, title: &'static str, caption: &'static str, chart: Chart| {
        let figure = Figure::chart(name, caption, chart).framed(Frame::Tall);
        Plate { title, caption, figures: vec![figure] }
    };
    let first = "The lower bound on the rate of long codes with ηN/r runs, at distance δN.";
    let second = "The same for other η. Both figures are drawn from their captions.";
    let bounds = "At η = ½. The printed upper bound falls below zero, which no rate can.";
    vec![
        plate("figure_1", "Figure 1", first, figure([0.2, 0.4, 0.5, 0.6, 0.8])),
        plate("figure_2", "Figure 2", second, figure([0.1, 0.3, 0.5, 0.7, 0.9])),
        plate("theorem_4", "Theorem 4", bounds, upper_bounds()),
    ]
}
