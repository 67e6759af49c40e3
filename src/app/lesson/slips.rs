//! The slips in a lesson that has just been opened. Its steps are tried one by one, in the
//! background.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::app::busy::use_busy;
use crate::app::parts;
use crate::app::worker::use_runtime;
use crate::teaching::lesson::Lesson;
use crate::text::shortened_list;
use crate::view::work::Status;

const MOST_LISTED: usize = 5;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: Rc<Lesson>,
}

#[derive(Clone, Default)]
struct Findings {
    /// How many steps have been tried.
    steps: usize,
    slips: Vec<String>,
}

#[component]
pub fn Slips(Props { lesson }: &Props) -> Html {
    let state = use_state(|| (lesson.clone(), Findings::default()));
    let is_current = Rc::ptr_eq(&state.0, lesson);
    let found = if is_current { state.1.clone() } else { Findings::default() };
    let step = lesson.steps.get(found.steps);
    let (slip, status) =
        use_runtime().read(|library, work| step?.proofread(lesson.format, library, work).err());
    let is_missing = matches!(status, Status::Missing(_));
    use_busy(step.is_some() && !is_missing);

    let setter = state.setter();
    let owner = lesson.clone();
    let set = move |found: Findings| setter.set((owner.clone(), found));
    let next = (step.is_some() && !status.is_pending() && !is_missing).then(|| {
        let mut next = Findings { steps: found.steps + 1, ..found.clone() };
        next.slips.extend(slip.map(|slip| slip.to_string()));
        next
    });
    let advance = set.clone();
    // The page answers the user between two steps.
    use_effect(move || {
        let timer = next.map(|next| Timeout::new(0, move || advance(next)));
        move || drop(timer)
    });
    if is_missing {
        return parts::notice(&status);
    }
    if found.slips.is_empty() {
        return Html::default();
    }
    let steps = found.steps;
    let hide = move |_| set(Findings { steps, slips: Vec::new() });
    let listed = shortened_list(found.slips.into_iter(), MOST_LISTED, "\n");
    html! {
        <>
            <p class="warning" role="alert">{format!("This lesson has slips.\n{listed}")}</p>
            <button type="button" onclick={hide}>{"Go on anyway"}</button>
        </>
    }
}
