//! A lesson round a page: it holds the step's card, and tells the page what to show.

mod card;
mod finished;
mod prose;
mod question;
mod slips;
mod source;
mod staging;

use std::rc::Rc;

use yew::prelude::*;

use super::navigator::use_navigator;
use super::parts::{self, Part, part, use_part};
use crate::error::Result;
use crate::figure::Highlight;
use crate::teaching::lesson::{Format, Lesson, built_in};
use crate::view::link::display_mode::DisplayMode;
use crate::view::work::Status;
use crate::view::{Link, key};

use card::Card;
pub use finished::finished;
pub use source::{keep_own, use_travelling};
pub use staging::{Staging, Visit};

/// The code and the texts that only a lesson needs.
#[derive(Clone, Copy)]
struct Tutor {
    built_in: fn(&str) -> Option<&'static str>,
    read: fn(&str) -> Result<Rc<Lesson>>,
    card: fn(card::Props) -> Html,
}

const TUTOR: Part<Tutor> = part!(lesson: Tutor = Tutor {
    built_in: |name| Some(built_in().into_iter().find(|lesson| lesson.name == name)?.text),
    read: |text| Lesson::read(text).map(Rc::new),
    card: |props| html!(<Card ..props />),
});

/// Asks for the part that a link's lesson needs, and says whether it is on its way.
pub fn is_loading(link: &Link, wake: &Callback<()>) -> bool {
    DisplayMode::of(link).lesson.is_some() && TUTOR.get(wake).err() == Some(Status::Loading)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Course(props: &Props) -> Html {
    let link = use_navigator().link;
    let DisplayMode { lesson: name, slide, solved, .. } = DisplayMode::of(&link);
    let tutor = use_part(name.is_some().then_some(TUTOR));
    let arrived = tutor.clone().and_then(std::result::Result::ok);
    let lesson = source::use_lesson(arrived.zip(name.as_deref()), link.get(key::DECK));
    let resets = use_state_eq(|| 0_u32);
    let visit = Visit { name: name.clone().unwrap_or_default(), slide, resets: *resets };
    let controls = use_state_eq(Vec::new);
    let lit = use_state_eq(|| None::<(Visit, Highlight)>);
    let toggled = use_state_eq(|| None::<Visit>);

    let is_toggled = toggled.as_ref() == Some(&visit);
    let staging = lesson.as_ref().and_then(|lesson| {
        let lesson = lesson.as_ref().ok()?;
        let step = lesson.steps.get(slide).filter(|step| step.is_about(&link))?;
        Some(Staging {
            focus: step.focus.clone(),
            solved,
            // A lesson of the first format was written for the whole page.
            is_whole: (lesson.format == Format::First) != is_toggled,
            lit: (*lit).clone().filter(|(own, _)| *own == visit).map(|(_, part)| part),
            start: step.start(),
            visit: visit.clone(),
            on_controls: controls.setter(),
        })
    });
    let is_narrowed = staging.as_ref().is_some_and(|staging| !staging.is_whole);
    let shown_controls = if is_narrowed { (*controls).clone() } else { Vec::new() };
    let is_whole = staging.as_ref().map(|staging| staging.is_whole);
    let lighting = visit.clone();
    let on_light = move |part: Option<Highlight>| lit.set(part.map(|own| (lighting.clone(), own)));
    let toggling = visit.clone();
    let on_toggle = move |()| toggled.set((!is_toggled).then(|| toggling.clone()));
    let on_reset = move |()| resets.set(resets.wrapping_add(1));
    let card = tutor.map(|tutor| match tutor {
        Ok(tutor) => (tutor.card)(card::Props {
            visit,
            lesson,
            controls: shown_controls,
            is_whole,
            on_light: on_light.into(),
            on_toggle: on_toggle.into(),
            on_reset: on_reset.into(),
        }),
        Err(status) => html!(<section class="lesson">{parts::notice(&status)}</section>),
    });
    html! {
        <>
            if let Some(card) = card { {card} }
            <ContextProvider<Option<Staging>> context={staging}>
                <div class="page">{props.children.clone()}</div>
            </ContextProvider<Option<Staging>>>
        </>
    }
}
