//! The Deletion page and its tabs.

mod channel;
mod compare;
mod explore;

use yew::prelude::*;

use super::var;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::Change;
use crate::app::widgets::{Choice, Heading, Menu, Offer, Recomputed, Slider, card, group, use_reading};
use crate::app::worker::use_task;
use crate::codes::deletion::Kind;
use crate::explore::deletion::paper::{Recompute, charts};
use crate::explore::deletion::{CODES, Page};
use crate::explore::sandbox::from;
use crate::explore::{Tab, view};
use crate::figure::chart::Chart;

#[component]
pub fn Deletion() -> Html {
    let reading = use_reading(Page::read);
    let page = reading.page.clone();
    let work = use_task(
        reading.good().filter(|page| matches!(page.tab, Tab::Explore | Tab::TryIt)).map(|page| page.design),
    );
    let (state, facts, code_controls) = (reading.or(&work.state), work.output(), controls(&page));
    let body = match page.tab {
        Tab::TryIt => html!(<channel::Channel {state} page={page.clone()} {facts} {code_controls} />),
        Tab::Compare => html!(<compare::Compare {state} page={page.clone()} />),
        Tab::Paper => html!(<Recomputed<Recompute> {state} task={Recompute} figures={figures()} />),
        _ => html!(<explore::Explore {state} page={page.clone()} {facts} {code_controls} />),
    };
    html! {
        <>
            <Heading title="Deletion codes" tabs={Tab::USUAL} current={page.tab} sandbox={from::deletion(page.design)} />
            {body}
            <p class="credit">{"After Lin Sok, Patrick Solé and Aslan Tchamkerten, “Lattice Codes for the Binary Deletion Channel”."}</p>
        </>
    }
}

fn figures() -> Html {
    let [first, second, bounds] = charts();
    let plot = |title: &'static str, text: &'static str, chart: Chart| {
        card(
            title,
            html!(<><Canvas class="tall" drawing={Drawing::new(move |size| chart.draw(size))} label={text} /><p>{text}</p></>),
        )
    };
    html! {
        <>
            {plot("Figure 1", "The lower bound on the rate of long codes with ηN/r runs, at distance δN.", first)}
            {plot("Figure 2", "The same for other η. Both figures are drawn from their captions.", second)}
            {plot("Theorem 4", "At η = ½. The printed upper bound falls below zero, which no rate can.", bounds)}
        </>
    }
}

fn controls(page: &Page) -> Html {
    let (design, kind) = (page.design, page.design.kind);
    let afresh = Change::default().dropping(&["number", "deleted", "drops", "word"]).dropping(view::KEYS);
    let anew = afresh.clone().dropping(&["bits", "min_run", "runs", "hat"]);
    let codes = CODES.map(|(name, title, offered)| {
        Offer::new(title, offered == kind, anew.clone().and(&format!("code={name}")))
    });
    let hat = |label: &'static str, on: bool| {
        let change = afresh.clone().and(&format!(
            "runs={}&hat={}",
            design.length + u32::from(on),
            if on { "yes" } else { "no" }
        ));
        Offer::new(label, design.hat == on, change)
    };
    let (least, extra) = (f64::from(design.runs() * design.min_run), f64::from(u8::from(design.hat)));
    let step = if kind.is_quaternary() && !design.hat && design.bits.is_multiple_of(4) { 4.0 } else { 1.0 };
    let first = (least.max(2.0) / step).ceil() * step;
    let body = html! {
        <>
            <Menu label="Code" offers={codes.to_vec()} />
            <Slider label={html!(<>{"Bits, "}{var("N")}</>)} spoken="Bits N" name="bits" value={f64::from(design.bits)} range={[first, first + 64.0]} {step} also={afresh.clone()} />
            if kind != Kind::Vt {
                <Slider label={html!(<>{"Least run, "}{var("r")}</>)} spoken="Least run r" name="min_run" value={f64::from(design.min_run)} range={[1.0, 5.0]} also={afresh.clone().dropping(&["bits"])} />
                if kind.length().is_none() {
                    <Slider label={html!(<>{"Runs, "}{var("n")}</>)} spoken="Runs n" name="runs" value={f64::from(design.runs())} also={afresh.clone().dropping(&["bits"])}
                        range={if kind == Kind::Klemm { [4.0 + extra, 16.0 + extra] } else { [3.0, 12.0] }} step={if kind == Kind::Klemm { 2.0 } else { 1.0 }} />
                }
            }
            if kind.is_quaternary() { <Choice label="Hat: one more run" offers={vec![hat("No", false), hat("Yes", true)]} /> }
            if page.tab == Tab::Explore {
                <Choice label="See all" offers={[("Triangle", 3), ("Tetrahedron", 4)].map(|(label, runs)| {
                    Offer::new(label, design.runs() == runs, anew.clone().dropping(&["show"]).and(&format!("code=checksum&runs={runs}&bits={}", 24 - 2 * runs)))
                }).to_vec()} />
            }
        </>
    };
    group("Code", body)
}
