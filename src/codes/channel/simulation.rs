//! Word error rates, measured by sending random words through a code's real encoder and decoder.

use serde::{Deserialize, Serialize};

use super::{Boundary, Channel, Noise, SeededRng, WordCode};
use crate::progress::{Progress, Step};

pub struct Simulation<'a> {
    pub code: &'a dyn WordCode,
    pub boundary: Boundary,
    /// Words sent at each level of noise.
    pub samples: u32,
    pub seed: u32,
}

pub struct NoiseLevel {
    pub coded: Noise,
    /// Data with no checks may be sent beside each word: the noise that it meets, and its cells.
    pub uncoded: Option<(Noise, usize)>,
}

/// How many words came out wrong at one level of noise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Failures {
    pub coded: u32,
    pub uncoded: u32,
}

impl Simulation<'_> {
    pub fn run(&self, levels: &[NoiseLevel], progress: Progress) -> Vec<Failures> {
        let code = self.code;
        let length = code.length() as u64;
        let samples = u64::from(self.samples);
        let total = levels.len() as u64 * samples;
        let mut rng = SeededRng::new(self.seed.into());
        let mut sent = vec![0; code.length()];
        let mut word = Vec::new();
        let mut error = Vec::new();
        let mut all_failures = Vec::new();
        for (level, done) in levels.iter().zip(0..) {
            let mut channel =
                |noise: Noise| Channel::new(code, noise, self.boundary, rng.below(u64::MAX));
            let mut uncoded = level.uncoded.map(|(noise, cells)| (channel(noise), cells));
            let mut coded = channel(level.coded);
            let mut failures = Failures::default();
            for sample in 0..samples {
                if (sample * length) % 20_000 < length {
                    progress(Step::among("Simulating word", done * samples + sample, 0..=total));
                }
                if let Some((channel, cells)) = &mut uncoded {
                    let data = &mut sent[..*cells];
                    data.fill_with(|| rng.below(code.levels().into()) as i64);
                    data.clone_into(&mut word);
                    channel.damage(&mut word);
                    failures.uncoded += u32::from(word != data);
                }
                code.draw(&mut rng, &mut sent);
                word.clone_from(&sent);
                coded.damage(&mut word);
                code.repair(&mut word, &mut error);
                failures.coded += u32::from(word != sent);
            }
            all_failures.push(failures);
        }
        all_failures
    }
}

/// Wilson's 95% interval for a rate, which stays sound when no word goes wrong.
pub fn wilson_interval(failures: u32, samples: u32) -> (f64, f64) {
    const Z: f64 = 1.959_964;
    let wrong = f64::from(failures);
    let samples = f64::from(samples);
    let centre = (wrong + Z * Z / 2.0) / (samples + Z * Z);
    let reach = Z * (wrong * (samples - wrong) / samples + Z * Z / 4.0).sqrt() / (samples + Z * Z);
    (if failures == 0 { 0.0 } else { centre - reach }, (centre + reach).min(1.0))
}

/// The chance that more than `most` of so many cells have an error, each with chance `noise`.
pub fn chance_of_more_errors(most: usize, cells: usize, noise: f64) -> f64 {
    let mut exactly = (1.0 - noise).powf(cells as f64);
    let mut at_most = exactly;
    for errors in 0..most.min(cells) {
        exactly *= (cells - errors) as f64 / (errors + 1) as f64 * noise / (1.0 - noise);
        at_most += exactly;
    }
    1.0 - at_most
}
