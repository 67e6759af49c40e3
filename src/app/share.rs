//! The present view as an address, a QR code and an iframe.

use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

use super::browser::{document, window};
use super::lesson::use_travelling;
use super::navigator::use_navigator;
use crate::text::{grouped, html_escaped};
use crate::view::link::reach::Reach;
use crate::view::{LESSON_KEYS, MODE_KEYS, key};

const IN_A_FILE: &str = "This is a file on your computer, so no phone can open the link. Put the \
     site on a web host, or hand out the file itself.";
const ON_THIS_COMPUTER: &str = "This address works only on this computer, so no phone can open it. \
     Start the site with “scripts/run --classroom”, or put it on a web host.";
const ON_THIS_NETWORK: &str =
    "Only devices on the same network can open this address. Phones must join its Wi-Fi.";
const FRAME_LOOKS: &str = r#"title="Lattice Lab" width="100%" height="640" style="border: 0""#;

#[component]
pub fn Share() -> Html {
    // The class should get the view, not the projector's large type.
    let link = (*use_navigator().link).clone().without(MODE_KEYS);
    let link = match use_travelling(&link) {
        Some(Ok(link)) => link,
        Some(Err(error)) => return html!(<p class="warning" role="alert">{error.to_string()}</p>),
        None => return html!(<p>{"Putting the lesson into the link…"}</p>),
    };
    let here = window().location().href().unwrap_or_default();
    let site = here.split('#').next().unwrap_or_default();
    let address = format!("{site}{}", link.address_to_share());
    let embedded =
        format!("{site}{}", link.clone().without(LESSON_KEYS).with(key::EMBED, "yes").address());
    let source = html_escaped(&embedded);
    let frame = format!(r#"<iframe src="{source}" {FRAME_LOOKS}></iframe>"#);
    html! {
        <div class="share">
            {qr_code(&address)}
            <div>
                {reach_notice()}
                <Copyable name="link" label="The link" text={address} />
                <Copyable name="iframe" label="The figure and its controls, for your own page"
                    text={frame} />
                if link.get(key::DECK).is_some() { <p>{"The whole lesson is inside this link."}</p> }
                if link.get(key::SOURCE) == Some("file") {
                    <p class="warning">{"The file that you opened is not part of the link."}</p>
                }
            </div>
        </div>
    }
}

fn reach_notice() -> Html {
    let location = window().location();
    let protocol = location.protocol().unwrap_or_default();
    let (class, text) = match Reach::of(&protocol, &location.hostname().unwrap_or_default()) {
        Reach::File => ("warning", IN_A_FILE),
        Reach::ThisComputer => ("warning", ON_THIS_COMPUTER),
        Reach::ThisNetwork => ("hint", ON_THIS_NETWORK),
        Reach::Anyone => return Html::default(),
    };
    html!(<p {class}>{text}</p>)
}

fn qr_code(address: &str) -> Html {
    const MARGIN: i32 = 4;
    /// The bytes of the largest code, at the lowest level of correction.
    const CAPACITY: usize = 2_953;
    let Ok(code) = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low) else {
        let advice = format!(
            "This link is too long for a QR code: it has {} characters, and a code holds {}. Copy \
             the link, and send it or put it on a course page.",
            grouped(address.len()),
            grouped(CAPACITY)
        );
        return html!(<p class="warning">{advice}</p>);
    };
    let modules = (0..code.size().pow(2)).map(|at| (at % code.size(), at / code.size()));
    let path: String = modules
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{x} {y}h1v1h-1z"))
        .collect();
    let side = code.size() + 2 * MARGIN;
    let view_box = format!("-{MARGIN} -{MARGIN} {side} {side}");
    html! {
        <svg role="img" aria-label="A QR code of the link" viewBox={view_box}>
            <path d={path} />
        </svg>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    name: &'static str,
    label: &'static str,
    text: String,
}

#[component]
fn Copyable(props: &Props) -> Html {
    let field = use_node_ref();
    let said = use_state_eq(|| "");
    let copied = field.clone();
    let say = said.setter();
    // Unlike the newer clipboard interface, this works without HTTPS.
    let onclick = move |_| {
        if let Some(field) = copied.cast::<HtmlTextAreaElement>() {
            field.select();
        }
        let is_done = document().unchecked_into::<HtmlDocument>().exec_command("copy") == Ok(true);
        say.set(if is_done {
            "Copied."
        } else {
            "The browser refused. It is selected, so copy it by hand."
        });
    };
    html! {
        <>
            <label>
                {props.label}
                <textarea ref={field} name={props.name} readonly=true rows="3"
                    value={props.text.clone()} />
            </label>
            <p>
                <button type="button" {onclick}>{format!("Copy the {}", props.name)}</button>
                {" "}<span role="status">{*said}</span>
            </p>
        </>
    }
}
