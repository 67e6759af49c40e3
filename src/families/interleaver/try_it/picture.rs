//! The sheet with its damage. The figure's cell (x, −y) is the sheet's column x and row y.

use glam::DVec3;

use super::damage::Stroke;
use super::marks::Marks;
use super::planes::PictureShape;
use super::result::{ArrayResult, Showing};
use super::sheet::Spot;
use crate::figure::grid::Grid;
use crate::figure::palette::{ACCENT, Colour, FAULT, INK, MUTED, PAPER};
use crate::figure::{
    Fit, Pen, Pixel, Point, Raster, Scene, TextStyle, Viewpoint, Viewport, position, rectangle,
};

pub const CLEAR: Colour = Colour([255, 255, 255, 0]);

pub fn spot_under([x, y, _]: Point) -> Spot {
    [x, -y]
}

fn cell_over([column, row]: Spot) -> Point {
    [column, -row, 0]
}

/// The middle of a spot, on the page.
pub fn project(viewport: &Viewport, spot: Spot) -> Pixel {
    viewport.project(position(cell_over(spot)))
}

/// Draws strokes whose damage has not been worked out yet.
pub fn sketch(scene: &mut Scene, strokes: &[Stroke]) {
    let Some(viewport) = scene.viewport else { return };
    for (colour, border) in [(PAPER, 3.0), (FAULT, 0.0)] {
        for stroke in strokes {
            let ends = [stroke.from, stroke.to].map(|spot| project(&viewport, spot));
            let width = (viewport.scale() * f64::from(2 * stroke.radius + 1)).max(1.5);
            scene.line(&ends, Pen(colour, width + border));
        }
    }
}

impl ArrayResult {
    pub fn picture(&self, viewpoint: &Viewpoint, size: Pixel) -> Scene {
        let viewport = self.flat_viewport(viewpoint, size);
        let mut scene = self.flat_scene(viewport, Showing::ALL);
        let grid = Grid::new(viewport);
        let entry = |cell: Point| -> String {
            let Some(place) = self.sheet.place_at(spot_under(cell)) else { return String::new() };
            let note = if self.has(place, Marks::DAMAGED) {
                " damaged"
            } else if self.has(place, Marks::CHECK) {
                " check"
            } else {
                ""
            };
            format!("{}{note}", self.array[place])
        };
        let what = match self.photo {
            Some(_) => "the first byte written in each cell",
            None => "the byte written in each cell",
        };
        grid.tabulate(&mut scene, what, &entry);
        if let Some(cell) = viewpoint.point {
            grid.frame(&mut scene, cell, Pen(ACCENT, 3.0));
        }
        scene
    }

    pub(super) fn flat_viewport(&self, viewpoint: &Viewpoint, size: Pixel) -> Viewport {
        let extent = Pixel::from(self.sheet.extent().map(|length| length as f64));
        Viewport::plane(size, viewpoint, Fit::array(extent, size), 1.1e6)
    }

    pub(super) fn flat_scene(&self, viewport: Viewport, showing: Showing) -> Scene {
        let mut scene = Scene::seen_through(viewport);
        scene.is_photo = true;
        if viewport.scale() < 0.5 {
            self.fill_coarsely(&mut scene, &viewport, showing);
        } else {
            self.fill(&mut scene, viewport, showing);
        }
        self.outline_pages(&mut scene, &viewport);
        scene
    }

    fn written_colour(&self, cell: Point) -> Colour {
        let place = self.sheet.place_at(spot_under(cell));
        place.map_or(MUTED.with_opacity(0.2), |place| self.colour(place))
    }

    fn wrong_cells(&self, showing: Showing) -> impl Iterator<Item = Point> {
        let wrong = self.damaged.iter().filter(move |&&place| self.looks_wrong(place, showing));
        wrong.map(|&place| cell_over(self.sheet.spot_of(place)))
    }

    fn fill(&self, scene: &mut Scene, viewport: Viewport, showing: Showing) {
        let grid = Grid::new(viewport);
        let scale = viewport.scale();
        let is_wrong = grid.mask(&self.wrong_cells(showing).collect::<Vec<Point>>());
        let colour = |(cell, &is_wrong): (Point, &bool)| -> Colour {
            if is_wrong { FAULT } else { self.written_colour(cell) }
        };
        grid.fill(scene, grid.points().zip(&is_wrong).map(colour));
        if let Some(photo) = &self.photo {
            let corner = project(&viewport, [0, 0]) - scale / 2.0;
            let patch = PictureShape::of(photo).patch() as f64;
            scene.raster(photo.raster(&photo.bytes, corner, scale / patch));
            grid.fill(scene, is_wrong.iter().map(|&is_wrong| if is_wrong { FAULT } else { CLEAR }));
            // A photo may be of any colour, but one of these two stands out from it.
            grid.outline(scene, &is_wrong, Pen(PAPER, 3.0));
            grid.outline(scene, &is_wrong, Pen(INK, 1.0));
        } else if scale >= 6.0 {
            grid.outline(scene, &is_wrong, Pen(PAPER, (scale / 5.0).min(3.0)));
        }
    }

    /// Where many cells share a pixel, it shows one of them, or the damage if any has it.
    fn fill_coarsely(&self, scene: &mut Scene, viewport: &Viewport, showing: Showing) {
        let columns = viewport.size.x.ceil() as usize;
        let rows = viewport.size.y.ceil() as usize;
        let colour = |at: usize| -> [u8; 4] {
            let middle = Pixel::new((at % columns) as f64, (at / columns) as f64) + 0.5;
            self.written_colour(viewport.point_at(middle)).0
        };
        let mut colours: Vec<[u8; 4]> = (0..columns * rows).map(colour).collect();
        for cell in self.wrong_cells(showing) {
            let at = viewport.project(position(cell));
            if at.cmpge(Pixel::ZERO).all() && at.cmplt(viewport.size).all() {
                colours[at.y as usize * columns + at.x as usize] = FAULT.0;
            }
        }
        scene.raster(Raster { corner: Pixel::ZERO, cell_size: 1.0, columns, colours });
    }

    fn outline_pages(&self, scene: &mut Scene, viewport: &Viewport) {
        let sheet = self.sheet;
        let extent = if sheet.is_stack { [sheet.side; 2] } else { sheet.extent() };
        let page_size = Pixel::from(extent.map(|length| length as f64)) * viewport.scale();
        let origin = viewport.project(DVec3::new(-0.5, 0.5, 0.0));
        for page in 0..sheet.pages() {
            let steps = Pixel::new((page % sheet.across) as f64, (page / sheet.across) as f64);
            let corner = origin + page_size * steps;
            scene.outline(&rectangle(corner, corner + page_size), Pen(INK, 2.0));
            if sheet.is_stack && page_size.x >= 45.0 && scene.shows(corner) {
                let name = (page + 1).to_string();
                let style = TextStyle::new(12.0, INK);
                scene.tag(corner + style.plate(&name), &name, style);
            }
        }
    }
}
