//! Error rate over QAM, coded and uncoded, at equal energy for each bit of data.

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use crate::codes::channel::qam::Signal;
use crate::codes::channel::simulation::{Failures, NoiseLevel, Simulation, chance_of_more_errors};
use crate::codes::channel::{Boundary, Noise, WordCode};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER};
use crate::progress::Progress;
use crate::text::{counted, grouped, number};
use crate::view::{Block, Panel, Tone, Verdict};

const RATIOS: u32 = 10;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct QamErrorRates {
    levels: u32,
    /// The uncoded block: the whole number of cells that is nearest to holding one word's data.
    plain_cells: usize,
    /// The simulated curve, whose noise is Eb/N0 in decibels.
    pub curve: Curve,
}

impl QamErrorRates {
    pub fn measure(
        code: &dyn WordCode,
        seed: u32,
        samples: Option<u32>,
        progress: Progress,
    ) -> Self {
        let levels = code.levels();
        let plain_cells = ((code.bits() / libm::log2(levels.into())).round() as usize).max(1);
        let samples = samples.unwrap_or((300_000 / code.length() as u32).clamp(20, 50_000));
        let uncoded = Signal::uncoded(levels);
        let coded = code.signal();
        let first = uncoded.decibels_for((1.5 / plain_cells as f64).min(0.12)).floor();
        let ratios: Vec<f64> = (0..RATIOS).map(|step| first + f64::from(step)).collect();
        let level = |&decibels: &f64| NoiseLevel {
            coded: Noise::Gaussian(coded.deviation(decibels)),
            uncoded: Some((Noise::Gaussian(uncoded.deviation(decibels)), plain_cells)),
        };
        let noise_levels: Vec<NoiseLevel> = ratios.iter().map(level).collect();
        let simulation = Simulation { code, boundary: Boundary::Stop, samples, seed };
        let points = ratios.into_iter().zip(simulation.run(&noise_levels, progress)).collect();
        Self { levels, plain_cells, curve: Curve { samples, points } }
    }

    /// The closed form for the uncoded block.
    pub fn uncoded(&self, decibels: f64) -> f64 {
        let cell_error = Signal::uncoded(self.levels).cell_error(decibels);
        chance_of_more_errors(0, self.plain_cells, cell_error)
    }

    /// The gain is read at the last ratio with enough coded errors to trust.
    pub fn verdict(&self) -> Verdict {
        let Curve { samples, points } = &self.curve;
        let trusted =
            points.iter().rfind(|(_, failures)| (10..samples / 2).contains(&failures.coded));
        let Some(&(decibels, failures)) = trusted else {
            return Tone::Plain
                .says("These words are too few to measure the gain. Simulate more of them.");
        };
        let needed = (0..3_000)
            .map(|tenths| f64::from(tenths) / 10.0 - 20.0)
            .find(|&other| self.uncoded(other) <= self.curve.rate(failures.coded))
            .unwrap_or(decibels);
        let result = match needed - decibels {
            gain @ 0.15.. => format!("the code saves about {gain:.1} dB"),
            gain @ ..-0.15 => format!(
                "the code costs about {:.1} dB: its checks take more energy than they save",
                -gain
            ),
            _ => "the code and plain QAM need about the same energy".into(),
        };
        let words = grouped(samples / failures.coded);
        Tone::Plain.says(format!("For 1 wrong word in {words} under Gaussian noise, {result}."))
    }

    pub fn chart(&self) -> Chart {
        let curve = &self.curve;
        let ratios = curve.points.iter().map(|&(decibels, _)| decibels);
        let x = Axis::around("energy of a bit over noise, Eb/N0 in dB", ratios);
        let counts =
            curve.points.iter().flat_map(|(_, failures)| [failures.uncoded, failures.coded]);
        let fewest = counts.min().unwrap_or(1).max(1);
        let exact = (0..=60)
            .map(|step| x.low + (x.high - x.low) * f64::from(step) / 60.0)
            .map(|decibels| (decibels, self.uncoded(decibels)));
        Chart {
            series: vec![
                Series::new("No code, exact", AMBER, Form::Dashes, exact),
                curve.series("No code, simulated", AMBER, Form::Triangles, |wrong| wrong.uncoded),
                curve.series("This code", ACCENT, Form::DotsOnLine, |wrong| wrong.coded),
            ],
            x,
            y: Axis {
                title: format!("word error rate in {}", counted(curve.samples, "word")),
                low: curve.rate(fewest) / 2.5,
                high: 1.0,
                logarithmic: true,
            },
            current: None,
        }
    }

    pub fn details(&self) -> Panel {
        let method = format!(
            "Both sides spend the same energy on each bit of data, so the code’s points lie closer \
             together. The receiver decides each level, and then decodes. Without the code a word \
             is {}, the nearest to the same data. Bars are Wilson’s 95% intervals.",
            counted(self.plain_cells, "cell")
        );
        let row = |&(decibels, failures): &(f64, Failures)| -> Vec<String> {
            let exact = [number(decibels), format!("{:.5}", self.uncoded(decibels))];
            let measured = |count: u32| self.curve.written(count, 5);
            [exact, measured(failures.uncoded), measured(failures.coded)].concat()
        };
        let headings =
            ["dB", "No code, exact", "Simulated", "95% interval", "This code", "95% interval"];
        let mut rows = vec![headings.map(String::from).to_vec()];
        rows.extend(self.curve.points.iter().map(row));
        Panel::new("error_rate", "Error rate over QAM")
            .with(Block::Text(method))
            .with(Block::Table(rows))
    }
}
