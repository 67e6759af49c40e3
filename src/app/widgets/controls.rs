//! Controls, as HTML.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::text::marked;
use crate::app::navigator::{Commit, Navigator, use_navigator};
use crate::view::parts::markup::plain;
use crate::view::{Button, Buttons, Choice, Control, Field, Link, Slider};

/// It is keyed by its name, so that it keeps the focus while others come and go.
pub fn control(control: &Control, navigator: &Navigator) -> Html {
    let key = control.name();
    match control {
        Control::Slider(slider) => html!(<SliderInput {key} slider={slider.clone()} />),
        Control::Choice(choice) if choice.is_menu => html!(<Menu {key} choice={choice.clone()} />),
        Control::Choice(choice) => html!(<key={key}>{choice_row(choice, navigator)}</>),
        Control::Field(field) => html!(<key={key}>{text_field(field, navigator)}</>),
        Control::Buttons(buttons) => html!(<key={key}>{button_row(buttons, navigator)}</>),
    }
}

fn on_typing(
    navigator: &Navigator,
    typed: impl Fn(Link, &str) -> Link + 'static,
) -> Callback<InputEvent> {
    let navigator = navigator.clone();
    Callback::from(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        navigator.edit(Commit::Soon, |link| typed(link, &text));
    })
}

fn text_field(field: &Field, navigator: &Navigator) -> Html {
    let usual = if field.is_optional { "" } else { &field.value };
    let value = navigator.link.get(field.key).unwrap_or(usual).to_owned();
    let placeholder = field.is_optional.then(|| field.value.clone());
    let edited = field.clone();
    let oninput = on_typing(navigator, move |link, text| edited.typed(link, text));
    html! {
        <>
            <label class="field">
                <span>{marked(&field.label)}</span>
                <input type="text" name={field.key} {value} {placeholder} {oninput}
                    autocomplete="off" autocapitalize="off" spellcheck="false" />
            </label>
            if !field.suffix.is_empty() { <span>{field.suffix.clone()}</span> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SliderProps {
    slider: Slider,
}

#[component]
fn SliderInput(SliderProps { slider }: &SliderProps) -> Html {
    let navigator = use_navigator();
    let is_tiny = slider.value > 0.0 && slider.value < 0.001;
    let usual = if is_tiny { format!("{:e}", slider.value) } else { slider.value.to_string() };
    let text = navigator.link.get(slider.key).map_or(usual, String::from);
    let position = text.trim().replace(',', ".").parse().unwrap_or(slider.value).to_string();
    let edited = slider.clone();
    let oninput = on_typing(&navigator, move |link, text| edited.typed(link, text));
    let track = use_node_ref();
    let placed = track.clone();
    // Set after the range is, or the browser would clamp it to the old one.
    use_effect(move || {
        if let Some(track) = placed.cast::<HtmlInputElement>() {
            track.set_value(&position);
        }
    });
    let (min, max) = slider.range.clone().into_inner();
    html! {
        <div class="slider">
            <label>
                <span>
                    {marked(slider.label)}
                    if !slider.note.is_empty() { <small>{slider.note.clone()}</small> }
                </span>
                <input type="text" inputmode={(min >= 0.0).then_some("decimal")} name={slider.key}
                    value={text} oninput={oninput.clone()} autocomplete="off" />
            </label>
            <input type="range" ref={track} aria-label={plain(slider.label)} {oninput}
                min={min.to_string()} max={max.to_string()} step={slider.step.to_string()} />
        </div>
    }
}

/// A label, and some buttons joined side to side.
pub fn segmented(label: &str, buttons: Html) -> Html {
    html! {
        <div class="choice" role="group" aria-label={label.to_owned()}>
            <span>{label.to_owned()}</span>
            <div>{buttons}</div>
        </div>
    }
}

fn choice_row(choice: &Choice, navigator: &Navigator) -> Html {
    let buttons = choice.offers.iter().map(|offer| {
        let onclick = navigator.applying(&offer.change);
        html! {
            <button type="button" aria-pressed={offer.is_chosen.to_string()} {onclick}>
                {offer.label.clone()}
            </button>
        }
    });
    segmented(choice.label, buttons.collect())
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    choice: Choice,
}

#[component]
fn Menu(MenuProps { choice }: &MenuProps) -> Html {
    let menu = use_node_ref();
    let placed = menu.clone();
    let chosen = choice.offers.iter().position(|offer| offer.is_chosen).map_or(-1, |at| at as i32);
    // The `selected` attribute is ignored once the user has touched the list.
    use_effect(move || {
        if let Some(menu) = placed.cast::<HtmlSelectElement>() {
            menu.set_selected_index(chosen);
        }
    });
    let offers = choice.offers.clone();
    let navigator = use_navigator();
    let onchange = navigator.on(move |link, event: Event| {
        let at = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        match offers.get(at as usize) {
            Some(offer) => offer.change.apply(link),
            None => link,
        }
    });
    let options = choice.offers.iter().map(|offer| html!(<option>{offer.label.clone()}</option>));
    html! {
        <label class="field">
            <span>{choice.label}</span>
            <select ref={menu} {onchange}>{for options}</select>
        </label>
    }
}

fn button_row(row: &Buttons, navigator: &Navigator) -> Html {
    let buttons: Html = row.buttons.iter().map(|own| button(own, navigator)).collect();
    if row.label.is_empty() {
        html!(<div class="buttons">{buttons}</div>)
    } else {
        segmented(&row.label, buttons)
    }
}

pub fn button(button: &Button, navigator: &Navigator) -> Html {
    let onclick = navigator.applying(&button.change);
    let label = button.label.clone();
    html!(<button type="button" disabled={!button.is_enabled} {onclick}>{label}</button>)
}
