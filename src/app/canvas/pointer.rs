//! Mouse, pen and touch.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::{Canvas, Props, surface};
use crate::app::navigator::Commit;
use crate::explore::view::within_limits;
use crate::figure::{Cell, Handle, Pixel, Viewport};

/// A press that moves less than this many pixels is a click.
const SLACK: f64 = 5.0;

pub struct Drag {
    /// The pointers that are down, and where each was last.
    pointers: Vec<(i32, Pixel)>,
    action: Action,
}

enum Action {
    /// Not yet known to be a drag. A second finger or a modifier makes it pan.
    Press {
        pans: bool,
    },
    Pan(Viewport),
    Turn(Viewport),
    Paint(Cell),
    Handle {
        number: usize,
        handle: Handle,
        from: Pixel,
        last: Cell,
    },
    Nothing,
}

/// The number of the handle that an event happened on.
pub fn handle_under(event: &Event) -> Option<usize> {
    event.target()?.dyn_into::<Element>().ok()?.get_attribute("data-handle")?.parse().ok()
}

impl Canvas {
    fn place(&self, event: &MouseEvent) -> Pixel {
        let corner = self.frame.cast::<Element>().map_or(Pixel::ZERO, |frame| surface::bounds(&frame).0);
        (Pixel::new(event.client_x().into(), event.client_y().into()) - corner) / self.theme.magnification()
    }

    fn pick(&self, at: Pixel) -> Option<Cell> {
        self.scene.as_ref()?.pick(at).map(within_limits)
    }

    pub(super) fn press(&mut self, props: &Props, event: &PointerEvent) {
        let interactive = props.movable || props.on_pick.is_some() || props.on_drag.is_some();
        if !interactive || event.button() > 1 {
            return;
        }
        let (at, viewport) = (self.place(event), self.viewport(props));
        self.frame
            .cast::<Element>()
            .iter()
            .for_each(|frame| _ = frame.set_pointer_capture(event.pointer_id()));
        if let Some(drag) = self.drag.as_mut().filter(|_| !event.is_primary()) {
            drag.pointers.push((event.pointer_id(), at));
            drag.action = viewport.map_or(Action::Nothing, Action::Pan);
            return;
        }
        let handle = handle_under(event)
            .and_then(|number| Some((number, self.scene.as_ref()?.handles.get(number)?.clone())));
        let action = match handle {
            Some((number, handle)) => Action::Handle { number, last: handle.value, handle, from: at },
            None => Action::Press { pans: event.shift_key() || event.button() == 1 },
        };
        self.drag = Some(Drag { pointers: vec![(event.pointer_id(), at)], action });
    }

    pub(super) fn slide(&mut self, props: &Props, event: &PointerEvent) {
        let at = self.place(event);
        let Some(mut drag) = self.drag.take() else {
            return self.point_at(props, self.pick(at).filter(|_| handle_under(event).is_none()));
        };
        if let Some(which) = drag.pointers.iter().position(|&(id, _)| id == event.pointer_id()) {
            let from = drag.pointers[which].1;
            if let Action::Press { pans } = drag.action {
                drag.action = if from.distance(at) < SLACK {
                    Action::Press { pans }
                } else {
                    self.begin(props, from, pans)
                };
            }
            if !matches!(drag.action, Action::Press { .. }) {
                drag.pointers[which].1 = at;
                let other =
                    drag.pointers.iter().find(|&&(id, _)| id != event.pointer_id()).map(|&(_, other)| other);
                self.carry_on(props, &mut drag.action, [from, at], other);
            }
        }
        self.drag = Some(drag);
    }

    fn begin(&mut self, props: &Props, from: Pixel, pans: bool) -> Action {
        self.point_at(props, None);
        match self.viewport(props) {
            Some(viewport) if pans => Action::Pan(viewport),
            Some(viewport) if viewport.is_spatial() => Action::Turn(viewport),
            Some(viewport) => self
                .pick(from)
                .filter(|_| props.on_paint.is_some())
                .map_or(Action::Pan(viewport), Action::Paint),
            None => Action::Nothing,
        }
    }

    /// `other` is a second finger, which stands still while this one moves.
    fn carry_on(&self, props: &Props, action: &mut Action, [from, to]: [Pixel; 2], other: Option<Pixel>) {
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
                props.on_paint.iter().for_each(|on_paint| on_paint.emit([*last, next]));
                *last = next;
            }
            Action::Handle { number, handle, from, last } => {
                let value = handle.dragged(to - *from);
                if std::mem::replace(last, value) != value {
                    self.move_handle(props, *number, value);
                }
            }
            Action::Press { .. } | Action::Nothing => {}
        }
    }

    pub(super) fn release(&mut self, props: &Props, event: &PointerEvent) {
        let Some(mut drag) = self.drag.take() else { return };
        drag.pointers.retain(|&(id, _)| id != event.pointer_id());
        if !drag.pointers.is_empty() {
            self.drag = Some(drag);
        } else if !matches!(drag.action, Action::Press { .. }) {
            self.navigator.edit(Commit::Now, |link| link);
        } else if let (Some(on_pick), Some(cell), "pointerup") =
            (&props.on_pick, self.pick(self.place(event)), &*event.type_())
        {
            on_pick.emit(cell);
        }
    }

    pub(super) fn wheel(&self, props: &Props, event: &WheelEvent) {
        let pixels =
            event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        self.zoom(props, Some(self.place(event)), (-pixels.clamp(-300.0, 300.0) / 500.0).exp());
    }
}
