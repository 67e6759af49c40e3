//! A table of cases, each a link.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::widgets::{marked, table_buttons};
use crate::view::parts::widget::{Case, CaseGrid, CaseKind};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub grid: Rc<CaseGrid>,
}

#[component]
pub fn Cases(Props { grid }: &Props) -> Html {
    let pointed = use_state_eq(|| None::<String>);
    // Built once, since pointing at a square must not rebuild thousands of them.
    let squares = use_memo(grid.clone(), |grid| squares(grid, pointed.setter()));
    let key = |&(kind, mark, meaning): &(CaseKind, &'static str, &'static str)| -> Html {
        html!(<li><span class={square_class(kind)}>{mark}</span>{meaning}</li>)
    };
    let saved = grid.clone();
    html! {
        <>
            <ul class="legend">{for grid.legend.iter().map(key)}</ul>
            <div class="scroller">{(*squares).clone()}</div>
            <p class="readout pinned">{(*pointed).clone().unwrap_or(grid.hint.into())}</p>
            {table_buttons(move || (saved.table)())}
        </>
    }
}

fn square_class(kind: CaseKind) -> &'static str {
    match kind {
        CaseKind::Built => "square built",
        CaseKind::Found => "square found",
        CaseKind::RuledOutByTheorem => "square theorem",
        CaseKind::RuledOutBySearch => "square searched",
        CaseKind::Open => "square open",
    }
}

fn squares(grid: &CaseGrid, pointed: UseStateSetter<Option<String>>) -> Html {
    let show = Callback::from(move |event: Event| {
        pointed.set(event.target_unchecked_into::<Element>().get_attribute("aria-label"));
    });
    let square = |case: &Case| -> Html {
        let label = format!("{} · {}", case.mark, case.sentence);
        html! {
            <td>
                <a class={square_class(case.kind)} href={case.link.address()} aria-label={label}>
                    {case.mark.clone()}
                </a>
            </td>
        }
    };
    let rows = grid.rows.iter().map(|(name, cases)| {
        html!(<tr><th scope="row">{name.clone()}</th>{for cases.iter().map(square)}</tr>)
    });
    let columns = 1..=grid.rows.first().map_or(0, |(_, cases)| cases.len());
    html! {
        <table class="atlas" onpointerover={show.reform(PointerEvent::into)}
            onfocusin={show.reform(FocusEvent::into)}>
            <thead>
                <tr>
                    <th scope="col">{marked(grid.corner)}</th>
                    {for columns.map(|column| html!(<th scope="col">{column}</th>))}
                </tr>
            </thead>
            <tbody>{for rows}</tbody>
        </table>
    }
}
