//! The keys that say how to look at a packing.

use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::Entry;
use crate::view::Keys;
use crate::view::key::{self, Show};
use crate::view::link::value::invalid_key;
use crate::view::link::viewpoint;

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
        let axes = keys.get(key::AXES)?;
        if axes
            .as_ref()
            .is_some_and(|axes| (1..axes.len()).any(|at| axes[..at].contains(&axes[at])))
        {
            return Err(invalid_key(key::AXES, "names an axis twice"));
        }
        let offsets = keys.get(key::OFFSETS)?.unwrap_or_default();
        if offsets.iter().any(|offset| offset[0] < 1) {
            return Err(invalid_key(
                key::OFFSETS,
                "takes pairs of an axis, counted from 1, and a value",
            ));
        }
        Ok(Self {
            viewpoint: viewpoint::read(keys)?,
            axes: axes.map(|axes| axes.iter().map(|&axis| axis as usize - 1).collect()),
            offsets: offsets.iter().map(|offset| (offset[0] as usize - 1, offset[1])).collect(),
            show: keys.value(key::SHOW)?,
            size: keys.value(key::SIZE)?,
            numbers: keys.value(key::NUMBERS)?,
            arrows: keys.value(key::ARROWS)?,
        })
    }
}
