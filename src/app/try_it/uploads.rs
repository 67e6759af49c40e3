//! The user's data that is too large for a link. It lives only as long as the page.

use std::rc::Rc;

use serde_bytes::ByteBuf;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, ImageBitmap};
use yew::prelude::*;

use crate::app::canvas::scratch_context;
use crate::app::navigator::{Commit, Navigator};
use crate::app::{files, window};
use crate::error::{Error, Result};
use crate::explore::trial::{DAMAGE_KEYS, PICTURE_SIDE, Photo, Source};
use crate::limits;
use crate::text::{grouped, quoted};

#[derive(Clone, PartialEq)]
pub struct Upload {
    pub name: String,
    pub media_type: String,
    pub bytes: Rc<ByteBuf>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Uploads {
    pub file: Option<Upload>,
    pub photo: Option<Photo>,
    pub long_text: Option<AttrValue>,
    pub loading: bool,
    pub error: Option<Error>,
}

pub enum Arrival {
    Loading,
    File(Upload),
    Photo(Photo),
    LongText(AttrValue),
    Refused(Error),
    /// The user has moved on from a refusal.
    Dismissed,
}

impl Reducible for Uploads {
    type Action = Arrival;

    fn reduce(self: Rc<Self>, arrival: Arrival) -> Rc<Self> {
        let mut next = Self { loading: false, error: None, ..(*self).clone() };
        match arrival {
            Arrival::Loading => next.loading = true,
            Arrival::File(file) => next.file = Some(file),
            Arrival::Photo(photo) => next.photo = Some(photo),
            Arrival::LongText(text) => next.long_text = Some(text),
            Arrival::Refused(error) => next.error = Some(error),
            Arrival::Dismissed => next.loading = self.loading,
        }
        next.into()
    }
}

/// Reads a chosen or dropped file: as pixels if a picture is wanted, and otherwise as its bytes.
pub fn take(file: File, wanted: Source, navigator: Navigator, uploads: UseReducerDispatcher<Uploads>) {
    uploads.dispatch(Arrival::Loading);
    spawn_local(async move {
        let arrival = read(&file, wanted).await;
        if arrival.is_ok() {
            let source = if wanted == Source::Picture { "picture" } else { "file" };
            navigator.edit(Commit::Now, |link| link.without(DAMAGE_KEYS).with("source", source));
        }
        uploads.dispatch(arrival.unwrap_or_else(Arrival::Refused));
    });
}

pub fn checked_size(what: &str, size: f64) -> Result<()> {
    if size <= limits::BROWSER_FILE as f64 {
        return Ok(());
    }
    let [size, limit] = [size as u64, limits::BROWSER_FILE as u64].map(grouped);
    Err(Error::limit(format!(
        "{what} has {size} bytes, past the limit of {limit} in the browser. The command line has no limit."
    )))
}

async fn read(file: &File, wanted: Source) -> Result<Arrival> {
    let name = quoted(&file.name());
    checked_size(&name, file.size())?;
    if wanted == Source::Picture {
        let photo = pixels(file).await.ok_or_else(|| {
            Error::input(format!(
                "{name} is not a picture that this browser can open. Choose File to send its bytes."
            ))
        });
        return photo.map(Arrival::Photo);
    }
    Ok(Arrival::File(Upload {
        name: file.name(),
        media_type: file.type_(),
        bytes: Rc::new(files::read(file, limits::BROWSER_FILE).await?.into()),
    }))
}

async fn pixels(file: &File) -> Option<Photo> {
    let image: ImageBitmap =
        JsFuture::from(window().create_image_bitmap_with_blob(file).ok()?).await.ok()?.unchecked_into();
    let shrink = (f64::from(PICTURE_SIDE) / f64::from(image.width().max(image.height()))).min(1.0);
    let [width, height] =
        [image.width(), image.height()].map(|side| (f64::from(side) * shrink).round().max(1.0));
    let context = scratch_context(width as u32, height as u32)?;
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_image_bitmap_and_dw_and_dh(&image, 0.0, 0.0, width, height).ok()?;
    Some(Photo::from_rgba(width as usize, &context.get_image_data(0.0, 0.0, width, height).ok()?.data()))
}
