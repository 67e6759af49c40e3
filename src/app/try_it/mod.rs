//! Try it and the error-rate plot, for any lattice code. A family gives them its code and its own controls. One
//! with another kind of damage builds its tab from [`use_input`] and [`Arrived`].

mod arrived;
mod damage;
mod error_rate;
mod input;
mod qam;
mod source;
mod uploads;
mod word;

use yew::prelude::*;

use super::canvas::{Canvas, Drawing};
use super::navigator::use_navigator;
use super::presenter::use_clicker;
use super::widgets::{group, workbench};
use super::worker::{State, use_task};
use crate::explore::trial::{Medium, Recipe, Settings, Stage, Trial};

pub use arrived::Arrived;
pub use error_rate::{error_rate_chart, error_rate_table, simulation_controls};
pub use input::{Content, Input, use_input};
pub use qam::QamCompare;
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
    let stage = settings.stage as usize + 1;
    let step = navigator.on(move |link, forwards: bool| {
        link.with("step", if forwards { stage + 1 } else { stage - 1 }.clamp(1, Stage::ALL.len()))
    });
    use_clicker(navigator.link.get("lesson").is_none().then_some(step));
    let input = use_input(&settings.data, false);
    let work = use_task(
        props
            .code
            .clone()
            .ok()
            .zip(input.content.as_ref())
            .map(|(code, content)| Trial::new(code, content.bytes().clone(), settings)),
    );
    let state = input.state(&props.code, &work.state);
    let shown = work.latest.as_ref().filter(|_| input.content.is_some());
    let controls = html! {
        <>
            // One error would be lost among a picture's pixels.
            {input.controls(if settings.medium == Medium::Flash { "damage=every" } else { "" })}
            {group("Damage", damage::controls(settings, shown))}
            {props.code_controls.clone()}
        </>
    };
    let ((verdict, picture), details) = shown.map_or((Input::waiting(), Html::default()), |(trial, outcome)| {
        let sent = input.holding(&trial.data);
        let titles = if outcome.cloud.is_some() { ["As decided", "After decoding"] } else { ["Without the code", "With the code"] };
        let arrivals = html! {
            <>
                <Arrived title={titles[0]} sent={sent.clone()} bytes={outcome.uncorrected.clone()} />
                <Arrived title={titles[1]} {sent} bytes={outcome.decoded.clone()} recovered={outcome.tally.recovered && state == State::Done} />
            </>
        };
        let word = word::figures(&navigator, settings, trial, outcome);
        let picture = match outcome.cloud.clone() {
            None => html!(<>{word}<div class="pair even arrivals">{arrivals}</div></>),
            Some(cloud) => {
                let caption = cloud.caption();
                html! {
                    <>
                        <div class="pair">
                            <Canvas class="main" label={caption.clone()} drawing={Drawing::new(move |size| cloud.picture(size))} />
                            <div class="column arrivals">{arrivals}</div>
                        </div>
                        <p class="readout" aria-live="polite">{caption}</p>
                        {word}
                    </>
                }
            }
        };
        ((outcome.verdict(), picture), word::steps(settings, trial, outcome))
    });
    input.drop_zone(workbench(state, Some(verdict), picture, controls, details))
}
