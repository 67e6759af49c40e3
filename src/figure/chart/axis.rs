//! A chart's axis: its scale, and where its ticks fall.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::RangedCoordf64;

use crate::text::{grouped, number, superscript};

/// A tick on an axis.
pub(super) struct Tick {
    pub value: f64,
    pub label: String,
}

/// An axis with its ticks, as a coordinate for plotters. One type serves both scales, and its labels
/// are written as people write numbers.
pub(super) struct Scale<'a> {
    pub axis: &'a Axis,
    pub ticks: Vec<Tick>,
}

impl Ranged for Scale<'_> {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        (f64::from(start) + self.axis.share(*value) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let ticks = self.ticks.iter().filter(|_| !hint.weight().allow_light_points());
        ticks.map(|tick| tick.value).collect()
    }

    fn range(&self) -> Range<f64> {
        self.axis.low..self.axis.high
    }
}

impl ValueFormatter<f64> for Scale<'_> {
    fn format_ext(&self, value: &f64) -> String {
        let tick = self.ticks.iter().find(|tick| tick.value == *value);
        tick.map(|tick| tick.label.clone()).unwrap_or_default()
    }
}

/// A title, and the range of values that the chart shows.
pub struct Axis {
    pub title: String,
    pub low: f64,
    pub high: f64,
    pub logarithmic: bool,
}

impl Axis {
    pub fn linear(title: impl Into<String>, low: f64, high: f64) -> Self {
        Self { title: title.into(), low, high, logarithmic: false }
    }

    /// With a little room round some values.
    pub fn around(title: impl Into<String>, values: impl Iterator<Item = f64>) -> Self {
        let mut low = f64::MAX;
        let mut high = f64::MIN;
        for value in values {
            low = low.min(value);
            high = high.max(value);
        }
        let margin = if high > low { (high - low) * 0.04 } else { 0.5 };
        Self::linear(title, low - margin, high + margin)
    }

    /// Where a value lies, from 0 at the low end to 1 at the high end.
    fn share(&self, value: f64) -> f64 {
        let scaled = |value: f64| -> f64 { if self.logarithmic { value.ln() } else { value } };
        (scaled(value.clamp(self.low, self.high)) - scaled(self.low))
            / (scaled(self.high) - scaled(self.low))
    }

    /// About `most` ticks at round values, or fewer.
    pub(super) fn ticks(&self, most: usize) -> Vec<Tick> {
        if self.logarithmic { self.logarithmic_ticks(most) } else { self.linear_ticks(most) }
    }

    fn logarithmic_ticks(&self, most: usize) -> Vec<Tick> {
        let decades = (self.high / self.low).log10();
        let digits: &[u32] = if 3.0 * decades <= most as f64 { &[1, 2, 5] } else { &[1] };
        let powers = self.low.log10().floor() as i32..=self.high.log10().ceil() as i32;
        let stride = (decades / most as f64).ceil().max(1.0) as usize;
        let mut ticks = Vec::new();
        for power in powers.step_by(stride) {
            for &digit in digits {
                let value = f64::from(digit) * 10_f64.powi(power);
                if (self.low * 0.999..=self.high * 1.001).contains(&value) {
                    ticks.push(Tick { value, label: times_ten_to(digit, power) });
                }
            }
        }
        ticks
    }

    fn linear_ticks(&self, most: usize) -> Vec<Tick> {
        let values = RangedCoordf64::from(self.low..self.high).key_points(most);
        let step = values.get(1).map_or(1.0, |second| second - values[0]);
        let decimals = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
        let tick = |value: f64| {
            // Adding zero turns −0 into 0.
            let digits = if decimals == 0 {
                grouped(value.round() + 0.0)
            } else {
                format!("{:.decimals$}", value + 0.0)
            };
            Tick { value, label: number(digits) }
        };
        values.into_iter().map(tick).collect()
    }
}

/// "500", "0.02" or "2·10⁻⁵".
fn times_ten_to(digit: u32, power: i32) -> String {
    let exponent = superscript(power).replace('-', "⁻");
    match power {
        0..=3 => grouped(digit * 10_u32.pow(power as u32)),
        -3..0 => format!("0.{}{digit}", "0".repeat((-1 - power) as usize)),
        _ if digit == 1 => format!("10{exponent}"),
        _ => format!("{digit}·10{exponent}"),
    }
}
