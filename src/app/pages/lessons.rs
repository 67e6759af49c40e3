//! The list of lessons, and the way to open one's own.

use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::app::busy::Busy;
use crate::app::files;
use crate::app::lesson::keep_own;
use crate::app::navigator::{Commit, use_navigator};
use crate::app::widgets::{Alert, card};
use crate::explore::lesson::{BUILT_IN, Lesson, OWN};
use crate::explore::{Keys, Link};
use crate::limits;
use crate::text::{counted, decoded, quoted};

#[component]
pub fn Lessons() -> Html {
    let (navigator, trouble) = (use_navigator(), use_state_eq(|| None::<String>));
    let (opener, complain) = (navigator.clone(), trouble.setter());
    let open = Callback::from(move |file: File| {
        let (navigator, complain, busy) = (opener.clone(), complain.clone(), Busy::hold());
        spawn_local(async move {
            let text = files::read(&file, limits::LESSON_BYTES).await.map(|bytes| decoded(&bytes));
            match text.and_then(|text| Ok((Lesson::read(&text)?, text))) {
                Ok((lesson, text)) => {
                    keep_own(text);
                    navigator.edit(Commit::Now, |link| lesson.link(OWN, 0, false, &link));
                }
                Err(error) => complain.set(Some(format!("{} did not open. {error}", quoted(&file.name())))),
            }
            drop(busy);
        });
    });
    let entry = |((name, text), number): ((&str, &str), u32)| -> Option<Html> {
        let lesson = Lesson::read(text).ok()?;
        Some(html! {
            <a class="door" href={lesson.link(name, 0, false, &Link::default()).address()}>
                <h2>{format!("{number}. {}", lesson.title)}</h2>
                <p>{lesson.summary}</p>
                <p class="hint">{counted(lesson.steps.len(), "step")}</p>
            </a>
        })
    };
    let own = html! {
        <>
            <p>{"A lesson is a text file of prose and links. Save the first one, change it in any editor, and open it here. It stays in your browser."}</p>
            <div class="buttons">
                <button type="button" onclick={|_| files::save("lesson.txt", BUILT_IN[0].1)}>{"Save an example"}</button>
                {files::chooser("Open a lesson", None, open.clone())}
            </div>
            if let Some(trouble) = (*trouble).clone() { <p class="warning" role="alert">{trouble}</p> }
        </>
    };
    let page = html! {
        <>
            if let Err(error) = Keys::new(&navigator.link, &[]) { <Alert {error} /> }
            <h1 class="hero">{"Lessons"}</h1>
            <p class="lead">{"About ten minutes each. Start with the first, and take the others in any order. Every answer is checked by computing it."}</p>
            <div class="doors lessons">{for BUILT_IN.into_iter().zip(1..).filter_map(entry)}</div>
            {card("Write your own", own)}
        </>
    };
    files::drop_zone(page, open)
}
