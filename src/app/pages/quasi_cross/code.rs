//! The controls that choose a quasi-cross code.

use yew::prelude::*;

use super::Props;
use crate::app::navigator::Change;
use crate::app::pages::{symbol, var};
use crate::app::widgets::{Action, Choice, Field, Menu, Offer, Slider, fold, group};
use crate::explore::quasi_cross::{LATTICE_KEYS, Page, Params, Source};
use crate::explore::tiling::SLICE_KEYS;
use crate::explore::trial::DAMAGE_KEYS;
use crate::explore::{Tab, view, written_rows};
use crate::text::{grouped, joined};

/// Writes the arms into the link, since their defaults depend on the choice of lattice.
fn with_arms(params: &Params) -> Change {
    Change::setting(format!("plus={}&minus={}", params.arms.plus, params.arms.minus))
        .dropping(&["ratio"])
        .dropping(DAMAGE_KEYS)
}

/// Another lattice of the same length.
pub fn other_lattice(params: &Params) -> Change {
    with_arms(params).dropping(LATTICE_KEYS)
}

/// Forgets all that pointed into the old code.
fn resized(change: Change) -> Change {
    change.dropping(SLICE_KEYS).dropping(view::KEYS).dropping(DAMAGE_KEYS)
}

pub fn controls(props: &Props) -> Html {
    let (page, params) = (&props.page, &props.page.params);
    let packing = props.facts.as_ref().and_then(|facts| facts.packing.as_ref());
    let arms = match params.source {
        Source::Basis(_) => with_arms(params),
        _ => resized(with_arms(params)),
    };
    let levels = html! {
        <>
            <Field label={html!(<>{"Levels of a cell, "}{var("q")}</>)} name="levels" optional=true
                value={packing.map(|packing| packing.levels.to_string()).unwrap_or_default()} also={Change::default().dropping(DAMAGE_KEYS)} />
            if let Some(packing) = packing.filter(|packing| !packing.wraps) {
                <p class="warning">{packing.wrapping()}</p>
            }
        </>
    };
    let exploring = page.tab == Tab::Explore;
    let tiled =
        resized(Change::setting("construction=1&l=2").dropping(LATTICE_KEYS).dropping(&["plus", "minus"]));
    html! {
        <>
            {group("Code", html! {
                <>
                    <Slider label={html!(<>{"Arm up, "}{symbol("k", "+")}</>)} spoken="Arm up" name="plus" value={f64::from(params.arms.plus)} range={[1.0, 10.0]} also={arms.clone()} />
                    <Slider label={html!(<>{"Arm down, "}{symbol("k", "−")}</>)} spoken="Arm down" name="minus" value={f64::from(params.arms.minus)} range={[0.0, 10.0]} also={arms} />
                    <Menu label="Lattice" offers={ways(props)} />
                    {source_controls(page)}
                    if !exploring { {levels.clone()} }
                </>
            })}
            {fold("More choices", html! {
                <>
                    if exploring { {levels} }
                    <Field label={html!("Matrix extension: copies of the group")} name="extend" optional=true value="1" also={resized(Change::default())} />
                    <Field label={html!(<>{"Tile with the balance ratio "}{symbol("k", "−")}{"/"}{symbol("k", "+")}</>)} name="ratio" optional=true value="such as 2/3" also={tiled} />
                </>
            })}
        </>
    }
}

fn ways(props: &Props) -> Vec<Offer> {
    let params = &props.page.params;
    let (source, arms) = (&params.source, params.arms);
    let facts = props.facts.as_deref();
    let basis =
        facts.and_then(|facts| facts.packing.as_ref()?.basis.as_ref()).filter(|basis| basis.len() <= 3);
    let splitters = facts
        .filter(|facts| facts.has_ring())
        .map_or("group=17&splitters=1,13".into(), |facts| facts.listing(&facts.splitters()));
    let way = |label: &'static str, chosen: bool, query: &str| {
        Offer::new(label, chosen, resized(other_lattice(params).and(query)))
    };
    let construction = |label: &'static str, number: u32| -> Offer {
        let chosen = matches!(source, Source::Construction { number: given, .. } if *given == number);
        let arms = arms.nearest_for(number);
        way(label, chosen, &format!("plus={}&minus={}&construction={number}&l=2", arms.plus, arms.minus))
    };
    let order = facts.filter(|facts| facts.has_ring()).map_or(25, |facts| facts.group.order());
    vec![
        way(
            "A basis to drag",
            matches!(source, Source::Basis(_)),
            &format!("basis={}", basis.map_or("4,1;3,5".into(), written_rows)),
        ),
        way("Splitters to pick", matches!(source, Source::Splitters(..)), &splitters),
        construction("Construction 1", 1),
        construction("Construction 2", 2),
        construction("Construction 3", 3),
        way("Search: densest packing", matches!(source, Source::Densest(_)), "search=densest&n=2"),
        way(
            "Search: tiling",
            matches!(source, Source::Tiling(_)),
            &format!("search=tiling&group={}", arms.volume(6)),
        ),
        way(
            "Search: longest code",
            matches!(source, Source::Longest(_)),
            &format!("search=longest&group={order}"),
        ),
    ]
}

fn source_controls(page: &Page) -> Html {
    let params = &page.params;
    let fresh = resized(Change::default());
    let dimensions = |length: usize| -> Html {
        let offer = |n: usize| {
            Offer::new(format!("{n}D"), n == length, resized(other_lattice(params).and(&format!("n={n}"))))
        };
        html!(<Choice label="Dimension" offers={vec![offer(2), offer(3)]} />)
    };
    let group_field = |moduli: &[u64]| -> Html {
        html!(<Field label={html!("Group: orders of its factors")} name="group" value={joined(moduli, ",")} also={fresh.clone().dropping(&["order"])} />)
    };
    match &params.source {
        Source::Basis(rows) => html! {
            <>
                <Field label={html!("Basis")} name="basis" value={written_rows(rows)} also={with_arms(params).dropping(&["n"])} />
                {dimensions(rows.len())}
            </>
        },
        Source::Densest(length) => dimensions(*length),
        Source::Splitters(group, splitters) => html! {
            <>
                {group_field(group.moduli())}
                <Field label={html!("Splitters")} name="splitters" value="" also={fresh.clone()} />
                <div class="buttons"><Action label="Clear the splitters" change={fresh.clone().and("splitters=")} disabled={splitters.is_empty()} /></div>
            </>
        },
        Source::Construction { l, .. } => {
            let longest = (1..)
                .take_while(|&l| (params.arms.span() + 1).pow(l) <= crate::limits::CODE_LENGTH)
                .count()
                .max(2);
            let label = html!(<>{"Exponent "}{var("l")}<small>{format!(" (order {})", grouped((params.arms.span() + 1).saturating_pow(*l)))}</small></>);
            html!(<Slider {label} spoken="Exponent l" name="l" value={f64::from(*l)} range={[1.0, longest as f64]} also={fresh} />)
        }
        Source::Tiling(group) | Source::Longest(group) => group_field(group.moduli()),
    }
}
