//! A square constellation with its decision regions, under a cloud of received points.

use serde::{Deserialize, Serialize};

use super::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED, PAPER, RULE, piece};
use super::{Align, Pen, Pixel, Scene, TextStyle, rectangle, row};
use crate::text::{grouped, point, rounded};

/// A frame draws at most so many points that stay right.
const MOVING_INTACT: usize = 700;
/// A figure draws at most so many errors of each kind.
const MOST_ERRORS: usize = 120;

/// What became of a point on its way through the channel and the decoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointStatus {
    Intact,
    Corrected,
    Wrong,
}

/// One symbol, with its coordinates in steps between levels.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub sent: [f64; 2],
    pub received: [f64; 2],
    pub decoded: [f64; 2],
}

/// How far each change of the motion has come, from 0 to 1.
#[derive(Clone, Copy)]
pub struct Phase {
    pub sent: f64,
    pub scattered: f64,
    pub snapped: f64,
    pub corrected: f64,
}

/// How many points lie in each of the [`NEIGHBOURS`] of the point that was sent, or beyond it.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    read: [u64; 9],
    decoded: [u64; 9],
}

/// The point that was sent and the eight round it, row by row from the bottom.
const NEIGHBOURS: [[i64; 2]; 9] =
    [[-1, -1], [0, -1], [1, -1], [-1, 0], [0, 0], [1, 0], [-1, 1], [0, 1], [1, 1]];
const MIDDLE: usize = 4;

impl Counts {
    pub fn add(&mut self, point: &Point, levels: u32) {
        let neighbour = |at: [f64; 2]| -> usize {
            let [x, y] = [0, 1].map(|axis| (at[axis] - point.sent[axis]).clamp(-1.0, 1.0) + 1.0);
            (3.0 * y + x) as usize
        };
        self.read[neighbour(nearest(point.received, levels))] += 1;
        self.decoded[neighbour(point.decoded)] += 1;
    }

    /// So many points that were read and decoded as they were sent.
    pub fn add_intact(&mut self, count: u64) {
        self.read[MIDDLE] += count;
        self.decoded[MIDDLE] += count;
    }

    pub fn misread(&self) -> u64 {
        self.read.iter().sum::<u64>() - self.read[MIDDLE]
    }
}

fn nearest(at: [f64; 2], levels: u32) -> [f64; 2] {
    at.map(|amplitude| amplitude.round().clamp(0.0, f64::from(levels - 1)))
}

impl Point {
    pub fn status(&self, levels: u32) -> PointStatus {
        if self.decoded != self.sent {
            PointStatus::Wrong
        } else if nearest(self.received, levels) != self.sent {
            PointStatus::Corrected
        } else {
            PointStatus::Intact
        }
    }
}

/// How a point is drawn.
#[derive(Clone, Copy, PartialEq)]
enum Look {
    Right,
    /// Nearest to a wrong point, and not yet decoded.
    Misread,
    Corrected,
    Wrong,
}

/// A point at one moment.
struct Spot<'a> {
    point: &'a Point,
    at: Pixel,
    look: Look,
}

/// The points to draw, beginning with at most `errors` of each kind of error. Standing still, each
/// is where it was received.
fn spots(points: &[Point], levels: u32, errors: usize, phase: Option<Phase>) -> Vec<Spot<'_>> {
    let intact = if phase.is_some() { MOVING_INTACT } else { usize::MAX };
    let mut spots = Vec::new();
    for (status, fate, most) in [
        (PointStatus::Wrong, Look::Wrong, errors),
        (PointStatus::Corrected, Look::Corrected, errors),
        (PointStatus::Intact, Look::Right, intact),
    ] {
        let points: Vec<&Point> =
            points.iter().filter(|point| point.status(levels) == status).collect();
        let stride = points.len().div_ceil(most).max(1);
        for (number, &point) in points.iter().enumerate().step_by(stride) {
            let Some(phase) = phase else {
                spots.push(Spot { point, at: point.received.into(), look: fate });
                continue;
            };
            // The points are corrected in turn, so that those which share a path form a stream.
            let start = 0.6 * number as f64 / points.len() as f64;
            let corrected = ((phase.corrected - start) / 0.4).clamp(0.0, 1.0);
            let noisy = Pixel::from(point.sent).lerp(point.received.into(), phase.scattered);
            let read = nearest(noisy.into(), levels);
            let look = if corrected > 0.0 {
                fate
            } else if read != point.sent {
                Look::Misread
            } else {
                Look::Right
            };
            let at = noisy.lerp(read.into(), phase.snapped).lerp(point.decoded.into(), corrected);
            spots.push(Spot { point, at, look });
        }
    }
    spots
}

impl Look {
    fn name(self) -> &'static str {
        ["right", "misread", "put right", "wrong"][self as usize]
    }

    fn colour(self) -> Colour {
        [ACCENT, AMBER, GOOD, FAULT][self as usize]
    }

    /// `reach` is the size of the mark of an error. A point that is right is a smaller dot.
    fn draw(self, scene: &mut Scene, at: Pixel, reach: f64) {
        let pen = Pen(self.colour(), (0.45 * reach).min(2.6));
        match self {
            Self::Right => scene.disc(at, 0.4 * reach, ACCENT.with_opacity(0.5)),
            Self::Misread => {
                let corners = [Pixel::X, Pixel::Y, Pixel::NEG_X, Pixel::NEG_Y];
                scene.polygon(&corners.map(|way| at + way * 1.3 * reach), AMBER, Pen(PAPER, 1.0));
            }
            Self::Corrected => scene.circle(at, reach, pen),
            Self::Wrong => scene.x_mark(at, reach, pen),
        }
    }
}

/// A square of decision regions on the page, each one step wide.
struct Regions {
    /// Where the middle of the lowest, leftmost one is.
    origin: Pixel,
    step: f64,
    across: u32,
}

impl Regions {
    /// The decision regions, as large as they fit between two corners.
    fn new(top_left: Pixel, bottom_right: Pixel, across: u32) -> Self {
        let side = (bottom_right - top_left).min_element().max(1.0);
        let step = side / f64::from(across);
        let origin = top_left.midpoint(bottom_right) + Pixel::new(-0.5, 0.5) * (side - step);
        Self { origin, step, across }
    }

    fn place(&self, at: impl Into<Pixel>) -> Pixel {
        self.origin + at.into() * Pixel::new(self.step, -self.step)
    }

    /// Closer lines and dots would hide the points.
    fn ruled(&self) -> u32 {
        if self.step >= 6.0 { self.across } else { 0 }
    }

    fn rule(&self, scene: &mut Scene) {
        let low = -0.5;
        let high = f64::from(self.across) - 0.5;
        let pen = Pen(RULE.towards(INK, (self.step / 100.0).min(0.5)), 1.0);
        for line in (1..self.ruled()).map(|level| f64::from(level) - 0.5) {
            scene.line(&[self.place([line, low]), self.place([line, high])], pen);
            scene.line(&[self.place([low, line]), self.place([high, line])], pen);
        }
        scene.outline(&rectangle(self.place([low; 2]), self.place([high; 2])), Pen(INK, 1.5));
    }

    fn dots(&self, scene: &mut Scene) {
        for number in 0..self.ruled().pow(2) {
            let centre = self.place([number % self.across, number / self.across].map(f64::from));
            scene.disc(centre, (self.step / 14.0).clamp(1.0, 4.0), INK);
        }
    }
}

fn text_style(size: Pixel) -> TextStyle {
    TextStyle::new((size.min_element() / 17.0).clamp(12.0, 20.0), INK)
}

/// All `levels` × `levels` points. With no `phase`, it shows where each was received and its fate.
pub fn whole(size: Pixel, levels: u32, points: &[Point], phase: Option<Phase>) -> Scene {
    let mut scene = Scene::new(size);
    // More would put an error on every point of a small constellation.
    let errors = ((levels.min(100).pow(2) / 2) as usize).clamp(12, MOST_ERRORS);
    let spots = spots(points, levels, errors, phase);
    let mut rows = spots.iter().map(|spot| {
        row![point(&spot.point.sent), point(&spot.at.to_array().map(rounded)), spot.look.name()]
    });
    scene.tabulate(
        format!("A {levels} × {levels} constellation. The table lists the errors first."),
        row!["Sent", if phase.is_some() { "Now" } else { "Received" }, "Fate"],
        &mut rows,
    );

    let style = TextStyle { colour: MUTED, ..text_style(size) };
    let margin = 1.7 * style.size;
    let regions = Regions::new(Pixel::new(margin, 6.0), size - Pixel::new(6.0, margin), levels);
    regions.rule(&mut scene);
    let digits = (levels - 1).to_string().len();
    let stride = (style.width(digits + 1) / regions.step).ceil() as usize;
    for level in (0..levels).step_by(stride).map(f64::from) {
        let below = regions.place([level, -0.5]) + Pixel::Y * 0.85 * style.size;
        let beside = regions.place([-0.5, level]) - Pixel::X * 4.0;
        scene.text(below, level.to_string(), style);
        scene.text(
            beside,
            level.to_string(),
            style.within(digits, margin - 4.0).aligned(Align::Right),
        );
    }

    let reach = (regions.step / 8.0).clamp(2.8, 5.5);
    let (right, errors): (Vec<&Spot>, Vec<&Spot>) =
        spots.iter().partition(|spot| spot.look == Look::Right);
    let dot = phase.map_or(1.0, |phase| 1.0 + 2.0 * phase.sent * (1.0 - phase.scattered))
        * if spots.len() < 1_000 { 1.2 } else { 0.7 };
    for spot in right {
        spot.look.draw(&mut scene, regions.place(spot.at), reach * dot);
    }
    regions.dots(&mut scene);
    for spot in errors {
        let at = regions.place(spot.at);
        scene.line(&[regions.place(spot.point.sent), at], Pen(spot.look.colour(), 1.2));
        spot.look.draw(&mut scene, at, reach);
    }
    scene
}

/// All the points laid over each other, with the one that was sent in the middle. So it is as large
/// for many levels as for few.
pub fn close_up(
    size: Pixel,
    levels: u32,
    points: &[Point],
    counts: &Counts,
    phase: Option<Phase>,
) -> Scene {
    let mut scene = Scene::new(size);
    let style = text_style(size).bold();
    let regions = Regions::new(Pixel::new(6.0, 1.7 * style.size), size - 6.0, 3);
    let title = regions.place([1.0, 2.5]) - Pixel::Y * 0.85 * style.size;
    scene.text(title, "Close up", style);
    let middle = rectangle(regions.place([0.5; 2]), regions.place([1.5; 2]));
    scene.fill(&middle, piece(0).with_opacity(0.25));
    regions.rule(&mut scene);
    scene.outline(&middle, Pen(INK, 2.5));
    regions.dots(&mut scene);

    let reach = (regions.step / 14.0).clamp(3.5, 7.0);
    let edges = -0.5..f64::from(levels) - 0.5;
    for spot in spots(points, levels, MOST_ERRORS, phase).iter().rev() {
        let offset = spot.at - Pixel::from(spot.point.sent);
        // Past the edge of the constellation there is no neighbour to be taken for.
        let is_inside = spot.point.received.iter().all(|amplitude| edges.contains(amplitude));
        if is_inside && offset.abs().max_element() < 1.45 {
            spot.look.draw(&mut scene, regions.place(offset + 1.0), reach);
        }
    }
    if let Some(phase) = phase.filter(|phase| phase.scattered == 0.0) {
        scene.disc(regions.place([1.0; 2]), 1.6 * reach * phase.sent, ACCENT);
        scene.text(regions.place([1.0, 0.7]), "sent", style);
    }

    let all = counts.read.iter().sum();
    let (numbers, colour) = match phase {
        Some(phase) if phase.corrected == 1.0 => (counts.decoded, FAULT),
        Some(phase) if phase.snapped == 0.0 => {
            (std::array::from_fn(|number| if number == MIDDLE { all } else { 0 }), AMBER)
        }
        _ => (counts.read, AMBER),
    };
    let shown = || (0..NEIGHBOURS.len()).filter(|&number| numbers[number] > 0);
    let has_snapped = phase.is_some_and(|phase| phase.snapped > 0.5);
    for number in shown().filter(|&number| number != MIDDLE || has_snapped) {
        let [x, y] = NEIGHBOURS[number].map(|steps| steps as f64);
        let at = regions.place([x + 1.0, y + 1.0 + if y > 0.0 { 0.3 } else { -0.3 }]);
        let text = grouped(numbers[number]);
        let colour = if number == MIDDLE { INK } else { colour };
        scene.tag(at, &text, TextStyle { colour, ..style }.within(text.len(), regions.step - 6.0));
    }
    let mut rows = shown().map(|number| row![point(&NEIGHBOURS[number]), numbers[number]]);
    scene.tabulate(
        "How many points are taken for the one that was sent, and for those on each side.".into(),
        row!["Step from the point sent", "Points"],
        &mut rows,
    );
    scene
}
