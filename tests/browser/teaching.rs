//! Lessons, exercises, presenter mode and sharing.

use std::sync::Arc;

use fantoccini::key::Key;
use serde_json::json;

use crate::page::*;
use crate::site;

const OWN: &str = "# <img src=x> Mine\n\n## <b>One</b>\nlink: minkowski?t=6\nSee [this](javascript:alert) <script>alert(1)</script>\n\npredict: Degree?\nanswer: degree\nsolution: t=12\nhint: Above {sphere_bound}.\n";

#[test]
fn every_step_of_every_lesson_can_be_walked() {
    let page = Page::open("lessons");
    for lesson in 1..=6 {
        page.click(&format!(".door:nth-child({lesson})"));
        while page.key("lesson").is_some() {
            let step = page.text(".lesson .progress");
            assert_eq!(page.count(".page [role=alert]"), 0, "{step}");
            if page.text(".question b").starts_with("Your turn") {
                page.press("Check");
                page.shows(".feedback.bad", "Not yet");
                page.press("Show me");
                page.press("Check");
                page.shows(".feedback.good", "Right.");
            } else {
                page.press("Show me");
                page.shows(".feedback.good", "The answer is");
            }
            assert!(page.count(".page [role=alert]") == 0 && page.count("canvas") > 0, "{step}");
            page.click(".lesson .next");
        }
    }
}

#[test]
fn a_lesson_of_ones_own_opens_as_text_and_judges_predictions() {
    let page = Page::open("lessons");
    page.choose_file("<i>broken.txt", b"# Title\n## Step\nNo link");
    page.shows("[role=alert]", "“<i>broken.txt” did not open. Line 2");
    page.choose_file("mine.txt", OWN.as_bytes());
    page.reload();
    page.shows(".lesson h2", "<b>One</b>");
    assert_eq!(page.count(".lesson :is(img, script, h2 b, a:not([href^='#/']))"), 0);
    page.fill("answer", &format!("76{}", Key::Enter));
    page.shows(".feedback.bad", "76 is too low. Above 292.");
    page.fill("answer", &format!("304{}", Key::Enter));
    page.shows(".feedback.good", "Right.");
    assert_eq!(page.key("t").unwrap(), "12");
}

#[test]
fn a_host_can_add_lessons() {
    let host = site::serve(Arc::new(|name| {
        if name == "lessons/week-3.txt" {
            Some(OWN.into())
        } else {
            std::fs::read(site::folder().join(name)).ok()
        }
    }));
    let page = Page::blank();
    page.load(&format!("{host}#/lessons?lesson=week-3"));
    page.press("Start");
    page.shows(".question", "Degree?");
    page.go("cross?lesson=../secret");
    page.shows("[role=alert]", "letters, digits");
}

#[test]
fn exercises_are_checked_and_print_apart_from_their_key() {
    let page = Page::open("exercises?seed=7&sheet=answers");
    let key = page.text(".key");
    page.press("Questions");
    page.fill("answer", &format!("1 2 3{}", Key::Enter));
    page.shows(".feedback.bad", "you gave 3");
    page.fill("answer", &format!("{}{}", key.lines().next().unwrap(), Key::Enter));
    page.shows(".feedback.good", "Right");
    page.0.devtools("Emulation.setEmulatedMedia", json!({ "media": "print" }));
    let printed = page.text("body");
    assert!(printed.contains("Name:") && printed.matches("Answer:").count() == 7, "{printed}");
    assert!(
        !printed.contains("Check\n")
            && !printed.contains("Lattice Lab")
            && !printed.contains(key.lines().next().unwrap())
    );
}

#[test]
fn presenting_is_large_lasts_from_page_to_page_and_follows_a_clicker() {
    let page = Page::open("quasi-cross?center=0,0&span=20");
    let type_size = || {
        page.script("return parseFloat(getComputedStyle(document.body).fontSize)", json!([]))
            .as_f64()
            .unwrap()
    };
    let (usual_type, usual_ink) = (type_size(), page.share(MAIN, INK));
    page.go("quasi-cross?center=0,0&span=20&present=yes");
    assert!(type_size() > 1.2 * usual_type && page.share(MAIN, INK) > 1.2 * usual_ink);
    page.drag(&[4.0, 5.0, 6.0].map(|x| page.cell(x, 1.0)));
    assert_eq!(page.key("basis").unwrap(), "6,1;3,5");
    page.press("Lattice Lab");
    page.press("Try a perfect code");
    page.strike(&Key::Left);
    assert_eq!((page.key("present").unwrap().as_str(), page.key("step").is_some()), ("yes", true));

    page.go("sandbox?lesson=shapes&present=yes");
    page.send_keys(MAIN, &Key::PageDown);
    page.shows(".feedback", "The answer is 13");
    page.strike(&Key::PageDown);
    page.shows(".progress", "2 of");
    page.strike(&Key::PageUp);
    assert_eq!((page.key("slide").unwrap().as_str(), page.key("solved").unwrap().as_str()), ("1", "yes"));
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
    assert_eq!(page.value("[name=link]"), format!("{}#/interleaver?t=4&text=%22%3E%3Cb%3E", site::address()));
    page.press("Copy the link");
    page.shows("dialog [role=status]", "Copied");
    let path = page.script("return document.querySelector('.share path').getAttribute('d')", json!([]));
    let dark = |x: usize, y: usize| {
        path.as_str().unwrap().contains(&format!("M{} {}h", (x / 4) as i32 - 4, (y / 4) as i32 - 4))
    };
    let mut image =
        rqrr::PreparedImage::prepare_from_greyscale(260, 260, |x, y| if dark(x, y) { 0 } else { 255 });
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
