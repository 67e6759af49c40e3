//! One set of points in a chart, and how it is drawn.

use crate::figure::palette::{Colour, PAPER};
use crate::figure::{Pen, Pixel, Point, Scene, rectangle};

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

    /// Draws the line through the points, if this form has one.
    pub(super) fn trace(&self, scene: &mut Scene, points: &[Pixel], scale: f64) {
        let pen = Pen(self.colour, 2.5 * scale);
        match self.form {
            Form::Dots | Form::Rings | Form::Crosses | Form::Triangles => {}
            Form::Dashes => {
                for dash in evenly_along(points, 3.0 * scale).chunks(5) {
                    scene.line(&dash[..dash.len().min(4)], pen);
                }
            }
            Form::Dotted => {
                for at in evenly_along(points, 7.0 * scale) {
                    scene.disc(at, 2.0 * scale, self.colour);
                }
            }
            Form::Line | Form::DotsOnLine | Form::SquaresOnLine => scene.line(points, pen),
        }
    }

    /// Draws the marker of one point, if this form has one.
    pub(super) fn mark(&self, scene: &mut Scene, at: Pixel, scale: f64) {
        const TRIANGLE: [[f64; 2]; 3] = [[0.0, -6.5], [6.0, 4.5], [-6.0, 4.5]];
        let pen = Pen(self.colour, 2.0 * scale);
        match self.form {
            Form::Line | Form::Dashes | Form::Dotted => {}
            Form::Dots | Form::DotsOnLine => scene.disc(at, 4.5 * scale, self.colour),
            Form::Rings => scene.circle(at, 7.5 * scale, pen),
            Form::Crosses => scene.x_mark(at, 5.0 * scale, pen),
            Form::Triangles => {
                scene.fill(&TRIANGLE.map(|corner| at + Pixel::from(corner) * scale), self.colour);
            }
            Form::SquaresOnLine => {
                scene.polygon(&rectangle(at - 3.0 * scale, at + 3.0 * scale), PAPER, pen);
            }
        }
    }
}

/// Points at even steps along a path, so that a pattern does not depend on where its corners are.
fn evenly_along(path: &[Pixel], step: f64) -> Vec<Pixel> {
    let mut points = Vec::new();
    let mut ahead = 0.0;
    for pair in path.windows(2) {
        let length = pair[0].distance(pair[1]);
        while ahead < length {
            points.push(pair[0].lerp(pair[1], ahead / length));
            ahead += step;
        }
        ahead -= length;
    }
    points
}
