//! A worksheet and its answer key, on the screen or on paper.

use yew::prelude::*;

use crate::app::browser::window;
use crate::app::canvas::Canvas;
use crate::app::navigator::{use_navigator, use_reading};
use crate::app::widgets::{Alert, AnswerBox, Feedback, button, control};
use crate::figure::Point;
use crate::lattice::IntMatrix;
use crate::teaching::exercises::{Worksheet, key};
use crate::text::{joined, number};
use crate::view::exercise::{Exercise, Gesture};
use crate::view::parts::figure::Dragged;
use crate::view::{Button, Change, Control, Drawing, Field, Link, Verdict, keys};

#[component]
pub fn Exercises() -> Html {
    let navigator = use_navigator();
    let reading = use_reading(Worksheet::read);
    let sheet = reading.page.clone();
    let exercises = use_memo(sheet.clone(), |sheet| sheet.exercises());
    let error = reading.error.or((*exercises).as_ref().err().cloned());
    let item = |(exercise, number): (&Exercise, u32)| -> Html {
        let key = format!("{sheet:?} {number}");
        html!(<Item {key} exercise={exercise.clone()} {number} is_key={sheet.is_key} />)
    };
    let another = Button::new("Another set", Change::set(key::SEED, sheet.seed.wrapping_add(1)));
    let fields: [Control; 2] = [
        Field::new(key::COUNT, "Of each kind", sheet.count).into(),
        Field::new(key::SEED, "Set", sheet.seed).into(),
    ];
    html! {
        <>
            {heading(&sheet, &navigator.link)}
            if let Some(error) = error { <Alert {error} /> }
            <div class="group toolbar choosing">
                <div>{control(&sheet.family_choice().into(), &navigator)}</div>
                <div>{for fields.iter().map(|own| control(own, &navigator))}</div>
                <div>
                    {button(&another, &navigator)}
                    <button type="button" onclick={|_| _ = window().print()}>{"Print"}</button>
                </div>
            </div>
            <div class="details wide worksheet">
                {for exercises.iter().flatten().zip(1..).map(item)}
            </div>
            <p class="credit on-screen"><a href="#/lessons">{"Back to the lessons"}</a></p>
        </>
    }
}

fn heading(sheet: &Worksheet, link: &Link) -> Html {
    let tab = |title: &'static str, link: Link, is_key: bool| -> Html {
        let current = (sheet.is_key == is_key).then_some("page");
        html!(<a href={link.address()} aria-current={current}>{title}</a>)
    };
    let title = if sheet.is_key { "Answer key" } else { "Exercises" };
    html! {
        <div class="heading">
            <h1>{format!("{title}, set {}", sheet.seed)}</h1>
            <nav class="tabs" aria-label="Tabs">
                {tab("Questions", link.clone().without(keys![key::SHEET]), false)}
                {tab("Answer key", link.clone().with(key::SHEET, "answers"), true)}
            </nav>
            if !sheet.is_key { <p class="on-paper">{"Name:"}</p> }
        </div>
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
    let exercise = &props.exercise;
    let text = use_state_eq(String::new);
    let checked = use_state_eq(|| None::<String>);
    let verdict = (checked.as_ref() == Some(&*text)).then(|| exercise.check(&text));
    let shown = if props.is_key { exercise.answer.clone() } else { exercise.partial_answer(&text) };
    let tables = exercise.given.iter().filter(|_| !exercise.sketch.shows_given);
    let setter = checked.setter();
    html! {
        <section class="card">
            <h2>{format!("{}. {}", props.number, exercise.title)}</h2>
            <p>{exercise.task.clone()}</p>
            <div class="beside">{for tables.map(|(caption, rows)| given(caption, rows))}</div>
            {figure(exercise, shown, (!props.is_key).then(|| text.setter()))}
            if props.is_key {
                <ol class="working">
                    {for exercise.working.iter().map(|line| html!(<li>{line.clone()}</li>))}
                </ol>
                <p class="key">{number(exercise.written_answer())}</p>
                <p class="on-screen">
                    <a href={Link::parse(&exercise.link).address()}>{"Explore this code"}</a>
                </p>
            } else {
                <p class="hint on-screen">{exercise.sketch.hint}</p>
                <AnswerBox {text} on_answer={move |text: String| setter.set(Some(text))} />
                <p class="on-paper">{"Answer:"}</p>
                <div role="status">
                    if let Some(Verdict { tone, sentence, .. }) = verdict {
                        <Feedback {tone}>{sentence}</Feedback>
                    }
                </div>
            }
        </section>
    }
}

/// The figure draws the answer so far, and a gesture on it rewrites the answer.
fn figure(exercise: &Exercise, answer: Vec<i64>, text: Option<UseStateSetter<String>>) -> Html {
    let sketch = &exercise.sketch;
    let gesture = |gesture: &Option<Gesture>| -> Option<Callback<Point>> {
        let (gesture, text) = gesture.clone().zip(text.clone())?;
        let answer = answer.clone();
        Some(Callback::from(move |cell| text.set(joined(gesture(answer.clone(), cell), ", "))))
    };
    let on_pick = gesture(&sketch.on_pick);
    let on_drag = gesture(&sketch.on_drag).map(|drag| drag.reform(|own: Dragged| own.to));
    let draw = sketch.draw.clone();
    let drawing = Drawing::new(move |size| draw(&answer, size));
    html!(<Canvas class="sketch" label={sketch.label} {drawing} {on_pick} {on_drag} />)
}

fn given(caption: &'static str, rows: &IntMatrix) -> Html {
    let entry = |entry: &i64| html!(<td>{number(entry)}</td>);
    html! {
        <table class={classes!("given", (rows[0].len() > 12).then_some("long"))}>
            <caption>{caption}</caption>
            <tbody>{for rows.iter().map(|row| html!(<tr>{for row.iter().map(entry)}</tr>))}</tbody>
        </table>
    }
}
