//! Choosing the damage.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::navigator::Change;
use crate::app::widgets::{Action, Menu, Offer, Slider, switch};
use crate::explore::trial::{Damage, Medium, Outcome, Recipe, Settings, Trial};
use crate::text::counted;

pub fn controls(settings: &Settings, shown: Option<&(Rc<Trial>, Rc<Outcome>)>) -> Html {
    let offer = |label: &'static str, chosen: bool, query: &str| {
        Offer::new(label, chosen, Change::setting(query).dropping(&["pushes", "at"]))
    };
    let (damage, takes_two) =
        (settings.damage, shown.is_some_and(|(trial, _)| matches!(trial.code, Recipe::Double(_))));
    let mut offers = vec![
        offer("Only by hand", damage == Damage::Hand, "damage=hand"),
        offer(
            if takes_two { "Two errors in every word" } else { "One error in every word" },
            damage == Damage::Every,
            "damage=every",
        ),
        offer("Each cell at random", matches!(damage, Damage::Random(_)), "damage=random"),
    ];
    offers.extend(
        (settings.medium == Medium::Radio)
            .then(|| offer("Gaussian, over QAM", matches!(damage, Damage::Qam(_)), "damage=qam")),
    );
    html! {
        <>
            <Menu label="Noise" {offers} />
            if let Damage::Random(rate) = damage {
                <Slider label={html!("Chance for each cell")} spoken="Chance for each cell" name="rate" value={rate} range={[0.0, 0.2]} step={0.002} />
            }
            if let Some((trial, outcome)) = shown {
                if let Some(cloud) = &outcome.cloud {
                    <Slider label={html!(<>{"Signal to noise"}<small>{"Eb/N0 in dB"}</small></>)} spoken="Signal to noise" name="snr" value={cloud.decibels} step={0.5}
                        range={[0.0, (20.0 * f64::from(trial.code.levels()).log10()).ceil() + 12.0]} />
                } else {
                    {switch("Levels wrap around", "wrap", trial.wrap)}
                }
                <div class="buttons">
                    if damage != Damage::Hand {
                        <Action label="Other noise" change={Change::setting(format!("seed={}", settings.seed.wrapping_add(1))).dropping(&["at"])} />
                    }
                    if let Some(pushes) = outcome.too_many_errors(trial) {
                        <Action label={if takes_two { "Make three errors" } else { "Make two errors" }}
                            change={Change::setting(format!("damage=hand&step=5&word={}&pushes={pushes}", outcome.word + 1))} />
                    }
                    <Action label="Undo pushes" change={Change::setting("pushes=")} disabled={outcome.pushes.is_empty()} />
                </div>
                if outcome.stray_pushes() > 0 {
                    <p class="warning">{format!("The link pushes {} beyond the end of this data.", counted(outcome.stray_pushes(), "cell"))}</p>
                }
            }
        </>
    }
}
