//! The bar across the top.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::navigator::use_navigator;
use super::pages::Place;
use super::share::Share;
use super::widgets::{Dialog, shortcuts};
use super::workspace::WorkspaceMenu;
use super::{presenter, shell, window};
use crate::explore::framing::Framing;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Option<Place>,
    pub framing: Framing,
}

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Share,
    Keys,
}

#[component]
pub fn Masthead(props: &Props) -> Html {
    let (navigator, open) = (use_navigator(), use_state_eq(|| None::<Open>));
    let setter = open.setter();
    use_memo((), |()| {
        EventListener::new(&window(), "keydown", move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "?")
                && !presenter::is_typing(event)
            {
                setter.set(Some(Open::Keys));
            }
        })
    });
    if props.framing.embed {
        let whole = (*navigator.link).clone().without(&["embed"]).address();
        return html!(<header class="origin"><a href={whole} target="_blank">{"Open in Lattice Lab"}</a></header>);
    }
    let show = |dialog: Option<Open>| {
        let open = open.setter();
        Callback::from(move |()| open.set(dialog))
    };
    let entry = |place: Place| -> Html {
        html!(<a href={format!("#/{}", place.name())} aria-current={(props.place == Some(place)).then_some("page")}>{place.title()}</a>)
    };
    html! {
        <header class="masthead">
            <button type="button" class="skip" onclick={|_| shell::focus_main()}>{"Skip to the page"}</button>
            <a class="brand" href="#/">{"Lattice Lab"}</a>
            <nav aria-label="Pages">{for Place::all().map(entry)}</nav>
            <div class="utilities">
                <button type="button" onclick={show(Some(Open::Share)).reform(|_| ())}>{"Share"}</button>
                {presenter::buttons(&navigator, props.framing.present)}
                <WorkspaceMenu />
                <button type="button" aria-label="Keyboard shortcuts" title="Keyboard shortcuts" onclick={show(Some(Open::Keys)).reform(|_| ())}>{"?"}</button>
            </div>
            {match *open {
                Some(Open::Share) => html!(<Dialog title="Share this view" on_close={show(None)}><Share /></Dialog>),
                Some(Open::Keys) => html!(<Dialog title="Keyboard shortcuts" on_close={show(None)}>{shortcuts()}</Dialog>),
                None => Html::default(),
            }}
        </header>
    }
}
