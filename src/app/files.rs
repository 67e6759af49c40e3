//! Files in and out of the page.

use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::document;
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
    let onchange = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| chosen.emit(file));
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    html!(<label class="button upload">{label}<input type="file" {accept} {onchange} /></label>)
}

/// Takes a file that is dropped anywhere on `body`.
pub fn drop_zone(body: Html, dropped: Callback<File>) -> Html {
    let ondrop = move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            dropped.emit(file);
        }
    };
    html!(<div {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>{body}</div>)
}

pub fn download(name: &str, url: &str) -> Option<()> {
    let link: HtmlElement = document().create_element("a").ok()?.unchecked_into();
    link.set_attribute("href", url).and(link.set_attribute("download", name)).ok()?;
    link.click();
    Some(())
}

pub fn save(name: &str, text: &str) {
    let url = ObjectUrl::from(Blob::new_with_options(text, Some("application/octet-stream")));
    download(name, &url);
    // The browser reads it only once the download has started.
    Timeout::new(60_000, move || drop(url)).forget();
}
