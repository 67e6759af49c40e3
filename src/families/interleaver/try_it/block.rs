//! A stack as a block that is cut open, with its damage inside.
//!
//! The first page is on top, with its columns along x. What is cut away leaves a wire frame, in
//! which the damage stands as cubes. Damage in the solid part shows through it faintly. The solid
//! part is one raster, found by following a ray from each pixel, so a block of any size turns
//! equally quickly.

use glam::DVec3;

use super::picture::CLEAR;
use super::result::{ArrayResult, Showing};
use super::sheet::{FlatArray, Spot};
use crate::figure::palette::{ACCENT, Colour, FAULT, INK, MUTED, PAPER};
use crate::figure::{Pen, Pixel, Point, Raster, Scene, Space, Viewpoint, position, rectangle, row};
use crate::text::counted;

/// The most pixels in the raster, damaged cubes in a picture, and picked squares along an edge.
const MOST_PIXELS: f64 = 90_000.0;
const MOST_CUBES: usize = 4_000;
const MOST_TARGETS: usize = 40;

/// How many cells it has along x, y and z.
pub fn extent(sheet: FlatArray) -> Point {
    [sheet.side, sheet.side, sheet.pages()]
}

pub fn cube_of(sheet: FlatArray, place: usize) -> Point {
    let [page, row, column] = sheet.cell_of(place);
    [column, sheet.side - 1 - row, sheet.pages() - 1 - page]
}

fn place_of(sheet: FlatArray, [x, y, z]: Point) -> Option<usize> {
    sheet.place_of([sheet.pages() - 1 - z, sheet.side - 1 - y, x])
}

/// Where a cube of the block lies on the sheet.
pub fn spot_of(sheet: FlatArray, cube: Point) -> Option<Spot> {
    place_of(sheet, cube).map(|place| sheet.spot_of(place))
}

/// The last layer that is solid. Unless the link says, the cut goes through the damage.
pub fn last_layer(result: &ArrayResult, viewpoint: &Viewpoint) -> i64 {
    let top = extent(result.sheet)[viewpoint.cut] - 1;
    let through_damage = || -> Option<i64> {
        let some = result.damaged.iter().step_by(result.damaged.len() / 200 + 1);
        let mut layers: Vec<usize> =
            some.map(|&place| cube_of(result.sheet, place)[viewpoint.cut] as usize).collect();
        layers.sort_unstable();
        layers.get(layers.len() / 4).map(|&layer| layer as i64)
    };
    viewpoint.slice.or_else(through_damage).unwrap_or(top).clamp(0, top)
}

pub struct Cutaway<'a> {
    result: &'a ArrayResult,
    pub space: Space,
    /// How many cells the solid part has along each axis.
    solid: Point,
    /// Along each axis, the step towards the viewer.
    facing: Point,
}

/// A face of a damaged cube that no other hides.
struct Face {
    corners: [Pixel; 4],
    axis: usize,
    part: Part,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Buried,
    Surface,
    CutAway,
}

impl<'a> Cutaway<'a> {
    pub fn new(result: &'a ArrayResult, viewpoint: &Viewpoint, size: Pixel) -> Self {
        let mut solid = extent(result.sheet);
        let outline = [DVec3::ZERO, position(solid) - 1.0];
        let space = Space::layered(size, &Viewpoint { apart: 0.0, ..*viewpoint }, &outline);
        solid[viewpoint.cut] = last_layer(result, viewpoint) + 1;
        let facing = space.viewport.towards().to_array().map(|x| if x < 0.0 { -1 } else { 1 });
        Self { result, space, solid, facing }
    }

    /// With a table of the damaged cubes, and with cubes to pick.
    pub fn picture(&self) -> Scene {
        let sheet = self.result.sheet;
        let mut scene = self.scene(Showing::ALL);
        self.add_targets(&mut scene);
        if let Some(cube) = self.space.viewpoint.point {
            let middle = self.space.place(position(cube));
            let reach = (self.space.viewport.scale() * 0.7).max(4.0);
            scene.outline(&rectangle(middle - reach, middle + reach), Pen(ACCENT, 3.0));
        }
        self.space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        let [x, y, z] = extent(sheet);
        let summary = format!(
            "A block of {x} × {y} × {z} cells, {}. The table lists its {}.",
            self.space.viewport.bearing(),
            counted(self.result.damaged.len(), "damaged cell")
        );
        let mut rows = self.result.damaged.iter().map(|&place| {
            let [x, y, z] = cube_of(sheet, place);
            row![x, y, z]
        });
        scene.tabulate(summary, row!["x", "y", "z"], &mut rows);
        scene
    }

    pub fn scene(&self, showing: Showing) -> Scene {
        let mut scene = Scene::seen_through(self.space.viewport);
        scene.is_photo = true;
        let faces = self.damaged_faces(showing);
        let is_cut_in_front = self.facing[self.space.viewpoint.cut] > 0;
        for side in [-1, 1] {
            for axis in 0..3 {
                let wall = self.wall(extent(self.result.sheet), axis, side);
                scene.outline(&wall, Pen(MUTED, 1.0));
            }
        }
        if !is_cut_in_front {
            self.draw_faces(&mut scene, &faces, Part::CutAway);
        }
        self.fill_solid(&mut scene);
        self.draw_faces(&mut scene, &faces, Part::Buried);
        for axis in 0..3 {
            scene.outline(&self.wall(self.solid, axis, self.facing[axis]), Pen(INK, 1.5));
        }
        self.draw_faces(&mut scene, &faces, Part::Surface);
        if is_cut_in_front {
            self.draw_faces(&mut scene, &faces, Part::CutAway);
        }
        scene
    }

    /// One face of the box of cells that has this lowest cell and this extent.
    fn face(&self, lowest: Point, extent: Point, axis: usize, side: i64) -> [Pixel; 4] {
        let edge = |axis: usize| DVec3::AXES[axis % 3] * extent[axis % 3] as f64;
        let start = position(lowest) - 0.5 + if side > 0 { edge(axis) } else { DVec3::ZERO };
        let viewport = &self.space.viewport;
        let corner = viewport.project(start);
        let along = viewport.shift(edge(axis + 1));
        let across = viewport.shift(edge(axis + 2));
        [corner, corner + along, corner + along + across, corner + across]
    }

    fn wall(&self, extent: Point, axis: usize, side: i64) -> [Pixel; 4] {
        self.face([0; 3], extent, axis, side)
    }

    fn is_solid(&self, cube: Point) -> bool {
        (0..3).all(|axis| (0..self.solid[axis]).contains(&cube[axis]))
    }

    fn lit(&self, colour: Colour, axis: usize) -> Colour {
        self.space.lit(colour, DVec3::AXES[axis] * self.facing[axis] as f64)
    }

    fn fill_solid(&self, scene: &mut Scene) {
        let viewport = &self.space.viewport;
        let corners = [self.wall(self.solid, 0, -1), self.wall(self.solid, 0, 1)].concat();
        let corner = corners.iter().fold(viewport.size, |low, &at| low.min(at)).max(Pixel::ZERO);
        let far = corners.iter().fold(Pixel::ZERO, |high, &at| high.max(at)).min(viewport.size);
        let area = (far - corner).max(Pixel::ONE);
        let cell_size = (area.x * area.y / MOST_PIXELS).sqrt().max(1.0);
        let [columns, rows] = (area / cell_size).ceil().to_array().map(|count| count as usize);

        // A ray leaves the box, towards the viewer, through the first near wall that it meets.
        let facing = position(self.facing);
        let ray = viewport.towards().abs().max(DVec3::splat(1e-9)) * facing;
        let half = position(self.solid) / 2.0;
        let near_walls = half - 0.5 + half * facing;
        let step = viewport.position_at(Pixel::X * cell_size) - viewport.position_at(Pixel::ZERO);
        let mut colours = Vec::with_capacity(columns * rows);
        // Neighbouring pixels mostly show the same face of the same cube.
        let mut last = (None, CLEAR);
        for row in 0..rows {
            let start =
                viewport.position_at(corner + Pixel::new(0.5, row as f64 + 0.5) * cell_size);
            for column in 0..columns {
                let origin = start + step * column as f64;
                let distances = (near_walls - origin) / ray;
                let axis = distances.min_position();
                let point = origin + ray * distances[axis] + 0.5;
                let mut cube = point.floor().to_array().map(|x| x as i64);
                cube[axis] = if self.facing[axis] > 0 { self.solid[axis] - 1 } else { 0 };
                let seen = self.is_solid(cube).then_some((cube, axis));
                if seen != last.0 {
                    let place = seen.and_then(|_| place_of(self.result.sheet, cube));
                    let colour = place.map(|place| self.lit(self.result.colour(place), axis));
                    last = (seen, colour.unwrap_or(CLEAR));
                }
                colours.push(last.1.0);
            }
        }
        scene.raster(Raster { corner, cell_size, columns, colours });
    }

    /// From back to front. Of very many damaged cubes, only an even sample is drawn.
    fn damaged_faces(&self, showing: Showing) -> Vec<Face> {
        let result = self.result;
        let stride = result.damaged.len() / MOST_CUBES + 1;
        let sample = result.damaged.iter().step_by(stride);
        let mut cubes: Vec<Point> = sample
            .filter(|&&place| result.looks_wrong(place, showing))
            .map(|&place| cube_of(result.sheet, place))
            .collect();
        // A cube can hide another only if it is at least as near along every axis.
        let [sign_x, sign_y, sign_z] = self.facing;
        cubes.sort_unstable_by_key(|&[x, y, z]| x * sign_x + y * sign_y + z * sign_z);
        let mut faces = Vec::new();
        for cube in cubes {
            for axis in 0..3 {
                let mut next = cube;
                next[axis] += self.facing[axis];
                let part = match (self.is_solid(cube), self.is_solid(next)) {
                    (false, _) => Part::CutAway,
                    (true, false) => Part::Surface,
                    (true, true) => Part::Buried,
                };
                let is_covered = stride == 1
                    && place_of(result.sheet, next).is_some_and(|p| result.looks_wrong(p, showing));
                if !is_covered {
                    let corners = self.face(cube, [1; 3], axis, self.facing[axis]);
                    faces.push(Face { corners, axis, part });
                }
            }
        }
        faces
    }

    fn draw_faces(&self, scene: &mut Scene, faces: &[Face], part: Part) {
        let shades = [0, 1, 2].map(|axis| self.lit(FAULT.towards(PAPER, 0.15), axis));
        // Pale edges set the damage off from a photo, which may be red itself.
        let edge = if self.result.photo.is_some() { PAPER } else { INK };
        let scale = self.space.viewport.scale();
        let pen = Pen(edge.with_opacity(0.7), (scale / 12.0).clamp(0.4, 1.5));
        for face in faces.iter().filter(|face| face.part == part) {
            match part {
                _ if scale < 2.0 => scene.disc(face.corners[0], 1.2, FAULT),
                Part::Buried => scene.fill(&face.corners, FAULT.with_opacity(0.3)),
                _ => scene.polygon(&face.corners, shades[face.axis], pen),
            }
        }
    }

    /// A click picks a cube on the surface of the solid part.
    fn add_targets(&self, scene: &mut Scene) {
        for axis in 0..3 {
            let along = (axis + 1) % 3;
            let across = (axis + 2) % 3;
            let strides = self.solid.map(|length| (length as usize).div_ceil(MOST_TARGETS));
            let mut cube = [0; 3];
            cube[axis] = if self.facing[axis] > 0 { self.solid[axis] - 1 } else { 0 };
            let mut patch = strides.map(|stride| stride as i64);
            patch[axis] = 1;
            for first in (0..self.solid[along]).step_by(strides[along]) {
                for second in (0..self.solid[across]).step_by(strides[across]) {
                    cube[along] = first;
                    cube[across] = second;
                    scene.region(&self.face(cube, patch, axis, self.facing[axis]), cube);
                }
            }
        }
    }
}
