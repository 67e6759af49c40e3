//! Where a lesson comes from: the program, the user's file, the link, or the site's `lessons`
//! folder.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Response, Storage};
use yew::prelude::*;

use super::Tutor;
use crate::app::browser::window;
use crate::app::busy::use_busy;
use crate::app::worker::use_runtime;
use crate::error::{Error, Result};
use crate::teaching::lesson::{Lesson, OWN};
use crate::teaching::travel::{Pack, Unpack};
use crate::text::{decoded, quoted};
use crate::view::work::Status;
use crate::view::{Link, Task, key};

const KEY: &str = "lattice-lab.lesson";

thread_local!(static OPENED: RefCell<Option<Rc<str>>> = const { RefCell::new(None) });

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

/// For as long as the tab is open, and through a reload if the browser allows.
pub fn keep_own(text: &str) {
    if let Some(storage) = storage()
        && storage.set_item(KEY, text).is_err()
    {
        // Or a reload would open the lesson before this one.
        let _ = storage.remove_item(KEY);
    }
    OPENED.set(Some(text.into()));
}

fn own() -> Result<Rc<str>> {
    let stored = || storage()?.get_item(KEY).ok()?.map(Rc::from);
    let text = OPENED.with_borrow(Clone::clone).or_else(stored);
    text.ok_or_else(|| Error::input("This lesson came from a file, which must be opened again."))
}

async fn fetched(name: &str) -> Option<String> {
    let request = window().fetch_with_str(&format!("lessons/{name}.txt"));
    let response: Response = JsFuture::from(request).await.ok()?.unchecked_into();
    let bytes = JsFuture::from(response.ok().then(|| response.array_buffer().ok())??).await.ok()?;
    // Some hosts answer for a missing file with the site's own page.
    Some(decoded(&Uint8Array::new(&bytes).to_vec())).filter(|own| !own.trim().starts_with('<'))
}

/// `None` while it loads.
#[hook]
fn use_hosted(name: Option<&str>) -> Option<Result<Rc<str>>> {
    let redraw = use_force_update();
    let slot = use_memo(name.map(String::from), |name| {
        let slot = Rc::new(RefCell::new(None));
        if let Some(name) = name.clone() {
            let slot = slot.clone();
            spawn_local(async move {
                let name_in_words = quoted(&name);
                let cause =
                    format!("The lesson {name_in_words} could not be loaded from this site.");
                slot.replace(Some(fetched(&name).await.map(Rc::from).ok_or(Error::input(cause))));
                redraw.force_update();
            });
        }
        slot
    });
    slot.borrow().clone()
}

/// What the worker makes of a text. `None` until it has answered.
#[hook]
fn use_converted<T: Task<Output = String>>(task: Option<T>) -> Option<Result<Rc<str>>> {
    let (output, status) = use_runtime().build(|work| work.need(Some(task?)));
    use_busy(status.is_pending());
    match status {
        Status::Done => Some(Ok(output?.as_str().into())),
        Status::Failed(error) => Some(Err(error)),
        Status::Halted(reason) | Status::Missing(reason) => Some(Err(Error::input(reason))),
        Status::Running { .. } | Status::Loading => None,
    }
}

/// The lesson of this name. `None` while it loads. `packed` is a lesson that came inside the link.
#[hook]
pub(super) fn use_lesson(
    named: Option<(Tutor, &str)>,
    packed: Option<&str>,
) -> Option<Result<Rc<Lesson>>> {
    let (tutor, name) = named.unzip();
    let known = named.and_then(|(tutor, name)| (tutor.built_in)(name));
    let is_hosted = packed.is_none() && known.is_none() && name != Some(OWN);
    let hosted = use_hosted(name.filter(|_| is_hosted));
    let unpacked = use_converted(name.and(packed).map(|packed| Unpack(packed.into())));
    let text = match known {
        _ if name.is_none() => None,
        _ if packed.is_some() => unpacked,
        Some(text) => Some(Ok(text.into())),
        None if is_hosted => hosted,
        None => Some(own()),
    };
    use_busy(name.is_some() && text.is_none());
    let read = |(text, tutor): (Result<Rc<str>>, Tutor)| (tutor.read)(&text?);
    (*use_memo(text, |text| text.clone().zip(tutor).map(read))).clone()
}

/// A link that works for others too: the user's own lesson goes inside it. `None` until it is made.
#[hook]
pub fn use_travelling(link: &Link) -> Option<Result<Link>> {
    let is_local = link.get(key::LESSON) == Some(OWN) && link.get(key::DECK).is_none();
    let text = is_local.then(own).and_then(Result::ok);
    let packed = use_converted(text.as_deref().map(|text| Pack(text.into())));
    match text {
        Some(_) => Some(packed?.map(|packed| link.clone().with(key::DECK, packed))),
        None => Some(Ok(link.clone())),
    }
}
