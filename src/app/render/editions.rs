//! Which of a view's scenes and cards need making again. A hover changes little, and during a drag
//! only the stage has to keep up.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::window;
use crate::figure::Point;

/// A drag rests once it has changed nothing for this long.
const REST_MILLISECONDS: u32 = 300;
/// The parts of the page that wait for a drag, unless it is in them.
const BELOW_THE_STAGE: &str = ".below, .details";

/// Tells one state of a view from the last.
#[derive(Clone)]
pub struct Editions {
    /// It grows whenever anything but the pointer may have changed the view.
    pub current: u32,
    is_dragging: bool,
    below: Rc<RefCell<Option<(Shown, Html)>>>,
}

/// What the parts below the stage were made from.
#[derive(Clone, PartialEq)]
struct Shown {
    edition: u32,
    lit: Vec<Option<Point>>,
}

/// `inputs` is all that the view depends on, apart from the pointer.
#[hook]
pub fn use_editions<T: PartialEq + 'static>(inputs: T) -> Editions {
    let count = use_mut_ref(|| 0_u32);
    let current = *use_memo(inputs, |_| {
        count.replace_with(|count| count.wrapping_add(1));
        *count.borrow()
    });
    Editions { current, is_dragging: use_dragging(current), below: use_mut_ref(|| None) }
}

impl Editions {
    /// The HTML below the stage, which `make` is asked for only if it is due. `lit` is what the
    /// pointer has lit in each figure there.
    pub fn below(&self, lit: Vec<Option<Point>>, make: impl FnOnce() -> Html) -> Html {
        let wanted = Shown { edition: self.current, lit };
        let kept = self.below.take().filter(|(shown, _)| self.is_dragging || *shown == wanted);
        let (shown, html) = kept.unwrap_or_else(|| (wanted, make()));
        self.below.replace(Some((shown.clone(), html.clone())));
        html!(<Kept {shown} {html} />)
    }
}

#[derive(Properties)]
struct Props {
    shown: Shown,
    html: Html,
}

/// Spares Yew from comparing the HTML.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.shown == other.shown
    }
}

#[component]
fn Kept(props: &Props) -> Html {
    props.html.clone()
}

/// Whether a pointer is down, and has changed the view since it last rested.
#[hook]
fn use_dragging(edition: u32) -> bool {
    let redraw = use_force_update();
    // While a pointer is down, the edition at which it last rested.
    let rested = use_mut_ref(|| None::<u32>);
    let latest = use_mut_ref(|| edition);
    latest.replace(edition);
    use_memo((), |()| {
        ["pointerdown", "pointerup", "pointercancel"].map(|kind| {
            let rested = rested.clone();
            let latest = latest.clone();
            let redraw = redraw.clone();
            let options = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window(), kind, options, move |event| {
                let edition = *latest.borrow();
                let is_drag = kind == "pointerdown" && !is_below_the_stage(event);
                if rested.replace(is_drag.then_some(edition)).is_some_and(|old| old != edition) {
                    redraw.force_update();
                }
            })
        })
    });
    let is_dragging = rested.borrow().is_some_and(|rested| rested != edition);
    use_effect_with(is_dragging.then_some(edition), move |&dragged| {
        let rest = move || {
            rested.replace(dragged);
            redraw.force_update();
        };
        let timer = dragged.map(|_| Timeout::new(REST_MILLISECONDS, rest));
        move || drop(timer)
    });
    is_dragging
}

fn is_below_the_stage(event: &Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.closest(BELOW_THE_STAGE).is_ok_and(|own| own.is_some()))
}
