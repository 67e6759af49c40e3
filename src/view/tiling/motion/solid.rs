//! The frames of a packing of space. At the end it is cut open, since its gaps are inside.

use glam::DVec3;

use super::script::{Flight, Landed, Script};
use crate::figure::loose_cubes::{self, LooseCube};
use crate::figure::palette::{AMBER, INK, MUTED};
use crate::figure::{Pen, Pixel, Scene, Space, TextStyle, position, row};
use crate::lattice::{Point, block, moved};
use crate::text::{counted, number};
use crate::view::parts::motion::Moment;
use crate::view::tiling::cover::Cover;

/// How far from the first copy the face of the cut reaches.
const CUT_REACH: i64 = 32;
/// How many layers on each side of the first copy are tried for the cut.
const CUT_DEPTH: i64 = 3;

/// A cube that stands in its place.
struct Standing {
    cell: Point,
    cover: Cover,
    cube: LooseCube,
}

pub fn frame(script: &Script, size: Pixel, moment: Moment) -> Scene {
    let setting = &script.setting;
    let viewpoint = &setting.viewpoint;
    let outline: Vec<DVec3> = setting.solid.cells.iter().map(|&cell| position(cell)).collect();
    let mut space = Space::layered(size, viewpoint, &outline);
    space.viewport = script.pulled_back(space.viewport, space.apart(DVec3::ONE), moment);
    let mut codewords = setting.solid.centres.clone();
    if codewords.is_empty() {
        codewords = setting.solid.cells.clone();
        codewords.retain(|&cell| script.arrangement.is_codeword(cell));
    }
    let flights = script.flights(codewords, moment);
    let mut standing = standing(script, &script.landed(&flights, moment), moment);
    let inspected = script.inspected(moment);
    let layer = (inspected > 0.0).then(|| cut_open(script, &mut standing, inspected));
    let is_kept = |at: DVec3| viewpoint.slice.is_none_or(|last| at[viewpoint.cut] <= last as f64);
    standing.retain(|standing| standing.cube.side > 0.0 && is_kept(standing.cube.at));

    let mut scene = Scene::seen_through(space.viewport);
    let mut rows = standing.iter().rev().map(|Standing { cell, cover, .. }| {
        row![cell[0], cell[1], cell[2], Script::entry(*cover, true)]
    });
    let summary =
        format!("{} in place, {}.", counted(standing.len(), "cube"), space.viewport.bearing());
    scene.tabulate(summary, row!["x", "y", "z", "Cube"], &mut rows);
    if let Some(side) = setting.period {
        draw_box(&mut scene, &space, side);
    }
    let shown = script.codewords_shown(moment);
    for flight in flights.iter().filter(|flight| shown > 0.0 && flight.progress < 1.0) {
        let radius = (space.viewport.scale() * 0.25).clamp(2.5, 6.0) * shown;
        scene.disc(space.place(position(flight.codeword)), radius, INK);
    }
    let mut cubes: Vec<LooseCube> = standing.iter().map(|standing| standing.cube).collect();
    cubes.extend(flying(script, &flights).into_iter().filter(|cube| is_kept(cube.at)));
    loose_cubes::draw(&mut scene, &space, &cubes);
    script.draw_arrows(&mut scene, &|point| space.place(point), moment);
    if let Some(layer) = layer {
        let label = format!("cut at {} = {}", setting.axis_names[viewpoint.cut], number(layer));
        scene.tag(Pixel::ZERO, &label, TextStyle::new(15.0, INK).bold());
    }
    space.compass(&mut scene, &setting.axis_names);
    scene
}

fn stand(script: &Script, cell: Point, cover: Cover, side: f64) -> Standing {
    let colour = script.arrangement.colour(cover);
    let mut cube = LooseCube::new(position(cell), side, colour);
    match cover {
        Cover::Gap => cube.ring = Some(AMBER),
        Cover::Overlap => cube.is_crossed = true,
        _ => cube.has_dot = cover == Cover::Own(cell),
    }
    Standing { cell, cover, cube }
}

fn standing(script: &Script, landed: &Landed, moment: Moment) -> Vec<Standing> {
    let shown = &script.setting.solid.cells;
    let mut standing = Vec::new();
    for &cell in shown {
        let patch = script.patch(cell, landed, moment);
        if patch.presence > 0.0 {
            // A cube that is still growing already has the look that it will keep.
            let is_growing = !landed.contains_key(&cell);
            let cover = if is_growing { script.arrangement.cover(cell) } else { patch.cover };
            standing.push(stand(script, cell, cover, patch.presence));
        }
    }
    // What sticks out of a block is trimmed once all have landed.
    for (&cell, &cover) in landed.iter().filter(|(cell, _)| shown.binary_search(cell).is_err()) {
        standing.push(stand(script, cell, cover, 1.0 - script.completed(moment)));
    }
    standing
}

fn flying(script: &Script, flights: &[Flight]) -> Vec<LooseCube> {
    let wrapped = |at: DVec3| match script.setting.period {
        Some(side) => (at + 0.5).rem_euclid(DVec3::splat(side as f64)) - 0.5,
        None => at,
    };
    let mut cubes = Vec::new();
    for flight in flights.iter().filter(|flight| flight.is_under_way()) {
        let colour = script.arrangement.colour(Cover::Own(flight.codeword));
        for &offset in &script.setting.shape {
            let at = wrapped(flight.at + position(offset) * flight.presence);
            let cube = LooseCube::new(at, flight.presence, colour);
            cubes.push(LooseCube { has_dot: offset == [0; 3], ..cube });
        }
    }
    cubes
}

/// Takes away the layers above one, from the top, and fills that one in, gaps and all. Returns it:
/// the nearest to the first copy that has an overlap, or else a gap.
fn cut_open(script: &Script, standing: &mut Vec<Standing>, share: f64) -> i64 {
    let setting = &script.setting;
    let axis = setting.viewpoint.cut;
    let along = |axis: usize| setting.solid.cells.iter().map(move |cell| cell[axis]);
    let home = setting.home;
    let low = [0, 1, 2].map(|at| along(at).min().unwrap_or(0).max(home[at] - CUT_REACH));
    let high = [0, 1, 2].map(|at| along(at).max().unwrap_or(0).min(home[at] + CUT_REACH));
    let face = |layer: i64| {
        let [mut low, mut high] = [low, high];
        low[axis] = layer;
        high[axis] = layer;
        block(low, high)
    };
    let last = setting.viewpoint.slice.map_or(high[axis], |last| last.min(high[axis]));
    let middle = home[axis].min(last);
    let first_with = |fault: Cover| {
        (0..=CUT_DEPTH)
            .flat_map(|depth| [middle + depth, middle - depth])
            .filter(|layer| (low[axis]..=last).contains(layer))
            .find(|&layer| face(layer).any(|cell| script.arrangement.cover(cell) == fault))
    };
    let layer = first_with(Cover::Overlap).or_else(|| first_with(Cover::Gap)).unwrap_or(middle);

    let top = along(axis).max().unwrap_or(0).max(layer);
    let height = (layer + 1) as f64 + (top - layer) as f64 * (1.0 - share);
    for standing in standing.iter_mut() {
        standing.cube.side *= (height - standing.cell[axis] as f64).clamp(0.0, 1.0);
    }
    for cell in face(layer) {
        let cover = script.arrangement.cover(cell);
        if cover == Cover::Gap || setting.solid.cells.binary_search(&cell).is_err() {
            standing.push(stand(script, cell, cover, share));
        }
    }
    layer
}

/// The edges of a cube that wraps round.
fn draw_box(scene: &mut Scene, space: &Space, side: i64) {
    let place = |corner: Point| space.place(position(corner) * side as f64 - 0.5);
    for corner in block([0; 3], [1; 3]) {
        for axis in (0..3).filter(|&axis| corner[axis] == 0) {
            let next = moved(corner, [0, 1, 2].map(|at| i64::from(at == axis)));
            scene.line(&[place(corner), place(next)], Pen(MUTED, 1.0));
        }
    }
}
