//! The present view as an address, a QR code and an iframe.

use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

use super::navigator::use_navigator;
use super::{document, window};
use crate::explore::framing::{LESSON_KEYS, MODE_KEYS};
use crate::explore::lesson::OWN;

#[component]
pub fn Share() -> Html {
    // The class should get the view, not the projector's large type.
    let link = (*use_navigator().link).clone().without(MODE_KEYS);
    let here = window().location().href().unwrap_or_default();
    let site = here.split('#').next().unwrap_or_default();
    let address = format!("{site}{}", link.address());
    let embedded = format!("{site}{}", link.clone().without(LESSON_KEYS).with("embed", "yes").address());
    let frame = format!(
        r#"<iframe src="{}" title="Lattice Lab" width="100%" height="640" style="border: 0"></iframe>"#,
        embedded.replace('&', "&amp;").replace('"', "&quot;")
    );
    html! {
        <div class="share">
            {qr_code(&address)}
            <div>
                <Copyable name="link" label="The link" text={address} />
                <Copyable name="iframe" label="The figure and its controls, for your own page" text={frame} />
                if !site.starts_with("http") { <p class="warning">{"This is a file on your computer, so the link works only here."}</p> }
                if link.get("source") == Some("file") || link.get("lesson") == Some(OWN) {
                    <p class="warning">{"The file that you opened is not part of the link."}</p>
                }
            </div>
        </div>
    }
}

fn qr_code(address: &str) -> Html {
    const MARGIN: i32 = 4;
    let Ok(code) = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low) else {
        return html!(<p class="warning">{"This link is too long for a QR code."}</p>);
    };
    let modules = (0..code.size().pow(2)).map(|at| (at % code.size(), at / code.size()));
    let path: String =
        modules.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * MARGIN;
    html!(<svg role="img" aria-label="A QR code of the link" viewBox={format!("-{MARGIN} -{MARGIN} {side} {side}")}><path d={path} /></svg>)
}

#[derive(PartialEq, Properties)]
struct Props {
    name: &'static str,
    label: &'static str,
    text: String,
}

#[component]
fn Copyable(props: &Props) -> Html {
    let (field, said) = (use_node_ref(), use_state_eq(|| ""));
    let (copied, say) = (field.clone(), said.setter());
    // Unlike the newer clipboard interface, this works without HTTPS.
    let onclick = move |_| {
        copied.cast::<HtmlTextAreaElement>().inspect(|field| field.select());
        let is_done = document().unchecked_into::<HtmlDocument>().exec_command("copy") == Ok(true);
        say.set(if is_done { "Copied." } else { "The browser refused. It is selected, so copy it by hand." });
    };
    html! {
        <>
            <label>{props.label}<textarea ref={field} name={props.name} readonly=true rows="3" value={props.text.clone()} /></label>
            <p><button type="button" {onclick}>{format!("Copy the {}", props.name)}</button>{" "}<span role="status">{*said}</span></p>
        </>
    }
}
