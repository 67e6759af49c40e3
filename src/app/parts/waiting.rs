//! What a component shows until its part has arrived.

use yew::prelude::*;

use super::{Part, retry};
use crate::view::work::Status;

/// The value of a part, if it is wanted. The component is drawn again when it arrives.
#[hook]
pub fn use_part<T: Copy + 'static>(wanted: Option<Part<T>>) -> Option<Result<T, Status>> {
    let redraw = use_force_update();
    let wake = use_callback((), move |(), ()| redraw.force_update());
    wanted.map(|part| part.get(&wake))
}

/// Says that a part is on its way, or that it is lost.
pub fn notice(status: &Status) -> Html {
    let Status::Missing(reason) = status else {
        return html!(<div class="status plain"><p>{"Loading…"}</p></div>);
    };
    html! {
        <div class="status bad missing">
            <p role="alert">{reason.clone()}</p>
            <button type="button" onclick={|_| retry()}>{"Try again"}</button>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props<T: PartialEq> {
    pub part: Part<fn(T) -> Html>,
    pub given: T,
}

/// What a part makes of the value that it is given.
#[component]
pub fn Deferred<T: Clone + PartialEq + 'static>(props: &Props<T>) -> Html {
    let shown = use_part(Some(props.part)).map(|show| match show {
        Ok(show) => show(props.given.clone()),
        Err(status) => notice(&status),
    });
    shown.unwrap_or_default()
}
