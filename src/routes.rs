//! Each family as a route: from a link to its view, for the page and for whatever reads a view.

use std::rc::Rc;

use crate::error::{Error, Result};
use crate::families::{self, Projection};
use crate::text::{joined, quoted};
use crate::view::family::{Family, Info};
use crate::view::{Context, Link, View};

/// A link that has been read, which builds its view as often as it is asked.
pub type Page = Rc<dyn Fn(&mut Context) -> View>;

#[derive(Clone, Copy)]
pub struct Route {
    pub info: &'static Info,
    pub read: fn(&Link) -> Result<Page>,
}

impl Projection for Route {
    fn of<F: Family>() -> Self {
        Self {
            info: const { &F::INFO },
            read: |link| {
                let page = Rc::new(F::read(link)?);
                Ok(Rc::new(move |context| F::view(&page, context)))
            },
        }
    }
}

impl PartialEq for Route {
    fn eq(&self, other: &Self) -> bool {
        self.info.route == other.info.route
    }
}

impl Route {
    pub fn all() -> Vec<Self> {
        families::all()
    }

    /// Its examples, as links.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn examples(self) -> impl Iterator<Item = String> {
        let link = move |query: &&str| Link::parse(self.info.route).with_all(query).to_string();
        self.info.examples.iter().map(link)
    }
}

struct RouteName(&'static str);

impl Projection for RouteName {
    fn of<F: Family>() -> Self {
        Self(const { F::INFO.route })
    }
}

/// A part of the family that a link names.
pub fn family_of<P: Projection>(link: &Link) -> Result<P> {
    let names: Vec<&str> = families::all().into_iter().map(|RouteName(name)| name).collect();
    let Some(at) = names.iter().position(|&name| name == link.route()) else {
        return Err(Error::input(format!(
            "There is no route {}. A link starts with one of: {}.",
            quoted(link.route()),
            joined(names, ", ")
        )));
    };
    Ok(families::all().swap_remove(at))
}
