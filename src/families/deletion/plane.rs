//! A codeword among its neighbours, in the plane of two of its runs. The hyperplane on which all
//! codewords lie crosses it in a line.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::narration;
use super::path::{Path, region};
use super::trace::{DeletionTrace, Phase};
use crate::codes::deletion::{Codebook, runs};
use crate::figure::palette::{self, ACCENT, Colour, FAULT, GOOD, INK, MUTED, RULE};
use crate::figure::{Align, Pen, Pixel, Scene, TextStyle, row};
use crate::text::point;

/// How far from the codeword the plane is drawn each way, where there is room.
const REACH: i64 = 5;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plane {
    /// The run across and the run up, counted from 0.
    axes: [usize; 2],
    /// The steps along "one longer, the other shorter" that lead to codewords.
    steps: Vec<i64>,
}

/// The square part of the plane that is drawn.
struct Grid {
    low: [i64; 2],
    span: i64,
    origin: Pixel,
    pitch: f64,
}

/// A place that the point reaches, as the key beside the grid lists it.
struct Stop {
    name: &'static str,
    colour: Colour,
    runs: Option<Vec<u32>>,
}

impl Plane {
    /// The plane of the damaged runs. If only one is, the other is that with which it reaches the
    /// most codewords. A code that is not on runs has none.
    pub fn of(book: &Codebook, trace: &DeletionTrace) -> Option<Self> {
        if !book.params.kind.is_on_runs() {
            return None;
        }
        let point = runs::of(&trace.sent);
        let damaged = trace.damaged_runs();
        let across = damaged.first().copied().unwrap_or(0);
        let through = |up: usize| -> Self {
            let is_codeword = |&step: &i64| -> bool {
                let mut other = point.clone();
                other[across] = point[across].saturating_add_signed(step as i32);
                other[up] = point[up].saturating_add_signed(-step as i32);
                book.has_runs(&other)
            };
            Self { axes: [across, up], steps: (-REACH..=REACH).filter(is_codeword).collect() }
        };
        let is_partner = |&up: &usize| up != across && damaged.get(1).is_none_or(|&run| run == up);
        let planes = (0..point.len()).filter(is_partner).map(through);
        planes.min_by_key(|plane| Reverse(plane.steps.len()))
    }

    fn coordinates(&self, runs: &[u32]) -> [i64; 2] {
        self.axes.map(|axis| runs.get(axis).copied().unwrap_or(0).into())
    }

    pub fn picture(&self, trace: &DeletionTrace, size: Pixel, phase: Phase) -> Scene {
        let mut scene = Scene::new(size);
        let path = Path::of(trace, phase);
        let style = TextStyle::new((size.min_element() / 14.0).clamp(11.0, 17.0), MUTED);
        let key_width = if size.x > 1.6 * size.y { (size.x * 0.46).min(300.0) } else { 0.0 };
        let grid = self.grid(&path, size - Pixel::X * key_width, style);
        grid.draw(&mut scene, self.axes, style);

        let [x, y] = self.coordinates(&path.sent);
        let [left, bottom] = grid.low;
        let first = left.max(x + y - bottom - grid.span);
        let last = (left + grid.span).min(x + y - bottom);
        let ends = [first, last].map(|along| grid.place([along, x + y - along]));
        scene.line(&ends, Pen(ACCENT, 4.0));
        for (&step, number) in self.steps.iter().zip(0..) {
            if !(first..=last).contains(&(x + step)) {
                continue;
            }
            let colour = palette::piece(number).with_opacity(0.85);
            for lost in region(&[(x + step) as u32, (y - step) as u32], trace.params.corrects()) {
                let lost = [lost[0].into(), lost[1].into()];
                if lost[0] >= left && lost[1] >= bottom {
                    scene.disc(grid.place(lost), grid.pitch * 0.36, colour);
                }
            }
            scene.disc(grid.place([x + step, y - step]), grid.pitch * 0.16, INK);
        }
        let rule = format!("runs sum to {}", trace.params.bits);
        let stops = stops(&path);
        if key_width > 0.0 {
            let west = grid.place([left + grid.span, bottom]).x + 1.6 * style.size;
            draw_key(&mut scene, west, &rule, &stops);
        } else {
            let corner = grid.place([left + grid.span, bottom + grid.span]);
            let style = TextStyle { colour: ACCENT, ..style };
            scene.tag(corner - Pixel::X * style.plate(&rule).x, &rule, style);
        }
        let radius = (grid.pitch * 0.26).clamp(4.0, 14.0);
        path.draw(&mut scene, |runs| grid.place(self.coordinates(runs)), radius);

        let [across, up] = self.axes.map(|axis| axis + 1);
        let mut summary = format!("The plane of runs {across} and {up}.");
        if phase.decoded == 1.0 {
            summary = format!("{summary} {}", narration::outcome(trace));
        }
        let written = |stop: &Stop| stop.runs.as_deref().map_or("none".into(), point);
        let mut rows = stops.iter().map(|stop| row![stop.name, written(stop)]);
        scene.tabulate(summary, row!["Point", "Runs"], &mut rows);
        scene
    }

    /// A small figure shows less of the plane, so that one step stays easy to see.
    fn grid(&self, path: &Path, room: Pixel, style: TextStyle) -> Grid {
        let margins = Pixel::new(4.6, 4.0) * style.size;
        let side = (room - margins).min_element().max(10.0);
        let reach = ((side / 80.0) as i64).clamp(2, REACH);
        let sent = self.coordinates(&path.sent);
        let received = self.coordinates(&path.received);
        let low = [0, 1].map(|axis| {
            (sent[axis] - reach).min(received[axis]).max(sent[axis] - 2 * REACH).max(0)
        });
        let span = (sent[0] - low[0]).max(sent[1] - low[1]) + reach;
        let spare = (room - margins - side) / 2.0;
        let origin = spare + Pixel::new(3.6 * style.size, side + 0.9 * style.size);
        Grid { low, span, origin, pitch: side / span as f64 }
    }
}

impl Grid {
    /// A point that is far below or to the left stands just off the grid.
    fn place(&self, point: [i64; 2]) -> Pixel {
        let [x, y] = [0, 1].map(|axis| ((point[axis] - self.low[axis]) as f64).max(-0.5));
        self.origin + Pixel::new(x, -y) * self.pitch
    }

    fn draw(&self, scene: &mut Scene, axes: [usize; 2], style: TextStyle) {
        let side = self.pitch * self.span as f64;
        for along in 0..=self.span {
            let foot = self.origin + Pixel::X * self.pitch * along as f64;
            let edge = self.origin - Pixel::Y * self.pitch * along as f64;
            scene.line(&[foot, foot - Pixel::Y * side], Pen(RULE, 1.0));
            scene.line(&[edge, edge + Pixel::X * side], Pen(RULE, 1.0));
            let [x, y] = self.low.map(|low| (low + along).to_string());
            let fitted = |text: &str| style.within(text.len(), self.pitch.min(1.6 * style.size));
            scene.text(foot + Pixel::Y * 1.2 * style.size, &x, fitted(&x));
            scene.text(edge - Pixel::X * 1.4 * style.size, &y, fitted(&y));
        }
        let title = format!("run {} across, run {} up", axes[0] + 1, axes[1] + 1);
        let at = self.origin + Pixel::new(side / 2.0 - 0.5 * style.size, 2.35 * style.size);
        let room = 2.0 * at.x.min(scene.size.x - at.x);
        scene.text(at, &title, TextStyle { colour: INK, ..style }.within(title.len(), room));
    }
}

/// The stops that the point has reached.
fn stops(path: &Path) -> Vec<Stop> {
    let mut stops = vec![Stop { name: "Sent", colour: INK, runs: Some(path.sent.clone()) }];
    if path.phase.departed > 0.5 {
        let colour = if path.received == path.sent { INK } else { FAULT };
        stops.push(Stop { name: "Received", colour, runs: Some(path.received.clone()) });
    }
    if path.phase.decoded > 0.5 {
        let colour = if path.decoded.is_some() { GOOD } else { FAULT };
        stops.push(Stop { name: "Decoded", colour, runs: path.decoded.clone() });
    }
    stops
}

fn draw_key(scene: &mut Scene, west: f64, rule: &str, stops: &[Stop]) {
    const MOST_LISTED: usize = 9;
    let pitch = (scene.size.y / 8.0).min((scene.size.x - west) / 9.0).min(30.0);
    let top = scene.size.y / 2.0 - 3.3 * pitch;
    let mut write = |line: f64, text: String, style: TextStyle| {
        let style = style.within(text.chars().count(), scene.size.x - west);
        scene.text(Pixel::new(west, top + line * pitch), text, style.aligned(Align::Left));
    };
    write(0.0, format!("Line: {rule}"), TextStyle::new(pitch * 0.7, ACCENT).bold());
    for (stop, number) in stops.iter().zip(0..) {
        let line = 1.4 + 2.1 * f64::from(number);
        let style = TextStyle::new(pitch * 0.7, stop.colour);
        let Some(runs) = &stop.runs else {
            write(line, "The decoder gives up".into(), style.bold());
            continue;
        };
        write(line, format!("{}: sum {}", stop.name, runs.iter().sum::<u32>()), style.bold());
        if runs.len() <= MOST_LISTED {
            write(line + 0.9, point(runs), style);
        }
    }
}
