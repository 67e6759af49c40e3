//! The frame round every page.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::browser::{document, focus_main, use_media, window};
use super::busy::use_busy;
use super::lesson::Course;
use super::masthead::{Masthead, use_one_line};
use super::navigator::{Commit, Navigator, use_address_bar};
use super::pages;
use super::place::Place;
use super::uploads::{Upload, UploadsHandle};
use crate::figure::Theme;
use crate::view::link::display_mode::DisplayMode;
use crate::view::try_it::data::Uploads;
use crate::view::{LESSON_KEYS, Link, MODE_KEYS, key};

#[component]
pub fn Shell() -> Html {
    let navigator = use_address_bar();
    // Kept here, so that a file outlives a change of tab or a bad link.
    let uploads = use_reducer(Uploads::default);
    let dismiss = uploads.dispatcher();
    let source = navigator.link.get(key::SOURCE).map(String::from);
    use_effect_with(source, move |_| dismiss.dispatch(Upload::Dismissed));
    use_busy(false);
    let display_mode = DisplayMode::of(&navigator.link);
    let place = Place::of(&navigator.link);
    let theme = Theme {
        dark: use_media("screen and (prefers-color-scheme: dark)"),
        heavy: display_mode.present,
    };
    let is_first = use_mut_ref(|| true);
    use_effect_with(place, move |place| {
        document().set_title(
            &place.map_or("Lattice Lab".into(), |place| format!("{} · Lattice Lab", place.title())),
        );
        // The reader may have scrolled the plain home page while the app loaded.
        if is_first.replace(false) {
            return;
        }
        window().scroll_to_with_x_and_y(0.0, 0.0);
        // The link that was followed has gone with its page, and taken the focus with it.
        if document().active_element().is_none_or(|element| element.tag_name() == "BODY") {
            focus_main();
        }
    });
    use_effect_with(display_mode.present, |&present| {
        _ = document()
            .document_element()
            .map(|root| root.toggle_attribute_with_force("data-present", present))
    });
    let follower = navigator.clone();
    let is_one_line = use_one_line(&display_mode);
    let class = classes!(
        display_mode.embed.then_some("embedded"),
        display_mode.lesson.is_some().then_some("in-lesson"),
        is_one_line.then_some("one-line"),
    );
    let frame = html! {
        <div {class} onclick={move |event| _ = follow(&follower, &event)}>
            <Masthead {place} display_mode={display_mode.clone()} />
            <main aria-busy="true" tabindex="-1">
                <Course>{pages::page(place, &navigator.link)}</Course>
            </main>
            <div id="notices" role="status" />
        </div>
    };
    html! {
        <ContextProvider<Navigator> context={navigator}>
            <ContextProvider<UploadsHandle> context={uploads}>
                <ContextProvider<Theme> context={theme}>{frame}</ContextProvider<Theme>>
            </ContextProvider<UploadsHandle>>
        </ContextProvider<Navigator>>
    }
}

/// A link keeps the mode, and one inside `<main>` keeps the lesson too.
fn follow(navigator: &Navigator, event: &MouseEvent) -> Option<()> {
    let clicked: Element = event.target()?.dyn_into().ok()?;
    let anchor = clicked.closest("a[href^='#/']:not([target])").ok()??;
    let current = navigator.latest();
    let plain = Link::parse(&anchor.get_attribute("href")?);
    let keeps_lesson = anchor.closest("main").ok()?.is_some() && plain.get(key::LESSON).is_none();
    let link = plain
        .clone()
        .carrying(&current, MODE_KEYS)
        .carrying(&current, if keeps_lesson { LESSON_KEYS } else { &[] });
    let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key();
    (link != plain && !opens_elsewhere).then(|| {
        event.prevent_default();
        navigator.go(Commit::Now, link);
    })
}
