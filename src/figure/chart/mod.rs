//! Line charts with a legend, error bars and linear or logarithmic axes. Plotters draws their axes,
//! mesh and series.

mod axis;
mod backend;
mod layout;
mod plot;
mod series;
#[cfg(test)]
mod tests;

use plotters::prelude::{FontDesc, FontFamily, FontStyle, IntoDrawingArea, LineSeries};

use super::palette::{INK, MUTED, RULE};
use super::{Pen, Pixel, Scene, rectangle, row};
use crate::text::{joined, rounded};

pub use axis::Axis;
use axis::{Scale, Tick};
use backend::{SceneBackend, pixel, rgba, stroke, units};
use layout::Layout;
use plot::{Drawn, Page, plot};
pub use series::{Form, Series};

/// The length of a tick's mark, in pixels at full scale. Its label stands twice as far out.
const TICK_LENGTH: f64 = 3.5;

/// Several series on one pair of axes.
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// An x to single out, and its name.
    pub current: Option<(f64, String)>,
}

/// Where plotters put things, for what is added to its drawing.
struct Places {
    /// Those of each series' points.
    points: Vec<Vec<Pixel>>,
    /// The foot of the current x.
    current: Option<Pixel>,
}

impl Chart {
    pub fn draw(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        let layout = Layout::fitting(&self.series, [&self.x.title, &self.y.title], size);
        let Layout { style, scale, top, bottom, .. } = layout;
        let y_ticks = self.y.ticks(((size.y - top) / 42.0).max(3.0) as usize);
        let longest = y_ticks.iter().map(|tick| tick.label.chars().count()).max().unwrap_or(0);
        let left = style.width(longest) + 16.0 * scale;
        let corners = [Pixel::new(left, top), Pixel::new(size.x - 20.0 * scale, bottom)];
        let scales = [
            Scale { axis: &self.x, ticks: self.x_ticks((size.x / 55.0) as usize + 1) },
            Scale { axis: &self.y, ticks: y_ticks },
        ];
        let has_room = corners[0].cmplt(corners[1]).all();
        let places = has_room.then(|| {
            self.plot(&SceneBackend(&mut scene).into_drawing_area(), &layout, corners, scales)
        });
        layout.draw_names(&mut scene);
        layout.draw_titles(&mut scene, corners[0].midpoint(corners[1]).x);
        if let Some(Ok(places)) = places {
            self.add_targets(&mut scene, &places);
            self.name_current(&mut scene, &layout, left, &places);
        }
        self.tabulate(&mut scene);
        scene
    }

    /// Where every x is whole, so is every tick.
    fn x_ticks(&self, most: usize) -> Vec<Tick> {
        let mut ticks = self.x.ticks(most);
        if self.points().all(|(x, _)| x.fract() == 0.0) {
            ticks.retain(|tick| tick.value.fract() == 0.0);
            for Tick { label, .. } in &mut ticks {
                *label = label.trim_end_matches(".00").trim_end_matches(".0").into();
            }
        }
        ticks
    }

    fn plot<'a>(
        &self,
        page: &'a Page,
        layout: &Layout,
        corners: [Pixel; 2],
        scales: [Scale<'a>; 2],
    ) -> Drawn<Places> {
        let scale = layout.scale;
        layout.draw_samples(page, &self.series)?;
        let mut plot = plot(page, corners, scales)?;
        let font = FontDesc::new(
            FontFamily::SansSerif,
            units(layout.style.size).into(),
            FontStyle::Normal,
        );
        let ink = stroke(Pen(INK, 1.5));
        plot.configure_mesh()
            .bold_line_style(stroke(Pen(RULE, 1.0)))
            .axis_style(ink)
            .label_style(font.color(&rgba(MUTED)))
            .set_all_tick_mark_size(units(TICK_LENGTH * scale))
            .draw()?;
        let current = self.current.as_ref().map(|&(x, _)| x);
        if let Some(x) = current {
            plot.draw_series(LineSeries::new(vec![(x, self.y.low), (x, self.y.high)], ink))?;
        }
        for series in &self.series {
            let mut shown = series.points.clone();
            shown.retain(|(_, y)| (self.y.low..=self.y.high).contains(y));
            series.trace(&mut plot, &shown, scale)?;
            series.draw_intervals(&mut plot)?;
            series.mark(&mut plot, &shown, scale)?;
        }
        let place = |point: &(f64, f64)| pixel(plot.backend_coord(point));
        Ok(Places {
            points: self.series.iter().map(|own| own.points.iter().map(place).collect()).collect(),
            current: current.map(|x| place(&(x, self.y.low))),
        })
    }

    fn add_targets(&self, scene: &mut Scene, places: &Places) {
        let reach = Pixel::new(5.0, 14.0);
        for (series, points) in self.series.iter().zip(&places.points) {
            for (&at, &target) in points.iter().zip(&series.targets) {
                scene.region(&rectangle(at - reach, at + reach), target);
            }
        }
    }

    /// A tag at the foot of the current x, or at its top if a point is in the way. `left` is the x
    /// of the y axis, whose labels it must not cover.
    fn name_current(&self, scene: &mut Scene, layout: &Layout, left: f64, places: &Places) {
        let Some(((_, name), foot)) = self.current.as_ref().zip(places.current) else { return };
        let size = layout.style.size;
        let foot = foot - Pixel::Y * size * 1.1;
        let is_crowded = places.points.iter().flatten().any(|at| at.distance(foot) < 2.0 * size);
        let at = if is_crowded { foot.with_y(layout.top + size) } else { foot };
        let style = layout.style.within(name.chars().count(), scene.size.x - 12.0);
        let first_x = left + style.plate(name).x - 4.0;
        scene.tag(at.with_x(at.x.max(first_x)), name, style);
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
