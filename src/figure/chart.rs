//! Line charts with a legend, error bars and linear or logarithmic axes.

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use super::palette::{Colour, INK, MUTED, PAPER, RULE};
use super::scene::rectangle;
use super::{Align, Cell, Pen, Pixel, Scene, Type, row};
use crate::text::{grouped, joined, number, rounded, superscript};

pub struct Axis {
    pub title: String,
    pub low: f64,
    pub high: f64,
    pub logarithmic: bool,
}

/// Every series differs in form as well as in colour.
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

pub struct Series {
    pub name: String,
    pub colour: Colour,
    pub form: Form,
    pub points: Vec<(f64, f64)>,
    /// A range of y for each point, or none at all.
    pub intervals: Vec<(f64, f64)>,
    /// What a click on each point picks, or nothing at all.
    pub targets: Vec<Cell>,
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

    fn trace(&self, scene: &mut Scene, points: &[Pixel]) {
        let pen = Pen(self.colour, 2.5);
        match self.form {
            Form::Dots | Form::Rings | Form::Crosses | Form::Triangles => {}
            Form::Dashes => {
                spaced(points, 3.0).chunks(5).for_each(|dash| scene.line(&dash[..dash.len().min(4)], pen))
            }
            Form::Dotted => spaced(points, 7.0).into_iter().for_each(|at| scene.disc(at, 2.0, self.colour)),
            Form::Line | Form::DotsOnLine | Form::SquaresOnLine => scene.line(points, pen),
        }
    }

    fn mark(&self, scene: &mut Scene, at: Pixel) {
        match self.form {
            Form::Line | Form::Dashes | Form::Dotted => {}
            Form::Dots | Form::DotsOnLine => scene.disc(at, 4.5, self.colour),
            Form::Rings => scene.circle(at, 7.5, Pen(self.colour, 2.0)),
            Form::Crosses => scene.saltire(at, 5.0, Pen(self.colour, 2.0)),
            Form::Triangles => scene.fill(
                &[[0.0, -6.5], [6.0, 4.5], [-6.0, 4.5]].map(|corner| at + Pixel::from(corner)),
                self.colour,
            ),
            Form::SquaresOnLine => {
                scene.polygon(&rectangle(at - 3.0, at + 3.0), PAPER, Pen(self.colour, 2.0))
            }
        }
    }
}

/// Points at even steps along a path, so that a pattern does not depend on where its corners are.
fn spaced(path: &[Pixel], step: f64) -> Vec<Pixel> {
    let (mut points, mut ahead) = (Vec::new(), 0.0);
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

pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// An x to single out, and its name.
    pub current: Option<(f64, String)>,
}

impl Axis {
    pub fn linear(title: impl Into<String>, low: f64, high: f64) -> Self {
        Self { title: title.into(), low, high, logarithmic: false }
    }

    /// With a little room round some values.
    pub fn around(title: impl Into<String>, values: impl Iterator<Item = f64>) -> Self {
        let (low, high) =
            values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let margin = if high > low { (high - low) * 0.04 } else { 0.5 };
        Self::linear(title, low - margin, high + margin)
    }
    /// From 0 at the low end to 1 at the high end.
    fn share(&self, value: f64) -> f64 {
        let scaled = |value: f64| -> f64 { if self.logarithmic { value.ln() } else { value } };
        (scaled(value.clamp(self.low, self.high)) - scaled(self.low)) / (scaled(self.high) - scaled(self.low))
    }

    fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        if self.logarithmic {
            let decades = (self.high / self.low).log10();
            let digits: &[u32] = if 3.0 * decades <= most as f64 { &[1, 2, 5] } else { &[1] };
            let powers = self.low.log10().floor() as i32..=self.high.log10().ceil() as i32;
            return powers
                .step_by((decades / most as f64).ceil().max(1.0) as usize)
                .flat_map(|power| {
                    digits.iter().map(move |&digit| {
                        (f64::from(digit) * 10_f64.powi(power), times_ten_to(digit, power))
                    })
                })
                .filter(|(value, _)| (self.low * 0.999..=self.high * 1.001).contains(value))
                .collect();
        }
        let values = RangedCoordf64::from(self.low..self.high).key_points(most);
        let step = values.get(1).map_or(1.0, |second| second - values[0]);
        let decimals = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
        values
            .into_iter()
            .map(|value| {
                (
                    value,
                    number(if decimals == 0 {
                        grouped(value.round() + 0.0)
                    } else {
                        format!("{:.decimals$}", value + 0.0)
                    }),
                )
            })
            .collect()
    }
}

fn times_ten_to(digit: u32, power: i32) -> String {
    let exponent = superscript(power).replace('-', "⁻");
    match power {
        0..=3 => grouped(digit * 10_u32.pow(power as u32)),
        -3..0 => format!("0.{}{digit}", "0".repeat((-1 - power) as usize)),
        _ if digit == 1 => format!("10{exponent}"),
        _ => format!("{digit}·10{exponent}"),
    }
}

impl Chart {
    pub fn draw(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        let style = Type::new((size.x / 34.0).clamp(12.0, 17.0), INK);
        let top = self.legend(&mut scene, style) + style.size * 1.9;
        let y_ticks = self.y.ticks(((size.y - top) / 42.0).max(3.0) as usize);
        let left =
            style.width(y_ticks.iter().map(|(_, text)| text.chars().count()).max().unwrap_or(0)) + 16.0;
        let (origin, far) = (Pixel::new(left, size.y - style.size * 3.6), Pixel::new(size.x - 20.0, top));
        let place = |x: f64, y: f64| -> Pixel {
            origin + (far - origin) * Pixel::new(self.x.share(x), self.y.share(y))
        };
        let quiet = Type { colour: MUTED, ..style };
        for (y, text) in y_ticks {
            scene.line(&[place(self.x.low, y), place(self.x.high, y)], Pen(RULE, 1.0));
            scene.text(place(self.x.low, y) - Pixel::X * 7.0, text, quiet.aligned(Align::Right));
        }
        let is_whole = self.series.iter().flat_map(|series| &series.points).all(|(x, _)| x.fract() == 0.0);
        for (x, text) in self
            .x
            .ticks((size.x / 55.0) as usize + 1)
            .into_iter()
            .filter(|(x, _)| !is_whole || x.fract() == 0.0)
        {
            let text = if is_whole { text.trim_end_matches(".00").trim_end_matches(".0") } else { &text };
            scene.line(&[place(x, self.y.low), place(x, self.y.high)], Pen(RULE, 1.0));
            scene.text(place(x, self.y.low) + Pixel::Y * style.size, text, quiet);
        }
        scene.line(&[origin.with_y(far.y), origin, origin.with_x(far.x)], Pen(INK, 1.5));
        scene.text(
            Pixel::new(10.0, top - style.size * 1.2),
            &self.y.title,
            style.bold().aligned(Align::Left),
        );
        scene.text(Pixel::new(origin.midpoint(far).x, size.y - style.size), &self.x.title, style.bold());
        if let Some((x, _)) = self.current {
            scene.line(&[place(x, self.y.low), place(x, self.y.high)], Pen(INK, 1.5));
        }
        for series in &self.series {
            let inside = |&&(_, y): &&(f64, f64)| (self.y.low..=self.y.high).contains(&y);
            let points: Vec<Pixel> = series.points.iter().filter(inside).map(|&(x, y)| place(x, y)).collect();
            series.trace(&mut scene, &points);
            for (&(x, _), &(low, high)) in series.points.iter().zip(&series.intervals) {
                let (ends, pen) = ([place(x, low), place(x, high)], Pen(series.colour, 2.0));
                scene.line(&ends, pen);
                ends.iter().for_each(|&end| scene.line(&[end - Pixel::X * 6.0, end + Pixel::X * 6.0], pen));
            }
            points.iter().for_each(|&at| series.mark(&mut scene, at));
            for (&(x, y), &target) in series.points.iter().zip(&series.targets) {
                scene.region(
                    &rectangle(place(x, y) - Pixel::new(5.0, 14.0), place(x, y) + Pixel::new(5.0, 14.0)),
                    target,
                );
            }
        }
        if let Some((x, name)) = &self.current {
            let low = place(*x, self.y.low) - Pixel::Y * style.size * 1.1;
            let is_hidden = self
                .series
                .iter()
                .flat_map(|series| &series.points)
                .any(|&(x, y)| place(x, y).distance(low) < 2.0 * style.size);
            scene.tag(if is_hidden { low.with_y(far.y + style.size) } else { low }, name, style);
        }
        self.tabulate(&mut scene);
        scene
    }

    fn tabulate(&self, scene: &mut Scene) {
        let names = joined(self.series.iter().map(|series| &series.name), "; ");
        let mut rows = self.series.iter().flat_map(|series| {
            // A smooth curve has far more points than anyone would read.
            let points = series.points.iter().step_by(series.points.len().div_ceil(60).max(1));
            points.map(|&(x, y)| row![series.name, rounded(x), rounded(y)])
        });
        let (x, y) = (&self.x.title, &self.y.title);
        scene.tabulate(
            format!("A chart of “{y}” against “{x}”, with these series: {names}."),
            row!["Series", x, y],
            &mut rows,
        );
    }

    /// Flows across the top, and returns where it ends.
    fn legend(&self, scene: &mut Scene, style: Type) -> f64 {
        let mut at = Pixel::new(12.0, style.size * 1.2);
        for series in &self.series {
            let width = 52.0 + style.width(series.name.chars().count()) * 0.9;
            if at.x > 12.0 && at.x + width > scene.size.x {
                at = Pixel::new(12.0, at.y + style.size * 1.45);
            }
            series.trace(scene, &[at, at + Pixel::X * 26.0]);
            series.mark(scene, at + Pixel::X * 13.0);
            scene.text(at + Pixel::X * 33.0, &series.name, style.aligned(Align::Left));
            at.x += width;
        }
        at.y + style.size
    }
}
