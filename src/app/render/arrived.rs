//! The user's data as it arrives, in its own form.

use gloo_file::{Blob, ObjectUrl};
use yew::prelude::*;

use crate::app::canvas::Canvas;
use crate::app::files;
use crate::text::{counted, grouped};
use crate::view::Drawing;
use crate::view::try_it::data::{Content, UserFile};
use crate::view::try_it::received::Received;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub title: &'static str,
    /// What was sent. `None` while the bytes are those of other data.
    pub sent: Option<Content>,
    pub received: Received,
    /// Whether to offer a file for saving.
    #[prop_or_default]
    pub recovered: bool,
    #[prop_or_default]
    pub children: Html,
}

/// Only types that cannot carry a script are given to the browser to show.
const SHOWN_TYPES: [&str; 4] = ["image/png", "image/jpeg", "image/gif", "image/webp"];

const UNOPENED: &str = "The picture in the file. If this text shows, it is too damaged to open.";

#[component]
pub fn Arrived(props: &Props) -> Html {
    let Received { wrong, kept, .. } = &props.received;
    let file = if let Some(Content::File(file)) = &props.sent { Some(file) } else { None };
    let arrived = file.and_then(|file| {
        Some(UserFile { bytes: props.received.whole(&file.bytes)?.clone(), ..file.clone() })
    });
    let image = use_memo(arrived.clone(), |file| {
        let file = file.as_ref().filter(|file| SHOWN_TYPES.contains(&&file.media_type[..]))?;
        Some(ObjectUrl::from(Blob::new_with_options(&file.bytes[..], Some(&file.media_type))))
    });
    let drawing = use_memo((props.sent.clone(), kept.clone()), |compared| match compared.clone() {
        (Some(Content::Picture(photo)), bytes) => {
            Some(Drawing::new(move |size| photo.draw(&bytes, size)))
        }
        _ => None,
    });
    let Some(sent) = &props.sent else {
        return html! {
            <section class="card" data-result={props.name}><h2>{props.title}</h2></section>
        };
    };
    let original = sent.bytes();
    let body = match (sent, (*drawing).clone(), &*image) {
        (_, Some(drawing), _) => {
            let label = format!("The picture: {}", props.title);
            html!(<Canvas class="photo" {drawing} {label} />)
        }
        (Content::Text(_), ..) => text(original, kept),
        (.., Some(url)) => html!(<img src={url.to_string()} alt={UNOPENED} />),
        _ => hex(original, kept),
    };
    let count = format!("{} of {} wrong", grouped(wrong), counted(original.len(), "byte"));
    html! {
        <section class="card" data-result={props.name}>
            <h2>{props.title}</h2>
            {body}
            <p class={if *wrong == 0 { "agrees" } else { "differs" }}>{count}</p>
            {props.children.clone()}
            if let Some(file) = arrived.filter(|_| props.recovered) {
                <button type="button" onclick={move |_| files::save_bytes(&file.name, &file.bytes)}>
                    {"Save the recovered file"}
                </button>
            }
        </section>
    }
}

/// The start of the text, with each letter that changed marked.
fn text(original: &[u8], arrived: &[u8]) -> Html {
    const SHOWN: usize = 400;
    let original = String::from_utf8_lossy(&original[..original.len().min(4 * SHOWN + 4)]);
    let letters = original.char_indices().take(SHOWN).map(|(at, letter)| {
        let bytes = arrived.get(at..at + letter.len_utf8()).unwrap_or_default();
        let read = String::from_utf8_lossy(bytes);
        if read.chars().eq([letter]) {
            html!({ letter })
        } else {
            html!(<mark>{read.replace(char::is_control, "\u{fffd}")}</mark>)
        }
    });
    let more = original.chars().nth(SHOWN).map(|_| "…");
    html!(<p class="arrived" tabindex="0">{for letters}{for more}</p>)
}

fn hex(original: &[u8], arrived: &[u8]) -> Html {
    const SHOWN: usize = 48;
    let bytes = original.iter().zip(arrived).take(SHOWN).map(|(sent, byte)| {
        let digits = format!("{byte:02x}");
        html!(<>if sent == byte { {digits} } else { <mark>{digits}</mark> }{" "}</>)
    });
    html!(<p class="arrived hex">{for bytes}{for original.get(SHOWN).map(|_| "…")}</p>)
}
