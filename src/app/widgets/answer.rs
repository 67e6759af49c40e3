//! Where a student types an answer.

use web_sys::{Element, HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use crate::view::Tone;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: UseStateHandle<String>,
    pub on_answer: Callback<String>,
}

#[component]
pub fn AnswerBox(Props { text, on_answer }: &Props) -> Html {
    let field = use_node_ref();
    let read = field.clone();
    let on_answer = on_answer.clone();
    // Enter clicks the button too. A form may not be submitted in a frame without allow-forms.
    let onclick = move |event: MouseEvent| {
        event.prevent_default();
        if let Some(field) = read.cast::<HtmlInputElement>() {
            on_answer.emit(field.value());
        }
    };
    let typed = text.setter();
    let oninput = move |event: InputEvent| {
        typed.set(event.target_unchecked_into::<HtmlInputElement>().value());
    };
    html! {
        <form class="answer">
            <input ref={field} type="text" name="answer" aria-label="Your answer" {oninput}
                value={(**text).clone()} placeholder="Your answer" maxlength="1000"
                autocomplete="off" autocapitalize="off" />
            <button class="primary" {onclick}>{"Check"}</button>
        </form>
    }
}

#[derive(PartialEq, Properties)]
pub struct FeedbackProps {
    pub tone: Tone,
    pub children: Html,
}

/// What is said to an answer. It brings itself into sight.
#[component]
pub fn Feedback(FeedbackProps { tone, children }: &FeedbackProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        if let Some(element) = node.cast::<Element>() {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
    html!(<p ref={node} class={classes!("feedback", tone.name())}>{children.clone()}</p>)
}
