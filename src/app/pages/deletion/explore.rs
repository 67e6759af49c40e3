//! The Explore tab: a word as its runs and as a point, the codebook, and the search tree.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Navigator, use_navigator};
use crate::app::pages::{TabProps, var};
use crate::app::widgets::{
    Action, Choice, Field, Offer, Slider, card, definitions, fold, group, table, workbench,
};
use crate::app::worker::{State, use_task};
use crate::codes::deletion::{Enumerator, Kind, runs};
use crate::explore::deletion::{Facts, Inspection, Page, Specimen};
use crate::explore::view::FURTHEST_APART;
use crate::figure::Cell;
use crate::text::{joined, large, point};

fn opening(number: &str) -> Change {
    Change::setting(format!("number={number}"))
}

#[component]
pub fn Explore(props: &TabProps<Page, Facts>) -> Html {
    let (navigator, page) = (use_navigator(), &props.page);
    let has_words = props.facts.as_ref().is_some_and(|facts| !facts.is_empty());
    let work = use_task((props.state == State::Done && has_words).then(|| Inspection::of(page)));
    let specimen = work.output().filter(|_| has_words);
    let picture = specimen.as_ref().map_or(
        html!(<div class="figure word empty"><p>{"A codeword will appear here."}</p></div>),
        |specimen| picture(&navigator, page, specimen),
    );
    let controls = html!(<>{props.code_controls.clone()}if let Some(specimen) = &specimen { {browsing(page, specimen)} }</>);
    let details = html!(<>{for props.facts.as_deref().map(details)}{for specimen.as_deref().map(codebook)}{explanation()}</>);
    workbench(
        props.state.clone().then(&work.state),
        props.facts.as_deref().map(Facts::verdict),
        picture,
        controls,
        details,
    )
}

fn picture(navigator: &Navigator, page: &Page, specimen: &Rc<Specimen>) -> Html {
    let [strip, toggled, plane, whole] = [(); 4].map(|()| specimen.clone());
    let (view, explanation) = (page.view, specimen.journey.explain());
    let beside = if !specimen.whole.is_empty() && (!page.prefers_tree || specimen.levels.is_empty()) {
        Some(html! {
            <Canvas class="main map" movable={specimen.journey.design.runs() == 4} drawing={Drawing::new(move |size| whole.whole_picture(&view, size))}
                label="Every codeword with its decoding region" on_pick={navigator.on(|link, [number, ..]: Cell| link.with("number", number))} />
        })
    } else {
        (!specimen.levels.is_empty()).then(|| tree(navigator, specimen))
    };
    html! {
        <>
            <Canvas class="bits" drawing={Drawing::new(move |size| strip.journey.picture(size))} label={format!("A codeword as its runs. {explanation}")}
                on_pick={navigator.on(move |link, [place, ..]: Cell| link.with("deleted", toggled.journey.toggling(place as usize)))} />
            <p class="readout told" aria-live="polite">{explanation}</p>
            if specimen.has_plane() {
                <div class={beside.is_some().then_some("pair even")}>
                    <Canvas class="map plane" drawing={Drawing::new(move |size| plane.plane_picture(size))} label="The word as a point that leaves the hyperplane and returns" />
                    {for beside}
                </div>
                <p class="readout" aria-live="polite">{"Dots are codewords, and a colour is all that decodes to one. The red arrow is the deletion, and the green one the decoder."}</p>
            }
        </>
    }
}

fn tree(navigator: &Navigator, specimen: &Specimen) -> Html {
    let level = |((nodes, count), (run, depth)): (&(Vec<_>, String), (u32, usize))| -> Html {
        let node = |(length, below, first): &(u32, String, Option<String>)| -> Html {
            let change = opening(first.as_deref().unwrap_or_default());
            let below = if below.len() > 6 {
                format!("10{}", crate::text::superscript(below.len() - 1))
            } else {
                below.clone()
            };
            html! {
                <button type="button" disabled={first.is_none()} aria-pressed={(*length == run).to_string()} title={format!("Run {depth} of length {length}")}
                    onclick={navigator.on(move |link, _: MouseEvent| change.apply(link))}><b>{length}</b><span class="unseen">{" bits; codewords: "}</span><small>{below}</small></button>
            }
        };
        html!(<li><span>{format!("Run {depth}")}</span><div>{for nodes.iter().map(node)}</div><small>{large(count)}</small></li>)
    };
    html! {
        <section class="card map">
            <p class="hint">{"The search tree: each length for a run, over the codewords that it leads to. On the right, the nodes of that level."}</p>
            <ol class="tree">{for specimen.levels.iter().zip(runs::of(&specimen.journey.sent).into_iter().zip(1..)).map(level)}</ol>
        </section>
    }
}

fn browsing(page: &Page, specimen: &Specimen) -> Html {
    let step = |(label, number): (&'static str, &Option<String>)| html!(<Action {label} change={opening(number.as_deref().unwrap_or_default())} disabled={number.is_none()} />);
    let design = specimen.journey.design;
    let shows = vec![
        Offer::new("Code", !page.prefers_tree, Change::setting("show=code")),
        Offer::new("Tree", page.prefers_tree, Change::setting("show=tree")),
    ];
    let longest = f64::from(design.min_run + design.spare().unwrap_or(0));
    let body = html! {
        <>
            <Field label={html!("Its number")} name="number" value={specimen.number.clone()} />
            <Field label={html!("Deleted bits")} name="deleted" value={joined(specimen.journey.deleted.iter().map(|place| place + 1), ",")} />
            <div class="buttons">{for ["Back", "Next"].into_iter().zip(&specimen.neighbours).map(step)}<Action label="Restore" change={Change::setting("deleted=")} /></div>
            if !specimen.whole.is_empty() && !specimen.levels.is_empty() { <Choice label="Show" offers={shows} /> }
            if !specimen.whole.is_empty() && design.runs() == 4 {
                <Slider label={html!("Pull apart")} spoken="Pull apart" name="apart" value={0.0} range={[0.0, FURTHEST_APART]} step={0.25} />
                <Slider label={html!("Last run up to")} spoken="Last run up to" name="slice" value={longest} range={[design.min_run.into(), longest]} />
            }
        </>
    };
    group("Codeword", body)
}

fn codebook(specimen: &Specimen) -> Html {
    let entry = |(number, bits): &(String, Vec<u8>)| -> Html {
        let word =
            if specimen.journey.design.kind == Kind::Vt { joined(bits, "") } else { point(&runs::of(bits)) };
        let label =
            if number.len() > 12 { format!("…{}", &number[number.len() - 6..]) } else { number.clone() };
        html!(<li aria-current={(*number == specimen.number).then_some("true")}><Action {label} change={opening(number)} /><p>{word}</p></li>)
    };
    card("The codebook", html!(<ol class="steps">{for specimen.page.iter().map(entry)}</ol>))
}

fn details(facts: &Facts) -> Html {
    let terms = |enumerator: &Enumerator| -> Html {
        let is_binary = facts.design.kind == Kind::Hamming;
        let symbols = if is_binary { 2 } else { 4 };
        let headings = ["Zeros", "Ones", "Twos", "Threes"][..symbols]
            .iter()
            .chain(&["Words"])
            .map(|&heading| heading.into())
            .collect();
        let terms = enumerator.0.iter().filter(|(counts, _)| !is_binary || counts[2] + counts[3] == 0);
        let rows = terms
            .map(|(counts, words)| counts[..symbols].iter().chain([words]).map(u32::to_string).collect());
        fold("Complete weight enumerator", table([headings].into_iter().chain(rows).collect()))
    };
    card(
        "This code",
        html!(<><p>{facts.origin()}</p>{definitions(facts.measures())}{for facts.enumerator.as_ref().map(terms)}</>),
    )
}

fn explanation() -> Html {
    let body = html! {
        <p>
            {"Write a word of "}{var("N")}{" bits as the lengths of its "}{var("n")}{" "}<b>{"runs"}</b>{", and it becomes a point whose coordinates sum to "}{var("N")}
            {". If every run has at least "}{var("r")}{" bits, fewer than "}{var("r")}{" deletions only shorten runs, and the point steps off that "}<b>{"hyperplane"}</b>
            {". The codewords are the points of a lattice on it, far enough apart that only one is within reach."}
        </p>
    };
    card("What this shows", body)
}
