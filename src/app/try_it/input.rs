//! The user's data, whichever way it came, for any Try it tab.

use std::rc::Rc;

use serde_bytes::ByteBuf;
use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use super::uploads::{self, Upload};
use super::{Uploads, source};
use crate::app::busy::use_busy;
use crate::app::files;
use crate::app::navigator::{Navigator, use_navigator};
use crate::app::widgets::group;
use crate::app::worker::State;
use crate::explore::trial::{Data, Photo, Source};
use crate::explore::{Tone, Verdict};

/// Data, with what is needed to show it.
#[derive(Clone, PartialEq)]
pub enum Content {
    Text(Rc<ByteBuf>),
    Picture(Photo),
    File(Upload),
}

impl Content {
    pub fn bytes(&self) -> &Rc<ByteBuf> {
        match self {
            Self::Text(bytes) | Self::Picture(Photo { bytes, .. }) | Self::File(Upload { bytes, .. }) => {
                bytes
            }
        }
    }
}

pub struct Input {
    /// `None` until a file is chosen.
    pub content: Option<Content>,
    source: Source,
    text: AttrValue,
    navigator: Navigator,
    uploads: UseReducerHandle<Uploads>,
}

/// `indexed` asks for pictures with one byte to a pixel.
#[hook]
pub fn use_input(data: &Data, indexed: bool) -> Input {
    let (navigator, uploads) = (use_navigator(), use_context::<UseReducerHandle<Uploads>>().unwrap_throw());
    use_busy(uploads.loading);
    let photo = use_memo(uploads.photo.clone(), |photo| {
        let photo = photo.clone().unwrap_or_else(Photo::sample);
        if indexed { photo.indexed() } else { photo }
    });
    let text: AttrValue = match (navigator.link.get("text"), &uploads.long_text) {
        (Some(text), _) => text.to_owned().into(),
        (None, Some(long)) => long.clone(),
        (None, None) => data.text.clone().into(),
    };
    let text_bytes: Rc<ByteBuf> = use_memo(text.clone(), |text| ByteBuf::from(text.as_bytes()));
    let content = match data.source {
        Source::Text => Some(Content::Text(text_bytes)),
        Source::Picture => Some(Content::Picture((*photo).clone())),
        Source::File => uploads.file.clone().map(Content::File),
    };
    Input { content, source: data.source, text, navigator, uploads }
}

impl Input {
    /// The first thing that stands in the way: a refused file, the code, or the work on the data.
    pub fn state<T>(&self, code: &Result<T, State>, work: &State) -> State {
        match (&self.uploads.error, code) {
            (Some(error), _) => State::Failed(error.clone()),
            (None, Err(state)) => state.clone(),
            (None, Ok(_)) => work.clone(),
        }
    }

    /// The content, if these are its bytes. An old result must not be shown in the form of new data.
    pub fn holding(&self, bytes: &Rc<ByteBuf>) -> Option<Content> {
        self.content.clone().filter(|content| content.bytes() == bytes)
    }

    pub fn waiting() -> (Verdict, Html) {
        let verdict = Tone::Plain.says("Choose a file, or drop one on the page. It stays in your browser.");
        (verdict, html!(<div class="figure word empty"><p>{"Your data will appear here."}</p></div>))
    }

    /// `with_picture` is keys to add when a picture is chosen, unless the link has them.
    pub fn controls(&self, with_picture: &'static str) -> Html {
        group(
            "Your data",
            source::controls(&self.navigator, &self.uploads, self.source, self.text.clone(), with_picture),
        )
    }

    /// Takes a file that is dropped anywhere on `body`.
    pub fn drop_zone(&self, body: Html) -> Html {
        let (navigator, uploads, source) = (self.navigator.clone(), self.uploads.dispatcher(), self.source);
        files::drop_zone(
            body,
            Callback::from(move |file| uploads::take(file, source, navigator.clone(), uploads.clone())),
        )
    }
}
