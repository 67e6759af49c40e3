//! The list of lessons, and the way to open one's own.

use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::app::busy::Busy;
use crate::app::files;
use crate::app::lesson::{finished, keep_own};
use crate::app::navigator::{Commit, use_navigator};
use crate::app::widgets::{Alert, card};
use crate::limits;
use crate::teaching::lesson::{Lesson, OWN, built_in};
use crate::text::{counted, decoded, quoted};
use crate::view::family::BuiltInLesson;
use crate::view::{Keys, LESSON_KEYS, Link};

const LEAD: &str = "About ten minutes each. All you need is modular arithmetic, and to know what a \
    parity bit is. Every answer is checked by computing it.";
const OWN_LESSONS: &str = "Keep views under Workspace, and they make a deck that you can present, \
    share and save. A lesson is also a plain text file: save the first one, change it, and open it \
    here. It stays in your browser.";

#[component]
pub fn Lessons() -> Html {
    let navigator = use_navigator();
    let trouble = use_state_eq(|| None::<String>);
    let opener = navigator.clone();
    let complain = trouble.setter();
    let open = Callback::from(move |file: File| {
        let navigator = opener.clone();
        let complain = complain.clone();
        let busy = Busy::hold();
        spawn_local(async move {
            let text = files::read(&file, limits::LESSON_BYTES).await.map(|bytes| decoded(&bytes));
            match text.and_then(|text| Ok((Lesson::read(&text)?, text))) {
                Ok((lesson, text)) => {
                    keep_own(&text);
                    navigator.edit(Commit::Now, |link| {
                        lesson.link(OWN, 0, false, &link.without(LESSON_KEYS))
                    });
                }
                Err(error) => {
                    complain.set(Some(format!("{} did not open. {error}", quoted(&file.name()))))
                }
            }
            drop(busy);
        });
    });
    let done = finished();
    let entry = |&BuiltInLesson { number, name, text }: &BuiltInLesson| -> Option<Html> {
        let lesson = Lesson::read(text).ok()?;
        let basis = built_in().into_iter().find(|own| Some(own.name) == lesson.after.as_deref());
        let after = basis.map(|basis| format!(", after lesson {}", basis.number));
        let length = counted(lesson.steps.len(), "step") + &after.unwrap_or_default();
        let is_done = done.iter().any(|own| own == name);
        Some(html! {
            <a class="door" href={lesson.link(name, 0, false, &Link::default()).address()}>
                <h2>{format!("{number}. {}", lesson.title)}</h2>
                <p>{lesson.summary}</p>
                <p class="hint">{length}if is_done { <b class="done">{"✓ Done"}</b> }</p>
            </a>
        })
    };
    let save_example = |_| files::save("lesson.txt", built_in()[0].text);
    let own = html! {
        <>
            <p>{OWN_LESSONS}</p>
            <div class="buttons">
                <button type="button" onclick={save_example}>{"Save an example"}</button>
                {files::chooser("Open a lesson", None, open.clone())}
            </div>
            if let Some(trouble) = (*trouble).clone() {
                <p class="warning" role="alert">{trouble}</p>
            }
        </>
    };
    let page = html! {
        <>
            if let Err(error) = Keys::of_page(&navigator.link, &[]) { <Alert {error} /> }
            <h1 class="hero">{"Lessons"}</h1>
            <p class="lead">{LEAD}</p>
            <div class="doors lessons">{for built_in().into_iter().filter_map(entry)}</div>
            {card("Write your own", own)}
        </>
    };
    files::drop_zone(page, Some(open))
}
