//! From a syndrome to the error that causes it.

use crate::lattice::{CheckMatrix, Cover, Entry, Shape};

/// Names the errors that have a given syndrome: at most one, if the lattice packs.
pub trait Locator {
    /// Calls `found` with the nonzero entries of each.
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry]));
}

/// The locator that works for every packing: look the syndrome up among the shape's cells.
pub struct Table {
    shape: Shape,
    cover: Cover,
}

impl Table {
    pub fn new(check: &CheckMatrix, shape: Shape) -> Self {
        Self { cover: Cover::new(check, &shape), shape }
    }
}

impl Locator for Table {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        for &cell in self.cover.cells_with(syndrome) {
            found(self.shape.entries(cell));
        }
    }
}
