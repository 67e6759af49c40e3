//! What covers each place in a slice of a packing. The syndrome of a place names the error that
//! leads there, so no copy of the shape is ever laid out.

use glam::{DMat3, DVec3};

use super::slice::Slice;
use crate::codes::lattice_code::{Locator, describe_error};
use crate::error::Result;
use crate::figure::palette::{self, Colour, FAULT, PAPER, RULE};
use crate::figure::position;
use crate::lattice::{CheckMatrix, Entry, IntMatrix, Lattice, Point, Shape, moved, shortened};
use crate::limits::COORDINATE;
use crate::text::{joined, point};
use crate::view::link::viewpoint::padded;
use crate::view::try_it::word_fields::{self, Fields, LONGEST_WRITTEN_WORD};

/// What covers a square or a cube.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cover {
    Gap,
    /// The shape with this centre.
    Own(Point),
    /// A shape whose centre is off the slice, along this axis.
    Visitor {
        axis: usize,
        at: Point,
    },
    Overlap,
    /// Off the line, in a picture of one dimension.
    Outside,
}

/// A slice of a packing, ready to draw.
pub struct Tiling {
    pub slice: Slice,
    pub check: CheckMatrix,
    /// The cells of the shape that lie along the axes shown.
    pub(super) cells: Vec<Point>,
    locator: Box<dyn Locator>,
    /// The basis to draw and drag, if the slice is the whole space.
    pub basis: Vec<Point>,
    /// Turns a centre into whole-number coordinates, from which neighbours get different colours.
    to_coefficients: DMat3,
}

/// The rows of a basis that can be drawn, or else none.
pub(super) fn drawable(rows: &IntMatrix) -> Vec<Point> {
    let fits = rows.len() <= 3
        && rows
            .iter()
            .all(|row| row.len() == rows.len() && row.iter().all(|x| x.abs() <= COORDINATE));
    if fits { rows.iter().map(|row| padded(row)).collect() } else { Vec::new() }
}

impl Tiling {
    pub fn new(
        check: &CheckMatrix,
        basis: Option<&IntMatrix>,
        locator: Box<dyn Locator>,
        cells: Vec<Point>,
        slice: Slice,
    ) -> Result<Self> {
        let rows = match basis {
            Some(basis) if slice.is_whole() => basis.clone(),
            _ => {
                let columns: Vec<u64> = slice.axes.iter().map(|&axis| check.column(axis)).collect();
                let in_slice = CheckMatrix::from_columns(check.group().clone(), &columns);
                shortened(Lattice::kernel(&in_slice)?.hermite().to_vec())
            }
        };
        let [a, b, c] =
            [0, 1, 2].map(|at| rows.get(at).map_or(DVec3::AXES[at], |row| position(padded(row))));
        Ok(Self {
            basis: if slice.is_whole() { drawable(&rows) } else { Vec::new() },
            to_coefficients: DMat3::from_cols(a, b, c).inverse(),
            check: check.clone(),
            locator,
            cells,
            slice,
        })
    }

    /// The errors with this syndrome.
    pub fn errors_with(&self, syndrome: u64) -> Vec<Vec<Entry>> {
        let mut errors = Vec::new();
        self.locator.locate(syndrome, &mut |error| errors.push(error.to_vec()));
        errors
    }

    pub fn is_spatial(&self) -> bool {
        self.slice.axes.len() == 3
    }

    pub fn syndrome(&self, cell: Point) -> u64 {
        self.check.syndrome_of_entries(self.slice.entries(cell))
    }

    pub fn cover(&self, cell: Point) -> Cover {
        if cell[self.slice.axes.len()..].iter().any(|&x| x != 0) {
            return Cover::Outside;
        }
        let mut cover = Cover::Gap;
        self.locator.locate(self.syndrome(cell), &mut |error| {
            cover = match (cover, self.slice.cell_of(error)) {
                (Cover::Gap, Ok(offset)) => Cover::Own(moved(cell, offset.map(|x| -x))),
                (Cover::Gap, Err(axis)) => Cover::Visitor { axis, at: cell },
                _ => Cover::Overlap,
            }
        });
        cover
    }

    pub fn colour(&self, cover: Cover) -> Colour {
        match cover {
            Cover::Gap => PAPER,
            Cover::Outside => RULE,
            Cover::Overlap => FAULT,
            Cover::Visitor { axis, .. } => palette::piece(axis as u64).towards(RULE, 0.72),
            Cover::Own(centre) => {
                let [a, b, c] = (self.to_coefficients * position(centre) + 1e-6)
                    .floor()
                    .to_array()
                    .map(|x| x.rem_euclid(8.0) as u64);
                palette::piece(a + if self.slice.axes.len() == 3 { 2 * b + 4 * c } else { 3 * b })
            }
        }
    }

    /// What a lesson may ask about the picked place.
    pub fn fields(&self, cell: Point) -> Fields {
        let syndrome = self.syndrome(cell);
        if self.check.length() > LONGEST_WRITTEN_WORD {
            return word_fields::of_syndrome(&self.check, syndrome);
        }
        let mut received = vec![0; self.check.length()];
        for (axis, level) in self.slice.entries(cell) {
            received[axis] += level;
        }
        let sent = match &self.errors_with(syndrome)[..] {
            [error] => Some(word_fields::undone(&received, error)),
            _ => None,
        };
        word_fields::of_word(&self.check, &received, sent)
    }

    /// One square or cube, in words.
    pub fn describe(&self, cell: Point) -> String {
        let place = point(&cell[..self.slice.axes.len()]);
        format!("At {place}, {}", self.describe_syndrome(self.syndrome(cell)))
    }

    pub fn describe_syndrome(&self, syndrome: u64) -> String {
        let errors = self.errors_with(syndrome);
        let name = |error: &Vec<Entry>| {
            if error.is_empty() {
                "a codeword".into()
            } else {
                format!("an error of {}", describe_error(error.iter().copied()))
            }
        };
        let meaning = if errors.is_empty() {
            "a gap, which no error reaches".into()
        } else {
            joined(errors.iter().take(3).map(name), ", or ")
        };
        format!("syndrome {} means {meaning}.", self.check.group().name_of(syndrome))
    }
}

/// The cells of a shape that lie along a slice's axes.
pub fn cells_along(shape: &Shape, slice: &Slice) -> Vec<Point> {
    (0..shape.size()).filter_map(|cell| slice.cell_of(shape.entries(cell)).ok()).collect()
}
