//! Tables and matrices, out of the page.

use std::rc::Rc;

use web_sys::{HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::app::files;
use crate::lattice::IntMatrix;
use crate::matrix::SYNTAXES;
use crate::text::table;

/// `rows` is called only when a button is pressed. Its first row holds the headings.
pub fn table_buttons(rows: impl Fn() -> Vec<Vec<String>> + 'static) -> Html {
    let rows = Rc::new(rows);
    let button = |label: &'static str, name: &'static str, write: fn(&[Vec<String>]) -> String| {
        let rows = rows.clone();
        let description = format!("Save this table as {label}");
        let onclick = move |_| files::save(name, &write(&rows()));
        html!(<button type="button" aria-label={description} {onclick}>{label}</button>)
    };
    html! {
        <div class="export">
            {button("CSV", "table.csv", table::csv)}
            {button("LaTeX", "table.tex", table::latex)}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rows: IntMatrix,
}

#[component]
pub fn MatrixText(props: &Props) -> Html {
    let chosen = use_state_eq(|| 0_usize);
    let setter = chosen.setter();
    let onchange = move |event: Event| {
        setter.set(event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize)
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select();
    html! {
        <div class="export">
            <select aria-label="Write this matrix for another program" {onchange}>
                <option selected=true>{"Copy as…"}</option>
                {for SYNTAXES.map(|(name, _)| html!(<option>{name}</option>))}
            </select>
            if let Some((name, write)) = chosen.checked_sub(1).and_then(|at| SYNTAXES.get(at)) {
                <textarea readonly=true rows="3" aria-label={format!("The matrix for {name}")}
                    value={write(&props.rows)} {onfocus} />
            }
        </div>
    }
}
