//! The Yew app: shell, pages, widgets and the worker's client. It holds no mathematics.

mod browser;
mod busy;
pub(crate) mod canvas;
mod device;
mod files;
mod lesson;
mod masthead;
mod navigator;
mod notice;
mod pages;
mod parts;
mod picture;
mod place;
mod player;
mod presenter;
mod render;
mod share;
mod shell;
mod uploads;
mod widgets;
mod worker;
mod workspace;

use std::cell::Cell;

use yew::Callback;

use crate::view::Link;
use browser::{document, window};

thread_local!(static IS_MOUNTED: Cell<bool> = const { Cell::new(false) });

/// Starts the page.
pub fn run() {
    std::panic::set_hook(Box::new(|panic| show_crash(&panic.to_string())));
    pages::keep_doors();
    mount_when_ready();
}

/// What the site's build drew stays on the screen until the app has the parts for its link.
fn mount_when_ready() {
    if IS_MOUNTED.get() {
        return;
    }
    let link = Link::received(&navigator::fragment()).link;
    let wake = Callback::from(|()| mount_when_ready());
    let loading = [pages::is_loading(&link, &wake), lesson::is_loading(&link, &wake)];
    if !loading.contains(&true) {
        IS_MOUNTED.set(true);
        yew::Renderer::<shell::Shell>::new().render();
    }
}

/// A panic ends the module, so this cannot go through Yew.
fn show_crash(cause: &str) {
    web_sys::console::error_1(&cause.into());
    let link = window().location().href().unwrap_or_default();
    if let Ok(Some(main)) = document().query_selector("main") {
        main.set_text_content(Some(&format!(
            "Lattice Lab has stopped because of a bug. Reload the page, and please \
             report this link: {link} ({cause})"
        )));
        let _ = main.set_attribute("role", "alert");
        let _ = main.set_attribute("aria-busy", "false");
    }
}
