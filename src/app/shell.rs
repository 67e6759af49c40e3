//! The frame round every page.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::busy::use_busy;
use super::lesson::LessonPanel;
use super::masthead::Masthead;
use super::navigator::{Commit, Navigator, use_address_bar};
use super::pages::Place;
use super::try_it::Uploads;
use super::{document, window};
use crate::explore::Link;
use crate::explore::framing::{Framing, LESSON_KEYS, MODE_KEYS};
use crate::figure::Theme;

#[component]
pub fn Shell() -> Html {
    let navigator = use_address_bar();
    // Kept here, so that a file outlives a change of tab or a bad link.
    let uploads = use_reducer(Uploads::default);
    use_busy(false);
    let (framing, place) = (Framing::of(&navigator.link), Place::of(&navigator.link));
    let theme = Theme { dark: use_dark_preference(), heavy: framing.present };
    let is_first = use_mut_ref(|| true);
    use_effect_with(place, move |place| {
        document().set_title(
            &place.map_or("Lattice Lab".into(), |place| format!("{} · Lattice Lab", place.title())),
        );
        window().scroll_to_with_x_and_y(0.0, 0.0);
        // The link that was followed has gone with its page, and taken the focus with it.
        if !is_first.replace(false)
            && document().active_element().is_none_or(|element| element.tag_name() == "BODY")
        {
            focus_main();
        }
    });
    use_effect_with(framing.present, |&present| {
        _ = document()
            .document_element()
            .map(|root| root.toggle_attribute_with_force("data-present", present))
    });
    let follower = navigator.clone();
    html! {
        <ContextProvider<Navigator> context={navigator.clone()}>
            <ContextProvider<UseReducerHandle<Uploads>> context={uploads}>
                <ContextProvider<Theme> context={theme}>
                    <div class={classes!(framing.embed.then_some("embedded"), framing.lesson.is_some().then_some("in-lesson"))} onclick={move |event| _ = follow(&follower, &event)}>
                        <Masthead {place} framing={framing.clone()} />
                        <main aria-busy="true" tabindex="-1">
                            if let Some(name) = framing.lesson.clone() { <LessonPanel {name} /> }
                            <div class="page">{Place::page(place, &navigator.link)}</div>
                        </main>
                        <div id="notices" role="status" />
                    </div>
                </ContextProvider<Theme>>
            </ContextProvider<UseReducerHandle<Uploads>>>
        </ContextProvider<Navigator>>
    }
}

pub fn focus_main() {
    if let Ok(Some(main)) = document().query_selector("main") {
        let (left, top) = (window().scroll_x().unwrap_or(0.0), window().scroll_y().unwrap_or(0.0));
        let _ = main.unchecked_into::<HtmlElement>().focus();
        window().scroll_to_with_x_and_y(left, top);
    }
}

/// A link keeps the mode, and one inside `<main>` keeps the lesson too.
fn follow(navigator: &Navigator, event: &MouseEvent) -> Option<()> {
    let anchor =
        event.target()?.dyn_into::<Element>().ok()?.closest("a[href^='#/']:not([target])").ok()??;
    let (current, plain) = (navigator.latest(), Link::parse(&anchor.get_attribute("href")?));
    let keeps_lesson = anchor.closest("main").ok()?.is_some() && plain.get("lesson").is_none();
    let link = plain
        .clone()
        .carrying(&current, MODE_KEYS)
        .carrying(&current, if keeps_lesson { LESSON_KEYS } else { &[] });
    (link != plain && !(event.ctrl_key() || event.meta_key() || event.shift_key())).then(|| {
        event.prevent_default();
        navigator.go(Commit::Now, link);
    })
}

#[hook]
fn use_dark_preference() -> bool {
    let redraw = use_force_update();
    let watched = use_memo((), |()| {
        let query = window().match_media("(prefers-color-scheme: dark)").ok()??;
        Some((EventListener::new(&query, "change", move |_| redraw.force_update()), query))
    });
    (*watched).as_ref().is_some_and(|(_, query)| query.matches())
}
