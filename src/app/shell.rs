//! The frame round every page.

use yew::prelude::*;

use super::busy::use_busy;
use super::navigator::{Navigator, use_address_bar};
use super::pages::{self, Home};
use super::try_it::Uploads;
use super::workspace::WorkspaceMenu;
use super::{document, window};
use crate::explore::{Keys, Route};

#[component]
pub fn Shell() -> Html {
    let navigator = use_address_bar();
    // Kept here, so that a file outlives a change of tab or a bad link.
    let uploads = use_reducer(Uploads::default);
    use_busy(false);
    let route = Route::of(&navigator.link);
    use_effect_with(route.clone().ok(), |route| {
        document().set_title(
            &route.map_or("Lattice Lab".into(), |route| format!("{} · Lattice Lab", pages::title(route))),
        );
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let page = match &route {
        Ok(route) => pages::page(*route),
        Err(_) if navigator.link.route().is_empty() => {
            html!(<Home error={Keys::new(&navigator.link, &[]).err()} />)
        }
        Err(error) => html!(<Home error={error.clone()} />),
    };
    let entry = |other: Route| -> Html {
        let current = (route.as_ref() == Ok(&other)).then_some("page");
        html!(<a href={format!("#/{}", other.name())} aria-current={current}>{pages::title(other)}</a>)
    };
    html! {
        <ContextProvider<Navigator> context={navigator.clone()}>
            <ContextProvider<UseReducerHandle<Uploads>> context={uploads}>
                <header class="masthead">
                    <a class="brand" href="#/">{"Lattice Lab"}</a>
                    <nav aria-label="Families">{for Route::ALL.map(entry)}</nav>
                    <WorkspaceMenu />
                </header>
                <main aria-busy="true">{page}</main>
            </ContextProvider<UseReducerHandle<Uploads>>>
        </ContextProvider<Navigator>>
    }
}
