//! The Explore tab: the check matrix, two errors added up, and the map of syndromes.

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Navigator, use_navigator};
use crate::app::pages::{TabProps, var};
use crate::app::widgets::{Field, brackets, card, definitions, gestures, group, matrix, workbench};
use crate::app::worker::{State, use_task};
use crate::explore::double::{Facts, Map, Page};
use crate::explore::written_rows;
use crate::figure::Cell;
use crate::lattice::Entry;
use crate::text::grouped;

const SHOWN_COLUMNS: usize = 400;

fn written(errors: &[Entry]) -> String {
    written_rows(errors.iter().map(|&(cell, value)| [cell as i64 + 1, value]))
}

#[component]
pub fn Explore(props: &TabProps<Page, Facts>) -> Html {
    let (navigator, pointed, view) = (use_navigator(), use_state_eq(|| None::<Cell>), props.page.view);
    let wanted = props.facts.as_deref().and_then(Map::of);
    let work = use_task(wanted.clone());
    let Some(facts) = &props.facts else {
        return workbench(
            props.state.clone(),
            None,
            html!(<div class="figure main" />),
            props.code_controls.clone(),
            Html::default(),
        );
    };
    let (errors, state) = match (facts.chosen(&props.page), props.state.clone().then(&work.state)) {
        (Ok(errors), state) => (errors, state),
        (Err(error), state) => (Vec::new(), state.then(&State::Failed(error))),
    };
    let syndrome = facts.code.check.syndrome_of_entries(errors.iter().copied());
    let drawn = work.latest.clone().filter(|(map, _)| Some(&**map) == wanted.as_ref());
    let readout = drawn.as_ref().map(|(map, _)| {
        (*pointed)
            .or(view.cell)
            .and_then(|cell| map.syndrome_at(cell))
            .map_or(map.legend(), |other| facts.describe(other))
    });
    let map = drawn.map_or(html!(<div class="figure main map empty"><p>{if wanted.is_none() { "There are too many syndromes to draw." } else { "" }}</p></div>), |(map, meanings)| {
        let (picked, facts, pointed, label) = (map.clone(), facts.clone(), pointed.setter(), map.legend());
        let on_pick = navigator.on(move |link, cell: Cell| match picked.syndrome_at(cell).and_then(|syndrome| facts.errors_with(syndrome).pop()) {
            Some(errors) => link.with("errors", written(&errors)),
            None => link,
        });
        html! {
            <Canvas class="main map" movable=true drawing={Drawing::new(move |size| map.picture(&meanings, syndrome, &view, size))} {label} picked={view.cell}
                on_point={Callback::from(move |cell| pointed.set(cell))} {on_pick} />
        }
    });
    let picture = html! {
        <>
            {check_matrix(&navigator, facts, &errors)}
            <div class="pair even">{sum(facts, &errors, syndrome)}{map}</div>
            <p class="readout" aria-live="polite">{readout.unwrap_or_default()}</p>
        </>
    };
    let field = html!(<Field label={html!("Cell, change; …")} name="errors" value={written(&errors)} />);
    let controls = html!(<>{props.code_controls.clone()}{group("Errors", field)}{gestures(false)}</>);
    workbench(state, Some(facts.verdict()), picture, controls, details(facts))
}

fn check_matrix(navigator: &Navigator, facts: &Facts, errors: &[Entry]) -> Html {
    let (code, rows) = (&facts.code, facts.code.check.rows());
    let (shown, half) = (code.length().min(SHOWN_COLUMNS), code.length() / 2);
    let error_in = |cell: usize| errors.iter().find(|error| error.0 == cell).map(|error| error.1);
    let heading = |cell: usize| -> Html {
        // A click goes from no error to +1 to −1 and back, and a third error replaces the first.
        let mut next: Vec<Entry> = errors.iter().copied().filter(|error| error.0 != cell).collect();
        next.extend(
            error_in(cell).map_or(Some(1), |value| (value == 1).then_some(-1)).map(|value| (cell, value)),
        );
        let next = written(&next[next.len().saturating_sub(2)..]);
        html! {
            <th scope="col">
                <button type="button" title={format!("Error in cell {}", cell + 1)} aria-pressed={error_in(cell).is_some().to_string()}
                    onclick={navigator.on(move |link, _: MouseEvent| link.with("errors", &next))}>
                    <span class="unseen">{error_in(cell).map_or("Error in cell ".into(), |_| format!("Error in cell {}: ", cell + 1))}</span>
                    {error_in(cell).map_or((cell + 1).to_string(), crate::text::signed)}
                </button>
            </th>
        }
    };
    let entry = |row: usize, cell: usize| -> Html {
        let is_added = facts.is_doubled && row + 2 >= rows.len();
        let block = facts.is_doubled.then_some(if is_added {
            "added"
        } else if cell < half {
            "first"
        } else {
            "second"
        });
        let starts_part = facts.is_doubled
            && (cell == half
                || (is_added && facts.rule.is_some() && (cell % half).is_multiple_of(code.q() as usize)));
        html!(<td class={classes!(block, starts_part.then_some("starts"), error_in(cell).map(|_| "chosen"))}>{rows[row][cell]}</td>)
    };
    let blocks = if facts.is_doubled {
        " The left and right halves are the two copies of the base, and the last two rows are added."
    } else {
        ""
    };
    let more = if shown < code.length() {
        format!(" The first {shown} of {} columns are shown.", grouped(code.length()))
    } else {
        String::new()
    };
    html! {
        <section class="card">
            <div class="scroller">
                <table class="checks-matrix">
                    <thead><tr>{for (0..shown).map(heading)}</tr></thead>
                    <tbody>{for (0..rows.len()).map(|row| html!(<tr>{for (0..shown).map(|cell| entry(row, cell))}</tr>))}</tbody>
                </table>
            </div>
            <p class="hint">{"The check matrix. Click a cell’s number to give it an error."}{blocks}{more}</p>
        </section>
    }
}

fn sum(facts: &Facts, errors: &[Entry], syndrome: u64) -> Html {
    let check = &facts.code.check;
    let column = |caption: String, element: u64| {
        brackets(
            caption,
            &check.group().coordinates(element).into_iter().map(|entry| [entry]).collect::<Vec<[u64; 1]>>(),
        )
    };
    let term = |&(cell, value): &Entry| html!(<><b>{if value > 0 { "+" } else { "−" }}</b>{column(format!("cell {}", cell + 1), check.column(cell))}</>);
    let body = html! {
        <>
            <div class="sum">{for errors.iter().map(term)}if !errors.is_empty() { <b>{"="}</b> }{column(format!("mod {}", facts.code.q()), syndrome)}</div>
            <p>{facts.describe(syndrome)}</p>
        </>
    };
    card("The columns add up to the syndrome", body)
}

fn details(facts: &Facts) -> Html {
    let explanation = html! {
        <>
            <p>
                {"A word is "}{var("N")}{" cells of "}{var("q")}{" levels. Noise moves at most two of them, each one level up or down. Multiply each level by its column and add, \
                  to get the "}<b>{"syndrome"}</b>{". It is zero for a codeword, so after an error it is the sum of the errors’ columns. If no two errors give the same sum, each can be undone."}
            </p>
            <p>{"The "}<b>{"figure of merit"}</b>{" is the share of cells that carry data, times 2/("}{var("q")}{" − 1): the share of a cell’s wrong values that are corrected."}</p>
        </>
    };
    html!(<>{card("This code", html!(<><p>{facts.origin.clone()}</p>{definitions(facts.measures())}{matrix("Check matrix", facts.code.check.rows())}</>))}{card("What this shows", explanation)}</>)
}
