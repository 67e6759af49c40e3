//! The damage lab: the user's data on a page or in a stack, scratched, and read back in three ways.

mod picture;
mod run;
mod sheet;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::explore::keys::{past_limit, wrong};
use crate::explore::trial::{Data, Source};
use crate::explore::{Keys, Link, written_rows};
use crate::lattice::Cell;
use crate::limits::{self, COORDINATE};
use crate::text::grouped;

pub use run::{Lab, Outcome};

pub const KEYS: &[&str] = &["source", "text", "scratches", "brush", "blobs", "blob_size", "seed"];

/// A straight stroke on the sheet: the column and row of each end, and the radius of the brush.
pub type Stroke = [i64; 5];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Damage {
    /// `None` asks for an example, if there are no blobs.
    pub scratches: Option<Vec<Stroke>>,
    pub blobs: u32,
    /// `None` makes them as large as the strength.
    pub blob_size: Option<u32>,
    pub seed: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub data: Data,
    pub damage: Damage,
    pub brush: u32,
}

impl Settings {
    pub(super) fn read(keys: Keys) -> Result<Self> {
        let damage = Damage {
            scratches: read_scratches(keys)?,
            blobs: keys.whole("blobs", 0..=limits::BLOBS)?.unwrap_or(0),
            blob_size: keys.whole("blob_size", 1..=limits::BLOB_CELLS)?,
            seed: keys.whole("seed", 0..=u32::MAX)?.unwrap_or(1),
        };
        Ok(Self {
            data: Data::read(keys, Source::Picture)?,
            damage,
            brush: keys.whole("brush", 0..=limits::BRUSH)?.unwrap_or(0),
        })
    }

    /// Adds a stroke between two cells of the figure to `link`. A first stroke replaces the example.
    pub fn stroked(&self, link: Link, from: Cell, to: Cell) -> Link {
        let stroke = written_rows([[from[0], -from[1], to[0], -to[1], self.brush.into()]]);
        // A pointer reports many moves within one cell.
        let again =
            |strokes: &str| from == to && strokes.ends_with(&format!(",{},{},{}", to[0], -to[1], self.brush));
        let strokes = match link.get("scratches").unwrap_or_default() {
            "" => stroke,
            full if full.split(';').count() >= limits::STROKES || again(full) => full.to_owned(),
            before => format!("{before};{stroke}"),
        };
        link.with("scratches", strokes)
    }
}

fn read_scratches(keys: Keys) -> Result<Option<Vec<Stroke>>> {
    let Some(rows) = keys.rows("scratches", -COORDINATE..=COORDINATE, 5..=5)? else { return Ok(None) };
    if rows.len() > limits::STROKES {
        return Err(past_limit(
            "scratches",
            &format!("is past the limit of {} strokes", grouped(limits::STROKES)),
        ));
    }
    if rows.iter().any(|row| !(0..=limits::BRUSH.into()).contains(&row[4])) {
        return Err(wrong(
            "scratches",
            &format!("takes a radius from 0 to {} as the last number of each stroke", limits::BRUSH),
        ));
    }
    Ok(Some(rows.iter().map(|row| [0, 1, 2, 3, 4].map(|at| row[at])).collect()))
}
