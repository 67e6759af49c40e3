//! Try it and the error-rate plot, for any lattice code. A family gives them its code and its own controls.

mod damage;
mod error_rate;
mod results;
mod source;
mod uploads;
mod word;

use std::rc::Rc;

use serde_bytes::ByteBuf;
use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use super::busy::use_busy;
use super::navigator::use_navigator;
use super::widgets::{group, workbench};
use super::worker::{State, use_task};
use crate::explore::Tone;
use crate::explore::trial::{Photo, Recipe, Settings, Source, Trial};

pub use error_rate::{error_rate_chart, error_rate_table, simulation_controls};
pub use uploads::Uploads;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The code, or the state that says why there is none.
    pub code: Result<Recipe, State>,
    pub settings: Settings,
    pub code_controls: Html,
}

#[component]
pub fn TryIt(props: &Props) -> Html {
    let (navigator, settings) = (use_navigator(), &props.settings);
    let uploads = use_context::<UseReducerHandle<Uploads>>().unwrap_throw();
    use_busy(uploads.loading);
    let sample = use_memo((), |()| Photo::sample());
    let photo = uploads.photo.as_ref().unwrap_or(&sample);
    let text: AttrValue = match (navigator.link.get("text"), &uploads.long_text) {
        (Some(text), _) => text.to_owned().into(),
        (None, Some(long)) => long.clone(),
        (None, None) => settings.text.clone().into(),
    };
    let text_bytes: Rc<ByteBuf> = use_memo(text.clone(), |text| ByteBuf::from(text.as_bytes()));
    let data = match settings.source {
        Source::Text => Some(text_bytes),
        Source::Picture => Some(photo.bytes.clone()),
        Source::File => uploads.file.as_ref().map(|file| file.bytes.clone()),
    };
    let work = use_task(
        props.code.clone().ok().zip(data.clone()).map(|(code, data)| Trial::new(code, data, settings)),
    );
    let state = match (&uploads.error, &props.code) {
        (Some(error), _) => State::Failed(error.clone()),
        (None, Err(state)) => state.clone(),
        (None, Ok(_)) => work.state.clone(),
    };
    let shown = work.latest.as_ref().filter(|_| data.is_some());
    let verdict = shown.map_or(
        Tone::Plain.says("Choose a file, or drop one on the page. It stays in your browser."),
        |(_, outcome)| outcome.verdict(),
    );
    let controls = html! {
        <>
            {group("Your data", source::controls(&navigator, &uploads, settings.source, text))}
            {group("Damage", damage::controls(settings, shown))}
            {props.code_controls.clone()}
        </>
    };
    let (picture, details) = match shown {
        Some((trial, outcome)) => {
            // While new data is on its way, the old result must not be shown in the new data's form.
            let current = (data.as_ref() == Some(&trial.data)).then_some(settings.source);
            let results = html! {
                <results::Results source={current} trial={trial.clone()} outcome={outcome.clone()} photo={photo.clone()} file={uploads.file.clone()} done={state == State::Done} />
            };
            (
                html!(<>{word::figures(&navigator, settings, trial, outcome)}{results}</>),
                word::steps(settings, trial, outcome),
            )
        }
        None => (
            html!(<div class="figure word empty"><p>{"Your data will appear here as cells."}</p></div>),
            Html::default(),
        ),
    };
    let ondrop = {
        let (navigator, uploads, source) = (navigator.clone(), uploads.dispatcher(), settings.source);
        move |event: DragEvent| {
            if let Some(file) = event.data_transfer().and_then(|dropped| dropped.files()?.get(0)) {
                event.prevent_default();
                uploads::take(file, source, navigator.clone(), uploads.clone());
            }
        }
    };
    html! {
        <div class="try" {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            {workbench(state, Some(verdict), picture, controls, details)}
        </div>
    }
}
