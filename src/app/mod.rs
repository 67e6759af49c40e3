//! The Yew app: shell, pages, widgets and the worker's client. It holds no mathematics.

mod busy;
mod canvas;
mod files;
mod lesson;
mod masthead;
mod navigator;
mod notice;
mod pages;
mod presenter;
mod share;
mod shell;
mod try_it;
mod widgets;
mod worker;
mod workspace;

use wasm_bindgen::UnwrapThrowExt;

/// Starts the page.
pub fn run() {
    std::panic::set_hook(Box::new(|panic| show_crash(&panic.to_string())));
    yew::Renderer::<shell::Shell>::new().render();
}

fn window() -> web_sys::Window {
    web_sys::window().unwrap_throw()
}

fn document() -> web_sys::Document {
    window().document().unwrap_throw()
}

/// A panic ends the module, so this cannot go through Yew.
fn show_crash(cause: &str) {
    web_sys::console::error_1(&cause.into());
    let link = window().location().href().unwrap_or_default();
    if let Ok(Some(main)) = document().query_selector("main") {
        main.set_text_content(Some(&format!(
            "Lattice Lab has stopped because of a bug. Reload the page, and please report this link: {link} ({cause})"
        )));
        let _ = main.set_attribute("role", "alert");
        let _ = main.set_attribute("aria-busy", "false");
    }
}
