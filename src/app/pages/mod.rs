//! A page for each route.

mod cross;
mod deletion;
mod double;
mod exercises;
mod home;
mod interleaver;
mod lessons;
mod minkowski;
mod quasi_cross;
mod sandbox;

use std::rc::Rc;

use yew::prelude::*;

use crate::app::worker::State;
use crate::explore::{self, Keys, Link, Route};

/// What a family's page gives each of its tabs.
#[derive(PartialEq, Properties)]
pub struct TabProps<Page: PartialEq, Facts: PartialEq> {
    state: State,
    page: Rc<Page>,
    /// The latest facts. They answer the page only if the state is `Done`.
    facts: Option<Rc<Facts>>,
    code_controls: Html,
}

/// A page other than the home page.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Lessons,
    Code(Route),
    Exercises,
}

impl Place {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Lessons].into_iter().chain(Route::ALL.map(Self::Code)).chain([Self::Exercises])
    }

    pub fn of(link: &Link) -> Option<Self> {
        Self::all().find(|place| place.name() == link.route())
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Lessons => "lessons",
            Self::Code(route) => route.name(),
            Self::Exercises => explore::exercises::ROUTE,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Lessons => "Lessons",
            Self::Code(Route::QuasiCross) => "Quasi-cross",
            Self::Code(Route::Interleaver) => "Interleaver",
            Self::Code(Route::Minkowski) => "Minkowski",
            Self::Code(Route::Cross) => "Cross",
            Self::Code(Route::Double) => "Double ±1",
            Self::Code(Route::Deletion) => "Deletion",
            Self::Code(Route::Sandbox) => "Sandbox",
            Self::Exercises => "Exercises",
        }
    }

    pub fn page(place: Option<Self>, link: &Link) -> Html {
        match place {
            Some(Self::Lessons) => html!(<lessons::Lessons />),
            Some(Self::Code(Route::QuasiCross)) => html!(<quasi_cross::QuasiCross />),
            Some(Self::Code(Route::Interleaver)) => html!(<interleaver::Interleaver />),
            Some(Self::Code(Route::Minkowski)) => html!(<minkowski::Minkowski />),
            Some(Self::Code(Route::Cross)) => html!(<cross::Cross />),
            Some(Self::Code(Route::Double)) => html!(<double::Double />),
            Some(Self::Code(Route::Deletion)) => html!(<deletion::Deletion />),
            Some(Self::Code(Route::Sandbox)) => html!(<sandbox::Sandbox />),
            Some(Self::Exercises) => html!(<exercises::Exercises />),
            None if link.route().is_empty() => html!(<home::Home error={Keys::new(link, &[]).err()} />),
            None => html!(<home::Home error={Route::of(link).err()} />),
        }
    }
}

/// A symbol such as k₊, typeset.
fn symbol(letter: &'static str, below: &'static str) -> Html {
    html!(<><var>{letter}</var><sub>{below}</sub></>)
}

fn var(letter: &'static str) -> Html {
    html!(<var>{letter}</var>)
}
