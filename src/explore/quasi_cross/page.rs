//! All that a `quasi-cross` link says.

use super::{Params, atlas, params};
use crate::error::Result;
use crate::explore::keys::wrong;
use crate::explore::{Keys, Link, Tab, error_rate, trial, view};
use crate::figure::View;
use crate::lattice::Entry;
use crate::limits::{self, COORDINATE};

/// The keys that choose a slice, and so lose their meaning with the length of the code.
pub const SLICE_KEYS: &[&str] = &["axes", "offsets"];

pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt, Tab::Compare, Tab::Atlas, Tab::Paper];

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub tab: Tab,
    pub view: View,
    /// The axes shown, from 0.
    pub axes: Option<Vec<usize>>,
    /// Where the slice crosses the other axes.
    pub offsets: Vec<Entry>,
    /// In 3D: a solid block of space, or only whole quasi-crosses.
    pub block: bool,
    pub size: u32,
    pub numbers: bool,
    pub large_ring: bool,
    pub trial: trial::Settings,
    pub atlas: atlas::Extent,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let own = ["tab", "show", "size", "numbers", "large"];
        let keys = Keys::new(
            link,
            &[params::KEYS, &own, SLICE_KEYS, view::KEYS, trial::KEYS, atlas::KEYS, error_rate::KEYS],
        )?;
        let axes = keys.list("axes", 1..=limits::CODE_LENGTH as i64, 2..=3)?;
        if axes.as_ref().is_some_and(|axes| (1..axes.len()).any(|at| axes[..at].contains(&axes[at]))) {
            return Err(wrong("axes", "names an axis twice"));
        }
        let offsets = keys.rows("offsets", -COORDINATE..=COORDINATE, 2..=2)?.unwrap_or_default();
        if offsets.iter().any(|offset| offset[0] < 1) {
            return Err(wrong("offsets", "takes pairs of an axis, counted from 1, and a value"));
        }
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, TABS)?,
            view: view::read(keys)?,
            axes: axes.map(|axes| axes.iter().map(|&axis| axis as usize - 1).collect()),
            offsets: offsets.iter().map(|offset| (offset[0] as usize - 1, offset[1])).collect(),
            block: keys.choice("show", &[("crosses", false), ("block", true)])?.unwrap_or(false),
            size: keys.whole("size", 1..=limits::BLOCK_SIDE)?.unwrap_or(9),
            numbers: keys.switch("numbers")?.unwrap_or(false),
            large_ring: keys.choice("large", &[("packing", false), ("ring", true)])?.unwrap_or(false),
            trial: trial::Settings::read(keys, trial::Medium::Flash)?,
            atlas: atlas::Extent::read(keys)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}
