//! What the motion shows and says: from a sphere of cubes to Minkowski's packing, and on to the
//! integer basis.
//!
//! A gap or an overlap between octahedra is hidden inside the packing. So the packing is cut
//! open half way up between the two that show it best, where the slice has its true width.

use std::rc::Rc;

use glam::DVec3;

use super::facts::Facts;
use super::key::BasisChoice;
use super::packing::{Contact, Packing};
use crate::codes::interleaver::bounds;
use crate::lattice::{Point, block};
use crate::text::{counted, fraction, grouped};
use crate::view::parts::motion::{Beat, Motion};

pub const SPHERE: usize = 0;
pub const OCTAHEDRON: usize = 1;
pub const NEIGHBOURS: usize = 2;
pub const PACKING: usize = 3;
pub const CUT: usize = 4;
pub const SLIDE: usize = 5;

/// Past this strength a sphere has too many cubes to draw in every frame.
const STRONGEST_SPHERE: u32 = 25;
/// The packing is drawn to this many diameters from the origin.
const PACKING_RADIUS: f64 = 1.3;

pub struct Story {
    pub facts: Rc<Facts>,
    pub real: Packing,
    pub integer: Packing,
    /// The octahedra that touch the middle one in Minkowski's packing, in the order in which they
    /// arrive.
    pub touching: Vec<Point>,
    /// The rest of the packing, likewise.
    pub outer: Vec<Point>,
    /// The nearest on the integer basis.
    pub neighbours: Vec<Point>,
    /// The one of those that the slice passes through.
    pub witness: Point,
}

impl Story {
    pub fn new(facts: Rc<Facts>) -> Self {
        let real = facts.packing(true);
        let integer = facts.packing(false);
        let neighbours = facts.neighbours(false);
        // The far ones come first, so that the middle one stays in sight.
        let mut touching = facts.neighbours(true);
        let nearness = |member: Point| real.centre(member).dot(DVec3::new(0.3, -0.9, 0.4));
        touching.sort_by(|&a, &b| nearness(a).total_cmp(&nearness(b)));
        let is_near =
            |member: &Point| real.centre(*member).length() <= PACKING_RADIUS * real.diameter;
        let mut outer: Vec<Point> = block([-3; 3], [3; 3]).filter(is_near).collect();
        outer.retain(|member| *member != [0; 3] && !touching.contains(member));
        outer.sort_by(|&a, &b| real.centre(a).z.total_cmp(&real.centre(b).z));
        // The deepest overlap, or else a gap; and of those, the one with the widest sections.
        let interest = |member: &&Point| {
            let slack = integer.slack(**member) as i64;
            let centre = integer.centre(**member);
            (slack.min(0), slack == 0, centre.z.abs() as i64, centre.x as i64)
        };
        let witness = neighbours.iter().min_by_key(interest).copied().unwrap_or_default();
        Self { facts, real, integer, touching, outer, neighbours, witness }
    }

    /// The strength of the last sphere that is drawn. It is odd or even as t is.
    pub fn last_sphere(&self) -> u32 {
        let t = self.facts.t;
        t.min(STRONGEST_SPHERE - 1 + t % 2)
    }

    pub fn motion(&self) -> Motion {
        let t = self.facts.t;
        let last = self.last_sphere();
        let cubes = counted(bounds::sphere(last, 3), "cube");
        let sphere = if last == t {
            format!("At t = {t} a sphere has {cubes}, and each needs its own label.")
        } else {
            format!("A sphere grows with t. It is drawn only up to t = {last}, with {cubes}.")
        };
        let volume = grouped(self.volume());
        let octahedron =
            format!("As t grows it nears an octahedron, {t} across, of volume about {volume}.");
        let touching = self.touching.len();
        let neighbours =
            format!("In Minkowski’s lattice, {touching} others touch each octahedron.");
        let density = self.facts.density(true);
        let filled = fraction(density.filled, density.whole);
        let packing =
            format!("They fill {filled} of space, and no lattice of octahedra fills more.");
        let cut = if t.is_multiple_of(6) {
            format!("Cut open, they touch. As 6 divides {t}, their centres are on the grid.")
        } else {
            "Cut open, they touch. But their centres are not all on the grid.".into()
        };
        let beats = vec![
            Beat::new("sphere", sphere),
            Beat::new("octahedron", octahedron),
            Beat::new("neighbours", neighbours),
            Beat::new("packing", packing),
            Beat::new("cut", cut),
            Beat::new("slide", self.outcome()),
        ];
        Motion { beats }
    }

    /// The volume of one octahedron, to the nearest cube.
    pub fn volume(&self) -> u64 {
        (u64::from(self.facts.t).pow(3) + 3) / 6
    }

    fn outcome(&self) -> String {
        let array = &self.facts.array;
        let labels = counted(array.degree(), "label");
        let t = u64::from(self.facts.t);
        let cause = match self.facts.choice {
            _ if self.real.basis == self.integer.basis => "With nothing to round",
            BasisChoice::Order(_) | BasisChoice::Candidate(_) => "Rounded",
            BasisChoice::Search => "On the basis found",
            BasisChoice::Given(_) => "On your basis",
        };
        let slack = self.integer.slack(self.witness);
        let steps = counted(slack.abs() as u64, "step");
        match Contact::of(slack) {
            Contact::Overlap => {
                format!(
                    "{cause}, they overlap by {steps}: the strength is {}, not {t}.",
                    array.strength
                )
            }
            Contact::Gap => {
                format!("{cause}, a gap of {steps} opens here, and none overlap: {labels}.")
            }
            Contact::Touch => {
                format!("{cause}, all {} still touch: {labels}.", self.neighbours.len())
            }
        }
    }
}
