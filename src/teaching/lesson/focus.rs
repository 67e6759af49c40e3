//! What a step shows of its view.

use crate::figure::palette::{AMBER, FAULT};
use crate::figure::{Highlight, Point};
use crate::view::parts::figure::Body;
use crate::view::parts::motion::Motion;
use crate::view::{Control, Drawing, Pairing, View};

/// A step that names no controls has this many of its view's main ones.
const USUAL_CONTROLS: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Focus {
    /// With none, the step has its view's whole stage. A name that a view lacks is passed over, so
    /// the question and its answer may each have their own.
    pub(super) figures: Vec<String>,
    pub(super) controls: Option<Vec<String>>,
    pub(super) extras: Extras,
    /// Whether its figures take gestures. Without a task, a stray tap would only make the words
    /// beside them untrue.
    pub(super) has_task: bool,
    /// Whether the verdict and the readout wait until the answer is shown.
    pub(super) hides_verdict: bool,
    /// The parts of the main figure that stay marked.
    pub(super) marks: Vec<Point>,
    /// The beat up to which the motion plays, and the one up to which the answer plays it on.
    pub(super) play: Option<String>,
    pub(super) then_play: Option<String>,
}

/// What stands on the stage beside the figures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Extras {
    pub verdict: bool,
    pub results: bool,
    pub readout: bool,
}

/// The stretch of a motion that a step plays.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cue {
    pub from: f64,
    pub until: f64,
}

/// The time at which a beat ends.
pub(super) fn end_of(motion: &Motion, name: &str) -> Option<f64> {
    let place = motion.beats.iter().position(|beat| beat.name.eq_ignore_ascii_case(name))?;
    Some((place + 1) as f64 / motion.beats.len() as f64)
}

impl Focus {
    /// Takes away what would give the answer away.
    pub fn conceal(&self, view: &mut View, solved: bool) {
        if self.hides_verdict && !solved {
            view.verdict = None;
            view.stage.readout.clear();
            view.motion.take_if(|_| self.play.is_none());
        }
    }

    /// Leaves on the stage only what the step names.
    pub fn narrow(&self, view: &mut View, solved: bool) {
        let named = self.figures.iter().filter_map(|name| Some(view.figure(name)?.name));
        let named: Vec<&str> = named.take(2).collect();
        if !named.is_empty() {
            if named != view.stage.figures {
                view.stage.pairing = Pairing::Even;
            }
            view.stage.figures = named;
            for figure in view.figures.iter_mut().filter(|_| !self.has_task) {
                figure.on_pick = None;
                figure.on_paint = None;
                figure.on_drag = None;
            }
            let plays = self.play.is_some() || solved && self.then_play.is_some();
            view.motion.take_if(|_| !plays);
        }
        view.verdict.take_if(|_| !self.extras.verdict);
        view.results.retain(|_| self.extras.results);
        if !self.extras.readout {
            view.stage.readout.clear();
        }
    }

    /// The controls that stand in the step's card.
    pub fn controls(&self, view: &View) -> Vec<Control> {
        let named = |name: &String| view.all_controls().find(|control| control.name() == name);
        match &self.controls {
            Some(names) => names.iter().filter_map(named).cloned().collect(),
            None if self.figures.is_empty() => {
                view.stage_controls().take(USUAL_CONTROLS).cloned().collect()
            }
            None => Vec::new(),
        }
    }

    /// Draws the step's marks on the main figure, and the part that a phrase lights up.
    pub fn highlight(&self, view: &mut View, lit: Option<Highlight>) {
        let main = view.stage.figures.first().copied();
        let Some(figure) = view.figures.iter_mut().find(|own| Some(own.name) == main) else {
            return;
        };
        if let Body::Drawing(drawing) = &mut figure.body
            && (lit.is_some() || !self.marks.is_empty())
        {
            let plain = drawing.clone();
            let marks = Highlight::Targets(self.marks.clone());
            *drawing = Drawing::new(move |size| {
                let mut scene = plain.scene(size);
                scene.highlight(&marks, FAULT);
                if let Some(lit) = &lit {
                    scene.highlight(lit, AMBER);
                }
                scene
            });
        }
    }

    /// `start` is the time in the step's own link. An answer goes on from where its question ended.
    pub fn cue(&self, motion: &Motion, start: f64, solved: bool) -> Option<Cue> {
        let end = |beat: &Option<String>| end_of(motion, beat.as_ref()?);
        let asked = end(&self.play);
        if solved {
            Some(Cue { from: asked.unwrap_or(start), until: end(&self.then_play).or(asked)? })
        } else {
            Some(Cue { from: start, until: asked? })
        }
    }
}
