//! Presenter mode and sharing.

use std::sync::Arc;

use fantoccini::key::Key;
use serde_json::json;

use crate::page::*;
use crate::site;

#[test]
fn presenting_is_large_lasts_from_page_to_page_and_follows_a_clicker() {
    let page = Page::open("quasi-cross?center=0,0&span=20");
    let type_size = || {
        page.script("return parseFloat(getComputedStyle(document.body).fontSize)", json!([]))
            .as_f64()
            .unwrap()
    };
    let usual_type = type_size();
    let usual_ink = page.share(MAIN, INK);
    page.go("quasi-cross?center=0,0&span=20&present=yes");
    assert!(type_size() > 1.2 * usual_type && page.share(MAIN, INK) > 1.2 * usual_ink);
    page.drag(&[4.0, 5.0, 6.0].map(|x| page.cell(x, 1.0)));
    assert_eq!(page.key("basis").unwrap(), "6,1;3,5");
    page.press("Lattice Lab");
    page.press("Try a perfect code");
    page.strike(&Key::Right);
    assert_eq!(page.key("present").unwrap(), "yes");
    until("the first beat", || page.key("time"));

    page.go("lessons?lesson=shapes&present=yes");
    for _ in 0..3 {
        page.strike(&Key::PageDown);
    }
    page.send_keys(MAIN, &Key::PageDown);
    page.shows(".feedback", "The answer is 13");
    page.strike(&Key::PageDown);
    page.shows(".progress", "3 of");
    page.strike(&Key::PageUp);
    assert_eq!(
        (page.key("slide").unwrap().as_str(), page.key("solved").unwrap().as_str()),
        ("2", "yes")
    );
    page.press("Stop presenting");
    page.press("Present");
    until("the full screen", || {
        (page.script("return document.fullscreenElement != null", json!([])) == true).then_some(())
    });
}

#[test]
fn a_view_is_shared_as_a_link_a_qr_code_and_an_iframe() {
    let page = Page::open("interleaver?t=4&present=yes&text=%22%3E%3Cb%3E");
    page.press("Share");
    assert_eq!(
        page.value("[name=link]"),
        format!("{}#/interleaver?t=4&text=%22%3E%3Cb%3E&%20", site::address())
    );
    page.press("Copy the link");
    page.shows("dialog [role=status]", "Copied");
    let path =
        page.script("return document.querySelector('.share path').getAttribute('d')", json!([]));
    let dark = |x: usize, y: usize| {
        path.as_str().unwrap().contains(&format!("M{} {}h", (x / 4) as i32 - 4, (y / 4) as i32 - 4))
    };
    let mut image =
        rqrr::PreparedImage::prepare_from_greyscale(
            260,
            260,
            |x, y| if dark(x, y) { 0 } else { 255 },
        );
    assert_eq!(image.detect_grids()[0].decode().unwrap().1, page.value("[name=link]"));

    let course = format!(
        "<!doctype html><link rel=icon href=data:,><main aria-busy=false>{}</main>",
        page.value("[name=iframe]")
    );
    page.load(&site::serve(Arc::new(move |_| Some(course.clone().into()))));
    page.0.wait(page.0.client.enter_frame(0));
    page.settle();
    assert!(page.count(".masthead") == 0 && !page.text("main").contains("What this shows"));
    page.fill("t", "7");
    page.says("25");
}
