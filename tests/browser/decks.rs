//! Decks: built from the workspace, presented, saved and sent in a link.

use fantoccini::key::Key;

use crate::common::SeededRng;
use crate::page::*;

const SLIDES: &str = ".workspace li a";

#[test]
fn a_deck_is_built_without_an_editor_and_travels_in_a_link() {
    let page = Page::open("");
    // Or the full screen would be the headless browser’s small one.
    page.resize(1440, 1000);
    page.press("Workspace");
    page.shows(".workspace", "A browser may clear");
    page.press("New deck");
    page.fill("deck_title", &format!("Week <3>{}", Key::Enter));
    for (link, name) in [("cross", "One"), ("double", "Two"), ("minkowski?t=6", "Three")] {
        page.go(link);
        page.fill("view_name", name);
        page.press("Keep");
    }
    page.click("[aria-label='Edit Three']");
    page.fill("caption", "# It is $t^3$");
    page.fill("question", "At 12?");
    page.go("minkowski?t=12");
    page.press("Answer with this view");
    page.press("degree: 304");
    page.send_keys("[data-place='0'] .grip", &Key::Down);
    assert_eq!(page.text(SLIDES), "Two\nOne\nThree");
    page.drag(&[2, 1, 0].map(|place| page.place(&format!("[data-place='{place}'] .grip")).0));
    page.reload();
    page.press("Workspace");
    page.press("Week <3>");
    assert_eq!(page.text(SLIDES), "Three\nTwo\nOne");

    page.press("Save as a lesson");
    let file = page.saved("lesson.txt");
    page.press("Present the deck");
    page.shows(".lesson", "# It is");
    assert_eq!((page.count("math msup"), page.count(".stage .status")), (1, 0));
    page.strike(&Key::PageDown);
    page.shows(".feedback", "The answer is 304");
    page.says("304");
    page.strike(&Key::PageDown);
    page.shows(".lesson h2", "Two");
    page.press("Stop presenting");
    page.press("Workspace");
    page.press("Share the deck");
    assert_eq!(page.count(".share svg"), 1);
    let address = page.value("[name=link]");

    let student = Page::on_a_phone("");
    student.load(&address);
    student.fill("answer", &format!("8 × 38{}", Key::Enter));
    student.shows(".feedback.good", "Right.");
    student.press("Next step");
    student.reload();
    student.shows(".lesson .progress", "2 of 3");
    student.load(&address[..address.len() - 9]);
    student.shows("[role=alert]", "cut short");
    student.go("lessons");
    student.choose_file("lesson.txt", &file);
    student.shows(".lesson .progress", "Week <3>");
    assert_eq!(student.count("[role=alert]"), 0);
}

#[test]
fn a_lesson_too_long_for_a_qr_code_or_a_link_says_so() {
    let page = Page::open("");
    for (bytes, refusal) in [(4_000, "too long for a QR code"), (90_000, "too long for a link")] {
        let noise = SeededRng::new(1).bytes(bytes);
        let prose: String = noise.iter().map(|byte| format!("{byte:02x}")).collect();
        page.go("lessons");
        page.choose_file("long.txt", format!("# T\n{prose}\n## S\nlink: cross").as_bytes());
        page.press("Share");
        page.shows("dialog", refusal);
        page.press("Close");
    }
}
