//! The elements of a group, round a ring.

use std::f64::consts::TAU;

use super::palette::{ACCENT, Colour, INK, PAPER};
use super::{Pen, Pixel, Scene, Type, row};
use crate::text::yes_or_no;

pub struct Segment {
    pub name: String,
    /// Written inside the segment.
    pub note: String,
    pub colour: Colour,
    pub marked: bool,
}

pub struct Ring {
    /// Clockwise from the top. The target of each is `[its number, 0, 0]`.
    pub segments: Vec<Segment>,
    pub chords: Vec<(usize, usize, Colour)>,
    pub current: Option<usize>,
    /// Lines of text for the middle.
    pub caption: Vec<String>,
}

impl Ring {
    pub fn draw(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        let mut rows =
            self.segments.iter().map(|segment| row![segment.name, segment.note, yes_or_no(segment.marked)]);
        scene.tabulate(
            format!("{}.", self.caption.join(", ")),
            row!["Element", "Error", "Splitter"],
            &mut rows,
        );
        let count = self.segments.len() as f64;
        let letters = self.segments.iter().map(|segment| segment.name.chars().count()).max().unwrap_or(1);
        let names = Type::new((size.min_element() / 22.0).clamp(11.0, 19.0), INK);
        let margin = names.width(letters).max(names.size) + 8.0;
        let outer = size.min_element() / 2.0 - margin - 4.0;
        let inner = outer * 0.76;
        let point = |at: f64, radius: f64| -> Pixel {
            size / 2.0 + Pixel::from_angle((at / count - 0.25) * TAU) * radius
        };
        // Where not every name fits, every fifth or tenth is written.
        let fitting = TAU * outer / (margin - 4.0);
        let stride =
            [1, 2, 5, 10, 20, 50, 100, 200, 500].into_iter().find(|&stride| count / stride as f64 <= fitting);
        let width = TAU * inner / count;
        let slices = (48.0 / count).ceil();
        let outline = |at: usize| -> Vec<Pixel> {
            let arc = (0..=slices as u32).map(|step| at as f64 - 0.5 + f64::from(step) / slices);
            arc.clone().map(|at| point(at, outer)).chain(arc.rev().map(|at| point(at, inner))).collect()
        };
        for &(from, to, colour) in &self.chords {
            scene.line(
                &[point(from as f64, inner), point(to as f64, inner)],
                Pen(colour.towards(INK, 0.25), 2.0),
            );
        }
        for (at, segment) in self.segments.iter().enumerate() {
            let (corners, turn) = (outline(at), at as f64);
            scene.polygon(
                &corners,
                segment.colour,
                if width > 4.0 { Pen(INK, 1.0) } else { Pen(segment.colour, 0.5) },
            );
            // Picking needs convex parts, and reaches out over the name.
            for slice in (0..slices as u32).map(|step| turn - 0.5 + f64::from(step) / slices) {
                let (next, reach) = (slice + 1.0 / slices, outer + margin);
                scene.region(
                    &[point(slice, inner), point(slice, reach), point(next, reach), point(next, inner)],
                    [at as i64, 0, 0],
                );
            }
            let notes =
                Type { colour: segment.colour.legible(), bold: segment.marked, ..names }.within(2, width);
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
                    Type { bold: segment.marked, ..names },
                );
            }
        }
        [inner, outer].into_iter().for_each(|radius| scene.circle(size / 2.0, radius, Pen(INK, 1.0)));
        if let Some(current) = self.current {
            scene.outline(&outline(current), Pen(ACCENT, 4.0));
        }
        scene.disc(size / 2.0, inner * 0.62, PAPER.with_opacity(0.88));
        for (line, text) in self.caption.iter().enumerate() {
            let style = if line == 0 { Type { size: names.size * 1.4, ..names }.bold() } else { names };
            let drop = (line as f64 - (self.caption.len() - 1) as f64 / 2.0) * names.size * 1.6;
            scene.text(size / 2.0 + Pixel::Y * drop, text, style.within(text.chars().count(), inner * 1.7));
        }
        scene
    }
}
