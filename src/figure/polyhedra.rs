//! Equal octahedra that do not overlap: the balls of the L1 metric.

use glam::DVec3;

use super::convex::{below, edges, outside};
use super::export::Solid;
use super::palette::{ACCENT, Colour, INK, PAPER};
use super::{Cell, Pen, Pixel, Scene, Space, position, row};
use crate::lattice::block;
use crate::text::rounded;

#[derive(Clone, Copy)]
pub struct Octahedron {
    pub centre: DVec3,
    pub colour: Colour,
    pub target: Cell,
}

type Face = (Vec<Pixel>, Colour);

/// Draws them from back to front, cut off at the view's slice.
pub fn draw(scene: &mut Scene, space: &Space, solids: &[Octahedron], radius: f64) {
    let towards = space.viewport.towards();
    let centres: Vec<DVec3> = solids.iter().map(|solid| space.apart(solid.centre)).collect();
    scene.solid = Some(Solid::Octahedra { centres: centres.clone(), radius });
    let summary = format!(
        "{} octahedra of radius {}, {}. The table gives their centres.",
        solids.len(),
        rounded(radius),
        space.viewport.bearing()
    );
    scene.tabulate(
        summary,
        row!["x", "y", "z"],
        &mut solids.iter().map(|solid| solid.centre.to_array().map(rounded).into()),
    );
    let faces: Vec<Vec<Face>> = solids.iter().map(|solid| front_faces(space, solid, radius)).collect();
    let order = back_to_front(&centres, radius, towards);
    for (drawn, &at) in order.iter().enumerate() {
        let target = solids[at].target;
        let pen = if space.view.cell == Some(target) { Pen(ACCENT, 4.0) } else { Pen(INK, 1.5) };
        // Three solids can hide each other in a ring. Then no order is right, and one must be cut round another.
        let in_front =
            order[..drawn].iter().filter(|&&other| hides(centres[other] - centres[at], radius, towards));
        let covers: Vec<&Face> = in_front.flat_map(|&other| &faces[other]).collect();
        let uncovered = |corners: &[Pixel]| -> Vec<Vec<Pixel>> {
            covers.iter().fold(vec![corners.to_vec()], |parts, (cover, _)| {
                parts.iter().flat_map(|part| outside(part, cover)).collect()
            })
        };
        for (corners, colour) in &faces[at] {
            for part in uncovered(corners) {
                // The thin line closes the seams between parts.
                scene.polygon(&part, *colour, Pen(*colour, 0.6));
                scene.region(&part, target);
            }
        }
        for edge in faces[at].iter().flat_map(|(corners, _)| edges(corners)) {
            uncovered(&edge).iter().for_each(|part| scene.line(part, pen));
        }
    }
}

fn front_faces(space: &Space, solid: &Octahedron, radius: f64) -> Vec<Face> {
    let (towards, cut, centre) = (space.viewport.towards(), space.view.cut, space.apart(solid.centre));
    let height = space.view.slice.map_or(2.0 * radius, |last| last as f64 - solid.centre[cut]);
    let on_page = |corners: &[DVec3]| -> Vec<Pixel> {
        corners.iter().map(|&corner| space.viewport.project(centre + corner)).collect()
    };
    let side = |normal: DVec3| -> Face {
        let corners = below(&DVec3::AXES.map(|axis| axis * normal * radius), |corner| corner[cut] - height);
        (on_page(&corners), space.lit(solid.colour, normal.normalize()))
    };
    let mut faces: Vec<Face> = face_normals().filter(|normal| normal.dot(towards) > 1e-9).map(side).collect();
    if height.abs() < radius && towards[cut] > 1e-9 {
        let (a, b) = (DVec3::AXES[(cut + 1) % 3], DVec3::AXES[(cut + 2) % 3]);
        let section =
            [a, b, -a, -b].map(|corner| corner * (radius - height.abs()) + DVec3::AXES[cut] * height);
        faces.push((on_page(&section), solid.colour.towards(PAPER, 0.5)));
    }
    faces.retain(|(corners, _)| corners.len() >= 3);
    faces
}

fn face_normals() -> impl Iterator<Item = DVec3> {
    block([0; 3], [1; 3]).map(|corner| position(corner) * 2.0 - 1.0)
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
