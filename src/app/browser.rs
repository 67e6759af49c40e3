//! The window, the document, their focus and their media queries.

use gloo_events::EventListener;
use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::{Document, HtmlElement, Window};
use yew::prelude::*;

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// Gives `<main>` the focus, without scrolling to it.
pub fn focus_main() {
    if let Ok(Some(main)) = document().query_selector("main") {
        let left = window().scroll_x().unwrap_or(0.0);
        let top = window().scroll_y().unwrap_or(0.0);
        let _ = main.unchecked_into::<HtmlElement>().focus();
        window().scroll_to_with_x_and_y(left, top);
    }
}

/// Whether a media query holds now.
pub fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Whether a media query holds. The component is drawn again when that changes.
#[hook]
pub fn use_media(query: &'static str) -> bool {
    let redraw = use_force_update();
    use_memo(query, |query| {
        let list = window().match_media(query).ok()??;
        Some(EventListener::new(&list, "change", move |_| redraw.force_update()))
    });
    matches(query)
}
