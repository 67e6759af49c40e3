//! The Explore tab: the packing and its group, side by side.

use std::rc::Rc;

use yew::prelude::*;

use super::{Props, code};
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, Navigator, use_navigator};
use crate::app::pages::{symbol, var};
use crate::app::widgets::{
    Choice, Field, Offer, Slider, card, definitions, gestures, group, matrix, solid_controls, switch,
    workbench,
};
use crate::app::worker::State;
use crate::explore::quasi_cross::{
    Facts, Packing, Page, SLICE_KEYS, Slice, Source, Tiling, lone_quasi_cross,
};
use crate::explore::{view, written_rows};
use crate::figure::Cell;
use crate::limits;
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
    let slice = packing.map(|packing| Slice::new(page, packing.splitting.length()));
    let state = match (&props.state, &slice) {
        (State::Done, Some(Err(error))) => State::Failed(error.clone()),
        (state, _) => state.clone(),
    };
    let wanted = packing.zip(slice).map(|(packing, slice)| {
        (packing.clone(), slice.unwrap_or_else(|_| Slice::usual(packing.splitting.length())))
    });
    let tiling: Rc<Option<Tiling>> = use_memo(wanted, |wanted| {
        wanted.as_ref().and_then(|(packing, slice)| Tiling::new(packing, slice.clone()).ok())
    });

    let focus = (*pointed).or(page.view.cell.map(Pointed::Cell));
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
    let packing_figure = packing_figure(&navigator, page, &tiling, lit, &pointed.setter());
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
                {group("View", view_controls(page, tiling))}
            }
            {gestures(spatial)}
        </>
    };
    let details = html!(<>{for facts.as_deref().map(details)}{explanation()}</>);
    workbench(
        state,
        facts.as_deref().map(Facts::verdict),
        html!(<>{main}<p class="readout">{readout}</p></>),
        controls,
        details,
    )
}

fn packing_figure(
    navigator: &Navigator,
    page: &Rc<Page>,
    tiling: &Rc<Option<Tiling>>,
    lit: Option<u64>,
    pointed: &UseStateSetter<Option<Pointed>>,
) -> Html {
    let basis = match (&**tiling, &page.params.source) {
        (Some(tiling), _) => tiling.basis.iter().map(|row| row[..tiling.basis.len()].to_vec()).collect(),
        (None, Source::Basis(rows)) => rows.clone(),
        (None, _) => Vec::new(),
    };
    let dimension = (**tiling).as_ref().map_or(basis.len(), |tiling| tiling.slice.axes.len()).clamp(2, 3);
    let drawing = {
        let (page, tiling, basis) = (page.clone(), tiling.clone(), basis.clone());
        Drawing::new(move |size| match &*tiling {
            Some(tiling) => tiling.picture(&page, lit, size),
            None => lone_quasi_cross(page.params.arms, dimension, &basis, &page.view, size),
        })
    };
    let on_drag = {
        let (navigator, change) = (navigator.clone(), code::other_lattice(&page.params));
        Callback::from(move |(number, value): (usize, Cell)| {
            let tip = view::within_limits(value);
            let rows = basis
                .iter()
                .enumerate()
                .map(|(at, row)| if at == number { &tip[..row.len()] } else { &row[..] });
            navigator.edit(Commit::Later, |link| change.apply(link).with("basis", written_rows(rows)));
        })
    };
    let pointed = pointed.clone();
    html! {
        <Canvas key="packing" class={if page.large_ring { "small" } else { "main" }} movable=true {drawing} {on_drag} picked={page.view.cell}
            label={format!("Quasi-crosses with the arms {} on a lattice", page.params.arms)}
            on_point={Callback::from(move |cell: Option<Cell>| pointed.set(cell.map(Pointed::Cell)))}
            on_pick={navigator.on(move |link, cell: Cell| link.with("cell", joined(&cell[..dimension], ",")))} />
    }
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

fn view_controls(page: &Page, tiling: &Tiling) -> Html {
    let slice = &tiling.slice;
    let spatial = slice.axes.len() == 3;
    let anew = || -> Change { Change::default().dropping(view::KEYS) };
    let depth = |label: &'static str, axes: &str, chosen: bool| {
        Offer::new(label, chosen, anew().dropping(SLICE_KEYS).and(&format!("axes={axes}")))
    };
    let show = |label: &'static str, query: &str, chosen: bool| {
        Offer::new(label, chosen, Change::setting(query).dropping(&["center", "span"]))
    };
    html! {
        <>
            if slice.length >= 3 {
                <Choice label="Slice" offers={vec![depth("2D", "1,2", !spatial), depth("3D", "1,2,3", spatial)]} />
                <Field label={html!(format!("Axes shown, from 1 to {}", grouped(slice.length)))} name="axes" value={joined(slice.axes.iter().map(|axis| axis + 1), ",")} />
                if slice.axes.len() < slice.length {
                    <Field label={html!("Offsets: axis,value;…")} name="offsets" optional=true value={format!("such as {},1", slice.length)} />
                }
            }
            if spatial {
                <Choice label="Show" offers={vec![show("Crosses", "show=crosses", !page.block), show("Block", "show=block", page.block)]} />
                {solid_controls(&page.view, tiling.layers(page))}
                if page.block || !slice.is_whole() {
                    <Slider label={html!("Side of the block")} spoken="Side of the block" name="size" value={f64::from(page.size)} range={[3.0, limits::BLOCK_SIDE.into()]} />
                }
            }
            {switch("Syndromes in cells", "numbers", page.numbers)}
        </>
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
