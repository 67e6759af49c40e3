//! The pages that the navigation leads to.

use crate::routes::infos;
use crate::teaching::exercises;
use crate::view::Link;
use crate::view::family::Info;

/// A page other than the home page.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Lessons,
    Family(&'static Info),
    Exercises,
}

impl Place {
    pub fn all() -> impl Iterator<Item = Self> {
        let families = infos().into_iter().map(Self::Family);
        [Self::Lessons].into_iter().chain(families).chain([Self::Exercises])
    }

    pub fn of(link: &Link) -> Option<Self> {
        Self::all().find(|place| place.route() == link.route())
    }

    pub fn route(self) -> &'static str {
        match self {
            Self::Lessons => "lessons",
            Self::Family(info) => info.route,
            Self::Exercises => exercises::ROUTE,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Lessons => "Lessons",
            Self::Family(info) => info.name,
            Self::Exercises => "Exercises",
        }
    }
}
