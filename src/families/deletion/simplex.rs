//! The whole of a code of three or four runs, on the triangle or tetrahedron that holds it.

use std::f64::consts::FRAC_PI_3;

use glam::DVec3;

use super::detail::CodewordDetail;
use super::path::{Path, region};
use super::trace::Phase;
use crate::codes::deletion::DeletionParams;
use crate::figure::palette::{self, INK, MUTED, PAPER, RULE};
use crate::figure::{
    Pen, Pixel, Scene, Space, TextStyle, Viewpoint, numbered_target, rectangle, row,
};
use crate::text::{counted, point};

numbered_target! {
    /// A codeword, counted from 1.
    CodewordNumber(u64)
}

/// Where one more bit in each run moves a point.
const PLANE_AXES: [Pixel; 3] = [Pixel::new(-0.866, 0.5), Pixel::new(0.866, 0.5), Pixel::NEG_Y];
const SPACE_AXES: [DVec3; 4] = [
    DVec3::new(-0.816, -0.471, -0.333),
    DVec3::new(0.816, -0.471, -0.333),
    DVec3::new(0.0, 0.943, -0.333),
    DVec3::Z,
];

/// The whole code, seen along (1, …, 1). A pointer picks a [`CodewordNumber`].
pub fn picture(detail: &CodewordDetail, viewpoint: &Viewpoint, size: Pixel, phase: Phase) -> Scene {
    let params = detail.trace.params;
    let words = &detail.whole;
    let path = Path::of(&detail.trace, phase);
    let mut scene = if params.runs() == 3 {
        triangle(params, words, &path, size)
    } else {
        tetrahedron(params, words, &path, viewpoint, size)
    };
    let count = counted(words.len(), "codeword");
    let summary = format!("{count}. The one chosen is {}.", point(&path.sent));
    let mut rows = words.iter().zip(1..).map(|(runs, number)| row![number, point(runs)]);
    scene.tabulate(summary, row!["Number", "Runs"], &mut rows);
    scene
}

/// The corners of the simplex: all spare bits in one run.
fn corners(params: DeletionParams) -> Vec<Vec<u32>> {
    let count = params.runs() as usize;
    let corner = |long: usize| -> Vec<u32> {
        let mut runs = vec![params.min_run; count];
        runs[long] += params.spare().unwrap_or(0);
        runs
    };
    (0..count).map(corner).collect()
}

/// Words of N, N − 1 and N − 2 bits fall on different hexagons of one honeycomb.
fn triangle(params: DeletionParams, words: &[Vec<u32>], path: &Path, size: Pixel) -> Scene {
    let mut scene = Scene::new(size);
    let side = f64::from(params.spare().unwrap_or(0)) + 2.0;
    let step = ((size - Pixel::new(30.0, 70.0)) / Pixel::new(1.74, 1.5)).min_element() / side;
    let centre = size / 2.0 + Pixel::Y * step * side / 4.0;
    let place = |point: &[u32]| -> Pixel {
        let moves = point.iter().zip(PLANE_AXES).map(|(&run, axis)| axis * f64::from(run) * step);
        centre + moves.sum::<Pixel>()
    };
    let corners = corners(params);
    let outline: Vec<Pixel> = corners.iter().map(|corner| place(corner)).collect();
    scene.polygon(&outline, RULE.with_opacity(0.35), Pen(MUTED, 1.5));
    let spokes = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0].map(|turn| Pixel::from_angle(turn * FRAC_PI_3));
    for (word, number) in words.iter().zip(1..) {
        let colour = palette::piece((word[0] + 3 * word[1]).into());
        for point in region(word, params.corrects()) {
            let hexagon = spokes.map(|spoke| place(&point) + spoke * step * 0.577);
            scene.polygon(&hexagon, colour, Pen(PAPER, (step / 20.0).min(1.0)));
            scene.region(&hexagon, CodewordNumber(number));
        }
        scene.disc(place(word), step * 0.22, INK);
    }
    for (corner, down) in corners.iter().zip([1.0, 1.0, -1.0]) {
        let at = place(corner) + Pixel::Y * down * (step + 16.0);
        scene.tag(at, &point(corner), TextStyle::new(13.0, INK));
    }
    path.draw(&mut scene, place, (step * 0.3).clamp(3.0, 9.0));
    scene
}

fn position(point: &[u32]) -> DVec3 {
    point.iter().zip(SPACE_AXES).map(|(&run, axis)| axis * f64::from(run)).sum()
}

fn tetrahedron(
    params: DeletionParams,
    words: &[Vec<u32>],
    path: &Path,
    viewpoint: &Viewpoint,
    size: Pixel,
) -> Scene {
    let corners: Vec<DVec3> = corners(params).iter().map(|corner| position(corner)).collect();
    let space = Space::scattered(size, viewpoint, &corners, 0.3);
    let mut scene = Scene::seen_through(space.viewport);
    let scale = space.viewport.scale();
    for (number, &corner) in corners.iter().enumerate() {
        for &other in &corners[..number] {
            scene.line(&[space.place(corner), space.place(other)], Pen(MUTED, 1.5));
        }
    }
    let nearness = |word: &[u32]| position(word).dot(space.viewport.towards());
    let mut numbered: Vec<(&Vec<u32>, u64)> = words.iter().zip(1..).collect();
    numbered.retain(|(word, _)| viewpoint.slice.is_none_or(|last| i64::from(word[3]) <= last));
    numbered.sort_by(|(first, _), (second, _)| nearness(first).total_cmp(&nearness(second)));
    // A region keeps its size when the codewords are pulled apart.
    let place = |word: &[u32], point: &[u32]| -> Pixel {
        space.place(position(word)) + space.viewport.shift(position(point) - position(word))
    };
    for (word, number) in numbered {
        let centre = place(word, word);
        let colour = palette::piece(word[3].into());
        for at in region(word, params.corrects()).iter().map(|point| place(word, point)) {
            scene.line(&[centre, at], Pen(colour.towards(INK, 0.25), (scale * 0.1).max(1.0)));
            scene.disc(at, scale * 0.13, colour.towards(INK, 0.1));
        }
        scene.disc(centre, scale * 0.26, colour);
        scene.circle(centre, scale * 0.26, Pen(INK, 1.2));
        scene
            .region(&rectangle(centre - scale * 0.4, centre + scale * 0.4), CodewordNumber(number));
    }
    path.draw(&mut scene, |point| place(&path.sent, point), (scale * 0.26).clamp(3.0, 9.0));
    scene
}
