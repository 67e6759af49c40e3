//! The pages: one for any family, and those round them.

mod exercises;
mod family;
mod home;
mod lessons;

use yew::prelude::*;

use super::navigator::use_navigator;
use super::parts::{self, Deferred, Part, part, use_part};
use super::place::Place;
use crate::error::Error;
use crate::routes::place_of;
use crate::view::Link;
use crate::view::family::Info;
use crate::view::work::Status;

pub use home::keep_doors;

const HOME: Part<fn(Option<Error>) -> Html> =
    part!(home: fn(Option<Error>) -> Html = |error| html!(<home::Home {error} />));
const LESSONS: Part<fn(()) -> Html> =
    part!(lessons: fn(()) -> Html = |()| html!(<lessons::Lessons />));
const EXERCISES: Part<fn(()) -> Html> =
    part!(exercises: fn(()) -> Html = |()| html!(<exercises::Exercises />));

pub fn family_page(info: &'static Info) -> Html {
    html!(<family::FamilyPage {info} />)
}

/// The page of a family, from the first of its parts to arrive. It then waits for the others itself.
#[component]
fn AnyFamily(props: &family::Props) -> Html {
    let link = use_navigator().link;
    let page = use_mut_ref(|| None);
    let wanted = parts::tab_code(&link).ok().filter(|_| page.borrow().is_none());
    match use_part(wanted) {
        Some(Ok(code)) => _ = page.replace(Some(code.page)),
        Some(Err(status)) => return parts::notice(&status),
        None => {}
    }
    page.borrow().map(|page| page(props.info)).unwrap_or_default()
}

pub fn page(place: Option<Place>, link: &Link) -> Html {
    match place {
        Some(Place::Lessons) => html!(<Deferred<()> part={LESSONS} given={()} />),
        Some(Place::Family(info)) => html!(<AnyFamily key={info.route} {info} />),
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
        Some(Place::Family(_)) => parts::tab_code(link).ok().and_then(|own| own.get(wake).err()),
        Some(Place::Exercises) => EXERCISES.get(wake).err(),
        None => HOME.get(wake).err(),
    };
    status == Some(Status::Loading)
}
