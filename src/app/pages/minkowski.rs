//! The Minkowski page.

use std::rc::Rc;

use yew::prelude::*;

use super::interleaver::{frame, measures, needs_array, shared_tab};
use super::var;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Navigator, use_navigator};
use crate::app::widgets::{
    self, Action, Menu, Offer, Slider, brackets, card, definitions, gestures, group, matrix, solid_controls,
    use_reading, workbench,
};
use crate::app::worker::use_task;
use crate::explore::Tab;
use crate::explore::minkowski::{Choice, Facts, Page, Show};
use crate::figure::Cell;
use crate::text::{fraction, grouped, joined};

#[component]
pub fn Minkowski() -> Html {
    let (navigator, reading) = (use_navigator(), use_reading(Page::read));
    let (page, tab) = (reading.page.clone(), reading.page.family.tab);
    let work = use_task(reading.good().filter(|_| needs_array(tab)).map(|page| page.params.clone()));
    let (state, facts) = (reading.or(&work.state), work.output());
    let lattice = lattice_controls(&page, facts.as_deref().filter(|_| tab == Tab::Explore));
    let body = if tab == Tab::Explore {
        let picture = facts.as_ref().map_or(html!(<div class="figure main" />), |facts| match page.show {
            Show::Rounding => rounding(&navigator, facts),
            Show::Integer | Show::Real => octahedra(&navigator, &page, facts),
        });
        let controls =
            html!(<>{lattice}{group("View", view_controls(&page, facts.as_deref()))}{gestures(true)}</>);
        workbench(
            state,
            facts.as_deref().map(Facts::verdict),
            picture,
            controls,
            facts.as_ref().map(details).unwrap_or_default(),
        )
    } else {
        let array = state.with(facts.as_deref(), |facts| Ok(facts.array.clone()));
        shared_tab(&page.family, array, (3, page.params.t), lattice)
    };
    frame(
        "Minkowski approximations",
        tab,
        "clusters=4",
        work.output().as_ref().map(|facts| &facts.array),
        body,
    )
}

fn lattice_controls(page: &Page, facts: Option<&Facts>) -> Html {
    let order = |label: &'static str, choice: Choice, name: &str| {
        Offer::new(
            label,
            page.params.choice == choice,
            Change::setting(format!("order={name}")).dropping(&["candidate", "cell"]),
        )
    };
    let orders = vec![
        order("First", Choice::Order(1), "1"),
        order("Second", Choice::Order(2), "2"),
        order("Search all", Choice::Search, "all"),
    ];
    let body = html! {
        <>
            <Slider label={html!(<>{"Strength "}{var("t")}</>)} spoken="Strength t" name="t" value={f64::from(page.params.t)} range={[2.0, 42.0]}
                also={Change::default().dropping(&["center", "span", "candidate"])} />
            if page.family.tab != Tab::Compare { <widgets::Choice label="Order" offers={orders} /> }
            if let Some(facts) = facts {
                <div class="beside result">
                    {brackets(format!("Minkowski × {}", facts.t), &facts.scaled_basis())}
                    {matrix(if facts.choice == Choice::Search { "Found" } else { "Rounded" }, &facts.basis)}
                </div>
                <div class="result">{definitions(measures(&facts.array))}</div>
            }
        </>
    };
    group("Lattice", body)
}

fn view_controls(page: &Page, facts: Option<&Facts>) -> Html {
    let show = |label: &'static str, show: Show, name: &str| {
        Offer::new(label, page.show == show, Change::setting(format!("show={name}")))
    };
    let shows = vec![
        show("Octahedra, rounded", Show::Integer, "integer"),
        show("Octahedra, Minkowski’s", Show::Real, "real"),
        show("The 512 roundings", Show::Rounding, "rounding"),
    ];
    let reach = 3 * i64::from(page.params.t) / 2;
    html! {
        <>
            <Menu label="Show" offers={shows} />
            if page.show == Show::Rounding {
                <Slider label={html!("Candidate")} spoken="Candidate" name="candidate" value={facts.map_or(1, Facts::candidate) as f64} range={[1.0, 512.0]}
                    also={Change::default().dropping(&["order"])} />
                <div class="buttons">
                    <Action label="Back to the best" change={Change::default().dropping(&["candidate"])} disabled={!matches!(page.params.choice, Choice::Candidate(_))} />
                </div>
            } else {
                {solid_controls(&page.family.view, [-reach, reach])}
            }
        </>
    }
}

fn rounding(navigator: &Navigator, facts: &Rc<Facts>) -> Html {
    let (drawn, charted) = (facts.clone(), facts.clone());
    let on_pick = navigator.on(|link, [number, ..]: Cell| link.without(&["order"]).with("candidate", number));
    html! {
        <>
            <div class="pair">
                <Canvas class="main" drawing={Drawing::new(move |size| drawn.rounding_picture(size))} on_pick={on_pick.clone()}
                    label="Each real basis vector in its cube of integer points" />
                <Canvas class="chart" drawing={Drawing::new(move |size| charted.candidates_chart().draw(size))} {on_pick} label="Degree against strength, for every rounding" />
            </div>
            <p class="readout" aria-live="polite">{facts.candidates_summary()}</p>
        </>
    }
}

fn octahedra(navigator: &Navigator, page: &Rc<Page>, facts: &Rc<Facts>) -> Html {
    let (drawn, seen, charted) = (facts.clone(), page.clone(), facts.clone());
    let readout = page
        .family
        .view
        .cell
        .map_or("Drag to turn the octahedra, and click one to measure it.".into(), |cell| {
            facts.describe(cell, page.show == Show::Real)
        });
    html! {
        <>
            <div class="pair">
                <Canvas class="main" movable=true drawing={Drawing::new(move |size| drawn.picture(&seen, true, size))}
                    label="An octahedron and its nearest neighbours in the packing" picked={page.family.view.cell}
                    on_pick={navigator.on(|link, cell: Cell| link.with("cell", joined(cell, ",")))} />
                <Canvas class="chart" drawing={Drawing::new(move |size| charted.chart().draw(size))}
                    label={format!("Degree against t, with both lower bounds. {}", facts.verdict().sentence)} />
            </div>
            <p class="readout" aria-live="polite">{readout}</p>
        </>
    }
}

fn details(facts: &Rc<Facts>) -> Html {
    let density = |real: bool| -> String {
        let (filled, whole) = facts.density(real);
        format!("{} = {:.1}%", fraction(filled, whole), 100.0 * filled as f64 / whole as f64)
    };
    let entries = vec![
        ("Determinant, Minkowski’s", format!("{:.2}", facts.scaled_volume())),
        ("Determinant, integer", grouped(facts.array.degree())),
        ("Space filled, Minkowski’s", density(true)),
        ("Space filled, integer", density(false)),
        ("Bases tried", facts.tried().map_or("every lattice".into(), grouped)),
    ];
    html! {
        <>
            {card("The price of rounding", definitions(entries))}
            {card("What this shows", html! {
                <>
                    <p>
                        {"In a 3D interleaver of "}<b>{"strength "}{var("t")}</b>{", cells with the same label are at least "}{var("t")}
                        {" steps apart, so octahedra of radius "}{var("t")}{"/2 around them do not overlap. The tighter they pack, the smaller the "}
                        <b>{"degree"}</b>{": the number of labels."}
                    </p>
                    <p>
                        {"Minkowski found the densest lattice of octahedra. Its basis has whole entries only when 6 divides "}{var("t")}
                        {". The "}<b>{"first order"}</b>{" tries rounding each entry down and up, and keeps the best basis that still has strength "}
                        {var("t")}{". The "}<b>{"second order"}</b>{" goes one step further each way."}
                    </p>
                </>
            })}
        </>
    }
}
