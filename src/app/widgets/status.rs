//! The line above a picture: a verdict, a complaint, or progress.

use yew::prelude::*;

use crate::app::navigator::use_navigator;
use crate::app::parts;
use crate::app::place::Place;
use crate::app::worker::Runtime;
use crate::error::Error;
use crate::text::quoted;
use crate::view::work::Status;
use crate::view::{Tone, Verdict};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub error: Error,
}

#[component]
pub fn Alert(props: &Props) -> Html {
    let navigator = use_navigator();
    let remove = props.error.key().filter(|key| navigator.link.get(key).is_some()).map(|key| {
        let label = format!("Remove {}", quoted(key));
        let key = key.to_owned();
        let onclick = navigator.on(move |link, _: MouseEvent| link.without(&[&key]));
        html!(<button type="button" {onclick}>{label}</button>)
    });
    html! {
        <div class="status bad">
            <p role="alert">{props.error.to_string()}</p>
            {for remove}
            if let Some(place) = Place::of(&navigator.link) {
                <a class="button" href={format!("#/{}", place.route())}>{"Start again"}</a>
            }
        </div>
    }
}

pub fn status_line(status: &Status, verdict: Option<&Verdict>, runtime: &Runtime) -> Html {
    let runtime = runtime.clone();
    let sentence = verdict.map(|verdict| verdict.sentence.clone());
    let badge = verdict.and_then(|verdict| verdict.badge);
    let words = html! {
        <>{sentence}if let Some(badge) = badge { {" "}<small class="badge">{badge}</small> }</>
    };
    match status.clone() {
        Status::Failed(error) => html!(<Alert {error} />),
        Status::Running { step, share } => html! {
            <div class="status running">
                <div class="last-verdict">{words}</div>
                <div class="doing">
                    <p>{format!("{step}…")}</p>
                    <progress aria-label="Progress" value={share.map(|at| format!("{at:.3}"))} />
                    <button type="button" onclick={move |_| runtime.stop(&step)}>{"Stop"}</button>
                </div>
            </div>
        },
        Status::Halted(reason) => html! {
            <div class="status plain">
                <p role="status">{reason}</p>
                <button type="button" onclick={move |_| runtime.resume()}>{"Run it again"}</button>
            </div>
        },
        Status::Loading | Status::Missing(_) => parts::notice(status),
        Status::Done => {
            let tone = verdict.map_or(Tone::Plain, |verdict| verdict.tone).name();
            html!(<div class={classes!("status", tone)}><p role="status">{words}</p></div>)
        }
    }
}
