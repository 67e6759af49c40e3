//! Error rate against signal-to-noise ratio over QAM, coded and uncoded, at equal energy for each bit of data.

use std::iter::repeat_with;

use serde::{Deserialize, Serialize};

use super::error_rate::interval;
use super::trial::Recipe;
use super::{Task, Tone, Verdict};
use crate::codes::channel::{Channel, Dice, Ends, Noise};
use crate::codes::qam::{self, Signal};
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER};
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped, number};

const RATIOS: u32 = 10;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Sweep {
    pub code: Recipe,
    pub seed: u32,
    /// Words at each ratio. `None` chooses what takes about a second.
    pub samples: Option<u32>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Curves {
    levels: u32,
    /// The uncoded block: the whole number of cells that is nearest to holding one word's data.
    pub plain_cells: usize,
    pub samples: u32,
    /// Eb/N0 in decibels, and the blocks that came out wrong without the code and with it.
    pub points: Vec<(f64, [u32; 2])>,
}

impl Task for Sweep {
    const NAME: &'static str = "qam-sweep";
    type Output = Curves;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Curves> {
        let (code, mut dice) = (self.code.build()?, Dice::new(self.seed.into()));
        let (length, levels) = (code.length(), code.levels());
        let plain_cells = ((qam::bits(&code) / libm::log2(levels.into())).round() as usize).max(1);
        let samples = self.samples.unwrap_or((300_000 / length as u32).clamp(20, 50_000));
        let signals = [Signal::uncoded(levels), Signal::coded(&code)];
        let first = signals[0].decibels_for((1.5 / plain_cells as f64).min(0.12)).floor();
        let (mut sent, mut word, mut error, mut points) =
            (vec![0; length], Vec::new(), Vec::new(), Vec::new());
        for step in 0..RATIOS {
            let (decibels, mut wrong) = (first + f64::from(step), [0; 2]);
            let [mut plain, mut coded] = signals.map(|signal| {
                Channel::new(
                    &code,
                    Noise::Gaussian(signal.deviation(decibels)),
                    Ends::Stop,
                    dice.below(u64::MAX),
                )
            });
            for sample in 0..samples {
                if (u64::from(sample) * length as u64) % 20_000 < length as u64 {
                    progress(Step::among(
                        "Simulating word",
                        (step * samples + sample).into(),
                        0..=(RATIOS * samples).into(),
                    ));
                }
                sent[..plain_cells].fill_with(|| dice.below(levels.into()) as i64);
                sent[..plain_cells].clone_into(&mut word);
                plain.damage(&mut word);
                wrong[0] += u32::from(word != sent[..plain_cells]);
                code.write(repeat_with(|| dice.below(code.base().into()) as i64), &mut sent);
                word.clone_from(&sent);
                coded.damage(&mut word);
                code.correct(&mut word, &mut error);
                wrong[1] += u32::from(word != sent);
            }
            points.push((decibels, wrong));
        }
        Ok(Curves { levels, plain_cells, samples, points })
    }
}

impl Curves {
    /// The closed form for the uncoded block.
    pub fn uncoded(&self, decibels: f64) -> f64 {
        1.0 - (1.0 - Signal::uncoded(self.levels).cell_error(decibels)).powf(self.plain_cells as f64)
    }

    fn rate(&self, wrong: u32) -> f64 {
        f64::from(wrong) / f64::from(self.samples)
    }

    /// The gain is read at the last ratio with enough coded errors to trust.
    pub fn verdict(&self) -> Verdict {
        let Some(&(decibels, [_, wrong])) =
            self.points.iter().rev().find(|(_, [_, wrong])| (10..self.samples / 2).contains(wrong))
        else {
            return Tone::Plain.says("These words are too few to measure the gain. Simulate more of them.");
        };
        let needed = (0..3_000)
            .map(|tenths| f64::from(tenths) / 10.0 - 20.0)
            .find(|&other| self.uncoded(other) <= self.rate(wrong))
            .unwrap_or(decibels);
        let result = match needed - decibels {
            gain @ 0.15.. => format!("the code saves about {gain:.1} dB"),
            gain @ ..-0.15 => {
                format!("the code costs about {:.1} dB: its checks take more energy than they save", -gain)
            }
            _ => "the code and plain QAM need about the same energy".into(),
        };
        Tone::Plain.says(format!(
            "For 1 wrong word in {} under Gaussian noise, {result}.",
            grouped(self.samples / wrong)
        ))
    }

    pub fn chart(&self) -> Chart {
        let x =
            Axis::around("energy of a bit over noise, Eb/N0 in dB", self.points.iter().map(|point| point.0));
        let simulated = |which: usize, name: &str, colour, form| -> Series {
            let mut series = Series::new(
                name,
                colour,
                form,
                self.points.iter().map(|(decibels, wrong)| (*decibels, self.rate(wrong[which]))),
            );
            series.intervals =
                self.points.iter().map(|(_, wrong)| interval(wrong[which], self.samples)).collect();
            series
        };
        let fewest = self.points.iter().flat_map(|(_, wrong)| *wrong).min().unwrap_or(1);
        let along = (0..=60).map(|step| x.low + (x.high - x.low) * f64::from(step) / 60.0);
        Chart {
            series: vec![
                Series::new(
                    "No code, exact",
                    AMBER,
                    Form::Dashes,
                    along.map(|decibels| (decibels, self.uncoded(decibels))),
                ),
                simulated(0, "No code, simulated", AMBER, Form::Triangles),
                simulated(1, "This code", ACCENT, Form::DotsOnLine),
            ],
            x,
            y: Axis {
                title: format!("word error rate in {}", counted(self.samples, "word")),
                low: self.rate(fewest.max(1)) / 2.5,
                high: 1.0,
                logarithmic: true,
            },
            current: None,
        }
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let measured = |wrong: u32| -> [String; 2] {
            let (low, high) = interval(wrong, self.samples);
            [format!("{:.5}", self.rate(wrong)), format!("{low:.5} to {high:.5}")]
        };
        let row = |&(decibels, wrong): &(f64, [u32; 2])| {
            [
                [number(decibels), format!("{:.5}", self.uncoded(decibels))],
                measured(wrong[0]),
                measured(wrong[1]),
            ]
            .concat()
        };
        let headings = ["dB", "No code, exact", "Simulated", "95% interval", "This code", "95% interval"]
            .map(String::from)
            .to_vec();
        [headings].into_iter().chain(self.points.iter().map(row)).collect()
    }
}
