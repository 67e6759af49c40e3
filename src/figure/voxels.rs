//! Cells in space, as cubes.

use glam::DVec3;

use super::export::Solid;
use super::palette::{ACCENT, Colour, INK, PAPER};
use super::{Cell, Pen, Pixel, Scene, Space, Type, position, row};
use crate::text::counted;

/// Room for any coordinate, in a number that orders cells.
const RANK_BITS: usize = 40;

#[derive(Clone, Copy)]
pub struct Cube {
    pub cell: Cell,
    pub colour: Colour,
    /// Drawn with a heavy edge.
    pub marked: bool,
}

/// Draws the cubes from back to front, with `label` on each face that has room.
pub fn draw(scene: &mut Scene, space: &Space, cubes: Vec<Cube>, label: impl Fn(Cell) -> String) {
    let (viewport, view) = (space.viewport, space.view);
    let facing: Cell = viewport.towards().to_array().map(|x| if x < 0.0 { -1 } else { 1 });
    // A cube can hide another only if it is at least as near along every axis, so this order is exact.
    let rank = |cell: Cell| -> i128 {
        (0..3).fold(0, |rank, axis| (rank << RANK_BITS) + i128::from(cell[axis] * facing[axis]))
    };
    let kept = cubes
        .iter()
        .enumerate()
        .filter(|(_, cube)| view.slice.is_none_or(|last| cube.cell[view.cut] <= last));
    let mut ranks: Vec<(i128, usize)> = kept.map(|(at, cube)| (rank(cube.cell), at)).collect();
    ranks.sort_unstable();
    let cubes: Vec<Cube> = ranks.iter().map(|&(_, at)| cubes[at]).collect();
    scene.solid = Some(Solid::Cubes {
        cells: cubes.iter().map(|cube| cube.cell).collect(),
        spread: space.apart(DVec3::ONE),
    });
    // The neighbours along an axis come in the same order as the cubes, so one pass finds them all.
    let mut neighbours = [0; 3];
    let mut is_open = |rank: i128, axis: usize| -> bool {
        let (wanted, next) = (rank + (1 << (RANK_BITS * (2 - axis))), &mut neighbours[axis]);
        while *next < ranks.len() && ranks[*next].0 < wanted {
            *next += 1;
        }
        (axis == view.cut && view.apart != 0.0) || *next == ranks.len() || ranks[*next].0 != wanted
    };
    let steps: [Pixel; 3] = DVec3::AXES.map(|axis| viewport.shift(axis) / 2.0);
    let thin = Pen(INK.with_opacity(0.75), (viewport.scale() / 36.0).clamp(0.4, 1.4));
    for (cube, &(rank, _)) in cubes.iter().zip(&ranks) {
        let open = [is_open(rank, 0), is_open(rank, 1), is_open(rank, 2)];
        if !(open[0] || open[1] || open[2]) {
            continue;
        }
        let centre = space.place(position(cube.cell));
        if (centre - scene.size / 2.0).abs().cmpgt(scene.size / 2.0 + viewport.scale()).any() {
            continue;
        }
        for axis in (0..3).filter(|&axis| open[axis]) {
            let middle = centre + steps[axis] * facing[axis] as f64;
            let (a, b) = (steps[(axis + 1) % 3], steps[(axis + 2) % 3]);
            let face = |reach: f64| -> [Pixel; 4] {
                [-a - b, a - b, a + b, b - a].map(|corner| middle + corner * reach)
            };
            scene.polygon(&face(1.0), space.lit(cube.colour, DVec3::AXES[axis] * facing[axis] as f64), thin);
            scene.region(&face(1.0), cube.cell);
            // Inset, so that the next cube does not paint over half of the line.
            if view.cell == Some(cube.cell) {
                scene.outline(&face(0.84), Pen(PAPER, thin.1 * 5.0));
                scene.outline(&face(0.84), Pen(ACCENT, thin.1 * 3.0));
            } else if cube.marked {
                scene.outline(&face(0.92), Pen(INK, thin.1 * 2.6));
            }
            let room = 2.0 * a.perp_dot(b).abs() / a.length().max(b.length());
            if room >= 11.0 {
                let text = label(cube.cell);
                let style = Type::new(room.min(viewport.scale() * 0.55) * 0.74, cube.colour.legible());
                let style = style.within(text.chars().count(), 1.6 * a.x.abs().max(b.x.abs()));
                if style.size >= 7.5 && !text.is_empty() {
                    scene.text(middle, text, Type { bold: cube.marked, ..style });
                }
            }
        }
    }
}

/// Describes the cubes that have been drawn, with a table of `what` each has.
pub fn tabulate(scene: &mut Scene, what: &str, value: &dyn Fn(Cell) -> String) {
    let solid = scene.solid.take();
    if let (Some(Solid::Cubes { cells, .. }), Some(viewport)) = (&solid, scene.viewport) {
        let mut rows = cells.iter().rev().map(|&cell| row![cell[0], cell[1], cell[2], value(cell)]);
        scene.tabulate(
            format!("{}, {}.", counted(cells.len(), "cube"), viewport.bearing()),
            row!["x", "y", "z", what],
            &mut rows,
        );
    }
    scene.solid = solid;
}
