//! The packed octahedra, and the degree against its bounds.

use glam::DVec3;

use super::{Choice, Facts, Page, Show};
use crate::codes::interleaver::bounds;
use crate::codes::interleaver::minkowski::{self, DENOMINATOR};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{self, ACCENT, AMBER, GOOD, INK};
use crate::figure::polyhedra::{self, Octahedron};
use crate::figure::{Cell, Pen, Pixel, Scene, Space, arrows, position};
use crate::lattice::{block, combination, distance};
use crate::text::{point, subscript};

impl Facts {
    fn diameter(&self, real: bool) -> u32 {
        if real { self.t } else { self.array.t }
    }

    /// The origin and its neighbours, as coefficients of the basis.
    fn neighbours(&self, real: bool) -> Vec<Cell> {
        let touching = minkowski::touching();
        if real || self.choice != Choice::Search {
            return touching;
        }
        let mut nearest: Vec<Cell> = block([-2; 3], [2; 3]).collect();
        nearest.sort_by_key(|&times| distance(combination(&self.basis, times), [0; 3]));
        nearest.truncate(touching.len());
        nearest
    }

    /// The lattice point with these coefficients.
    fn centre(&self, times: Cell, real: bool) -> DVec3 {
        match real {
            true => position(combination(&self.sixths(), times)) / DENOMINATOR as f64,
            false => position(combination(&self.basis, times)),
        }
    }

    /// A picked octahedron, in words.
    pub fn describe(&self, times: Cell, real: bool) -> String {
        let centre = self.centre(times, real);
        let rounded = |value: f64| -> f64 { (value * 100.0).round() / 100.0 + 0.0 };
        let (place, distance) = (point(&centre.to_array().map(rounded)), rounded(centre.abs().element_sum()));
        let contact = match distance - f64::from(self.diameter(real)) {
            ..0.0 => return "The middle octahedron stands at the origin.".into(),
            0.0 => "touches the middle one",
            _ => "leaves a gap to the middle one",
        };
        format!("The octahedron at {place} is {distance} steps from the origin, so it {contact}.")
    }

    /// One octahedron and its neighbours. The target of each is its coefficients in the basis.
    pub fn picture(&self, page: &Page, with_basis: bool, size: Pixel) -> Scene {
        let real = page.show == Show::Real;
        let radius = f64::from(self.diameter(real)) / 2.0;
        let solid = |(at, target): (usize, Cell)| -> Octahedron {
            let colour = if target == [0; 3] { palette::PAPER } else { palette::piece(at as u64) };
            Octahedron { centre: self.centre(target, real), colour, target }
        };
        let solids: Vec<Octahedron> = self.neighbours(real).into_iter().enumerate().map(solid).collect();
        // Framed on the real lattice, so that the rounding is seen as movement.
        let outline: Vec<DVec3> =
            minkowski::touching().into_iter().map(|times| self.centre(times, true)).collect();
        let space = Space::scattered(size, &page.family.view, &outline, radius);
        let mut scene = Scene::seen_through(space.viewport);
        polyhedra::draw(&mut scene, &space, &solids, radius);
        if with_basis {
            let origin = space.place(DVec3::ZERO);
            let units: [Cell; 3] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
            let tips = units.map(|unit| space.place(self.centre(unit, real)));
            tips.iter().for_each(|&tip| arrows::arrow(&mut scene, origin, tip, Pen(INK, 3.5)));
            scene.disc(origin, 5.0, INK);
            let names = [0, 1, 2].map(|row| {
                let entries = if real { point(&self.scaled_basis()[row]) } else { point(&self.basis[row]) };
                format!("b{} = {entries}", subscript(row + 1))
            });
            arrows::name_tips(&mut scene, origin, &tips, &names);
            space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        }
        scene
    }

    /// Degrees are divided by t³, since otherwise the three curves could not be told apart.
    pub fn chart(&self) -> Chart {
        let scaled = |t: u32, degree: u64| -> (f64, f64) { (t.into(), degree as f64 / f64::from(t).powi(3)) };
        let bound = |of: fn(u32) -> u64| self.nearby.iter().map(move |&(t, _)| scaled(t, of(t)));
        let mut series = vec![
            Series::new("Sphere bound", AMBER, Form::SquaresOnLine, bound(|t| bounds::sphere(t, 3))),
            Series::new("Minkowski bound", GOOD, Form::Line, bound(bounds::minkowski)),
            Series::new(
                "First order",
                ACCENT,
                Form::DotsOnLine,
                self.nearby.iter().map(|&(t, degree)| scaled(t, degree)),
            ),
        ];
        if self.choice != Choice::Order(1) {
            series.push(Series::new(
                "This lattice",
                INK,
                Form::Rings,
                [scaled(self.t, self.array.degree())].into_iter(),
            ));
        }
        let points = || series.iter().flat_map(|series| &series.points);
        let (first, last) =
            points().fold((f64::MAX, 0.0_f64), |(low, high), &(t, _)| (low.min(t), high.max(t)));
        let highest = points().map(|&(_, y)| y).fold(0.0, f64::max);
        Chart {
            x: Axis::linear("strength t", first - 0.5, last + 0.5),
            y: Axis::linear("degree ÷ t³", 0.15, highest + 0.005),
            series,
            current: Some((self.t.into(), format!("t = {}", self.t))),
        }
    }
}
