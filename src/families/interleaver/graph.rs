//! An array as the colouring of a graph: cells are joined when they are at most `power` steps
//! apart.

use glam::DVec3;

use super::facts::Facts;
use super::page::Page;
use crate::codes::interleaver::{Interleaver, bounds};
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, FAULT, INK, PAPER, RULE};
use crate::figure::{Fit, Pen, Pixel, Point, Scene, TextStyle, Viewport, position};
use crate::lattice::distance;
use crate::text::{counted, grouped};
use crate::view::{Tone, Verdict};

pub struct Graph<'a> {
    page: &'a Page,
    facts: &'a Facts,
    pub power: u32,
}

/// The vertices in view.
struct Vertices {
    viewport: Viewport,
    interleaver: Interleaver,
    power: u32,
}

impl<'a> Graph<'a> {
    pub fn new(page: &'a Page, facts: &'a Facts) -> Self {
        Self { page, facts, power: page.power.unwrap_or(facts.t - 1) }
    }

    pub fn verdict(&self) -> Verdict {
        let neighbours = grouped(bounds::sphere(2 * self.power + 1, 2) - 1);
        let colours = counted(self.facts.degree(), "colour");
        let graph = format!("Each cell has {neighbours} neighbours, and with {colours}");
        if u64::from(self.power) < self.facts.strength {
            Tone::Good.says(format!("{graph} no two neighbours match."))
        } else {
            Tone::Bad.says(format!("{graph} some neighbours match."))
        }
    }

    /// The edges of one vertex are drawn: the one that is lit, or else the origin.
    pub fn picture(&self, size: Pixel) -> Scene {
        let viewpoint = &self.page.shared.viewpoint;
        let viewport = Viewport::plane(
            size,
            viewpoint,
            Fit { center: DVec3::ZERO, span: 2.0 * f64::from(self.facts.t.max(self.power)) + 3.0 },
            6_000.0,
        );
        let grid = Grid::new(viewport);
        let scale = viewport.scale();
        let mut scene = Scene::seen_through(viewport);
        for at in grid.points().map(|cell| grid.centre(cell)) {
            scene.line(&[at + Pixel::X * scale, at, at + Pixel::Y * scale], Pen(RULE, 1.5));
        }
        let label = |cell: Point| self.page.label(self.facts, cell).to_string();
        grid.tabulate(&mut scene, "the colour of each vertex", &label);
        let interleaver = self.facts.interleaver.clone();
        let vertices = Vertices { viewport, interleaver, power: self.power };
        scene.when_lit(move |scene, lit: Option<Point>| {
            vertices.draw(scene, lit.unwrap_or_default())
        });
        scene
    }
}

impl Vertices {
    /// Draws them all, with the edges of one.
    fn draw(&self, scene: &mut Scene, [x, y, _]: Point) {
        let focus = [x, y, 0];
        let viewport = self.viewport;
        let grid = Grid::new(viewport);
        let scale = viewport.scale();
        let power = i64::from(self.power);
        let degree = self.interleaver.degree();
        let label = |[x, y, _]: Point| self.interleaver.label_at([x, y, 0, 0]);
        let is_twin = |cell: Point| cell != focus && label(cell) == label(focus);
        let corners = [DVec3::X, DVec3::Y, DVec3::NEG_X, DVec3::NEG_Y]
            .map(|way| viewport.project(position(focus) + way * (power as f64 + 0.6)));
        scene.fill(&corners, ACCENT.with_opacity(0.08));
        for cell in grid.points().filter(|&cell| distance(cell, focus) <= power) {
            let pen = if is_twin(cell) {
                Pen(FAULT, 4.0)
            } else {
                Pen(INK.with_opacity(if power > 7 { 0.15 } else { 0.5 }), 1.2)
            };
            scene.line(&[grid.centre(focus), grid.centre(cell)], pen);
        }
        let letters = (degree - 1).to_string().len();
        let style = TextStyle::new(scale * 0.36, INK).within(letters, scale * 0.56);
        for cell in grid.points() {
            let at = grid.centre(cell);
            let near = distance(cell, focus) <= power;
            let colour = palette::label(label(cell), degree);
            let pen = match (is_twin(cell), near) {
                (true, true) => Pen(FAULT, scale / 10.0),
                (true, false) => Pen(ACCENT, scale / 14.0),
                (false, _) if cell == focus => Pen(ACCENT, scale / 9.0),
                (false, near) => Pen(if near { INK } else { RULE }, 1.2),
            };
            scene.disc(
                at,
                scale * 0.32,
                if near || is_twin(cell) { colour } else { colour.towards(PAPER, 0.6) },
            );
            scene.circle(at, scale * 0.32, pen);
            if style.size >= 8.0 {
                scene.text(
                    at,
                    label(cell).to_string(),
                    TextStyle { bold: label(cell) == label(focus), ..style },
                );
            }
        }
    }
}
