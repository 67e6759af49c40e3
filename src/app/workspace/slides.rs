//! The slides of one deck, which can be opened, edited, removed and put in order.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::editor::Editor;
use crate::app::browser::document;
use crate::teaching::deck::Slide;
use crate::view::Link;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slides: Vec<Slide>,
    pub on_remove: Callback<Slide>,
    /// A slide, and the one whose place it takes.
    pub on_move: Callback<[Slide; 2]>,
    /// A place in the deck, its slide, and what that becomes.
    pub on_edit: Callback<(usize, [Slide; 2])>,
}

/// The place in the list that is under the pointer.
fn place_under(event: &PointerEvent) -> Option<usize> {
    let under = document().element_from_point(event.client_x() as f32, event.client_y() as f32)?;
    under.closest("[data-place]").ok()??.get_attribute("data-place")?.parse().ok()
}

fn focus_grip(place: usize) -> Option<()> {
    let grip = document().query_selector(&format!("[data-place='{place}'] .grip")).ok()??;
    grip.unchecked_into::<HtmlElement>().focus().ok()
}

#[component]
pub fn Slides(props: &Props) -> Html {
    let edited = use_state_eq(|| None::<usize>);
    let target = use_state_eq(|| None::<usize>);
    let entry = |(place, slide): (usize, &Slide)| -> Html {
        let slides = props.slides.clone();
        let on_move = props.on_move.clone();
        let closed = edited.setter();
        let move_to = Callback::from(move |to: usize| {
            if let Some(other) = slides.get(to).filter(|_| to != place) {
                closed.set(None);
                on_move.emit([slides[place].clone(), other.clone()]);
                focus_grip(to);
            }
        });
        let is_edited = *edited == Some(place);
        let toggled = edited.setter();
        let toggle = move |_| toggled.set((!is_edited).then_some(place));
        let gone = slide.clone();
        let closed = edited.setter();
        let remove = props.on_remove.reform(move |_| {
            closed.set(None);
            gone.clone()
        });
        let old = slide.clone();
        let on_edit = props.on_edit.reform(move |new: Slide| (place, [old.clone(), new]));
        html! {
            <li data-place={place.to_string()} class={(*target == Some(place)).then_some("target")}>
                {grip(slide, place, move_to, &target)}
                <a href={Link::parse(&slide.link).address()}>{slide.name.clone()}</a>
                <button type="button" aria-label={format!("Edit {}", slide.name)}
                    aria-expanded={is_edited.to_string()} onclick={toggle}>{"Edit"}</button>
                <button type="button" aria-label={format!("Remove {}", slide.name)}
                    onclick={remove}>{"Remove"}</button>
                if is_edited { <Editor slide={slide.clone()} {on_edit} /> }
            </li>
        }
    };
    html!(<ol>{for props.slides.iter().enumerate().map(entry)}</ol>)
}

/// `target` is the place over which a grip is being held.
fn grip(
    slide: &Slide,
    place: usize,
    move_to: Callback<usize>,
    target: &UseStateHandle<Option<usize>>,
) -> Html {
    let stepped = move_to.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowUp" => -1,
            "ArrowDown" => 1,
            _ => return,
        };
        event.prevent_default();
        stepped.emit(place.saturating_add_signed(step));
    };
    let held = target.setter();
    let onpointerdown = move |event: PointerEvent| {
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
        held.set(Some(place));
    };
    let held = target.clone();
    let onpointermove = move |event: PointerEvent| {
        if held.is_some() {
            held.set(place_under(&event).or(*held));
        }
    };
    let held = target.clone();
    let onpointerup = move |event: PointerEvent| {
        if let Some(last) = *held {
            move_to.emit(place_under(&event).unwrap_or(last));
        }
        held.set(None);
    };
    let held = target.setter();
    let label = format!("Move {}: drag, or use the up and down arrows", slide.name);
    html! {
        <button type="button" class="grip" aria-label={label.clone()} title={label} {onkeydown}
            {onpointerdown} {onpointermove} {onpointerup}
            onpointercancel={move |_| held.set(None)}>{"↕"}</button>
    }
}
