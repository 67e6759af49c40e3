//! Presenter mode: the full screen, and the clicker.

use std::cell::Cell;

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::browser::{document, window};
use super::navigator::{Navigator, use_navigator};
use crate::view::link::display_mode::DisplayMode;
use crate::view::{key, keys};

thread_local! {
    /// Whether the focus came to its figure by a press, and not by Tab. `:focus-visible` cannot
    /// tell, since any key turns it on.
    static IS_FIGURE_PRESSED: Cell<bool> = const { Cell::new(false) };
}

/// A browser grants this only after a click, so a link cannot ask for it. It may also refuse.
pub fn fill_the_screen() {
    if document().fullscreen_enabled()
        && let Some(root) = document().document_element()
    {
        let _ = root.request_fullscreen();
    }
}

pub fn buttons(navigator: &Navigator, present: bool) -> Html {
    let toggle = navigator.on(move |link, _: MouseEvent| {
        if !present {
            fill_the_screen();
            return link.with(key::PRESENT, "yes");
        }
        if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        link.without(keys![key::PRESENT])
    });
    html! {
        <>
            if present && document().fullscreen_enabled() {
                <button type="button" class="unless-full" onclick={|_| fill_the_screen()}>
                    {"Full screen"}
                </button>
            }
            <button type="button" onclick={toggle}>
                {if present { "Stop presenting" } else { "Present" }}
            </button>
        </>
    }
}

fn is_inside(event: &Event, selector: &str) -> bool {
    event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok()?.closest(selector).ok()?)
        .is_some()
}

pub fn is_typing(event: &Event) -> bool {
    is_inside(event, "input, textarea, select")
}

/// Whether a key means forwards or back. A clicker's keys work wherever the focus is, and the
/// arrows where they are free.
fn direction(event: &KeyboardEvent) -> Option<bool> {
    let is_figures = is_inside(event, ".surface") && !IS_FIGURE_PRESSED.get();
    let is_free = !(is_typing(event) || is_figures || is_inside(event, ".scroller"));
    let is_plain = !(event.shift_key() || event.ctrl_key() || event.alt_key() || event.meta_key());
    match event.key().as_str() {
        _ if !is_plain || is_inside(event, "dialog") => None,
        "PageDown" => Some(true),
        "PageUp" => Some(false),
        "ArrowRight" if is_free => Some(true),
        "ArrowLeft" if is_free => Some(false),
        _ => None,
    }
}

fn note_focus(event: &Event) {
    match event.dyn_ref::<KeyboardEvent>() {
        Some(event) if event.key() == "Tab" => IS_FIGURE_PRESSED.set(false),
        Some(_) => {}
        None => IS_FIGURE_PRESSED.set(is_inside(event, ".surface")),
    }
}

/// While presenting, `step` hears whether to go forwards or back.
#[hook]
pub fn use_clicker(step: Option<Callback<bool>>) {
    let present = DisplayMode::of(&use_navigator().link).present;
    use_memo((), |()| {
        let options = EventListenerOptions::run_in_capture_phase();
        ["pointerdown", "keydown"]
            .map(|kind| EventListener::new_with_options(&window(), kind, options, note_focus))
    });
    use_effect_with(step.filter(|_| present), |step| {
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener = step.clone().map(|step| {
            EventListener::new_with_options(&window(), "keydown", options, move |event| {
                if let Some(forwards) = event.dyn_ref().and_then(direction) {
                    event.prevent_default();
                    event.stop_propagation();
                    step.emit(forwards);
                }
            })
        });
        move || drop(listener)
    });
}
