//! The panel that leads through a lesson, beside the live view.

mod question;
mod source;

use std::rc::Rc;

use yew::prelude::*;

use super::navigator::{Navigator, use_navigator};
use super::pages::Place;
use super::presenter::use_clicker;
use crate::explore::Link;
use crate::explore::framing::{Framing, LESSON_KEYS, MODE_KEYS};
use crate::explore::lesson::{Lesson, Span, spans};
use crate::text::counted;

pub use source::keep_own;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: String,
}

#[component]
pub fn LessonPanel(props: &Props) -> Html {
    let (navigator, lesson) = (use_navigator(), source::use_lesson(&props.name));
    let Framing { slide, solved, .. } = Framing::of(&navigator.link);
    let guide = lesson.clone().and_then(Result::ok).map(|lesson| Guide {
        navigator: navigator.clone(),
        name: props.name.clone(),
        lesson,
    });
    use_clicker(guide.as_ref().map(Guide::clicker));
    let body = match (guide, lesson) {
        (Some(guide), _)
            if Place::of(&navigator.link) == Some(Place::Lessons) || slide >= guide.lesson.steps.len() =>
        {
            guide.opening()
        }
        (Some(guide), _) => guide.step(slide, solved),
        (_, Some(Err(error))) => {
            html!(<p class="warning" role="alert">{error.to_string()}{" "}<a href="#/lessons">{"See the lessons"}</a></p>)
        }
        _ => html!(<p>{"Loading the lesson…"}</p>),
    };
    html! {
        <section class="lesson" aria-label="Lesson">
            {body}
            <button type="button" class="leave" aria-label="Leave the lesson" title="Leave the lesson" onclick={navigator.on(|link, _: MouseEvent| link.without(LESSON_KEYS))}>{"×"}</button>
        </section>
    }
}

struct Guide {
    navigator: Navigator,
    name: String,
    lesson: Rc<Lesson>,
}

impl Guide {
    fn to(&self, slide: usize, solved: bool) -> Callback<()> {
        let (lesson, name) = (self.lesson.clone(), self.name.clone());
        self.navigator.on(move |link, ()| lesson.link(&name, slide, solved, &link))
    }

    fn clicker(&self) -> Callback<bool> {
        let (lesson, name) = (self.lesson.clone(), self.name.clone());
        self.navigator.on(move |link, forwards: bool| {
            let Framing { slide, solved, .. } = Framing::of(&link);
            let next = lesson.beside((slide.min(lesson.steps.len() - 1), solved), forwards);
            next.map_or(link.clone(), |(slide, solved)| lesson.link(&name, slide, solved, &link))
        })
    }

    fn opening(&self) -> Html {
        html! {
            <>
                <p class="progress">{format!("A lesson of {}", counted(self.lesson.steps.len(), "step"))}</p>
                <h2>{self.lesson.title.clone()}</h2>
                <p>{prose(&self.lesson.summary)}</p>
                <div class="buttons"><button type="button" class="primary" onclick={self.to(0, false).reform(|_| ())}>{"Start"}</button></div>
            </>
        }
    }

    fn step(&self, slide: usize, solved: bool) -> Html {
        let (step, count) = (&self.lesson.steps[slide], self.lesson.steps.len());
        let go = |slide: usize| self.to(slide, false).reform(|_: MouseEvent| ());
        let finish =
            self.navigator.on(|link, _: MouseEvent| Link::parse("lessons").carrying(&link, MODE_KEYS));
        let is_last = slide + 1 == count;
        html! {
            <>
                <p class="progress">{format!("{} · {} of {count}", self.lesson.title, slide + 1)}</p>
                <div class="told" aria-live="polite">
                    <h2>{step.title.clone()}</h2>
                    {for step.paragraphs.iter().map(|paragraph| html!(<p>{prose(paragraph)}</p>))}
                </div>
                <div>
                    if let Some(question) = step.question.clone() {
                        <question::Asked key={format!("{} {slide}", self.name)} {question} {solved} reveal={self.to(slide, true)} />
                    }
                </div>
                <div class="buttons onwards">
                    <button type="button" disabled={slide == 0} onclick={go(slide.saturating_sub(1))}>{"Previous"}</button>
                    <button type="button" class="quiet" onclick={go(slide)}>{"Reset"}</button>
                    <button type="button" class="next" onclick={if is_last { finish } else { go(slide + 1) }}>{if is_last { "Finish" } else { "Next step" }}</button>
                </div>
            </>
        }
    }
}

fn prose(text: &str) -> Html {
    let span = |span: Span| match span {
        Span::Plain(text) => html!({ text.to_owned() }),
        Span::Bold(text) => html!(<b>{text.to_owned()}</b>),
        Span::Link(text, link) => html!(<a href={link.address()}>{text.to_owned()}</a>),
    };
    spans(text).into_iter().map(span).collect()
}
