//! Line charts with a legend, error bars and linear or logarithmic axes.

mod axis;
mod layout;
mod series;
#[cfg(test)]
mod tests;

use super::palette::{INK, MUTED, RULE};
use super::{Align, Pen, Pixel, Scene, TextStyle, rectangle, row};
use crate::text::{joined, rounded};

pub use axis::Axis;
use axis::Tick;
use layout::Layout;
pub use series::{Form, Series};

/// Several series on one pair of axes.
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// An x to single out, and its name.
    pub current: Option<(f64, String)>,
}

impl Chart {
    pub fn draw(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        let layout = Layout::fitting(&self.series, [&self.x.title, &self.y.title], size);
        let Layout { style, scale, top, bottom, .. } = layout;
        layout.draw_legend(&mut scene, &self.series);
        let y_ticks = self.y.ticks(((size.y - top) / 42.0).max(3.0) as usize);
        let longest = y_ticks.iter().map(|tick| tick.label.chars().count()).max().unwrap_or(0);
        let origin = Pixel::new(style.width(longest) + 16.0 * scale, bottom);
        let far = Pixel::new(size.x - 20.0 * scale, top);
        let plot = Plot { chart: self, style, scale, origin, far };
        plot.rule(&mut scene, y_ticks);
        scene.line(&[origin.with_y(top), origin, origin.with_x(far.x)], Pen(INK, 1.5));
        layout.draw_titles(&mut scene, origin.midpoint(far).x);
        if let Some((x, _)) = self.current {
            scene.line(&plot.upright(x), Pen(INK, 1.5));
        }
        for series in &self.series {
            plot.series(&mut scene, series);
        }
        if let Some((x, name)) = &self.current {
            plot.name_current(&mut scene, *x, name);
        }
        self.tabulate(&mut scene);
        scene
    }

    fn points(&self) -> impl Iterator<Item = (f64, f64)> {
        self.series.iter().flat_map(|series| &series.points).copied()
    }

    fn tabulate(&self, scene: &mut Scene) {
        let names = joined(self.series.iter().map(|series| &series.name), "; ");
        let mut rows = self.series.iter().flat_map(|series| {
            // A smooth curve has far more points than anyone would read.
            let points = series.points.iter().step_by(series.points.len().div_ceil(60).max(1));
            points.map(|&(x, y)| row![series.name, rounded(x), rounded(y)])
        });
        let x = &self.x.title;
        let y = &self.y.title;
        scene.tabulate(
            format!("A chart of “{y}” against “{x}”, with these series: {names}."),
            row!["Series", x, y],
            &mut rows,
        );
    }
}

/// The part of the page between a chart's axes.
struct Plot<'a> {
    chart: &'a Chart,
    style: TextStyle,
    /// Of markers.
    scale: f64,
    /// The bottom left corner.
    origin: Pixel,
    /// The top right corner.
    far: Pixel,
}

impl Plot<'_> {
    fn place(&self, x: f64, y: f64) -> Pixel {
        let share = Pixel::new(self.chart.x.share(x), self.chart.y.share(y));
        self.origin + (self.far - self.origin) * share
    }

    /// The bottom and top of the line through one x.
    fn upright(&self, x: f64) -> [Pixel; 2] {
        [self.place(x, self.chart.y.low), self.place(x, self.chart.y.high)]
    }

    /// A faint line and a label for each tick.
    fn rule(&self, scene: &mut Scene, y_ticks: Vec<Tick>) {
        let x_axis = &self.chart.x;
        let quiet = TextStyle { colour: MUTED, ..self.style };
        for Tick { value, label } in y_ticks {
            let start = self.place(x_axis.low, value);
            scene.line(&[start, self.place(x_axis.high, value)], Pen(RULE, 1.0));
            scene.text(start - Pixel::X * 7.0 * self.scale, label, quiet.aligned(Align::Right));
        }
        let only_integers = self.chart.points().all(|(x, _)| x.fract() == 0.0);
        for Tick { value, label } in x_axis.ticks((scene.size.x / 55.0) as usize + 1) {
            if only_integers && value.fract() != 0.0 {
                continue;
            }
            let label = if only_integers {
                label.trim_end_matches(".00").trim_end_matches(".0")
            } else {
                &label
            };
            let [bottom, top] = self.upright(value);
            scene.line(&[bottom, top], Pen(RULE, 1.0));
            let last_x = scene.size.x - quiet.width(label.chars().count()) / 2.0;
            scene.text(Pixel::new(bottom.x.min(last_x), bottom.y + quiet.size), label, quiet);
        }
    }

    fn series(&self, scene: &mut Scene, series: &Series) {
        let in_range = |(_, y): &&(f64, f64)| (self.chart.y.low..=self.chart.y.high).contains(y);
        let points: Vec<Pixel> =
            series.points.iter().filter(in_range).map(|&(x, y)| self.place(x, y)).collect();
        series.trace(scene, &points, self.scale);
        for (&(x, _), &(low, high)) in series.points.iter().zip(&series.intervals) {
            let ends = [self.place(x, low), self.place(x, high)];
            let pen = Pen(series.colour, 2.0);
            scene.line(&ends, pen);
            for end in ends {
                scene.line(&[end - Pixel::X * 6.0, end + Pixel::X * 6.0], pen);
            }
        }
        for at in points {
            series.mark(scene, at, self.scale);
        }
        let reach = Pixel::new(5.0, 14.0);
        for (&(x, y), &target) in series.points.iter().zip(&series.targets) {
            let at = self.place(x, y);
            scene.region(&rectangle(at - reach, at + reach), target);
        }
    }

    /// A tag at the foot of the current x, or at its top if a point is in the way.
    fn name_current(&self, scene: &mut Scene, x: f64, name: &str) {
        let size = self.style.size;
        let foot = self.place(x, self.chart.y.low) - Pixel::Y * size * 1.1;
        let is_crowded =
            self.chart.points().any(|(x, y)| self.place(x, y).distance(foot) < 2.0 * size);
        let at = if is_crowded { foot.with_y(self.far.y + size) } else { foot };
        let style = self.style.within(name.chars().count(), scene.size.x - 12.0);
        // It must not cover the labels of the y axis.
        let first_x = self.origin.x + style.plate(name).x - 4.0;
        scene.tag(at.with_x(at.x.max(first_x)), name, style);
    }
}
