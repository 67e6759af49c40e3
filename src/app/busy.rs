//! `aria-busy` on `<main>`: true from the moment a link changes until it is computed and drawn.

use std::cell::Cell;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::browser::document;

thread_local!(static HOLDERS: Cell<u32> = const { Cell::new(0) });

/// The page is busy for as long as any of these exists.
pub struct Busy(());

fn publish() {
    if let Ok(Some(main)) = document().query_selector("main") {
        let _ = main.set_attribute("aria-busy", if HOLDERS.get() > 0 { "true" } else { "false" });
    }
}

impl Busy {
    pub fn hold() -> Self {
        if HOLDERS.replace(HOLDERS.get() + 1) == 0 {
            publish();
        }
        Self(())
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        HOLDERS.set(HOLDERS.get() - 1);
        // One stage often hands over to the next within the same turn.
        if HOLDERS.get() == 0 {
            Timeout::new(0, publish).forget();
        }
    }
}

/// Busy until this render has reached the page, and beyond that while `waiting`.
#[hook]
pub fn use_busy(waiting: bool) {
    let held = use_mut_ref(|| None::<Busy>);
    *held.borrow_mut() = Some(Busy::hold());
    use_effect(move || {
        if !waiting {
            held.take();
        }
    });
}
