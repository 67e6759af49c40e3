//! The one player of every motion: Play, the scrubber, the captions and the clicker.
//!
//! While a motion plays, its time is here and not in the link, so that a frame redraws only the
//! figures that move. The link gets the time when the motion rests.

use std::rc::Rc;

use gloo_render::request_animation_frame;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::browser::{matches, use_media};
use super::lesson::Visit;
use super::navigator::{Commit, Navigator, use_navigator};
use super::presenter::use_clicker;
use crate::teaching::lesson::Cue;
use crate::view::parts::motion::{Moment, Motion};
use crate::view::{key, keys};

const REDUCED_MOTION: &str = "(prefers-reduced-motion: reduce)";
const CLOSE: &str = "Back to the still figure";

/// What the figures and the bar of a motion need to know.
#[derive(Clone, Default, PartialEq)]
pub struct Playhead {
    pub motion: Option<Rc<Motion>>,
    /// `None` while the figures stand still.
    pub time: Option<f64>,
    pub is_playing: bool,
    /// The stretch that a lesson's step keeps to.
    cue: Option<Cue>,
    /// Starts a run, or ends one.
    run: Callback<Option<Run>>,
}

impl Playhead {
    pub fn moment(&self) -> Option<Moment> {
        Some(self.motion.as_ref()?.moment(self.time?))
    }
}

/// A stretch of a motion that is being played.
#[derive(Clone, Copy, PartialEq)]
struct Run {
    time: f64,
    until: f64,
    /// When the last frame was shown, in milliseconds.
    shown_at: Option<f64>,
    /// Two frames may have one timestamp, and the second must still be a change that asks for more.
    frames: u32,
    /// The link's time when it began. Whatever else changes that, such as Back, ends the run. A run
    /// that nobody asked for has none, and leaves the link alone.
    linked: Option<f64>,
}

impl Run {
    fn new(time: f64, until: f64, linked: Option<f64>) -> Self {
        Self { time, until, shown_at: None, frames: 0, linked }
    }

    /// A slow frame or a hidden tab delays the motion, and skips none of it.
    fn advanced(self, now: f64, motion: &Motion) -> Self {
        const LONGEST_STEP: f64 = 250.0;
        let step = self.shown_at.map_or(0.0, |last| (now - last).min(LONGEST_STEP));
        let time = (self.time + step / 1e3 / motion.seconds()).min(self.until);
        Self { time, shown_at: Some(now), frames: self.frames.wrapping_add(1), ..self }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub motion: Option<Rc<Motion>>,
    /// Whether it plays once unasked, for those who have not asked for less motion.
    #[prop_or_default]
    pub autoplay: bool,
    /// A stretch that a lesson's step plays when it opens.
    #[prop_or_default]
    pub cue: Option<(Visit, Cue)>,
    pub children: Html,
}

#[component]
pub fn Player(props: &Props) -> Html {
    let navigator = use_navigator();
    let is_reduced = use_media(REDUCED_MOTION);
    let state = use_state_eq(|| (props.autoplay && !is_reduced).then(|| Run::new(0.0, 1.0, None)));
    let setter = state.setter();
    let set_run = use_callback((), move |run, ()| setter.set(run));
    let linked = navigator.latest().time();
    let run = state.filter(|run| props.motion.is_some() && run.linked == linked);

    let resting = navigator.clone();
    let next = set_run.clone();
    use_effect_with((*state, run, props.motion.clone()), move |(state, run, motion)| {
        if state.is_some() && run.is_none() {
            next.emit(None);
        }
        let frame = run.zip(motion.clone()).map(|(run, motion)| {
            request_animation_frame(move |now| {
                let run = run.advanced(now, &motion);
                if run.time >= run.until && run.linked.is_some() {
                    resting.edit(Commit::Now, |link| link.with_time(run.time));
                }
                next.emit(Some(run).filter(|run| run.time < run.until));
            })
        });
        move || drop(frame)
    });

    let time = match (run, &props.motion) {
        (Some(run), Some(motion)) if is_reduced => Some(motion.stop_beside(run.time, true)),
        (Some(run), _) => Some(run.time),
        (None, _) => linked,
    };
    let playhead = Playhead {
        motion: props.motion.clone(),
        time,
        is_playing: run.is_some(),
        cue: props.cue.as_ref().map(|(_, cue)| *cue),
        run: set_run,
    };
    let cued = playhead.clone();
    let cueing = navigator.clone();
    use_effect_with(props.cue.clone(), move |cue| match cue {
        Some((_, cue)) if is_reduced => cued.rest(&cueing, Commit::Now, cue.until),
        Some((_, cue)) => cued.play(&cueing, cue.from, cue.until),
        None => {}
    });
    let clicker =
        playhead.clicker(&navigator).filter(|_| navigator.link.get(key::LESSON).is_none());
    use_clicker(clicker);
    let children = props.children.clone();
    html!(<ContextProvider<Playhead> context={playhead}>{children}</ContextProvider<Playhead>>)
}

impl Playhead {
    fn play(&self, navigator: &Navigator, from: f64, until: f64) {
        navigator.edit(Commit::Later, |link| link.with_time(from));
        self.run.emit(Some(Run::new(from, until, navigator.latest().time())));
    }

    fn rest(&self, navigator: &Navigator, commit: Commit, time: f64) {
        self.run.emit(None);
        navigator.edit(commit, |link| link.with_time(time));
    }

    pub fn stand_still(&self, navigator: &Navigator) {
        self.run.emit(None);
        navigator.edit(Commit::Now, |link| link.without(keys![key::TIME]));
    }

    /// Forwards it plays one beat, and back it jumps. A click during a beat finishes it at once.
    fn clicker(&self, navigator: &Navigator) -> Option<Callback<bool>> {
        let motion = self.motion.clone()?;
        let playhead = self.clone();
        let navigator = navigator.clone();
        Some(Callback::from(move |forwards: bool| {
            let time = playhead.time.unwrap_or(0.0);
            let stop = motion.stop_beside(time, forwards);
            if !forwards && stop == 0.0 {
                playhead.stand_still(&navigator);
            } else if forwards && !playhead.is_playing && !matches(REDUCED_MOTION) {
                playhead.play(&navigator, time, stop);
            } else {
                playhead.rest(&navigator, Commit::Now, stop);
            }
        }))
    }
}

#[derive(PartialEq, Properties)]
pub struct BarProps {
    /// What stands in the caption's place while the figures are still.
    pub readout: String,
}

#[component]
pub fn MotionBar(props: &BarProps) -> Html {
    let navigator = use_navigator();
    let playhead = use_context::<Playhead>().unwrap_or_default();
    let caption = playhead.motion.as_ref().zip(playhead.time).map(|(own, time)| own.caption(time));
    let text = caption.unwrap_or(&props.readout).to_owned();
    let words = html! {
        <p class={classes!("readout", caption.map(|_| "told"))} aria-live="polite" tabindex="0">
            {text}
        </p>
    };
    let transport = playhead.motion.as_ref().map(|motion| transport(&playhead, motion, &navigator));
    if transport.is_none() && props.readout.is_empty() {
        return Html::default();
    }
    html!(<div class="motion">{transport}{words}</div>)
}

fn transport(playhead: &Playhead, motion: &Motion, navigator: &Navigator) -> Html {
    let time = playhead.time.unwrap_or(0.0);
    let handles = || (playhead.clone(), navigator.clone());
    let (own, navigating) = handles();
    let Cue { from, until } = playhead.cue.unwrap_or(Cue { from: 0.0, until: 1.0 });
    let start = if from < until { from } else { 0.0 };
    // A link rounds its time.
    let has_ended = time > until - 1e-4;
    let toggle = move |_| match own.is_playing {
        true => own.rest(&navigating, Commit::Now, time),
        false => own.play(&navigating, if has_ended { start } else { time }, until),
    };
    let (own, navigating) = handles();
    let scrub = move |event: InputEvent| {
        let time = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        own.rest(&navigating, Commit::Soon, time.min(until));
    };
    let (own, navigating) = handles();
    let close = move |_| own.stand_still(&navigating);
    let class = classes!("primary", playhead.is_playing.then_some("playing"));
    let beats = motion.beats.len();
    let beat = motion.moment(time).beat + 1;
    html! {
        <div class="transport">
            <button type="button" {class} onclick={toggle}>
                {if playhead.is_playing { "Pause" } else { "Play" }}
            </button>
            <input type="range" aria-label="Time" min="0" max="1" step="0.01" oninput={scrub}
                aria-valuetext={format!("Beat {beat} of {beats}")}
                style={format!("--beats:{beats}")} value={format!("{time:.3}")} />
            <button type="button" class="close" aria-label={CLOSE} title={CLOSE}
                disabled={playhead.time.is_none()} onclick={close}>{"×"}</button>
        </div>
    }
}
