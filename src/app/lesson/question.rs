//! A step's question, and what is said to an answer.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::prose::Prose;
use crate::app::browser::window;
use crate::app::busy::{Busy, use_busy};
use crate::app::navigator::{Commit, use_navigator};
use crate::app::widgets::{AnswerBox, Feedback, status_line};
use crate::app::worker::use_runtime;
use crate::teaching::lesson::{Attempt, Kind, Question, Reply};
use crate::view::work::Status;
use crate::view::{LESSON_KEYS, Link, MODE_KEYS, Tone};

/// A task is judged once its view has stood still for this long, and not at each step of a drag.
const SETTLING_MILLISECONDS: u32 = 250;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub question: Question,
    pub solved: bool,
    pub controls: Html,
    pub prose: Prose,
    /// Opens the view that shows the answer.
    pub reveal: Callback<()>,
}

#[component]
pub fn Asked(props: &Props) -> Html {
    let Props { question, controls, prose, .. } = props;
    let (heading, body) = match question.kind {
        Kind::Predict(_) => ("Predict. ", html!(<Predicting ..props.clone() />)),
        Kind::Do(_) => ("Your turn. ", html!(<Doing ..props.clone() />)),
    };
    html! {
        <div class="question">
            <p><b>{heading}</b>{prose.html(&question.text)}</p>
            {controls.clone()}
            {body}
        </div>
    }
}

/// It stands until the solution is shown or hidden.
#[derive(Clone, PartialEq)]
struct Answer {
    text: String,
    /// Whether the solution was showing.
    solved: bool,
}

#[component]
fn Predicting(props: &Props) -> Html {
    let navigator = use_navigator();
    let solved = props.solved;
    let typed = use_state_eq(String::new);
    let answered = use_state_eq(|| None::<Answer>);
    let given = answered.as_ref().filter(|own| own.solved == solved).map(|own| own.text.clone());
    let attempt = (given.is_some() || solved).then_some(Attempt::Prediction(given.as_deref()));
    let (reply, trouble) = use_reply(&props.question, attempt);

    let setter = answered.setter();
    let reveal = props.reveal.clone();
    use_effect_with(given.zip(reply.clone()).filter(|_| !solved), move |judged| match judged {
        Some((text, Reply { tone: Tone::Good, .. })) => {
            setter.set(Some(Answer { text: text.clone(), solved: true }));
            reveal.emit(());
        }
        Some((_, Reply { drawing: Some(drawing), .. })) => navigator.edit(Commit::Now, |link| {
            drawing.clone().carrying(&link, LESSON_KEYS).carrying(&link, MODE_KEYS)
        }),
        _ => {}
    });
    let setter = answered.setter();
    let on_answer = Callback::from(move |text: String| setter.set(Some(Answer { text, solved })));
    let choice = |text: &String| -> Html {
        let chosen = text.clone();
        let onclick = on_answer.reform(move |_| chosen.clone());
        html!(<button type="button" {onclick}>{text.clone()}</button>)
    };
    let inputs = match &props.question.kind {
        Kind::Predict(prediction) if !prediction.choices.is_empty() => {
            html!(<div class="buttons choices">{for prediction.choices.iter().map(choice)}</div>)
        }
        _ => html!(<AnswerBox text={typed} {on_answer} />),
    };
    answering(props, inputs, reply, trouble)
}

#[component]
fn Doing(props: &Props) -> Html {
    let navigator = use_navigator();
    let current = (*navigator.link).clone().without(MODE_KEYS);
    let settled = use_settled(current.clone());
    let checked = use_state_eq(|| None::<Link>);
    let forget = checked.setter();
    use_effect_with(current.clone(), move |_| forget.set(None));
    let is_checked = checked.as_ref() == Some(&current);
    let link = if is_checked { &current } else { &settled };
    let attempt = Attempt::View { link, is_shown: props.solved && !is_checked };
    let (reply, trouble) = use_reply(&props.question, Some(attempt));
    let onclick = move |_| checked.set(Some(navigator.latest().without(MODE_KEYS)));
    let inputs = html!(<button type="button" class="primary" {onclick}>{"Check"}</button>);
    let reply = reply.filter(|reply| is_checked || reply.tone == Tone::Good);
    let reply = use_held(reply);
    answering(props, inputs, reply, trouble.filter(|_| is_checked))
}

fn answering(props: &Props, inputs: Html, reply: Option<Reply>, trouble: Option<Html>) -> Html {
    let show = props.reveal.reform(|_| ());
    html! {
        <>
            <div class="buttons">
                {inputs}
                <button type="button" class="quiet" onclick={show}>{"Show me"}</button>
            </div>
            <div role="status">
                if let Some(Reply { tone, text, .. }) = reply {
                    <Feedback key={text.clone()} {tone}>{props.prose.html(&text)}</Feedback>
                }
            </div>
            {trouble}
        </>
    }
}

/// The reply, or else a line that says why there is none yet.
#[hook]
fn use_reply(question: &Question, attempt: Option<Attempt<'_>>) -> (Option<Reply>, Option<Html>) {
    let runtime = use_runtime();
    let (reply, status) = runtime.read(|library, work| question.judge(attempt?, library, work));
    use_busy(status.is_pending());
    (reply, (status != Status::Done).then(|| status_line(&status, None, &runtime)))
}

/// On a phone a reply takes its room from the figure, which must not move under a finger. So it
/// neither comes nor goes until the finger lifts.
#[hook]
fn use_held(reply: Option<Reply>) -> Option<Reply> {
    let is_pressed = use_state_eq(|| false);
    use_memo((), |()| {
        let options = EventListenerOptions::run_in_capture_phase();
        ["pointerdown", "pointerup", "pointercancel"].map(|kind| {
            let press = is_pressed.setter();
            let note = move |_: &Event| press.set(kind == "pointerdown");
            EventListener::new_with_options(&window(), kind, options, note)
        })
    });
    let shown = use_mut_ref(|| None);
    if !*is_pressed {
        shown.replace(reply);
    }
    shown.borrow().clone()
}

#[hook]
fn use_settled(link: Link) -> Link {
    let settled = use_state_eq(|| link.clone());
    let settle = settled.setter();
    use_effect_with(Some(link).filter(|link| *link != *settled), |link| {
        let wait = |link: Link| {
            (Timeout::new(SETTLING_MILLISECONDS, move || settle.set(link)), Busy::hold())
        };
        let waiting = link.clone().map(wait);
        move || drop(waiting)
    });
    (*settled).clone()
}
