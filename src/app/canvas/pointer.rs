//! Mouse, pen and touch.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::drag::{Action, Drag, Pointer};
use super::scrolling::Hint;
use super::state::{Canvas, Props};
use super::surface;
use crate::app::navigator::Commit;
use crate::figure::{Pixel, Point};
use crate::view::link::viewpoint::within_limits;
use crate::view::{key, keys};

/// A press that moves less than this many pixels is a click.
const CLICK_SLACK: f64 = 5.0;
/// The tap that engages a figure may move by this many pixels.
const TAP_SLACK: f64 = 10.0;

/// The number of the handle that an event happened on.
pub fn handle_under(event: &Event) -> Option<usize> {
    event.target()?.dyn_into::<Element>().ok()?.get_attribute("data-handle")?.parse().ok()
}

/// Whether a drag of this pointer would scroll the page, as a finger's or a pen's does.
fn can_scroll(event: &PointerEvent) -> bool {
    matches!(event.pointer_type().as_str(), "touch" | "pen")
}

impl Canvas {
    fn place(&self, event: &MouseEvent) -> Pixel {
        let corner = self.surface.cast().map_or(Pixel::ZERO, |surface| surface::corner(&surface));
        let in_window = Pixel::new(event.client_x().into(), event.client_y().into());
        (in_window - corner) / self.theme.magnification()
    }

    fn pick(&self, at: Pixel) -> Option<Point> {
        self.scene.as_ref()?.pick(at).map(within_limits)
    }

    /// Whether this pointer's drag belongs to the page.
    fn yields(&self, event: &PointerEvent) -> bool {
        // A lesson's step fills the screen, so there is nothing to scroll to.
        let is_alone = self.figure.cast::<Element>().and_then(|own| own.closest(".lone").ok()?);
        can_scroll(event) && !self.scrolling.is_engaged() && is_alone.is_none()
    }

    pub(super) fn press(&mut self, props: &Props, event: &PointerEvent) {
        let is_interactive = props.movable || props.on_pick.is_some() || props.on_drag.is_some();
        if !is_interactive || event.button() > 1 {
            return;
        }
        if props.movable && !can_scroll(event) {
            self.scrolling.engage();
        }
        if let Some(surface) = self.surface.cast::<Element>() {
            let _ = surface.set_pointer_capture(event.pointer_id());
        }
        let pointer = Pointer { id: event.pointer_id(), at: self.place(event) };
        let viewport = self.viewport(props);
        if let Some(drag) = self.drag.as_mut().filter(|_| !event.is_primary()) {
            drag.pointers.push(pointer);
            drag.action = viewport.map_or(Action::Nothing, Action::Pan);
            self.scrolling.show(None);
            return;
        }
        let handle = handle_under(event)
            .and_then(|number| Some((number, self.scene.as_ref()?.handles.get(number)?.clone())));
        let action = match handle {
            Some((number, handle)) => {
                Action::Handle { number, last: handle.value, handle, from: pointer.at }
            }
            None => Action::Press { pans: event.shift_key() || event.button() == 1 },
        };
        self.drag = Some(Drag { pointers: vec![pointer], action });
    }

    pub(super) fn slide(&mut self, props: &Props, event: &PointerEvent) {
        let at = self.place(event);
        let Some(mut drag) = self.drag.take() else {
            let is_on_cell = handle_under(event).is_none() && !self.is_moving(props);
            return self.point_at(props, self.pick(at).filter(|_| is_on_cell));
        };
        let id = event.pointer_id();
        let other = drag.pointers.iter().find(|other| other.id != id).map(|other| other.at);
        if let Some(pointer) = drag.pointers.iter_mut().find(|pointer| pointer.id == id) {
            let from = pointer.at;
            let slack = if self.yields(event) { TAP_SLACK } else { CLICK_SLACK };
            if let Action::Press { pans } = drag.action
                && from.distance(at) >= slack
            {
                drag.action = self.begin(props, event, from, pans);
            }
            if !matches!(drag.action, Action::Press { .. }) {
                pointer.at = at;
                self.carry_on(props, &mut drag.action, [from, at], other);
            }
        }
        self.drag = Some(drag);
    }

    fn begin(&mut self, props: &Props, event: &PointerEvent, from: Pixel, pans: bool) -> Action {
        self.point_at(props, None);
        self.scrolling.show(None);
        match self.viewport(props) {
            _ if self.yields(event) => Action::Scroll,
            Some(viewport) if pans => Action::Pan(viewport),
            Some(viewport) if viewport.is_spatial() => Action::Turn(viewport),
            Some(viewport) => {
                let first = self.pick(from).filter(|_| self.is_painting(props));
                first.map_or(Action::Pan(viewport), Action::Paint)
            }
            None => {
                let first = self.pick(from).filter(|_| self.is_painting(props));
                first.map_or(Action::Nothing, Action::Paint)
            }
        }
    }

    /// `other` is a second finger, which stands still while this one moves.
    fn carry_on(
        &self,
        props: &Props,
        action: &mut Action,
        [from, to]: [Pixel; 2],
        other: Option<Pixel>,
    ) {
        match action {
            Action::Pan(viewport) => {
                *viewport = match other {
                    Some(other) => viewport.moved(
                        from.midpoint(other),
                        to.midpoint(other),
                        to.distance(other).max(1.0) / from.distance(other).max(1.0),
                    ),
                    None => viewport.moved(from, to, 1.0),
                };
                self.navigator.edit(Commit::Later, |link| link.with_frame(viewport.camera));
            }
            Action::Turn(viewport) => {
                *viewport = viewport.turned(to - from);
                self.navigator.edit(Commit::Later, |link| link.with_turn(viewport.camera));
            }
            Action::Paint(last) => {
                let next = self.pick(to).unwrap_or(*last);
                // A clicker can start a motion in the middle of a stroke.
                if let Some(on_paint) = props.on_paint.as_ref().filter(|_| !self.is_moving(props)) {
                    on_paint.emit([*last, next]);
                }
                *last = next;
            }
            Action::Handle { number, handle, from, last } => {
                let value = handle.dragged(to - *from);
                if std::mem::replace(last, value) != value {
                    self.move_handle(props, *number, value);
                }
            }
            Action::Press { .. } | Action::Scroll | Action::Nothing => {}
        }
    }

    pub(super) fn release(&mut self, props: &Props, event: &PointerEvent) {
        let Some(mut drag) = self.drag.take() else { return };
        drag.pointers.retain(|pointer| pointer.id != event.pointer_id());
        if !drag.pointers.is_empty() {
            self.drag = Some(drag);
            return;
        }
        match drag.action {
            Action::Press { .. } if event.type_() == "pointerup" => self.click(props, event),
            // The browser cancels a pointer when it starts to scroll with it.
            Action::Press { .. } | Action::Scroll => {
                if props.movable && self.yields(event) {
                    self.scrolling.show(Some(Hint::Swipe));
                }
            }
            _ => self.navigator.edit(Commit::Now, |link| link),
        }
    }

    fn click(&mut self, props: &Props, event: &PointerEvent) {
        if props.movable && self.yields(event) {
            let is_painting = self.is_painting(props);
            let is_flat = self.viewport(props).is_some_and(|viewport| !viewport.is_spatial());
            let hint = if is_painting && is_flat { Hint::Painting } else { Hint::Moving };
            self.scrolling.engage();
            self.scrolling.show(Some(hint));
            // This tap only asks for the figure, so it must not damage data or end a motion.
            if is_painting || self.is_moving(props) {
                return;
            }
        }
        if self.is_moving(props) {
            self.navigator.edit(Commit::Now, |link| link.without(keys![key::TIME]));
        } else if let (Some(on_pick), Some(cell)) = (&props.on_pick, self.pick(self.place(event))) {
            on_pick.emit(cell);
        }
    }

    pub(super) fn wheel(&mut self, props: &Props, event: &WheelEvent) {
        const LINE_PIXELS: f64 = 30.0;
        let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
        let pixels = event.delta_y() * if is_in_pixels { 1.0 } else { LINE_PIXELS };
        self.scrolling.show(None);
        self.zoom(props, Some(self.place(event)), (-pixels.clamp(-300.0, 300.0) / 500.0).exp());
    }
}
