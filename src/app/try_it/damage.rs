//! Choosing the damage.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::navigator::Change;
use crate::app::widgets::{Action, Menu, Offer, Slider, switch};
use crate::codes::channel::Noise;
use crate::explore::trial::{Outcome, Settings, Trial};
use crate::text::counted;

pub fn controls(settings: &Settings, shown: Option<&(Rc<Trial>, Rc<Outcome>)>) -> Html {
    let offer = |label: &'static str, chosen: bool, query: &str| {
        Offer::new(label, chosen, Change::setting(query).dropping(&["pushes", "at"]))
    };
    let random = matches!(settings.noise, Noise::Random(_));
    let offers = vec![
        offer("Only by hand", settings.noise == Noise::None, "damage=hand"),
        offer("One error in every word", settings.noise == Noise::EveryWord, "damage=every"),
        offer("Each cell at random", random, "damage=random"),
    ];
    html! {
        <>
            <Menu label="Noise" {offers} />
            if random {
                <Slider label={html!("Chance for each cell")} spoken="Chance for each cell" name="rate" value={settings.rate} range={[0.0, 0.2]} step={0.002} />
            }
            if let Some((trial, outcome)) = shown {
                {switch("Levels wrap around", "wrap", trial.wrap)}
                <div class="buttons">
                    if settings.noise != Noise::None {
                        <Action label="Other noise" change={Change::setting(format!("seed={}", settings.seed.wrapping_add(1))).dropping(&["at"])} />
                    }
                    if let Some(pushes) = outcome.two_errors(trial) {
                        <Action label="Make two errors" change={Change::setting(format!("damage=hand&step=5&pushes={pushes}"))} />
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
