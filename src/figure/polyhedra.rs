//! Equal octahedra that do not overlap: the balls of the L1 metric.

use glam::DVec3;

use super::palette::{ACCENT, Colour, INK, PAPER};
use super::{Cell, Pen, Pixel, Scene, Space, position};
use crate::lattice::block;

#[derive(Clone, Copy)]
pub struct Octahedron {
    pub centre: DVec3,
    pub colour: Colour,
    pub target: Cell,
}

/// Draws them from back to front, cut off at the view's slice.
pub fn draw(scene: &mut Scene, space: &Space, solids: &[Octahedron], radius: f64) {
    let (towards, cut) = (space.viewport.towards(), space.view.cut);
    let centres: Vec<DVec3> = solids.iter().map(|solid| space.apart(solid.centre)).collect();
    for at in back_to_front(&centres, radius, towards) {
        let solid = solids[at];
        let height = space.view.slice.map_or(f64::INFINITY, |last| last as f64 - solid.centre[cut]);
        let pen = if space.view.cell == Some(solid.target) { Pen(ACCENT, 4.0) } else { Pen(INK, 1.5) };
        let mut face = |corners: &[DVec3], colour: Colour| {
            let corners: Vec<Pixel> =
                corners.iter().map(|&corner| space.viewport.project(centres[at] + corner)).collect();
            if corners.len() >= 3 {
                scene.polygon(&corners, colour, pen);
                scene.region(&corners, solid.target);
            }
        };
        for normal in face_normals().filter(|normal| normal.dot(towards) > 0.0) {
            let corners = DVec3::AXES.map(|axis| axis * normal * radius);
            face(&below(&corners, cut, height), space.lit(solid.colour, normal.normalize()));
        }
        if height.abs() < radius && towards[cut] > 0.0 {
            let (a, b) = (DVec3::AXES[(cut + 1) % 3], DVec3::AXES[(cut + 2) % 3]);
            let section =
                [a, b, -a, -b].map(|corner| corner * (radius - height.abs()) + DVec3::AXES[cut] * height);
            face(&section, solid.colour.towards(PAPER, 0.5));
        }
    }
}

fn face_normals() -> impl Iterator<Item = DVec3> {
    block([0; 3], [1; 3]).map(|corner| position(corner) * 2.0 - 1.0)
}

/// The part of a convex polygon in which one coordinate is below `height`.
fn below(corners: &[DVec3], axis: usize, height: f64) -> Vec<DVec3> {
    let mut kept = Vec::new();
    for (&a, &b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        if a[axis] < height {
            kept.push(a);
        }
        if (a[axis] < height) != (b[axis] < height) {
            kept.push(a.lerp(b, (height - a[axis]) / (b[axis] - a[axis])));
        }
    }
    kept
}

/// Whether the solid at `offset` from another hides part of it: whether the other would run into it if it
/// slid towards the viewer. The depths of their centres do not decide that.
fn hides(offset: DVec3, radius: f64, towards: DVec3) -> bool {
    let (mut enter, mut leave) = (0.0_f64, f64::INFINITY);
    for normal in face_normals() {
        // Touching is not hiding.
        let (room, speed) = (2.0 * radius * (1.0 - 1e-9) + normal.dot(offset), normal.dot(towards));
        if speed >= 0.0 { leave = leave.min(room / speed.abs()) } else { enter = enter.max(room / speed) }
    }
    enter < leave
}

fn back_to_front(centres: &[DVec3], radius: f64, towards: DVec3) -> Vec<usize> {
    let mut waiting: Vec<usize> = (0..centres.len()).collect();
    waiting.sort_by(|&a, &b| centres[a].dot(towards).total_cmp(&centres[b].dot(towards)));
    let mut order = Vec::new();
    while !waiting.is_empty() {
        let hides_none =
            |&a: &usize| waiting.iter().all(|&b| a == b || !hides(centres[a] - centres[b], radius, towards));
        order.push(waiting.remove(waiting.iter().position(hides_none).unwrap_or(0)));
    }
    order
}
