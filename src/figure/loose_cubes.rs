//! Cubes that may be between places, or smaller than one, as they are in a motion.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use glam::DVec3;

use super::palette::{Colour, INK, PAPER};
use super::space::Light;
use super::{Pen, Pixel, Point, Scene, Space};
use crate::lattice::moved;

#[derive(Clone, Copy)]
pub struct LooseCube {
    pub at: DVec3,
    /// The length of an edge, from 0 to 1.
    pub side: f64,
    pub colour: Colour,
    pub has_dot: bool,
    pub is_crossed: bool,
    /// The colour of a ring on each face.
    pub ring: Option<Colour>,
}

impl LooseCube {
    pub fn new(at: DVec3, side: f64, colour: Colour) -> Self {
        Self { at, side, colour, has_dot: false, is_crossed: false, ring: None }
    }

    /// The place that it fills exactly, if any.
    fn cell(&self) -> Option<Point> {
        let fills = self.side == 1.0 && self.at == self.at.round();
        fills.then(|| self.at.to_array().map(|x| x as i64))
    }
}

/// A face that the viewer sees. Its places are from the centre of a whole cube, and serve every cube.
struct Face {
    /// To the cube that would hide it, unless their layers are apart.
    step: Option<Point>,
    light: Light,
    square: [Pixel; 4],
    cross: [Pixel; 4],
    circle: [Pixel; 12],
}

impl Face {
    fn across(axis: usize, space: &Space) -> Self {
        let viewport = space.viewport;
        let normal = DVec3::AXES[axis] * viewport.towards()[axis].signum();
        let middle = viewport.shift(normal) / 2.0;
        let [a, b] = [1, 2].map(|turn| viewport.shift(DVec3::AXES[(axis + turn) % 3]) / 2.0);
        let corners = |reach: f64| [-a - b, a - b, a + b, b - a].map(|to| middle + to * reach);
        let is_joined = space.apart(DVec3::ONE)[axis] == 1.0;
        Self {
            step: is_joined.then(|| normal.to_array().map(|x| x as i64)),
            light: space.light(normal),
            square: corners(1.0),
            cross: corners(0.5),
            circle: std::array::from_fn(|step| {
                let (sin, cos) = (step as f64 * TAU / 12.0).sin_cos();
                middle + (a * cos + b * sin) * 0.5
            }),
        }
    }
}

/// Draws the cubes in the order of their centres, from the back. That is exact for those in place.
pub fn draw(scene: &mut Scene, space: &Space, cubes: &[LooseCube]) {
    let scale = space.viewport.scale();
    let towards = space.viewport.towards();
    let faces = [0, 1, 2].map(|axis| Face::across(axis, space));
    let filled: BTreeSet<Point> = cubes.iter().filter_map(LooseCube::cell).collect();
    let depth = |cube: &LooseCube| (space.apart(cube.at).dot(towards) * 1e6) as i64;
    let mut order: Vec<[i64; 2]> =
        cubes.iter().zip(0..).map(|(cube, number)| [depth(cube), number]).collect();
    order.sort_unstable();
    let edge = Pen(INK.with_opacity(0.75), (scale / 30.0).clamp(0.4, 1.6));
    let mark_width = (scale / 10.0).max(1.0);
    let middle = scene.size / 2.0;
    for cube in order.iter().map(|&[_, number]| &cubes[number as usize]) {
        let centre = space.place(cube.at);
        if (centre - middle).abs().cmpgt(middle + scale).any() {
            continue;
        }
        let cell = cube.cell();
        let is_hidden = |face: &Face| {
            cell.zip(face.step).is_some_and(|(cell, step)| filled.contains(&moved(cell, step)))
        };
        // The page's build does not inline glam's operators, and this runs for every corner.
        let placed =
            |to: Pixel| Pixel { x: centre.x + to.x * cube.side, y: centre.y + to.y * cube.side };
        for face in faces.iter().filter(|face| !is_hidden(face)) {
            scene.polygon(&face.square.map(placed), face.light.on(cube.colour), edge);
            if let Some(colour) = cube.ring {
                scene.outline(&face.circle.map(placed), Pen(colour, mark_width));
            } else if cube.has_dot {
                scene.fill(&face.circle.map(placed), INK);
            } else if cube.is_crossed {
                let [first, second, third, fourth] = face.cross.map(placed);
                scene.line(&[first, third], Pen(PAPER, mark_width));
                scene.line(&[second, fourth], Pen(PAPER, mark_width));
            }
        }
    }
}
