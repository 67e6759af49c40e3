//! The canvas as Yew sees it: its messages and its elements.

use yew::html::Scope;
use yew::prelude::*;

use super::scrolling::Hint;
use super::state::{Canvas, Message, Props, ZOOM_STEP};
use super::surface::Watcher;
use super::{keyboard, menu};
use crate::figure::Handle;

impl Component for Canvas {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self::new(context.link().callback(|message: Message| message), context.link())
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        let is_same = match props.edition {
            Some(_) => props.edition == old.edition && props.name == old.name,
            None => props.drawing == old.drawing && props.frames == old.frames,
        };
        if !is_same {
            self.redraw(props);
        } else if props.lit != old.lit && !self.is_moving(props) {
            self.light(props);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let changes_page = match message {
            Message::Resized | Message::Themed(_) | Message::Save(_) | Message::Tabulate(_) => true,
            Message::Played(_) => props.frames.is_some(),
            _ => false,
        };
        let shown = (self.scrolling.is_engaged(), self.scrolling.hint());
        match message {
            Message::Resized => self.start_afresh(props),
            Message::Down(event) => self.press(props, &event),
            Message::Move(event) => self.slide(props, &event),
            Message::Up(event) => self.release(props, &event),
            Message::Leave => self.point_at(props, None),
            Message::Wheel(event) => self.wheel(props, &event),
            Message::Key(event) => self.key(props, &event),
            Message::Disengage => self.scrolling.disengage(),
            Message::Hint(hint) => self.scrolling.show(hint),
            Message::Zoom(factor) => self.zoom(props, None, factor),
            Message::Fit => self.fit(),
            Message::Save(format) => self.refusal = self.save(format).err(),
            Message::Tabulate(is_shown) => self.shows_table = is_shown,
            Message::Played(playhead) => {
                self.playhead = playhead;
                if props.frames.is_some() {
                    self.redraw(props);
                }
            }
            Message::Themed(theme) => {
                self.theme = theme;
                self.start_afresh(props);
            }
        }
        changes_page || shown != (self.scrolling.is_engaged(), self.scrolling.hint())
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first {
            let resized = context.link().callback(|()| Message::Resized);
            self.watcher = self.surface.cast().and_then(|surface| Watcher::new(&surface, resized));
            context.link().send_message(Message::Resized);
        } else {
            self.scrolling.claim_pinches(context.props().movable);
            self.paint();
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let send = context.link().callback(|message: Message| message);
        let class = classes!(
            "figure",
            props.movable.then_some("movable"),
            self.scrolling.is_engaged().then_some("engaged"),
            self.is_painting(props).then_some("painting"),
            props.on_pick.is_some().then_some("picking"),
            props.class.clone()
        );
        // A finger leaves each time that it is lifted.
        let onpointerleave = context.link().batch_callback(|event: PointerEvent| {
            (event.pointer_type() == "mouse").then_some(Message::Disengage)
        });
        let style =
            self.scene.as_ref().map(|scene| format!("--aspect:{:.3}", scene.size.x / scene.size.y));
        html! {
            <div ref={&self.figure} data-figure={props.name} {class} {style} {onpointerleave}>
                {self.surface(props, context.link())}
                {menu::caption(self, props, &send)}
                {menu::save_menu(self, props, &send)}
                if props.movable { {tools(&send)} }
                if let Some(hint) = self.scrolling.hint() {
                    <p class="gesture-hint" aria-hidden="true">{hint.text()}</p>
                }
            </div>
        }
    }
}

impl Canvas {
    fn surface(&self, props: &Props, scope: &Scope<Self>) -> Html {
        let takes_keys = props.movable || props.on_pick.is_some();
        let scene = self.scene.iter().filter(|_| props.on_drag.is_some());
        let handles = scene.flat_map(|scene| &scene.handles).enumerate();
        let is_engaged = self.scrolling.is_engaged();
        // A pinch on a touchpad arrives as the wheel with Ctrl.
        let onwheel = scope.callback(move |event: WheelEvent| {
            if is_engaged || event.ctrl_key() || event.meta_key() {
                event.prevent_default();
                Message::Wheel(event)
            } else {
                Message::Hint(Some(Hint::Wheel))
            }
        });
        let onkeydown = scope.batch_callback(|event: KeyboardEvent| {
            keyboard::claim(&event).then_some(Message::Key(event))
        });
        html! {
            <div class="surface" ref={&self.surface}
                onpointerdown={scope.callback(Message::Down)}
                onpointermove={scope.callback(Message::Move)}
                onpointerup={scope.callback(Message::Up)}
                onpointercancel={scope.callback(Message::Up)}
                onpointerleave={scope.callback(|_| Message::Leave)}
                onfocusout={scope.callback(|_| Message::Leave)}
                onwheel={props.movable.then_some(onwheel)} {onkeydown}>
                <canvas ref={&self.canvas} role={if takes_keys { "application" } else { "img" }}
                    aria-label={&props.label} tabindex={takes_keys.then_some("0")} />
                {for handles.map(|(number, handle)| self.handle(number, handle))}
            </div>
        }
    }

    fn handle(&self, number: usize, handle: &Handle) -> Html {
        let at = handle.at * self.theme.magnification();
        html! {
            <button type="button" class="handle" data-handle={number.to_string()}
                style={format!("left:{:.1}px;top:{:.1}px", at.x, at.y)}
                aria-label={format!("{}. Drag it, or use the arrow keys.", handle.name)} />
        }
    }
}

fn tools(send: &Callback<Message>) -> Html {
    let zoom = |factor: f64| send.reform(move |_: MouseEvent| Message::Zoom(factor));
    html! {
        <div class="tools">
            <button type="button" aria-label="Zoom in" onclick={zoom(ZOOM_STEP)}>{"+"}</button>
            <button type="button" aria-label="Zoom out" onclick={zoom(1.0 / ZOOM_STEP)}>
                {"−"}
            </button>
            <button type="button" onclick={send.reform(|_| Message::Fit)}>{"Fit"}</button>
        </div>
    }
}
