//! One label alone: its lattice, and the spheres around it.

use glam::DVec3;

use super::{Facts, Page};
use crate::codes::interleaver::spheres::sphere;
use crate::explore::view::padded;
use crate::explore::{Tone, Verdict};
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, Colour, INK, PAPER};
use crate::figure::voxels::{self, Cube};
use crate::figure::{Cell, Fit, Pen, Pixel, Scene, Space, Type, Viewport, arrows, position};
use crate::lattice::{block, cofactors, combination, moved, step};
use crate::text::grouped;

/// Past this strength the spheres of a 3D picture have too many cubes to draw.
const STRONGEST_SOLID: u32 = 26;

pub struct Isolated<'a> {
    page: &'a Page,
    facts: &'a Facts,
    /// A cell with the label.
    anchor: Cell,
    basis: [Cell; 3],
}

impl<'a> Isolated<'a> {
    pub fn new(page: &'a Page, facts: &'a Facts) -> Self {
        let basis = [0, 1, 2].map(|row| facts.drawn_basis.get(row).map_or([0, 0, 1], |row| padded(row)));
        let anchor = padded(&page.family.view.cell.unwrap_or_default()[..page.drawn()]);
        Self { page, facts, anchor, basis }
    }

    fn label(&self, cell: Cell) -> u64 {
        self.page.label(self.facts, cell)
    }

    fn has_spheres(&self) -> bool {
        self.page.spheres && (self.page.drawn() == 2 || self.facts.t <= STRONGEST_SOLID)
    }

    pub fn verdict(&self) -> Verdict {
        let (size, degree) = (self.facts.sphere_bound(), self.facts.degree());
        let fill = if size == degree {
            "fill space exactly, so no array has fewer labels".into()
        } else {
            format!("fill {} of every {} cells", grouped(size), grouped(degree))
        };
        Tone::Plain.says(format!(
            "Cells with label {} are at least {} apart. The spheres around them {fill}.",
            self.label(self.anchor),
            self.facts.strength
        ))
    }

    pub fn legend(&self) -> String {
        let spheres = match self.page.spheres && !self.has_spheres() {
            true => format!("Spheres are drawn in 3D up to t = {STRONGEST_SOLID}."),
            false => "Any two cells of a sphere fit in one cluster, so each needs its own label.".into(),
        };
        format!("Click a cell to isolate its label. {spheres}")
    }

    pub fn picture(&self, size: Pixel) -> Scene {
        if self.page.drawn() == 2 { self.plane(size) } else { self.solid(size) }
    }

    fn draw_basis(&self, scene: &mut Scene, place: impl Fn(DVec3) -> Pixel) {
        arrows::named_basis(scene, &self.basis[..self.page.drawn()], |point| {
            place(point + position(self.anchor))
        });
    }

    fn plane(&self, size: Pixel) -> Scene {
        let fit = Fit { center: DVec3::ZERO, span: 2.0 * f64::from(self.facts.t) + 7.0 };
        let viewport = Viewport::plane(size, &self.page.family.view, fit, 400_000.0);
        let (grid, mut scene) = (Grid::new(viewport), Scene::seen_through(viewport));
        // A cell's label says where in its sphere it lies.
        let mut offsets: Vec<Option<[i16; 2]>> = vec![None; self.facts.degree() as usize];
        for offset in sphere(if self.has_spheres() { self.facts.t } else { 1 }, 2) {
            offsets[self.label(moved(self.anchor, offset)) as usize] =
                Some([offset[0] as i16, offset[1] as i16]);
        }
        let centre_of =
            |cell: Cell| offsets[self.label(cell) as usize].map(|[x, y]| step([x.into(), y.into(), 0], cell));
        let centres: Vec<Option<Cell>> = grid.cells().map(centre_of).collect();
        let ([across, up, _], index) = cofactors(&self.basis);
        let colour = |centre: Cell| -> Colour {
            let [x, y, _] = step(self.anchor, centre);
            palette::piece(
                ((x * (across[0] + 3 * up[0]) + y * (across[1] + 3 * up[1])) / index).rem_euclid(8) as u64,
            )
        };
        grid.fill(
            &mut scene,
            grid.cells().zip(&centres).map(|(cell, &centre)| {
                if centre == Some(cell) { ACCENT } else { centre.map_or(PAPER, colour) }
            }),
        );
        if viewport.scale() >= 3.0 {
            grid.outline(&mut scene, &centres, Pen(INK, (viewport.scale() / 14.0).clamp(1.0, 3.0)));
        }
        if let Some(style) = grid.label_type((self.facts.degree() - 1).to_string().len()) {
            for (cell, &centre) in grid.cells().zip(&centres) {
                let style = if centre == Some(cell) { Type { colour: PAPER, ..style }.bold() } else { style };
                scene.text(grid.centre(cell), self.label(cell).to_string(), style);
            }
        }
        grid.tabulate(&mut scene, "the label of each cell", &|cell| self.label(cell).to_string());
        self.draw_basis(&mut scene, |point| viewport.project(point));
        scene
    }

    fn cubes(&self) -> Vec<Cube> {
        let offsets: Vec<Cell> = sphere(if self.has_spheres() { self.facts.t } else { 1 }, 3).collect();
        let corners = block([0; 3], [if self.has_spheres() { 1 } else { 2 }; 3]);
        let around = |(times, number): (Cell, u64)| {
            let centre = moved(self.anchor, combination(&self.basis, times));
            offsets.iter().map(move |&offset| {
                let marked = offset == [0; 3];
                Cube {
                    cell: moved(centre, offset),
                    colour: if marked { ACCENT } else { palette::piece(number) },
                    marked,
                }
            })
        };
        corners.zip(0..).flat_map(around).collect()
    }

    /// The first and last layer of the 3D picture, across the axis that is cut.
    pub fn layers(&self) -> [i64; 2] {
        let layers = self.cubes().into_iter().map(|cube| cube.cell[self.page.family.view.cut]);
        layers.fold([i64::MAX, i64::MIN], |[low, high], layer| [low.min(layer), high.max(layer)])
    }

    fn solid(&self, size: Pixel) -> Scene {
        let cubes = self.cubes();
        let outline: Vec<DVec3> = cubes.iter().map(|cube| position(cube.cell)).collect();
        let space = Space::layered(size, &self.page.family.view, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        voxels::draw(&mut scene, &space, cubes, |cell| self.label(cell).to_string());
        self.draw_basis(&mut scene, |point| space.place(point));
        voxels::tabulate(&mut scene, "Label", &|cell| self.label(cell).to_string());
        space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        scene
    }
}
