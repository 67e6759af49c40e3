//! The Minkowski page.

use std::rc::Rc;

use yew::prelude::*;

use super::interleaver::measures;
use super::{BLAUM_BRUCK_VARDY, var};
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Navigator, use_navigator};
use crate::app::widgets::{
    Choice, Offer, Slider, card, definitions, gestures, group, matrix, solid_controls, use_reading, workbench,
};
use crate::app::worker::use_task;
use crate::explore::minkowski::{Facts, Page};
use crate::figure::Cell;
use crate::text::{fraction, grouped, joined};

#[component]
pub fn Minkowski() -> Html {
    let (navigator, reading) = (use_navigator(), use_reading(Page::read));
    let work = use_task(reading.good().map(|page| page.params.clone()));
    let (page, facts) = (reading.page.clone(), work.output());
    let (t, order) = (page.params.t, page.params.order);
    let offer =
        |label: &'static str, chosen: bool, query: &str| Offer::new(label, chosen, Change::setting(query));
    let reach = 3 * i64::from(t) / 2;
    let controls = html! {
        <>
            {group("Lattice", html! {
                <>
                    <Slider label={html!(<>{"Strength "}{var("t")}</>)} spoken="Strength t" name="t" value={f64::from(t)} range={[2.0, 42.0]}
                        also={Change::default().dropping(&["center", "span"])} />
                    <Choice label="Order" offers={vec![offer("First", order == 1, "order=1"), offer("Second", order == 2, "order=2")]} />
                    if let Some(facts) = &facts {
                        <div class="beside result">
                            {matrix(format!("Minkowski × {}", facts.array.t), &facts.scaled_basis())}
                            {matrix("Rounded", &facts.basis)}
                        </div>
                        <div class="result">{definitions(measures(&facts.array))}</div>
                    }
                </>
            })}
            {group("View", html! {
                <>
                    <Choice label="Lattice" offers={vec![offer("Minkowski’s", page.real, "show=real"), offer("Rounded", !page.real, "show=integer")]} />
                    {solid_controls(&page.view, [-reach, reach])}
                </>
            })}
            {gestures(true)}
        </>
    };
    let picture =
        facts.as_ref().map_or(html!(<div class="figure main" />), |facts| picture(&navigator, &page, facts));
    html! {
        <>
            <div class="heading"><h1>{"Minkowski approximations"}</h1></div>
            {workbench(reading.or(&work.state), facts.as_deref().map(Facts::verdict), picture, controls, facts.as_ref().map(details).unwrap_or_default())}
            <p class="credit">{BLAUM_BRUCK_VARDY}</p>
        </>
    }
}

fn picture(navigator: &Navigator, page: &Rc<Page>, facts: &Rc<Facts>) -> Html {
    let (drawn, seen, charted) = (facts.clone(), page.clone(), facts.clone());
    let readout =
        page.view.cell.map_or("Drag to turn the octahedra, and click one to measure it.".into(), |cell| {
            facts.describe(cell, page.real)
        });
    html! {
        <>
            <div class="pair">
                <Canvas class="main" movable=true drawing={Drawing::new(move |size| drawn.picture(&seen, true, size))}
                    label="An octahedron and its nearest neighbours in the packing" picked={page.view.cell}
                    on_pick={navigator.on(|link, cell: Cell| link.with("cell", joined(cell, ",")))} />
                <Canvas class="chart" drawing={Drawing::new(move |size| charted.chart().draw(size))}
                    label={format!("Degree against t, with both lower bounds. {}", facts.verdict().sentence)} />
            </div>
            <p class="readout">{readout}</p>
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
        ("Determinant, rounded", grouped(facts.array.degree())),
        ("Space filled, Minkowski’s", density(true)),
        ("Space filled, rounded", density(false)),
        ("Bases tried", grouped(facts.candidates())),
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
