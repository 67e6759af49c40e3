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

/// A segment for each element, with chords between them.
pub struct Ring {
    /// The elements, clockwise from the top. A pointer picks a [`RingPlace`].
    pub segments: Vec<Segment>,
    pub chords: Vec<Chord>,
    /// The segment to outline.
    pub current: Option<usize>,
    /// Lines of text for the middle.
    pub caption: Vec<String>,
}

impl Ring {
    pub fn draw(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        self.tabulate(&mut scene);
        let count = self.segments.len() as f64;
        let letters =
            self.segments.iter().map(|segment| segment.name.chars().count()).max().unwrap_or(1);
        let names = TextStyle::new((size.min_element() / 22.0).clamp(11.0, 19.0), INK);
        let margin = names.width(letters).max(names.size) + 8.0;
        let outer = size.min_element() / 2.0 - margin - 4.0;
        let inner = outer * 0.76;
        let point = |at: f64, radius: f64| -> Pixel {
            size / 2.0 + Pixel::from_angle((at / count - 0.25) * TAU) * radius
        };
        // Where not every name fits, every fifth or tenth is written.
        let fitting = TAU * outer / (margin - 4.0);
        let stride = [1, 2, 5, 10, 20, 50, 100, 200, 500]
            .into_iter()
            .find(|&stride| count / stride as f64 <= fitting);
        let width = TAU * inner / count;
        let slices = (48.0 / count).ceil();
        let outline = |at: usize| -> Vec<Pixel> {
            let arc = (0..=slices as u32).map(|step| at as f64 - 0.5 + f64::from(step) / slices);
            arc.clone()
                .map(|at| point(at, outer))
                .chain(arc.rev().map(|at| point(at, inner)))
                .collect()
        };
        for &Chord { from, to, colour } in &self.chords {
            scene.line(
                &[point(from as f64, inner), point(to as f64, inner)],
                Pen(colour.towards(INK, 0.25), 2.0),
            );
        }
        for (at, segment) in self.segments.iter().enumerate() {
            let corners = outline(at);
            let turn = at as f64;
            let edge = if width > 4.0 { Pen(INK, 1.0) } else { Pen(segment.colour, 0.5) };
            scene.polygon(&corners, segment.colour, edge);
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
        if let Some(current) = self.current {
            scene.outline(&outline(current), Pen(ACCENT, 4.0));
        }
        self.write_caption(&mut scene, names, inner);
        scene
    }

    fn tabulate(&self, scene: &mut Scene) {
        let row = |segment: &Segment| row![segment.name, segment.note, yes_or_no(segment.marked)];
        let headings = row!["Element", "Error", "Splitter"];
        let summary = format!("{}.", self.caption.join(", "));
        scene.tabulate(summary, headings, &mut self.segments.iter().map(row));
    }

    /// Inside the ring, whose inner radius is `inner`.
    fn write_caption(&self, scene: &mut Scene, names: TextStyle, inner: f64) {
        let middle = scene.size / 2.0;
        scene.disc(middle, inner * 0.62, PAPER.with_opacity(0.88));
        for (line, text) in self.caption.iter().enumerate() {
            let style = if line == 0 {
                TextStyle { size: names.size * 1.4, ..names }.bold()
            } else {
                names
            };
            let drop = (line as f64 - (self.caption.len() - 1) as f64 / 2.0) * names.size * 1.6;
            scene.text(
                middle + Pixel::Y * drop,
                text,
                style.within(text.chars().count(), inner * 1.7),
            );
        }
    }
}
