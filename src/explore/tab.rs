//! The tabs of a family's page.

use super::Keys;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Explore,
    TryIt,
    Compare,
    Atlas,
    Paper,
}

impl Tab {
    /// Those that every family has.
    pub const USUAL: &[Self] = &[Self::Explore, Self::TryIt, Self::Compare, Self::Paper];

    pub fn name(self) -> &'static str {
        ["explore", "try", "compare", "atlas", "paper"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Explore", "Try it", "Compare", "Atlas", "Paper"][self as usize]
    }

    pub fn read(keys: Keys, tabs: &[Self]) -> Result<Self> {
        let named: Vec<(&str, Self)> = tabs.iter().map(|&tab| (tab.name(), tab)).collect();
        Ok(keys.choice("tab", &named)?.unwrap_or(Self::Explore))
    }
}
