//! The Explore tab: the packing and its group, side by side.

use std::rc::Rc;

use yew::prelude::*;

use super::{Props, code};
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Navigator, use_navigator};
use crate::app::pages::{symbol, var};
use crate::app::widgets::{self, Choice, Offer, card, definitions, gestures, group, matrix, workbench};
use crate::app::worker::State;
use crate::explore::quasi_cross::{Facts, Packing, Page, Source};
use crate::explore::tiling::{SLICE_KEYS, Slice, Tiling};
use crate::explore::view;
use crate::figure::Cell;
use crate::text::{grouped, joined, large, shortened_list};

#[derive(Clone, Copy, PartialEq)]
enum Pointed {
    Cell(Cell),
    Element(u64),
}

#[component]
pub fn Explore(props: &Props) -> Html {
    let (navigator, pointed) = (use_navigator(), use_state_eq(|| None::<Pointed>));
    let page = &props.page;
    // A basis that spans nothing is drawn on its own, rather than over the last one that did.
    let singular = matches!((&props.state, &page.params.source), (State::Failed(error), Source::Basis(_)) if error.key() == Some("basis"));
    let facts = props.facts.clone().filter(|_| !singular);
    let packing = facts.as_ref().and_then(|facts| facts.packing.as_ref());
    let slice = packing.map(|packing| Slice::new(&page.look, packing.splitting.length()));
    let state = match (&props.state, &slice) {
        (State::Done, Some(Err(error))) => State::Failed(error.clone()),
        (state, _) => state.clone(),
    };
    let wanted = packing.zip(slice).map(|(packing, slice)| {
        (packing.clone(), slice.unwrap_or_else(|_| Slice::usual(packing.splitting.length())))
    });
    let tiling: Rc<Option<Tiling>> = use_memo(wanted, |wanted| {
        wanted.as_ref().and_then(|(packing, slice)| packing.tiling(slice.clone()).ok())
    });

    let focus = (*pointed).or(page.look.view.cell.map(Pointed::Cell));
    let lit = match (focus, &*tiling) {
        (Some(Pointed::Cell(cell)), Some(tiling)) => Some(tiling.syndrome(cell)),
        (Some(Pointed::Element(element)), _) => Some(element),
        _ => None,
    };
    let readout = match (focus, &*tiling) {
        (Some(Pointed::Cell(cell)), Some(tiling)) => tiling.describe(cell),
        (Some(Pointed::Element(element)), Some(tiling)) => {
            format!("On the ring, {}", tiling.describe_syndrome(element))
        }
        (_, Some(tiling)) => tiling.legend().into(),
        (_, None) => "One quasi-cross, with no lattice to repeat it on.".into(),
    };
    let (given, setter) = (
        if let Source::Basis(rows) = &page.params.source { rows.clone() } else { Vec::new() },
        pointed.setter(),
    );
    let dimension = given.len().clamp(2, 3);
    let packing_figure = widgets::tiling::Packing {
        look: &page.look,
        tiling: &tiling,
        lone: (page.params.arms.cells(dimension), dimension, given),
        lit,
        dragged: code::other_lattice(&page.params),
    }
    .figure(
        &navigator,
        if page.large_ring { "small" } else { "main" },
        format!("Quasi-crosses with the arms {} on a lattice", page.params.arms),
        Callback::from(move |cell: Option<Cell>| setter.set(cell.map(Pointed::Cell))),
    );
    let ring = facts
        .as_ref()
        .filter(|facts| facts.has_ring())
        .map(|facts| ring_figure(&navigator, page, facts, &tiling, lit, &pointed.setter()));
    let (main, beside) = match ring {
        Some(ring) if page.large_ring => (ring, Some(packing_figure)),
        ring => (packing_figure, ring),
    };
    let spatial = (*tiling).as_ref().is_some_and(|tiling| tiling.slice.axes.len() == 3);
    let larger = vec![
        Offer::new("Packing", !page.large_ring, Change::setting("large=packing")),
        Offer::new("Ring", page.large_ring, Change::setting("large=ring")),
    ];
    let controls = html! {
        <>
            {code::controls(props)}
            if let Some(beside) = beside {
                {group("Syndromes", html! {
                    <>
                        <div class="result">{beside}</div>
                        <p class="hint">{"Each splitter’s multiples cover part of the ring. Click an element to make it a splitter, or to remove it."}</p>
                        <Choice label="Show large" offers={larger} />
                    </>
                })}
            }
            if let Some(tiling) = &*tiling {
                {group("View", widgets::tiling::controls(&page.look, tiling))}
            }
            {gestures(spatial)}
        </>
    };
    let details = html!(<>{for facts.as_deref().map(details)}{explanation()}</>);
    workbench(
        state,
        facts.as_deref().map(Facts::verdict),
        html!(<>{main}<p class="readout" aria-live="polite">{readout}</p></>),
        controls,
        details,
    )
}

fn ring_figure(
    navigator: &Navigator,
    page: &Rc<Page>,
    facts: &Rc<Facts>,
    tiling: &Rc<Option<Tiling>>,
    lit: Option<u64>,
    pointed: &UseStateSetter<Option<Pointed>>,
) -> Html {
    let (drawn, tiling, pointed, toggled) = (facts.clone(), tiling.clone(), pointed.clone(), facts.clone());
    let change = code::other_lattice(&page.params).dropping(SLICE_KEYS).dropping(view::KEYS);
    html! {
        <Canvas key="ring" class={classes!("ring", if page.large_ring { "main" } else { "small" })}
            label={format!("The elements of {} on a ring. Arrow keys choose one, and Enter makes it a splitter.", facts.group)}
            drawing={Drawing::new(move |size| drawn.ring((*tiling).as_ref(), lit).draw(size))}
            on_point={Callback::from(move |target: Option<Cell>| pointed.set(target.map(|[element, ..]| Pointed::Element(element as u64))))}
            on_pick={navigator.on(move |link, [element, ..]: Cell| change.apply(link).with_all(&toggled.toggling(element as u64)))} />
    }
}

fn details(facts: &Facts) -> Html {
    let provenance =
        html!(<>{for facts.provenance().into_iter().map(|sentence| html!(<p>{sentence}</p>))}</>);
    let Some(packing) = &facts.packing else {
        let longest = format!(
            "#/quasi-cross?plus={}&minus={}&search=longest&group={}",
            facts.arms().plus,
            facts.arms().minus,
            joined(facts.group.moduli(), ",")
        );
        let offer = html!(<div class="buttons"><a class="button" href={longest}>{format!("Find the longest code in {}", facts.group)}</a></div>);
        return card("This group", html!(<>{provenance}{offer}</>));
    };
    let (coverage, check) = (&packing.coverage, packing.splitting.check_matrix());
    let entries = vec![
        ("Dimension", grouped(check.length())),
        ("Cells in a quasi-cross", grouped(coverage.volume)),
        ("Cells in the region", grouped(coverage.index)),
        (
            "Density",
            format!("{} = {:.1}%", packing.density(), 100.0 * coverage.volume as f64 / coverage.index as f64),
        ),
        ("Gaps in the region", grouped(coverage.index - coverage.covered)),
        ("Overlaps in the region", grouped(coverage.overlapped)),
        ("Periods", shortened_list(check.periods().into_iter().map(|period| period.to_string()), 8, ", ")),
    ];
    let lattice = html! {
        <>
            {provenance}
            {definitions(entries)}
            <div class="beside">
                {matrix(format!("Splitters in {}", facts.group), check.rows())}
                {for packing.basis.iter().map(|basis| matrix("Basis", basis))}
            </div>
        </>
    };
    html!(<>{card("This lattice", lattice)}if coverage.packs() { {card("As a code", as_a_code(packing))} }</>)
}

fn as_a_code(packing: &Packing) -> Html {
    let mut entries = vec![("Levels of a cell", grouped(packing.levels))];
    match &packing.sizes {
        Some((size, best)) => {
            entries.extend([("Codewords", large(size)), ("In the best coset", large(best))])
        }
        None => entries.push(("Codewords", "too costly to count".into())),
    }
    entries.push(("Rate of the best coset", format!("at least {:.4}", packing.rate_bound())));
    html! {
        <>
            <p>{"A codeword is a lattice point whose coordinates are levels that a cell can hold. The rate is the share of the cells’ capacity that carries data."}</p>
            {definitions(entries)}
            <p class={(!packing.wraps).then_some("warning")}>{packing.wrapping()}</p>
        </>
    }
}

fn explanation() -> Html {
    let body = html! {
        <>
            <p>
                {"A word is "}{var("n")}{" flash memory cells, and so a point in "}{var("n")}{" dimensions. An error moves one cell up by at most "}
                {symbol("k", "+")}{" levels or down by at most "}{symbol("k", "−")}{". The places it can reach form a "}<b>{"quasi-cross"}</b>
                {". If the copies on a lattice do not overlap, every error can be undone. If they leave no gaps either, they "}<b>{"tile"}</b>
                {", and the code is perfect."}
            </p>
            <p>
                {"Each cell has a "}<b>{"splitter"}</b>{", an element of a group such as ℤ₁₇, the remainders after dividing by 17. Multiply each level by its splitter and add, to get the "}
                <b>{"syndrome"}</b>{". It is zero on the lattice, and elsewhere it names the error."}
            </p>
        </>
    };
    card("What this shows", body)
}
