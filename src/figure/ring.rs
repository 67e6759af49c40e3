//! The elements of a group, round a ring.

use std::f64::consts::TAU;

use super::palette::{ACCENT, Colour, INK, PAPER};
use super::{Pen, Pixel, Scene, TextStyle, numbered_target, row};
use crate::text::yes_or_no;

numbered_target! {
    /// An element of the ring, counted clockwise from 0 at the top.
    RingPlace(u64)
}

/// One element of the group.
pub struct Segment {
    /// Written outside the ring.
    pub name: String,
    /// Written inside the segment.
    pub note: String,
    pub colour: Colour,
    /// Whether it has a dot and bold text.
    pub marked: bool,
}

/// A line across the ring, between the segments with these numbers.
pub struct Chord {
    pub from: usize,
    pub to: usize,
    pub colour: Colour,
}

/// What the ring says of the element that is lit.
pub struct Remark {
    pub chords: Vec<Chord>,
    /// Lines of text for the middle.
    pub caption: Vec<String>,
}

/// A segment for each element.
pub struct Ring {
    /// The elements, clockwise from the top. A pointer picks a [`RingPlace`].
    pub segments: Vec<Segment>,
    /// Lines of text for the middle, while nothing is lit.
    pub caption: Vec<String>,
}

/// Where the ring lies in its figure.
#[derive(Clone, Copy)]
struct Band {
    middle: Pixel,
    inner: f64,
    outer: f64,
    /// How many segments it has.
    count: f64,
}

impl Band {
    /// `at` counts segments, clockwise from the middle of the top one.
    fn point(self, at: f64, radius: f64) -> Pixel {
        self.middle + Pixel::from_angle((at / self.count - 0.25) * TAU) * radius
    }

    /// How many straight pieces stand for the arc of one segment.
    fn slices(self) -> f64 {
        (48.0 / self.count).ceil()
    }

    fn outline(self, at: f64) -> Vec<Pixel> {
        let slices = self.slices();
        let arc = (0..=slices as u32).map(|step| at - 0.5 + f64::from(step) / slices);
        let outside = arc.clone().map(|at| self.point(at, self.outer));
        outside.chain(arc.rev().map(|at| self.point(at, self.inner))).collect()
    }
}

impl Ring {
    pub fn draw(&self, size: Pixel) -> Scene {
        self.draw_with_remarks(size, |_| None)
    }

    /// `remark` is asked about whichever [`RingPlace`] is lit.
    pub fn draw_with_remarks(
        &self,
        size: Pixel,
        remark: impl Fn(RingPlace) -> Option<Remark> + 'static,
    ) -> Scene {
        let mut scene = Scene::new(size);
        self.tabulate(&mut scene);
        let count = self.segments.len() as f64;
        let letters =
            self.segments.iter().map(|segment| segment.name.chars().count()).max().unwrap_or(1);
        let names = TextStyle::new((size.min_element() / 22.0).clamp(11.0, 19.0), INK);
        let margin = names.width(letters).max(names.size) + 8.0;
        let outer = size.min_element() / 2.0 - margin - 4.0;
        let inner = outer * 0.76;
        let band = Band { middle: size / 2.0, inner, outer, count };
        let point = move |at: f64, radius: f64| band.point(at, radius);
        // Where not every name fits, every fifth or tenth is written.
        let fitting = TAU * outer / (margin - 4.0);
        let stride = [1, 2, 5, 10, 20, 50, 100, 200, 500]
            .into_iter()
            .find(|&stride| count / stride as f64 <= fitting);
        let width = TAU * inner / count;
        let slices = band.slices();
        for (at, segment) in self.segments.iter().enumerate() {
            let turn = at as f64;
            let edge = if width > 4.0 { Pen(INK, 1.0) } else { Pen(segment.colour, 0.5) };
            scene.polygon(&band.outline(turn), segment.colour, edge);
            // Picking needs convex parts, and reaches out over the name.
            for slice in (0..slices as u32).map(|step| turn - 0.5 + f64::from(step) / slices) {
                let next = slice + 1.0 / slices;
                let reach = outer + margin;
                let wedge = [
                    point(slice, inner),
                    point(slice, reach),
                    point(next, reach),
                    point(next, inner),
                ];
                scene.region(&wedge, RingPlace(at as u64));
            }
            let notes =
                TextStyle { colour: segment.colour.legible(), bold: segment.marked, ..names }
                    .within(2, width);
            if notes.size >= 8.0 {
                scene.text(point(turn, inner.midpoint(outer)), &segment.note, notes);
            }
            if segment.marked {
                scene.disc(point(turn, inner), (width / 3.0).clamp(1.0, 4.5), INK);
            }
            if stride.is_some_and(|stride| at % stride == 0 && at + stride <= self.segments.len()) {
                scene.text(
                    point(turn, outer + margin / 2.0),
                    &segment.name,
                    TextStyle { bold: segment.marked, ..names },
                );
            }
        }
        for radius in [inner, outer] {
            scene.circle(size / 2.0, radius, Pen(INK, 1.0));
        }
        let unlit = self.caption.clone();
        // A table that is cut short says so.
        let of_table = scene.caption.summary.clone();
        scene.when_lit(move |scene, lit: Option<RingPlace>| {
            let remarked = lit.zip(lit.and_then(&remark));
            if let Some((RingPlace(place), Remark { chords, .. })) = &remarked {
                for &Chord { from, to, colour } in chords {
                    let ends = [from, to].map(|end| point(end as f64, inner));
                    scene.line(&ends, Pen(colour.towards(INK, 0.25), 2.0));
                }
                scene.outline(&band.outline(*place as f64), Pen(ACCENT, 4.0));
            }
            let caption = remarked.as_ref().map_or(&unlit, |(_, remark)| &remark.caption);
            scene.caption.summary = format!("{}.{of_table}", caption.join(", "));
            write_caption(scene, caption, names, inner);
        });
        scene
    }

    fn tabulate(&self, scene: &mut Scene) {
        let row = |segment: &Segment| row![segment.name, segment.note, yes_or_no(segment.marked)];
        let headings = row!["Element", "Error", "Splitter"];
        scene.tabulate(String::new(), headings, &mut self.segments.iter().map(row));
    }
}

/// Inside the ring, whose inner radius is `inner`.
fn write_caption(scene: &mut Scene, caption: &[String], names: TextStyle, inner: f64) {
    let middle = scene.size / 2.0;
    scene.disc(middle, inner * 0.62, PAPER.with_opacity(0.88));
    for (line, text) in caption.iter().enumerate() {
        let style =
            if line == 0 { TextStyle { size: names.size * 1.4, ..names }.bold() } else { names };
        let drop = (line as f64 - (caption.len() - 1) as f64 / 2.0) * names.size * 1.6;
        scene.text(middle + Pixel::Y * drop, text, style.within(text.chars().count(), inner * 1.7));
    }
}
