//! The pages: one for any family, and those round them.

mod exercises;
mod family;
mod home;
mod lessons;

use yew::prelude::*;

use super::place::Place;
use crate::routes::place_of;
use crate::view::Link;

pub fn page(place: Option<Place>, link: &Link) -> Html {
    match place {
        Some(Place::Lessons) => html!(<lessons::Lessons />),
        Some(Place::Family(info)) => html!(<family::FamilyPage key={info.route} {info} />),
        Some(Place::Exercises) => html!(<exercises::Exercises />),
        None if link.route().is_empty() => html!(<home::Home error={None} />),
        None => html!(<home::Home error={place_of(link).err()} />),
    }
}
