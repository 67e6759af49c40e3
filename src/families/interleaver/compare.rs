//! The degree of every method against t, with the bounds.

use serde::{Deserialize, Serialize};

use super::key::{self, Method};
use super::limits;
use super::params::Params;
use crate::codes::interleaver::{bounds, minkowski, optimal};
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED};
use crate::progress::{Progress, Step};
use crate::text::{grouped, superscript};
use crate::view::{
    Block, Context, Figure, Frame, Pairing, Panel, Slider, Task, Tone, Verdict, View,
};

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

    fn title(self) -> &'static str {
        match self {
            Self::SphereBound => "Sphere bound",
            Self::MinkowskiBound => "Minkowski bound",
            Self::Rounded(1) => "First order",
            Self::Rounded(_) => "Second order",
            Self::Built(method) => method.title(),
        }
    }

    fn series(self, points: impl Iterator<Item = (f64, f64)>) -> Series {
        let drawn = |colour: Colour, form: Form| Series::new(self.title(), colour, form, points);
        match self {
            Self::SphereBound => drawn(MUTED, Form::Dashes),
            Self::MinkowskiBound => drawn(GOOD, Form::Line),
            Self::Rounded(1) | Self::Built(Method::Square) => drawn(ACCENT, Form::Rings),
            Self::Rounded(_) => drawn(FAULT, Form::Crosses),
            Self::Built(Method::Shifted | Method::Stacked) => drawn(AMBER, Form::SquaresOnLine),
            Self::Built(Method::Chessboard | Method::Doubled) => drawn(GOOD, Form::Triangles),
            Self::Built(_) => drawn(INK, Form::Dots),
        }
    }

    /// `None` where the method has nothing for this t.
    pub fn degree(self, t: u32, dimension: usize) -> Result<Option<u64>> {
        Ok(match self {
            Self::SphereBound => Some(bounds::sphere(t, dimension)),
            Self::MinkowskiBound => Some(bounds::minkowski(t)),
            Self::Rounded(order) => {
                Some(minkowski::measure(&minkowski::approximate(t, order, &mut |_| ())?).degree)
            }
            Self::Built(method) if method.needs_even_t() && t % 2 == 1 => None,
            Self::Built(method) => Params::new(dimension, t, method)
                .construct(&mut |_| ())?
                .map(|built| built.degree()),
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
    rows: Vec<DegreesAt>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct DegreesAt {
    t: u32,
    /// One for each column.
    degrees: Vec<Option<u64>>,
}

impl Task for Survey {
    type Output = Degrees;

    fn quick(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.dimension != 3)
    }

    fn run(&self, progress: Progress) -> Result<Degrees> {
        let row = |t: u32| -> Result<DegreesAt> {
            progress(Step::among("Running every method for t =", t.into(), 2..=self.up_to.into()));
            let columns = Column::all(self.dimension).into_iter();
            let degrees = columns.map(|column| column.degree(t, self.dimension));
            Ok(DegreesAt { t, degrees: degrees.collect::<Result<_>>()? })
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
            .filter(|row| row.degrees.last() == Some(&Some(bounds::for_lattices(row.t, dimension))))
            .count();
        let count = self.rows.len();
        if meeting == count {
            let sentence =
                format!("In {dimension}D the lower bound is met at every t up to {up_to}.");
            return Tone::Plain.says(sentence);
        }
        Tone::Plain.says(format!(
            "In {dimension}D a lower bound is met at {meeting} of these {count} strengths."
        ))
    }

    /// What is known where no bound is met.
    fn proof(&self) -> String {
        let Survey { dimension, up_to } = self.survey;
        if dimension == 2 {
            return "No array has fewer labels than the sphere bound.".into();
        }
        let proved = optimal::proved_up_to(dimension).min(up_to);
        let best = Method::Best.title();
        let beyond = if up_to > proved { " Past that, a better one may exist." } else { "" };
        format!("Up to t = {proved}, no lattice beats “{best}”.{beyond}")
    }

    fn chart(&self, title: String, current: u32, value: impl Fn(f64, f64) -> f64) -> Chart {
        let series = |(at, column): (usize, Column)| -> Series {
            column.series(self.rows.iter().filter_map(|row| {
                let t = f64::from(row.t);
                Some((t, value(t, row.degrees[at]? as f64)))
            }))
        };
        let series: Vec<Series> =
            Column::all(self.survey.dimension).into_iter().enumerate().map(series).collect();
        Chart {
            x: Axis::around("strength t", self.rows.iter().map(|row| f64::from(row.t))),
            y: Axis::around(
                title,
                series.iter().flat_map(|series| &series.points).map(|&(_, y)| y),
            ),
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
        let mut chart = self.chart(title, current, |t, degree| {
            t.powi(dimension as i32) / f64::from(factorial) / degree
        });
        // Construction 3.2 is so poor at t = 2 that it would squeeze the rest together.
        chart.y.low = chart.y.low.max(if dimension == 3 { 0.6 } else { 0.0 });
        chart
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let names =
            Column::all(self.survey.dimension).into_iter().map(|column| column.title().to_owned());
        let row = |DegreesAt { t, degrees }: &DegreesAt| -> Vec<String> {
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

const MEANING: &str = "A lower degree is better. The density is the share of space inside the \
    diamonds or octahedra, t across, round the cells of one label. A lower bound on the degree is \
    a ceiling on the density.";

/// The Compare tab, with the strength `t` marked.
pub fn view(survey: Survey, t: u32, context: &mut Context) -> View {
    let mut view = View::default();
    if let Some(degrees) = context.work.need(Some(survey)) {
        let label = "Degree against t. The table below has the values.";
        view.verdict = Some(degrees.verdict());
        view.stage.readout = degrees.proof();
        view.show_pair(
            Figure::chart("degrees", label, degrees.degree_chart(t)),
            Figure::chart("densities", "Density against t", degrees.density_chart(t)),
            Pairing::Aside,
        );
        let card = Panel::new("degrees", "Degrees").with(Block::Prose(MEANING));
        view.details.push(card.with(Block::Table(degrees.table())));
    } else {
        view.show(Figure::empty("degrees", Frame::Chart, ""));
    }
    let strengths = 4.0..=limits::COMPARED_STRENGTH.into();
    let last = Slider::new(key::UP_TO, "Up to *t*", survey.up_to, strengths);
    view.with_last(Panel::new("plot", "Plot").with(last)).staging(&[
        key::UP_TO.name,
        key::DIM.name,
        key::T.name,
    ])
}
