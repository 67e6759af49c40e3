//! The card that leads through a lesson.

use std::rc::Rc;

use yew::prelude::*;

use super::finished;
use super::prose::{Definition, Prose};
use super::question::Asked;
use super::slips::Slips;
use super::staging::Visit;
use crate::app::browser::window;
use crate::app::navigator::{Navigator, use_navigator};
use crate::app::parts::{Deferred, Part, part};
use crate::app::place::Place;
use crate::app::presenter::use_clicker;
use crate::app::widgets::control;
use crate::error::Result;
use crate::figure::Highlight;
use crate::teaching::glossary::Entry;
use crate::teaching::lesson::{Lesson, OWN, Position, built_in};
use crate::text::counted;
use crate::view::link::display_mode::DisplayMode;
use crate::view::{Control, LESSON_KEYS, Link, MODE_KEYS, key};

const SLIPS: Part<fn(Rc<Lesson>) -> Html> =
    part!(slips: fn(Rc<Lesson>) -> Html = |lesson| html!(<Slips {lesson} />));

#[derive(PartialEq, Properties)]
pub struct Props {
    pub visit: Visit,
    /// `None` while it loads.
    pub lesson: Option<Result<Rc<Lesson>>>,
    pub controls: Vec<Control>,
    /// Whether the whole page is shown. `None` on a page that is not the step's.
    pub is_whole: Option<bool>,
    pub on_light: Callback<Option<Highlight>>,
    pub on_toggle: Callback<()>,
    pub on_reset: Callback<()>,
}

#[component]
pub fn Card(props: &Props) -> Html {
    let navigator = use_navigator();
    let Visit { name, slide, .. } = &props.visit;
    let defined = use_state_eq(|| None::<Entry>);
    let define = defined.setter();
    let on_term = Callback::from(move |entry: Option<Entry>| define.set(entry));
    let guide = props.lesson.clone().and_then(Result::ok).map(|lesson| Guide {
        navigator: navigator.clone(),
        prose: Prose {
            format: lesson.format,
            on_light: props.on_light.clone(),
            on_term: on_term.clone(),
        },
        props,
        lesson,
    });
    let is_opening = Place::of(&navigator.link) == Some(Place::Lessons);
    let is_last = guide.as_ref().is_some_and(|guide| slide + 1 == guide.lesson.steps.len());
    use_effect_with((name.clone(), is_last && !is_opening), |(name, is_finished)| {
        if *is_finished && name != OWN {
            finished::add(name);
        }
    });
    use_effect_with(props.visit.clone(), |_| window().scroll_to_with_x_and_y(0.0, 0.0));
    use_clicker(guide.as_ref().map(Guide::clicker));
    let is_built_in = built_in().iter().any(|lesson| lesson.name == name);
    let unchecked = guide.as_ref().filter(|_| !is_built_in).map(|guide| guide.lesson.clone());
    let body = match (&guide, &props.lesson) {
        (Some(guide), _) if is_opening || *slide >= guide.lesson.steps.len() => guide.opening(),
        (Some(guide), _) => guide.step(*slide),
        (_, Some(Err(error))) => html! {
            <p class="warning" role="alert">
                {error.to_string()}{" "}<a href="#/lessons">{"See the lessons"}</a>
            </p>
        },
        _ => html!(<p>{"Loading the lesson…"}</p>),
    };
    let leave = navigator.on(|link, _: MouseEvent| link.without(LESSON_KEYS));
    html! {
        <section class="lesson" aria-label="Lesson">
            <div class="slips">if let Some(lesson) = unchecked { <Deferred<Rc<Lesson>> part={SLIPS} given={lesson} /> }</div>
            {body}
            <div class="corner">
                if let Some(is_whole) = props.is_whole {
                    <button type="button" class="quiet" aria-pressed={is_whole.to_string()}
                        onclick={props.on_toggle.reform(|_| ())}>{"Whole page"}</button>
                }
                <button type="button" class="leave" aria-label="Leave the lesson"
                    title="Leave the lesson" onclick={leave}>{"×"}</button>
            </div>
            if let Some(entry) = *defined { <Definition {entry} {on_term} /> }
        </section>
    }
}

struct Guide<'a> {
    navigator: Navigator,
    props: &'a Props,
    lesson: Rc<Lesson>,
    prose: Prose,
}

impl Guide<'_> {
    fn to(&self, slide: usize, solved: bool) -> Callback<()> {
        let lesson = self.lesson.clone();
        let name = self.props.visit.name.clone();
        self.navigator.on(move |link, ()| lesson.link(&name, slide, solved, &link))
    }

    fn clicker(&self) -> Callback<bool> {
        let lesson = self.lesson.clone();
        let name = self.props.visit.name.clone();
        self.navigator.on(move |link, forwards: bool| {
            let DisplayMode { slide, solved, .. } = DisplayMode::of(&link);
            let position = Position { slide: slide.min(lesson.steps.len() - 1), solved };
            let next = if Place::of(&link) == Some(Place::Lessons) {
                Some(Position { slide: 0, solved: false })
            } else {
                lesson.beside(position, forwards)
            };
            match next {
                Some(Position { slide, solved }) => lesson.link(&name, slide, solved, &link),
                None => link,
            }
        })
    }

    fn opening(&self) -> Html {
        let length = counted(self.lesson.steps.len(), "step");
        let start = self.to(0, false).reform(|_| ());
        html! {
            <>
                <p class="progress">{format!("A lesson of {length}")}</p>
                <h2>{self.lesson.title.clone()}</h2>
                <p>{self.prose.html(&self.lesson.summary)}</p>
                <div class="buttons">
                    <button type="button" class="primary" onclick={start}>{"Start"}</button>
                </div>
            </>
        }
    }

    fn step(&self, slide: usize) -> Html {
        let step = &self.lesson.steps[slide];
        let count = self.lesson.steps.len();
        let solved = DisplayMode::of(&self.navigator.link).solved;
        let paragraphs = step.paragraphs.iter().map(|own| html!(<p>{self.prose.html(own)}</p>));
        let controls = self.props.controls.iter().map(|own| control(own, &self.navigator));
        let controls = html!(<div class="main-controls">{for controls}</div>);
        let asked = match step.question.clone() {
            Some(question) => html! {
                <Asked key={format!("{:?}", self.props.visit)} {question} {solved} {controls}
                    prose={self.prose.clone()} reveal={self.to(slide, true)} />
            },
            None => controls,
        };
        html! {
            <>
                <p class="progress">
                    <span>{format!("{} · ", self.lesson.title)}</span>
                    {format!("{} of {count}", slide + 1)}
                </p>
                <div class="step">
                    <div class="told" aria-live="polite">
                        <h2>{step.title.clone()}</h2>
                        {for paragraphs}
                    </div>
                    <div>{asked}</div>
                    if slide + 1 == count { {self.sequel()} }
                </div>
                {self.onwards(slide)}
            </>
        }
    }

    fn sequel(&self) -> Html {
        let leading_to = |label: &'static str, link: Link| -> Html {
            let onclick = self
                .navigator
                .on(move |current, _: MouseEvent| link.clone().carrying(&current, MODE_KEYS));
            html!(<button type="button" class="primary" {onclick}>{label}</button>)
        };
        let exercises = self.lesson.exercises.clone().map(|link| leading_to("Its exercises", link));
        let next = self.lesson.next.as_ref().map(|name| {
            let known = built_in().into_iter().find(|lesson| lesson.name == name);
            let link = match known.and_then(|known| Lesson::read(known.text).ok()) {
                Some(lesson) => lesson.link(name, 0, false, &Link::default()),
                None => Link::parse("lessons").with(key::LESSON, name),
            };
            leading_to("Next lesson", link)
        });
        html!(<div class="buttons sequel">{exercises}{next}</div>)
    }

    fn onwards(&self, slide: usize) -> Html {
        let go = |slide: usize| self.to(slide, false).reform(|_: MouseEvent| ());
        let finish = self
            .navigator
            .on(|link, _: MouseEvent| Link::parse("lessons").carrying(&link, MODE_KEYS));
        let is_last = slide + 1 == self.lesson.steps.len();
        let next = if is_last { finish } else { go(slide + 1) };
        let back = go(slide.saturating_sub(1));
        let restart = self.to(slide, false);
        let on_reset = self.props.on_reset.clone();
        let reset = move |_| {
            restart.emit(());
            on_reset.emit(());
        };
        html! {
            <div class="buttons onwards">
                <button type="button" disabled={slide == 0} onclick={back}>{"Previous"}</button>
                <button type="button" class="quiet" onclick={reset}>{"Reset"}</button>
                <button type="button" class="next" onclick={next}>
                    {if is_last { "Finish" } else { "Next step" }}
                </button>
            </div>
        }
    }
}
