//! One word: its cells to push, its neighbours, and its decoding step by step.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, Navigator};
use crate::app::widgets::{Action, Field, card};
use crate::explore::trial::{Outcome, Settings, Stage, Trial};
use crate::figure::Cell;
use crate::text::grouped;

pub fn figures(navigator: &Navigator, settings: &Settings, trial: &Rc<Trial>, outcome: &Rc<Outcome>) -> Html {
    let (word, words, focus) = (outcome.word, outcome.tally.repairs.words, outcome.focus(settings));
    let (cells, strip) = {
        let (trial, outcome, settings) = (trial.clone(), outcome.clone(), settings.clone());
        let (strip_trial, strip_outcome) = (trial.clone(), outcome.clone());
        (
            Drawing::new(move |size| outcome.word_picture(&trial, &settings, size)),
            Drawing::new(move |size| strip_outcome.strip_picture(&strip_trial, size)),
        )
    };
    // A push is seen only from the step at which the cells are read until they are corrected.
    let unseen: &[&'static str] =
        if matches!(settings.stage, Stage::Write | Stage::Correct) { &["step"] } else { &[] };
    let pushed = {
        let outcome = outcome.clone();
        move |cell: usize, change: i64| {
            Change::setting(format!(
                "word={}&at={}&pushes={}",
                word + 1,
                cell + 1,
                outcome.pushing(cell, change)
            ))
            .dropping(unseen)
        }
    };
    let (read, top) = (outcome.trace().read[focus], i64::from(trial.code.levels()) - 1);
    let [up, down] = [(1, read == top), (-1, read == 0)]
        .map(|(change, at_end)| (pushed(focus, change), at_end && !trial.wrap));
    let on_drag = {
        let (navigator, outcome) = (navigator.clone(), outcome.clone());
        Callback::from(move |(_, [cell, level, _]): (usize, Cell)| {
            let change = pushed(cell as usize, level.clamp(0, top) - outcome.trace().read[cell as usize]);
            navigator.edit(Commit::Later, |link| change.apply(link));
        })
    };
    let go_to = |word: u64| -> Change { Change::setting(format!("word={}", word + 1)).dropping(&["at"]) };
    html! {
        <>
            <Canvas class="word" drawing={cells} {on_drag} on_pick={navigator.on(|link, [cell, ..]: Cell| link.with("at", cell + 1))}
                label={format!("The cells of word {} as bars of charge. {}", word + 1, outcome.explain(trial, Stage::Read))} />
            <div class="toolbar">
                <div>
                    <Field label={html!("Cell")} name="at" value={(focus + 1).to_string()} />
                    <Action label="▲ Overshoot" change={up.0} disabled={up.1} />
                    <Action label="▼ Leak" change={down.0} disabled={down.1} />
                </div>
                <div>
                    <Field label={html!("Word")} name="word" value={(word + 1).to_string()} also={Change::default().dropping(&["at"])} />
                    <span>{format!("of {}", grouped(words))}</span>
                    <Action label="Back" change={go_to(word.saturating_sub(1))} disabled={word == 0} />
                    <Action label="Next" change={go_to(word + 1)} disabled={word + 1 == words} />
                    if let Some(lost) = outcome.next_lost.filter(|&lost| lost != word) {
                        <Action label="Next lost word" change={go_to(lost)} />
                    }
                </div>
            </div>
            <Canvas class="strip" drawing={strip} label="The words nearby. A tick marks a repaired word, and a cross a lost one."
                on_pick={navigator.on(move |link, [word, ..]: Cell| go_to(word as u64).apply(link))} />
        </>
    }
}

pub fn steps(settings: &Settings, trial: &Trial, outcome: &Outcome) -> Html {
    let step = |stage: Stage| -> Html {
        let number = stage as usize + 1;
        html! {
            <li aria-current={(stage == settings.stage).then_some("step")}>
                <Action label={format!("{number}. {}", stage.name())} change={Change::setting(format!("step={number}"))} />
                <p>{outcome.explain(trial, stage)}</p>
            </li>
        }
    };
    card(
        format!("Word {}, step by step", grouped(outcome.word + 1)),
        html!(<ol class="steps">{for Stage::ALL.map(step)}</ol>),
    )
}
