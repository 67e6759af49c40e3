//! Files in and out of the page.

use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::browser::document;
use crate::error::{Error, Result};
use crate::text::{grouped, quoted};

/// A file past `limit` bytes is refused before it is read.
pub async fn read(file: &File, limit: usize) -> Result<Vec<u8>> {
    let name = quoted(&file.name());
    if file.size() > limit as f64 {
        return Err(Error::limit(format!("{name} is past the limit of {} bytes.", grouped(limit))));
    }
    let buffer = JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| Error::input(format!("{name} could not be read. It may be a folder.")))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

pub fn chooser(label: &'static str, accept: Option<&'static str>, chosen: Callback<File>) -> Html {
    let onchange = on_file(chosen);
    html!(<label class="button upload">{label}<input type="file" {accept} {onchange} /></label>)
}

/// Opens the camera. The styles show it only on a touch screen.
pub fn camera(taken: Callback<File>) -> Html {
    html! {
        <label class="button upload camera">
            {"Take a photo"}
            <input type="file" accept="image/*" capture="environment" onchange={on_file(taken)} />
        </label>
    }
}

fn on_file(chosen: Callback<File>) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            chosen.emit(file);
        }
        // So that choosing the same file again is a change too.
        input.set_value("");
    })
}

/// Takes a file that is dropped anywhere on `body`.
pub fn drop_zone(body: Html, dropped: Option<Callback<File>>) -> Html {
    let ondrop = dropped.map(|dropped| {
        Callback::from(move |event: DragEvent| {
            if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
                event.prevent_default();
                dropped.emit(file);
            }
        })
    });
    let allow = Callback::from(|event: DragEvent| event.prevent_default());
    html!(<div ondragover={ondrop.is_some().then_some(allow)} {ondrop}>{body}</div>)
}

pub fn download(name: &str, url: &str) -> Option<()> {
    let link: HtmlElement = document().create_element("a").ok()?.unchecked_into();
    link.set_attribute("href", url).and(link.set_attribute("download", name)).ok()?;
    link.click();
    Some(())
}

pub fn save(name: &str, text: &str) {
    save_bytes(name, text.as_bytes());
}

pub fn save_bytes(name: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(bytes, Some("application/octet-stream")));
    download(name, &url);
    // The browser reads it only once the download has started.
    Timeout::new(60_000, move || drop(url)).forget();
}
