//! Who has the wheel and a single finger: the page, until a click or a tap engages the figure.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::Node;
use yew::prelude::*;

use crate::app::browser::window;

const HINT_MILLISECONDS: u32 = 2_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Hint {
    /// The wheel has scrolled the page.
    Wheel,
    /// A finger has.
    Swipe,
    /// A tap has engaged the figure.
    Moving,
    Painting,
}

impl Hint {
    pub fn text(self) -> &'static str {
        match self {
            Self::Wheel => "To zoom, click the figure first or hold Ctrl",
            Self::Swipe => "Tap the figure first, or use two fingers",
            Self::Moving => "Drag to move it. Tap outside to scroll again",
            Self::Painting => "Drag to paint. Tap outside to scroll again",
        }
    }
}

pub struct Scrolling {
    figure: NodeRef,
    /// While the figure is engaged, these wait for the user to turn to something else.
    exits: Option<[EventListener; 3]>,
    pinches: Option<EventListener>,
    hint: Option<(Hint, Timeout)>,
    on_exit: Callback<()>,
    on_hint_end: Callback<()>,
}

impl Scrolling {
    pub fn new(figure: NodeRef, on_exit: Callback<()>, on_hint_end: Callback<()>) -> Self {
        Self { figure, exits: None, pinches: None, hint: None, on_exit, on_hint_end }
    }

    pub fn is_engaged(&self) -> bool {
        self.exits.is_some()
    }

    pub fn hint(&self) -> Option<Hint> {
        self.hint.as_ref().map(|&(hint, _)| hint)
    }

    pub fn engage(&mut self) {
        self.hint = None;
        self.exits = Some(["pointerdown", "focusin", "keydown"].map(|kind| {
            let figure = self.figure.clone();
            let on_exit = self.on_exit.clone();
            let options = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window(), kind, options, move |event| {
                if is_exit(event, &figure) {
                    on_exit.emit(());
                }
            })
        }));
    }

    pub fn disengage(&mut self) {
        self.exits = None;
        self.hint = None;
    }

    pub fn show(&mut self, hint: Option<Hint>) {
        let on_end = self.on_hint_end.clone();
        self.hint =
            hint.map(|hint| (hint, Timeout::new(HINT_MILLISECONDS, move || on_end.emit(()))));
    }

    /// Keeps two fingers from scrolling the page, which `touch-action` cannot say to every browser.
    pub fn claim_pinches(&mut self, is_movable: bool) {
        if is_movable == self.pinches.is_some() {
            return;
        }
        self.pinches = self.figure.get().filter(|_| is_movable).map(|figure| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&figure, "touchmove", options, |event| {
                if event.cancelable() && fingers(event).is_some_and(|count| count > 1.0) {
                    event.prevent_default();
                }
            })
        });
    }
}

fn fingers(event: &Event) -> Option<f64> {
    let touches = Reflect::get(event, &"touches".into()).ok()?;
    Reflect::get(&touches, &"length".into()).ok()?.as_f64()
}

/// Escape, or a press or the focus outside the figure.
fn is_exit(event: &Event, figure: &NodeRef) -> bool {
    if let Some(event) = event.dyn_ref::<KeyboardEvent>() {
        return event.key() == "Escape";
    }
    let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
    figure.get().is_none_or(|figure| !figure.contains(target.as_ref()))
}
