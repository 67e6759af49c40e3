//! All that a `quasi-cross` link says.

use super::{Params, atlas, params};
use crate::error::Result;
use crate::explore::tiling::{self, Look};
use crate::explore::{Keys, Link, Tab, error_rate, trial, view};

pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt, Tab::Compare, Tab::Atlas, Tab::Paper];

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub tab: Tab,
    pub look: Look,
    pub large_ring: bool,
    pub trial: trial::Settings,
    pub atlas: atlas::Extent,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let own = ["tab", "large"];
        let keys = Keys::new(
            link,
            &[params::KEYS, &own, tiling::KEYS, view::KEYS, trial::KEYS, atlas::KEYS, error_rate::KEYS],
        )?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, TABS)?,
            look: Look::read(keys)?,
            large_ring: keys.choice("large", &[("packing", false), ("ring", true)])?.unwrap_or(false),
            trial: trial::Settings::read(keys, trial::Medium::Flash)?,
            atlas: atlas::Extent::read(keys)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}
