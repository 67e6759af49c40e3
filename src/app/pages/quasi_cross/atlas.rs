//! The Atlas tab: a table of links, one for each (k₊, k₋, n).

use std::rc::Rc;

use yew::prelude::*;

use super::Props;
use crate::app::pages::{symbol, var};
use crate::app::widgets::{self, Slider, switch, table_buttons};
use crate::app::worker::{State, use_task};
use crate::explore::quasi_cross::atlas::{Atlas, Status, case, sentence};
use crate::limits;

const LEGEND: [(&str, &str, &str); 5] = [
    ("built", "C", "tiles, by this construction"),
    ("found", "S", "tiles, found by search"),
    ("theorem", "9", "impossible, by the theorem or corollary of this number"),
    ("searched", "×", "impossible, by exhaustive search"),
    ("open", "?", "not settled here"),
];

#[component]
pub fn AtlasTab(props: &Props) -> Html {
    let extent = props.page.atlas;
    let work = use_task((props.state == State::Done).then_some(extent));
    let state = props.state.clone().then(&work.state);
    let pointed = use_state_eq(|| None::<AttrValue>);
    let setter = pointed.setter();
    let atlas = work.output();
    // Built once, since pointing at a square must not rebuild thousands of them.
    let squares = use_memo(atlas.clone(), |atlas| {
        atlas.as_ref().map(|atlas| squares(atlas, setter)).unwrap_or_default()
    });
    let key = |(class, mark, meaning): (&'static str, &'static str, &'static str)| html!(<li><span class={classes!("square", class)}>{mark}</span>{meaning}</li>);
    html! {
        <>
            <widgets::Status state={state.clone()} verdict={atlas.as_deref().map(Atlas::verdict)} />
            <ul class="legend">{for LEGEND.map(key)}</ul>
            <div class={classes!("scroller", (state != State::Done).then_some("faded"))}>{(*squares).clone()}</div>
            <p class="readout pinned">{(*pointed).clone().unwrap_or("Point at a square for its reason, and click it to open that case.".into())}</p>
            {for atlas.clone().map(|atlas| table_buttons(move || atlas.table()))}
            <div class="group row">
                <Slider label={html!(<>{"Longest arm "}{symbol("k", "+")}</>)} spoken="Longest arm" name="longest_arm" value={f64::from(extent.longest_arm)} range={[2.0, limits::ATLAS_ARM.into()]} />
                <Slider label={html!(<>{"Dimensions "}{var("n")}</>)} spoken="Dimensions" name="dimensions" value={f64::from(extent.dimensions)} range={[5.0, limits::ATLAS_DIMENSIONS.into()]} />
                {switch("Crosses and semi-crosses", "crosses", extent.crosses)}
            </div>
        </>
    }
}

fn squares(atlas: &Rc<Atlas>, pointed: UseStateSetter<Option<AttrValue>>) -> Html {
    let show = move |event: &Event| {
        pointed.set(
            event
                .target_unchecked_into::<web_sys::Element>()
                .get_attribute("aria-label")
                .map(AttrValue::from),
        )
    };
    let on_focus = show.clone();
    let rows = atlas.rows.iter().map(|(arms, statuses)| {
        let squares = statuses.iter().zip(1..).map(|(status, n)| {
            let (class, mark) = match status {
                Status::Constructed { number, .. } => ("built", format!("C{number}")),
                Status::Found(_) => ("found", "S".into()),
                Status::Obstructed(result) => ("theorem", result.name().trim_start_matches(|c: char| !c.is_ascii_digit()).into()),
                Status::Exhausted => ("searched", "×".into()),
                Status::Open => ("open", "?".into()),
            };
            html!(<td><a class={classes!("square", class)} href={case(*arms, n, status).address()} aria-label={format!("{mark} · {}", sentence(*arms, n, status))}>{mark}</a></td>)
        });
        html!(<tr><th scope="row">{arms.to_string()}</th>{for squares}</tr>)
    });
    let dimensions = 1..=atlas.rows.first().map_or(0, |(_, row)| row.len());
    html! {
        <table class="atlas" onpointerover={move |event: PointerEvent| show(&event)} onfocusin={move |event: FocusEvent| on_focus(&event)}>
            <thead>
                <tr>
                    <th scope="col">{"("}{symbol("k", "+")}{", "}{symbol("k", "−")}{")  "}{var("n")}{" ="}</th>
                    {for dimensions.map(|n| html!(<th scope="col">{n}</th>))}
                </tr>
            </thead>
            <tbody>{for rows}</tbody>
        </table>
    }
}
