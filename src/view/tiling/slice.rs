//! Which line, plane or 3-space of Zⁿ a picture shows.

use super::look::Look;
use crate::error::Result;
use crate::lattice::{Entry, Point};
use crate::text::{counted, subscript};
use crate::view::key;
use crate::view::link::value::invalid_key;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slice {
    pub axes: Vec<usize>,
    pub offsets: Vec<Entry>,
    pub length: usize,
}

impl Slice {
    /// All of a space of up to three dimensions, and otherwise the first plane.
    pub fn usual(length: usize) -> Self {
        Self {
            axes: (0..if length > 3 { 2 } else { length }).collect(),
            offsets: Vec::new(),
            length,
        }
    }

    pub fn new(look: &Look, length: usize) -> Result<Self> {
        let axes = look.axes.clone().unwrap_or(Self::usual(length).axes);
        let outside = |key: &str, axis: usize| {
            invalid_key(
                key,
                &format!("names axis {}, but the code has {}", axis + 1, counted(length, "cell")),
            )
        };
        if let Some(&axis) = axes.iter().find(|&&axis| axis >= length) {
            return Err(outside(key::AXES.name, axis));
        }
        for (at, &(axis, _)) in look.offsets.iter().enumerate() {
            if axis >= length {
                return Err(outside(key::OFFSETS.name, axis));
            }
            if axes.contains(&axis)
                || look.offsets[..at].iter().any(|&(earlier, _)| earlier == axis)
            {
                return Err(invalid_key(
                    key::OFFSETS,
                    &format!("fixes axis {}, which is shown or already fixed", axis + 1),
                ));
            }
        }
        Ok(Self { axes, offsets: look.offsets.clone(), length })
    }

    /// Whether the picture's coordinates are those of the lattice, so that its basis can be drawn.
    pub fn is_whole(&self) -> bool {
        self.axes.iter().copied().eq(0..self.length)
    }

    /// Whether some axis is not shown.
    pub fn is_partial(&self) -> bool {
        self.axes.len() < self.length
    }

    /// The point of Zⁿ at a cell of the picture.
    pub fn entries(&self, cell: Point) -> impl Iterator<Item = Entry> + Clone {
        self.axes.iter().copied().zip(cell).chain(self.offsets.iter().copied())
    }

    /// An error as a step in the picture, or else an axis along which it leaves the slice.
    pub fn cell_of(&self, error: &[Entry]) -> std::result::Result<Point, usize> {
        error.iter().try_fold([0; 3], |mut cell, &(axis, value)| {
            cell[self.axes.iter().position(|&shown| shown == axis).ok_or(axis)?] = value;
            Ok(cell)
        })
    }

    pub fn names(&self) -> [String; 3] {
        [0, 1, 2].map(|at| match self.axes.get(at) {
            Some(axis) if !self.is_whole() => format!("x{}", subscript(axis + 1)),
            _ => ["x", "y", "z"][at].into(),
        })
    }
}
