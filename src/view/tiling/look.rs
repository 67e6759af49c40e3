//! The keys that say how to look at a packing.

use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::Entry;
use crate::limits::{self, COORDINATE};
use crate::view::Keys;
use crate::view::link::keys::invalid_key;
use crate::view::link::viewpoint;

pub const KEYS: &[&str] = &["axes", "offsets", "show", "size", "numbers", "arrows"];
/// Those that choose a slice, and so lose their meaning with the length of the code.
pub const SLICE_KEYS: &[&str] = &["axes", "offsets"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    /// In 3D, only whole shapes.
    Shapes,
    /// A solid block of space.
    Block,
    One,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Look {
    pub viewpoint: Viewpoint,
    /// The axes shown, from 0.
    pub axes: Option<Vec<usize>>,
    /// Where the slice crosses the other axes.
    pub offsets: Vec<Entry>,
    pub show: Show,
    pub size: u32,
    pub numbers: bool,
    /// Whether the basis is drawn.
    pub arrows: bool,
}

impl Look {
    pub fn read(keys: Keys) -> Result<Self> {
        let axes = keys.list("axes", 1..=limits::CODE_LENGTH as i64, 2..=3)?;
        if axes
            .as_ref()
            .is_some_and(|axes| (1..axes.len()).any(|at| axes[..at].contains(&axes[at])))
        {
            return Err(invalid_key("axes", "names an axis twice"));
        }
        let offsets = keys.rows("offsets", -COORDINATE..=COORDINATE, 2..=2)?.unwrap_or_default();
        if offsets.iter().any(|offset| offset[0] < 1) {
            return Err(invalid_key(
                "offsets",
                "takes pairs of an axis, counted from 1, and a value",
            ));
        }
        Ok(Self {
            viewpoint: viewpoint::read(keys)?,
            axes: axes.map(|axes| axes.iter().map(|&axis| axis as usize - 1).collect()),
            offsets: offsets.iter().map(|offset| (offset[0] as usize - 1, offset[1])).collect(),
            show: keys
                .choice(
                    "show",
                    &[("shapes", Show::Shapes), ("block", Show::Block), ("one", Show::One)],
                )?
                .unwrap_or(Show::Shapes),
            size: keys.integer("size", 1..=limits::BLOCK_SIDE)?.unwrap_or(9),
            numbers: keys.switch("numbers")?.unwrap_or(false),
            arrows: keys.switch("arrows")?.unwrap_or(true),
        })
    }
}
