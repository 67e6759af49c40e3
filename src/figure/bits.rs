//! Bit strings, one above another, each drawn as its runs.

use super::palette::{self, FAULT, GOOD, INK, MUTED, PAPER};
use super::{Align, Pen, Pixel, Scene, Type, rectangle, row};
use crate::text::joined;

pub struct Row<'a> {
    pub name: &'a str,
    pub bits: &'a [u8],
    /// Places to cross out, and places to mark as put back.
    pub struck: &'a [usize],
    pub added: &'a [usize],
}

/// The target of a bit in the first row is `[its place, 0, 0]`. A long word shows the part round its first struck bit.
pub fn draw(size: Pixel, rows: &[Row]) -> Scene {
    let mut scene = Scene::new(size);
    let lengths = joined(rows.iter().map(|row| format!("{}: {} bits.", row.name, row.bits.len())), " ");
    let mut lines = rows.iter().map(|line| {
        row![line.name, joined(line.bits, ""), joined(line.bits.chunk_by(u8::eq).map(<[u8]>::len), " ")]
    });
    scene.tabulate(lengths, row!["Word", "Bits", "Runs"], &mut lines);
    let (length, height) = (rows[0].bits.len(), size.y / rows.len() as f64);
    let shown = length.min(((size.x - 16.0) / 8.0) as usize).max(1);
    let first = rows[0]
        .struck
        .first()
        .map_or(0, |place| place.saturating_sub(shown / 2))
        .min(length.saturating_sub(shown));
    let pitch = ((size.x - 16.0) / shown as f64).min(64.0);
    let (left, style) =
        ((size.x - pitch * shown as f64) / 2.0, Type::new((height * 0.2).clamp(11.0, 17.0), INK));
    for (number, row) in rows.iter().enumerate() {
        let (top, bottom) = ((number as f64 + 0.28) * height, (number as f64 + 0.7) * height);
        let x = |place: usize| left + (place.clamp(first, first + shown) - first) as f64 * pitch;
        let part = if shown < length { format!(", from bit {}", first + 1) } else { String::new() };
        let heading = if row.bits.is_empty() {
            format!("{}: nothing", row.name)
        } else {
            format!("{}: {} bits{part}", row.name, row.bits.len())
        };
        scene.text(
            Pixel::new(left, top - style.size * 0.7),
            heading,
            Type { colour: MUTED, ..style }.aligned(Align::Left),
        );
        for (place, &bit) in row.bits.iter().enumerate().skip(first).take(shown) {
            let colour = if row.struck.contains(&place) {
                FAULT
            } else if row.added.contains(&place) {
                GOOD
            } else {
                palette::piece(1 - u64::from(bit))
            };
            let corners = rectangle(Pixel::new(x(place), top), Pixel::new(x(place + 1), bottom));
            let middle = corners[0].midpoint(corners[2]);
            scene.polygon(&corners, colour, Pen(PAPER, 1.0));
            scene.text(
                middle,
                bit.to_string(),
                Type::new((bottom - top) * 0.62, colour.legible()).within(1, pitch * 0.85),
            );
            if colour == FAULT {
                scene.line(&[corners[3], corners[1]], Pen(PAPER, 2.0));
            } else if colour == GOOD {
                scene.text(middle.with_y(top - style.size * 0.45), "▼", Type { colour, ..style });
            }
            if number == 0 {
                scene.region(&corners, [place as i64, 0, 0]);
            }
        }
        let mut start = 0;
        for run in row.bits.chunk_by(u8::eq).map(<[u8]>::len) {
            let (west, east) = (x(start), x(start + run));
            if east > west {
                scene.outline(&rectangle(Pixel::new(west, top), Pixel::new(east, bottom)), Pen(INK, 2.0));
                scene.text(
                    Pixel::new(west.midpoint(east), bottom + style.size * 0.8),
                    run.to_string(),
                    style.bold().within(run.to_string().len(), east - west),
                );
            }
            start += run;
        }
    }
    scene
}
