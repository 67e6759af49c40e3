//! The Interleaver page, and the tabs that the Minkowski page shares with it.

mod array;
mod compare;
mod editor;
mod explore;
mod lab;
mod paper;

use yew::prelude::*;

use crate::app::widgets::{Heading, use_reading};
use crate::app::worker::{State, use_task};
use crate::explore::Tab;
use crate::explore::interleaver::{Facts, Family, Page};
use crate::explore::sandbox::from;

pub use explore::measures;

#[component]
pub fn Interleaver() -> Html {
    let reading = use_reading(Page::read);
    let (page, tab) = (reading.page.clone(), reading.page.family.tab);
    let work = use_task(
        reading
            .good()
            .filter(|page| needs_array(tab) && page.given.is_none())
            .map(|page| page.params.clone()),
    );
    let state = reading.or(&work.state);
    // An array of another dimension cannot stand in while this one is computed.
    let answer = work.output().filter(|answer| answer.params.dimension == page.params.dimension);
    let body = match tab {
        Tab::Explore if page.given.is_some() => html!(<editor::Editor {state} page={page.clone()} />),
        Tab::Explore => html!(<explore::Explore {state} page={page.clone()} {answer} />),
        _ => {
            let facts = match (&state, answer, page.storing()) {
                (State::Done, _, Err(error)) if tab == Tab::TryIt => Err(State::Failed(error)),
                (State::Done, Some(answer), _) if tab == Tab::TryIt => {
                    answer.found().cloned().map_err(State::Failed)
                }
                _ => Err(state),
            };
            shared_tab(&page.family, facts, (page.params.dimension, page.params.t), array::controls(&page))
        }
    };
    frame(
        "Interleavers",
        tab,
        if page.params.dimension == 2 { "t=20&clusters=4" } else { "t=10&clusters=4" },
        work.output().as_ref().and_then(|answer| answer.facts.as_ref()),
        body,
    )
}

pub fn needs_array(tab: Tab) -> bool {
    matches!(tab, Tab::Explore | Tab::TryIt)
}

pub fn frame(
    title: &'static str,
    current: Tab,
    for_try_it: &'static str,
    array: Option<&Facts>,
    body: Html,
) -> Html {
    html! {
        <>
            <Heading {title} tabs={Tab::USUAL} {current} {for_try_it} sandbox={array.and_then(from::interleaver)} />
            {body}
            <p class="credit">{"After Mario Blaum, Jehoshua Bruck and Alexander Vardy, “Interleaving Schemes for Multidimensional Cluster Errors”."}</p>
        </>
    }
}

/// Any tab but Explore. `facts` is the array, or the state that says why there is none.
pub fn shared_tab(
    family: &Family,
    facts: Result<Facts, State>,
    (dimension, t): (usize, u32),
    controls: Html,
) -> Html {
    let state = facts.as_ref().err().cloned().unwrap_or(State::Done);
    match family.tab {
        Tab::TryIt => html!(<lab::LabTab {facts} family={family.clone()} array_controls={controls} />),
        Tab::Compare => {
            html!(<compare::Compare {state} {dimension} {t} up_to={family.up_to} array_controls={controls} />)
        }
        _ => html!(<paper::PaperTab {state} />),
    }
}
