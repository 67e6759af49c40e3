//! One label alone: its lattice, and the spheres around it.

use glam::DVec3;

use super::facts::Facts;
use super::page::Page;
use crate::codes::lee::sphere;
use crate::figure::grid::Grid;
use crate::figure::key::Key;
use crate::figure::palette::{self, ACCENT, Colour, INK, PAPER};
use crate::figure::voxels::{self, Cube, Part, Piece};
use crate::figure::{Fit, Pen, Pixel, Point, Scene, Space, TextStyle, Viewport, arrows, position};
use crate::lattice::{Cofactors, block, cofactors, combination, moved, step};
use crate::text::grouped;
use crate::view::link::viewpoint::padded;
use crate::view::{Tone, Verdict};

/// Past this strength the spheres of a 3D picture have too many cubes to draw.
const STRONGEST_SOLID: u32 = 26;

pub struct Isolated<'a> {
    page: &'a Page,
    facts: &'a Facts,
    /// A cell with the label.
    anchor: Point,
    basis: [Point; 3],
}

impl<'a> Isolated<'a> {
    pub fn new(page: &'a Page, facts: &'a Facts) -> Self {
        let basis =
            [0, 1, 2].map(|row| facts.drawn_basis.get(row).map_or([0, 0, 1], |row| padded(row)));
        let anchor = padded(&page.shared.viewpoint.point.unwrap_or_default()[..page.drawn()]);
        Self { page, facts, anchor, basis }
    }

    fn label(&self, cell: Point) -> u64 {
        self.page.label(self.facts, cell)
    }

    fn has_spheres(&self) -> bool {
        self.page.spheres && (self.page.drawn() == 2 || self.facts.t <= STRONGEST_SOLID)
    }

    pub fn verdict(&self) -> Verdict {
        let size = self.facts.sphere_bound();
        let degree = self.facts.degree();
        let fill = if size == degree {
            "fill space exactly".into()
        } else {
            format!("fill {} of every {} cells", grouped(size), grouped(degree))
        };
        let label = self.label(self.anchor);
        let strength = self.facts.strength;
        Tone::Plain.says(format!(
            "Cells with label {label} are {strength} or more apart, and their spheres {fill}."
        ))
    }

    pub fn legend(&self) -> String {
        if self.page.spheres && !self.has_spheres() {
            format!("Spheres are drawn in 3D up to t = {STRONGEST_SOLID}.")
        } else {
            "Each cell of a sphere needs its own label. Click a cell to isolate its label.".into()
        }
    }

    pub fn picture(&self, size: Pixel) -> Scene {
        if self.page.drawn() == 2 { self.plane(size) } else { self.solid(size) }
    }

    fn plane(&self, size: Pixel) -> Scene {
        let fit = Fit { center: DVec3::ZERO, span: 2.0 * f64::from(self.facts.t) + 7.0 };
        let viewport = Viewport::plane(size, &self.page.shared.viewpoint, fit, 400_000.0);
        let grid = Grid::new(viewport);
        let mut scene = Scene::seen_through(viewport);
        // A cell's label says where in its sphere it lies.
        let mut offsets: Vec<Option<[i16; 2]>> = vec![None; self.facts.degree() as usize];
        for offset in sphere(self.diameter(), 2) {
            offsets[self.label(moved(self.anchor, offset)) as usize] =
                Some([offset[0] as i16, offset[1] as i16]);
        }
        let centre_of = |cell: Point| {
            offsets[self.label(cell) as usize].map(|[x, y]| step([x.into(), y.into(), 0], cell))
        };
        let centres: Vec<Option<Point>> = grid.points().map(centre_of).collect();
        let Cofactors { rows: [across, up, _], determinant: index } = cofactors(&self.basis);
        let colour = |centre: Point| -> Colour {
            let [x, y, _] = step(self.anchor, centre);
            palette::piece(
                ((x * (across[0] + 3 * up[0]) + y * (across[1] + 3 * up[1])) / index).rem_euclid(8)
                    as u64,
            )
        };
        grid.fill(
            &mut scene,
            grid.points().zip(&centres).map(|(cell, &centre)| {
                if centre == Some(cell) { ACCENT } else { centre.map_or(PAPER, colour) }
            }),
        );
        if viewport.scale() >= 3.0 {
            grid.outline(&mut scene, &centres, Pen(INK, (viewport.scale() / 14.0).clamp(1.0, 3.0)));
        }
        if let Some(style) = grid.label_style((self.facts.degree() - 1).to_string().len()) {
            for (cell, &centre) in grid.points().zip(&centres) {
                let style = if centre == Some(cell) {
                    TextStyle { colour: PAPER, ..style }.bold()
                } else {
                    style
                };
                scene.text(grid.centre(cell), self.label(cell).to_string(), style);
            }
        }
        grid.tabulate(&mut scene, "the label of each cell", &|cell| self.label(cell).to_string());
        let place = |point: DVec3| viewport.project(point + position(self.anchor));
        arrows::named_basis(&mut scene, &self.basis[..2], place);
        scene
    }

    /// The cells with the label, round which spheres are drawn in 3D.
    fn centres(&self) -> impl Iterator<Item = Point> {
        let corners = block([0; 3], [if self.has_spheres() { 1 } else { 2 }; 3]);
        corners.map(|times| moved(self.anchor, combination(&self.basis, times)))
    }

    /// The strength of the spheres that are drawn.
    fn diameter(&self) -> u32 {
        if self.has_spheres() { self.facts.t } else { 1 }
    }

    /// The first and last layer of the 3D picture, across the axis that is cut.
    pub fn layers(&self) -> [i64; 2] {
        let layers = || self.centres().map(|centre| centre[self.page.shared.viewpoint.cut]);
        let reach = i64::from(self.diameter() / 2);
        [layers().min().unwrap_or(0) - reach, layers().max().unwrap_or(0) + reach]
    }

    fn solid(&self, size: Pixel) -> Scene {
        let offsets: Vec<Point> = sphere(self.diameter(), 3).collect();
        let outline: Vec<DVec3> = self.centres().map(position).collect();
        let radius = f64::from(self.diameter()) / 2.0 + 0.5;
        let mut key = Key::new(size);
        let space = Space::scattered(size, &self.page.shared.viewpoint, &outline, radius)
            .beside(key.room());
        let piece = |(centre, number): (Point, u64)| -> Piece {
            let cube = |&offset: &Point| -> Cube {
                let marked = offset == [0; 3];
                let colour = if marked { ACCENT } else { palette::piece(number) };
                Cube {
                    marked,
                    part: Part::Shape(centre),
                    ..Cube::plain(moved(centre, offset), colour)
                }
            };
            let shift = space.apart(position(centre)) - position(centre);
            Piece { cubes: offsets.iter().map(cube).collect(), shift, side: 1.0 }
        };
        let pieces: Vec<Piece> = self.centres().zip(0..).map(piece).collect();
        let mut scene = Scene::seen_through(space.viewport);
        voxels::draw_pieces(&mut scene, &space, &pieces, |cell| self.label(cell).to_string());
        voxels::tabulate(&mut scene, "Label", &|cell| self.label(cell).to_string());
        let tips = self.basis.map(|row| space.place(position(moved(self.anchor, row))));
        key.arrows(&mut scene, space.place(position(self.anchor)), &tips);
        key.back(&mut scene, 3.0);
        key.vectors(&mut scene, &self.basis);
        space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        scene
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use crate::figure::Pixel;
    use crate::testing::view;

    #[test]
    fn spheres_open_apart_and_each_stays_whole() {
        let faces = |query: &str| {
            let view = view(&format!("interleaver?dim=3&t=5&show=label{query}")).unwrap();
            let scene = view.figures[0].drawing().unwrap().scene(Pixel::new(800.0, 500.0));
            let cells: BTreeSet<&[String]> =
                scene.caption.table[1..].iter().map(|row| &row[..3]).collect();
            assert_eq!(cells.len(), 8 * 25);
            scene.targets().count()
        };
        // From each of three sides, a sphere of strength 5 shows a diamond of 13 faces.
        assert_eq!(faces(""), 8 * 3 * 13);
        assert_eq!(faces("&apart=6"), 8 * 3 * 13);
    }
}
