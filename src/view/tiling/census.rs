//! How a packing shares out space, in numbers and in words.

use crate::codes::lattice_code::describe;
use crate::lattice::Collision;
use crate::text::{counted, grouped};
use crate::view::{Tone, Verdict};

/// What a place in a grid of so many dimensions is called. A *cell* is a position in a word.
pub fn place_name(dimension: usize) -> &'static str {
    match dimension {
        ..=2 => "square",
        3 => "cube",
        _ => "point",
    }
}

/// Why an overlap matters.
pub fn confusion(collision: &Collision) -> String {
    format!("The errors {} cannot be told apart.", describe(collision))
}

/// The places of one fundamental region, by how often they are covered.
#[derive(Clone, Copy)]
pub struct Census {
    pub dimension: usize,
    /// The places in the shape.
    pub shape_size: u64,
    /// The places in the region.
    pub index: u64,
    pub gaps: u64,
    pub overlaps: u64,
}

impl Census {
    /// "11 of every 17 squares".
    pub fn share(&self, count: u64) -> String {
        format!("{} of every {}", grouped(count), counted(self.index, place_name(self.dimension)))
    }

    pub fn verdict(&self) -> Verdict {
        let covered = |count: u64| {
            format!("{} {} covered", self.share(count), if count == 1 { "is" } else { "are" })
        };
        if self.overlaps > 0 {
            Tone::Bad.says(format!("Overlaps: {} more than once.", covered(self.overlaps)))
        } else if self.gaps > 0 {
            Tone::Plain.says(format!("Packs but does not tile: {}.", covered(self.shape_size)))
        } else {
            let space = counted(self.dimension, "dimension");
            Tone::Good.says(format!("Tiles {space} with no gaps: a perfect code."))
        }
    }
}
