//! Screen readers, keyboards, and the preferences of the system.

use fantoccini::key::Key;
use serde_json::json;

use crate::page::*;

fn assert_axe_is_content(page: &Page, what: &str) {
    let audit = "return axe.run({ resultTypes: ['violations'] }).then(found => found.violations.map(rule => `${rule.id}: ${rule.nodes[0].html.slice(0, 150)} ${rule.nodes[0].failureSummary}`))";
    assert_eq!(page.script(audit, json!([])), json!([]), "{what}");
}

#[test]
fn every_view_passes_axe_in_both_themes_and_describes_its_figures() {
    let page = Page::blank();
    page.before_loading(
        &std::fs::read_to_string(
            std::env::var("AXE")
                .expect("axe-core is needed: scripts/test installs it, and sets AXE"),
        )
        .unwrap(),
    );
    let described = "return [...document.querySelectorAll('.figure:has(canvas)')].every(figure =>
        figure.querySelector('[aria-live]').textContent.length > figure.querySelector('canvas').ariaLabel.length + 8)";
    for link in every_view() {
        page.go(&link);
        for theme in ["dark", "light"] {
            page.prefer("prefers-color-scheme", theme);
            page.settle();
            assert_axe_is_content(&page, &format!("{link}, {theme}"));
        }
        assert_eq!(page.script(described, json!([])), true, "{link}");
    }
    page.go("cross");
    for (opener, closer) in [("Share", "Close"), ("?", "Close"), ("Workspace", "Workspace")] {
        page.press(opener);
        assert_axe_is_content(&page, opener);
        page.press(closer);
    }
}

#[test]
fn the_keyboard_alone_reaches_a_figure_its_table_and_the_shortcuts() {
    let page = Page::open("interleaver?t=3&cluster=");
    let focused = |selector: &str| page.count(&format!("{selector}:focus-visible")) == 1;
    let outline = "return parseFloat(getComputedStyle(document.activeElement).outlineWidth) >= 2";
    page.strike(&Key::Tab);
    page.strike(&Key::Enter);
    for _ in 0..12 {
        if !focused("canvas") {
            page.strike(&Key::Tab);
            assert_eq!(page.script(outline, json!([])), true);
        }
    }
    let before = page.text(".figure [aria-live]");
    page.strike(&Key::Right.repeat(3));
    assert_ne!(page.text(".figure [aria-live]"), before);
    page.strike(&format!("0{}{}{}{}", Key::Tab, Key::Enter, Key::Tab, Key::Enter));
    page.shows("dialog", "the label of each cell");
    assert!(page.count("dialog td") > 80);
    assert_escape_returns(&page);
    page.strike("?");
    page.shows("dialog", "Page Down");
}

/// Escape gives the focus back to what opened the dialog.
fn assert_escape_returns(page: &Page) {
    page.strike(&Key::Escape);
    assert_eq!((page.count("dialog"), page.text(":focus").as_str()), (0, "Table"));
}

#[test]
fn figures_follow_the_dark_preference_but_photos_and_files_do_not() {
    let page = Page::open("double?tab=try");
    let photo = page.share(".photo canvas", [255, 200, 60]);
    let light = page.share(MAIN, PAPER);
    page.prefer("prefers-color-scheme", "dark");
    page.settle();
    assert!(light > 0.5 && page.share(MAIN, PAPER) == 0.0 && page.share(MAIN, [23; 3]) > 0.5);
    assert!(photo > 0.01 && page.share(".photo canvas", [255, 200, 60]) == photo);
    page.click(".figure.main summary");
    page.press("SVG");
    assert!(String::from_utf8(page.saved("double.svg")).unwrap().contains("fill=\"#ffffff\""));
}

#[test]
fn nothing_moves_for_those_who_ask() {
    let page = Page::open("quasi-cross?plus=x");
    let duration =
        "return getComputedStyle(document.querySelector('.stale .figures')).transitionDuration";
    assert_ne!(page.script(duration, json!([])), "0s");
    page.prefer("prefers-reduced-motion", "reduce");
    assert_eq!(page.script(duration, json!([])), "0s");
}
