//! Equal octahedra: the balls of the L1 metric.

use glam::DVec3;

use super::convex::{below, edges, outside};
use super::palette::{ACCENT, Colour, FAULT, INK, PAPER};
use super::solid::{Solid, SolidOctahedron, octahedron_normals, octahedron_section};
use super::{Pen, Pixel, Point, Scene, Space, row};
use crate::text::rounded;

/// Less than this share of a length is an error of rounding.
const TOLERANCE: f64 = 1e-9;
/// Where all solids overlap, a few of the overlaps on each say as much as all would.
const MOST_OVERLAPS: usize = 8;

/// One solid of the figure.
#[derive(Clone, Copy)]
pub struct Octahedron {
    pub centre: DVec3,
    /// One that is not opaque is drawn as glass.
    pub colour: Colour,
    /// What a pointer on it picks.
    pub target: Point,
}

impl Octahedron {
    fn opacity(&self) -> f64 {
        f64::from(self.colour.0[3]) / 255.0
    }
}

/// Octahedra of one size, and how to draw them.
pub struct Octahedra<'a> {
    pub space: &'a Space,
    pub solids: &'a [Octahedron],
    pub radius: f64,
    /// Where they are cut off, along the view's axis.
    pub slice: Option<f64>,
    /// Whether the part of a face that lies inside another solid is painted as a fault.
    pub marks_overlaps: bool,
}

/// A face as it appears on the page.
struct Face {
    corners: Vec<Pixel>,
    colour: Colour,
    /// Whether it is only a patch on another face.
    is_mark: bool,
}

impl<'a> Octahedra<'a> {
    /// Cut off at the view's slice.
    pub fn new(space: &'a Space, solids: &'a [Octahedron], radius: f64) -> Self {
        let slice = space.viewpoint.slice.map(|last| last as f64);
        Self { space, solids, radius, slice, marks_overlaps: true }
    }

    /// Draws them from back to front.
    pub fn draw(&self, scene: &mut Scene) {
        let towards = self.space.viewport.towards();
        let centres: Vec<DVec3> =
            self.solids.iter().map(|solid| self.space.apart(solid.centre)).collect();
        // Solids that overlap have no order, so they take that of smaller ones which do not.
        let core = self.radius.min(least_distance(&centres) / 2.0);
        let faces: Vec<Vec<Face>> = self.solids.iter().map(|solid| self.sides(solid)).collect();
        let order = back_to_front(&centres, core, towards);
        for (drawn, &at) in order.iter().enumerate() {
            // Three solids can hide each other in a ring. Then no order is right, and one must be
            // cut round another.
            let in_front = order[..drawn].iter().filter(|&&other| {
                self.solids[other].opacity() == 1.0
                    && hides(centres[other] - centres[at], core, towards)
            });
            let covers: Vec<&Face> = in_front.flat_map(|&other| &faces[other]).collect();
            self.draw_faces(scene, &self.solids[at], &faces[at], &covers);
        }
        // Nothing is above the slice, unless pulling apart has put each section at its own height.
        if self.space.viewpoint.apart == 0.0 {
            for solid in self.solids {
                self.draw_faces(scene, solid, self.section(solid).as_slice(), &[]);
            }
        }
        let printed = |(solid, centre)| SolidOctahedron { centre, headroom: self.headroom(solid) };
        scene.solid = Some(Solid::Octahedra {
            solids: self.solids.iter().zip(centres).map(printed).collect(),
            radius: self.radius,
            cut: self.space.viewpoint.cut,
        });
        self.tabulate(scene);
    }

    /// The space that two solids share, drawn over whatever hides it.
    pub fn draw_overlap(&self, scene: &mut Scene, pair: [&Octahedron; 2]) {
        for [solid, other] in [pair, [pair[1], pair[0]]] {
            for normal in self.front_normals() {
                let corners = self.inside(solid, normal, other);
                if corners.len() >= 3 {
                    let colour = self.space.lit(FAULT, normal.normalize());
                    scene.polygon(&corners, colour, Pen(PAPER, 1.0));
                }
            }
        }
    }

    fn tabulate(&self, scene: &mut Scene) {
        let summary = format!(
            "{} octahedra of radius {}, {}. The table gives their centres.",
            self.solids.len(),
            rounded(self.radius),
            self.space.viewport.bearing()
        );
        let mut rows = self.solids.iter().map(|solid| solid.centre.to_array().map(rounded).into());
        scene.tabulate(summary, row!["x", "y", "z"], &mut rows);
    }

    fn draw_faces(&self, scene: &mut Scene, solid: &Octahedron, faces: &[Face], covers: &[&Face]) {
        let opacity = solid.opacity();
        let width = (self.radius * self.space.viewport.scale() / 32.0).clamp(1.0, 2.5);
        let pen = if self.space.viewpoint.point == Some(solid.target) {
            Pen(ACCENT, 4.0)
        } else {
            Pen(INK.with_opacity((3.0 * opacity).min(1.0)), width)
        };
        let uncovered = |corners: &[Pixel]| -> Vec<Vec<Pixel>> {
            covers.iter().fold(vec![corners.to_vec()], |parts, cover| {
                parts.iter().flat_map(|part| outside(part, &cover.corners)).collect()
            })
        };
        for face in faces {
            let colour = face.colour.with_opacity(opacity);
            for part in uncovered(&face.corners) {
                scene.fill(&part, colour);
                if !covers.is_empty() {
                    // The thin line closes the seams between parts.
                    scene.outline(&part, Pen(colour, 0.6));
                }
                scene.region(&part, solid.target);
            }
        }
        for edge in faces.iter().filter(|face| !face.is_mark).flat_map(|face| edges(&face.corners))
        {
            for part in uncovered(&edge) {
                scene.line(&part, pen);
            }
        }
    }

    fn front_normals(&self) -> impl Iterator<Item = DVec3> {
        let towards = self.space.viewport.towards();
        octahedron_normals().filter(move |normal| normal.dot(towards) > TOLERANCE)
    }

    /// How far the slice is above a solid's centre.
    fn headroom(&self, solid: &Octahedron) -> f64 {
        self.slice.map_or(2.0 * self.radius, |last| last - solid.centre[self.space.viewpoint.cut])
    }

    /// What the slice leaves of a face, measured from the solid's centre.
    fn side(&self, solid: &Octahedron, normal: DVec3) -> Vec<DVec3> {
        let corners = DVec3::AXES.map(|axis| axis * normal * self.radius);
        below(&corners, |corner| corner[self.space.viewpoint.cut] - self.headroom(solid))
    }

    fn on_page(&self, solid: &Octahedron, corners: &[DVec3]) -> Vec<Pixel> {
        let centre = self.space.apart(solid.centre);
        corners.iter().map(|&corner| self.space.viewport.project(centre + corner)).collect()
    }

    /// The part of a face that is inside another solid while they are together.
    fn inside(&self, solid: &Octahedron, normal: DVec3, other: &Octahedron) -> Vec<Pixel> {
        let offset = other.centre - solid.centre;
        let part = octahedron_normals().fold(self.side(solid, normal), |part, wall| {
            below(&part, |corner| wall.dot(corner - offset) - self.radius * (1.0 + TOLERANCE))
        });
        self.on_page(solid, &part)
    }

    /// The faces that are turned to the viewer, each followed by the marks on it.
    fn sides(&self, solid: &Octahedron) -> Vec<Face> {
        let overlaps = |other: &&Octahedron| {
            let distance = (other.centre - solid.centre).abs().element_sum();
            self.marks_overlaps
                && other.target != solid.target
                && distance < 2.0 * self.radius * (1.0 - TOLERANCE)
        };
        let overlapping: Vec<&Octahedron> =
            self.solids.iter().filter(overlaps).take(MOST_OVERLAPS).collect();
        let mut faces = Vec::new();
        for normal in self.front_normals() {
            let lit = |colour: Colour| self.space.lit(colour, normal.normalize());
            let corners = self.on_page(solid, &self.side(solid, normal));
            faces.push(Face { corners, colour: lit(solid.colour), is_mark: false });
            for other in &overlapping {
                let corners = self.inside(solid, normal, other);
                faces.push(Face { corners, colour: lit(FAULT.towards(PAPER, 0.2)), is_mark: true });
            }
        }
        faces.extend(self.section(solid));
        faces.retain(|face| face.corners.len() >= 3);
        faces
    }

    /// The square that the slice lays open, if it is turned to the viewer.
    fn section(&self, solid: &Octahedron) -> Option<Face> {
        let cut = self.space.viewpoint.cut;
        let height = self.headroom(solid);
        if height.abs() >= self.radius || self.space.viewport.towards()[cut] <= TOLERANCE {
            return None;
        }
        let corners = octahedron_section(self.radius, cut, height);
        let colour = solid.colour.towards(PAPER, 0.35);
        Some(Face { corners: self.on_page(solid, &corners), colour, is_mark: false })
    }
}

fn least_distance(centres: &[DVec3]) -> f64 {
    let mut least = f64::INFINITY;
    for (at, &centre) in centres.iter().enumerate() {
        for &earlier in &centres[..at] {
            least = least.min((centre - earlier).abs().element_sum());
        }
    }
    least
}

/// Whether the solid at `offset` from another hides part of it: whether the other would run into it
/// if it slid towards the viewer. The depths of their centres do not decide that.
fn hides(offset: DVec3, radius: f64, towards: DVec3) -> bool {
    if offset.reject_from_normalized(towards).length_squared() > 4.0 * radius * radius {
        return false;
    }
    let mut enter = 0.0_f64;
    let mut leave = f64::INFINITY;
    for normal in octahedron_normals() {
        // Touching is not hiding.
        let room = 2.0 * radius * (1.0 - TOLERANCE) + normal.dot(offset);
        let speed = normal.dot(towards);
        if speed >= 0.0 {
            leave = leave.min(room / speed.abs())
        } else {
            enter = enter.max(room / speed)
        }
    }
    enter < leave
}

/// The numbers of the solids, each after those that it hides, as far as that can be done.
fn back_to_front(centres: &[DVec3], radius: f64, towards: DVec3) -> Vec<usize> {
    let mut waiting: Vec<usize> = (0..centres.len()).collect();
    waiting.sort_by(|&a, &b| centres[a].dot(towards).total_cmp(&centres[b].dot(towards)));
    let mut order = Vec::new();
    while !waiting.is_empty() {
        let hides_none = |&a: &usize| {
            waiting.iter().all(|&b| a == b || !hides(centres[a] - centres[b], radius, towards))
        };
        order.push(waiting.remove(waiting.iter().position(hides_none).unwrap_or(0)));
    }
    order
}
