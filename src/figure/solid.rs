//! The shape of a 3D figure, apart from how it is seen.
//!
//! A printer needs a manifold surface: one on which exactly two triangles meet at each edge, and
//! one fan of them at each corner. Solids keep their exact size where that already holds. If it
//! does not, separate shapes shrink a little to come apart, and a single shape grows a little to
//! hold together.

use std::fmt;

use glam::DVec3;

use super::convex::below;
use super::{Point, position};
use crate::lattice::{block, moved};

/// How far a face moves when a solid shrinks or grows, as a share of a cell.
const CLEARANCE: f64 = 0.01;

/// What a 3D figure is made of.
#[derive(Debug)]
pub enum Solid {
    Cubes(Vec<SolidCube>, Option<Core>),
    /// Octahedra, cut off across the axis `cut`.
    Octahedra {
        solids: Vec<SolidOctahedron>,
        radius: f64,
        cut: usize,
    },
}

/// What a cube is in a print, which has no colours.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    /// A part of the one body that all such cubes form.
    Body,
    /// A part of the shape that this names, which is printed apart from its neighbours.
    Shape(Point),
    /// Left out, so that its place shows.
    Hollow,
}

/// A box of cubes that are hidden behind the others. They are many, so only a print lists them.
pub struct Core {
    pub low: Point,
    pub high: Point,
    pub part: Box<dyn Fn(Point) -> Part>,
}

impl Core {
    pub fn contains(&self, cell: Point) -> bool {
        let is_within = |axis: usize| self.low[axis] <= cell[axis] && cell[axis] <= self.high[axis];
        is_within(0) && is_within(1) && is_within(2)
    }

    pub fn count(&self) -> usize {
        (0..3).map(|axis| (self.high[axis] - self.low[axis] + 1) as usize).product()
    }

    fn cubes(&self) -> impl Iterator<Item = SolidCube> {
        let cube = |cell: Point| SolidCube { cell, shift: DVec3::ZERO, part: (self.part)(cell) };
        block(self.low, self.high).map(cube)
    }
}

impl fmt::Debug for Core {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Core({:?}, {:?})", self.low, self.high)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct SolidCube {
    pub cell: Point,
    /// The shift from the cube's place in the grid to where it is drawn.
    pub shift: DVec3,
    pub part: Part,
}

#[derive(Debug)]
pub struct SolidOctahedron {
    pub centre: DVec3,
    /// How far above its centre it is cut off.
    pub headroom: f64,
}

/// Three corners that run anticlockwise, seen from outside.
pub type Triangle = [DVec3; 3];

impl Solid {
    /// The surface, which is manifold.
    pub fn triangles(&self) -> Vec<Triangle> {
        let exact = self.surface(false);
        if is_manifold(&exact) { exact } else { self.surface(true) }
    }

    fn surface(&self, has_clearance: bool) -> Vec<Triangle> {
        let mut triangles = Vec::new();
        match self {
            Self::Cubes(cubes, core) => {
                let hidden = core.iter().flat_map(Core::cubes);
                let pieces = pieces(&Vec::from_iter(cubes.iter().copied().chain(hidden)));
                let shrinks = pieces.iter().any(|piece| piece.part != pieces[0].part);
                for piece in &pieces {
                    if has_clearance {
                        let places = piece.with_seams(shrinks);
                        add_boxes(&mut triangles, &places, piece.shift, end_of_core_or_seam);
                    } else {
                        add_boxes(&mut triangles, &piece.cells, piece.shift, |x| x as f64 + 0.5);
                    }
                }
            }
            Self::Octahedra { solids, radius, cut } => {
                let radius = if has_clearance { radius - CLEARANCE } else { *radius };
                for solid in solids {
                    add_octahedron(&mut triangles, solid, radius, *cut);
                }
            }
        }
        triangles
    }
}

/// Cubes of one part that have moved together.
struct Piece {
    part: Part,
    shift: DVec3,
    /// The piece's cubes, in order.
    cells: Vec<Point>,
}

fn pieces(cubes: &[SolidCube]) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for &SolidCube { cell, shift, part } in cubes.iter().filter(|cube| cube.part != Part::Hollow) {
        match pieces.iter_mut().rfind(|piece| piece.part == part && piece.shift == shift) {
            Some(piece) => piece.cells.push(cell),
            None => pieces.push(Piece { part, shift, cells: vec![cell] }),
        }
    }
    for piece in &mut pieces {
        piece.cells.sort_unstable();
        piece.cells.dedup();
    }
    pieces
}

impl Piece {
    /// Its places on a finer grid. Along each axis, 2x is the core of cell x, and 2x + 1 is the
    /// thin seam between x and x + 1. A piece that shrinks has the places that touch only its own
    /// cells, and one that grows has all that touch any. Either way no edge or corner is pinched.
    fn with_seams(&self, shrinks: bool) -> Vec<Point> {
        let is_inside = |place: &Point| {
            block(place.map(|x| x >> 1), place.map(|x| (x + 1) >> 1))
                .all(|cell| self.cells.binary_search(&cell).is_ok())
        };
        let mut places = Vec::new();
        for cell in &self.cells {
            let around = block(cell.map(|x| 2 * x - 1), cell.map(|x| 2 * x + 1));
            places.extend(around.filter(|place| !shrinks || is_inside(place)));
        }
        places.sort_unstable();
        places.dedup();
        places
    }
}

/// Where a place of that finer grid ends, along one axis.
fn end_of_core_or_seam(place: i64) -> f64 {
    (place >> 1) as f64 + 0.5 + if place & 1 == 0 { -CLEARANCE } else { CLEARANCE }
}

/// The faces of `filled`, which is in order, except those between two of its places. Along each
/// axis, place x reaches from `end(x - 1)` to `end(x)`.
fn add_boxes(triangles: &mut Vec<Triangle>, filled: &[Point], shift: DVec3, end: fn(i64) -> f64) {
    for &place in filled {
        for axis in 0..3 {
            for sign in [1, -1] {
                let mut outwards = [0; 3];
                outwards[axis] = sign;
                if filled.binary_search(&moved(place, outwards)).is_ok() {
                    continue;
                }
                let corner = |[a, b]: [i64; 2]| {
                    let mut towards = outwards;
                    towards[(axis + 1) % 3] = a * sign;
                    towards[(axis + 2) % 3] = b;
                    DVec3::from(moved(place, towards.map(|x| x.min(0))).map(end)) + shift
                };
                add_polygon(triangles, &[[-1, -1], [1, -1], [1, 1], [-1, 1]].map(corner));
            }
        }
    }
}

fn add_octahedron(triangles: &mut Vec<Triangle>, solid: &SolidOctahedron, radius: f64, cut: usize) {
    let SolidOctahedron { centre, headroom } = *solid;
    // A cut this near a corner would leave triangles that rounding flattens.
    if headroom < CLEARANCE - radius {
        return;
    }
    let is_cut = headroom < radius - CLEARANCE;
    let height = if headroom.abs() < CLEARANCE { 0.0 } else { headroom };
    let mut add = |corners: &[DVec3]| {
        add_polygon(triangles, &Vec::from_iter(corners.iter().map(|&corner| centre + corner)));
    };
    for signs in octahedron_normals() {
        let [a, b, c] = DVec3::AXES.map(|axis| axis * signs * radius);
        let face = if signs.element_product() > 0.0 { [a, b, c] } else { [a, c, b] };
        add(&below(&face, |corner| if is_cut { corner[cut] - height } else { -1.0 }));
    }
    if is_cut {
        add(&octahedron_section(radius, cut, height));
    }
}

/// The square in which a plane across the axis `cut` meets the octahedron round the origin.
pub fn octahedron_section(radius: f64, cut: usize, height: f64) -> [DVec3; 4] {
    let a = DVec3::AXES[(cut + 1) % 3];
    let b = DVec3::AXES[(cut + 2) % 3];
    [a, b, -a, -b].map(|corner| corner * (radius - height.abs()) + DVec3::AXES[cut] * height)
}

/// The eight vectors (±1, ±1, ±1), each at right angles to a face.
pub fn octahedron_normals() -> impl Iterator<Item = DVec3> {
    block([0; 3], [1; 3]).map(|corner| position(corner) * 2.0 - 1.0)
}

/// The polygon must be convex.
fn add_polygon(triangles: &mut Vec<Triangle>, corners: &[DVec3]) {
    for at in 2..corners.len() {
        triangles.push([corners[0], corners[at - 1], corners[at]]);
    }
}

/// Whether the triangles at each corner form one closed fan.
fn is_manifold(triangles: &[Triangle]) -> bool {
    let rounded = |corner: DVec3| (corner * 1e4).round().to_array().map(|x| x as i64);
    let mut corners: Vec<Point> = triangles.as_flattened().iter().map(|&at| rounded(at)).collect();
    corners.sort_unstable();
    corners.dedup();
    let number = |corner: DVec3| corners.binary_search(&rounded(corner)).unwrap_or(0) as i64;
    // A corner, and the two that follow it round a triangle.
    let mut wedges: Vec<[i64; 3]> = Vec::new();
    for [a, b, c] in triangles.iter().map(|triangle| triangle.map(number)) {
        wedges.extend([[a, b, c], [b, c, a], [c, a, b]]);
    }
    wedges.sort_unstable();
    wedges.chunk_by(|one, other| one[0] == other[0]).all(|fan| {
        let next = |wedge: &&[i64; 3]| fan.iter().find(|next| next[1] == wedge[2]);
        let mut round = std::iter::successors(fan.first(), next).take(fan.len());
        round.position(|wedge| wedge[2] == fan[0][1]) == Some(fan.len() - 1)
    })
}
