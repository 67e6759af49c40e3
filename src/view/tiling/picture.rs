//! The picture of a packing: every square in the colour of the shape that covers it.

use std::collections::BTreeSet;

use glam::DVec3;

use super::cover::{Cover, Tiling, drawable};
use super::look::Look;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, INK, MUTED, PAPER};
use crate::figure::voxels::{self, Cube, Part};
use crate::figure::{
    Align, Class, Fit, Pen, Pixel, Scene, Space, TextStyle, Viewpoint, Viewport, arrows, position,
};
use crate::lattice::{IntMatrix, Point, block, combination, moved};
use crate::text::{joined, subscript};
use crate::view::key::Show;

/// Eight shapes are drawn whole in 3D if each has no more cells than this, and otherwise a block.
const LARGEST_SOLID: usize = 5_000;

/// The part of space that a 3D picture shows.
#[derive(Default)]
pub struct SolidPart {
    /// The centres of the shapes that are shown whole. A block of space has none.
    pub centres: Vec<Point>,
    /// The cubes that may be drawn, in order.
    pub cells: Vec<Point>,
}

impl Tiling {
    fn label(&self, cell: Point, cover: Cover, numbers: bool) -> String {
        match cover {
            Cover::Outside => String::new(),
            _ if numbers => joined(self.check.group().coordinates(self.syndrome(cell)), ","),
            Cover::Visitor { axis, .. } => format!("x{}", subscript(axis + 1)),
            _ => String::new(),
        }
    }

    fn entry(&self, cell: Point) -> String {
        let syndrome = self.syndrome(cell);
        let kind = match self.cover(cell) {
            Cover::Outside => return String::new(),
            Cover::Gap => " gap",
            Cover::Overlap => " overlap",
            _ if syndrome == 0 => " centre",
            _ => "",
        };
        self.check.group().name_of(syndrome) + kind
    }

    /// How to read the picture, in two lines of a phone.
    pub fn legend(&self) -> &'static str {
        match (self.slice.is_whole(), self.is_spatial()) {
            (true, true) => {
                "Drag to turn, or drag an arrow’s tip. Dots are codewords, and × is an overlap."
            }
            (true, false) => {
                "Drag an arrow’s tip. Dots are codewords, blank squares gaps, and × overlaps."
            }
            (false, true) => "A 3D slice. The brightly coloured shapes have their centres in it.",
            (false, false) => {
                "A 2D slice. Pale squares are in shapes centred outside it. Blank ones are gaps."
            }
        }
    }

    /// The first and last layer of the 3D picture, across the axis that is cut.
    pub fn layers(&self, look: &Look) -> [i64; 2] {
        let cells = self.solid_part(look).cells;
        let layers = || cells.iter().map(|cell| cell[look.viewpoint.cut]);
        [layers().min().unwrap_or(0), layers().max().unwrap_or(0)]
    }

    pub(super) fn solid_part(&self, look: &Look) -> SolidPart {
        let is_block = look.show == Show::Block || self.cells.len() > LARGEST_SOLID;
        let Some(basis) = <[Point; 3]>::try_from(&self.basis[..]).ok().filter(|_| !is_block) else {
            let low = [-i64::from(look.size) / 2; 3];
            let high = low.map(|x| x + i64::from(look.size) - 1);
            return SolidPart { centres: Vec::new(), cells: block(low, high).collect() };
        };
        let centres: Vec<Point> =
            block([0; 3], [1; 3]).map(|times| combination(&basis, times)).collect();
        let cells: BTreeSet<Point> = centres
            .iter()
            .flat_map(|&centre| self.cells.iter().map(move |&cell| moved(centre, cell)))
            .collect();
        SolidPart { centres, cells: cells.into_iter().collect() }
    }

    /// The cells of each syndrome are a [`Class`].
    pub fn picture(&self, look: &Look, size: Pixel) -> Scene {
        match (look.show, self.slice.axes.len()) {
            (Show::One, dimension) => {
                lone_shape(&self.cells, dimension, &Vec::new(), &look.viewpoint, size)
            }
            (_, 3) => self.solid(look, size),
            _ => self.plane(look, size),
        }
    }

    fn plane(&self, look: &Look, size: Pixel) -> Scene {
        let viewport = plane_viewport(size, &look.viewpoint, &self.cells, &self.basis);
        let grid = Grid::new(viewport);
        let scale = viewport.scale();
        let mut scene = Scene::seen_through(viewport);
        let covers: Vec<Cover> = grid.points().map(|cell| self.cover(cell)).collect();
        grid.fill(&mut scene, covers.iter().map(|&cover| self.colour(cover)));
        if grid.is_detailed() {
            let pieces: Vec<Cover> = covers
                .iter()
                .map(|&cover| if let Cover::Visitor { .. } = cover { Cover::Gap } else { cover })
                .collect();
            grid.outline(&mut scene, &pieces, Pen(INK, (scale / 14.0).clamp(1.0, 3.0)));
            let longest = self
                .check
                .group()
                .name_of(self.check.group().order() - 1)
                .replace(['(', ')', ' '], "");
            let style = grid.label_style(if look.numbers { longest.len() } else { 3 });
            let mut places = Vec::new();
            for (cell, &cover) in
                grid.points().zip(&covers).filter(|(_, cover)| **cover != Cover::Outside)
            {
                let at = grid.centre(cell);
                let syndrome = self.syndrome(cell);
                let text = style.map_or(String::new(), |_| self.label(cell, cover, look.numbers));
                if syndrome == 0 {
                    scene.disc(at, scale * 0.22, INK);
                } else if let Some(style) = style.filter(|_| !text.is_empty()) {
                    let colour = if look.numbers { self.colour(cover).legible() } else { MUTED };
                    scene.text(at, text, TextStyle { colour, ..style });
                } else if cover == Cover::Overlap {
                    scene.x_mark(at, scale * 0.2, Pen(PAPER, (scale / 12.0).max(1.0)));
                }
                places.push((at, Class(syndrome)));
            }
            scene.at_each_lit(places, move |scene, at| {
                scene.circle(at, scale * 0.44, Pen(PAPER, scale / 6.0));
                scene.circle(at, scale * 0.44, Pen(ACCENT, scale / 9.0));
            });
        }
        grid.tabulate(&mut scene, "the syndrome of each square", &|cell| self.entry(cell));
        if let Some(cell) = look.viewpoint.point {
            grid.frame(&mut scene, cell, Pen(ACCENT, 4.0));
        }
        if look.arrows {
            arrows::draggable_basis(&mut scene, &self.basis, |point| viewport.project(point));
        }
        if !self.slice.is_whole() {
            let [across, up, _] = self.slice.names();
            scene.tag(
                size.with_x(0.0),
                &format!("{across} →   {up} ↑"),
                TextStyle::new(15.0, INK).aligned(Align::Centre),
            );
        }
        scene
    }

    fn solid(&self, look: &Look, size: Pixel) -> Scene {
        let SolidPart { centres, cells } = self.solid_part(look);
        let outline: Vec<DVec3> = cells.iter().map(|&cell| position(cell)).collect();
        let space = Space::layered(size, &look.viewpoint, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        let cube = |cell: Point| -> Option<Cube> {
            let cover = self.cover(cell);
            let syndrome = self.syndrome(cell);
            let shown = cover != Cover::Gap
                && (look.show == Show::Block || !matches!(cover, Cover::Visitor { .. }));
            shown.then(|| Cube {
                cell,
                colour: self.colour(cover),
                class: Some(Class(syndrome)),
                marked: syndrome == 0,
                part: if let Cover::Own(centre) = cover { Part::Shape(centre) } else { Part::Body },
            })
        };
        let label = |cell: Point| -> String {
            match self.cover(cell) {
                Cover::Overlap if !look.numbers => "×".into(),
                Cover::Own(centre) if centre == cell && !look.numbers => "●".into(),
                cover => self.label(cell, cover, look.numbers),
            }
        };
        voxels::draw(&mut scene, &space, cells.into_iter().filter_map(cube).collect(), label);
        voxels::tabulate(&mut scene, "Syndrome", &|cell| self.entry(cell));
        if look.arrows {
            arrows::draggable_basis(&mut scene, &self.basis, |point| space.place(point));
        }
        for centre in centres {
            scene.disc(space.place(position(centre)), 5.0, INK);
        }
        space.compass(&mut scene, &self.slice.names());
        scene
    }
}

pub(super) fn plane_viewport(
    size: Pixel,
    viewpoint: &Viewpoint,
    cells: &[Point],
    basis: &[Point],
) -> Viewport {
    let low = cells.iter().flatten().fold(0, |low, &x| x.min(low));
    let high = cells.iter().flatten().fold(0, |high, &x| x.max(high));
    let corners = || basis.iter().map(|&row| position(row));
    let reach = corners().map(DVec3::abs).sum::<DVec3>().max_element();
    let span = (2.0 * (high - low) as f64 + 7.0).max(1.6 * reach + 6.0);
    Viewport::plane(size, viewpoint, Fit { center: corners().sum::<DVec3>() / 2.0, span }, 60_000.0)
}

/// One shape alone. A singular basis is drawn too, so that it can be dragged
/// out of trouble.
pub fn lone_shape(
    cells: &[Point],
    dimension: usize,
    basis: &IntMatrix,
    viewpoint: &Viewpoint,
    size: Pixel,
) -> Scene {
    let basis = drawable(basis);

    if dimension == 3 {
        let outline: Vec<DVec3> = cells.iter().chain(&basis).map(|&cell| position(cell)).collect();
        let space = Space::layered(size, viewpoint, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        let cubes = cells.iter().map(|&cell| Cube::plain(cell, palette::piece(0))).collect();
        voxels::draw(&mut scene, &space, cubes, |_| String::new());
        voxels::tabulate(&mut scene, "In the shape", &|_| "yes".into());
        arrows::draggable_basis(&mut scene, &basis, |point| space.place(point));
        return scene;
    }
    let viewport = plane_viewport(size, viewpoint, cells, &basis);
    let grid = Grid::new(viewport);
    let mut scene = Scene::seen_through(viewport);
    let mask = grid.mask(cells);
    grid.fill(
        &mut scene,
        mask.iter().map(|&inside| if inside { palette::piece(0) } else { PAPER }),
    );
    grid.outline(&mut scene, &mask, Pen(INK, 2.0));
    grid.tabulate(&mut scene, "the squares of the shape", &|cell| {
        if cells.contains(&cell) { "in" } else { "" }.into()
    });
    scene.disc(grid.centre([0; 3]), viewport.scale() * 0.22, INK);
    if let Some(cell) = viewpoint.point {
        grid.frame(&mut scene, cell, Pen(ACCENT, 4.0));
    }
    arrows::draggable_basis(&mut scene, &basis, |point| viewport.project(point));
    scene
}
