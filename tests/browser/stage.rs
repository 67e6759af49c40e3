//! The stage: all that matters of a view is on one screen, whatever the screen.

use serde_json::json;

use crate::common::routes;
use crate::page::*;

/// Lists what is wrong with the stage, as the window shows it before any scrolling.
const AUDIT: &str = "scrollTo(0, 0);
    const [width, height] = arguments, faults = [];
    const all = selector => [...document.querySelectorAll(selector)];
    const box = part => part.getBoundingClientRect(), area = part => box(part).width * box(part).height;
    const needed = ['.stage [role=status]', '.figures > *', '.transport button', '.stage .readout', '.main-controls > *'];
    for (const selector of needed) if (!all(selector).length) faults.push(`no ${selector}`);
    const parts = all([...needed, '[data-result]', '[data-result] h2', '.main-controls :is(button, input, select)'].join());
    for (const part of parts) {
        const { left, top, right, bottom } = box(part), name = part.outerHTML.slice(0, 90);
        if (left < 0 || top < 0 || right > width + 0.5 || bottom > height + 0.5) faults.push(`off the screen: ${name}`);
        else if (!area(part) || !part.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2))) faults.push(`hidden: ${name}`);
    }
    for (const part of all('[data-result], .stage .told')) {
        if (part.scrollHeight > part.clientHeight + 2) faults.push(`cut off: ${part.innerText}`);
    }
    const figures = document.querySelector('.figures');
    for (const rival of all('.stage .status, .motion, .arrivals, .main-controls')) {
        if (area(rival) > area(figures)) faults.push(`larger than the figure: ${rival.className}`);
    }
    if (box(figures).height < 0.25 * height) faults.push('the figure is a strip');
    if (document.documentElement.scrollWidth > width) faults.push('it scrolls sideways');
    if (all('.masthead').some(bar => box(bar).height > 50)) faults.push('the masthead has two lines');
    return faults";

/// Every route's Explore and Try it, still and in motion, and every example of Try it.
fn assert_every_stage_fits(width: u32, height: u32, mode: &str) {
    let page = Page::blank();
    page.resize(width, height);
    let mut faults = Vec::new();
    let mut audit = |what: String| {
        let found: Vec<String> = crate::common::parsed(&page.script(AUDIT, json!([width, height])));
        faults.extend(found.into_iter().map(|fault| format!("{what}: {fault}")));
    };
    for route in routes() {
        for keys in ["", "time=0.5", "time=1", "tab=try&time=0.5", "tab=try&time=1", "tab=try"] {
            let link = format!("{route}?{keys}&{mode}");
            page.go(&link);
            audit(link);
        }
        assert!(page.count("[data-result]") >= 2, "{route}");
        let examples = page.count("[aria-label=Examples] button");
        assert!(examples >= 2, "{route}");
        for example in 1..=examples {
            page.click(&format!("[aria-label=Examples] button:nth-child({example})"));
            audit(format!("{route}, example {example}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_stage_fits_a_projector() {
    assert_every_stage_fits(1280, 720, "present=yes");
}

#[test]
fn every_stage_fits_a_laptop() {
    assert_every_stage_fits(1366, 768, "");
}

#[test]
fn every_stage_fits_a_phone() {
    assert_every_stage_fits(390, 664, "");
}

#[test]
fn every_stage_fits_a_phone_on_its_side() {
    assert_every_stage_fits(664, 390, "");
}

#[test]
fn every_stage_fits_an_embed() {
    assert_every_stage_fits(760, 640, "embed=yes");
}

#[test]
fn nothing_scrolls_sideways_at_400_percent() {
    let page = Page::blank();
    page.resize(320, 180);
    for route in routes().into_iter().chain([""]) {
        page.go(route);
        let width = page.script("return document.documentElement.scrollWidth", json!([]));
        assert_eq!(width, 320, "{route}");
    }
}

#[test]
fn an_embed_shows_the_figure_and_the_controls_that_it_names() {
    let page = Page::open("minkowski?t=11&embed=yes&figure=degrees&controls=t");
    assert_eq!((page.count("canvas"), page.count("[data-figure=degrees] canvas")), (1, 1));
    assert_eq!(
        (page.count(".side input[type=range]"), page.count(".side :is(select, button)")),
        (1, 0)
    );
    page.fill("t", "13");
    page.says("422");
    page.go("minkowski?embed=yes&figure=nonsense");
    page.shows("[role=alert]", "“figure” names “nonsense”, and this view has octahedra");
    page.go("minkowski?controls=t");
    page.shows("[role=alert]", "goes only with embed=yes");
}

#[test]
fn a_phone_reaches_every_page_through_its_menu() {
    let page = Page::on_a_phone("cross");
    assert_eq!(page.count(".masthead nav a:not([hidden])"), routes().len() + 3);
    let is_open =
        || page.script("return document.querySelector('.drawer').checkVisibility()", json!([]));
    assert_eq!(is_open(), false);
    page.click(".menu");
    page.press("Deletion");
    page.shows("h1", "Deletion");
    assert_eq!(is_open(), false);
}

#[test]
fn a_basis_is_edited_where_it_is_drawn() {
    let page = Page::open("quasi-cross");
    let entry = "[aria-label='Basis, row 1, column 1']";
    page.send_keys(entry, &fantoccini::key::Key::Up);
    assert_eq!(page.key("basis").unwrap(), "5,1;3,5");
    page.send_keys(entry, "x\n");
    page.shows("[role=alert]", "whole numbers");
    assert!(page.value(entry).contains('x'));
}
