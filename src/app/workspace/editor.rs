//! The words of one slide, and its question. Each change is kept at once.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::app::busy::use_busy;
use crate::app::navigator::use_navigator;
use crate::app::parts;
use crate::app::worker::use_runtime;
use crate::teaching::deck::{Slide, bare};
use crate::teaching::lesson::observe::{Observation, shown};
use crate::view::work::Status;

/// A longer value is no answer that a student could type.
const LONGEST_ANSWER: usize = 30;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slide: Slide,
    pub on_edit: Callback<Slide>,
}

#[component]
pub fn Editor(Props { slide, on_edit }: &Props) -> Html {
    let on_screen = use_navigator().link.to_string();
    let is_asking = !slide.question.trim().is_empty();
    let (seen, status) = use_runtime().read(|library, work| {
        is_asking.then(|| Observation::of(&slide.answered(), library, work))?
    });
    use_busy(status.is_pending());
    let setting = |part: fn(&mut Slide) -> &mut String| -> Callback<String> {
        let slide = slide.clone();
        on_edit.reform(move |text: String| {
            let mut slide = slide.clone();
            *part(&mut slide) = text;
            slide
        })
    };
    let typing = |part: fn(&mut Slide) -> &mut String| -> Callback<InputEvent> {
        let value = |event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value();
        setting(part).reform(value)
    };
    let is_shown = |link: &str| bare(link) == bare(&on_screen);
    let taking = |part: fn(&mut Slide) -> &mut String| -> Callback<MouseEvent> {
        let link = bare(&on_screen).to_string();
        setting(part).reform(move |_| link.clone())
    };
    let choose = setting(|slide| &mut slide.answer)
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    let fields = seen.iter().flat_map(|seen| &seen.fields).filter(|(name, value)| {
        (1..=LONGEST_ANSWER).contains(&value.len()) && !name.ends_with("_modulo")
    });
    let option = |(name, value): &(String, String)| -> Html {
        let label = format!("{}: {}", name.replace('_', " "), shown(value));
        html!(<option value={name.clone()} selected={*name == slide.answer}>{label}</option>)
    };
    html! {
        <div class="slide">
            <label>
                {"Title"}
                <input type="text" name="slide_title" value={slide.name.clone()} maxlength="200"
                    oninput={typing(|slide| &mut slide.name)} />
            </label>
            <label>
                {"Caption"}
                <textarea name="caption" rows="3" value={slide.caption.clone()}
                    oninput={typing(|slide| &mut slide.caption)} />
            </label>
            <label>
                {"A question, if you like"}
                <input type="text" name="question" value={slide.question.clone()}
                    oninput={typing(|slide| &mut slide.question)} />
            </label>
            if let Status::Missing(_) = status { {parts::notice(&status)} }
            if is_asking {
                <label>
                    {"Its answer, which is computed"}
                    <select name="field" onchange={choose}>
                        <option value="" selected={slide.answer.is_empty()}>{"Not checked"}</option>
                        {for fields.map(option)}
                    </select>
                </label>
            }
            <div class="buttons">
                <button type="button" disabled={is_shown(&slide.link)}
                    onclick={taking(|slide| &mut slide.link)}>{"Show this view instead"}</button>
                if is_asking {
                    <button type="button" disabled={is_shown(&slide.answered().to_string())}
                        onclick={taking(|slide| &mut slide.solution)}>
                        {"Answer with this view"}
                    </button>
                }
            </div>
        </div>
    }
}
