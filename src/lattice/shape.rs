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
#[derive(Clone, Debug, PartialEq, Eq)]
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
        let dimension = cells.first().map_or(0, |cell| cell.as_ref().len());
        let mut shape = Self::empty(dimension, cells.len() as u128)?;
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

    /// The origin, with an arm of `plus` cells forwards and `minus` cells backwards along every
    /// axis.
    ///
    /// ```
    /// # use lattice_lab::Shape;
    /// assert_eq!(Shape::quasi_cross(3, 1, 6)?.size(), 25);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn quasi_cross(plus: u32, minus: u32, dimension: usize) -> Result<Self> {
        let size = dimension as u128 * (u128::from(plus) + u128::from(minus)) + 1;
        let mut shape = Self::empty(dimension, size)?;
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
        let cost = |_: usize, value: i64| Some(value.abs());
        shape.push_all(&mut Vec::new(), radius.into(), &cost, radius.into());
        Ok(shape)
    }

    /// The errors that move at most `weight` coordinates, each up by at most `plus` or down by at
    /// most `minus`.
    pub(crate) fn limited(weight: u32, plus: u32, minus: u32, dimension: usize) -> Result<Self> {
        let mut size: u128 = 1;
        let mut term: u128 = 1;
        for moved in 0..u128::from(weight).min(dimension as u128) {
            let choices = (dimension as u128 - moved) * u128::from(plus + minus);
            term = (term.saturating_mul(choices) / (moved + 1)).min(u64::MAX.into());
            size += term;
        }
        let mut shape = Self::empty(dimension, size)?;
        let allowed = -i64::from(minus)..=i64::from(plus);
        let cost = |_: usize, value: i64| allowed.contains(&value).then_some(1);
        shape.push_all(&mut Vec::new(), weight.into(), &cost, plus.max(minus).into());
        Ok(shape)
    }

    /// The points with no negative coordinate, and a sum of at most `sum`.
    pub(crate) fn simplex(sum: u32, dimension: usize) -> Result<Self> {
        let mut size: u128 = 1;
        for step in 1..=u128::from(sum) {
            size = (size * (dimension as u128 + step) / step).min(u64::MAX.into());
        }
        let mut shape = Self::empty(dimension, size)?;
        let cost = |_: usize, value: i64| (value > 0).then_some(value);
        shape.push_all(&mut Vec::new(), sum.into(), &cost, sum.into());
        Ok(shape)
    }

    /// The errors that move at most two coordinates, each by 1.
    pub(crate) fn double(dimension: usize) -> Result<Self> {
        Self::limited(2, 1, 1, dimension)
    }

    /// The most cells that are all less than t apart: a ball, and for even t a second one next to
    /// it.
    pub(crate) fn sphere(t: u32, dimension: usize) -> Result<Self> {
        let radius = (t - 1) / 2;
        let is_even = t.is_multiple_of(2);
        let extra = if is_even { Self::ball_size(radius, dimension.max(1) - 1) } else { 0 };
        let mut shape = Self::empty(dimension, Self::ball_size(radius, dimension) + extra)?;
        let cost = |axis: usize, value: i64| {
            Some(value.abs() - i64::from(is_even && axis == 0 && value > 0))
        };
        shape.push_all(&mut Vec::new(), radius.into(), &cost, (t / 2).into());
        Ok(shape)
    }

    /// This shape with the origin among its cells, so that it can stand for errors.
    pub(crate) fn through_origin(self) -> Result<Self> {
        if (0..self.size()).any(|cell| self.entries(cell).is_empty()) {
            return Ok(self);
        }
        let first = self.coordinates(0);
        let shifted = |cell: usize| -> Vec<i64> {
            self.coordinates(cell).iter().zip(&first).map(|(x, start)| x - start).collect()
        };
        let cells: Vec<Vec<i64>> = (0..self.size()).map(shifted).collect();
        Self::from_cells(&cells)
    }

    /// The size of a ball: the sum of 2^i C(n, i) C(radius, i). It stops counting once it is past
    /// 2^64.
    pub(crate) fn ball_size(radius: u32, dimension: usize) -> u128 {
        let radius = u128::from(radius);
        let dimension = dimension as u128;
        let mut size: u128 = 1;
        let mut term: u128 = 1;
        for i in 0..radius.min(dimension) {
            term = term.saturating_mul(2 * (dimension - i) * (radius - i)) / ((i + 1) * (i + 1));
            size = size.saturating_add(term);
            if size > u64::MAX.into() {
                break;
            }
        }
        size
    }

    /// Adds `start`, and every way to go on from it along later axes within a budget.
    fn push_all(
        &mut self,
        start: &mut Vec<Entry>,
        budget: i64,
        cost_of: &dyn Fn(usize, i64) -> Option<i64>,
        reach: i64,
    ) {
        self.push(start.iter().copied());
        if budget == 0 && !start.is_empty() {
            return;
        }
        for axis in start.last().map_or(0, |&(axis, _)| axis + 1)..self.dimension {
            for value in (-reach..=reach).filter(|&value| value != 0) {
                if let Some(cost) = cost_of(axis, value).filter(|&cost| cost <= budget) {
                    start.push((axis, value));
                    self.push_all(start, budget - cost, cost_of, reach);
                    start.pop();
                }
            }
        }
    }

    /// A shape with no cells yet, if `size` of them are within the limit.
    fn empty(dimension: usize, size: u128) -> Result<Self> {
        if dimension == 0 {
            return Err(Error::input("A shape needs at least one cell and one dimension."));
        }
        if size.max(dimension as u128) > limits::SHAPE_CELLS.into() {
            let limit = grouped(limits::SHAPE_CELLS);
            return Err(Error::limit(format!(
                "The shape is past the limit of {limit} cells or dimensions."
            )));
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

    /// The nonzero coordinates of the cell with this number.
    pub(crate) fn entries(&self, cell: usize) -> &[Entry] {
        let start = if cell == 0 { 0 } else { self.ends[cell - 1] };
        &self.entries[start..self.ends[cell]]
    }

    pub(crate) fn coordinates(&self, cell: usize) -> Vec<i64> {
        let mut coordinates = vec![0; self.dimension];
        for &(axis, value) in self.entries(cell) {
            coordinates[axis] = value;
        }
        coordinates
    }
}
