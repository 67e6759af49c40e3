//! A short message over the page, for news that belongs to no part of it.

use gloo_timers::callback::Timeout;

use super::browser::document;

const SHOWN_MILLISECONDS: u32 = 10_000;

pub fn show(text: &str) {
    let (Ok(line), Some(board)) =
        (document().create_element("p"), document().get_element_by_id("notices"))
    else {
        return;
    };
    line.set_text_content(Some(text));
    let _ = board.append_child(&line);
    Timeout::new(SHOWN_MILLISECONDS, move || line.remove()).forget();
}
