//! The size of the codes against t, with the bounds.

use serde::{Deserialize, Serialize};

use super::facts::power_of_two;
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Sizes, bounds, search};
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, GOOD, INK};
use crate::progress::Progress;
use crate::view::Task;

const NAMES: [&str; 4] = ["Cross bound", "Lee bound", "Construction", "Largest linear"];

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survey(pub Sizes);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Bits {
    current: u32,
    rows: Vec<Row>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Row {
    t: u32,
    /// The bits of a word, in the order of [`NAMES`]. The search runs only where it is quick.
    bits: [Option<u32>; 4],
}

impl Task for Survey {
    type Output = Bits;

    fn run(&self, progress: Progress) -> Result<Bits> {
        let row = |t: u32| -> Result<Row> {
            let sizes = Sizes { t, ..self.0 };
            let [cross, lee] =
                [Metric::Cross, Metric::Lee].map(|metric| Some(bounds::linear_bits(sizes, metric)));
            let largest = (sizes.n <= 4 && t <= 7)
                .then(|| search::largest_linear(sizes, progress))
                .transpose()?;
            let constructed = CrossCode::constructed(sizes).ok().map(|code| code.bits());
            Ok(Row { t, bits: [cross, lee, constructed, largest.map(|code| code.bits())] })
        };
        let last = self.0.t.max(7).min(self.0.q() / 2 - 1);
        Ok(Bits {
            current: self.0.t,
            rows: (last.saturating_sub(11).max(1)..=last).map(row).collect::<Result<_>>()?,
        })
    }
}

impl Bits {
    pub fn chart(&self) -> Chart {
        let looks =
            [(GOOD, Form::Line), (AMBER, Form::Dashes), (INK, Form::Dots), (ACCENT, Form::Rings)];
        let mut series = Vec::new();
        for (at, (colour, form)) in looks.into_iter().enumerate() {
            let point = |row: &Row| Some((f64::from(row.t), f64::from(row.bits[at]?)));
            series.push(Series::new(NAMES[at], colour, form, self.rows.iter().filter_map(point)));
        }
        series.retain(|series| !series.points.is_empty());
        let points = series.iter().flat_map(|series| &series.points);
        let heights = points.flat_map(|&(_, bits)| [bits - 0.5, bits + 0.5]);
        Chart {
            x: Axis::around("largest error t", self.rows.iter().map(|row| f64::from(row.t))),
            y: Axis::around("bits in a word of a linear code", heights),
            series,
            current: Some((self.current.into(), format!("t = {}", self.current))),
        }
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let row = |Row { t, bits }: &Row| {
            [t.to_string()]
                .into_iter()
                .chain(bits.map(|bits| bits.map_or("–".into(), power_of_two)))
                .collect()
        };
        [["t"].into_iter().chain(NAMES).map(String::from).collect()]
            .into_iter()
            .chain(self.rows.iter().map(row))
            .collect()
    }
}
