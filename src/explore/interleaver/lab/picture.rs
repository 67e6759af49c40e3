//! The sheet with its damage, and the errors in each codeword.

use glam::DVec3;

use super::{Lab, Outcome};
use crate::explore::trial::byte_colour;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, Colour, FAULT, INK, MUTED, PAPER};
use crate::figure::{Cell, Fit, Pen, Pixel, Scene, Type, View, Viewport, bars, rectangle};

impl Outcome {
    /// The figure's cell (x, −y) is the sheet's column x and row y.
    pub fn picture(&self, view: &View, size: Pixel) -> Scene {
        let extent = Pixel::from(self.sheet.extent().map(|length| length as f64));
        let fit = Fit::sheet(extent, size);
        let viewport = Viewport::plane(size, view, fit, 1.1e6);
        let (grid, mut scene) = (Grid::new(viewport), Scene::seen_through(viewport));
        let place = |[x, y, _]: Cell| self.sheet.place_at([x, -y]);
        let colour = |place: usize| -> Colour {
            match self.marks[place] {
                0 => byte_colour(self.array[place]),
                Self::CHECK => palette::piece(1).towards(INK, f64::from(self.array[place]) / 900.0),
                _ => FAULT,
            }
        };
        grid.fill(&mut scene, grid.cells().map(|cell| place(cell).map_or(MUTED.with_opacity(0.2), colour)));
        scene.is_photo = true;
        let entry = |place: usize| {
            format!(
                "{}{}",
                self.array[place],
                ["", " check", " damaged", " damaged"][usize::from(self.marks[place])]
            )
        };
        grid.tabulate(&mut scene, "the byte written in each cell", &|cell| {
            place(cell).map_or(String::new(), entry)
        });
        if viewport.scale() >= 6.0 {
            let damaged: Vec<bool> = grid
                .cells()
                .map(|cell| place(cell).is_some_and(|place| self.marks[place] & Self::DAMAGED != 0))
                .collect();
            grid.outline(&mut scene, &damaged, Pen(PAPER, (viewport.scale() / 5.0).clamp(0.6, 3.0)));
        }
        let page_size = if self.sheet.is_stack { Pixel::splat(self.sheet.side as f64) } else { extent }
            * viewport.scale();
        for page in 0..self.sheet.pages() {
            let corner = viewport.project(DVec3::new(-0.5, 0.5, 0.0))
                + page_size
                    * Pixel::new((page % self.sheet.across) as f64, (page / self.sheet.across) as f64);
            scene.outline(&rectangle(corner, corner + page_size), Pen(INK, 2.0));
            if self.sheet.is_stack && page_size.x >= 45.0 && scene.shows(corner) {
                let (name, style) = ((page + 1).to_string(), Type::new(12.0, INK));
                scene.tag(corner + style.plate(&name), &name, style);
            }
        }
        if let Some(cell) = view.cell {
            grid.frame(&mut scene, cell, Pen(ACCENT, 3.0));
        }
        scene
    }

    /// All three layouts are drawn to one scale.
    pub fn errors_picture(&self, lab: &Lab, layout: usize, size: Pixel) -> Scene {
        let most = self.readings.iter().flat_map(|reading| reading.errors.iter().copied()).max().unwrap_or(0);
        bars::errors(size, &self.readings[layout].errors, lab.facts.clusters as u8, most)
    }
}
