//! The keys of Try it.

use super::damage::{Damage, Stroke};
use super::sheet::Spot;
use crate::error::Result;
use crate::families::interleaver::key::{self, Stack};
use crate::families::interleaver::limits;
use crate::text::grouped;
use crate::view::key::Source;
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::try_it::data::Data;
use crate::view::{Keys, Link, written_rows};

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub data: Data,
    pub damage: Damage,
    pub brush: u32,
    pub stack: Stack,
}

impl Settings {
    pub fn read(keys: Keys) -> Result<Self> {
        let damage = Damage {
            scratches: read_scratches(keys)?,
            blobs: keys.value(key::BLOBS)?,
            blob_size: keys.get(key::BLOB_SIZE)?,
            seed: keys.value(key::SEED)?,
        };
        Ok(Self {
            data: Data::read(keys, Source::Picture)?,
            damage,
            brush: keys.value(key::BRUSH)?,
            stack: read_stack(keys)?,
        })
    }
}

/// Adds a stroke to the link. A first stroke replaces the example.
pub fn stroked(link: Link, from: Spot, to: Spot, radius: u32) -> Link {
    let stroke = written_rows([[from[0], from[1], to[0], to[1], radius.into()]]);
    // A pointer reports many moves within one cell.
    let is_repeat =
        |strokes: &str| from == to && strokes.ends_with(&format!(",{},{},{radius}", to[0], to[1]));
    let strokes = match link.get(key::SCRATCHES).unwrap_or_default() {
        "" => stroke,
        full if full.split(';').count() >= limits::STROKES || is_repeat(full) => full.to_owned(),
        before => format!("{before};{stroke}"),
    };
    link.with(key::SCRATCHES, strokes)
}

/// A link whose camera looks at a plane means the pages.
fn read_stack(keys: Keys) -> Result<Stack> {
    let has_flat_camera = match keys.text(key::CENTER) {
        Some(center) => center.split(',').count() == 2,
        None => keys.text(key::SPAN).is_some(),
    };
    let usual = if has_flat_camera { Stack::Pages } else { Stack::Block };
    Ok(keys.get(key::STACK)?.unwrap_or(usual))
}

fn read_scratches(keys: Keys) -> Result<Option<Vec<Stroke>>> {
    let Some(rows) = keys.get(key::SCRATCHES)? else {
        return Ok(None);
    };
    if rows.len() > limits::STROKES {
        let cause = format!("is past the limit of {} strokes", grouped(limits::STROKES));
        return Err(past_limit(key::SCRATCHES, &cause));
    }
    let stroke = |row: &Vec<i64>| -> Result<Stroke> {
        match u32::try_from(row[4]) {
            Ok(radius @ 0..=limits::BRUSH) => {
                Ok(Stroke { from: [row[0], row[1]], to: [row[2], row[3]], radius })
            }
            _ => {
                let most = limits::BRUSH;
                let cause =
                    format!("takes a radius from 0 to {most} as the last number of each stroke");
                Err(invalid_key(key::SCRATCHES, &cause))
            }
        }
    };
    rows.iter().map(stroke).collect::<Result<_>>().map(Some)
}
