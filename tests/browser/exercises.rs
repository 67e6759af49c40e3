//! Worksheets and their keys.

use fantoccini::key::Key;
use serde_json::json;

use crate::page::*;

#[test]
fn exercises_are_checked_and_print_apart_from_their_key() {
    let page = Page::open("exercises?seed=7&sheet=answers");
    let key = page.text(".key");
    assert!(page.count(".worksheet canvas") == 7 && page.count(".working li") > 25);
    page.press("Questions");
    page.fill("answer", &format!("1 and 2{}", Key::Enter));
    page.shows(".feedback.plain", "you gave 2");
    page.fill("answer", &format!("{}{}", key.lines().next().unwrap(), Key::Enter));
    page.shows(".feedback.good", "Right");
    page.reload();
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
fn an_exercise_is_answered_in_its_figure_on_a_mixed_sheet() {
    let page = Page::open("exercises?family=deletion&count=1");
    page.click("[aria-label=Families] button:last-child");
    page.click("[aria-label=Families] button:nth-last-child(2)");
    assert_eq!(page.key("family").unwrap(), "sandbox");
    page.shows(".worksheet", "(7, 12) was read");
    let ([x, y], side) = page.place(".sketch canvas");
    for (step, answer, reply) in [(1.0, "8, 12", "its syndrome is 2"), (-1.0, "6, 12", "Right.")] {
        page.drag(&[[x + step * side / 5.0, y]]);
        assert_eq!((page.value("[name=answer]").as_str(), page.count(".feedback")), (answer, 0));
        page.press("Check");
        page.shows(".feedback", reply);
    }
}
