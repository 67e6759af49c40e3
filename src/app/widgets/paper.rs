//! A Paper tab.

use yew::prelude::*;

use super::{Status, labels, matrix, table};
use crate::app::worker::{State, use_task};
use crate::explore::Task;
use crate::explore::paper::{Check, Paper, Section};

#[derive(PartialEq, Properties)]
pub struct Props<T: PartialEq> {
    pub state: State,
    pub task: T,
    #[prop_or_default]
    pub figures: Html,
}

/// The tab of a paper that one task recomputes.
#[component]
pub fn Recomputed<T: Task<Output = Paper>>(props: &Props<T>) -> Html {
    let work = use_task(Some(props.task.clone()));
    paper(props.state.clone().then(&work.state), props.figures.clone(), work.output().as_deref())
}

/// `figures` are cards that come first.
pub fn paper(state: State, figures: Html, paper: Option<&Paper>) -> Html {
    html! {
        <>
            <Status {state} verdict={paper.map(Paper::verdict)} />
            <div class="details wide">{figures}</div>
            if let Some(paper) = paper {
                <div class="details wide">{for paper.results.iter().map(section)}</div>
                <h2 class="part">{"Errata"}</h2>
                <p class="lead">{"A model found these in a scan of the paper, and no author has confirmed them. Each counterexample is computed here."}</p>
                <div class="details wide">{for paper.errata.iter().map(section)}</div>
            }
        </>
    }
}

fn section(section: &Section) -> Html {
    let link = |(caption, link): &(String, String)| -> Html {
        html!(<a class="button" href={format!("#/{link}")}>{caption.clone()}</a>)
    };
    let body = html! {
        <>
            <p>{section.text.clone()}</p>
            if !section.arrays.is_empty() { <div class="beside">{for section.arrays.iter().map(|(caption, rows)| labels(caption, rows))}</div> }
            if !section.checks.is_empty() {
                <dl class="checks">{for section.checks.iter().map(check)}</dl>
            }
            {table(section.table.clone())}
            <div class="buttons">{for section.links.iter().map(link)}</div>
        </>
    };
    let broad = section
        .table
        .last()
        .is_some_and(|row| row.len() > 5 || (row.len() > 3 && row.concat().len() > 36))
        .then_some("broad");
    html!(<section class={classes!("card", broad)}><h2>{section.title.clone()}</h2>{body}</section>)
}

fn check(check: &Check) -> Html {
    let value = |text: &str| -> Html {
        let rows: Vec<Vec<i64>> = text
            .lines()
            .map(|line| line.split(' ').filter_map(|entry| entry.parse().ok()).collect())
            .collect();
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
