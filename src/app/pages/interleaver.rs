//! The Interleaver page.

use std::rc::Rc;

use yew::prelude::*;

use super::{BLAUM_BRUCK_VARDY, var};
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, Navigator, use_navigator};
use crate::app::widgets::{
    Action, Choice, Offer, Slider, card, definitions, gestures, group, matrix, solid_controls, use_reading,
    workbench,
};
use crate::app::worker::use_task;
use crate::explore::interleaver::{Facts, Method, Page, Painting};
use crate::explore::view;
use crate::figure::Cell;
use crate::limits;
use crate::text::{grouped, joined, point};

#[component]
pub fn Interleaver() -> Html {
    let (navigator, reading) = (use_navigator(), use_reading(Page::read));
    let work = use_task(reading.good().map(|page| page.params.clone()));
    let pointed = use_state_eq(|| None::<Cell>);
    let page = reading.page.clone();
    // An array of the other dimension cannot stand in while this one is computed.
    let facts = work.output().filter(|facts| facts.interleaver.dimension() == page.params.dimension);
    let shown = facts.map(|facts| (Rc::new(Painting::new(&page, &facts)), facts));
    let (verdict, picture, details) = match &shown {
        Some((painting, facts)) => (
            Some(painting.verdict(facts)),
            picture(&navigator, &page, painting, facts, &pointed),
            details(facts),
        ),
        None => (None, html!(<div class="figure main" />), Html::default()),
    };
    let controls = html! {
        <>
            {group("Array", array_controls(&page))}
            if let Some((painting, facts)) = &shown {
                {group("Cluster", cluster_controls(&page, painting, facts))}
                if page.params.dimension == 3 {
                    {group("View", html! {
                        <>
                            {solid_controls(&page.view, [0, painting.side - 1])}
                            <Slider label={html!("Side of the block")} spoken="Side of the block" name="size"
                                value={painting.side as f64} range={[2.0, limits::BLOCK_SIDE.into()]} />
                        </>
                    })}
                }
            }
            {gestures(page.params.dimension == 3)}
        </>
    };
    html! {
        <>
            <div class="heading"><h1>{"Interleavers"}</h1></div>
            {workbench(reading.or(&work.state), verdict, picture, controls, details)}
            <p class="credit">{BLAUM_BRUCK_VARDY}</p>
        </>
    }
}

fn picture(
    navigator: &Navigator,
    page: &Rc<Page>,
    painting: &Rc<Painting>,
    facts: &Rc<Facts>,
    pointed: &UseStateHandle<Option<Cell>>,
) -> Html {
    let dimension = page.params.dimension;
    let drawing = {
        let (page, painting, facts, pointed) = (page.clone(), painting.clone(), facts.clone(), **pointed);
        Drawing::new(move |size| painting.picture(&page, &facts, pointed, size))
    };
    let on_pick = navigator.on({
        let painting = painting.clone();
        move |link, cell: Cell| {
            let link = link.with("cluster", painting.toggled(cell));
            // The picked cell is the keyboard's cursor, so a click only moves one that is there.
            if link.get("cell").is_some() { link.with("cell", joined(&cell[..dimension], ",")) } else { link }
        }
    });
    let on_paint = (page.paints && dimension == 2).then(|| {
        let (navigator, painting) = (navigator.clone(), painting.clone());
        Callback::from(move |[from, to]: [Cell; 2]| {
            navigator.edit(Commit::Later, |link| painting.stroked(link, from, to))
        })
    });
    let readout = match (**pointed).or(page.view.cell) {
        Some(cell) => format!(
            "Cell {} has label {}. Cells with the same label are highlighted.",
            point(&cell[..dimension]),
            facts.interleaver.label(cell)
        ),
        None if dimension == 3 => "Drag to turn the block. Click a cube to paint it or clear it.".into(),
        None if page.paints => "Drag to paint a cluster. Click a cell to paint it or clear it.".into(),
        None => "Drag to move. Click a cell to paint it or clear it.".into(),
    };
    let setter = pointed.setter();
    html! {
        <>
            <Canvas class="main" movable=true {drawing} label={format!("A {dimension}D array of labels. {}", facts.summary())}
                picked={page.view.cell} on_point={Callback::from(move |cell| setter.set(cell))} {on_pick} {on_paint} />
            <p class="readout">{readout}</p>
        </>
    }
}

fn array_controls(page: &Page) -> Html {
    let params = &page.params;
    let (t, spatial) = (params.t, params.dimension == 3);
    let afresh = |query: String| -> Change {
        Change::setting(query).dropping(view::KEYS).dropping(&["method", "cluster", "size", "show"])
    };
    let searched = if t <= limits::SEARCHED_STRENGTH { "&method=3.1" } else { "" };
    let dimensions = vec![
        Offer::new("2D", !spatial, afresh(format!("dim=2&t={t}"))),
        Offer::new("3D", spatial, afresh(format!("dim=3&t={t}{searched}"))),
    ];
    let method = |label: &'static str, chosen: bool, query: String| {
        Offer::new(label, chosen, Change::setting(format!("dim={}&{query}", params.dimension)))
    };
    let chessboard = params.method == Method::Chessboard;
    let methods = match spatial {
        true => vec![
            method("3.1", params.method == Method::Stacked, "method=3.1".into()),
            method("Best known", params.method == Method::Best, "method=best".into()),
        ],
        false => vec![
            method("2.1", !chessboard, format!("t={t}&method=2.1")),
            method("2.2", chessboard, format!("t={}&method=2.2", t.next_multiple_of(2))),
        ],
    };
    html! {
        <>
            <Slider label={html!(<>{"Strength "}{var("t")}</>)} spoken="Strength t" name="t" value={f64::from(t)}
                range={[2.0, if spatial { 20.0 } else { 30.0 }]} step={if chessboard { 2.0 } else { 1.0 }} />
            <Choice label="Dimension" offers={dimensions} />
            <Choice label="Construction" offers={methods} />
        </>
    }
}

fn cluster_controls(page: &Page, painting: &Painting, facts: &Facts) -> Html {
    let spatial = page.params.dimension == 3;
    let either = |label: &'static str, [first, second]: [(&'static str, &str); 2], is_first: bool| -> Html {
        let offers = vec![
            Offer::new(first.0, is_first, Change::setting(first.1)),
            Offer::new(second.0, !is_first, Change::setting(second.1)),
        ];
        html!(<Choice {label} {offers} />)
    };
    let breaking = Change::setting(format!(
        "cluster={}{}",
        painting.breaking(facts),
        if spatial { "&show=cluster" } else { "" }
    ));
    html! {
        <>
            if spatial {
                {either("Show", [("Block", "show=block"), ("Cluster", "show=cluster")], !page.cluster_only)}
            } else {
                {either("Dragging", [("Paints", "tool=paint"), ("Moves", "tool=move")], page.paints)}
            }
            <div class="buttons">
                <Action label="Show one that repeats" change={breaking.dropping(&["center", "span"])} />
                <Action label="Clear" change={Change::setting("cluster=")} disabled={painting.cells.is_empty()} />
            </div>
        </>
    }
}

pub(super) fn measures(facts: &Facts) -> Vec<(&'static str, String)> {
    let mut entries = vec![
        ("Strength", facts.strength.to_string()),
        ("Degree", grouped(facts.degree())),
        ("Sphere bound", grouped(facts.sphere_bound())),
    ];
    entries.extend(facts.minkowski_bound().map(|bound| ("Minkowski bound", grouped(bound))));
    entries
}

fn details(facts: &Facts) -> Html {
    html! {
        <>
            {card("This array", html! {
                <>
                    <p>{facts.summary()}{" "}{facts.rule()}</p>
                    <div class="beside">{definitions(measures(facts))}{matrix("Basis of the cells with label 0", &facts.interleaver.basis())}</div>
                </>
            })}
            {card("What this shows", html! {
                <>
                    <p>
                        {"A scratch or a blot spoils a "}<b>{"cluster"}</b>{": cells joined side to side. Give the cells of each label their own \
                          error-correcting code. If every cluster of "}{var("t")}{" cells has different labels, each code meets one error at most."}
                    </p>
                    <p>
                        {"That "}{var("t")}{" is the "}<b>{"strength"}</b>{", and the number of labels is the "}<b>{"degree"}</b>
                        {". Fewer labels mean fewer codes, and so fewer check symbols. No array can go below the sphere bound, \
                          and no 3D lattice below the Minkowski bound."}
                    </p>
                </>
            })}
        </>
    }
}
