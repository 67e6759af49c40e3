//! The bar across the top.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::{focus_main, use_media, window};
use super::navigator::use_navigator;
use super::parts::{Deferred, Part, part};
use super::place::Place;
use super::presenter;
use super::share::Share;
use super::widgets::{Dialog, shortcuts};
use super::workspace::WorkspaceMenu;
use crate::view::link::display_mode::DisplayMode;
use crate::view::{STAGE_KEYS, key, keys};

const SHARE: Part<fn(()) -> Html> = part!(share: fn(()) -> Html = |()| html!(<Share />));
const SHORTCUTS: &str = "Keyboard shortcuts";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Option<Place>,
    pub display_mode: DisplayMode,
}

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Share,
    Keys,
}

#[component]
pub fn Masthead(props: &Props) -> Html {
    let navigator = use_navigator();
    let open = use_state_eq(|| None::<Open>);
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
    let is_unfolded = use_state_eq(|| false);
    let fold = is_unfolded.setter();
    use_effect_with(navigator.link.clone(), move |_| fold.set(false));
    if props.display_mode.embed {
        let href =
            (*navigator.link).clone().without(keys![key::EMBED]).without(STAGE_KEYS).address();
        return html! {
            <header class="origin"><a {href} target="_blank">{"Open in Lattice Lab"}</a></header>
        };
    }
    let show = |dialog: Option<Open>| {
        let open = open.setter();
        Callback::from(move |()| open.set(dialog))
    };
    let entry = |place: Place| -> Html {
        let current = (props.place == Some(place)).then_some("page");
        html!(<a href={format!("#/{}", place.route())} aria-current={current}>{place.title()}</a>)
    };
    let toggled = is_unfolded.clone();
    let folded = is_unfolded.setter();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            folded.set(false);
        }
    };
    html! {
        <header class="masthead" {onkeydown}>
            <button type="button" class="skip" onclick={|_| focus_main()}>
                {"Skip to the page"}
            </button>
            <button type="button" class="menu" aria-label="Menu"
                aria-expanded={is_unfolded.to_string()} onclick={move |_| toggled.set(!*toggled)}>
                {"≡"}
            </button>
            <a class="brand" href="#/">{"Lattice Lab"}</a>
            <div class="drawer">
                <nav aria-label="Pages">
                    <a class="home" href="#/">{"Home"}</a>
                    {for Place::all().map(entry)}
                </nav>
                <div class="utilities">
                    <button type="button" onclick={show(Some(Open::Share)).reform(|_| ())}>
                        {"Share"}
                    </button>
                    {presenter::buttons(&navigator, props.display_mode.present)}
                    <WorkspaceMenu on_share={show(Some(Open::Share))} />
                    <button type="button" aria-label={SHORTCUTS} title={SHORTCUTS}
                        onclick={show(Some(Open::Keys)).reform(|_| ())}>{"?"}</button>
                </div>
            </div>
            if let Some(open) = *open { {dialog(open, show(None))} }
        </header>
    }
}

fn dialog(open: Open, on_close: Callback<()>) -> Html {
    match open {
        Open::Share => {
            html!(<Dialog title="Share this view" {on_close}><Deferred<()> part={SHARE} given={()} /></Dialog>)
        }
        Open::Keys => html!(<Dialog title={SHORTCUTS} {on_close}>{shortcuts()}</Dialog>),
    }
}

/// Whether a family's heading and tabs stand in the masthead, to leave the stage more room.
#[hook]
pub fn use_one_line(display_mode: &DisplayMode) -> bool {
    let is_small = use_media("screen and (max-width: 75rem)");
    (is_small || display_mode.present) && !display_mode.embed
}
