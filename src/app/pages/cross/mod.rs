//! The Cross page and its tabs.

mod explore;

use yew::prelude::*;

use super::var;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::Change;
use crate::app::try_it::{QamCompare, TryIt};
use crate::app::widgets::{
    Action, Field, Heading, Menu, Offer, Recomputed, Slider, card, group, table, use_reading,
};
use crate::app::worker::use_task;
use crate::explore::cross::compare::Survey;
use crate::explore::cross::paper::Recompute;
use crate::explore::cross::{Facts, Page, Source};
use crate::explore::sandbox::from;
use crate::explore::trial::DAMAGE_KEYS;
use crate::explore::{Tab, view, written_rows};
use crate::text::grouped;

const WAYS: &[&str] = &["method", "parity_check", "words"];

#[component]
pub fn Cross() -> Html {
    let reading = use_reading(Page::read);
    let page = reading.page.clone();
    let work = use_task(reading.good().filter(|page| page.tab != Tab::Paper).map(|page| page.params.clone()));
    let sizes = use_task(
        reading.good().filter(|page| page.tab == Tab::Compare).map(|page| Survey(page.params.sizes)),
    )
    .output();
    let (state, facts) = (reading.or(&work.state), work.output());
    let (code, code_controls) =
        (state.with(facts.as_deref(), Facts::code), controls(&page, facts.as_deref()));
    let body = match page.tab {
        Tab::TryIt => html!(<TryIt {code} settings={page.trial.clone()} {code_controls} />),
        Tab::Compare => {
            let details = sizes
                .as_ref()
                .map(|sizes| card("Codewords of a linear code", table(sizes.table())))
                .unwrap_or_default();
            let chart = sizes.map(|sizes| html!(<Canvas class="chart" drawing={Drawing::new(move |size| sizes.chart().draw(size))} label="Size against t. The table below has the values." />));
            html!(<QamCompare {code} seed={page.trial.seed} samples={page.samples} {code_controls} chart={chart.unwrap_or_default()} {details} />)
        }
        Tab::Paper => html!(<Recomputed<Recompute> {state} task={Recompute} />),
        _ => html!(<explore::Explore {state} page={page.clone()} {facts} {code_controls} />),
    };
    html! {
        <>
            <Heading title="Cross codes" tabs={Tab::USUAL} current={page.tab} sandbox={work.output().as_deref().and_then(from::cross)} />
            {body}
            <p class="credit">{"After Anna-Lena Trautmann and Emanuele Viterbo, “Cross-Error Correcting Integer Codes over ℤ"}<sub>{"2ᵐ"}</sub>{"”."}</p>
        </>
    }
}

fn controls(page: &Page, facts: Option<&Facts>) -> Html {
    let (sizes, source) = (page.params.sizes, &page.params.source);
    let afresh = Change::default().dropping(DAMAGE_KEYS).dropping(view::KEYS);
    let way = |label: &'static str, chosen: bool, query: &str| {
        Offer::new(label, chosen, afresh.clone().dropping(WAYS).and(&format!("n={}&{query}", sizes.n)))
    };
    let rows = facts
        .and_then(|facts| facts.linear.as_ref())
        .map_or(written_rows([vec![1; sizes.n]]), |code| written_rows(code.check.rows()));
    let mut ways = vec![
        way("Construction", *source == Source::Paper, "method=paper"),
        way("Search: the largest", *source == Source::Optimal, "method=optimal"),
        way("Your check matrix", matches!(source, Source::Checks(_)), &format!("parity_check={rows}")),
    ];
    ways.extend(
        (page.tab == Tab::Explore)
            .then(|| way("Place by hand", matches!(source, Source::Words(_)), "words=")),
    );
    let body = html! {
        <>
            <Slider label={html!(<>{"Cells, "}{var("n")}</>)} spoken="Cells n" name="n" value={sizes.n as f64} range={[2.0, 8.0]} also={afresh.clone().dropping(&WAYS[1..])} />
            <Slider label={html!(<>{"Error size, "}{var("t")}</>)} spoken="Largest error t" name="t" value={f64::from(sizes.t)} range={[1.0, f64::from(sizes.q() / 2 - 1).min(15.0)]}
                also={Change::setting(format!("m={}", sizes.m)).dropping(DAMAGE_KEYS)} />
            <Slider label={html!(<>{"Bits, "}{var("m")}<small>{format!("{} levels", grouped(sizes.q()))}</small></>)} spoken="Bits m" name="m" value={f64::from(sizes.m)}
                range={[f64::from(sizes.k() + 2), 8.0]} also={afresh.clone()} />
            <Menu label="Code" offers={ways} />
            {match source {
                Source::Checks(_) => html!(<Field label={html!("Rows")} name="parity_check" value="" also={afresh.clone().dropping(&["n"])} />),
                Source::Words(_) => html! {
                    <>
                        <Field label={html!("Codewords")} name="words" value="" />
                        <div class="buttons">
                            <Action label="Clear" change={Change::setting(format!("n={}&words=", sizes.n))} />
                            <Action label="The paper’s Example 2" change={afresh.clone().and("n=2&t=2&m=3&words=1,0;4,1;6,6;0,3;3,4")} />
                        </div>
                    </>
                },
                Source::Paper | Source::Optimal => Html::default(),
            }}
        </>
    };
    group("Code", body)
}
