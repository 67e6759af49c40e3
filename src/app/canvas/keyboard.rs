//! The keyboard twin of every gesture.

use yew::prelude::*;

use super::pointer::handle_under;
use super::state::{Canvas, Props, ZOOM_STEP};
use crate::app::navigator::Commit;
use crate::figure::{Pixel, Point, Viewport};
use crate::lattice::moved;
use crate::text::joined;
use crate::view::key;
use crate::view::link::viewpoint::{padded, within_limits};

enum Key {
    Arrow(Point),
    Pan(Point),
    Zoom(f64),
    Fit,
    Pick,
}

/// The key's name. A letter is in lower case, and one of another alphabet is taken by its place.
fn name(event: &KeyboardEvent) -> String {
    let key = event.key();
    match event.code().strip_prefix("Key") {
        Some(letter) if !key.is_ascii() => letter.to_ascii_lowercase(),
        _ if key.len() == 1 => key.to_ascii_lowercase(),
        _ => key,
    }
}

fn meaning(event: &KeyboardEvent) -> Option<Key> {
    if event.ctrl_key() || event.alt_key() || event.meta_key() {
        return None;
    }
    Some(match name(event).as_str() {
        "ArrowRight" => Key::Arrow([1, 0, 0]),
        "ArrowLeft" => Key::Arrow([-1, 0, 0]),
        "ArrowUp" => Key::Arrow([0, 1, 0]),
        "ArrowDown" => Key::Arrow([0, -1, 0]),
        "PageUp" => Key::Arrow([0, 0, 1]),
        "PageDown" => Key::Arrow([0, 0, -1]),
        "d" => Key::Pan([1, 0, 0]),
        "a" => Key::Pan([-1, 0, 0]),
        "w" => Key::Pan([0, 1, 0]),
        "s" => Key::Pan([0, -1, 0]),
        "+" | "=" => Key::Zoom(ZOOM_STEP),
        "-" => Key::Zoom(1.0 / ZOOM_STEP),
        "0" => Key::Fit,
        "Enter" | " " => Key::Pick,
        _ => return None,
    })
}

/// Whether the key is the canvas's. If so, the page must not scroll for it.
pub fn claim(event: &KeyboardEvent) -> bool {
    let is_claimed = meaning(event).is_some();
    if is_claimed {
        event.prevent_default();
    }
    is_claimed
}

impl Canvas {
    pub(super) fn key(&mut self, props: &Props, event: &KeyboardEvent) {
        let (Some(key), Some(scene)) = (meaning(event), &self.scene) else { return };
        let handle =
            handle_under(event).and_then(|number| Some((number, scene.handles.get(number)?)));
        let on_page = |step: Point| -> Pixel { Pixel::new(step[0] as f64, -step[1] as f64) };
        let can_pick = !self.is_moving(props);
        match (key, handle, self.viewport(props)) {
            (Key::Arrow(step), Some((number, handle)), _) if handle.can_move(step) => {
                self.move_handle(props, number, moved(handle.value, step));
                self.navigator.edit(Commit::Soon, |link| link);
            }
            (Key::Arrow(_), Some(_), _) => {}
            (Key::Arrow(step), None, Some(viewport))
                if can_pick && (event.shift_key() || step[2] != 0) =>
            {
                self.step_picked(props, viewport, step);
            }
            (Key::Arrow(step), None, Some(viewport)) if viewport.is_spatial() => {
                self.navigator.edit(Commit::Soon, |link| {
                    link.with_turn(viewport.turned(on_page(step) * 25.0).camera)
                });
            }
            (Key::Arrow(step) | Key::Pan(step), _, Some(viewport)) => {
                let panned = viewport.moved(on_page(step) * 50.0, Pixel::ZERO, 1.0);
                self.navigator.edit(Commit::Soon, |link| link.with_frame(panned.camera));
            }
            (Key::Arrow(_) | Key::Pick, ..) if !can_pick => {}
            (Key::Arrow(step), None, None) if props.stepping => {
                if let Some(viewport) = scene.viewport {
                    self.step_picked(props, viewport, step);
                }
            }
            (Key::Arrow(step), None, None) => self.step_pointed(props, step.iter().sum()),
            (Key::Zoom(factor), ..) => self.zoom(props, None, factor),
            (Key::Fit, _, Some(_)) => self.fit(),
            (Key::Pick, None, viewport) => {
                let cell = if viewport.is_some() || props.stepping {
                    self.picked(props)
                } else {
                    self.pointed
                };
                if let (Some(on_pick), Some(cell)) = (&props.on_pick, cell) {
                    on_pick.emit(cell);
                }
            }
            _ => {}
        }
    }

    /// Keys can come faster than the page renders, so the link knows better than the properties.
    fn picked(&self, props: &Props) -> Option<Point> {
        let link = self.navigator.latest();
        let coordinates = link
            .get(key::CELL)
            .and_then(|cell| cell.split(',').map(|x| x.parse().ok()).collect::<Option<Vec<i64>>>());
        coordinates.map(|cell| within_limits(padded(&cell))).or(props.picked)
    }

    /// Moves the picked cell. The first step picks the one in the middle.
    fn step_picked(&self, props: &Props, viewport: Viewport, step: Point) {
        let middle = || {
            self.scene.as_ref().and_then(|scene| scene.pick(scene.size / 2.0)).unwrap_or_default()
        };
        let cell = within_limits(self.picked(props).map_or_else(middle, |cell| moved(cell, step)));
        let dimension = if viewport.is_spatial() { 3 } else { 2 };
        self.navigator
            .edit(Commit::Soon, |link| link.with(key::CELL, joined(&cell[..dimension], ",")));
    }

    /// In a figure without a camera, the arrows go round whatever can be picked.
    fn step_pointed(&mut self, props: &Props, step: i64) {
        let mut targets: Vec<Point> = self.scene.iter().flat_map(|scene| scene.targets()).collect();
        targets.dedup();
        let next = targets
            .iter()
            .position(|&target| Some(target) == self.pointed)
            .map_or(0, |at| (at as i64 + step).rem_euclid(targets.len() as i64));
        let cell = targets.get(next as usize).copied();
        self.point_at(props, cell);
        // The figure may not show what is pointed at, so the choice follows at once.
        if let (None, Some(on_pick), Some(cell)) = (&props.on_point, &props.on_pick, cell) {
            on_pick.emit(cell);
        }
    }
}
