//! The measured points of an error-rate plot.

use serde::{Deserialize, Serialize};

use crate::codes::channel::simulation::{Failures, wilson_interval};
use crate::figure::chart::{Form, Series};
use crate::figure::palette::Colour;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// Words sent at each level of noise.
    pub samples: u32,
    /// Each level of noise, in the channel's own unit, with the words that came out wrong.
    pub points: Vec<(f64, Failures)>,
}

impl Curve {
    pub fn rate(&self, failures: u32) -> f64 {
        f64::from(failures) / f64::from(self.samples)
    }

    pub fn interval(&self, failures: u32) -> (f64, f64) {
        wilson_interval(failures, self.samples)
    }

    /// A measured rate and its interval, as two entries of a table.
    pub fn written(&self, failures: u32, decimals: usize) -> [String; 2] {
        let rate = self.rate(failures);
        let (low, high) = self.interval(failures);
        [format!("{rate:.decimals$}"), format!("{low:.decimals$} to {high:.decimals$}")]
    }

    pub fn series(
        &self,
        name: &str,
        colour: Colour,
        form: Form,
        count: fn(Failures) -> u32,
    ) -> Series {
        let counts = || self.points.iter().map(|&(noise, failures)| (noise, count(failures)));
        let rates = counts().map(|(noise, count)| (noise, self.rate(count)));
        let mut series = Series::new(name, colour, form, rates);
        series.intervals = counts().map(|(_, count)| self.interval(count)).collect();
        series
    }
}
