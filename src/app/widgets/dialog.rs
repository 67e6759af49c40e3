//! A box over the page, which holds the focus until it is closed.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    let closed = dialog.clone();
    let close = move |_| {
        if let Some(dialog) = closed.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    };
    html! {
        <dialog ref={dialog} aria-label={props.title} onclose={props.on_close.reform(|_| ())}>
            <div class="toolbar">
                <h2>{props.title}</h2>
                <button type="button" onclick={close}>{"Close"}</button>
            </div>
            {props.children.clone()}
        </dialog>
    }
}
