//! Where a student types an answer.

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_answer: Callback<String>,
}

#[component]
pub fn AnswerBox(props: &Props) -> Html {
    let field = use_node_ref();
    let (read, on_answer) = (field.clone(), props.on_answer.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        read.cast::<HtmlInputElement>().inspect(|field| on_answer.emit(field.value()));
    };
    html! {
        <form class="answer" {onsubmit}>
            <input ref={field} type="text" name="answer" aria-label="Your answer" placeholder="Your answer" required=true maxlength="1000" autocomplete="off" />
            <button class="primary">{"Check"}</button>
        </form>
    }
}
