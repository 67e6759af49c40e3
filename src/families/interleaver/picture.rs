//! The array, coloured and numbered, with the painted cells on it.

use std::collections::BTreeSet;

use glam::DVec3;

use super::facts::Facts;
use super::key::Show;
use super::page::Page;
use super::painting::Painting;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, Colour, FAULT, INK, PAPER};
use crate::figure::voxels::{self, Cube, Part};
use crate::figure::{Class, Fit, Pen, Pixel, Point, Scene, Space, TextStyle, Viewport, position};
use crate::lattice::block;

struct Array<'a> {
    page: &'a Page,
    facts: &'a Facts,
    painting: &'a Painting,
    painted: BTreeSet<Point>,
    repeated: BTreeSet<Point>,
}

impl Painting {
    /// The cells of each label are a [`Class`].
    pub fn picture(&self, page: &Page, facts: &Facts, size: Pixel) -> Scene {
        let array = Array {
            page,
            facts,
            painting: self,
            painted: self.cells.iter().copied().collect(),
            repeated: self.repeats.iter().flatten().copied().collect(),
        };
        if facts.interleaver.dimension() == 2 { array.plane(size) } else { array.block(size) }
    }
}

impl Array<'_> {
    fn label(&self, cell: Point) -> u64 {
        self.page.label(self.facts, cell)
    }

    fn entry(&self, cell: Point) -> String {
        format!(
            "{}{}",
            self.label(cell),
            if self.painted.contains(&cell) { " painted" } else { "" }
        )
    }

    fn colour(&self, cell: Point, painted: bool) -> Colour {
        self.colour_with_label(cell, self.label(cell), painted)
    }

    fn colour_with_label(&self, cell: Point, label: u64, painted: bool) -> Colour {
        let colour = palette::label(label, self.facts.degree());
        if painted && self.repeated.contains(&cell) {
            FAULT
        } else if !painted && !self.painted.is_empty() {
            colour.towards(PAPER, 0.45)
        } else {
            colour
        }
    }

    fn plane(&self, size: Pixel) -> Scene {
        let fit =
            Fit { center: DVec3::ZERO, span: (1.25 * f64::from(self.facts.t) + 6.0).max(9.0) };
        let viewport = Viewport::plane(size, &self.page.shared.viewpoint, fit, 1.1e6);
        let grid = Grid::new(viewport);
        let scale = viewport.scale();
        let mut scene = Scene::seen_through(viewport);
        let mut colours =
            grid.periodic(self.facts.interleaver.periods(), &|cell| self.colour(cell, false));
        for &cell in &self.painted {
            if let Some(place) = grid.place(cell) {
                colours[place] = self.colour(cell, true).0;
            }
        }
        grid.paint(&mut scene, colours);
        grid.surround(&mut scene, &self.painted, Pen(INK, (scale / 10.0).clamp(1.0, 5.0)));
        for &[first, second] in &self.painting.repeats {
            let ends = [first, second].map(|cell| grid.centre(cell));
            let inset = (ends[1] - ends[0]).normalize_or_zero() * scale * 0.5;
            scene.dashed(ends[0] + inset, ends[1] - inset, Pen(FAULT, 3.0));
            for cell in [first, second] {
                grid.frame(&mut scene, cell, Pen(FAULT, 2.0));
            }
        }
        if grid.is_detailed() {
            let labels: Vec<u64> = grid.points().map(|cell| self.label(cell)).collect();
            let labelled = || grid.points().zip(labels.iter().copied());
            let places = labelled().map(|(cell, label)| (grid.centre(cell), Class(label)));
            scene.at_each_lit(places.collect(), move |scene, at| {
                scene.circle(at, scale * 0.43, Pen(ACCENT, (scale / 16.0).max(1.5)));
            });
            if let Some(style) = grid.label_style((self.facts.degree() - 1).to_string().len()) {
                for (cell, label) in labelled() {
                    let painted = self.painted.contains(&cell);
                    let colour = self.colour_with_label(cell, label, painted).legible();
                    let style = TextStyle { colour, bold: painted, ..style };
                    scene.text(grid.centre(cell), label.to_string(), style);
                }
            }
        }
        grid.tabulate(&mut scene, "the label of each cell", &|cell| self.entry(cell));
        if let Some(cell) = self.page.shared.viewpoint.point {
            grid.frame(&mut scene, cell, Pen(ACCENT, 4.0));
        }
        scene
    }

    fn block(&self, size: Pixel) -> Scene {
        let far = [self.painting.side - 1; 3];
        let mut cells = self.painting.cells.clone();
        let mut outline: Vec<DVec3> = cells.iter().map(|&cell| position(cell)).collect();
        let is_block = self.page.show != Show::Cluster || cells.is_empty();
        if is_block {
            outline.extend([DVec3::ZERO, position(far)]);
        }
        let space = Space::layered(size, &self.page.shared.viewpoint, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        // A printed block would be blank, so the cells of one label are left out of it.
        let chosen = self.label(self.page.shared.viewpoint.point.unwrap_or_default());
        let hollow = (is_block && self.facts.degree() > 1).then_some(chosen);
        let part = move |label: u64| if Some(label) == hollow { Part::Hollow } else { Part::Body };
        let interleaver = self.facts.interleaver.clone();
        let w = self.page.w;
        let part_at = move |[x, y, z]: Point| part(interleaver.label_at([x, y, z, w]));
        let core = voxels::core(&space, far, Box::new(part_at)).filter(|_| is_block);
        let is_seen = |cell: &Point| !core.as_ref().is_some_and(|core| core.contains(*cell));
        cells.retain(is_seen);
        if is_block {
            cells
                .extend(block([0; 3], far).filter(is_seen).filter(|at| !self.painted.contains(at)));
        }
        let cube = |cell: Point| -> Cube {
            let marked = self.painted.contains(&cell);
            let label = self.label(cell);
            let colour = self.colour_with_label(cell, label, marked);
            let class = (!marked).then_some(Class(label));
            Cube { cell, colour, marked, part: part(label), class }
        };
        let cubes = cells.into_iter().map(cube).collect();
        voxels::draw(&mut scene, &space, cubes, |cell| self.label(cell).to_string());
        voxels::add_core(&mut scene, core);
        voxels::tabulate(&mut scene, "Label", &|cell| self.entry(cell));
        space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        scene
    }
}
