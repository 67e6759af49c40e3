//! The grid on which a shape is drawn: all of a flat shape, or one layer of a solid one.

use glam::DVec3;

use super::Page;
use crate::codes::own::Named;
use crate::explore::tiling::{Slice, cells_along};
use crate::explore::view::padded;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, INK, PAPER};
use crate::figure::{Cell, Fit, Pen, Pixel, Scene, View, Viewport};
use crate::limits::{self, SHAPE_REACH};

#[derive(PartialEq)]
pub struct Board {
    pub cells: Vec<Cell>,
    pub dimension: usize,
    layer: i64,
}

impl Board {
    /// `None` unless the shape is small, and in two or three dimensions.
    pub fn of(page: &Page) -> Option<Self> {
        let dimension = Some(page.params.dimension).filter(|dimension| (2..=3).contains(dimension))?;
        let cells = match &page.params.named {
            Named::Cells(cells) => cells.iter().map(|cell| padded(cell)).collect(),
            Named::Ball(size)
            | Named::Sphere(size)
            | Named::QuasiCross([size, _] | [_, size])
            | Named::Limited([_, size, _] | [.., size])
                if *size > 30 =>
            {
                return None;
            }
            named => cells_along(&named.shape(dimension).ok()?, &Slice::usual(dimension)),
        };
        (cells.len() <= limits::PAINTED_CELLS).then_some(Self {
            cells,
            dimension,
            layer: if dimension == 3 { page.layer } else { 0 },
        })
    }

    /// The shape with this cell of the layer added, or taken away unless it is the last.
    pub fn toggling(&self, [x, y, _]: Cell) -> Named {
        let cell = [x, y, self.layer].map(|x| x.clamp(-SHAPE_REACH, SHAPE_REACH));
        let others = self.cells.iter().copied().filter(|&other| other != cell);
        Named::Cells(
            others
                .chain((!self.cells.contains(&cell) || self.cells.len() == 1).then_some(cell))
                .map(|cell| cell[..self.dimension].to_vec())
                .collect(),
        )
    }

    /// Cells of other layers show faintly.
    pub fn picture(&self, cursor: Option<Cell>, size: Pixel) -> Scene {
        let reach = self.cells.iter().flat_map(|cell| &cell[..2]).fold(3, |reach, x| x.abs().max(reach));
        let viewport = Viewport::plane(
            size,
            &View::default(),
            Fit { center: DVec3::ZERO, span: 2.0 * reach as f64 + 3.0 },
            1e6,
        );
        let (grid, mut scene) = (Grid::new(viewport), Scene::seen_through(viewport));
        let in_layer = grid
            .mask(&self.cells.iter().copied().filter(|cell| cell[2] == self.layer).collect::<Vec<Cell>>());
        let colours = in_layer.iter().zip(grid.mask(&self.cells)).map(|(&here, anywhere)| {
            palette::piece(0).towards(
                PAPER,
                if here {
                    0.0
                } else if anywhere {
                    0.8
                } else {
                    1.0
                },
            )
        });
        grid.fill(&mut scene, colours);
        grid.outline(&mut scene, &in_layer, Pen(INK, 2.0));
        scene.disc(grid.centre([0; 3]), viewport.scale() * 0.18, INK);
        grid.tabulate(&mut scene, "the cells of the shape", &|[x, y, _]| {
            if self.cells.contains(&[x, y, self.layer]) { "in" } else { "" }.into()
        });
        cursor.into_iter().for_each(|cell| grid.frame(&mut scene, cell, Pen(ACCENT, 3.0)));
        scene
    }
}
