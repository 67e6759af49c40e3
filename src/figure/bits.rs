//! Bit strings drawn as their runs: several above each other, or one that is losing bits.

use std::ops::Range;

use super::palette::{self, Colour, FAULT, GOOD, INK, MUTED, PAPER};
use super::{Align, Pen, Pixel, Scene, TextStyle, numbered_target, rectangle, row};
use crate::text::joined;

numbered_target! {
    /// A bit, by its place in the sent word, from 0.
    Bit(usize)
}

/// One bit string.
pub struct Row<'a> {
    pub name: &'a str,
    pub bits: &'a [u8],
    /// Places in rising order.
    pub marked: &'a [usize],
    pub mark: Mark,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Deleted,
    Restored,
}

/// How far a row's marked bits are from their places. Each share runs from 0 to 1.
#[derive(Clone, Copy, Default)]
pub struct Parting {
    /// How far they have fallen under the row.
    pub fallen: f64,
    /// How far the others have closed the gaps.
    pub closed: f64,
}

/// The part of a word that fits across a figure.
struct Window {
    places: Range<usize>,
    left: f64,
    pitch: f64,
}

impl Window {
    /// The window round the first marked bit.
    fn new(row: &Row, width: f64, least_pitch: f64) -> Self {
        let room = width - 16.0;
        let shown = row.bits.len().min((room / least_pitch) as usize).max(1);
        let first = row.marked.first().map_or(0, |place| place.saturating_sub(shown / 2));
        let first = first.min(row.bits.len().saturating_sub(shown));
        let pitch = (room / shown as f64).min(64.0);
        Self { places: first..first + shown, left: (width - pitch * shown as f64) / 2.0, pitch }
    }

    /// Where a place begins, or else the nearer edge.
    fn x(&self, place: f64) -> f64 {
        let along = (place - self.places.start as f64).clamp(0.0, self.places.len() as f64);
        self.left + along * self.pitch
    }

    fn heading(&self, scene: &mut Scene, words: String, whole: usize, y: f64, style: TextStyle) {
        let text = if self.places.len() < whole {
            format!("{words}, shown from bit {}", self.places.start + 1)
        } else {
            words
        };
        let style = style.within(text.chars().count(), scene.size.x - self.left);
        scene.text(Pixel::new(self.left, y), text, style.aligned(Align::Left));
    }
}

impl Row<'_> {
    fn mark_at(&self, place: usize) -> Option<Mark> {
        self.marked.binary_search(&place).is_ok().then_some(self.mark)
    }

    fn marked_before(&self, place: usize) -> usize {
        self.marked.partition_point(|&marked| marked < place)
    }

    fn runs(&self) -> impl Iterator<Item = Range<usize>> {
        self.bits.chunk_by(u8::eq).scan(0, |end, run| {
            *end += run.len();
            Some(*end - run.len()..*end)
        })
    }

    fn lengths(&self) -> String {
        joined(self.runs().map(|run| run.len()), " ")
    }
}

impl Mark {
    fn colour(self) -> Colour {
        if self == Self::Deleted { FAULT } else { GOOD }
    }
}

/// A pointer picks a [`Bit`] in the first row. A low figure has only that row.
pub fn draw(size: Pixel, rows: &[Row]) -> Scene {
    let mut scene = if size.y < 66.0 * rows.len() as f64 {
        parting(size, &rows[0], &rows[0], Parting::default())
    } else {
        stacked(size, rows)
    };
    let lengths = rows.iter().map(|row| format!("{}: {} bits.", row.name, row.bits.len()));
    let mut lines = rows.iter().map(|line| row![line.name, joined(line.bits, ""), line.lengths()]);
    scene.tabulate(joined(lengths, " "), row!["Word", "Bits", "Runs"], &mut lines);
    scene
}

fn stacked(size: Pixel, rows: &[Row]) -> Scene {
    let mut scene = Scene::new(size);
    let window = Window::new(&rows[0], size.x, 8.0);
    let height = size.y / rows.len() as f64;
    let style = TextStyle::new((height * 0.2).clamp(11.0, 17.0), INK);
    for (number, row) in rows.iter().enumerate() {
        let top = (number as f64 + 0.28) * height;
        let bottom = (number as f64 + 0.7) * height;
        let corners = |places: Range<usize>| -> [Pixel; 4] {
            let [west, east] = [places.start, places.end].map(|place| window.x(place as f64));
            rectangle(Pixel::new(west, top), Pixel::new(east, bottom))
        };
        let words = match row.bits.len() {
            0 => format!("{}: nothing", row.name),
            length => format!("{}: {length} bits", row.name),
        };
        let muted = TextStyle { colour: MUTED, ..style };
        window.heading(&mut scene, words, rows[0].bits.len(), top - style.size * 0.7, muted);
        for place in window.places.clone().filter(|&place| place < row.bits.len()) {
            let tile = corners(place..place + 1);
            draw_bit(&mut scene, tile, row.bits[place], row.mark_at(place));
            if number == 0 {
                scene.region(&tile, Bit(place));
            }
        }
        for run in row.runs() {
            let length = run.len().to_string();
            let outline @ [.., east, west] = corners(run);
            if east.x > west.x {
                let style = style.bold().within(length.len(), east.x - west.x);
                scene.outline(&outline, Pen(INK, 2.0));
                scene.text(west.midpoint(east) + Pixel::Y * muted.size * 0.8, length, style);
            }
        }
    }
    scene
}

/// A run as it stands while the gaps close.
struct Span {
    bit: u8,
    west: f64,
    east: f64,
    length: usize,
    is_marked: bool,
}

/// One row whose marked bits are on their way out, or on their way in. It is seen through the same
/// window as `sent`, and a pointer picks a [`Bit`].
pub fn parting(size: Pixel, sent: &Row, row: &Row, Parting { fallen, closed }: Parting) -> Scene {
    let mut scene = Scene::new(size);
    let window = Window::new(sent, size.x, 12.0);
    let height = (size.y * 0.29).min(64.0).min(window.pitch * 2.4);
    let style = TextStyle::new((size.y * 0.15).clamp(11.0, 22.0), INK).bold();
    let top = (size.y - 2.1 * height + 2.7 * style.size) / 2.0;
    let x = |place: usize| window.x(place as f64 - closed * row.marked_before(place) as f64);
    let corners = |west: f64, east: f64, top: f64| -> [Pixel; 4] {
        rectangle(Pixel::new(west, top), Pixel::new(east, top + height))
    };
    let is_short = closed > 0.5;
    for (place, &bit) in row.bits.iter().enumerate() {
        let mark = row.mark_at(place);
        let tile = if mark.is_some() {
            let [west, east] = [place, place + 1].map(|place| window.x(place as f64));
            corners(west, east, top + 1.1 * height * fallen)
        } else {
            corners(x(place), x(place + 1), top)
        };
        if tile[1].x > tile[0].x {
            draw_bit(&mut scene, tile, bit, mark);
            let column = rectangle(tile[0].with_y(0.0), tile[1].with_y(size.y));
            scene.region(&column, Bit(place));
        }
    }
    let mut spans: Vec<Span> = Vec::new();
    for run in row.runs() {
        let marked = row.marked_before(run.end) - row.marked_before(run.start);
        let length = run.len() - if is_short { marked } else { 0 };
        let bit = row.bits[run.start];
        match spans.last_mut() {
            _ if length == 0 => {}
            // The neighbours of a run that has vanished become one when they touch.
            Some(last) if last.bit == bit && closed == 1.0 => {
                last.east = x(run.end);
                last.length += length;
                last.is_marked = true;
            }
            _ => {
                let [west, east] = [run.start, run.end].map(x);
                spans.push(Span { bit, west, east, length, is_marked: marked > 0 });
            }
        }
    }
    for span in spans.iter().filter(|span| span.east > span.west) {
        let text = span.length.to_string();
        let at = Pixel::new(span.west.midpoint(span.east), top - 0.85 * style.size);
        let style = style.within(text.len(), (span.east - span.west).max(12.0));
        scene.outline(&corners(span.west, span.east, top), Pen(INK, 2.5));
        if span.is_marked {
            scene.tag(at, &text, TextStyle { colour: row.mark.colour(), ..style });
        } else {
            scene.text(at, text, style);
        }
    }
    let length: usize = spans.iter().map(|span| span.length).sum();
    let words = format!("{}: {length} bits", if is_short { "Received" } else { row.name });
    let muted = TextStyle::new(style.size * 0.9, MUTED);
    window.heading(&mut scene, words.clone(), sent.bits.len(), top - 2.15 * style.size, muted);
    let mut lines = spans.iter().map(|span| row![span.bit, span.length]);
    scene.tabulate(format!("{words}."), row!["Bit", "Run"], &mut lines);
    scene
}

fn draw_bit(scene: &mut Scene, corners: [Pixel; 4], bit: u8, mark: Option<Mark>) {
    let [top_left, top_right, bottom_right, bottom_left] = corners;
    let extent = bottom_right - top_left;
    let colour = mark.map_or(palette::piece(1 - u64::from(bit)), Mark::colour);
    let style = TextStyle::new(extent.y * 0.62, colour.legible()).within(1, extent.x * 0.85);
    scene.polygon(&corners, colour, Pen(PAPER, 1.0));
    scene.text(top_left.midpoint(bottom_right), bit.to_string(), style);
    match mark {
        Some(Mark::Deleted) => scene.line(&[bottom_left, top_right], Pen(PAPER, 2.0)),
        Some(Mark::Restored) => {
            let inset = extent.min_element() * 0.14;
            scene.outline(&rectangle(top_left + inset, bottom_right - inset), Pen(PAPER, 1.5));
        }
        None => {}
    }
}
