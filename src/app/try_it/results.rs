//! The data as it arrives without the code and with it, side by side.

use std::rc::Rc;

use gloo_file::{Blob, ObjectUrl};
use yew::prelude::*;

use super::uploads::Upload;
use crate::app::canvas::{Canvas, Drawing};
use crate::explore::trial::{Outcome, Photo, Source, Trial};
use crate::text::{counted, grouped};

#[derive(Properties)]
pub struct Props {
    /// `None` while the outcome is that of other data.
    pub source: Option<Source>,
    pub trial: Rc<Trial>,
    pub outcome: Rc<Outcome>,
    pub photo: Photo,
    pub file: Option<Upload>,
    /// Whether the outcome answers the present link.
    pub done: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.outcome, &other.outcome) && (self.source, self.done) == (other.source, other.done)
    }
}

/// Only types that cannot carry a script are given to the browser to show.
const SHOWN_TYPES: [&str; 4] = ["image/png", "image/jpeg", "image/gif", "image/webp"];

#[component]
pub fn Results(props: &Props) -> Html {
    let (outcome, original) = (&props.outcome, &props.trial.data);
    let file = props.file.as_ref().filter(|_| props.source == Some(Source::File));
    let image_type = file.map(|file| file.media_type.as_str()).filter(|kind| SHOWN_TYPES.contains(kind));
    let urls = use_memo((Rc::as_ptr(&props.outcome), props.trial.clone(), file.is_some()), |_| {
        let url = |bytes: &[u8]| {
            ObjectUrl::from(Blob::new_with_options(bytes, image_type.or(Some("application/octet-stream"))))
        };
        file.map(|_| {
            [url(&outcome.decoded), url(if image_type.is_some() { &outcome.uncorrected } else { &[] })]
        })
    });
    let side = |title: &'static str, which: usize| -> Html {
        let bytes: &[u8] = [&outcome.decoded, &outcome.uncorrected][which];
        let url = (*urls).as_ref().map(|urls| urls[which].to_string());
        let body = match props.source {
            Some(Source::Text) => text(original, bytes),
            Some(Source::Picture) => {
                let (photo, bytes) = (props.photo.clone(), bytes.to_vec());
                html!(<Canvas class="photo" drawing={Drawing::new(move |size| photo.draw(&bytes, size))} label={format!("The picture {}", title.to_lowercase())} />)
            }
            Some(Source::File) if image_type.is_some() => {
                html!(<img src={url.clone()} alt="The picture in the file. If this text shows, it is too damaged to open." />)
            }
            Some(Source::File) => hex(original, bytes),
            None => Html::default(),
        };
        let wrong = outcome.wrong_bytes[which];
        html! {
            <section class="card">
                <h2>{title}</h2>
                {body}
                <p class={if wrong == 0 { "agrees" } else { "differs" }}>{format!("{} of {} wrong", grouped(wrong), counted(original.len(), "byte"))}</p>
                if let Some(file) = file.filter(|_| which == 0 && outcome.recovered && props.done) {
                    <a class="button" href={url} download={file.name.clone()}>{"Save the recovered file"}</a>
                }
            </section>
        }
    };
    html!(<div class="pair even arrivals">{side("Without the code", 1)}{side("With the code", 0)}</div>)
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
    html!(<p class="arrived">{for letters}{for original.chars().nth(SHOWN).map(|_| "…")}</p>)
}

fn hex(original: &[u8], arrived: &[u8]) -> Html {
    const SHOWN: usize = 48;
    let bytes = original.iter().zip(arrived).take(SHOWN).map(|(sent, byte)| {
        let digits = format!("{byte:02x}");
        html!(<>if sent == byte { {digits} } else { <mark>{digits}</mark> }{" "}</>)
    });
    html!(<p class="arrived hex">{for bytes}{for original.get(SHOWN).map(|_| "…")}</p>)
}
