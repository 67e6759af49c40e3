//! Controls. Each shows what the link says, right or wrong, and edits nothing but the link.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::app::navigator::{Change, Commit, Navigator, use_navigator};

fn typed(navigator: &Navigator, name: &'static str, also: &Change) -> Callback<InputEvent> {
    let (navigator, also) = (navigator.clone(), also.clone());
    Callback::from(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        navigator.edit(Commit::Soon, |link| also.apply(link).with(name, text));
    })
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: Html,
    /// The key of the link.
    pub name: &'static str,
    /// What is shown while the link does not have the key.
    pub value: String,
    #[prop_or_default]
    pub also: Change,
    /// Whether emptying the box takes the key away. `value` is then shown as a placeholder.
    #[prop_or_default]
    pub optional: bool,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let navigator = use_navigator();
    let (name, given) = (props.name, navigator.link.get(props.name));
    let value = given.unwrap_or(if props.optional { "" } else { &props.value }).to_owned();
    let (set, optional) = (typed(&navigator, name, &props.also), props.optional);
    let oninput = move |event: InputEvent| match optional
        && event.target_unchecked_into::<HtmlInputElement>().value().is_empty()
    {
        true => navigator.edit(Commit::Soon, |link| link.without(&[name])),
        false => set.emit(event),
    };
    html! {
        <label class="field">
            <span>{props.label.clone()}</span>
            <input type="text" {name} {value} placeholder={optional.then(|| props.value.clone())} {oninput}
                autocomplete="off" autocapitalize="off" spellcheck="false" />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: Html,
    /// The same label as plain words.
    pub spoken: &'static str,
    pub name: &'static str,
    pub value: f64,
    /// The range of the slider. The box beside it takes anything.
    pub range: [f64; 2],
    #[prop_or(1.0)]
    pub step: f64,
    #[prop_or_default]
    pub also: Change,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let navigator = use_navigator();
    let usual = if props.value > 0.0 && props.value < 0.001 {
        format!("{:e}", props.value)
    } else {
        props.value.to_string()
    };
    let text = navigator.link.get(props.name).map_or(usual, String::from);
    let oninput = typed(&navigator, props.name, &props.also);
    let ([min, max], step) = (props.range.map(|end| end.to_string()), props.step.to_string());
    let position = text.trim().parse().unwrap_or(props.value).to_string();
    let slider = use_node_ref();
    // Set after the range is, or the browser would clamp it to the old one.
    use_effect({
        let slider = slider.clone();
        move || slider.cast::<HtmlInputElement>().iter().for_each(|slider| slider.set_value(&position))
    });
    html! {
        <div class="slider">
            <label>
                <span>{props.label.clone()}</span>
                <input type="text" inputmode={(props.range[0] >= 0.0).then_some("decimal")} name={props.name} value={text}
                    oninput={oninput.clone()} autocomplete="off" />
            </label>
            <input type="range" ref={slider} aria-label={props.spoken} {min} {max} {step} {oninput} />
        </div>
    }
}

/// One option of a [`Choice`] or a [`Menu`].
#[derive(Clone, PartialEq)]
pub struct Offer {
    label: AttrValue,
    chosen: bool,
    change: Change,
}

impl Offer {
    pub fn new(label: impl Into<AttrValue>, chosen: bool, change: Change) -> Self {
        Self { label: label.into(), chosen, change }
    }
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: &'static str,
    pub offers: Vec<Offer>,
}

/// A few options, side by side.
#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    let navigator = use_navigator();
    let button = |offer: &Offer| -> Html {
        let change = offer.change.clone();
        let onclick = navigator.on(move |link, _: MouseEvent| change.apply(link));
        html!(<button type="button" aria-pressed={offer.chosen.to_string()} {onclick}>{offer.label.clone()}</button>)
    };
    html! {
        <div class="choice" role="group" aria-label={props.label}>
            <span>{props.label}</span>
            <div>{for props.offers.iter().map(button)}</div>
        </div>
    }
}

/// Many options, in a list.
#[component]
pub fn Menu(props: &ChoiceProps) -> Html {
    let (navigator, menu, offers) = (use_navigator(), use_node_ref(), props.offers.clone());
    let chosen = offers.iter().position(|offer| offer.chosen).map_or(-1, |at| at as i32);
    // The `selected` attribute is ignored once the user has touched the list.
    use_effect({
        let menu = menu.clone();
        move || menu.cast::<HtmlSelectElement>().iter().for_each(|menu| menu.set_selected_index(chosen))
    });
    let onchange = navigator.on(move |link, event: Event| {
        let at = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        offers.get(at as usize).iter().fold(link, |link, offer| offer.change.apply(link))
    });
    html! {
        <label class="field">
            <span>{props.label}</span>
            <select ref={menu} {onchange}>{for props.offers.iter().map(|offer| html!(<option>{offer.label.clone()}</option>))}</select>
        </label>
    }
}

/// A key that is `yes` or `no`.
pub fn switch(label: &'static str, name: &str, on: bool) -> Html {
    let offer = |text: &'static str, value: &str, chosen: bool| {
        Offer::new(text, chosen, Change::setting(format!("{name}={value}")))
    };
    html!(<Choice {label} offers={vec![offer("No", "no", !on), offer("Yes", "yes", on)]} />)
}

#[derive(PartialEq, Properties)]
pub struct ActionProps {
    pub label: AttrValue,
    pub change: Change,
    #[prop_or_default]
    pub disabled: bool,
}

#[component]
pub fn Action(props: &ActionProps) -> Html {
    let change = props.change.clone();
    let onclick = use_navigator().on(move |link, _: MouseEvent| change.apply(link));
    html!(<button type="button" disabled={props.disabled} {onclick}>{props.label.clone()}</button>)
}

pub fn group(title: &'static str, controls: Html) -> Html {
    html!(<section class="group"><h2>{title}</h2>{controls}</section>)
}

/// A group that starts closed.
pub fn fold(title: &'static str, controls: Html) -> Html {
    html!(<details class="group"><summary>{title}</summary><div>{controls}</div></details>)
}
