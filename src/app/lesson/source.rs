//! Where a lesson comes from: the program, the user's file, or the site's `lessons` folder.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Response, Storage};
use yew::prelude::*;

use crate::app::busy::use_busy;
use crate::app::window;
use crate::error::{Error, Result};
use crate::explore::lesson::{BUILT_IN, Lesson, OWN};
use crate::text::{decoded, quoted};

const KEY: &str = "lattice-lab.lesson";

thread_local!(static OPENED: RefCell<Option<String>> = const { RefCell::new(None) });

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

/// For as long as the tab is open, and through a reload if the browser allows.
pub fn keep_own(text: String) {
    let _ = storage().map(|storage| storage.set_item(KEY, &text).or_else(|_| storage.remove_item(KEY)));
    OPENED.set(Some(text));
}

fn at_hand(name: &str) -> Option<Result<String>> {
    if name == OWN {
        let text = OPENED.with_borrow(Clone::clone).or_else(|| storage()?.get_item(KEY).ok()?);
        return Some(
            text.ok_or_else(|| Error::input("This lesson came from a file, which must be opened again.")),
        );
    }
    BUILT_IN.iter().find(|(other, _)| *other == name).map(|&(_, text)| Ok(text.into()))
}

async fn fetched(name: &str) -> Option<String> {
    let response: Response =
        JsFuture::from(window().fetch_with_str(&format!("lessons/{name}.txt"))).await.ok()?.unchecked_into();
    let bytes = JsFuture::from(response.ok().then(|| response.array_buffer().ok())??).await.ok()?;
    Some(decoded(&Uint8Array::new(&bytes).to_vec()))
}

/// `None` while it loads.
#[hook]
pub fn use_lesson(name: &str) -> Option<Result<Rc<Lesson>>> {
    let redraw = use_force_update();
    let slot = use_memo(name.to_owned(), |name| {
        let read = |text: Result<String>| Some(text.and_then(|text| Lesson::read(&text).map(Rc::new)));
        let slot = Rc::new(RefCell::new(at_hand(name).and_then(read)));
        if slot.borrow().is_none() {
            let (slot, name) = (slot.clone(), name.clone());
            spawn_local(async move {
                let text = fetched(&name).await.ok_or_else(|| {
                    Error::input(format!("The lesson {} could not be loaded from this site.", quoted(&name)))
                });
                slot.replace(read(text));
                redraw.force_update();
            });
        }
        slot
    });
    let lesson = slot.borrow().clone();
    use_busy(lesson.is_none());
    lesson
}
