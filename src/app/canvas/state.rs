//! What a canvas is given, what it remembers, and the edits that its gestures share.

use std::rc::Rc;

use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;
use yew::prelude::*;

use super::drag::Drag;
use super::scrolling::{Hint, Scrolling};
use super::surface::{self, Printer, Watcher};
use crate::app::browser::window;
use crate::app::busy::Busy;
use crate::app::navigator::{Commit, Navigator};
use crate::app::player::Playhead;
use crate::error::Error;
use crate::figure::export::Format;
use crate::figure::{Pixel, Point, Scene, Theme, Viewport};
use crate::view::Drawing;
use crate::view::key::CAMERA_KEYS;
use crate::view::parts::figure::Dragged;
use crate::view::parts::motion::Frames;

pub const ZOOM_STEP: f64 = 1.3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Drawing,
    /// What it shows in place of its drawing while the page's motion has a time.
    #[prop_or_default]
    pub frames: Option<Frames>,
    /// Its view's edition. While that stays, so does its scene.
    #[prop_or_default]
    pub edition: Option<u32>,
    /// What is lit in its drawing.
    #[prop_or_default]
    pub lit: Option<Point>,
    /// Its name in its view.
    #[prop_or_default]
    pub name: Option<&'static str>,
    /// What the figure shows, for those who cannot see it.
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// Whether the link's camera belongs to this figure. One on a page may have it.
    #[prop_or_default]
    pub movable: bool,
    /// Whether the arrow keys move the picked cell of a plane that has no camera.
    #[prop_or_default]
    pub stepping: bool,
    #[prop_or_default]
    pub picked: Option<Point>,
    #[prop_or_default]
    pub on_point: Option<Callback<Option<Point>>>,
    #[prop_or_default]
    pub on_pick: Option<Callback<Point>>,
    /// If present, a drag paints from cell to cell instead of panning.
    #[prop_or_default]
    pub on_paint: Option<Callback<[Point; 2]>>,
    /// The canvas commits the edit when the gesture ends.
    #[prop_or_default]
    pub on_drag: Option<Callback<Dragged>>,
}

pub enum Message {
    Resized,
    Down(PointerEvent),
    Move(PointerEvent),
    Up(PointerEvent),
    Leave,
    Wheel(WheelEvent),
    Key(KeyboardEvent),
    /// The wheel and one finger go back to scrolling the page.
    Disengage,
    Hint(Option<Hint>),
    Zoom(f64),
    Fit,
    Save(Format),
    Themed(Theme),
    Played(Playhead),
    Tabulate(bool),
}

pub struct Canvas {
    pub(super) navigator: Navigator,
    /// The whole figure, with its buttons.
    pub(super) figure: NodeRef,
    /// The part of it that takes gestures, which the canvas fills.
    pub(super) surface: NodeRef,
    pub(super) canvas: NodeRef,
    pub(super) watcher: Option<Watcher>,
    /// The surface's size. It is kept, since asking makes the browser lay out the page.
    size: Option<Pixel>,
    /// `None` until the element has been measured.
    pub(super) scene: Option<Rc<Scene>>,
    /// `None` until the scene has been painted.
    printer: Option<Printer>,
    /// Held until it is painted, unless a motion is playing.
    busy: Option<Busy>,
    pub(super) drag: Option<Drag>,
    pub(super) scrolling: Scrolling,
    pub(super) pointed: Option<Point>,
    /// Why the last save failed.
    pub(super) refusal: Option<Error>,
    pub(super) shows_table: bool,
    pub(super) theme: Theme,
    _themes: ContextHandle<Theme>,
    pub(super) playhead: Playhead,
    _playheads: Option<ContextHandle<Playhead>>,
}

impl Canvas {
    pub(super) fn new(send: Callback<Message>, scope: &yew::html::Scope<impl Component>) -> Self {
        let (navigator, _) = scope.context::<Navigator>(Callback::noop()).unwrap_throw();
        let (theme, _themes) = scope.context(send.reform(Message::Themed)).unwrap_throw();
        let (playhead, _playheads) = scope.context(send.reform(Message::Played)).unzip();
        let figure = NodeRef::default();
        let scrolling = Scrolling::new(
            figure.clone(),
            send.reform(|()| Message::Disengage),
            send.reform(|()| Message::Hint(None)),
        );
        Self {
            navigator,
            figure,
            surface: NodeRef::default(),
            canvas: NodeRef::default(),
            watcher: None,
            size: None,
            scene: None,
            printer: None,
            busy: Some(Busy::hold()),
            drag: None,
            scrolling,
            pointed: None,
            refusal: None,
            shows_table: false,
            theme,
            _themes,
            playhead: playhead.unwrap_or_default(),
            _playheads,
        }
    }

    /// After the surface's size, the screen's density or the theme has changed.
    pub(super) fn start_afresh(&mut self, props: &Props) {
        let size = self.surface.cast::<Element>().map(|surface| surface::size(&surface));
        self.size = size.filter(|size| size.min_element() >= 40.0);
        self.printer = None;
        self.redraw(props);
    }

    pub(super) fn redraw(&mut self, props: &Props) {
        let old = self.scene.take();
        self.scene = self.size.map(|size| size / self.theme.magnification()).map(|size| {
            Rc::new(match props.frames.as_ref().zip(self.playhead.moment()) {
                Some((frames, moment)) => frames.scene(size, moment),
                None => props.drawing.scene(size),
            })
        });
        // A drag leaves most of a page's figures as they were.
        if !old.zip(self.scene.as_ref()).is_some_and(|(old, new)| old.looks_like(new)) {
            self.printer = None;
        }
        self.busy = (!self.playhead.is_playing).then(Busy::hold);
        self.refusal = None;
    }

    pub(super) fn light(&mut self, props: &Props) {
        // The printer is the scene's only other owner.
        self.printer = None;
        if let Some(scene) = self.scene.as_mut().and_then(Rc::get_mut) {
            scene.light(props.lit);
        }
    }

    /// Does nothing if the scene is on the canvas already.
    pub(super) fn paint(&mut self) {
        let _busy = self.busy.take();
        if let (None, Some(scene), Some(canvas)) = (&self.printer, &self.scene, self.canvas.cast())
        {
            let density = window().device_pixel_ratio() * self.theme.magnification();
            surface::show(scene, &canvas, density, self.theme);
            self.printer = Some(Printer::new(scene, &canvas, density, self.theme));
        }
    }

    /// Whether it shows a frame of a motion, whose cells need not be those of its drawing.
    pub(super) fn is_moving(&self, props: &Props) -> bool {
        props.frames.is_some() && self.playhead.moment().is_some()
    }

    /// Whether a drag paints.
    pub(super) fn is_painting(&self, props: &Props) -> bool {
        props.on_paint.is_some() && !self.is_moving(props)
    }

    pub(super) fn viewport(&self, props: &Props) -> Option<Viewport> {
        self.scene.as_ref()?.viewport.filter(|_| props.movable)
    }

    pub(super) fn point_at(&mut self, props: &Props, cell: Option<Point>) {
        let has_changed = std::mem::replace(&mut self.pointed, cell) != cell;
        if has_changed && let Some(on_point) = &props.on_point {
            on_point.emit(cell);
        }
    }

    pub(super) fn zoom(&self, props: &Props, about: Option<Pixel>, factor: f64) {
        if let Some(viewport) = self.viewport(props) {
            let about = about.unwrap_or(viewport.size / 2.0);
            self.navigator.edit(Commit::Soon, |link| {
                link.with_frame(viewport.moved(about, about, factor).camera)
            });
        }
    }

    pub(super) fn fit(&self) {
        self.navigator.edit(Commit::Now, |link| link.without(CAMERA_KEYS));
    }

    /// Reports a handle's new value. The camera is fixed first, or the figure would refit under
    /// the pointer.
    pub(super) fn move_handle(&self, props: &Props, number: usize, value: Point) {
        if let Some(viewport) = self.viewport(props) {
            self.navigator.edit(Commit::Later, |link| link.with_frame(viewport.camera));
        }
        if let Some(on_drag) = &props.on_drag {
            on_drag.emit(Dragged { handle: number, to: value });
        }
    }
}
