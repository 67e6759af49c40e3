//! Error rate when each cell has an error with the same chance, on its own.

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use crate::codes::channel::simulation::{Failures, NoiseLevel, Simulation, chance_of_more_errors};
use crate::codes::channel::{Boundary, Noise};
use crate::codes::lattice_code::LatticeCode;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, INK};
use crate::progress::Progress;
use crate::text::{counted, grouped};
use crate::view::{Block, Panel, Tone, Verdict};

const NOISE_LEVELS: u32 = 9;

const SINGLE_ERROR_FORMULA: &str = "Each of the *n* cells has an error with chance *p*. A word \
    comes out wrong exactly when it has two or more, with chance 1 − (1 − *p*)^{*n*} − \
    *np*(1 − *p*)^{*n*−1}. The simulation sends random words through the real encoder and decoder.";
const OTHER_CODES: &str = "Each of the *n* cells has an error with chance *p*. The simulation \
    sends random words through the real encoder and decoder.";

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct CellErrorRates {
    length: usize,
    data_cells: usize,
    /// The code corrects all errors in up to so many cells, and no others. `None` if it corrects
    /// only some of them, as a shape's code may.
    corrects: Option<usize>,
    pub curve: Curve,
}

impl CellErrorRates {
    pub fn measure(
        code: &LatticeCode,
        seed: u32,
        samples: Option<u32>,
        progress: Progress,
    ) -> Self {
        let length = code.length();
        let samples = samples.unwrap_or((600_000 / length as u32).clamp(20, 20_000));
        // Steps of a fixed ratio, by multiplication alone, so that every platform gets the same.
        let strongest = (2.5 / length as f64).min(0.5);
        let chance = |level: u32| (level + 1..NOISE_LEVELS).fold(strongest, |noise, _| noise * 0.6);
        let chances: Vec<f64> = (0..NOISE_LEVELS).map(chance).collect();
        let level = |&chance: &f64| NoiseLevel { coded: Noise::Random(chance), uncoded: None };
        let levels: Vec<NoiseLevel> = chances.iter().map(level).collect();
        let simulation = Simulation { code, boundary: Boundary::Open, samples, seed };
        let points = chances.into_iter().zip(simulation.run(&levels, progress)).collect();
        let mut data_cells: Vec<usize> = code.data_cells().collect();
        data_cells.dedup();
        Self {
            length,
            data_cells: data_cells.len(),
            corrects: code.errors().listed.is_none().then_some(code.errors().cells),
            curve: Curve { samples, points },
        }
    }

    /// The chance of a wrong word, where there is a formula for it.
    pub fn exact(&self, noise: f64) -> Option<f64> {
        self.corrects.map(|corrects| chance_of_more_errors(corrects, self.length, noise))
    }

    /// The chance that the same data, stored without checks, has an error.
    fn uncoded(&self, noise: f64) -> f64 {
        chance_of_more_errors(0, self.data_cells, noise)
    }

    pub fn verdict(&self) -> Verdict {
        let one_in = |chance: f64| -> String { grouped((1.0 / chance).round() as u64) };
        let (noise, failures) = self.curve.points[0];
        let coded = match self.exact(noise).unwrap_or(self.curve.rate(failures.coded)) {
            0.0 => "none".into(),
            chance => format!("1 in {}", one_in(chance)),
        };
        Tone::Plain.says(format!(
            "With an error in 1 of {} cells, 1 word in {} is wrong without the code, and {coded} \
             with it.",
            one_in(noise),
            one_in(self.uncoded(noise))
        ))
    }

    pub fn chart(&self) -> Chart {
        let points = &self.curve.points;
        let low = points[0].0 / 1.25;
        let high = points[points.len() - 1].0 * 1.25;
        let along = || (0..=30).map(move |step| low * (high / low).powf(f64::from(step) / 30.0));
        let uncoded = along().map(|noise| (noise, self.uncoded(noise)));
        let mut series = vec![Series::new("No code", AMBER, Form::Dashes, uncoded)];
        if self.corrects.is_some() {
            let exact = along().filter_map(|noise| Some((noise, self.exact(noise)?)));
            series.push(Series::new("Exact formula", ACCENT, Form::Line, exact));
        }
        let name = format!("Simulated: {}, 95% interval", counted(self.curve.samples, "word"));
        series.push(self.curve.series(&name, INK, Form::Dots, |failures| failures.coded));
        let rarest = self.exact(low).filter(|&rate| rate > 0.0).unwrap_or(self.curve.rate(1));
        let x_title = "chance of an error in each cell, p".into();
        Chart {
            x: Axis { title: x_title, low, high, logarithmic: true },
            y: Axis {
                title: "word error rate".into(),
                low: 10_f64.powf(rarest.log10().floor()),
                high: 1.0,
                logarithmic: true,
            },
            series,
            current: None,
        }
    }

    pub fn details(&self) -> Panel {
        let row = |&(noise, failures): &(f64, Failures)| -> Vec<String> {
            let decimals = (2.0 - noise.log10().floor()) as usize;
            let exact = self.exact(noise).map_or("–".into(), |exact| format!("{exact:.4}"));
            [[format!("{noise:.decimals$}"), exact], self.curve.written(failures.coded, 4)].concat()
        };
        let mut rows = vec![["p", "Exact", "Simulated", "95% interval"].map(String::from).to_vec()];
        rows.extend(self.curve.points.iter().map(row));
        let method = if self.corrects == Some(1) { SINGLE_ERROR_FORMULA } else { OTHER_CODES };
        Panel::new("error_rate", "Word error rate")
            .with(Block::Prose(method))
            .with(Block::Table(rows))
    }
}
