//! The Explore tab: crosses and Lee spheres on the same codewords.

use std::rc::Rc;

use yew::prelude::*;

use super::WAYS;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::use_navigator;
use crate::app::pages::{TabProps, var};
use crate::app::widgets::{card, definitions, gestures, group, matrix, solid_controls, workbench};
use crate::app::worker::{State, use_task};
use crate::codes::cross::metric::Metric;
use crate::explore::cross::{Board, Facts, Page, Torus};
use crate::figure::Cell;

#[component]
pub fn Explore(props: &TabProps<Page, Facts>) -> Html {
    let (navigator, pointed, view) = (use_navigator(), use_state_eq(|| None::<Cell>), props.page.view);
    let work = use_task(props.facts.as_deref().cloned().map(Board));
    let figure = |torus: &Rc<Torus>, metric: Metric| -> Html {
        let (drawn, toggled, pointed) = (torus.clone(), torus.clone(), pointed.setter());
        html! {
            <figure>
                <figcaption class="caption">{torus.heading(metric)}</figcaption>
                <Canvas class="main board" movable=true drawing={Drawing::new(move |size| drawn.picture(metric, &view, size))} label={torus.heading(metric)} picked={view.cell}
                    on_point={Callback::from(move |cell| pointed.set(cell))} on_pick={navigator.on(move |link, cell: Cell| link.without(WAYS).with_all(&toggled.toggling(cell)))} />
            </figure>
        }
    };
    // A code too large to draw is still a good code, so that is no failure of the link.
    let (state, torus, picture) = match (&work.state, work.output()) {
        (State::Failed(error), _) => (
            props.state.clone(),
            None,
            html!(<div class="figure word empty"><p>{error.to_string()}</p></div>),
        ),
        (state, torus) => {
            let figures = |torus: &Rc<Torus>| {
                html! {
                    <>
                        <div class="pair even boards">{figure(torus, Metric::Cross)}{figure(torus, Metric::Lee)}</div>
                        <p class="readout" aria-live="polite">{torus.describe((*pointed).or(view.cell))}</p>
                    </>
                }
            };
            (
                props.state.clone().then(state),
                torus.clone(),
                torus.as_ref().map_or(html!(<div class="figure main" />), figures),
            )
        }
    };
    let solid = torus.filter(|torus| torus.dimension == 3);
    let controls = html! {
        <>
            {props.code_controls.clone()}
            {for solid.iter().map(|torus| group("View", solid_controls(&view, [0, torus.side - 1])))}
            {gestures(solid.is_some())}
        </>
    };
    workbench(
        state,
        props.facts.as_deref().map(Facts::verdict),
        picture,
        controls,
        html!(<>{for props.facts.as_deref().map(details)}{explanation()}</>),
    )
}

fn details(facts: &Facts) -> Html {
    let body = html! {
        <>
            <p>{facts.origin()}</p>
            {definitions(facts.measures())}
            <div class="beside">
                {for facts.linear.iter().map(|code| matrix("Check matrix", code.check.rows()))}
                {for facts.generator.iter().filter(|rows| (1..=8).contains(&rows.len())).map(|rows| matrix("Generator matrix", rows))}
            </div>
        </>
    };
    card("This code", body)
}

fn explanation() -> Html {
    let body = html! {
        <>
            <p>
                {"A word is "}{var("n")}{" cells of 2"}<sup>{var("m")}</sup>{" levels, where the top level wraps round to 0. An error moves one cell by at most "}{var("t")}
                {", so the words that it can reach form a "}<b>{"cross"}</b>{". If the crosses round the codewords do not meet, every such error can be undone."}
            </p>
            <p>
                {"A "}<b>{"Lee sphere"}</b>{" holds all that "}{var("t")}{" single steps can reach, in any cells. It contains the cross, so a Lee code is a cross code too. \
                  Guarding against less leaves room for more codewords. A code is "}<b>{"linear"}</b>{" if the sum of two codewords is one."}
            </p>
        </>
    };
    card("What this shows", body)
}
