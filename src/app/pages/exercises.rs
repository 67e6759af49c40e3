//! A worksheet and its answer key, on the screen or on paper.

use yew::prelude::*;

use crate::app::navigator::{Change, use_navigator};
use crate::app::widgets::{Action, Alert, AnswerBox, Field, Menu, Offer, use_reading};
use crate::app::window;
use crate::explore::exercises::{Exercise, Sheet};
use crate::explore::{Link, Route, Tone, Verdict};
use crate::lattice::Rows;
use crate::text::number;

use super::Place;

#[component]
pub fn Exercises() -> Html {
    let (link, reading) = (use_navigator().link, use_reading(Sheet::read));
    let sheet = reading.page.clone();
    let exercises = use_memo(sheet.clone(), |sheet| sheet.exercises());
    let family = |family: Option<Route>| {
        let (title, name) = family.map_or(("All", "all"), |route| (Place::Code(route).title(), route.name()));
        Offer::new(title, sheet.family == family, Change::setting(format!("family={name}")))
    };
    let tab = |title: &'static str, link: Link, is_key: bool| html!(<a href={link.address()} aria-current={(sheet.is_key == is_key).then_some("page")}>{title}</a>);
    let item = |(exercise, number): (&Exercise, u32)| html!(<Item key={format!("{sheet:?} {number}")} exercise={exercise.clone()} {number} is_key={sheet.is_key} />);
    html! {
        <>
            <div class="heading">
                <h1>{format!("{}, set {}", if sheet.is_key { "Answer key" } else { "Exercises" }, sheet.seed)}</h1>
                <nav class="tabs" aria-label="Tabs">
                    {tab("Questions", (*link).clone().without(&["sheet"]), false)}
                    {tab("Answer key", (*link).clone().with("sheet", "answers"), true)}
                </nav>
                if !sheet.is_key { <p class="on-paper">{"Name:"}</p> }
            </div>
            if let Some(error) = reading.error.clone().or((*exercises).as_ref().err().cloned()) { <Alert {error} /> }
            <div class="group toolbar">
                <div>
                    <Menu label="Family" offers={[None].into_iter().chain(Sheet::FAMILIES.map(Some)).map(family).collect::<Vec<Offer>>()} />
                    <Field label={html!("Of each kind")} name="count" value={sheet.count.to_string()} />
                    <Field label={html!("Set")} name="seed" value={sheet.seed.to_string()} />
                </div>
                <div>
                    <Action label="Another set" change={Change::setting(format!("seed={}", sheet.seed.wrapping_add(1)))} />
                    <button type="button" onclick={|_| _ = window().print()}>{"Print"}</button>
                </div>
            </div>
            <div class="details wide worksheet">{for exercises.iter().flatten().zip(1..).map(item)}</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    exercise: Exercise,
    number: u32,
    is_key: bool,
}

#[component]
fn Item(props: &Props) -> Html {
    let (exercise, verdict) = (&props.exercise, use_state_eq(|| None::<Verdict>));
    let (checked, setter) = (exercise.clone(), verdict.setter());
    html! {
        <section class="card">
            <h2>{format!("{}. {}", props.number, exercise.title)}</h2>
            if props.is_key {
                <p class="key">{number(exercise.written_answer())}</p>
                <p>{exercise.working.clone()}</p>
                <p class="on-screen"><a href={Link::parse(&exercise.link).address()}>{"See it drawn"}</a></p>
            } else {
                <p>{exercise.task.clone()}</p>
                <div class="beside">{for exercise.given.iter().map(|(caption, rows)| given(caption, rows))}</div>
                <AnswerBox on_answer={move |text: String| setter.set(Some(checked.check(&text)))} />
                <p class="on-paper">{"Answer:"}</p>
                <div role="status">
                    if let Some(Verdict { tone, sentence }) = (*verdict).clone() { <p class={classes!("feedback", if tone == Tone::Good { "good" } else { "bad" })}>{sentence}</p> }
                </div>
            }
        </section>
    }
}

fn given(caption: &'static str, rows: &Rows) -> Html {
    let row = |row: &Vec<i64>| html!(<tr>{for row.iter().map(|entry| html!(<td>{number(entry)}</td>))}</tr>);
    html!(<table class={classes!("given", (rows[0].len() > 12).then_some("long"))}><caption>{caption}</caption><tbody>{for rows.iter().map(row)}</tbody></table>)
}
