//! The Double ±1 page, and the QAM lab.

use crate::page::*;

const MAP: &str = "[data-figure=map] canvas";

#[test]
fn two_picked_errors_add_up_to_a_syndrome_on_the_map() {
    let page = Page::open("double?errors=");
    page.says("24 cells with 6 checks correct any two errors of ±1");
    page.shows(".details", "1,153");
    assert_eq!([".first", ".second", ".added"].map(|block| page.count(block)), [48; 3]);
    let before = page.picture(MAP);
    for cell in [1, 14, 14] {
        page.click(&format!("[title='Error in cell {cell}']"));
    }
    page.shows(".stage", "The syndrome (0, 4, 1, 0, 1, 2) means +1 in cell 1 with −1 in cell 14.");
    assert!(page.picture(MAP) != before && page.share(MAP, FAULT) == 0.0);
    page.fill("tail", "0");
    page.says("Not a code");
    assert!(page.share(MAP, FAULT) > 0.0);
}

#[test]
fn longer_codes_come_from_witnesses_and_from_a_search() {
    let page = Page::open("double?q=9&checks=6&method=longest");
    page.says("364 cells with 6 checks");
    page.shows(".details", "A stored search witness");
    page.press("Seeded search");
    page.fill("q", "8");
    page.says("with 4 checks correct any two errors");
    page.shows(".details", "random tries from seed 1");
}

#[test]
fn a_picture_goes_over_qam_until_the_noise_is_too_much() {
    let page = Page::open("double");
    page.press("Try it");
    page.says("28,800 bytes came back exactly");
    page.shows(".readout", "and 0 ended wrong");
    assert!(page.share(MAIN, FAULT) == 0.0 && page.share(MAIN, [0x00, 0x7a, 0x59]) > 0.0);
    assert!(
        page.picture(".arrivals > :first-child canvas")
            != page.picture(".arrivals > :last-child canvas")
    );
    page.fill("snr", "8");
    page.says("Not recovered");
    assert!(page.share(MAIN, FAULT) > 0.0);
    page.press("Two errors in every word");
    page.says("came back exactly");
    page.press("Make three errors");
    page.says("Not recovered");
}

#[test]
fn the_examples_show_the_code_at_its_best_and_where_it_gives_up() {
    let page = Page::open("double?tab=try");
    for (example, verdict) in
        [("Every word", "Recovered"), ("Too much", "Not recovered"), ("Radio", "Recovered")]
    {
        page.press(example);
        page.says(verdict);
    }
}

#[test]
fn compare_and_paper_are_computed() {
    let page = Page::open("double?tab=compare");
    page.says("the code saves about");
    page.shows(".details", "6\t88\t24\t62\t62\t24");
    page.press("Paper");
    page.says("18 of the 18 printed values");
    page.shows("main", "0 of the 5 values of x work");
    page.press("Open the collision");
    page.says("Not a code");
}
