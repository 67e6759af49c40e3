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

use browser::{document, window};

/// Starts the page.
pub fn run() {
    std::panic::set_hook(Box::new(|panic| show_crash(&panic.to_string())));
    yew::Renderer::<shell::Shell>::new().render();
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
