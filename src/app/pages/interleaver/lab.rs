//! The Try it tab: the damage lab.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, Navigator, use_navigator};
use crate::app::pages::var;
use crate::app::try_it::{Arrived, Content, Input, use_input};
use crate::app::widgets::{Action, Slider, card, definitions, gestures, group, workbench};
use crate::app::worker::{State, use_task};
use crate::explore::interleaver::lab::{Lab, Outcome, Settings};
use crate::explore::interleaver::{Facts, Family};
use crate::figure::Cell;
use crate::limits;
use crate::text::grouped;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The array, or the state that says why there is none.
    pub facts: Result<Facts, State>,
    pub family: Family,
    pub array_controls: Html,
}

#[component]
pub fn LabTab(props: &Props) -> Html {
    let (navigator, settings) = (use_navigator(), &props.family.lab);
    let input = use_input(&settings.data, true);
    let work = use_task(props.facts.clone().ok().zip(input.content.as_ref()).map(|(facts, content)| {
        let width = if let Content::Picture(photo) = content { Some(photo.width) } else { None };
        Lab { facts, data: content.bytes().clone(), width, damage: settings.damage.clone() }
    }));
    let state = input.state(&props.facts, &work.state);
    let shown = work.latest.as_ref().filter(|_| input.content.is_some());
    let ((verdict, picture), details) = shown.map_or((Input::waiting(), Html::default()), |(lab, outcome)| {
        let result = |(layout, title): (usize, &'static str)| -> Html {
            let (reading, drawn, charted) = (&outcome.readings[layout], lab.clone(), outcome.clone());
            html! {
                <Arrived {title} sent={input.holding(&lab.data)} bytes={reading.bytes.clone()} recovered={layout == 2 && reading.recovered && state == State::Done}>
                    <Canvas class="tally" drawing={Drawing::new(move |size| charted.errors_picture(&drawn, layout, size))} label={format!("Errors in each codeword. {}", reading.summary())} />
                    <p class="hint">{reading.summary()}</p>
                </Arrived>
            }
        };
        let results = ["No interleaving", "Row by row", "This scheme"].into_iter().enumerate().map(result);
        let picture = html!(<>{sheet(&navigator, &props.family, outcome)}<div class="trio arrivals">{for results}</div></>);
        ((outcome.verdict(lab), picture), details(lab, outcome))
    });
    let controls = html! {
        <>
            {group("Damage", damage_controls(settings, shown.map(|(lab, _)| &lab.facts)))}
            {props.array_controls.clone()}
            {input.controls("")}
            {gestures(false)}
        </>
    };
    input.drop_zone(workbench(state, Some(verdict), picture, controls, details))
}

fn sheet(navigator: &Navigator, family: &Family, outcome: &Rc<Outcome>) -> Html {
    let (view, outcome) = (family.view, outcome.clone());
    let (painter, painted, picked) = (navigator.clone(), family.lab.clone(), family.lab.clone());
    html! {
        <Canvas class="main sheet" movable=true drawing={Drawing::new(move |size| outcome.picture(&view, size))} picked={view.cell}
            label="The stored array. Yellow cells are checks, and red ones are damaged. Drag to scratch it."
            on_pick={navigator.on(move |link, cell: Cell| picked.stroked(link, cell, cell))}
            on_paint={Callback::from(move |[from, to]: [Cell; 2]| painter.edit(Commit::Later, |link| painted.stroked(link, from, to)))} />
    }
}

fn damage_controls(settings: &Settings, facts: Option<&Facts>) -> Html {
    let damage = &settings.damage;
    let (clusters, strength) = facts.map_or((1, 1), |facts| (facts.clusters, facts.strength));
    html! {
        <>
            <p class="hint">{"Drag on the array to scratch it. Yellow cells are checks, and red ones are wrong."}</p>
            <Slider label={html!("Brush radius")} spoken="Brush radius" name="brush" value={0.0} range={[0.0, limits::BRUSH.into()]} />
            <Slider label={html!("Blobs")} spoken="Blobs" name="blobs" value={0.0} range={[0.0, 30.0]} />
            if damage.blobs > 0 {
                <Slider label={html!("Cells in a blob")} spoken="Cells in a blob" name="blob_size" value={strength as f64} range={[1.0, 200.0]} />
            }
            <div class="buttons">
                <Action label="Drop blobs" change={Change::setting(format!("blobs={}&seed={}", if damage.blobs == 0 { clusters } else { damage.blobs }, damage.seed.wrapping_add(1)))} />
                <Action label="Clean" change={Change::setting("scratches=").dropping(&["blobs", "blob_size"])} />
            </div>
            <Slider label={html!(<>{"Clusters to correct, "}{var("τ")}</>)} spoken="Clusters to correct" name="clusters" value={f64::from(clusters)} range={[1.0, 16.0]} />
        </>
    }
}

fn details(lab: &Lab, outcome: &Outcome) -> Html {
    let entries = vec![
        ("Cells", grouped(outcome.cells())),
        (
            "Check cells",
            format!(
                "{} = {:.1}%",
                grouped(outcome.checks),
                100.0 * outcome.checks as f64 / outcome.cells() as f64
            ),
        ),
        ("Codewords", grouped(outcome.readings[2].repairs.words)),
        ("Errors that each corrects", grouped(lab.facts.clusters)),
        ("Labels", grouped(lab.facts.degree())),
    ];
    let explanation = html! {
        <>
            <p>
                {"Each cell holds a byte, as on a page of holographic memory. All three layouts use the same Reed–Solomon codes and the same cells for \
                  checks. With "}<b>{"no interleaving"}</b>{" a codeword runs along the rows, so a level scratch floods it. "}<b>{"Row by row"}</b>
                {" deals each row out to the codewords in turn, the same way in every row, so an upright scratch floods one. "}<b>{"This scheme"}</b>
                {" gives each label its own codewords, so a cluster of "}{var("t")}{" cells costs each at most one byte."}
            </p>
            if lab.facts.interleaver.dimension() == 3 {
                <p>{"The numbered pages lie on each other in the stack, so a blob or a wide brush reaches the same spot of the pages before and after."}</p>
            }
        </>
    };
    html!(<>{card("The same in all three", definitions(entries))}{card("What this shows", explanation)}</>)
}
