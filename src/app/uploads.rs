//! The user's data that is too large for a link. It lives only as long as the page.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::app::navigator::{Commit, Navigator};
use crate::app::{device, files, picture};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::quoted;
use crate::view::key::{self, DAMAGE_KEYS, Source};
use crate::view::try_it::data::{Uploads, UserFile};
use crate::view::try_it::photo::Photo;

pub type UploadsHandle = UseReducerHandle<Uploads>;

/// A change in the uploads.
pub enum Upload {
    Loading,
    File(UserFile),
    Photo(Photo),
    LongText(Rc<str>),
    Refused(Error),
    /// The user has moved on from a refusal.
    Dismissed,
}

impl Reducible for Uploads {
    type Action = Upload;

    fn reduce(self: Rc<Self>, upload: Upload) -> Rc<Self> {
        let mut next = Self { is_loading: false, refusal: None, ..(*self).clone() };
        match upload {
            Upload::Loading => next.is_loading = true,
            Upload::File(file) => next.file = Some(file),
            Upload::Photo(photo) => next.photo = Some(photo),
            Upload::LongText(text) => next.long_text = Some(text),
            Upload::Refused(error) => next.refusal = Some(error),
            Upload::Dismissed => next.is_loading = self.is_loading,
        }
        next.into()
    }
}

/// Reads a chosen or dropped file: as pixels if a picture is wanted, and otherwise as its bytes.
pub fn take(
    file: File,
    wanted: Source,
    navigator: Navigator,
    uploads: UseReducerDispatcher<Uploads>,
) {
    thread_local!(static TAKEN: Cell<u32> = const { Cell::new(0) });
    let number = TAKEN.get() + 1;
    TAKEN.set(number);
    uploads.dispatch(Upload::Loading);
    spawn_local(async move {
        let upload = read(&file, wanted).await;
        // A large photo must not replace a small one that was chosen while it was being read.
        if TAKEN.get() != number {
            return;
        }
        if upload.is_ok() {
            let source = if wanted == Source::Picture { "picture" } else { "file" };
            navigator.edit(Commit::Now, |link| link.without(DAMAGE_KEYS).with(key::SOURCE, source));
        }
        uploads.dispatch(upload.unwrap_or_else(Upload::Refused));
    });
}

async fn read(file: &File, wanted: Source) -> Result<Upload> {
    let name = quoted(&file.name());
    if wanted == Source::Picture {
        device::check_file(&name, file.size())?;
        return picture::read(file).await.map(Upload::Photo);
    }
    device::check_data(&name, file.size())?;
    Ok(Upload::File(UserFile {
        name: file.name(),
        media_type: file.type_(),
        bytes: Rc::new(files::read(file, limits::BROWSER_FILE).await?.into()),
    }))
}
