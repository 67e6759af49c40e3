//! The user's data as it arrives, in its own form.

use std::rc::Rc;

use gloo_file::{Blob, ObjectUrl};
use serde_bytes::ByteBuf;
use yew::prelude::*;

use crate::app::canvas::Canvas;
use crate::text::{counted, grouped};
use crate::view::Drawing;
use crate::view::data::Content;

#[derive(Properties)]
pub struct Props {
    pub name: &'static str,
    pub title: &'static str,
    /// What was sent. `None` while the bytes are those of other data.
    pub sent: Option<Content>,
    pub bytes: Rc<ByteBuf>,
    /// Whether to offer a file for saving.
    #[prop_or_default]
    pub recovered: bool,
    #[prop_or_default]
    pub children: Html,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.bytes, &other.bytes)
            && self.title == other.title
            && (&self.sent, self.recovered, &self.children)
                == (&other.sent, other.recovered, &other.children)
    }
}

/// Only types that cannot carry a script are given to the browser to show.
const SHOWN_TYPES: [&str; 4] = ["image/png", "image/jpeg", "image/gif", "image/webp"];

const UNOPENED: &str = "The picture in the file. If this text shows, it is too damaged to open.";

#[component]
pub fn Arrived(props: &Props) -> Html {
    let file = if let Some(Content::File(file)) = &props.sent { Some(file) } else { None };
    let image_type =
        file.and_then(|file| SHOWN_TYPES.into_iter().find(|&kind| kind == file.media_type));
    let saved = file.filter(|_| props.recovered);
    let url = use_memo(
        (props.bytes.clone(), image_type, saved.is_some()),
        |(bytes, image_type, saved)| {
            let blob = || {
                Blob::new_with_options(&bytes[..], image_type.or(Some("application/octet-stream")))
            };
            (*saved || image_type.is_some()).then(|| ObjectUrl::from(blob()))
        },
    );
    let url = (*url).as_ref().map(|url| url.to_string());
    // Both pass over all the data, and the view is built again at each move of the pointer.
    let compared = (props.sent.clone(), props.bytes.clone());
    let wrong = *use_memo(compared.clone(), |(sent, bytes)| {
        sent.as_ref().map_or(0, |sent| wrong_bytes(sent.bytes(), bytes))
    });
    let drawing = use_memo(compared, |compared| match compared.clone() {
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
    let body = match (sent, (*drawing).clone()) {
        (_, Some(drawing)) => {
            let label = format!("The picture: {}", props.title);
            html!(<Canvas class="photo" {drawing} {label} />)
        }
        (Content::Text(_), _) => text(original, &props.bytes),
        _ if image_type.is_some() => html!(<img src={url.clone()} alt={UNOPENED} />),
        _ => hex(original, &props.bytes),
    };
    let count = format!("{} of {} wrong", grouped(wrong), counted(original.len(), "byte"));
    html! {
        <section class="card" data-result={props.name}>
            <h2>{props.title}</h2>
            {body}
            <p class={if wrong == 0 { "agrees" } else { "differs" }}>{count}</p>
            {props.children.clone()}
            if let Some(file) = saved {
                <a class="button" href={url} download={file.name.clone()}>
                    {"Save the recovered file"}
                </a>
            }
        </section>
    }
}

/// A byte that is missing counts as wrong.
fn wrong_bytes(original: &[u8], arrived: &[u8]) -> usize {
    original.len() - original.iter().zip(arrived).filter(|(sent, read)| sent == read).count()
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
