//! Cells in space, as cubes.

use glam::DVec3;

use super::palette::{ACCENT, Colour, INK, PAPER};
pub use super::solid::{Core, Part};
use super::solid::{Solid, SolidCube};
use super::{Class, Pen, Pixel, Point, Scene, Space, TextStyle, position, row};
use crate::text::counted;

/// Room for any coordinate, in a number that orders cells.
const RANK_BITS: usize = 40;
/// A block with a shorter side is drawn whole.
const CORED_SIDE: i64 = 12;
/// Among so many cubes, small labels are only noise, and they keep the faces from being stamped.
const CROWD: usize = 1_000;

/// One cell of the figure.
#[derive(Clone, Copy)]
pub struct Cube {
    pub cell: Point,
    pub colour: Colour,
    /// Drawn with a heavy edge.
    pub marked: bool,
    pub part: Part,
    /// It takes the accent colour while this is lit.
    pub class: Option<Class>,
}

impl Cube {
    pub fn plain(cell: Point, colour: Colour) -> Self {
        Self { cell, colour, marked: false, part: Part::Body, class: None }
    }
}

/// A cube in the order of drawing.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Ranked {
    rank: i128,
    /// The cube's place among the cubes that were given.
    at: usize,
}

/// Cubes that move together.
pub struct Piece {
    pub cubes: Vec<Cube>,
    /// The shift from the cubes' places in the grid to where they are drawn.
    pub shift: DVec3,
    /// Less than 1 for cubes that are still growing.
    pub side: f64,
}

/// A cube where it is drawn.
struct Placed {
    cube: Cube,
    /// The shift from the cube's place in the grid.
    shift: DVec3,
    side: f64,
    /// For each axis, whether no neighbour covers the face that is turned to the viewer.
    is_open: [bool; 3],
}

impl Placed {
    fn centre(&self) -> DVec3 {
        position(self.cube.cell) + self.shift
    }
}

/// Draws the cubes from back to front, with `label` on each face that has room.
pub fn draw(scene: &mut Scene, space: &Space, cubes: Vec<Cube>, label: impl Fn(Point) -> String) {
    let mut placed = back_to_front(space, &cubes);
    for cube in &mut placed {
        cube.shift = space.apart(cube.centre()) - cube.centre();
        cube.is_open[space.viewpoint.cut] |= space.viewpoint.apart != 0.0;
    }
    draw_placed(scene, space, &placed, &label);
}

/// What is hidden of a full block from the origin to `far`, if that is enough to be worth leaving
/// out. Draw the other cubes, and then call [`add_core`].
pub fn core(space: &Space, mut far: Point, part: Box<dyn Fn(Point) -> Part>) -> Option<Core> {
    let viewpoint = space.viewpoint;
    far[viewpoint.cut] = far[viewpoint.cut].min(viewpoint.slice.unwrap_or(i64::MAX));
    let facing = facing(space);
    let low = facing.map(|way| i64::from(way < 0));
    let high = [0, 1, 2].map(|axis| far[axis] - i64::from(facing[axis] > 0));
    let is_large = far.iter().all(|&last| last >= CORED_SIDE);
    (is_large && viewpoint.apart == 0.0).then_some(Core { low, high, part })
}

pub fn add_core(scene: &mut Scene, core: Option<Core>) {
    if let Some(Solid::Cubes(_, own)) = &mut scene.solid {
        *own = core;
    }
}

/// Draws pieces that each stay whole, wherever they are moved.
pub fn draw_pieces(
    scene: &mut Scene,
    space: &Space,
    pieces: &[Piece],
    label: impl Fn(Point) -> String,
) {
    let mut placed = Vec::new();
    for piece in pieces {
        placed.extend(back_to_front(space, &piece.cubes).into_iter().map(|cube| Placed {
            shift: piece.shift,
            side: piece.side,
            is_open: cube.is_open.map(|is_open| is_open || piece.side < 1.0),
            ..cube
        }));
    }
    // Exact for cubes on one grid, and wrong by a sliver at most for pieces that nearly touch.
    let towards = space.viewport.towards();
    placed.sort_by(|a, b| a.centre().dot(towards).total_cmp(&b.centre().dot(towards)));
    draw_placed(scene, space, &placed, &label);
}

/// Along each axis, the way to the viewer.
fn facing(space: &Space) -> Point {
    space.viewport.towards().to_array().map(|x| if x < 0.0 { -1 } else { 1 })
}

/// The cubes that the slice leaves, each on its cell.
fn back_to_front(space: &Space, cubes: &[Cube]) -> Vec<Placed> {
    let viewpoint = space.viewpoint;
    let facing = facing(space);
    // A cube can hide another only if it is at least as near along every axis, so this order is
    // exact.
    let rank = |cell: Point| -> i128 {
        (0..3).fold(0, |rank, axis| (rank << RANK_BITS) + i128::from(cell[axis] * facing[axis]))
    };
    let kept = cubes
        .iter()
        .enumerate()
        .filter(|(_, cube)| viewpoint.slice.is_none_or(|last| cube.cell[viewpoint.cut] <= last));
    let mut ranks: Vec<Ranked> =
        kept.map(|(at, cube)| Ranked { rank: rank(cube.cell), at }).collect();
    ranks.sort_unstable();
    // The neighbours along an axis come in the same order as the cubes, so one pass finds them all.
    let mut neighbours = [0; 3];
    let mut is_open = |rank: i128, axis: usize| -> bool {
        let wanted = rank + (1 << (RANK_BITS * (2 - axis)));
        let next = &mut neighbours[axis];
        while *next < ranks.len() && ranks[*next].rank < wanted {
            *next += 1;
        }
        *next == ranks.len() || ranks[*next].rank != wanted
    };
    let place = |&Ranked { rank, at }: &Ranked| Placed {
        cube: cubes[at],
        shift: DVec3::ZERO,
        side: 1.0,
        is_open: [is_open(rank, 0), is_open(rank, 1), is_open(rank, 2)],
    };
    ranks.iter().map(place).collect()
}

fn draw_placed(
    scene: &mut Scene,
    space: &Space,
    placed: &[Placed],
    label: &dyn Fn(Point) -> String,
) {
    let solid = |&Placed { cube, shift, .. }: &Placed| SolidCube {
        cell: cube.cell,
        shift,
        part: cube.part,
    };
    scene.solid = Some(Solid::Cubes(placed.iter().map(solid).collect(), None));
    let viewport = space.viewport;
    let facing = facing(space);
    let half_steps: [Pixel; 3] = DVec3::AXES.map(|axis| viewport.shift(axis) / 2.0);
    let edge_width = (viewport.scale() / 36.0).clamp(0.4, 1.4);
    let edge = Pen(INK.with_opacity(0.75), edge_width);
    let lights = [0, 1, 2].map(|axis| space.light(DVec3::AXES[axis] * facing[axis] as f64));
    let accents = lights.map(|light| light.on(ACCENT));
    let in_sight = placed.iter().filter(|cube| cube.is_open != [false; 3]).count();
    let least_room = if in_sight > CROWD { 20.0 } else { 11.0 };
    for placed @ &Placed { cube, side, is_open, .. } in placed {
        if is_open == [false; 3] {
            continue;
        }
        let centre = viewport.project(placed.centre());
        if (centre - scene.size / 2.0).abs().cmpgt(scene.size / 2.0 + viewport.scale()).any() {
            continue;
        }
        for axis in (0..3).filter(|&axis| is_open[axis]) {
            let middle = centre + half_steps[axis] * side * facing[axis] as f64;
            let a = half_steps[(axis + 1) % 3] * side;
            let b = half_steps[(axis + 2) % 3] * side;
            let face = |reach: f64| -> [Pixel; 4] {
                [-a - b, a - b, a + b, b - a].map(|corner| middle + corner * reach)
            };
            let corners = [middle - a - b, middle + a - b, middle + a + b, middle - a + b];
            scene.fill(&corners, lights[axis].on(cube.colour));
            if let Some(class) = cube.class {
                scene.tint_when_lit(class, accents[axis]);
            }
            scene.outline(&corners, edge);
            scene.region(&corners, cube.cell);
            // Inset, so that the next cube does not paint over half of the line.
            if space.viewpoint.point == Some(cube.cell) {
                scene.outline(&face(0.84), Pen(PAPER, edge_width * 5.0));
                scene.outline(&face(0.84), Pen(ACCENT, edge_width * 3.0));
            } else if cube.marked {
                scene.outline(&face(0.92), Pen(INK, edge_width * 2.6));
            }
            let room = 2.0 * a.perp_dot(b).abs() / a.length().max(b.length());
            if room >= least_room {
                let text = label(cube.cell);
                let style =
                    TextStyle::new(room.min(viewport.scale() * 0.55) * 0.74, cube.colour.legible());
                let style = style.within(text.chars().count(), 1.6 * a.x.abs().max(b.x.abs()));
                if style.size >= 7.5 && !text.is_empty() {
                    scene.text(middle, text, TextStyle { bold: cube.marked, ..style });
                    if let Some(class) = cube.class {
                        scene.tint_when_lit(class, ACCENT.legible());
                    }
                }
            }
        }
    }
}

/// Describes the cubes that have been drawn, with a table of `what` each has.
pub fn tabulate(scene: &mut Scene, what: &str, value: &dyn Fn(Point) -> String) {
    let solid = scene.solid.take();
    if let Some(Solid::Cubes(cubes, core)) = &solid
        && let Some(viewport) = scene.viewport
    {
        let count = cubes.len() + core.as_ref().map_or(0, Core::count);
        let cells = cubes.iter().rev().map(|cube| cube.cell);
        let mut rows = cells.map(|cell| row![cell[0], cell[1], cell[2], value(cell)]);
        scene.tabulate(
            format!("{}, {}.", counted(count, "cube"), viewport.bearing()),
            row!["x", "y", "z", what],
            &mut rows,
        );
    }
    scene.solid = solid;
}
