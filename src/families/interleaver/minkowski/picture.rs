//! The packed octahedra, and the degree against its bounds.

use glam::DVec3;

use super::facts::Facts;
use super::key::{BasisChoice, Show};
use super::packing::{Contact, Packing};
use super::page::Page;
use crate::codes::interleaver::bounds;
use crate::codes::interleaver::minkowski::{self, DENOMINATOR};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::key::Key;
use crate::figure::palette::{ACCENT, AMBER, GOOD, INK};
use crate::figure::polyhedra::{Octahedra, Octahedron};
use crate::figure::{Pixel, Point, Scene, Space, position};
use crate::lattice::{block, cofactors, combination, distance, shortened};
use crate::text::point;
use crate::view::link::viewpoint::padded;

impl Facts {
    /// The basis in which octahedra are named. One that the user gives may be far from short.
    fn naming_basis(&self) -> [Point; 3] {
        if !matches!(self.choice, BasisChoice::Given(_)) {
            return self.basis;
        }
        let short = shortened(self.basis.map(Vec::from).into());
        [0, 1, 2].map(|row| padded(&short[row]))
    }

    /// The packing on Minkowski's own basis, or else on the integer one.
    pub(super) fn packing(&self, is_real: bool) -> Packing {
        if is_real {
            Packing::new(&self.sixths(), DENOMINATOR, self.t)
        } else {
            Packing::new(&self.naming_basis(), 1, self.t)
        }
    }

    /// The points nearest to the origin, as many as touch it in Minkowski's lattice. The nearest
    /// come first.
    pub(super) fn neighbours(&self, is_real: bool) -> Vec<Point> {
        let mut touching = minkowski::touching();
        touching.retain(|&member| member != [0; 3]);
        if is_real {
            return touching;
        }
        let basis = self.naming_basis();
        let inverse = cofactors(&basis);
        let shortest = position(padded(&self.array.shortest));
        let shortest =
            inverse.rows.map(|row| position(row).dot(shortest) as i64 / inverse.determinant);
        let opposite = |member: Point| member.map(|times| -times);
        // One of each opposite pair stands for both.
        let mut nearest: Vec<Point> = block([-2; 3], [2; 3])
            .chain([shortest, opposite(shortest)])
            .filter(|&member| member > [0; 3])
            .collect();
        nearest.sort_by_key(|&member| {
            (distance(combination(&basis, member), [0; 3]), !touching.contains(&member), member)
        });
        nearest.dedup();
        nearest.truncate(touching.len() / 2);
        nearest.into_iter().flat_map(|member| [member, opposite(member)]).collect()
    }

    /// A picked octahedron, in words.
    pub fn describe(&self, coefficients: Point, is_real: bool) -> String {
        if coefficients == [0; 3] {
            return "The middle octahedron stands at the origin.".into();
        }
        let packing = self.packing(is_real);
        let rounded = |value: f64| -> f64 { (value * 100.0).round() / 100.0 + 0.0 };
        let place = point(&packing.centre(coefficients).to_array().map(rounded));
        let distance = rounded(packing.distance(coefficients));
        let contact = match packing.contact(coefficients) {
            Contact::Touch => "touches",
            Contact::Gap => "leaves a gap to",
            Contact::Overlap => "overlaps",
        };
        format!("{place} is {distance} steps from the origin, so it {contact} the middle one.")
    }

    /// One octahedron and its neighbours. The target of each is its coefficients in the basis.
    pub fn picture(&self, page: &Page, with_key: bool, size: Pixel) -> Scene {
        let is_real = page.show == Show::Real;
        let viewpoint = &page.shared.viewpoint;
        let packing = self.packing(is_real);
        let radius = packing.diameter / 2.0;
        let neighbours = self.neighbours(is_real);
        let members = [[0; 3]].into_iter().chain(neighbours.iter().copied());
        let solids: Vec<Octahedron> = members.map(|member| packing.solid(member)).collect();
        // The frame also holds the real lattice, so that the rounding is seen as movement.
        let real = self.packing(true);
        let mut outline: Vec<DVec3> = solids.iter().map(|solid| solid.centre).collect();
        outline.extend(self.neighbours(true).into_iter().map(|member| real.centre(member)));
        let mut key = Key::new(size);
        let room = if with_key { key.room() } else { Pixel::ZERO };
        let space = Space::scattered(size, viewpoint, &outline, radius).beside(room);
        let mut scene = Scene::seen_through(space.viewport);
        let drawn = Octahedra::new(&space, &solids, radius);
        drawn.draw(&mut scene);
        packing.mark_section(&mut scene, &drawn, &neighbours);
        // The nearest neighbours come first, so this is the deepest overlap.
        let is_overlapping = packing.contact(solids[1].target) == Contact::Overlap;
        if is_overlapping && viewpoint.apart == 0.0 && drawn.slice.is_none() {
            drawn.draw_overlap(&mut scene, [&solids[0], &solids[1]]);
        }
        if with_key {
            let tips = if is_real {
                DVec3::AXES.map(|unit| real.basis * unit)
            } else {
                self.basis.map(position)
            };
            key.arrows(&mut scene, space.place(DVec3::ZERO), &tips.map(|tip| space.place(tip)));
            key.back(&mut scene, 7.5);
            if is_real {
                key.vectors(&mut scene, &self.scaled_basis());
            } else {
                key.vectors(&mut scene, &self.basis);
            }
            packing.tally(&mut scene, &mut key, &neighbours, Contact::Touch);
            space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        }
        scene
    }

    /// Degrees are divided by t³, since otherwise the three curves could not be told apart.
    pub fn chart(&self) -> Chart {
        let scaled = |t: u32, degree: u64| -> (f64, f64) {
            (t.into(), degree as f64 / f64::from(t).powi(3))
        };
        let bound =
            |of: fn(u32) -> u64| self.nearby.iter().map(move |near| scaled(near.t, of(near.t)));
        let spheres = bound(|t| bounds::sphere(t, 3));
        let rounded = self.nearby.iter().map(|near| scaled(near.t, near.degree));
        let mut series = vec![
            Series::new("Sphere bound", AMBER, Form::SquaresOnLine, spheres),
            Series::new("Minkowski bound", GOOD, Form::Line, bound(bounds::minkowski)),
            Series::new("First order", ACCENT, Form::DotsOnLine, rounded),
        ];
        if self.choice != BasisChoice::Order(1) {
            let own = [scaled(self.t, self.array.degree())];
            series.push(Series::new("This lattice", INK, Form::Rings, own.into_iter()));
        }
        let points = || series.iter().flat_map(|series| &series.points);
        let first = points().map(|&(t, _)| t).fold(f64::MAX, f64::min);
        let last = points().map(|&(t, _)| t).fold(0.0, f64::max);
        let lowest = points().map(|&(_, y)| y - 0.005).fold(0.15, f64::min);
        let highest = points().map(|&(_, y)| y + 0.005).fold(0.0, f64::max);
        Chart {
            x: Axis::linear("strength t", first - 0.5, last + 0.5),
            y: Axis::linear("degree ÷ t³", lowest, highest),
            series,
            current: Some((self.t.into(), format!("t = {}", self.t))),
        }
    }
}
