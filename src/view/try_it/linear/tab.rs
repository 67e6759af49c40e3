//! The Try it tab of any code with a check matrix.

use std::rc::Rc;

use super::cloud::{self, Cloud};
use super::damage;
use super::run::{LinearResult, LinearTrial};
use super::settings::{Medium, Settings};
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::figure::bars::{CellLevel, CellNumber, WordNumber};
use crate::figure::{Pixel, Scene};
use crate::text::grouped;
use crate::view::key::{self, DecoderStep};
use crate::view::parts::figure::Dragged;
use crate::view::parts::motion::Moment;
use crate::view::parts::panel::Step;
use crate::view::try_it::word_fields::{self, LONGEST_WRITTEN_WORD};
use crate::view::try_it::{Example, Trial, TryIt};
use crate::view::work::task::Task;
use crate::view::{
    Block, Button, Buttons, Change, Context, Control, Field, Figure, Frame, Panel, Row, View, keys,
};

const SLICE_LEGEND: &str = "The squares are a slice of the packing through this word. Each \
    coloured piece is a copy of the error shape, and its dot is its home: a codeword. Grey squares \
    belong to copies whose homes lie outside the slice, and white ones to no copy. Diamonds mark \
    the squares that have this word’s syndrome.";

/// A finished trial, as its figures need it.
#[derive(Clone)]
struct Shown {
    trial: Rc<LinearTrial>,
    result: Rc<LinearResult>,
    settings: Rc<Settings>,
}

/// `code` is `None` while there is none, for a reason that the context's work holds.
pub fn view<C: CodeSpec>(
    code: Option<Rc<C>>,
    settings: &Settings,
    examples: &'static [Example],
    context: &mut Context,
) -> View
where
    LinearTrial<C>: Trial + Task<Output = LinearResult>,
{
    // One error would be lost among a picture's pixels.
    let with_picture = if settings.medium == Medium::Flash { "damage=every" } else { "" };
    let (view, answer) = TryIt { data: &settings.data, with_picture, examples }
        .view(context, |content| {
            Some(LinearTrial::new(code.clone()?, content.bytes().clone(), settings))
        });
    let shown = answer.map(|answer| Shown {
        trial: Rc::new(answer.task.of_any_code()),
        result: answer.output,
        settings: Rc::new(settings.clone()),
    });
    completed(view, settings, shown.as_ref(), context.link.time())
}

fn completed(
    mut view: View,
    settings: &Settings,
    shown: Option<&Shown>,
    time: Option<f64>,
) -> View {
    // At most one of the two sliders is there.
    view.stage.controls = vec!["examples", key::SNR.name, key::RATE.name, key::DAMAGE.name];
    let finished = shown.map(|shown| (&*shown.trial, &*shown.result));
    view.controls.push(damage::controls(settings, finished));
    let Some(shown) = shown else { return view };

    match &shown.result.cloud {
        Some(cloud) => shown.stage_cloud(cloud, &mut view),
        None => shown.stage_decoding(&mut view),
    }
    let is_decoding = shown.result.cloud.is_none();
    let moment = view.motion.as_ref().zip(time).map(|(motion, time)| motion.moment(time));
    let playing = moment.filter(|_| is_decoding).map(|moment| DecoderStep::ALL[moment.beat]);
    view.details.push(shown.steps(playing));
    view.details.push(shown.result.tally.details());
    let check = shown.trial.code.check_matrix();
    let trace = shown.result.trace();
    if check.length() <= LONGEST_WRITTEN_WORD {
        view.fields.extend(word_fields::of_word(check, &trace.read, Some(trace.written.clone())));
        view.fields.extend(
            shown.trial.wrap.then(|| ("sent_modulo", shown.trial.code.levels().to_string())),
        );
    } else {
        view.fields.extend(word_fields::of_syndrome(check, check.syndrome(&trace.read)));
    }
    view
}

/// Puts a figure beside the main one. It is the last part for `lattice-lab figure`.
fn stage_beside(view: &mut View, figure: Figure) {
    view.stage.figures.push(figure.name);
    view.figures.push(figure);
}

fn go_to_word(word: u64) -> Change {
    Change::drop(keys![key::AT]).with(key::WORD, word + 1)
}

impl Shown {
    /// The word as bars, beside the same word in the packing.
    fn stage_decoding(&self, view: &mut View) {
        let Self { trial, result, settings } = self.clone();
        let frames = move |size, moment| result.word_at(&trial, &settings, size, Some(moment));
        view.show(self.word_figure().moving(frames));
        view.rows.push(Row::Toolbar(vec![self.cell_controls(), self.word_controls()]));
        view.rows.push(Row::Told(SLICE_LEGEND.into()));
        view.show_below(self.strip_figure());
        stage_beside(view, self.slice_figure());
        view.stage.readout = self.result.readout();
        view.motion = Some(self.result.decoding_motion(self.trial.code.check_matrix()));
    }

    /// The constellation beside its close-up, and the word under them.
    fn stage_cloud(&self, cloud: &Rc<Cloud>, view: &mut View) {
        let figure = |name, label: &str, draw: fn(&Cloud, Pixel, Option<Moment>) -> Scene| {
            let still = cloud.clone();
            let moving = cloud.clone();
            Figure::new(name, Frame::Main, label, move |size| draw(&still, size, None))
                .moving(move |size, moment| draw(&moving, size, Some(moment)))
        };
        view.show(figure("cloud", "The points as they were received.", Cloud::whole));
        view.rows.push(Row::Told(cloud::LEGEND.into()));
        view.show_below(self.word_figure());
        view.rows.push(Row::Toolbar(vec![self.cell_controls(), self.word_controls()]));
        view.show_below(self.strip_figure());
        let label = "All the points, each seen from the one that was sent.";
        stage_beside(view, figure("close_up", label, Cloud::close_up));
        view.stage.readout = cloud.readout();
        view.motion = Some(cloud.motion());
    }

    fn slice_figure(&self) -> Figure {
        let Self { trial, result, settings } = self.clone();
        let draw = move |size, moment| result.slice_picture(&trial, size, moment);
        let still = draw.clone();
        let label =
            format!("The word among the copies of the error shape. {}", self.result.readout());
        Figure::new("slice", Frame::Main, label, move |size| still(size, settings.step.end()))
            .moving(draw)
    }

    fn top_level(&self) -> i64 {
        i64::from(self.trial.code.levels()) - 1
    }

    fn pushing(&self, cell: usize, change: i64) -> Change {
        // A push is seen only from the step at which the cells are read until they are corrected.
        let is_unseen = matches!(self.settings.step, DecoderStep::Write | DecoderStep::Correct);
        Change::drop(if is_unseen { keys![key::STEP] } else { &[] })
            .with(key::WORD, self.result.word + 1)
            .with(key::AT, cell + 1)
            .with(key::PUSHES, self.result.pushing(cell, change))
    }

    fn word_figure(&self) -> Figure {
        let read = self.result.explain(&self.trial, DecoderStep::Read);
        let label = format!("The cells of word {} as bars of charge. {read}", self.result.word + 1);
        let Self { trial, result, settings } = self.clone();
        let shown = self.clone();
        Figure::new("word", Frame::Word, label, move |size| {
            result.word_picture(&trial, &settings, size)
        })
        .on_pick(|link, CellNumber(cell)| link.with(key::AT, cell + 1))
        .on_drag(move |link, Dragged { to: CellLevel { cell, level }, .. }| {
            let change = level.clamp(0, shown.top_level()) - shown.result.trace().read[cell];
            shown.pushing(cell, change).apply(link)
        })
    }

    fn strip_figure(&self) -> Figure {
        let label = "The words nearby. A tick marks a repaired word, and a cross a lost one.";
        let Self { trial, result, .. } = self.clone();
        Figure::new("strip", Frame::Strip, label, move |size| result.strip_picture(&trial, size))
            .on_pick(|link, WordNumber(word)| go_to_word(word).apply(link))
    }

    fn cell_controls(&self) -> Vec<Control> {
        let focus = self.result.focus(&self.settings);
        let level = self.result.trace().read[focus];
        let push = |label: &str, change: i64, end: i64| {
            Button::new(label, self.pushing(focus, change)).enabled(level != end || self.trial.wrap)
        };
        let pushes = vec![push("▲ Overshoot", 1, self.top_level()), push("▼ Leak", -1, 0)];
        vec![Field::new(key::AT, "Cell", focus + 1).into(), Buttons::new("push", pushes).into()]
    }

    fn word_controls(&self) -> Vec<Control> {
        let word = self.result.word;
        let words = self.result.tally.repairs.words;
        let field = Field::new(key::WORD, "Word", word + 1)
            .suffix(format!("of {}", grouped(words)))
            .also(Change::drop(keys![key::AT]));
        let mut buttons = vec![
            Button::new("Back", go_to_word(word.saturating_sub(1))).enabled(word > 0),
            Button::new("Next", go_to_word(word + 1)).enabled(word + 1 < words),
        ];
        if let Some(lost) = self.result.next_lost.filter(|&lost| lost != word) {
            buttons.push(Button::new("Next lost word", go_to_word(lost)));
        }
        vec![field.into(), Buttons::new("browse", buttons).into()]
    }

    /// `playing` is the step that the motion has reached, if it is on.
    fn steps(&self, playing: Option<DecoderStep>) -> Panel {
        let line = |step: DecoderStep| -> Step {
            let number = step as usize + 1;
            let mut change = Change::set(key::STEP, number);
            if playing.is_some() {
                change = change.with(key::TIME, number as f64 / DecoderStep::ALL.len() as f64);
            }
            Step {
                button: Button::new(format!("{number}. {}", step.name()), change),
                text: self.result.explain(&self.trial, step),
                is_current: step == playing.unwrap_or(self.settings.step),
            }
        };
        Panel::new("steps", format!("Word {}, step by step", grouped(self.result.word + 1)))
            .with(Block::Steps(DecoderStep::ALL.map(line).into()))
    }
}
