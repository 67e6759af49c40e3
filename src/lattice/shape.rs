//! Error shapes.

use std::collections::BTreeSet;

use crate::error::{Error, Result};
use crate::limits;
use crate::text::{grouped, point};

/// A coordinate of a point: its axis and its value.
pub type Entry = (usize, i64);

/// A finite set of cells of Zⁿ: everything that one error can add to a codeword.
///
/// ```
/// # use lattice_lab::Shape;
/// assert_eq!(Shape::quasi_cross(3, 2, 2)?.size(), 11);
/// # Ok::<(), lattice_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shape {
    dimension: usize,
    /// The nonzero entries of all cells, since a long code's errors are almost all zeros.
    entries: Vec<Entry>,
    /// Where each cell's entries end.
    ends: Vec<usize>,
}

impl Shape {
    /// The shape with exactly these cells.
    ///
    /// ```
    /// # use lattice_lab::Shape;
    /// assert_eq!(Shape::from_cells(&[[0, 0], [1, 0], [0, 1]])?.size(), 3);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn from_cells<C: AsRef<[i64]>>(cells: &[C]) -> Result<Self> {
        let mut shape =
            Self::empty(cells.first().map_or(0, |cell| cell.as_ref().len()), cells.len() as u128)?;
        let mut seen = BTreeSet::new();
        for cell in cells.iter().map(AsRef::as_ref) {
            if cell.len() != shape.dimension {
                return Err(Error::input(format!(
                    "The cell {} differs from the first in dimension.",
                    point(cell)
                )));
            }
            if !seen.insert(cell) {
                return Err(Error::input(format!("The cell {} is listed twice.", point(cell))));
            }
            shape.push(cell.iter().copied().enumerate().filter(|&(_, value)| value != 0));
        }
        Ok(shape)
    }

    /// The origin, with an arm of `plus` cells forwards and `minus` cells backwards along every axis.
    ///
    /// ```
    /// # use lattice_lab::Shape;
    /// assert_eq!(Shape::quasi_cross(3, 1, 6)?.size(), 25);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn quasi_cross(plus: u32, minus: u32, dimension: usize) -> Result<Self> {
        let mut shape =
            Self::empty(dimension, dimension as u128 * (u128::from(plus) + u128::from(minus)) + 1)?;
        shape.push([]);
        for axis in 0..dimension {
            for value in (-i64::from(minus)..=i64::from(plus)).filter(|&value| value != 0) {
                shape.push([(axis, value)]);
            }
        }
        Ok(shape)
    }

    /// The cells within L1 distance `radius` of the origin: a Lee sphere.
    ///
    /// ```
    /// # use lattice_lab::Shape;
    /// assert_eq!(Shape::ball(2, 3)?.size(), 25);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn ball(radius: u32, dimension: usize) -> Result<Self> {
        let mut shape = Self::empty(dimension, Self::ball_size(radius, dimension))?;
        shape.push_ball(&mut Vec::new(), radius.into());
        Ok(shape)
    }

    /// The errors that move at most two coordinates, each by one.
    pub(crate) fn double(dimension: usize) -> Result<Self> {
        let mut shape = Self::empty(dimension, 2 * (dimension as u128).pow(2) + 1)?;
        let singles = || (0..dimension).flat_map(|axis| [(axis, 1), (axis, -1)]);
        shape.push([]);
        singles().for_each(|single| shape.push([single]));
        for second in singles() {
            singles().take(2 * second.0).for_each(|first| shape.push([first, second]));
        }
        Ok(shape)
    }

    /// The sum of 2^i C(n, i) C(radius, i). It stops counting once it is past 2^64.
    pub(crate) fn ball_size(radius: u32, dimension: usize) -> u128 {
        let (radius, dimension) = (u128::from(radius), dimension as u128);
        let (mut size, mut term): (u128, u128) = (1, 1);
        for i in 0..radius.min(dimension) {
            term = term.saturating_mul(2 * (dimension - i) * (radius - i)) / ((i + 1) * (i + 1));
            size = size.saturating_add(term);
            if size > u64::MAX.into() {
                break;
            }
        }
        size
    }

    fn push_ball(&mut self, start: &mut Vec<Entry>, radius: i64) {
        self.push(start.iter().copied());
        if radius == 0 {
            return;
        }
        for axis in start.last().map_or(0, |&(axis, _)| axis + 1)..self.dimension {
            for value in (-radius..=radius).filter(|&value| value != 0) {
                start.push((axis, value));
                self.push_ball(start, radius - value.abs());
                start.pop();
            }
        }
    }

    fn empty(dimension: usize, size: u128) -> Result<Self> {
        if dimension == 0 {
            return Err(Error::input("A shape needs at least one cell and one dimension."));
        }
        if size.max(dimension as u128) > limits::SHAPE_CELLS.into() {
            let limit = grouped(limits::SHAPE_CELLS);
            return Err(Error::limit(format!("The shape is past the limit of {limit} cells or dimensions.")));
        }
        Ok(Self { dimension, entries: Vec::new(), ends: Vec::with_capacity(size as usize) })
    }

    fn push(&mut self, entries: impl IntoIterator<Item = Entry>) {
        self.entries.extend(entries);
        self.ends.push(self.entries.len());
    }

    /// The number of cells.
    ///
    /// ```
    /// # use lattice_lab::Shape;
    /// assert_eq!(Shape::ball(1, 2)?.size(), 5);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn size(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    pub(crate) fn entries(&self, cell: usize) -> &[Entry] {
        &self.entries[cell.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[cell]]
    }

    pub(crate) fn coordinates(&self, cell: usize) -> Vec<i64> {
        let mut coordinates = vec![0; self.dimension];
        self.entries(cell).iter().for_each(|&(axis, value)| coordinates[axis] = value);
        coordinates
    }
}
