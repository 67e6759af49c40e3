//! The degree of every method against t, with the bounds.

use serde::{Deserialize, Serialize};

use super::{Method, Params};
use crate::codes::interleaver::{bounds, minkowski, optimal};
use crate::error::Result;
use crate::explore::{Task, Tone, Verdict};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED};
use crate::progress::{Progress, Step};
use crate::text::{grouped, superscript};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Column {
    SphereBound,
    MinkowskiBound,
    Built(Method),
    /// Minkowski's lattice, approximated to this order.
    Rounded(u32),
}

impl Column {
    fn all(dimension: usize) -> Vec<Self> {
        use {Column::*, Method::*};
        match dimension {
            2 => vec![SphereBound, Built(Shifted), Built(Chessboard), Built(Square)],
            3 => vec![
                SphereBound,
                MinkowskiBound,
                Built(Stacked),
                Built(Doubled),
                Rounded(1),
                Rounded(2),
                Built(Best),
            ],
            _ => vec![SphereBound, Built(Best)],
        }
    }

    fn look(self) -> (&'static str, Colour, Form) {
        match self {
            Self::SphereBound => ("Sphere bound", MUTED, Form::Dashes),
            Self::MinkowskiBound => ("Minkowski bound", GOOD, Form::Line),
            Self::Rounded(1) => ("First order", ACCENT, Form::Rings),
            Self::Rounded(_) => ("Second order", FAULT, Form::Crosses),
            Self::Built(method @ (Method::Shifted | Method::Stacked)) => {
                (method.title(), AMBER, Form::SquaresOnLine)
            }
            Self::Built(method @ (Method::Chessboard | Method::Doubled)) => {
                (method.title(), GOOD, Form::Triangles)
            }
            Self::Built(method @ Method::Square) => (method.title(), ACCENT, Form::Rings),
            Self::Built(method) => (method.title(), INK, Form::Dots),
        }
    }

    /// `None` where the method has nothing for this t.
    pub fn degree(self, t: u32, dimension: usize) -> Result<Option<u64>> {
        Ok(match self {
            Self::SphereBound => Some(bounds::sphere(t, dimension)),
            Self::MinkowskiBound => Some(bounds::minkowski(t)),
            Self::Rounded(order) => {
                Some(minkowski::measure(&minkowski::approximate(t, order, &mut |_| ())?).0)
            }
            Self::Built(method) if method.needs_even_t() && t % 2 == 1 => None,
            Self::Built(method) => {
                Params::new(dimension, t, method).build(&mut |_| ())?.map(|built| built.degree())
            }
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survey {
    pub dimension: usize,
    pub up_to: u32,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Degrees {
    survey: Survey,
    /// For each t, a degree in each column.
    rows: Vec<(u32, Vec<Option<u64>>)>,
}

impl Task for Survey {
    const NAME: &'static str = "degrees";
    type Output = Degrees;

    fn is_quick(&self) -> bool {
        self.dimension != 3
    }

    fn run(&self, progress: Progress) -> Result<Degrees> {
        let row = |t: u32| -> Result<(u32, Vec<Option<u64>>)> {
            progress(Step::among("Running every method for t =", t.into(), 2..=self.up_to.into()));
            Ok((
                t,
                Column::all(self.dimension)
                    .into_iter()
                    .map(|column| column.degree(t, self.dimension))
                    .collect::<Result<_>>()?,
            ))
        };
        Ok(Degrees { survey: *self, rows: (2..=self.up_to).map(row).collect::<Result<_>>()? })
    }
}

impl Degrees {
    pub fn verdict(&self) -> Verdict {
        let Survey { dimension, up_to } = self.survey;
        let meeting = self
            .rows
            .iter()
            .filter(|(t, row)| row.last() == Some(&Some(bounds::for_lattices(*t, dimension))))
            .count();
        let proved = optimal::proved_up_to(dimension).min(up_to);
        Tone::Plain.says(match meeting == self.rows.len() {
            true => format!("In {dimension}D the lower bound is met at every t up to {up_to}."),
            false => format!(
                "In {dimension}D the best lattice meets a lower bound at {meeting} of these {} strengths. Stored searches prove it optimal up to t = {proved}.",
                self.rows.len()
            ),
        })
    }

    fn chart(&self, title: String, current: u32, value: impl Fn(f64, f64) -> f64) -> Chart {
        let series = |(at, column): (usize, Column)| -> Series {
            let (name, colour, form) = column.look();
            let points = self
                .rows
                .iter()
                .filter_map(|(t, row)| Some((f64::from(*t), value(f64::from(*t), row[at]? as f64))));
            Series::new(name, colour, form, points)
        };
        let series: Vec<Series> =
            Column::all(self.survey.dimension).into_iter().enumerate().map(series).collect();
        Chart {
            x: Axis::around("strength t", self.rows.iter().map(|(t, _)| f64::from(*t))),
            y: Axis::around(title, series.iter().flat_map(|series| &series.points).map(|&(_, y)| y)),
            series,
            current: (2..=self.survey.up_to)
                .contains(&current)
                .then(|| (current.into(), format!("t = {current}"))),
        }
    }

    pub fn degree_chart(&self, current: u32) -> Chart {
        self.chart("degree".into(), current, |_, degree| degree)
    }

    /// The share of space inside the real L1 balls of diameter t round the cells of one label.
    pub fn density_chart(&self, current: u32) -> Chart {
        let dimension = self.survey.dimension as u32;
        let factorial: u32 = (1..=dimension).product();
        let title = format!("density: t{} ÷ ({factorial} × degree)", superscript(dimension));
        let mut chart =
            self.chart(title, current, |t, degree| t.powi(dimension as i32) / f64::from(factorial) / degree);
        // Construction 3.2 is so poor at t = 2 that it would squeeze the rest together.
        chart.y.low = chart.y.low.max(if dimension == 3 { 0.6 } else { 0.0 });
        chart
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let names = Column::all(self.survey.dimension).into_iter().map(|column| column.look().0.to_owned());
        let row = |(t, degrees): &(u32, Vec<Option<u64>>)| -> Vec<String> {
            [t.to_string()]
                .into_iter()
                .chain(degrees.iter().map(|degree| degree.map_or("–".into(), grouped)))
                .collect()
        };
        [["t".to_owned()].into_iter().chain(names).collect()]
            .into_iter()
            .chain(self.rows.iter().map(row))
            .collect()
    }
}
