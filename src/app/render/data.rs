//! The boxes that take the user's data: text, a picture or a file.

use web_sys::{File, HtmlTextAreaElement};
use yew::prelude::*;

use crate::app::navigator::{Commit, Navigator};
use crate::app::uploads::{self, Upload, UploadsHandle};
use crate::app::{device, files};
use crate::limits::LINKED_TEXT;
use crate::view::key::{self, Source};
use crate::view::keys;
use crate::view::try_it::data::DataChoice;

pub fn inputs(choice: &DataChoice, navigator: &Navigator, uploads: &UploadsHandle) -> Html {
    let chosen = opener(choice, navigator, uploads);
    let chooser = match choice.source {
        Source::Picture => html! {
            <div class="buttons">
                {files::chooser("Choose a picture", Some("image/*"), chosen.clone())}
                {files::camera(chosen)}
            </div>
        },
        _ => files::chooser("Choose a file", None, chosen),
    };
    html! {
        <>
            if choice.source == Source::Text {
                <textarea name="text" aria-label="Your text" rows="2"
                    value={AttrValue::Rc(choice.text.clone())}
                    oninput={typed(navigator.clone(), uploads.clone())} />
            }
            {chooser}
        </>
    }
}

/// Takes a file that is chosen or dropped.
pub fn opener(
    choice: &DataChoice,
    navigator: &Navigator,
    uploads: &UploadsHandle,
) -> Callback<File> {
    let source = choice.source;
    let navigator = navigator.clone();
    let uploads = uploads.dispatcher();
    Callback::from(move |file| uploads::take(file, source, navigator.clone(), uploads.clone()))
}

fn typed(navigator: Navigator, uploads: UploadsHandle) -> Callback<InputEvent> {
    Callback::from(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        if let Err(error) = device::check_data("The text", text.len() as f64) {
            uploads.dispatch(Upload::Refused(error));
        } else if text.chars().nth(LINKED_TEXT).is_some() {
            uploads.dispatch(Upload::LongText(text.into()));
            navigator.edit(Commit::Soon, |link| link.without(keys![key::TEXT]));
        } else {
            uploads.dispatch(Upload::Dismissed);
            navigator.edit(Commit::Soon, |link| link.with(key::TEXT, text));
        }
    })
}
