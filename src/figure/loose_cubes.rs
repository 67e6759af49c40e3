//! Cubes that may be between places, or smaller than one, as they are in a motion.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use glam::DVec3;

use super::palette::{Colour, INK, PAPER};
use super::{Pen, Pixel, Point, Scene, Space};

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

/// Draws the cubes in the order of their centres, from the back. That is exact for those in place.
pub fn draw(scene: &mut Scene, space: &Space, cubes: &[LooseCube]) {
    let viewport = space.viewport;
    let towards = viewport.towards();
    let facing = towards.signum();
    let filled: BTreeSet<Point> = cubes.iter().filter_map(LooseCube::cell).collect();
    let depth = |cube: &LooseCube| (space.apart(cube.at).dot(towards) * 1e6) as i64;
    let mut order: Vec<[i64; 2]> =
        cubes.iter().zip(0..).map(|(cube, number)| [depth(cube), number]).collect();
    order.sort_unstable();
    let edge = Pen(INK.with_opacity(0.75), (viewport.scale() / 30.0).clamp(0.4, 1.6));
    let mark_width = (viewport.scale() / 10.0).max(1.0);
    for cube in order.iter().map(|&[_, number]| &cubes[number as usize]) {
        let centre = space.place(cube.at);
        if (centre - scene.size / 2.0).abs().cmpgt(scene.size / 2.0 + viewport.scale()).any() {
            continue;
        }
        let steps = DVec3::AXES.map(|axis| viewport.shift(axis) * cube.side / 2.0);
        for axis in 0..3 {
            let is_behind_another = cube.cell().is_some_and(|mut cell| {
                cell[axis] += facing[axis] as i64;
                filled.contains(&cell)
            });
            if is_behind_another && space.apart(DVec3::ONE)[axis] == 1.0 {
                continue;
            }
            let middle = centre + steps[axis] * facing[axis];
            let a = steps[(axis + 1) % 3];
            let b = steps[(axis + 2) % 3];
            let corners = |reach: f64| [-a - b, a - b, a + b, b - a].map(|to| middle + to * reach);
            let circle = || -> [Pixel; 12] {
                std::array::from_fn(|step| {
                    let (sin, cos) = (step as f64 * TAU / 12.0).sin_cos();
                    middle + (a * cos + b * sin) * 0.5
                })
            };
            let normal = DVec3::AXES[axis] * facing[axis];
            scene.polygon(&corners(1.0), space.lit(cube.colour, normal), edge);
            if let Some(colour) = cube.ring {
                scene.outline(&circle(), Pen(colour, mark_width));
            } else if cube.has_dot {
                scene.fill(&circle(), INK);
            } else if cube.is_crossed {
                let [first, second, third, fourth] = corners(0.5);
                scene.line(&[first, third], Pen(PAPER, mark_width));
                scene.line(&[second, fourth], Pen(PAPER, mark_width));
            }
        }
    }
}
