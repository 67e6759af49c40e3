//! The frames of a [`Story`]. The link's camera stands still, and the solids are magnified in it.

use glam::{DVec2, DVec3};

use super::packing::{Contact, Packing};
use super::story::{CUT, NEIGHBOURS, OCTAHEDRON, PACKING, SLIDE, SPHERE, Story};
use crate::codes::interleaver::bounds;
use crate::codes::lee::sphere;
use crate::figure::key::Key;
use crate::figure::palette::{INK, PAPER};
use crate::figure::polyhedra::{Octahedra, Octahedron};
use crate::figure::voxels::{self, Cube, Piece};
use crate::figure::{Pen, Pixel, Point, Scene, Space, Viewpoint, position};
use crate::text::{grouped, number};
use crate::view::parts::motion::Moment;

/// Where the camera stands at the start and then after each beat, unless the link says.
const TURNS: [DVec2; 7] = [
    DVec2::new(17.0, 27.0),
    DVec2::new(30.0, 20.0),
    DVec2::new(20.0, 16.0),
    DVec2::new(17.0, 27.0),
    DVec2::new(32.0, 22.0),
    DVec2::new(14.0, 48.0),
    DVec2::new(14.0, 48.0),
];

impl Story {
    pub fn frame(&self, viewpoint: &Viewpoint, size: Pixel, moment: Moment) -> Scene {
        let beats = 0..=SLIDE;
        let turn =
            beats.fold(TURNS[0], |turn, beat| turn.lerp(TURNS[beat + 1], moment.eased(beat)));
        let viewpoint = Viewpoint {
            turn: viewpoint.turn.or(Some(turn)),
            cut: 2,
            slice: None,
            apart: 0.0,
            point: None,
            ..*viewpoint
        };
        let mut key = Key::new(size);
        // The link's camera frames the 15 octahedra, as it does while they stand still.
        let reach = self.real.reach(&self.touching);
        let space = Space::scattered(size, &viewpoint, &[DVec3::ZERO], reach).beside(key.room());
        let mut scene = Scene::seen_through(space.viewport);
        if moment.beat <= OCTAHEDRON {
            self.draw_sphere(&mut scene, &mut key, &space, moment);
        } else {
            let space =
                space.magnified(reach / self.reach(moment, size.x - key.room().x > 1.25 * size.y));
            self.draw_packing(&mut scene, &mut key, &space, moment);
        }
        scene
    }

    /// The radius of the ball that fills the figure.
    fn reach(&self, moment: Moment, is_wide: bool) -> f64 {
        let near = self.real.reach(&self.touching);
        // Half of the solids are cut away, so the camera can come closer if there is width for it.
        let share = if is_wide { 0.84 } else { 1.0 };
        let close = near * share;
        // Rounding is seen as movement, so the camera follows only a basis that is far off.
        let moved = close.max(self.integer.reach(&self.neighbours) * share * 0.95);
        // The camera is out of the way before the solids arrive.
        let early = |beat: usize| ease_out(3.0 * moment.linear(beat));
        let mut reach = 0.55 * self.real.diameter;
        reach += (near - reach) * early(NEIGHBOURS);
        reach += (self.real.reach(&self.outer) - reach) * early(PACKING);
        reach += (close - reach) * moment.eased(CUT);
        reach + (moved - reach) * moment.eased(SLIDE)
    }

    fn draw_sphere(&self, scene: &mut Scene, key: &mut Key, space: &Space, moment: Moment) {
        let last = self.last_sphere();
        let first = 2 - last % 2;
        let shells = f64::from((last - first) / 2) * moment.linear(SPHERE);
        let whole = first + 2 * shells as u32;
        let diameter = f64::from(first) + 2.0 * shells;
        let smoothed = moment.eased(OCTAHEDRON);
        // The sphere grows on the page, and its cubes shrink.
        let filled = 0.4 + 0.6 * (diameter / f64::from(last)).min(moment.linear(SPHERE)).sqrt();
        let margin = (1.0 - smoothed) * 0.6;
        let reach = (0.55 * diameter + margin) / filled;
        let space = space.magnified(self.real.reach(&self.touching) / reach);
        let middle = self.real.solid([0; 3]);
        let cube = |cell: Point| Cube::plain(cell, middle.colour);
        let shift = DVec3::NEG_X * f64::from(1 - last % 2) / 2.0;
        let inner: Vec<Point> = sphere(whole, 3).collect();
        let mut pieces =
            vec![Piece { cubes: inner.iter().copied().map(cube).collect(), shift, side: 1.0 }];
        if shells.fract() > 0.0 {
            let is_new =
                |&cell: &Point| 2.0 * (position(cell) + shift).abs().element_sum() > whole.into();
            let cubes = sphere(whole + 2, 3).filter(is_new).map(cube).collect();
            pieces.push(Piece { cubes, shift, side: shells.fract().sqrt() });
        }
        if smoothed < 1.0 {
            // The corners of the cubes stick out of the octahedron, until they are drawn in.
            let drawn_in = space.magnified(1.0 - smoothed * 2.0 / (diameter + 2.0));
            voxels::draw_pieces(scene, &drawn_in, &pieces, |_| String::new());
            voxels::tabulate(scene, "In the sphere", &|_| "yes".into());
        }
        if moment.beat == SPHERE {
            key.count(scene, &whole.to_string(), "strength t", INK);
            key.count(scene, &grouped(inner.len()), "in the sphere", INK);
        } else {
            let glass = [Octahedron { colour: middle.colour.with_opacity(smoothed), ..middle }];
            // It stands for the octahedron of strength t, even if the sphere stopped short of that.
            let space = space.magnified(diameter / self.real.diameter);
            Octahedra::new(&space, &glass, self.real.diameter / 2.0).draw(scene);
            key.count(scene, &self.facts.t.to_string(), "strength t", INK);
            key.count(scene, &grouped(bounds::sphere(self.facts.t, 3)), "in the sphere", INK);
            key.count(scene, &grouped(self.volume()), "volume, t³ ÷ 6", INK);
        }
    }

    /// The octahedra that are in sight, each where it has come to.
    fn solids(&self, packing: &Packing, moment: Moment) -> Vec<Octahedron> {
        let slid = moment.eased(SLIDE);
        let mut solids = vec![packing.solid([0; 3])];
        let mut add = |member: Point, arrived: f64, opacity: f64| {
            let mut solid = packing.solid(member);
            solid.centre += solid.centre.normalize() * (1.0 - arrived) * 0.4 * packing.diameter;
            solid.colour = solid.colour.with_opacity((2.0 * arrived).min(opacity));
            if solid.colour.0[3] > 0 {
                solids.push(solid);
            }
        };
        for (number, &member) in self.touching.iter().enumerate() {
            let arrived = arrival(moment, NEIGHBOURS, number, self.touching.len());
            add(member, arrived, if self.neighbours.contains(&member) { 1.0 } else { 1.0 - slid });
        }
        for (number, &member) in self.outer.iter().enumerate() {
            let opacity = 1.0 - ease_out(2.5 * moment.linear(CUT));
            add(member, arrival(moment, PACKING, number, self.outer.len()), opacity);
        }
        for &member in self.neighbours.iter().filter(|member| !self.touching.contains(member)) {
            add(member, 1.0, slid);
        }
        solids
    }

    fn draw_packing(&self, scene: &mut Scene, key: &mut Key, space: &Space, moment: Moment) {
        let packing = self.real.towards(self.integer, moment.eased(SLIDE));
        let solids = self.solids(&packing, moment);
        // Until the slide, it must be between two that touch.
        let first =
            if self.touching.contains(&self.witness) { self.witness } else { self.touching[0] };
        let spot =
            packing.centre(first).lerp(packing.centre(self.witness), moment.eased(SLIDE)) / 2.0;
        let top = self.real.reach(&self.outer);
        let drawn = Octahedra {
            slice: (moment.beat >= CUT)
                .then(|| spot.z + (top - spot.z) * (1.0 - moment.eased(CUT))),
            marks_overlaps: false,
            ..Octahedra::new(space, &solids, packing.diameter / 2.0)
        };
        drawn.draw(scene);
        // The arrows grow out of the middle as the packing is opened, and then carry it along.
        let grown = ease_out(2.0 * moment.linear(CUT) - 1.0);
        let tips = DVec3::AXES.map(|unit| space.place(packing.basis * unit * grown));
        if space.viewpoint.span.is_some() {
            key.back(scene, if moment.beat >= CUT { 10.0 } else { 2.5 });
        }
        match moment.beat {
            NEIGHBOURS => {
                let count = self.touching.len();
                let settled =
                    (0..count).filter(|&at| arrival(moment, NEIGHBOURS, at, count) == 1.0);
                key.count(scene, &settled.count().to_string(), "touching it", INK);
            }
            PACKING => {
                let density = self.facts.density(true);
                key.count(scene, &format!("{:.1}%", density.percent()), "of space filled", INK);
            }
            _ => {
                let neighbours =
                    if moment.linear(SLIDE) > 0.0 { &self.neighbours } else { &self.touching };
                packing.mark_section(scene, &drawn, neighbours);
                if grown > 0.3 {
                    key.arrows(scene, space.place(DVec3::ZERO), &tips);
                }
                self.write_basis(scene, key, &packing, moment);
                let contact =
                    packing.contact(if moment.linear(SLIDE) > 0.0 { self.witness } else { first });
                let end = packing.tally(scene, key, neighbours, contact);
                if let Some(end) = end.filter(|_| moment.linear(CUT) == 1.0) {
                    let radius =
                        (0.2 * packing.diameter * space.viewport.scale()).clamp(10.0, 60.0);
                    point_out(scene, end, space.place(spot), radius, contact);
                }
            }
        }
    }

    fn write_basis(&self, scene: &mut Scene, key: &mut Key, packing: &Packing, moment: Moment) {
        let slid = moment.eased(SLIDE);
        let volume = packing.basis.determinant().abs();
        if slid == 1.0 {
            let degree = self.facts.array.degree();
            key.count(scene, &grouped(degree), if degree == 1 { "label" } else { "labels" }, INK);
        } else if volume >= 1_000.0 {
            key.count(scene, &grouped(volume.round() as u64), "determinant", INK);
        } else {
            key.count(scene, &format!("{volume:.1}"), "determinant", INK);
        }
        if slid == 0.0 {
            key.vectors(scene, &self.facts.scaled_basis());
        } else {
            let places = usize::from(slid < 1.0);
            let written = |entry: f64| number(format_args!("{:.places$}", entry + 0.0));
            key.vectors(scene, &packing.basis.to_cols_array_2d().map(|row| row.map(written)));
        }
    }
}

/// Starts at once, and stops gently at 1.
fn ease_out(share: f64) -> f64 {
    1.0 - (1.0 - share.clamp(0.0, 1.0)).powi(2)
}

/// How far one of `count` solids has come. Only a few are on their way at a time, so that they can
/// be counted.
fn arrival(moment: Moment, beat: usize, number: usize, count: usize) -> f64 {
    const FLIGHT: f64 = 0.2;
    let end = 1.0 - 0.72 * (count - 1 - number) as f64 / count as f64;
    ease_out(1.0 + (moment.linear(beat) - end) / FLIGHT)
}

/// A ring round a spot, at the end of a line from the key.
fn point_out(scene: &mut Scene, from: Pixel, spot: Pixel, radius: f64, contact: Contact) {
    for pen in [Pen(PAPER, 5.5), Pen(contact.colour(), 2.5)] {
        scene.line(&[from, spot.move_towards(from, radius)], pen);
        scene.circle(spot, radius, pen);
    }
}
