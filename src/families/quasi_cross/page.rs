//! All that a `quasi-cross` link says.

use super::atlas;
use super::params::{self, Params};
use crate::codes::lattice_code::code_spec::Encoding;
use crate::error::Result;
use crate::view::link::viewpoint;
use crate::view::tiling::Look;
use crate::view::try_it::{cells, trial};
use crate::view::{Keys, Link, Tab, error_rate, tiling};

pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt, Tab::Compare, Tab::Atlas, Tab::Paper];

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub encoding: Encoding,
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
        let keys = Keys::of_page(
            link,
            &[
                params::KEYS,
                &own,
                cells::KEYS,
                tiling::KEYS,
                viewpoint::KEYS,
                trial::KEYS,
                atlas::KEYS,
                error_rate::KEYS,
            ],
        )?;
        Ok(Self {
            params: Params::read(keys)?,
            encoding: cells::read_encoding(keys)?,
            tab: Tab::read(keys, TABS)?,
            look: Look::read(keys)?,
            large_ring: keys
                .choice("large", &[("packing", false), ("ring", true)])?
                .unwrap_or(false),
            trial: trial::Settings::read(keys, trial::Medium::Flash)?,
            atlas: atlas::Extent::read(keys)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}
