//! The player that every motion shares.

use fantoccini::key::Key;
use serde_json::json;

use crate::page::*;

const CAPTION: &str = ".motion .readout";

fn time(page: &Page) -> Option<f64> {
    page.key("time").map(|time| time.parse().unwrap())
}

#[test]
fn a_motion_plays_without_being_busy_and_rests_in_the_link() {
    let page = Page::open("quasi-cross");
    let still = page.picture(MAIN);
    page.press("Play");
    let first = page.text(CAPTION);
    until("the second beat", || (page.text(CAPTION) != first).then_some(()));
    assert_eq!((page.count("main[aria-busy=false]"), time(&page)), (1, None));
    page.press("Pause");
    let paused = page.picture(MAIN);
    assert!(time(&page).is_some_and(|time| time > 0.0) && paused != still);
    page.reload();
    assert!(page.picture(MAIN) == paused);
    page.press("Play");
    until("the end", || (time(&page) == Some(1.0)).then_some(()));
    page.click(".transport .close");
    assert!(time(&page).is_none() && page.picture(MAIN) == still);
}

#[test]
fn the_scrubber_and_the_clicker_move_through_the_beats() {
    let page = Page::open("minkowski?present=yes");
    page.prefer("prefers-reduced-motion", "reduce");
    let mut captions = Vec::new();
    while time(&page) != Some(1.0) {
        page.strike(&Key::PageDown);
        assert!(!captions.contains(&page.text(CAPTION)), "{captions:?}");
        captions.push(page.text(CAPTION));
    }
    assert!(captions.len() >= 3);
    page.strike(&Key::Left);
    assert_eq!(page.text(CAPTION), captions[captions.len() - 2]);
    page.send_keys("[aria-label=Time]", &Key::Home);
    assert_eq!((time(&page), page.text(CAPTION)), (Some(0.0), captions[0].clone()));
}

#[test]
fn with_reduced_motion_it_jumps_from_beat_to_beat() {
    let page = Page::open("quasi-cross");
    page.prefer("prefers-reduced-motion", "reduce");
    page.press("Play");
    let shown =
        "const seen = new Set(); return new Promise(done => { const timer = setInterval(() => {
        if (location.hash.includes('time=1')) { clearInterval(timer); done(seen.size) }
        else seen.add(document.querySelector(arguments[0]).toDataURL())
    }, 60) })";
    let pictures = page.script(shown, json!([MAIN])).as_u64().unwrap();
    let beats = page.script(
        "return +document.querySelector('[aria-label=Time]').style.getPropertyValue('--beats')",
        json!([]),
    );
    assert!((2..=beats.as_u64().unwrap()).contains(&pictures), "{pictures} for {beats}");
}

#[test]
fn leaving_the_view_ends_its_motion() {
    let page = Page::open("quasi-cross");
    page.press("Play");
    page.press("Try it");
    page.shows(".transport", "Play");
    assert_eq!(time(&page), None);
}

#[test]
fn the_home_page_tells_the_idea_and_then_decodes_what_is_clicked() {
    let page = Page::open("");
    until("the last beat", || page.text(CAPTION).contains("one way home").then_some(()));
    until("the end", || page.text(CAPTION).contains("(2, 0) decodes to (0, 0)").then_some(()));
    assert_eq!(time(&page), None);
    let ([x, y], side) = page.place(MAIN);
    page.drag(&[[x + 3.0 * side / 11.0, y - side / 11.0]]);
    page.shows(CAPTION, "(3, 1) decodes to (3, 2)");
}

#[test]
fn a_motion_goes_on_when_two_frames_have_one_timestamp() {
    let page = Page::blank();
    page.before_loading(
        "const request = requestAnimationFrame;
        requestAnimationFrame = then => request(now => then(Math.floor(now / 100) * 100))",
    );
    page.go("quasi-cross?time=0.9");
    page.press("Play");
    until("the end", || (time(&page) == Some(1.0)).then_some(()));
}
