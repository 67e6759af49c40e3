//! Ways to set out computed values.

use yew::prelude::*;

use super::export::{MatrixText, table_buttons};
use crate::figure::palette;
use crate::lattice::IntMatrix;
use crate::text::yes_or_no;
use crate::view::paper::{Check, Entry, Value};

pub fn card(title: impl Into<AttrValue>, body: Html) -> Html {
    html!(<section class="card"><h2>{title.into()}</h2>{body}</section>)
}

pub fn definitions(entries: &[(&'static str, String)]) -> Html {
    let entries = entries.iter().cloned();
    html!(<dl>{for entries.map(|(term, value)| html!(<><dt>{term}</dt><dd>{value}</dd></>))}</dl>)
}

/// A matrix that can be copied out.
pub fn matrix(caption: &str, rows: &IntMatrix) -> Html {
    html!(<div class="exported">{brackets(caption, rows)}<MatrixText rows={rows.clone()} /></div>)
}

/// Entries in brackets. Only the start of a large matrix is written.
pub fn brackets<T: ToString>(caption: &str, rows: &[Vec<T>]) -> Html {
    const SHOWN: usize = 12;
    let row = |row: &[T]| -> Html {
        let entries = row.iter().take(SHOWN).map(|entry| crate::text::number(entry.to_string()));
        let entries = entries.chain((row.len() > SHOWN).then(|| "…".into()));
        html!(<tr>{for entries.map(|entry| html!(<td>{entry}</td>))}</tr>)
    };
    html! {
        <figure class="matrix">
            <figcaption>{caption.to_owned()}</figcaption>
            <div tabindex={(rows.iter().any(|row| row.len() > 4)).then_some("0")}>
                <table>
                    {for rows.iter().take(SHOWN).map(|entries| row(entries))}
                    if rows.len() > SHOWN { <tr><td>{"⋮"}</td></tr> }
                </table>
            </div>
        </figure>
    }
}

/// The first row holds the headings.
pub fn table(rows: Vec<Vec<String>>) -> Html {
    entries(rows.iter().map(|row| row.iter().map(Entry::new).collect()).collect())
}

/// A table that marks a paper's misprints. The first row holds the headings.
pub fn entries(rows: Vec<Vec<Entry>>) -> Html {
    let Some((headings, body)) = rows.split_first() else { return Html::default() };
    let heading = |heading: &Entry| -> Html {
        let text = heading.value.clone();
        html!(if text.is_empty() { <td /> } else { <th scope="col">{text}</th> })
    };
    let entry = |entry: &Entry| -> Html {
        let misprint = entry.misprint().map(|note| html!(<span class="differs">{note}</span>));
        html!(<td>{entry.value.clone()}{misprint}</td>)
    };
    let table = html! {
        <table class="data">
            <thead><tr>{for headings.iter().map(heading)}</tr></thead>
            <tbody>{for body.iter().map(|row| html!(<tr>{for row.iter().map(entry)}</tr>))}</tbody>
        </table>
    };
    let saved = move || rows.iter().map(|row| row.iter().map(Entry::to_string).collect()).collect();
    html!(<><div class="scroller" tabindex="0">{table}</div>{table_buttons(saved)}</>)
}

/// The CSS that gives a label its colour.
pub fn label_style(label: i64, count: u64) -> String {
    let [red, green, blue, _] = palette::label(label as u64, count).0;
    format!("background:rgb({red} {green} {blue})")
}

/// An array of labels, coloured.
pub fn labels(caption: &str, rows: &IntMatrix) -> Html {
    let count = rows.iter().flatten().max().map_or(0, |&most| most as u64 + 1);
    let cell = |&label: &i64| html!(<td style={label_style(label, count)}>{label}</td>);
    let row = |row: &Vec<i64>| html!(<tr>{for row.iter().map(cell)}</tr>);
    html! {
        <figure class="labels">
            <figcaption>{caption.to_owned()}</figcaption>
            <div class="scroller" tabindex="0"><table>{for rows.iter().map(row)}</table></div>
            <MatrixText rows={rows.clone()} />
        </figure>
    }
}

/// Values as a paper prints them, beside the same values computed here.
pub fn checks(checks: &[Check]) -> Html {
    html!(<dl class="checks">{for checks.iter().map(check)}</dl>)
}

fn check(check: &Check) -> Html {
    let value = |value: &Value| -> Html {
        match value {
            Value::Answer(answer) => html!(<span>{yes_or_no(*answer)}</span>),
            Value::Text(text) => html!(<span>{text.clone()}</span>),
            Value::Matrix(rows) => matrix("", rows),
        }
    };
    html! {
        <>
            <dt>{check.what.clone()}</dt>
            <dd>
                {value(&check.computed)}
                if check.agrees() {
                    <span class="agrees">{"✓ as printed"}</span>
                } else {
                    <span class="differs">{"✗ the paper has"}</span>
                    {value(&check.printed)}
                }
            </dd>
        </>
    }
}
