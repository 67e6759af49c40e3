//! An array edited by hand, a box for each label.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, use_navigator};
use crate::app::pages::var;
use crate::app::widgets::{
    Action, Field, MatrixText, Slider, card, definitions, group, label_style, workbench,
};
use crate::app::worker::State;
use crate::explore::interleaver::{GivenArray, Page};
use crate::explore::written_rows;
use crate::text::grouped;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
    pub page: Rc<Page>,
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let navigator = use_navigator();
    let Some(array) = &props.page.given else { return Html::default() };
    let (height, width) = (array.rows.len() / array.pages, array.rows[0].len());
    // The boxes show the link's own text, so that a slip in one stays there to be put right.
    let typed: Vec<Vec<&str>> = navigator
        .link
        .get("array")
        .unwrap_or_default()
        .split(';')
        .map(|row| row.split(',').collect())
        .collect();
    let text = |row: usize, column: usize| -> String {
        typed
            .get(row)
            .and_then(|row| row.get(column))
            .map_or_else(|| array.rows[row][column].to_string(), |&text| text.to_owned())
    };
    let texts: Rc<Vec<Vec<String>>> = Rc::new(
        (0..array.rows.len()).map(|row| (0..width).map(|column| text(row, column)).collect()).collect(),
    );
    let count = array.rows.iter().flatten().max().map_or(0, |&most| most.unsigned_abs() + 1);
    let entry = |row: usize, column: usize| -> Html {
        let (navigator, all, cell) = (navigator.clone(), texts.clone(), array.cell(row, column));
        let oninput = move |event: InputEvent| {
            let mut all = (*all).clone();
            all[row][column] =
                event.target_unchecked_into::<HtmlInputElement>().value().replace([',', ';'], " ");
            navigator.edit(Commit::Soon, |link| link.with("array", written_rows(&all)));
        };
        let is_end = [array.witness.first(), array.witness.last()].contains(&Some(&cell));
        html! {
            <td class={classes!(array.witness.contains(&cell).then_some("witness"), is_end.then_some("twin"))}>
                <input type="text" inputmode="numeric" value={texts[row][column].clone()} style={label_style(array.rows[row][column], count)} {oninput}
                    onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select()}
                    aria-label={format!("Page {}, row {}, column {}", cell[2] + 1, cell[0] + 1, column + 1)} />
            </td>
        }
    };
    let page = |page: usize| -> Html {
        html! {
            <table>
                if array.pages > 1 { <caption>{format!("Page {}", page + 1)}</caption> }
                {for (page * height..(page + 1) * height).map(|row| html!(<tr>{for (0..width).map(|column| entry(row, column))}</tr>))}
            </table>
        }
    };
    let picture = html! {
        <>
            <div class={classes!("editor", "scroller", (array.pages > 1).then_some("stack"))}>{for (0..array.pages).map(page)}</div>
            <p class="readout">{"Type over any label. The heavy outline is a smallest cluster that repeats one."}</p>
        </>
    };
    let entries = vec![
        ("Strength", grouped(array.strength())),
        ("Degree", grouped(array.degree())),
        ("Sphere bound, for an endless array", grouped(array.sphere_bound())),
    ];
    let (t, drawn) = (props.page.params.t, array.clone());
    let drawing = Drawing::new(move |size| drawn.picture(size));
    workbench(
        props.state.clone(),
        Some(array.verdict(t)),
        picture,
        controls(array, t),
        card(
            "Your array",
            html!(<>{definitions(entries)}<MatrixText rows={array.rows.clone()} /><Canvas class="small" {drawing} label="Your array, to save as a figure" /></>),
        ),
    )
}

fn controls(array: &GivenArray, t: u32) -> Html {
    let shape = [array.rows.len() / array.pages, array.rows[0].len(), array.pages];
    let resize = |(axis, name): (usize, &'static str)| -> Html {
        let to = |length: usize| -> Change {
            let mut shape = shape;
            shape[axis] = length;
            Change::setting(format!("array={}&pages={}", written_rows(array.resized(shape)), shape[2]))
        };
        html! {
            <div class="choice" role="group" aria-label={name}>
                <span>{format!("{name}: {}", shape[axis])}</span>
                <div><Action label="Fewer" change={to(shape[axis] - 1)} disabled={shape[axis] == 1} /><Action label="More" change={to(shape[axis] + 1)} /></div>
            </div>
        }
    };
    let body = html! {
        <>
            <Slider label={html!(<>{"Aim for "}{var("t")}</>)} spoken="Strength to aim for" name="t" value={f64::from(t)} range={[2.0, 12.0]} />
            {for ["Rows", "Columns", "Pages"].into_iter().enumerate().map(resize)}
            <Field label={html!("As text")} name="array" value="" />
            <div class="buttons"><Action label="Back to the constructions" change={Change::default().dropping(&["array", "pages"])} /></div>
        </>
    };
    group("Your array", body)
}
