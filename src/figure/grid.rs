//! The plane as a grid of coloured squares.

use std::collections::BTreeSet;
use std::ops::Range;

use glam::DVec3;

use super::palette::{Colour, INK};

use super::{Pen, Pixel, Point, Raster, Scene, TextStyle, Viewport, position, rectangle};
use crate::lattice::moved;

/// The squares that a viewport shows.
pub struct Grid {
    viewport: Viewport,
    /// The square at the top left.
    first: Point,
    columns: usize,
    rows: usize,
}

impl Grid {
    /// Below this many pixels to a square, lines and marks would hide the colours.
    const DETAILED: f64 = 7.0;

    pub fn new(viewport: Viewport) -> Self {
        let first = viewport.point_at(Pixel::ZERO);
        let [left, top, _] = first;
        let [right, bottom, _] = viewport.point_at(viewport.size);
        let columns = (right - left + 1) as usize;
        let rows = (top - bottom + 1) as usize;
        Self { viewport, first, columns, rows }
    }

    /// Whether the squares are large enough for lines and marks.
    pub fn is_detailed(&self) -> bool {
        self.viewport.scale() >= Self::DETAILED
    }

    /// Row by row from the top. The other methods take values in this order.
    pub fn points(&self) -> impl Iterator<Item = Point> + use<> {
        let [left, top, _] = self.first;
        let columns = self.columns as i64;
        (0..self.rows as i64)
            .flat_map(move |row| (0..columns).map(move |column| [left + column, top - row, 0]))
    }

    /// A square's place in that order, if it is in view.
    pub fn place(&self, point: Point) -> Option<usize> {
        let column = point[0] - self.first[0];
        let row = self.first[1] - point[1];
        let is_in_view =
            (0..self.columns as i64).contains(&column) && (0..self.rows as i64).contains(&row);
        is_in_view.then(|| row as usize * self.columns + column as usize)
    }

    /// For each square in view, whether it is one of these.
    pub fn mask(&self, points: &[Point]) -> Vec<bool> {
        let mut mask = vec![false; self.columns * self.rows];
        for place in points.iter().filter_map(|&point| self.place(point)) {
            mask[place] = true;
        }
        mask
    }

    /// The colours of a pattern that repeats by (width, 0) and by (shift, height). One period is
    /// computed, and copied.
    pub fn periodic(
        &self,
        [width, shift, height]: [usize; 3],
        colour: &dyn Fn(Point) -> Colour,
    ) -> Vec<[u8; 4]> {
        if width.saturating_mul(height) > self.columns * self.rows {
            return self.points().map(|point| colour(point).0).collect();
        }
        let [left, top, _] = self.first;
        let strip = |row: usize| -> Vec<[u8; 4]> {
            let y = top - row as i64;
            let period: Vec<[u8; 4]> =
                (0..width).map(|column| colour([left + column as i64, y, 0]).0).collect();
            period.repeat(self.columns.div_ceil(width) + 1)
        };
        let strips: Vec<Vec<[u8; 4]>> = (0..height.min(self.rows)).map(strip).collect();
        let start = |row: usize| ((row / height) as u64 * shift as u64 % width as u64) as usize;
        (0..self.rows)
            .map(|row| &strips[row % height][start(row)..][..self.columns])
            .collect::<Vec<&[[u8; 4]]>>()
            .concat()
    }

    /// Draws round a few squares, however many are in view.
    pub fn surround(&self, scene: &mut Scene, points: &BTreeSet<Point>, pen: Pen) {
        const SIDES: [Point; 4] = [[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]];
        for &point in points.iter().filter(|&&point| self.place(point).is_some()) {
            for step in SIDES.into_iter().filter(|&step| !points.contains(&moved(point, step))) {
                let outwards = self.viewport.shift(position(step)) / 2.0;
                let middle = self.centre(point) + outwards;
                scene.line(&[middle - outwards.perp(), middle + outwards.perp()], pen);
            }
        }
    }

    pub fn centre(&self, point: Point) -> Pixel {
        self.viewport.project(position(point))
    }

    /// The top left corner of the square in this column and row of the view.
    fn corner(&self, column: usize, row: usize) -> Pixel {
        self.viewport
            .project(position(self.first) + DVec3::new(column as f64 - 0.5, 0.5 - row as f64, 0.0))
    }

    /// Fills the squares, and rules them if there is room.
    pub fn fill(&self, scene: &mut Scene, colours: impl Iterator<Item = Colour>) {
        self.paint(scene, colours.map(|colour| colour.0).collect());
    }

    /// Like [`Self::fill`], from colours that are already bytes.
    pub fn paint(&self, scene: &mut Scene, colours: Vec<[u8; 4]>) {
        scene.raster(Raster {
            corner: self.corner(0, 0),
            cell_size: self.viewport.scale(),
            columns: self.columns,
            colours,
        });
        if self.is_detailed() {
            let pen = Pen(INK.with_opacity(0.16), 1.0);
            for column in 0..=self.columns {
                scene.line(&[self.corner(column, 0), self.corner(column, self.rows)], pen);
            }
            for row in 0..=self.rows {
                scene.line(&[self.corner(0, row), self.corner(self.columns, row)], pen);
            }
        }
    }

    /// Draws a line wherever two neighbours belong to different pieces.
    pub fn outline<T: PartialEq>(&self, scene: &mut Scene, pieces: &[T], pen: Pen) {
        let differ = |at: usize, back: usize| -> bool { pieces[at] != pieces[at - back] };
        for row in 1..self.rows {
            let differs_from_above = |column| differ(row * self.columns + column, self.columns);
            for run in runs(self.columns, differs_from_above) {
                scene.line(&[self.corner(run.start, row), self.corner(run.end, row)], pen);
            }
        }
        for column in 1..self.columns {
            let differs_from_left = |row| differ(row * self.columns + column, 1);
            for run in runs(self.rows, differs_from_left) {
                scene.line(&[self.corner(column, run.start), self.corner(column, run.end)], pen);
            }
        }
    }

    /// Describes the view, with a table of `what` each square in its middle has.
    pub fn tabulate(&self, scene: &mut Scene, what: &str, value: &dyn Fn(Point) -> String) {
        const REACH: i64 = 10;
        let [left, top, _] = self.first;
        let right = left + self.columns as i64 - 1;
        let bottom = top - self.rows as i64 + 1;
        let middle = |low: i64, high: i64| {
            (low.midpoint(high) - REACH).max(low)..=(low.midpoint(high) + REACH).min(high)
        };
        let line = |first: String, entry: &dyn Fn(i64) -> String| {
            [first].into_iter().chain(middle(left, right).map(entry)).collect()
        };
        let summary = format!(
            "In view: x from {left} to {right}, and y from {bottom} to {top}. \
             The table gives {what}, round the middle."
        );
        let mut rows =
            middle(bottom, top).rev().map(|y| line(y.to_string(), &|x| value([x, y, 0])));
        scene.tabulate(
            summary.replace('-', "−"),
            line("y \\ x".into(), &|x| x.to_string()),
            &mut rows,
        );
    }

    /// The style for labels of this many letters, if they can be read at this scale.
    pub fn label_style(&self, letters: usize) -> Option<TextStyle> {
        let scale = self.viewport.scale();
        Some(TextStyle::new(scale * 0.52, INK).within(letters, scale * 0.86))
            .filter(|style| style.size >= 8.0)
    }

    /// A frame round one point, visible however small the squares are.
    pub fn frame(&self, scene: &mut Scene, point: Point, pen: Pen) {
        let reach = (self.viewport.scale() / 2.0).max(4.0);
        scene.outline(&rectangle(self.centre(point) - reach, self.centre(point) + reach), pen);
    }
}

/// The stretches of `0..count` on which `holds` is true.
fn runs(count: usize, holds: impl Fn(usize) -> bool) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let from = (next..count).find(|&at| holds(at))?;
        next = (from..count).find(|&at| !holds(at)).unwrap_or(count);
        Some(from..next)
    })
}
