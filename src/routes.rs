//! Each family as a route: from a link to its view, for whatever reads a view.

use crate::error::{Error, Result};
use crate::families::{self, Projection};
use crate::text::{joined, quoted};
use crate::view::family::{Family, Info, Page, Reader};
use crate::view::{Link, Tab};

/// A family with all its tabs. The page never names this: it takes a [`Reader`] at a time.
#[derive(Clone, Copy)]
pub struct Route {
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only native builds read it"))]
    pub info: &'static Info,
    pub read: fn(&Link) -> Result<Page>,
}

impl Projection for Route {
    fn of<F: Family>() -> Self {
        Self { info: const { &F::INFO }, read: |link| (Readers::of::<F>().of_tab(link).read)(link) }
    }
}

#[cfg(not(target_arch = "wasm32"))]
impl Route {
    pub fn all() -> Vec<Self> {
        families::all()
    }

    /// Its examples, as links.
    pub fn examples(self) -> impl Iterator<Item = String> {
        let link = move |query: &&str| Link::parse(self.info.route).with_all(query).to_string();
        self.info.examples.iter().map(link)
    }
}

struct Readers([Reader; 3]);

impl Projection for Readers {
    fn of<F: Family>() -> Self {
        Self([Reader::explore::<F>(), Reader::try_it::<F>(), Reader::other_tab::<F>()])
    }
}

impl Readers {
    fn of_tab(self, link: &Link) -> Reader {
        Tab::of(link).choose(self.0)
    }
}

/// Has every reader at hand.
#[cfg(test)]
pub const LIBRARY: crate::view::family::Library = crate::view::family::Library(&|link| {
    let readers = family_of::<Readers>(link).map_err(crate::view::work::Status::Failed)?;
    Ok(readers.of_tab(link))
});

impl Projection for &'static Info {
    fn of<F: Family>() -> Self {
        const { &F::INFO }
    }
}

/// What the navigation knows of each family.
pub fn infos() -> Vec<&'static Info> {
    families::all()
}

/// The place in the navigation of the family that a link names.
pub fn place_of(link: &Link) -> Result<usize> {
    infos().iter().position(|info| info.route == link.route()).ok_or_else(|| {
        Error::input(format!(
            "There is no route {}. A link starts with one of: {}.",
            quoted(link.route()),
            joined(infos().iter().map(|info| info.route), ", ")
        ))
    })
}

/// A part of the family that a link names.
pub fn family_of<P: Projection>(link: &Link) -> Result<P> {
    Ok(families::all().swap_remove(place_of(link)?))
}

/// What the tests and benchmarks outside this crate know of a family.
#[cfg(not(target_arch = "wasm32"))]
pub struct Sample {
    /// How its links start.
    pub route: &'static str,
    /// A link to each of its tabs, with a code that is quick on all of them.
    pub tabs: Vec<String>,
}

/// One for each family, in the order of the navigation.
#[cfg(not(target_arch = "wasm32"))]
pub fn samples() -> Vec<Sample> {
    let sample = |route: Route| -> Sample {
        let quick = route.examples().next().unwrap_or(route.info.route.into());
        let on =
            |tab: &Tab| Link::parse(&quick).with_all(&format!("tab={}", tab.name())).to_string();
        Sample { route: route.info.route, tabs: route.info.tabs.iter().map(on).collect() }
    };
    Route::all().into_iter().map(sample).collect()
}
