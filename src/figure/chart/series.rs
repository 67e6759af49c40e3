//! One set of points in a chart, and how it is drawn.

use plotters::prelude::{
    Circle, Color, Cross, EmptyElement, LineSeries, PathElement, Rectangle, TriangleMarker,
};
use plotters::series::{DashedLineSeries, DottedLineSeries};

use super::backend::{rgba, stroke, units};
use super::plot::{Drawn, Plot};
use crate::figure::palette::{Colour, PAPER};
use crate::figure::{Pen, Point};

/// How a series is drawn. Every series differs in form as well as in colour.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Line,
    Dashes,
    Dotted,
    Dots,
    DotsOnLine,
    SquaresOnLine,
    Rings,
    Crosses,
    Triangles,
}

/// Points (x, y) that share an entry in the legend.
pub struct Series {
    pub name: String,
    pub colour: Colour,
    pub form: Form,
    pub points: Vec<(f64, f64)>,
    /// A range of y for each point, or none at all.
    pub intervals: Vec<(f64, f64)>,
    /// What a click on each point picks, or nothing at all.
    pub targets: Vec<Point>,
}

impl Series {
    pub fn new(
        name: impl Into<String>,
        colour: Colour,
        form: Form,
        points: impl Iterator<Item = (f64, f64)>,
    ) -> Self {
        Self {
            name: name.into(),
            colour,
            form,
            points: points.collect(),
            intervals: Vec::new(),
            targets: Vec::new(),
        }
    }

    /// Draws the line through some points, if this form has one.
    pub(super) fn trace(&self, plot: &mut Plot, points: &[(f64, f64)], scale: f64) -> Drawn {
        let pen = stroke(Pen(self.colour, 2.5 * scale));
        let length = |pixels: f64| units(pixels * scale).max(1);
        let points = points.to_vec();
        match self.form {
            Form::Dots | Form::Rings | Form::Crosses | Form::Triangles => return Ok(()),
            Form::Dashes => {
                plot.draw_series(DashedLineSeries::new(points, length(9.0), length(6.0), pen))
            }
            Form::Dotted => {
                let radius = length(2.0);
                let dot = move |at| Circle::new(at, radius, pen.filled());
                plot.draw_series(DottedLineSeries::new(points, 0, length(7.0), dot))
            }
            Form::Line | Form::DotsOnLine | Form::SquaresOnLine => {
                plot.draw_series(LineSeries::new(points, pen))
            }
        }
        .map(drop)
    }

    /// Draws the marker of each of some points, if this form has one.
    pub(super) fn mark(&self, plot: &mut Plot, points: &[(f64, f64)], scale: f64) -> Drawn {
        let pen = stroke(Pen(self.colour, 2.0 * scale));
        let length = |pixels: f64| units(pixels * scale);
        let points = points.iter().copied();
        let mut circles = |radius: f64, style| {
            plot.draw_series(points.clone().map(|at| Circle::new(at, length(radius), style)))
                .map(drop)
        };
        match self.form {
            Form::Line | Form::Dashes | Form::Dotted => Ok(()),
            Form::Dots | Form::DotsOnLine => circles(4.5, pen.filled()),
            Form::Rings => circles(7.5, pen),
            Form::Crosses => {
                plot.draw_series(points.map(|at| Cross::new(at, length(5.0), pen))).map(drop)
            }
            Form::Triangles => {
                let triangle = |at| TriangleMarker::new(at, length(7.0), pen.filled());
                plot.draw_series(points.map(triangle)).map(drop)
            }
            Form::SquaresOnLine => {
                let reach = length(3.0);
                let square = |style| Rectangle::new([(-reach, -reach), (reach, reach)], style);
                let marker = |at| EmptyElement::at(at) + square(rgba(PAPER).filled()) + square(pen);
                plot.draw_series(points.map(marker)).map(drop)
            }
        }
    }

    /// Plotters' own error bar has a disc in its middle, which would hide the point's marker.
    pub(super) fn draw_intervals(&self, plot: &mut Plot) -> Drawn {
        let pen = stroke(Pen(self.colour, 2.0));
        let reach = units(6.0);
        for (&(x, _), &(low, high)) in self.points.iter().zip(&self.intervals) {
            let ends = [(x, low), (x, high)];
            let cap = |at| EmptyElement::at(at) + PathElement::new([(-reach, 0), (reach, 0)], pen);
            plot.draw_series(LineSeries::new(ends.to_vec(), pen))?;
            plot.draw_series(ends.map(cap))?;
        }
        Ok(())
    }
}
