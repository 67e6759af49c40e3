//! The traced word as a point among the copies of the error shape, at any moment of its decoding.

use super::run::{LinearResult, LinearTrial};
use super::slice::{Place, Plane, Slice, Square, fingerprint};
use crate::codes::DecodeStatus;
use crate::codes::lattice_code::survives_wrapping;
use crate::figure::arrows::arrow;
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED, PAPER, RULE, piece};
use crate::figure::{Align, Pen, Pixel, Scene, TextStyle, rectangle, row};
use crate::lattice::Entry;
use crate::text::{grouped, point, rounded};
use crate::view::key::DecoderStep::{Correct, Locate, Read, Syndrome, Write};
use crate::view::parts::motion::Moment;

impl LinearResult {
    pub fn slice_picture(&self, trial: &LinearTrial, size: Pixel, moment: Moment) -> Scene {
        let mut scene = Scene::new(size);
        let sheet = Sheet::new(self, size, moment);
        sheet.squares(&mut scene);
        sheet.axes(&mut scene, trial);
        sheet.journey(&mut scene);
        scene
    }
}

/// One plane of the slice, laid on the page.
struct Sheet<'a> {
    result: &'a LinearResult,
    slice: &'a Slice,
    plane: &'a Plane,
    moment: Moment,
    style: TextStyle,
    /// The top left and bottom right corners of the squares' room.
    room: [Pixel; 2],
    /// Where the word that was read stands.
    origin: Pixel,
    /// The side of a square.
    side: f64,
    /// How much of each axis is seen: less than 1 while the plane turns.
    facing: Pixel,
    /// The fingerprints of the copy that was written, and of the one that the decoder finds.
    written_copy: u32,
    found_copy: Option<u32>,
}

fn vector(place: Place) -> Pixel {
    Pixel::from(place.map(|steps| steps as f64))
}

fn axis_name(axis: &[Entry]) -> String {
    match *axis {
        [] => String::new(),
        [(cell, 1)] => format!("cell {}", cell + 1),
        [(cell, step)] => format!("cell {}, by {}", cell + 1, grouped(step.abs())),
        _ => format!("{} other cells", grouped(axis.len())),
    }
}

fn diamond(centre: Pixel, reach: f64) -> [Pixel; 4] {
    [Pixel::X, Pixel::Y, Pixel::NEG_X, Pixel::NEG_Y].map(|way| centre + way * reach)
}

impl<'a> Sheet<'a> {
    fn new(result: &'a LinearResult, size: Pixel, moment: Moment) -> Self {
        let slice = &result.slice;
        let style = TextStyle::new((size.min_element() / 17.0).clamp(12.0, 20.0), INK);
        let room = [Pixel::new(2.0, 1.6) * style.size, size - Pixel::new(3.0, 1.6 * style.size)];
        let extent = vector(slice.high) - vector(slice.low) + 1.0;
        let side = ((room[1] - room[0]) / extent).min_element().max(0.1);
        let middle = vector(slice.low).midpoint(vector(slice.high));

        let first = &slice.planes[0];
        let last = &slice.planes[slice.planes.len() - 1];
        let turn = moment.eased(Locate as usize);
        let facing = [0, 1].map(|axis| {
            if first.axes[axis] == last.axes[axis] { 1.0 } else { (1.0 - 2.0 * turn).abs() }
        });
        let trace = result.trace();
        let is_found = trace.outcome == DecodeStatus::Clean || !trace.error.is_empty();
        Self {
            result,
            slice,
            plane: if turn < 0.5 { first } else { last },
            moment,
            style,
            room,
            origin: room[0].midpoint(room[1]) - middle * Pixel::new(side, -side),
            side,
            facing: facing.into(),
            written_copy: fingerprint(&slice.noise),
            found_copy: is_found.then(|| fingerprint(&trace.error)),
        }
    }

    /// Where a place is while the plane faces the viewer.
    fn flat(&self, place: Pixel) -> Pixel {
        self.origin + place * Pixel::new(self.side, -self.side)
    }

    /// Where it is now, cut off at the edge of the room.
    fn at(&self, place: Pixel) -> Pixel {
        let inside = self.flat(place).max(self.room[0]).min(self.room[1]);
        self.origin + (inside - self.origin) * self.facing
    }

    /// Whether a place is in the room, or within so many pixels of it.
    fn is_near(&self, place: Place, margin: f64) -> bool {
        let at = self.flat(vector(place));
        at.cmpgt(self.room[0] - margin).all() && at.cmplt(self.room[1] + margin).all()
    }

    fn is_home_found(&self) -> bool {
        self.found_copy == Some(self.written_copy)
    }

    fn colour(&self, square: Square) -> Colour {
        let Some(copy) = square.copy else { return PAPER };
        if copy == self.written_copy {
            return piece(0);
        }
        let usual = if square.is_in_plane {
            // Scrambled, or copies in a row would share a colour.
            let scrambled = (copy ^ (copy >> 15)).wrapping_mul(0x85eb_ca6b) >> 24;
            piece([1, 2, 6, 7][scrambled as usize % 4]).towards(PAPER, 0.35)
        } else {
            RULE
        };
        let is_found = square.copy == self.found_copy;
        usual.towards(piece(3), if is_found { self.moment.eased(Read as usize) } else { 0.0 })
    }

    fn squares(&self, scene: &mut Scene) {
        let [low, high] = self.slice.bounds();
        let squares: Vec<(Place, Square)> = (low[1]..=high[1])
            .flat_map(|y| (low[0]..=high[0]).map(move |x| [x, y]))
            .filter(|&place| self.is_near(place, self.side / 2.0))
            .filter_map(|place| Some((place, self.slice.square(self.plane, place)?)))
            .collect();
        for &(place, square) in &squares {
            let corners = rectangle(self.at(vector(place) - 0.5), self.at(vector(place) + 0.5));
            scene.polygon(&corners, self.colour(square), Pen(INK.with_opacity(0.1), 1.0));
        }
        for &(place, square) in &squares {
            if square.is_in_plane {
                self.border(scene, place, square, Pen(MUTED, 1.3));
            } else if square.copy.is_some() {
                self.border(scene, place, square, Pen(RULE.towards(INK, 0.15), 1.0));
            }
        }
        let located = self.moment.eased(Locate as usize);
        let lit = self.moment.eased(Syndrome as usize);
        let way_home = self.found_copy.and(self.plane.home_of(&self.result.trace().error));
        for &(place, square) in &squares {
            if square.copy == Some(self.written_copy) {
                self.border(scene, place, square, Pen(INK, 2.5));
            } else if square.copy.is_some() && square.copy == self.found_copy && located > 0.0 {
                self.border(scene, place, square, Pen(FAULT.with_opacity(located), 2.5));
            }
            let centre = self.at(vector(place));
            if !self.is_near(place, -0.3 * self.side) {
                continue;
            }
            if square.shares_syndrome && lit > 0.0 {
                if let Some(way) = way_home.filter(|&way| way != [0; 2] && located > 0.0) {
                    // The same syndrome means the same way home, in every copy.
                    let tip = self.at(vector(place) + vector(way) * located);
                    arrow(scene, centre, tip, Pen(ACCENT, 1.5));
                }
                let reach = 0.36 * self.side * lit * self.facing.min_element();
                scene.polygon(&diamond(centre, reach), AMBER, Pen(PAPER, 1.0));
            }
            if square.is_codeword {
                scene.disc(centre, (0.16 * self.side).max(1.5), INK);
            }
        }
    }

    /// Draws those sides of a square at which its copy ends.
    fn border(&self, scene: &mut Scene, [x, y]: Place, square: Square, pen: Pen) {
        for step in [[1, 0], [0, 1], [-1, 0], [0, -1]] {
            let beside = [x + step[0], y + step[1]];
            let copy = self.slice.square(self.plane, beside).and_then(|other| other.copy);
            if copy != square.copy && self.is_near(beside, self.side / 2.0) {
                let middle = vector([x, y]) + vector(step) / 2.0;
                let half = vector(step).perp() / 2.0;
                scene.line(&[self.at(middle - half), self.at(middle + half)], pen);
            }
        }
    }

    /// The names of the axes, and the levels along those that move one cell.
    fn axes(&self, scene: &mut Scene, trial: &LinearTrial) {
        let [top_left, bottom_right] = self.room;
        let bold = self.style.bold();
        let line = 0.8 * self.style.size;
        let [across, up] = self.plane.axes.each_ref().map(|axis| axis_name(axis));
        let across = format!("{across} →");
        let name_starts = bottom_right.x - bold.width(across.chars().count());
        scene.text(bottom_right + Pixel::Y * line, across, bold.aligned(Align::Right));
        if !up.is_empty() {
            scene.text(Pixel::new(4.0, line), format!("↑ {up}"), bold.aligned(Align::Left));
        }

        let levels = i64::from(trial.code.levels());
        let wraps = survives_wrapping(trial.code.check_matrix(), trial.code.levels());
        let quiet = TextStyle::new(0.9 * self.style.size, MUTED);
        let digits = (levels - 1).to_string().len();
        let stride = (quiet.width(digits + 1) / self.side).ceil() as i64;
        let [low, high] = self.slice.bounds();
        for axis in [0, 1] {
            let [(cell, 1)] = self.plane.axes[axis][..] else { continue };
            for steps in (low[axis]..=high[axis]).filter(|steps| steps % stride == 0) {
                let level = self.result.trace().read[cell] + steps;
                let level = if wraps { level.rem_euclid(levels) } else { level };
                let place = if axis == 0 { [steps, 0] } else { [0, steps] };
                let at = self.flat(vector(place));
                if !(0..levels).contains(&level) || !self.is_near(place, -4.0) {
                    continue;
                }
                if axis == 1 {
                    let style = quiet.within(digits, top_left.x - 4.0).aligned(Align::Right);
                    scene.text(at.with_x(top_left.x - 4.0), level.to_string(), style);
                } else if at.x + quiet.width(digits) / 2.0 < name_starts {
                    scene.text(at.with_y(bottom_right.y + line), level.to_string(), quiet);
                }
            }
        }
    }

    /// The point, the ways that it goes, and the names of the places where it stops.
    fn journey(&self, scene: &mut Scene) {
        let trace = self.result.trace();
        let is_failed = trace.outcome == DecodeStatus::Failed;
        let written = self.plane.home_of(&self.slice.noise).map(vector);
        let found = self.found_copy.and(self.plane.home_of(&trace.error)).map(vector);
        let moved = self.moment.eased(Read as usize);
        let located = self.moment.eased(Locate as usize);
        let corrected = self.moment.eased(Correct as usize);
        let pulled = if is_failed { 0.0 } else { corrected };
        let place =
            written.unwrap_or_default() * (1.0 - moved) + found.unwrap_or_default() * pulled;
        let at = self.at(place);
        let radius = (0.36 * self.side).clamp(5.5, 16.0);

        let mut trail = |from: Pixel, to: Pixel, colour: Colour| {
            if from.distance(to) > 1.5 * radius {
                arrow(scene, from, to.move_towards(from, radius), Pen(colour, 3.0));
            }
        };
        if let Some(written) = written.filter(|_| pulled == 0.0 || !self.is_home_found()) {
            trail(self.at(written), self.at(written * (1.0 - moved)), FAULT);
        }
        if let Some(found) = found {
            // When the decoder is right, the noise's own arrow shows the way until it is undone.
            let shown = if self.is_home_found() { pulled } else { located };
            trail(self.origin, self.at(found * shown), ACCENT);
        }
        if pulled > 0.0 {
            scene.circle(self.origin, 0.8 * radius, Pen(FAULT, 2.0));
        }

        if let Some(written) = written {
            self.name(scene, written, "written", INK);
        }
        match found {
            _ if located < 1.0 || self.is_home_found() => {}
            Some(found) if is_failed => self.name(scene, found, "out of range", FAULT),
            Some(found) => self.name(scene, found, "wrong home", FAULT),
            None => {
                self.name_away(scene, Pixel::ZERO, written.unwrap_or_default(), "no home", FAULT)
            }
        }

        let is_right = trace.decoded == trace.written;
        let colour = if is_right && corrected == 1.0 {
            GOOD
        } else {
            ACCENT.towards(FAULT, if self.slice.noise.is_empty() { 0.0 } else { moved })
        };
        let grown = radius * (0.4 + 0.6 * self.moment.eased(Write as usize));
        scene.disc(at, grown + 2.0, PAPER);
        scene.disc(at, grown, colour);
        if corrected == 1.0 && is_right {
            let tick = [[-0.5, 0.0], [-0.15, 0.4], [0.5, -0.4]];
            scene.line(&tick.map(|to| at + Pixel::from(to) * radius), Pen(PAPER, 2.0));
        } else if corrected == 1.0 {
            scene.x_mark(at, 0.42 * radius, Pen(PAPER, 2.0));
        }
        self.tabulate(scene, [("The point", Some(place)), ("Written", written), ("Found", found)]);
    }

    /// Names a codeword, on the side away from the word that was read.
    fn name(&self, scene: &mut Scene, place: Pixel, text: &str, colour: Colour) {
        self.name_away(scene, place, Pixel::ZERO, text, colour);
    }

    fn name_away(&self, scene: &mut Scene, place: Pixel, from: Pixel, text: &str, colour: Colour) {
        let style = TextStyle { colour, ..self.style }.bold();
        // On a level with each other, the written word's name goes below and any other above.
        let is_above = place.y > from.y || (place.y == from.y && colour != INK);
        let is_right = place.x > from.x;
        // Off to one corner, it leaves the arms of a cross in sight.
        let gap = style.plate(text) + (0.5 * self.side).max(6.0) + 2.0;
        let way = Pixel::new(if is_right { 1.0 } else { -1.0 }, if is_above { -1.0 } else { 1.0 });
        scene.tag(self.at(place) + gap * way, text, style);
    }

    fn tabulate(&self, scene: &mut Scene, places: [(&str, Option<Pixel>); 3]) {
        let [across, up] = self.plane.axes.each_ref().map(|axis| axis_name(axis));
        let along = if up.is_empty() { across } else { format!("{across} and {up}") };
        let mut rows = places.into_iter().filter_map(|(name, place)| {
            // Adding zero turns −0 into 0.
            Some(row![name, point(&place?.to_array().map(|steps| rounded(steps + 0.0)))])
        });
        scene.tabulate(
            format!("A slice of the packing along {along}."),
            row!["Word", "Steps from the word that was read"],
            &mut rows,
        );
    }
}
