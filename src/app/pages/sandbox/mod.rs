//! The Sandbox page.

mod controls;
mod paste;

use std::rc::Rc;

use yew::prelude::*;

use crate::app::navigator::{Change, use_navigator};
use crate::app::try_it::TryIt;
use crate::app::widgets::{
    self, Field, Heading, card, definitions, gestures, group, matrix, use_reading, workbench,
};
use crate::app::worker::{State, use_task};
use crate::explore::Tab;
use crate::explore::sandbox::{Board, Facts, LATTICE_KEYS, Page, Source, TABS};
use crate::explore::tiling::{Slice, Tiling};
use crate::explore::trial::DAMAGE_KEYS;
use crate::figure::Cell;

#[component]
pub fn Sandbox() -> Html {
    let (navigator, reading, pointed) =
        (use_navigator(), use_reading(Page::read), use_state_eq(|| None::<Cell>));
    let (page, pasted) = (reading.page.clone(), paste::use_paste());
    let work = use_task(reading.good().map(|page| page.params.clone()));
    let state = reading.or(&work.state);
    // A basis that spans nothing is drawn on its own, rather than over the last one that did.
    let singular = matches!(&work.state, State::Failed(error) if error.key() == Some("basis"));
    let facts = work.output().filter(|_| !singular);
    let slice = facts.as_ref().map(|facts| Slice::new(&page.look, facts.code.check.length()));
    let tiling: Rc<Option<Tiling>> =
        use_memo(facts.clone().zip(slice.clone()).filter(|_| page.tab == Tab::Explore), |wanted| {
            wanted.as_ref().and_then(|(facts, slice)| {
                facts.tiling(slice.clone().unwrap_or(Slice::usual(facts.code.check.length()))).ok()
            })
        });
    let (board, lattice) = (Board::of(&page), controls::lattice(&page, facts.as_deref()));
    let body = if page.tab == Tab::TryIt {
        let levels = facts.as_ref().map(|facts| facts.code.levels.to_string()).unwrap_or_default();
        let levels = html!(<Field label={html!("Levels of a cell")} name="levels" optional=true value={levels} also={Change::default().dropping(DAMAGE_KEYS)} />);
        let code_controls =
            html!(<>{controls::shape(&navigator, &page, None, None)}{lattice}{group("Cells", levels)}</>);
        html!(<TryIt code={state.with(facts.as_deref(), Facts::recipe)} settings={page.trial.clone()} {code_controls} />)
    } else {
        let (focus, setter) = ((*pointed).or(page.look.view.cell).zip((*tiling).as_ref()), pointed.setter());
        let readout = focus.map_or((*tiling).as_ref().map_or("", Tiling::legend).into(), |(cell, tiling)| {
            tiling.describe(cell)
        });
        let given = if let Source::Basis(rows) = &page.params.source { rows.clone() } else { Vec::new() };
        let lone =
            (board.as_ref().map_or(vec![[0; 3]], |board| board.cells.clone()), page.params.dimension, given);
        let lit = focus.map(|(cell, tiling)| tiling.syndrome(cell));
        let figure = widgets::tiling::Packing {
            look: &page.look,
            tiling: &tiling,
            lone,
            lit,
            dragged: Change::default().dropping(LATTICE_KEYS),
        }
        .figure(
            &navigator,
            "main",
            "Your shape on the lattice".into(),
            Callback::from(move |cell| setter.set(cell)),
        );
        let controls = html! {
            <>
                {controls::shape(&navigator, &page, board, page.look.view.cell)}
                {lattice}
                {pasted.panel()}
                // Yew matches children from the last, so a `for` here would rebuild the fields above as they are typed in.
                if let Some(tiling) = &*tiling { {group("View", widgets::tiling::controls(&page.look, tiling))} }
                {gestures((*tiling).as_ref().is_some_and(|tiling| tiling.slice.axes.len() == 3))}
            </>
        };
        let state = state.then(&slice.and_then(Result::err).map_or(State::Done, State::Failed));
        let picture = html!(<>{figure}<p class="readout" aria-live="polite">{readout}</p></>);
        pasted.drop_zone(workbench(
            state,
            facts.as_deref().map(Facts::verdict),
            picture,
            controls,
            html!(<>{for facts.as_deref().map(details)}{explanation()}</>),
        ))
    };
    html!(<><Heading title="Sandbox" tabs={TABS} current={page.tab} />{body}</>)
}

fn details(facts: &Facts) -> Html {
    let check = &facts.code.check;
    let matrices = html! {
        <div class="beside">
            {for facts.basis.iter().map(|basis| matrix("Basis", basis))}
            if !check.rows().is_empty() { {matrix(format!("Checks in {}", check.group()), check.rows())} }
        </div>
    };
    card("This lattice", html!(<>{definitions(facts.measures())}{matrices}</>))
}

fn explanation() -> Html {
    let body = html! {
        <p>
            {"The "}<b>{"shape"}</b>{" is all that one error can add to a word. If its copies on the lattice do not overlap, the lattice is a code, and Try it sends your data through it. The "}
            <b>{"index"}</b>{" is the number of cells for each lattice point, and the "}<b>{"quotient group"}</b>{" is its syndromes. A shape without the origin is moved so that its first cell is on it."}
        </p>
    };
    card("What this shows", body)
}
