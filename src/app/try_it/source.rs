//! Choosing the data: text, a picture or a file.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::uploads::{self, Arrival, Uploads};
use crate::app::files;
use crate::app::navigator::{Change, Commit, Navigator};
use crate::app::widgets::{Choice, Offer};
use crate::explore::trial::{DAMAGE_KEYS, PICTURE_SIDE, Source};
use crate::limits::LINKED_TEXT;
use crate::text::{counted, grouped};

pub fn controls(
    navigator: &Navigator,
    uploads: &UseReducerHandle<Uploads>,
    source: Source,
    text: AttrValue,
    with_picture: &str,
) -> Html {
    let offer = |label: &'static str, offered: Source, query: &str| {
        Offer::new(label, source == offered, Change::setting(query).dropping(DAMAGE_KEYS))
    };
    let offers = vec![
        offer("Text", Source::Text, "source=text"),
        Offer::new(
            "Picture",
            source == Source::Picture,
            Change::setting("source=picture").dropping(DAMAGE_KEYS).unless_set(with_picture),
        ),
        offer("File", Source::File, "source=file"),
    ];
    let hint = match (source, &uploads.file) {
        (Source::Text, _) if text.chars().nth(LINKED_TEXT).is_some() => {
            format!("Text of over {} characters is not kept in the link.", grouped(LINKED_TEXT))
        }
        (Source::Text, _) => "Type anything, or drop a file on the page.".into(),
        (Source::Picture, _) => format!(
            "Choose or drop a picture. It is sent as plain pixels, at most {PICTURE_SIDE} to a side, so that damage shows."
        ),
        (Source::File, Some(file)) => {
            format!("{}: {}. A file is not kept in the link.", file.name, counted(file.bytes.len(), "byte"))
        }
        (Source::File, None) => "Any file is sent exactly, byte for byte.".into(),
    };
    let (chooser, dispatcher) = (navigator.clone(), uploads.dispatcher());
    let chosen = Callback::from(move |file| uploads::take(file, source, chooser.clone(), dispatcher.clone()));
    let dismiss = uploads.dispatcher();
    html! {
        <>
            <div onclick={move |_| dismiss.dispatch(Arrival::Dismissed)}><Choice label="Send" {offers} /></div>
            if source == Source::Text {
                <textarea name="text" aria-label="Your text" rows="2" value={text} oninput={typed(navigator.clone(), uploads.dispatcher())} />
            }
            {if source == Source::Picture { files::chooser("Choose a picture", Some("image/*"), chosen) } else { files::chooser("Choose a file", None, chosen) }}
            <p class="hint">{hint}</p>
        </>
    }
}

fn typed(navigator: Navigator, uploads: UseReducerDispatcher<Uploads>) -> Callback<InputEvent> {
    Callback::from(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        if let Err(error) = uploads::checked_size("The text", text.len() as f64) {
            uploads.dispatch(Arrival::Refused(error));
        } else if text.chars().nth(LINKED_TEXT).is_some() {
            uploads.dispatch(Arrival::LongText(text.into()));
            navigator.edit(Commit::Soon, |link| link.without(&["text"]));
        } else {
            uploads.dispatch(Arrival::Dismissed);
            navigator.edit(Commit::Soon, |link| link.with("text", text));
        }
    })
}
