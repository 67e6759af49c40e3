//! Ways to set out computed values.

use yew::prelude::*;

use super::export::{MatrixText, table_buttons};
use crate::explore::paper::MISPRINT;
use crate::figure::palette;
use crate::lattice::Rows;

pub fn card(title: impl Into<AttrValue>, body: Html) -> Html {
    html!(<section class="card"><h2>{title.into()}</h2>{body}</section>)
}

pub fn definitions(entries: Vec<(&'static str, String)>) -> Html {
    html!(<dl>{for entries.into_iter().map(|(term, value)| html!(<><dt>{term}</dt><dd>{value}</dd></>))}</dl>)
}

/// A matrix that can be copied out.
pub fn matrix(caption: impl Into<AttrValue>, rows: &[impl AsRef<[i64]>]) -> Html {
    html!(<div class="exported">{brackets(caption, rows)}<MatrixText rows={rows.iter().map(|row| row.as_ref().to_vec()).collect::<Rows>()} /></div>)
}

/// Entries in brackets. Only the start of a large matrix is written.
pub fn brackets<T: ToString>(caption: impl Into<AttrValue>, rows: &[impl AsRef<[T]>]) -> Html {
    const SHOWN: usize = 12;
    let row = |row: &[T]| -> Html {
        let entries = row.iter().take(SHOWN).map(|entry| crate::text::number(entry.to_string()));
        let entries = entries.chain((row.len() > SHOWN).then(|| "…".into()));
        html!(<tr>{for entries.map(|entry| html!(<td>{entry}</td>))}</tr>)
    };
    html! {
        <figure class="matrix">
            <figcaption>{caption.into()}</figcaption>
            <div tabindex={(rows.iter().any(|row| row.as_ref().len() > 4)).then_some("0")}><table>{for rows.iter().take(SHOWN).map(|entries| row(entries.as_ref()))}if rows.len() > SHOWN { <tr><td>{"⋮"}</td></tr> }</table></div>
        </figure>
    }
}

/// The first row holds the headings.
pub fn table(rows: Vec<Vec<String>>) -> Html {
    let whole = rows.clone();
    let mut rows = rows.into_iter();
    let Some(headings) = rows.next() else { return Html::default() };
    let entry = |entry: &String| -> Html {
        let (computed, printed) = entry.split_at(entry.find(MISPRINT).unwrap_or(entry.len()));
        html!(<td>{computed.to_owned()}if !printed.is_empty() { <span class="differs">{printed.to_owned()}</span> }</td>)
    };
    html! {
        <>
        <div class="scroller" tabindex="0">
            <table class="data">
                <thead><tr>{for headings.into_iter().map(|heading| html!(if heading.is_empty() { <td /> } else { <th scope="col">{heading}</th> }))}</tr></thead>
                <tbody>{for rows.map(|row| html!(<tr>{for row.iter().map(entry)}</tr>))}</tbody>
            </table>
        </div>
        {table_buttons(move || whole.clone())}
        </>
    }
}

/// The CSS that gives a label its colour.
pub fn label_style(label: i64, count: u64) -> String {
    let [red, green, blue, _] = palette::label(label as u64, count).0;
    format!("background:rgb({red} {green} {blue})")
}

/// An array of labels, coloured.
pub fn labels(caption: &str, rows: &Rows) -> Html {
    let count = rows.iter().flatten().max().map_or(0, |&most| most as u64 + 1);
    let row = |row: &Vec<i64>| html!(<tr>{for row.iter().map(|&label| html!(<td style={label_style(label, count)}>{label}</td>))}</tr>);
    html! {
        <figure class="labels">
            <figcaption>{caption.to_owned()}</figcaption>
            <div class="scroller" tabindex="0"><table>{for rows.iter().map(row)}</table></div>
            <MatrixText rows={rows.clone()} />
        </figure>
    }
}
