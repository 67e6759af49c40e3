//! The size of the codes against t, with the bounds.

use serde::{Deserialize, Serialize};

use super::facts::power_of_two;
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Sizes, bounds, search};
use crate::error::Result;
use crate::explore::Task;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, GOOD, INK};
use crate::progress::Progress;

const NAMES: [&str; 4] = ["Cross bound", "Lee bound", "Construction", "Largest linear"];

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survey(pub Sizes);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Bits {
    current: u32,
    /// For each t, the bits of a word in the order of [`NAMES`]. The search runs only where it is quick.
    rows: Vec<(u32, [Option<u32>; 4])>,
}

impl Task for Survey {
    const NAME: &'static str = "cross-sizes";
    type Output = Bits;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Bits> {
        let row = |t: u32| -> Result<(u32, [Option<u32>; 4])> {
            let sizes = Sizes { t, ..self.0 };
            let [cross, lee] =
                [Metric::Cross, Metric::Lee].map(|metric| Some(bounds::linear_bits(sizes, metric)));
            let largest =
                (sizes.n <= 4 && t <= 7).then(|| search::largest_linear(sizes, progress)).transpose()?;
            Ok((
                t,
                [
                    cross,
                    lee,
                    CrossCode::constructed(sizes).ok().map(|code| code.bits()),
                    largest.map(|code| code.bits()),
                ],
            ))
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
        let looks = [(GOOD, Form::Line), (AMBER, Form::Dashes), (INK, Form::Dots), (ACCENT, Form::Rings)];
        let series = |(at, (colour, form)): (usize, _)| {
            Series::new(
                NAMES[at],
                colour,
                form,
                self.rows.iter().filter_map(|(t, row)| Some((f64::from(*t), f64::from(row[at]?)))),
            )
        };
        let series: Vec<Series> =
            looks.into_iter().enumerate().map(series).filter(|series| !series.points.is_empty()).collect();
        Chart {
            x: Axis::around("largest error t", self.rows.iter().map(|(t, _)| f64::from(*t))),
            y: Axis::around(
                "bits in a word of a linear code",
                series
                    .iter()
                    .flat_map(|series| &series.points)
                    .flat_map(|&(_, bits)| [bits - 0.5, bits + 0.5]),
            ),
            series,
            current: Some((self.current.into(), format!("t = {}", self.current))),
        }
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let row = |(t, bits): &(u32, [Option<u32>; 4])| {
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
