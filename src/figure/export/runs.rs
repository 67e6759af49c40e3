//! A raster as runs of one colour, for formats that draw it with rectangles.

use std::collections::BTreeMap;

use crate::figure::Raster;
use crate::figure::palette::{Colour, PAPER};

/// Neighbours in one row of a raster that have the same colour.
pub struct Run {
    /// Where it starts.
    pub column: usize,
    pub row: usize,
    pub length: usize,
}

/// Each colour but that of the paper, with its runs.
pub fn runs_by_colour(raster: &Raster) -> impl Iterator<Item = (Colour, Vec<Run>)> {
    let mut runs: BTreeMap<[u8; 4], Vec<Run>> = BTreeMap::new();
    for (row, colours) in raster.colours.chunks(raster.columns).enumerate() {
        let mut column = 0;
        for same in colours.chunk_by(|a, b| a == b) {
            if same[0] != PAPER.0 {
                runs.entry(same[0]).or_default().push(Run { column, row, length: same.len() });
            }
            column += same.len();
        }
    }
    runs.into_iter().map(|(colour, runs)| (Colour(colour), runs))
}
