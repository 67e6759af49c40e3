//! All that a `quasi-cross` link says.

use super::params::Params;
use super::{atlas, key};
use crate::codes::lattice_code::code_spec::Encoding;
use crate::error::Result;
use crate::view::tiling::Look;
use crate::view::try_it::linear;
use crate::view::{Keys, Link, Tab};

pub const TABS: &[Tab] = &[Tab::Explore, Tab::TryIt, Tab::Compare, Tab::Atlas, Tab::Paper];

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub encoding: Encoding,
    pub tab: Tab,
    pub look: Look,
    pub large_ring: bool,
    pub trial: linear::Settings,
    pub atlas: atlas::Extent,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        Ok(Self {
            params: Params::read(keys)?,
            encoding: keys.value(key::ENCODER)?,
            tab: Tab::read(keys, TABS)?,
            look: Look::read(keys)?,
            large_ring: keys.value(key::LARGE)?,
            trial: linear::Settings::read(keys, linear::Medium::Flash)?,
            atlas: atlas::Extent::read(keys)?,
            samples: keys.get(key::SAMPLES)?,
        })
    }
}
