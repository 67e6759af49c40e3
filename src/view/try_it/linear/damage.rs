//! The controls that choose the damage.

use super::run::{LinearResult, LinearTrial};
use super::settings::{Damage, Medium, Settings};
use crate::codes::lattice_code::ErrorModel;
use crate::text::counted;
use crate::view::key::{self, DecoderStep};
use crate::view::{Block, Button, Buttons, Change, Choice, Offer, Panel, Slider, keys};

/// "one error", "two errors".
fn errors_in_words(count: usize) -> String {
    match count {
        1 => "one error".into(),
        2 => "two errors".into(),
        3 => "three errors".into(),
        _ => counted(count, "error"),
    }
}

/// What `damage=every` does. A shape's errors need not all change as many cells.
fn every_word_label(errors: Option<ErrorModel>) -> String {
    let cells = errors.as_ref().map_or(1, |errors| errors.cells.max(1));
    let varies = cells > 1 && errors.is_some_and(|errors| errors.listed.is_some());
    let amount = if varies { "up to " } else { "" };
    let mut label = format!("{amount}{} in every word", errors_in_words(cells));
    label[..1].make_ascii_uppercase();
    label
}

pub fn controls(settings: &Settings, finished: Option<(&LinearTrial, &LinearResult)>) -> Panel {
    let damage = settings.damage;
    let offer = |label: &str, is_chosen: bool, name: &str| {
        Offer::new(
            label,
            is_chosen,
            Change::drop(keys![key::PUSHES, key::AT]).with(key::DAMAGE, name),
        )
    };
    let every_word = every_word_label(finished.map(|(trial, _)| trial.code.errors()));
    let mut offers = vec![
        offer("Only by hand", damage == Damage::Hand, "hand"),
        offer(&every_word, damage == Damage::Every, "every"),
        offer("Each cell at random", matches!(damage, Damage::Random(_)), "random"),
    ];
    if settings.medium == Medium::Radio {
        offers.push(offer("Gaussian, over QAM", matches!(damage, Damage::Qam(_)), "qam"));
    }
    let mut panel =
        Panel::new("damage", "Damage").with(Choice::menu(key::DAMAGE.name, "Noise", offers));
    if let Damage::Random(rate) = damage {
        panel.add(Slider::new(key::RATE, "Chance for each cell", rate, 0.0..=0.2).step(0.002));
    }
    let Some((trial, result)) = finished else { return panel };

    if let Some(cloud) = &result.cloud {
        let cleanest = (20.0 * f64::from(trial.code.levels()).log10()).ceil() + 12.0;
        let ratio = Slider::new(key::SNR, "Signal to noise", cloud.decibels, 0.0..=cleanest);
        panel.add(ratio.step(0.5).note("Eb/N0 in dB"));
    } else {
        panel.add(Choice::switch(key::WRAP, "Levels wrap around", trial.wrap));
    }
    let mut buttons = Vec::new();
    if damage != Damage::Hand {
        let reseeding = Change::drop(keys![key::AT]).with(key::SEED, settings.seed.wrapping_add(1));
        buttons.push(Button::new("Other noise", reseeding));
    }
    if let Some(pushes) = result.too_many_errors(trial) {
        let label = format!("Make {}", errors_in_words(trial.code.errors().cells + 1));
        let change = Change::set(key::DAMAGE, "hand").with(key::STEP, DecoderStep::ALL.len());
        let change = change.with(key::WORD, result.word + 1).with(key::PUSHES, pushes);
        buttons.push(Button::new(label, change));
    }
    let undo = Button::new("Undo pushes", Change::set(key::PUSHES, ""));
    buttons.push(undo.enabled(!result.pushes.is_empty()));
    panel.add(Buttons::new("noise", buttons));
    if result.stray_pushes() > 0 {
        let cells = counted(result.stray_pushes(), "cell");
        panel.add(Block::Warning(format!("The link pushes {cells} beyond the end of this data.")));
    }
    panel
}
