//! The frames of a flat packing. At the end a line crosses it, and marks the gaps and overlaps.

use std::collections::BTreeSet;

use glam::DVec3;

use super::script::{Flight, Patch, Script};
use crate::figure::grid::Grid;
use crate::figure::palette::{ACCENT, AMBER, INK, MUTED, PAPER, RULE};
use crate::figure::{Pen, Pixel, Scene, TextStyle, Viewport, position, rectangle};
use crate::lattice::{Point, block, moved};
use crate::text::subscript;
use crate::view::parts::motion::Moment;
use crate::view::tiling::cover::Cover;

/// A copy moves if its centre is in view, or no further outside than this.
const WIDEST_MARGIN: i64 = 20;

pub fn frame(script: &Script, size: Pixel, moment: Moment) -> Scene {
    let still = script.arrangement.viewport(size);
    let viewport = script.pulled_back(still, DVec3::ONE, moment);
    let grid = Grid::new(viewport);
    let flights = script.flights(codewords_near(script, still), moment);
    let landed = script.landed(&flights, moment);
    let patches: Vec<Patch> =
        grid.points().map(|cell| script.patch(cell, &landed, moment)).collect();
    let inspected = script.inspected(moment);
    // It starts and ends out of sight, past the squares that are only partly in view.
    let line = (inspected - 0.5) * (size.x + 2.0 * viewport.scale()) + size.x / 2.0;
    let is_inspected = |cell: Point| grid.centre(cell).x < line;

    let mut scene = Scene::seen_through(viewport);
    grid.fill(&mut scene, patches.iter().map(|patch| patch.colour));
    if grid.is_detailed() {
        let piece = |patch: &Patch| match patch.cover {
            Cover::Visitor { .. } => Cover::Gap,
            cover => cover,
        };
        let pieces: Vec<Cover> = patches.iter().map(piece).collect();
        grid.outline(&mut scene, &pieces, Pen(INK, edge_width(viewport)));
        for (cell, patch) in grid.points().zip(&patches) {
            let at = grid.centre(cell);
            if script.arrangement.is_codeword(cell) {
                let is_home = script.wrapped(cell) == script.setting.home;
                let shown = if is_home { 1.0 } else { script.codewords_shown(moment) };
                if shown > 0.0 {
                    scene.disc(at, viewport.scale() * 0.22 * shown, INK);
                }
            } else if let Cover::Visitor { axis, .. } = patch.cover {
                if let Some(style) = grid.label_style(3) {
                    let name = format!("x{}", subscript(axis + 1));
                    scene.text(at, name, TextStyle { colour: MUTED, ..style });
                }
            } else if is_inspected(cell) {
                mark_fault(&mut scene, at, patch.cover, viewport.scale());
            }
        }
    }
    draw_flights(&mut scene, script, viewport, &flights);
    if let Some(side) = script.setting.period {
        frame_period(&mut scene, viewport, side);
    }
    if inspected > 0.0 && inspected < 1.0 {
        scene.line(&[Pixel::new(line, 0.0), size.with_x(line)], Pen(ACCENT, 4.0));
    }
    script.draw_arrows(&mut scene, &|point| viewport.project(point), moment);
    if script.setting.has_visitors {
        let [across, up, _] = &script.setting.axis_names;
        scene.tag(size.with_x(0.0), &format!("{across} →   {up} ↑"), TextStyle::new(15.0, INK));
    }
    grid.tabulate(&mut scene, "what covers each square so far", &|cell| {
        let cover = grid.place(cell).map_or(Cover::Outside, |place| patches[place].cover);
        Script::entry(cover, is_inspected(cell)).into()
    });
    scene
}

fn edge_width(viewport: Viewport) -> f64 {
    (viewport.scale() / 12.0).clamp(1.0, 3.0)
}

fn mark_fault(scene: &mut Scene, at: Pixel, cover: Cover, scale: f64) {
    let width = (scale / 9.0).max(1.0);
    match cover {
        Cover::Gap => scene.circle(at, scale * 0.24, Pen(AMBER, width)),
        Cover::Overlap => scene.x_mark(at, scale * 0.22, Pen(PAPER, width)),
        _ => {}
    }
}

/// The codewords whose copies show in the still picture.
fn codewords_near(script: &Script, still: Viewport) -> Vec<Point> {
    if let Some(side) = script.setting.period {
        return script.codewords_in([0; 3], [side - 1, side - 1, 0]);
    }
    let reach = script.setting.shape.iter().flatten().fold(0, |reach, x| x.abs().max(reach));
    let margin = reach.min(WIDEST_MARGIN);
    let [left, top, _] = still.point_at(Pixel::ZERO);
    let [right, bottom, _] = still.point_at(still.size);
    script.codewords_in([left - margin, bottom - margin, 0], [right + margin, top + margin, 0])
}

/// On a grid that wraps round, a copy that leaves by one edge comes in by the other.
fn draw_flights(scene: &mut Scene, script: &Script, viewport: Viewport, flights: &[Flight]) {
    let shape: BTreeSet<Point> = script.setting.shape.iter().copied().collect();
    let repeats: Vec<DVec3> = match script.setting.period {
        Some(side) => block([-1, -1, 0], [1, 1, 0]).map(|by| position(by) * side as f64).collect(),
        None => vec![DVec3::ZERO],
    };
    let half = viewport.scale() / 2.0;
    for flight in flights.iter().filter(|flight| flight.is_under_way()) {
        let colour = script.arrangement.colour(Cover::Own(flight.codeword));
        let ink = INK.with_opacity(flight.presence);
        for &repeat in &repeats {
            let place = |cell: Point| viewport.project(flight.at + repeat + position(cell));
            let is_in_view = |cell: &Point| {
                (place(*cell) - viewport.size / 2.0).abs().cmple(viewport.size / 2.0 + half).all()
            };
            let squares: Vec<Point> = shape.iter().copied().filter(is_in_view).collect();
            for &square in &squares {
                let corners = rectangle(place(square) - half, place(square) + half);
                scene.fill(&corners, colour.with_opacity(0.92 * flight.presence));
            }
            for &square in &squares {
                for side in [[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]] {
                    if !shape.contains(&moved(square, side)) {
                        let outwards = viewport.shift(position(side)) / 2.0;
                        let middle = place(square) + outwards;
                        let ends = [middle - outwards.perp(), middle + outwards.perp()];
                        scene.line(&ends, Pen(ink, edge_width(viewport)));
                    }
                }
            }
            scene.disc(place([0; 3]), viewport.scale() * 0.22, ink);
        }
    }
}

/// Frames a grid that wraps round, and veils its repeats outside the frame.
pub fn frame_period(scene: &mut Scene, viewport: Viewport, side: i64) {
    let size = viewport.size;
    let [low, high] = [-0.5, side as f64 - 0.5].map(|end| {
        viewport.project(DVec3::new(end, end, 0.0)).clamp(Pixel::splat(-9.0), size + 9.0)
    });
    let above = [Pixel::ZERO, size.with_y(high.y)];
    let below = [low.with_x(0.0), size];
    let left = [Pixel::new(0.0, high.y), low];
    let right = [high, size.with_y(low.y)];
    for [corner, opposite] in [above, below, left, right] {
        scene.fill(&rectangle(corner, opposite), RULE.towards(PAPER, 0.6).with_opacity(0.8));
    }
    scene.outline(&rectangle(low, high), Pen(INK, 2.5));
}
