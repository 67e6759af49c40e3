//! The Double ±1 page and its tabs.

mod explore;

use yew::prelude::*;

use super::var;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::Change;
use crate::app::try_it::{QamCompare, TryIt};
use crate::app::widgets::{Field, Heading, Menu, Offer, Recomputed, Slider, card, group, table, use_reading};
use crate::app::worker::use_task;
use crate::codes::double::{negacyclic, stored};
use crate::explore::double::paper::Recompute;
use crate::explore::double::{Facts, Method, Page, compare};
use crate::explore::sandbox::from;
use crate::explore::trial::DAMAGE_KEYS;
use crate::explore::{Tab, view, written_rows};

#[component]
pub fn Double() -> Html {
    let reading = use_reading(Page::read);
    let page = reading.page.clone();
    let work = use_task(reading.good().filter(|page| page.tab != Tab::Paper).map(|page| page.params.clone()));
    let (state, facts) = (reading.or(&work.state), work.output());
    let (code, code_controls) =
        (state.with(facts.as_deref(), Facts::recipe), controls(&page, facts.as_deref()));
    let body = match page.tab {
        Tab::TryIt => html!(<TryIt {code} settings={page.trial.clone()} {code_controls} />),
        Tab::Compare => {
            let details = facts
                .as_ref()
                .map(|facts| card("Cells in a word", table(compare::table(&facts.code))))
                .unwrap_or_default();
            let chart = facts.map(|facts| {
                html!(<Canvas class="chart" drawing={Drawing::new(move |size| compare::chart(&facts.code).draw(size))} label="Length against checks. The table below has the values." />)
            });
            html!(<QamCompare {code} seed={page.trial.seed} samples={page.samples} {code_controls} chart={chart.unwrap_or_default()} {details} />)
        }
        Tab::Paper => html!(<Recomputed<Recompute> {state} task={Recompute} />),
        _ => html!(<explore::Explore {state} page={page.clone()} {facts} {code_controls} />),
    };
    html! {
        <>
            <Heading title="Double ±1 codes" tabs={Tab::USUAL} current={page.tab} sandbox={work.output().as_deref().and_then(from::double)} />
            {body}
            <p class="credit">{"After Gurgen Khachatryan and Hamlet Khachatryan, “Construction Method of (2N, 2N − 6) Linear Codes over Ring ℤₘ”."}</p>
        </>
    }
}

fn controls(page: &Page, facts: Option<&Facts>) -> Html {
    let params = &page.params;
    let (q, is_printed) = (params.q, params.method == Method::Base && params.given.is_none());
    let afresh = Change::default().dropping(DAMAGE_KEYS).dropping(view::KEYS).dropping(&["errors"]);
    let anew = afresh.clone().dropping(&[
        "checks",
        "method",
        "base",
        "x",
        "tail",
        "parity_check",
        "search_seed",
        "tries",
    ]);
    let way = |label: &'static str, chosen: bool, query: String| {
        Offer::new(label, chosen, anew.clone().and(&query))
    };
    let plain = |method: Method| !params.is_doubled && params.method == method;
    let printed_q = if stored::base(q).is_some() { q } else { 5 };
    let prime = (q..).find(|&q| negacyclic::length(q, 2).is_some()).unwrap_or(5);
    let rows = facts
        .filter(|facts| facts.code.length() <= 200)
        .map_or("1,0,3;0,1,1".into(), |facts| written_rows(facts.code.check.rows()));
    let ways = vec![
        way("The paper’s base", plain(Method::Base) && is_printed, format!("q={printed_q}&method=base")),
        way(
            "Doubled",
            params.is_doubled,
            params
                .given
                .as_ref()
                .map_or(format!("q={printed_q}"), |rows| format!("parity_check={}", written_rows(rows)))
                + "&method=doubled",
        ),
        way("Negacyclic", plain(Method::Negacyclic), format!("q={prime}&method=negacyclic")),
        way("Longest known", plain(Method::Longest), "method=longest".into()),
        way("Seeded search", plain(Method::Search), "method=search".into()),
        way("Your check matrix", plain(Method::Base) && !is_printed, format!("parity_check={rows}")),
    ];
    let base = |label: &'static str, method: Method, name: &str| {
        way(label, params.method == method && params.given.is_none(), format!("method=doubled&base={name}"))
    };
    let (levels, step) = if is_printed {
        ([5.0, 9.0], 2.0)
    } else if params.method == Method::Negacyclic {
        ([5.0, 23.0], 2.0)
    } else {
        ([3.0, 16.0], 1.0)
    };
    let body = html! {
        <>
            <Menu label="Code" offers={ways} />
            <Slider label={html!(<>{"Levels, "}{var("q")}</>)} spoken="Levels q" name="q" value={f64::from(q)} range={levels} {step} also={afresh.clone().dropping(&["x", "tail"])} />
            if params.method != Method::Base {
                <Slider label={html!("Checks")} spoken="Checks" name="checks" value={f64::from(params.checks + if params.is_doubled { 2 } else { 0 })} range={[2.0, 6.0]}
                    step={if params.method == Method::Negacyclic { 2.0 } else { 1.0 }} also={afresh.clone()} />
            }
            if params.given.is_some() { <Field label={html!("Rows")} name="parity_check" value="" also={afresh.clone().dropping(&["checks"])} /> }
            if params.is_doubled {
                <Menu label="Base" offers={vec![base("The paper’s", Method::Base, "paper"), base("Negacyclic", Method::Negacyclic, "negacyclic"), base("Longest known", Method::Longest, "longest")]} />
                if let Some(rule) = facts.and_then(|facts| facts.rule) {
                    <Slider label={html!(<>{"Constant "}{var("x")}</>)} spoken="The constant x" name="x" value={f64::from(rule.x)} range={[0.0, f64::from(q - 1)]}
                        also={Change::setting(format!("tail={}", rule.tail))} />
                    <Slider label={html!("Tail starts at")} spoken="Tail starts at" name="tail" value={f64::from(rule.tail)} range={[0.0, f64::from(q - 1)]}
                        also={Change::setting(format!("x={}", rule.x))} />
                }
            }
            if params.method == Method::Search {
                <Field label={html!("Tries")} name="tries" value={params.tries.to_string()} also={afresh.clone()} />
                <Field label={html!("Seed of the search")} name="search_seed" value={params.seed.to_string()} also={afresh.clone()} />
            }
        </>
    };
    group("Code", body)
}
