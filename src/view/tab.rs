//! The tabs of a family's page.

use super::key::{self, VIEWPOINT_KEYS};
use super::link::value::place_among;
use super::{Keys, Link, View, keys};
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
    /// The tabs that every family has.
    pub const USUAL: &[Self] = &[Self::Explore, Self::TryIt, Self::Compare, Self::Paper];

    pub fn name(self) -> &'static str {
        ["explore", "try", "compare", "atlas", "paper"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Explore", "Try it", "Compare", "Atlas", "Paper"][self as usize]
    }

    /// The tab that a link names, or else Explore.
    pub fn of(link: &Link) -> Self {
        let all = [Self::TryIt, Self::Compare, Self::Atlas, Self::Paper];
        let name = link.get(key::TAB).map(str::trim);
        all.into_iter().find(|tab| name == Some(tab.name())).unwrap_or(Self::Explore)
    }

    /// Which of three things goes with this tab: Explore's, Try it's, or that of the other tabs.
    pub fn choose<T>(self, [explore, try_it, other]: [T; 3]) -> T {
        match self {
            Self::Explore => explore,
            Self::TryIt => try_it,
            Self::Compare | Self::Atlas | Self::Paper => other,
        }
    }

    pub fn read(keys: Keys, tabs: &[Self]) -> Result<Self> {
        let Some(text) = keys.text(key::TAB) else { return Ok(Self::Explore) };
        let names: Vec<&str> = tabs.iter().map(|tab| tab.name()).collect();
        Ok(tabs[place_among(key::TAB.name, text, &names)?])
    }
}

impl View {
    /// The link to a tab, from the one that this view is on.
    pub fn link_to(&self, tab: Tab, link: &Link) -> Link {
        let mut next = link.clone().without(keys![key::TAB]);
        if tab != Tab::of(link) {
            next = next.without(VIEWPOINT_KEYS);
        }
        if tab == Tab::TryIt {
            next = self.to_try_it.apply(next);
        }
        if tab == Tab::Explore { next } else { next.with(key::TAB, tab.name()) }
    }
}
