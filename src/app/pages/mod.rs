//! The pages: one for any family, and those round them.

mod exercises;
mod family;
mod home;
mod lessons;

use yew::prelude::*;

use super::parts::{self, Deferred, Part, part};
use super::place::Place;
use crate::error::Error;
use crate::routes::place_of;
use crate::view::Link;
use crate::view::work::Status;

pub use home::keep_doors;

const HOME: Part<fn(Option<Error>) -> Html> =
    part!(home: fn(Option<Error>) -> Html = |error| html!(<home::Home {error} />));
const LESSONS: Part<fn(()) -> Html> =
    part!(lessons: fn(()) -> Html = |()| html!(<lessons::Lessons />));
const EXERCISES: Part<fn(()) -> Html> =
    part!(exercises: fn(()) -> Html = |()| html!(<exercises::Exercises />));

pub fn page(place: Option<Place>, link: &Link) -> Html {
    match place {
        Some(Place::Lessons) => html!(<Deferred<()> part={LESSONS} given={()} />),
        Some(Place::Family(info)) => html!(<family::FamilyPage key={info.route} {info} />),
        Some(Place::Exercises) => html!(<Deferred<()> part={EXERCISES} given={()} />),
        None => {
            let error = place_of(link).err().filter(|_| !link.route().is_empty());
            html!(<Deferred<Option<Error>> part={HOME} given={error} />)
        }
    }
}

/// Asks for the part of a link's page, and says whether it is on its way. See [`Part::get`].
pub fn is_loading(link: &Link, wake: &Callback<()>) -> bool {
    let status = match Place::of(link) {
        Some(Place::Lessons) => LESSONS.get(wake).err(),
        Some(Place::Family(_)) => parts::reader(link, wake).err(),
        Some(Place::Exercises) => EXERCISES.get(wake).err(),
        None => HOME.get(wake).err(),
    };
    status == Some(Status::Loading)
}
