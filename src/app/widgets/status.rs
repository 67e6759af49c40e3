//! The line above a picture: a verdict, a complaint, or progress.

use std::rc::Rc;

use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::app::navigator::use_navigator;
use crate::app::pages::Place;
use crate::app::worker::State;
use crate::error::{Error, Result};
use crate::explore::{Link, Tone, Verdict};
use crate::text::quoted;

/// A link as its page understands it.
pub struct Reading<P> {
    /// The last link that could be read, so that the controls stay in place while this one is wrong.
    pub page: Rc<P>,
    pub error: Option<Error>,
}

impl<P> Reading<P> {
    pub fn good(&self) -> Option<&P> {
        self.error.is_none().then_some(&*self.page)
    }

    /// The state of the page's work, unless the link itself is wrong.
    pub fn or(&self, state: &State) -> State {
        self.error.clone().map_or_else(|| state.clone(), State::Failed)
    }
}

#[hook]
pub fn use_reading<P: 'static>(read: fn(&Link) -> Result<P>) -> Reading<P> {
    let link = use_navigator().link;
    let last = use_mut_ref(|| Rc::new(read(&Link::default()).unwrap_throw()));
    let error = use_memo(link, |link| read(link).map(|page| *last.borrow_mut() = Rc::new(page)).err());
    Reading { page: last.borrow().clone(), error: (*error).clone() }
}

#[derive(PartialEq, Properties)]
pub struct AlertProps {
    pub error: Error,
}

#[component]
pub fn Alert(props: &AlertProps) -> Html {
    let navigator = use_navigator();
    let remove = props.error.key().filter(|key| navigator.link.get(key).is_some()).map(|key| {
        let (label, key) = (format!("Remove {}", quoted(key)), key.to_owned());
        html!(<button type="button" onclick={navigator.on(move |link, _: MouseEvent| link.without(&[&key]))}>{label}</button>)
    });
    let is_route = Place::of(&navigator.link).is_some();
    html! {
        <div class="status bad">
            <p role="alert">{props.error.to_string()}</p>
            {for remove}
            if is_route {
                <a class="button" href={format!("#/{}", navigator.link.route())}>{"Start again"}</a>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StatusProps {
    pub state: State,
    pub verdict: Option<Verdict>,
}

#[component]
pub fn Status(props: &StatusProps) -> Html {
    match &props.state {
        State::Failed(error) => html!(<Alert error={error.clone()} />),
        State::Running { step, share, stop } => html! {
            <div class="status running">
                <p>{format!("{step}…")}</p>
                <progress aria-label="Progress" value={share.map(|share| format!("{share:.3}"))} />
                <button type="button" onclick={stop.reform(|_| ())}>{"Stop"}</button>
            </div>
        },
        State::Halted { reason, resume } => html! {
            <div class="status plain">
                <p role="status">{reason.clone()}</p>
                <button type="button" onclick={resume.reform(|_| ())}>{"Run it again"}</button>
            </div>
        },
        State::Done => {
            let tone = props.verdict.as_ref().map_or("plain", |verdict| match verdict.tone {
                Tone::Good => "good",
                Tone::Plain => "plain",
                Tone::Bad => "bad",
            });
            html!(<div class={classes!("status", tone)}><p role="status">{for props.verdict.iter().map(|verdict| verdict.sentence.clone())}</p></div>)
        }
    }
}

/// The layout of a tab: the status, the picture with the controls beside it, and the details below. Results
/// fade while they do not answer the present link.
pub fn workbench(
    state: State,
    verdict: Option<Verdict>,
    picture: Html,
    controls: Html,
    details: Html,
) -> Html {
    let stale = (state != State::Done).then_some("stale");
    html! {
        <>
            <Status {state} {verdict} />
            <div class={classes!("workbench", stale)}>
                <div class="stage">{picture}</div>
                <aside role="region" aria-label="Controls">{controls}</aside>
                <div class="details">{details}</div>
            </div>
        </>
    }
}
