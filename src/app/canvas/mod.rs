//! The one canvas component. It keeps a figure sharp at any size, and turns gestures into edits of the link.

#[cfg(feature = "bench")]
mod bench;
mod caption;
mod keyboard;
mod pointer;
mod saving;
mod surface;

use std::rc::Rc;

use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use super::busy::Busy;
use super::navigator::{Commit, Navigator};
use crate::error::Error;
use crate::explore::view::CAMERA_KEYS;
use crate::figure::export::Format;
use crate::figure::{Cell, Pixel, Scene, Theme, Viewport};

pub use surface::scratch_context;

/// Draws a figure at a given size.
#[derive(Clone)]
pub struct Drawing(Rc<dyn Fn(Pixel) -> Scene>);

impl Drawing {
    pub fn new(draw: impl Fn(Pixel) -> Scene + 'static) -> Self {
        Self(Rc::new(draw))
    }
}

impl PartialEq for Drawing {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Drawing,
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
    /// A figure inside a link has no menu or table. The page that it leads to has them.
    #[prop_or_default]
    pub bare: bool,
    #[prop_or_default]
    pub picked: Option<Cell>,
    #[prop_or_default]
    pub on_point: Option<Callback<Option<Cell>>>,
    #[prop_or_default]
    pub on_pick: Option<Callback<Cell>>,
    /// If present, a drag paints from cell to cell instead of panning.
    #[prop_or_default]
    pub on_paint: Option<Callback<[Cell; 2]>>,
    /// A handle's number and its new value. The canvas commits the edit when the gesture ends.
    #[prop_or_default]
    pub on_drag: Option<Callback<(usize, Cell)>>,
}

pub enum Message {
    Resized,
    Down(PointerEvent),
    Move(PointerEvent),
    Up(PointerEvent),
    Leave,
    Wheel(WheelEvent),
    Key(KeyboardEvent),
    Zoom(f64),
    Fit,
    Save(Format),
    Themed(Theme),
    Tabulate(bool),
}

pub struct Canvas {
    navigator: Navigator,
    frame: NodeRef,
    canvas: NodeRef,
    watcher: Option<surface::Watcher>,
    /// `None` until the element has been measured.
    scene: Option<Scene>,
    unpainted: Option<Busy>,
    drag: Option<pointer::Drag>,
    pointed: Option<Cell>,
    /// Why the last save failed.
    refusal: Option<Error>,
    shows_table: bool,
    theme: Theme,
    _themes: ContextHandle<Theme>,
}

impl Canvas {
    fn redraw(&mut self, props: &Props) {
        let size = self.frame.cast::<web_sys::Element>().map(|frame| surface::bounds(&frame).1);
        self.scene = size
            .filter(|size| size.min_element() >= 40.0)
            .map(|size| props.drawing.0(size / self.theme.magnification()));
        (self.unpainted, self.refusal) = (Some(Busy::hold()), None);
    }

    fn viewport(&self, props: &Props) -> Option<Viewport> {
        self.scene.as_ref()?.viewport.filter(|_| props.movable)
    }

    fn point_at(&mut self, props: &Props, cell: Option<Cell>) {
        if std::mem::replace(&mut self.pointed, cell) != cell {
            props.on_point.iter().for_each(|on_point| on_point.emit(cell));
        }
    }

    fn zoom(&self, props: &Props, about: Option<Pixel>, factor: f64) {
        if let Some(viewport) = self.viewport(props) {
            let about = about.unwrap_or(viewport.size / 2.0);
            self.navigator
                .edit(Commit::Soon, |link| link.with_frame(viewport.moved(about, about, factor).camera));
        }
    }

    fn fit(&self) {
        self.navigator.edit(Commit::Now, |link| link.without(CAMERA_KEYS));
    }

    /// Reports a handle's new value. The frame is fixed first, or the figure would refit under the pointer.
    fn move_handle(&self, props: &Props, number: usize, value: Cell) {
        if let Some(viewport) = self.viewport(props) {
            self.navigator.edit(Commit::Later, |link| link.with_frame(viewport.camera));
        }
        props.on_drag.iter().for_each(|on_drag| on_drag.emit((number, value)));
    }
}

const ZOOM_STEP: f64 = 1.3;

impl Component for Canvas {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (navigator, _) = context.link().context::<Navigator>(Callback::noop()).unwrap_throw();
        let (theme, _themes) =
            context.link().context(context.link().callback(Message::Themed)).unwrap_throw();
        let (frame, canvas) = Default::default();
        Self {
            navigator,
            frame,
            canvas,
            watcher: None,
            scene: None,
            unpainted: Some(Busy::hold()),
            drag: None,
            pointed: None,
            refusal: None,
            shows_table: false,
            theme,
            _themes,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().drawing != old.drawing {
            self.redraw(context.props());
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let changes_page = matches!(
            message,
            Message::Resized | Message::Themed(_) | Message::Save(_) | Message::Tabulate(_)
        );
        match message {
            Message::Resized => self.redraw(props),
            Message::Down(event) => self.press(props, &event),
            Message::Move(event) => self.slide(props, &event),
            Message::Up(event) => self.release(props, &event),
            Message::Leave => self.point_at(props, None),
            Message::Wheel(event) => self.wheel(props, &event),
            Message::Key(event) => self.key(props, &event),
            Message::Zoom(factor) => self.zoom(props, None, factor),
            Message::Fit => self.fit(),
            Message::Save(format) => self.refusal = self.save(format).err(),
            Message::Tabulate(shown) => self.shows_table = shown,
            Message::Themed(theme) => {
                self.theme = theme;
                self.redraw(props);
            }
        }
        changes_page
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if first {
            self.watcher = self.frame.cast().and_then(|frame| {
                surface::Watcher::new(&frame, context.link().callback(|()| Message::Resized))
            });
            return context.link().send_message(Message::Resized);
        }
        if let (Some(_busy), Some(scene), Some(canvas)) =
            (self.unpainted.take(), &self.scene, self.canvas.cast())
        {
            surface::show(
                scene,
                &canvas,
                super::window().device_pixel_ratio() * self.theme.magnification(),
                self.theme,
            );
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, scope) = (context.props(), context.link());
        let takes_keys = props.movable || props.on_pick.is_some();
        let handles = self.scene.iter().filter(|_| props.on_drag.is_some()).flat_map(|scene| &scene.handles);
        let handles = handles.enumerate().map(|(number, handle)| {
            let at = handle.at * self.theme.magnification();
            let place = format!("left:{:.1}px;top:{:.1}px", at.x, at.y);
            let label = format!("{}. Drag it, or use the arrow keys.", handle.name);
            html!(<button type="button" class="handle" style={place} aria-label={label} data-handle={number.to_string()} />)
        });
        let movable = props.movable;
        html! {
            <div class={classes!("figure", movable.then_some("movable"), props.on_paint.is_some().then_some("painting"), props.on_pick.is_some().then_some("picking"), props.class.clone())}>
                <div class="surface" ref={&self.frame}
                    onpointerdown={scope.callback(Message::Down)}
                    onpointermove={scope.callback(Message::Move)}
                    onpointerup={scope.callback(Message::Up)}
                    onpointercancel={scope.callback(Message::Up)}
                    onpointerleave={scope.callback(|_| Message::Leave)}
                    onfocusout={scope.callback(|_| Message::Leave)}
                    onwheel={movable.then(|| scope.callback(|event: WheelEvent| { event.prevent_default(); Message::Wheel(event) }))}
                    onkeydown={scope.batch_callback(|event: KeyboardEvent| keyboard::claim(&event).then_some(Message::Key(event)))}>
                    <canvas ref={&self.canvas} role={if takes_keys { "application" } else { "img" }} aria-label={&props.label} tabindex={takes_keys.then_some("0")} />
                    {for handles}
                </div>
                if !props.bare { {self.caption(props, scope)}{self.save_menu(scope)} }
                if movable {
                    <div class="tools">
                        <button type="button" aria-label="Zoom in" onclick={scope.callback(|_| Message::Zoom(ZOOM_STEP))}>{"+"}</button>
                        <button type="button" aria-label="Zoom out" onclick={scope.callback(|_| Message::Zoom(1.0 / ZOOM_STEP))}>{"−"}</button>
                        <button type="button" onclick={scope.callback(|_| Message::Fit)}>{"Fit"}</button>
                    </div>
                }
            </div>
        }
    }
}
