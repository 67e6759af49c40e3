//! A matrix that is edited where it is drawn.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::navigator::{Commit, Navigator};
use crate::app::widgets::MatrixText;
use crate::view::parts::panel::EditableMatrix;

pub fn editable(matrix: &EditableMatrix, navigator: &Navigator) -> Html {
    let texts = matrix.texts(&navigator.link);
    let entry = |row: usize, column: usize, text: &String| -> Html {
        let edited = matrix.clone();
        let navigator = navigator.clone();
        let typed = Callback::from(move |text: String| {
            navigator.edit(Commit::Soon, |link| edited.typed(link, row, column, &text));
        });
        // A number is taken when it is finished, since half of one is seldom a lattice.
        let onchange = typed.reform(|event: Event| box_of(&event).value());
        let onkeydown = move |event: KeyboardEvent| {
            if let Some(text) = stepped(&event) {
                typed.emit(text);
            }
        };
        let label = format!("{}, row {}, column {}", matrix.caption, row + 1, column + 1);
        let style = format!("width:{}ch", text.chars().count().clamp(2, 12) + 1);
        html! {
            <td>
                <input type="text" value={text.clone()} aria-label={label} {style} {onchange}
                    {onkeydown} autocomplete="off" spellcheck="false" />
            </td>
        }
    };
    let row = |(row, texts): (usize, &Vec<String>)| -> Html {
        let entries = texts.iter().enumerate().map(|(column, text)| entry(row, column, text));
        html!(<tr>{for entries}</tr>)
    };
    html! {
        <div class="exported">
            <figure class="matrix">
                <figcaption>{matrix.caption.clone()}</figcaption>
                <div><table>{for texts.iter().enumerate().map(row)}</table></div>
            </figure>
            <MatrixText rows={matrix.rows.clone()} />
        </div>
    }
}

fn box_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}

/// The up and down arrows change an entry by one.
fn stepped(event: &KeyboardEvent) -> Option<String> {
    let step = match event.key().as_str() {
        "ArrowUp" => 1,
        "ArrowDown" => -1,
        _ => return None,
    };
    let value: i64 = box_of(event).value().trim().parse().ok()?;
    event.prevent_default();
    Some(value.saturating_add(step).to_string())
}
