//! The workspace menu: decks of named views, kept in the browser's storage.

mod decks;
mod desk;
mod editor;
mod slides;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::browser::window;
use super::parts::{Deferred, Part, part};
use decks::Decks;

const DECKS: Part<fn(decks::Props) -> Html> =
    part!(workspace: fn(decks::Props) -> Html = |props| html!(<Decks ..props />));

/// Closes the menu if it is open, and gives the focus back to its button.
fn close(menu: &NodeRef) -> Option<()> {
    let menu = menu.cast::<Element>().filter(|menu| menu.has_attribute("open"))?;
    menu.remove_attribute("open").ok()?;
    menu.first_element_child()?.unchecked_into::<HtmlElement>().focus().ok()
}

#[hook]
fn use_closing_on_escape() -> NodeRef {
    let menu = use_node_ref();
    use_memo((), |()| {
        let menu = menu.clone();
        EventListener::new(&window(), "keydown", move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
                close(&menu);
            }
        })
    });
    menu
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Opens the Share dialog.
    pub on_share: Callback<()>,
}

#[component]
pub fn WorkspaceMenu(props: &Props) -> Html {
    let menu = use_closing_on_escape();
    let presses = use_state_eq(|| 0_u32);
    let closed = menu.clone();
    let given = decks::Props {
        presses: *presses,
        on_close: Callback::from(move |()| _ = close(&closed)),
        on_share: props.on_share.clone(),
    };
    html! {
        <details class="workspace" ref={menu}>
            <summary onclick={move |_| presses.set(presses.saturating_add(1))}>
                {"Workspace"}
            </summary>
            <div class="card">
                if given.presses > 0 { <Deferred<decks::Props> part={DECKS} {given} /> }
            </div>
        </details>
    }
}
