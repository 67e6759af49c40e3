//! Where a chart's legend and titles go, and how large their type can be.
//!
//! These are set by hand. Plotters puts a legend over the data, in one column, and turns the title
//! of y on its side. It breaks no line and keeps one size of type, so a phone would cut both off.

use super::axis::{Axis, Scale};
use super::plot::{Drawn, Page, plot};
use super::series::Series;
use crate::figure::lines::{broken, prose_width};
use crate::figure::palette::INK;
use crate::figure::{Align, Pixel, Scene, TextStyle};

/// Below this size of type, margins and markers shrink with it.
const SMALL_TYPE: f64 = 12.0;
const SMALLEST_TYPE: f64 = 3.0;
/// The share of the height that the words must leave to the plot.
const PLOT_SHARE: f64 = 0.3;
/// From one line to the next, in sizes of the type.
const LEADING: f64 = 1.15;
/// The side of the top right corner, where the page puts a figure's menu.
const MENU_SIDE: f64 = 32.0;

pub(super) struct Layout {
    pub style: TextStyle,
    /// The scale of margins and markers, at most 1.
    pub scale: f64,
    /// The y at which the plot starts, and at which it ends.
    pub top: f64,
    pub bottom: f64,
    /// One for each series.
    legend: Vec<Entry>,
    x_title: Vec<String>,
    y_title: Vec<String>,
}

struct Entry {
    /// The left end of its sample of the series.
    at: Pixel,
    lines: Vec<String>,
}

impl Layout {
    /// With the largest type that leaves room for the plot. `titles` are those of x and of y.
    pub fn fitting(series: &[Series], titles: [&str; 2], size: Pixel) -> Self {
        let mut type_size = (size.x / 34.0).clamp(SMALL_TYPE, 17.0);
        loop {
            let layout = Self::new(series, titles, size, type_size);
            // Tiny type is worse than a low plot, so large type must leave more.
            let share = PLOT_SHARE * (type_size / SMALL_TYPE).clamp(0.8, 1.5);
            if layout.bottom - layout.top >= size.y * share || type_size < SMALLEST_TYPE {
                return layout;
            }
            type_size *= 0.96;
        }
    }

    fn new(series: &[Series], titles: [&str; 2], size: Pixel, type_size: f64) -> Self {
        let style = TextStyle::new(type_size, INK);
        let scale = (type_size / SMALL_TYPE).min(1.0);
        let [x_title, y_title] =
            titles.map(|title| broken(title, style.bold(), size.x - 14.0 * scale));
        let further_lines = |lines: &[String]| -> f64 {
            lines.len().saturating_sub(1) as f64 * LEADING * type_size
        };
        let left = 12.0 * scale;
        let right = |y: f64| if y < MENU_SIDE { size.x - MENU_SIDE * scale } else { size.x };
        let mut at = Pixel::new(left, type_size * 1.2);
        let mut last_line = at.y;
        let mut legend = Vec::new();
        for series in series {
            let width = 52.0 * scale + prose_width(&series.name, style);
            if at.x > left && at.x + width > right(at.y) {
                at = Pixel::new(left, last_line + type_size * 1.45);
            }
            let lines = broken(&series.name, style, right(at.y) - at.x - 35.0 * scale);
            last_line = at.y + further_lines(&lines);
            legend.push(Entry { at, lines });
            at.x += width;
        }
        let top = last_line + type_size * 2.9 + further_lines(&y_title);
        let bottom = size.y - type_size * 3.6 - further_lines(&x_title);
        Self { style, scale, top, bottom, legend, x_title, y_title }
    }

    /// Each is a tiny plot, so that it looks just as its series does.
    pub fn draw_samples(&self, page: &Page, series: &[Series]) -> Drawn {
        let unit = Axis::linear("", 0.0, 1.0);
        for (series, Entry { at, .. }) in series.iter().zip(&self.legend) {
            let corners = [*at - Pixel::Y, *at + Pixel::new(26.0 * self.scale, 1.0)];
            let scales = [&unit; 2].map(|axis| Scale { axis, ticks: Vec::new() });
            let mut sample = plot(page, corners, scales)?;
            series.trace(&mut sample, &[(0.0, 0.5), (1.0, 0.5)], self.scale)?;
            series.mark(&mut sample, &[(0.5, 0.5)], self.scale)?;
        }
        Ok(())
    }

    pub fn draw_names(&self, scene: &mut Scene) {
        for Entry { at, lines } in &self.legend {
            write(
                scene,
                *at + Pixel::X * 33.0 * self.scale,
                lines,
                self.style.aligned(Align::Left),
            );
        }
    }

    /// The title of x is centred on `middle`, or as near as it fits.
    pub fn draw_titles(&self, scene: &mut Scene, middle: f64) {
        let style = self.style.bold();
        let rise = style.size * (1.2 + (self.y_title.len() as f64 - 1.0) * LEADING);
        let above = Pixel::new(10.0 * self.scale, self.top - rise);
        write(scene, above, &self.y_title, style.aligned(Align::Left));
        let widest = self.x_title.iter().map(|line| prose_width(line, style)).fold(0.0, f64::max);
        let x = middle.min(scene.size.x - widest / 2.0 - 2.0).max(widest / 2.0);
        write(scene, Pixel::new(x, self.bottom + style.size * 2.6), &self.x_title, style);
    }
}

/// `at` is the place of the first line.
fn write(scene: &mut Scene, at: Pixel, lines: &[String], style: TextStyle) {
    for (number, line) in lines.iter().enumerate() {
        scene.text(at + Pixel::Y * number as f64 * LEADING * style.size, line, style);
    }
}
