//! A section of a Paper tab.

use yew::prelude::*;

use super::{card, matrix, table};
use crate::explore::paper::{Check, Section};

pub fn paper_section(section: &Section) -> Html {
    let link = |(caption, link): &(String, String)| -> Html {
        html!(<a class="button" href={format!("#/{link}")}>{caption.clone()}</a>)
    };
    let body = html! {
        <>
            <p>{section.text.clone()}</p>
            if !section.checks.is_empty() {
                <dl class="checks">{for section.checks.iter().map(check)}</dl>
            }
            {table(section.table.clone())}
            <div class="buttons">{for section.links.iter().map(link)}</div>
        </>
    };
    card(section.title.clone(), body)
}

fn check(check: &Check) -> Html {
    let value = |text: &str| -> Html {
        let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split(' ').collect()).collect();
        if check.what.ends_with("matrix") { matrix("", &rows) } else { html!(<span>{text.to_owned()}</span>) }
    };
    html! {
        <>
            <dt>{check.what.clone()}</dt>
            <dd>
                {value(&check.computed)}
                if check.agrees() {
                    <span class="agrees">{"✓ as printed"}</span>
                } else {
                    <span class="differs">{"✗ the paper prints"}</span>
                    {value(&check.printed)}
                }
            </dd>
        </>
    }
}
