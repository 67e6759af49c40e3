//! Octahedra of diameter t on a real basis: their colours, and how they meet.

use glam::{DMat3, DVec3};

use crate::figure::key::Key;
use crate::figure::palette::{self, ACCENT, Colour, FAULT, GOOD, PAPER};
use crate::figure::polyhedra::{Octahedra, Octahedron};
use crate::figure::{Pen, Pixel, Point, Scene, position};
use crate::lattice::step;

/// Less than this many steps is an error of rounding.
const TOLERANCE: f64 = 1e-6;

/// How two octahedra meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contact {
    Touch,
    Gap,
    Overlap,
}

impl Contact {
    /// `slack` is the distance of their centres, less their diameter.
    pub fn of(slack: f64) -> Self {
        if slack.abs() < TOLERANCE {
            Self::Touch
        } else if slack > 0.0 {
            Self::Gap
        } else {
            Self::Overlap
        }
    }

    pub fn colour(self) -> Colour {
        match self {
            Self::Touch => GOOD,
            Self::Gap => ACCENT,
            Self::Overlap => FAULT,
        }
    }

    fn verb(self) -> &'static str {
        match self {
            Self::Touch => "touch",
            Self::Gap => "with a gap",
            Self::Overlap => "overlap",
        }
    }
}

/// Each octahedron is named by its coefficients in the basis.
#[derive(Clone, Copy)]
pub struct Packing {
    /// A matrix whose columns are the basis vectors.
    pub basis: DMat3,
    pub diameter: f64,
}

impl Packing {
    /// The packing on the rows of a basis, divided by `denominator`.
    pub fn new(rows: &[Point; 3], denominator: i64, t: u32) -> Self {
        let [a, b, c] = rows.map(|row| position(row) / denominator as f64);
        Self { basis: DMat3::from_cols(a, b, c), diameter: t.into() }
    }

    /// This share of the way to another.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self { basis: self.basis * (1.0 - share) + other.basis * share, ..self }
    }

    pub fn centre(&self, coefficients: Point) -> DVec3 {
        self.basis * position(coefficients)
    }

    /// Steps from the origin.
    pub fn distance(&self, coefficients: Point) -> f64 {
        self.centre(coefficients).abs().element_sum()
    }

    /// The gap to the middle octahedron, which is negative if they overlap.
    pub fn slack(&self, coefficients: Point) -> f64 {
        self.distance(coefficients) - self.diameter
    }

    pub fn contact(&self, coefficients: Point) -> Contact {
        Contact::of(self.slack(coefficients))
    }

    /// The radius of a ball that holds these octahedra.
    pub fn reach(&self, members: &[Point]) -> f64 {
        let lengths = members.iter().map(|&member| self.centre(member).length());
        lengths.fold(0.0, f64::max) + self.diameter / 2.0
    }

    /// Its colour is the parity of its coefficients, which differs between any two that touch in
    /// Minkowski's packing. The middle one is yellow.
    pub fn solid(&self, coefficients: Point) -> Octahedron {
        let parity = coefficients.iter().fold(0, |bits, times| 2 * bits + times.rem_euclid(2));
        let colour = palette::piece(parity as u64 ^ 1);
        Octahedron { centre: self.centre(coefficients), colour, target: coefficients }
    }

    /// Adds to a key how many of the neighbours meet the middle one in each way. Returns where the
    /// line about `pointed` ends.
    pub fn tally(
        &self,
        scene: &mut Scene,
        key: &mut Key,
        neighbours: &[Point],
        pointed: Contact,
    ) -> Option<Pixel> {
        key.heading(scene, &format!("Of {} neighbours", neighbours.len()));
        let mut end = None;
        for contact in [Contact::Touch, Contact::Gap, Contact::Overlap] {
            let count = neighbours.iter().filter(|&&other| self.contact(other) == contact).count();
            if count > 0 {
                let text = format!("{count} {}", contact.verb());
                let at = key.swatch(scene, contact.colour(), &text);
                end = end.or((contact == pointed).then_some(at));
            }
        }
        end
    }

    /// Marks on the slice where two octahedra overlap, and where two that are `neighbours` touch or
    /// leave a gap.
    pub fn mark_section(&self, scene: &mut Scene, drawn: &Octahedra, neighbours: &[Point]) {
        let space = drawn.space;
        let cut = space.viewpoint.cut;
        let is_seen = space.viewpoint.apart == 0.0 && space.viewport.towards()[cut] > 0.0;
        let Some(height) = drawn.slice.filter(|_| is_seen) else { return };
        let slice = Slice { cut, height };
        let sections: Vec<Section> =
            drawn.solids.iter().filter_map(|solid| slice.section(solid, drawn.radius)).collect();
        for (at, first) in sections.iter().enumerate() {
            for second in &sections[..at] {
                let between = step(first.target, second.target);
                // What the two squares share. Along a direction in which they are apart, it is
                // turned inside out, and is the strip between them.
                let low = first.low.max(second.low);
                let high = first.high.min(second.high);
                let width = (low - high).max_element();
                let contact = Contact::of(width);
                let is_face_to_face = neighbours.contains(&between)
                    && (low - high).min_element() < TOLERANCE
                    && (width - self.slack(between)).abs() < TOLERANCE
                    && width < self.diameter / 2.0;
                if contact == Contact::Overlap || is_face_to_face {
                    let corners = [low, low.with_x(high.x), high, low.with_y(high.y)]
                        .map(|corner| space.viewport.project(slice.point(corner)));
                    mark(scene, &corners, contact);
                }
            }
        }
    }
}

/// An overlap is striped, so that it differs from a gap by more than its colour.
fn mark(scene: &mut Scene, corners: &[Pixel; 4], contact: Contact) {
    scene.polygon(
        corners,
        contact.colour(),
        Pen(contact.colour(), if contact == Contact::Touch { 4.0 } else { 2.0 }),
    );
    if contact == Contact::Overlap {
        const STRIPE_PIXELS: f64 = 9.0;
        let [a, b, c, d] = *corners;
        let [a, b, c, d] = if a.distance(b) >= b.distance(c) { [a, b, c, d] } else { [b, c, d, a] };
        let stripes = (a.distance(b) / STRIPE_PIXELS).round().clamp(2.0, 40.0);
        for share in (1..stripes as u32).map(|stripe| f64::from(stripe) / stripes) {
            scene.line(&[a.lerp(b, share), d.lerp(c, share)], Pen(PAPER.with_opacity(0.6), 1.0));
        }
    }
}

/// A plane across an axis. Its coordinates are the sum and the difference of the other two, in
/// which the section of an octahedron is an upright square.
struct Slice {
    cut: usize,
    height: f64,
}

struct Section {
    target: Point,
    low: Pixel,
    high: Pixel,
}

impl Slice {
    fn section(&self, solid: &Octahedron, radius: f64) -> Option<Section> {
        let a = solid.centre[(self.cut + 1) % 3];
        let b = solid.centre[(self.cut + 2) % 3];
        let centre = Pixel::new(a + b, a - b);
        let reach = radius - (solid.centre[self.cut] - self.height).abs();
        let section = Section { target: solid.target, low: centre - reach, high: centre + reach };
        (reach > 0.0).then_some(section)
    }

    fn point(&self, at: Pixel) -> DVec3 {
        let mut point = DVec3::splat(self.height);
        point[(self.cut + 1) % 3] = (at.x + at.y) / 2.0;
        point[(self.cut + 2) % 3] = (at.x - at.y) / 2.0;
        point
    }
}
