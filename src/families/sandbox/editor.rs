//! The grid on which a shape is drawn: all of a flat shape, or one layer of a solid one.

use glam::DVec3;

use super::limits::{self, SHAPE_REACH};
use super::page::Page;
use crate::codes::arms::Arms;
use crate::codes::custom::ShapeSpec;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, INK, PAPER};
use crate::figure::{Fit, Pen, Pixel, Point, Scene, Viewpoint, Viewport};
use crate::view::link::viewpoint::padded;
use crate::view::tiling::{Slice, cells_along};

#[derive(PartialEq)]
pub struct ShapeEditor {
    pub cells: Vec<Point>,
    pub dimension: usize,
    layer: i64,
}

impl ShapeEditor {
    /// `None` unless the shape is small, and in two or three dimensions.
    pub fn of(page: &Page) -> Option<Self> {
        let dimension =
            Some(page.params.dimension).filter(|dimension| (2..=3).contains(dimension))?;
        let cells = match &page.params.shape_spec {
            ShapeSpec::Cells(cells) => cells.iter().map(|cell| padded(cell)).collect(),
            ShapeSpec::Ball(size)
            | ShapeSpec::Sphere(size)
            | ShapeSpec::Simplex(size)
            | ShapeSpec::QuasiCross(Arms { plus: size, .. } | Arms { minus: size, .. })
            | ShapeSpec::Limited { plus: size, .. }
            | ShapeSpec::Limited { minus: size, .. }
                if *size > 30 =>
            {
                return None;
            }
            shape_spec => cells_along(&shape_spec.shape(dimension).ok()?, &Slice::usual(dimension)),
        };
        (cells.len() <= limits::PAINTED_CELLS).then_some(Self {
            cells,
            dimension,
            layer: if dimension == 3 { page.layer } else { 0 },
        })
    }

    /// The shape with this cell of the layer added, or taken away unless it is the last.
    pub fn toggling(&self, [x, y, _]: Point) -> ShapeSpec {
        let cell = [x, y, self.layer].map(|x| x.clamp(-SHAPE_REACH, SHAPE_REACH));
        let others = self.cells.iter().copied().filter(|&other| other != cell);
        ShapeSpec::Cells(
            others
                .chain((!self.cells.contains(&cell) || self.cells.len() == 1).then_some(cell))
                .map(|cell| cell[..self.dimension].to_vec())
                .collect(),
        )
    }

    /// Cells of other layers show faintly.
    pub fn picture(&self, cursor: Option<Point>, size: Pixel) -> Scene {
        let reach =
            self.cells.iter().flat_map(|cell| &cell[..2]).fold(3, |reach, x| x.abs().max(reach));
        let viewport = Viewport::plane(
            size,
            &Viewpoint::default(),
            Fit { center: DVec3::ZERO, span: 2.0 * reach as f64 + 3.0 },
            1e6,
        );
        let grid = Grid::new(viewport);
        let mut scene = Scene::seen_through(viewport);
        let mut layer = self.cells.clone();
        layer.retain(|cell| cell[2] == self.layer);
        let in_layer = grid.mask(&layer);
        let colours = in_layer.iter().zip(grid.mask(&self.cells)).map(|(&here, anywhere)| {
            match (here, anywhere) {
                (true, _) => palette::piece(0),
                (_, true) => palette::piece(0).towards(PAPER, 0.8),
                _ => PAPER,
            }
        });
        grid.fill(&mut scene, colours);
        grid.outline(&mut scene, &in_layer, Pen(INK, 2.0));
        scene.disc(grid.centre([0; 3]), viewport.scale() * 0.18, INK);
        grid.tabulate(&mut scene, "the squares of the shape", &|[x, y, _]| {
            if self.cells.contains(&[x, y, self.layer]) { "in" } else { "" }.into()
        });
        if let Some(cell) = cursor {
            grid.frame(&mut scene, cell, Pen(ACCENT, 3.0));
        }
        scene
    }
}
