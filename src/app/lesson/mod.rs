//! A lesson round a page: it holds the step's card, and tells the page what to show.

mod card;
mod finished;
mod prose;
mod question;
mod slips;
mod source;
mod staging;

use yew::prelude::*;

use super::navigator::use_navigator;
use crate::figure::Highlight;
use crate::teaching::lesson::Format;
use crate::view::link::display_mode::DisplayMode;

use card::Card;
pub use finished::finished;
pub use source::{keep_own, use_travelling};
pub use staging::{Staging, Visit};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Course(props: &Props) -> Html {
    let link = use_navigator().link;
    let DisplayMode { lesson: name, slide, solved, .. } = DisplayMode::of(&link);
    let lesson = source::use_lesson(name.as_deref(), link.get("deck"));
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
    html! {
        <>
            if name.is_some() {
                <Card {visit} {lesson} controls={shown_controls} {is_whole} {on_light} {on_toggle}
                    {on_reset} />
            }
            <ContextProvider<Option<Staging>> context={staging}>
                <div class="page">{props.children.clone()}</div>
            </ContextProvider<Option<Staging>>>
        </>
    }
}
