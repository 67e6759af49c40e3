//! Word error rate against noise, simulated through a code's real encoder and decoder.

use std::iter::repeat_with;

use serde::{Deserialize, Serialize};

use super::trial::Recipe;
use super::{Keys, Task, Tone, Verdict};
use crate::codes::channel::{Channel, Dice, Ends, Noise};
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, INK};
use crate::limits;
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped};

pub const KEYS: &[&str] = &["samples"];
const NOISE_LEVELS: u32 = 9;

pub fn read_samples(keys: Keys) -> Result<Option<u32>> {
    keys.whole("samples", 10..=limits::SAMPLES)
}

/// For codes that correct one error in a word.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Simulation {
    pub code: Recipe,
    pub seed: u32,
    /// Words at each level of noise. `None` chooses what takes about a second.
    pub samples: Option<u32>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    length: usize,
    data_cells: usize,
    pub samples: u32,
    pub points: Vec<Point>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// The chance of an error in each cell.
    pub noise: f64,
    pub wrong: u32,
}

impl Task for Simulation {
    const NAME: &'static str = "error-rate";
    type Output = Curve;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Curve> {
        let code = self.code.build()?;
        let length = code.length();
        let samples = self.samples.unwrap_or((600_000 / length as u32).clamp(20, 20_000));
        let mut dice = Dice::new(self.seed.into());
        let (mut sent, mut word, mut error) = (vec![0; length], vec![0; length], Vec::new());
        let mut points = Vec::new();
        for level in 0..NOISE_LEVELS {
            // Steps of a fixed ratio, by multiplication alone so that every platform gets the same numbers.
            let noise =
                (level + 1..NOISE_LEVELS).fold((2.5 / length as f64).min(0.5), |noise, _| noise * 0.6);
            let mut channel = Channel::new(&code, Noise::Random(noise), Ends::Open, dice.below(u64::MAX));
            let mut wrong = 0;
            for sample in 0..samples {
                if (u64::from(sample) * length as u64) % 20_000 < length as u64 {
                    let [at, of] = [level * samples + sample, NOISE_LEVELS * samples].map(u64::from);
                    progress(Step::among("Simulating word", at, 0..=of));
                }
                code.write(repeat_with(|| dice.below(code.base().into()) as i64), &mut sent);
                word.copy_from_slice(&sent);
                channel.damage(&mut word);
                code.correct(&mut word, &mut error);
                wrong += u32::from(word != sent);
            }
            points.push(Point { noise, wrong });
        }
        Ok(Curve { length, data_cells: code.digits(), samples, points })
    }
}

impl Curve {
    /// The chance of two or more errors. The decoder changes one cell at most, so those are exactly the words
    /// that come out wrong.
    pub fn exact(&self, noise: f64) -> f64 {
        let n = self.length as f64;
        1.0 - (1.0 - noise).powf(n - 1.0) * (1.0 + (n - 1.0) * noise)
    }

    /// The chance that the same data, stored without checks, has an error.
    pub fn uncoded(&self, noise: f64) -> f64 {
        1.0 - (1.0 - noise).powf(self.data_cells as f64)
    }

    pub fn measured(&self, point: &Point) -> f64 {
        f64::from(point.wrong) / f64::from(self.samples)
    }

    pub fn interval(&self, point: &Point) -> (f64, f64) {
        interval(point.wrong, self.samples)
    }

    pub fn verdict(&self) -> Verdict {
        let one_in = |chance: f64| -> String { grouped((1.0 / chance).round() as u64) };
        let noise = self.points[0].noise;
        Tone::Plain.says(format!(
            "With an error in 1 of {} cells, 1 word in {} is wrong without the code, and 1 in {} with it.",
            one_in(noise),
            one_in(self.uncoded(noise)),
            one_in(self.exact(noise))
        ))
    }

    pub fn chart(&self) -> Chart {
        let (low, high) = (self.points[0].noise / 1.25, self.points[self.points.len() - 1].noise * 1.25);
        let along = || (0..=30).map(move |step| low * (high / low).powf(f64::from(step) / 30.0));
        let name = format!("Simulated: {}, 95% interval", counted(self.samples, "word"));
        let mut simulated = Series::new(
            name,
            INK,
            Form::Dots,
            self.points.iter().map(|point| (point.noise, self.measured(point))),
        );
        simulated.intervals = self.points.iter().map(|point| self.interval(point)).collect();
        Chart {
            x: Axis { title: "chance of an error in each cell, p".into(), low, high, logarithmic: true },
            y: Axis {
                title: "word error rate".into(),
                low: 10_f64.powf(self.exact(low).log10().floor()),
                high: 1.0,
                logarithmic: true,
            },
            series: vec![
                Series::new(
                    "No code",
                    AMBER,
                    Form::Dashes,
                    along().map(|noise| (noise, self.uncoded(noise))),
                ),
                Series::new(
                    "Exact formula",
                    ACCENT,
                    Form::Line,
                    along().map(|noise| (noise, self.exact(noise))),
                ),
                simulated,
            ],
            current: None,
        }
    }
}

/// Wilson's 95% interval, which stays sound when no word goes wrong.
pub fn interval(wrong: u32, samples: u32) -> (f64, f64) {
    const Z: f64 = 1.959_964;
    let (is_clean, samples, wrong) = (wrong == 0, f64::from(samples), f64::from(wrong));
    let centre = (wrong + Z * Z / 2.0) / (samples + Z * Z);
    let reach = Z * (wrong * (samples - wrong) / samples + Z * Z / 4.0).sqrt() / (samples + Z * Z);
    (if is_clean { 0.0 } else { centre - reach }, (centre + reach).min(1.0))
}
