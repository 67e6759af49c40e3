//! The course, and lessons of one's own.

use std::sync::Arc;

use fantoccini::key::Key;
use serde_json::json;

use crate::common::parsed;
use crate::page::*;
use crate::site;

const LIT: [u8; 3] = [0xb8, 0x5c, 0x00];

const OWN: &str = "# <img src=x> Mine\n\n## <b>One</b>\nlink: minkowski?t=6\nSee [this](javascript:alert) <script>alert(1)</script>\n\npredict: Degree?\nanswer: degree\nsolution: t=12\nhint: Above {sphere_bound}.\n";

/// Lists what is wrong with a step, as the window shows it before any scrolling.
const AUDIT: &str = "const faults = [], all = selector => [...document.querySelectorAll(selector)];
    const step = document.querySelector('.lesson .step'), reply = document.querySelector('.feedback');
    for (const part of all('.lesson, .lesson .next, .stage > *, .feedback')) {
        const { left, top, right, bottom } = part.getBoundingClientRect();
        if (left < 0 || top < 0 || right > innerWidth + 0.5 || bottom > innerHeight + 0.5) faults.push(`off the screen: ${part.className}`);
    }
    if (!reply && step.scrollHeight > step.clientHeight + 2) faults.push('the card scrolls');
    if (reply?.getBoundingClientRect().bottom > step.getBoundingClientRect().bottom + 1) faults.push('the reply is cut off');
    if (document.querySelector('.figures').offsetHeight < (reply ? 140 : 200)) faults.push('the figure is a strip');
    if (all('.lesson .main-controls > :not(span)').length > 2 || all('.side').length) faults.push('too many controls');
    return faults.concat(all('[role=alert]').map(alert => alert.innerText))";

fn answer(page: &Page, text: &str) {
    if page.count(".choices") > 0 {
        return page.press(text);
    }
    // Typing each letter through the driver would take most of the test's time.
    page.script("document.querySelector('[name=answer]').value = arguments[0]", json!([text]));
    page.press("Check");
}

/// A wrong answer, an unreadable one, and then the right one in a roundabout way.
fn try_prediction(page: &Page, audit: &mut impl FnMut()) {
    page.press("Show me");
    let told = page.text(".feedback.good");
    let right = told.strip_prefix("The answer is ").unwrap().split(". ").next().unwrap();
    audit();
    page.press("Reset");
    let (wrong, roundabout) = match right {
        "yes" => ("no".into(), right.into()),
        "no" => ("yes".into(), right.into()),
        _ => {
            answer(page, "no idea");
            page.shows(".feedback.plain", "Please give");
            let numbers = right.trim_matches(['(', ')']).replace(", ", " and ");
            (format!("1 + {numbers}"), format!("I get 2^3 - 8 + {numbers} in all"))
        }
    };
    answer(page, &wrong);
    assert_eq!(page.count(".feedback.bad"), 1, "{wrong}");
    audit();
    answer(page, &roundabout);
    page.shows(".feedback.good", "Right.");
}

fn try_task(page: &Page, audit: &mut impl FnMut()) {
    page.press("Check");
    page.shows(".feedback.bad", "Not yet.");
    audit();
    page.press("Show me");
    page.shows(".feedback.good", "Here is one way.");
    audit();
    page.press("Reset");
    assert_eq!(page.count(".feedback"), 0);
}

/// Goes through the whole course by its own buttons. Unless `is_answering`, it only shows answers.
fn walk(width: u32, height: u32, mode: &str, is_answering: bool) {
    let page = Page::blank();
    page.resize(width, height);
    page.prefer("prefers-reduced-motion", "reduce");
    page.go(&format!("lessons?{mode}"));
    page.click(".door");
    let mut faults = Vec::new();
    let mut steps = 0;
    while page.key("lesson").is_some() {
        let step = page.text(".lesson .progress");
        let mut audit = || {
            let found: Vec<String> = parsed(&page.script(AUDIT, json!([])));
            faults.extend(found.into_iter().map(|fault| format!("{step}: {fault}")));
        };
        audit();
        match page.text(".question > p > b:first-child").trim() {
            "" => {}
            _ if !is_answering => {
                page.press("Show me");
                audit();
            }
            "Predict." => try_prediction(&page, &mut audit),
            _ => try_task(&page, &mut audit),
        }
        steps += 1;
        page.click(if page.count(".sequel > *") == 2 { ".sequel > :last-child" } else { ".next" });
    }
    assert!(faults.is_empty() && steps > 55, "{steps} steps\n{}", faults.join("\n"));
    page.reload();
    assert_eq!(page.count(".door .done"), 7);
}

#[test]
fn every_step_can_be_taken_on_a_phone() {
    walk(390, 664, "", true);
}

#[test]
fn every_step_can_be_taken_on_a_laptop() {
    walk(1366, 768, "", true);
}

#[test]
fn every_step_fits_a_projector() {
    walk(1280, 720, "present=yes", false);
}

#[test]
fn a_step_lights_its_figure_defines_its_terms_and_notices_its_task() {
    let page = Page::open("lessons");
    assert_eq!(page.count(".done"), 0);
    page.click(".door");
    assert!(page.count("math mi") > 0 && page.share(MAIN, LIT) == 0.0);
    page.click(".phrase");
    assert!(page.share(MAIN, LIT) > 0.0);
    page.send_keys(".term", &Key::Enter);
    page.shows("dialog", "One position in a word");
    page.click("dialog .term");
    page.shows("dialog h2", "Word");
    page.press("Close");

    page.drag(&[page.cell(0.0, 1.0)]);
    assert_eq!(page.count(".feedback"), 0);
    page.press("Check");
    page.shows(".feedback.bad", "That is a drift up.");
    page.drag(&[page.cell(1.0, 1.0)]);
    assert_eq!(page.count(".feedback"), 0);
    page.drag(&[page.cell(0.0, -1.0)]);
    page.shows(".feedback.good", "Right.");

    page.press("Whole page");
    assert!(page.count(".side input") > 3);
    page.press("Next step");
    assert_eq!(page.count(".side"), 0);
}

#[test]
fn on_a_phone_the_first_touch_counts_and_the_figure_stays_still_under_a_finger() {
    let page = Page::on_a_phone("interleaver?lesson=clusters&slide=2");
    page.press("Reset");
    page.touch(&[vec![page.cell(1.0, 0.0)]]);
    assert_eq!(page.key("cluster").unwrap(), "0,0;1,0");
    page.go("sandbox?lesson=shapes&slide=6");
    page.press("Reset");
    page.press("Check");
    let start = page.place("[data-handle='1']").0;
    let pitch = page.place(MAIN).1 / 8.0;
    let way = [0.0, 0.6, 0.8, 1.0]
        .map(|share| vec![[start[0] - share * pitch, start[1] - share * pitch]]);
    page.touch(&way);
    assert_eq!(page.key("basis").unwrap(), "1,2;3,1");
    page.shows(".feedback.good", "Right.");
}

#[test]
fn a_wrong_prediction_is_drawn_and_a_motion_stops_at_its_beat() {
    let page = Page::open("");
    page.go("sandbox?lesson=shapes&slide=7");
    page.press("Reset");
    page.fill("answer", &format!("4{}", Key::Enter));
    page.shows(".feedback.bad", "The ringed squares have the syndrome 4");
    assert!(page.key("cell").unwrap() == "4,0" && page.share(MAIN, ACCENT) > 0.0);
    page.press("Next step");
    page.press("Next step");
    until("the first beat’s end", || page.key("time").filter(|time| time == "0.2"));
    page.shows(".transport", "Play");
    page.press("no");
    until("the end", || page.key("time").filter(|time| time == "1"));
}

#[test]
fn a_released_lesson_has_its_whole_page_and_a_slip_is_reported_on_opening() {
    let released = include_str!("../fixtures/lessons-1/shapes.txt");
    let page = Page::open("lessons");
    page.choose_file("old.txt", released.as_bytes());
    assert!(page.count("[role=alert]") == 0 && page.count(".side input") > 3);
    page.fill("answer", &format!("13 cells{}", Key::Enter));
    page.shows(".feedback.good", "Right.");
    page.go("lessons");
    let slipped =
        released.replace("answer: index", "answer: Index").replace("shape=ball:2", "n ! 2=");
    page.choose_file("slips.txt", slipped.as_bytes());
    for line in ["Line 13: This page has no key", "Line 24: The lesson asks for “Index”"] {
        page.shows(".lesson [role=alert]", line);
    }
    page.press("Go on anyway");
    page.press("Next step");
    assert_eq!(page.count("[role=alert]"), 0);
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
            // As many hosts do, it answers for a missing file with the site's page.
            let read = |name: &str| std::fs::read(site::folder().join(name)).ok();
            read(name).or_else(|| read("index.html"))
        }
    }));
    let page = Page::blank();
    page.load(&format!("{host}#/lessons?lesson=week-3"));
    page.press("Start");
    page.shows(".question", "Degree?");
    page.load(&format!("{host}#/lessons?lesson=week-4"));
    page.shows("[role=alert]", "“week-4” could not be loaded from this site");
    page.go("cross?lesson=../secret");
    page.shows("[role=alert]", "letters, digits");
}
