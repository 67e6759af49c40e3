//! The Quasi-cross page, but for Try it.

use fantoccini::key::Key;

use crate::common::PERFECT;
use crate::page::*;

#[test]
fn dragging_the_basis_changes_gaps_overlaps_and_density() {
    let page = Page::open("quasi-cross?center=0,0&span=20");
    page.says("Packs but does not tile: 11 of every 17 squares are covered.");
    assert_eq!(page.colour_at(page.cell(-4.0, -1.0)), INK);
    assert_eq!(page.share(MAIN, FAULT), 0.0);
    let gaps = page.share(MAIN, PAPER);
    page.drag(&[page.cell(3.0, 5.0), page.cell(3.0, 4.0), page.cell(3.0, 3.0)]);
    assert_eq!(page.key("basis").unwrap(), "4,1;3,3");
    page.says("Overlaps");
    assert!(page.share(MAIN, FAULT) > 0.05 && page.share(MAIN, PAPER) < gaps);
    page.press("Search: densest packing");
    page.says("11 of every 15");
    page.shows(".details", "Proved by exhaustive search");
    page.fill("plus", "2");
    page.fill("minus", "1");
    page.press("3D");
    page.says("10 of every 12");
    assert_eq!(page.count(".handle"), 3);
}

#[test]
fn the_ring_builds_a_splitting_and_is_linked_to_the_tiling() {
    let page = Page::open("quasi-cross?plus=3&minus=2&group=17&splitters=");
    page.says("No splitters yet");
    let on_ring = |element: f64| {
        let ([x, y], side) = page.place("[data-figure=ring] canvas");
        let (sin, cos) = (element / 17.0 * std::f64::consts::TAU).sin_cos();
        [x + sin * side * 0.36, y - cos * side * 0.36]
    };
    page.drag(&[on_ring(1.0)]);
    page.drag(&[on_ring(13.0)]);
    assert_eq!(page.key("splitters").unwrap(), "1,13");
    page.says("11 of every 17");
    page.point_at(on_ring(9.0));
    page.shows(".readout", "syndrome 9 means an error of +2 in cell 2");
    assert!(page.share(MAIN, ACCENT) > 0.002);
    page.drag(&[on_ring(2.0)]);
    page.says("Overlaps");
    assert!(page.share("[data-figure=ring] canvas", FAULT) > 0.01);
}

#[test]
fn a_tiling_of_six_dimensions_is_shown_in_slices() {
    let page = Page::open(&format!("{PERFECT}&center=0,0&span=15"));
    page.says("Tiles 6 dimensions");
    page.fill("axes", "3,5");
    page.fill("offsets", "1,2");
    page.point_at(page.cell(1.0, 1.0));
    page.shows(".readout", "syndrome 24 means an error of −1 in cell 1");
    page.fill("offsets", "7,1");
    page.shows("[role=alert]", "names axis 7, but the code has 6 cells");
    page.press("3D");
    let crosses = page.share(MAIN, PAPER);
    page.press("Block");
    assert!(page.share(MAIN, PAPER) < crosses);
    page.press("More choices");
    page.fill("levels", "8");
    page.shows(".warning", "8 levels lose the wrap-around guarantee");
    page.send_keys(MAIN, &Key::Left);
    assert!(page.key("turn").is_some());
}

#[test]
fn the_atlas_says_why_and_opens_each_case() {
    let page = Page::open("quasi-cross");
    page.press("Atlas");
    page.says("Of these 570 quasi-crosses");
    for (square, expected) in [
        ("(3, 1, 6): tiles, by Construction 1", "Tiles 6 dimensions"),
        ("(3, 1, 37): tiles, found by search", "Tiles 37 dimensions"),
        ("(3, 2, 2): impossible, by Corollary 10", "Corollary 10: no quasi-cross"),
        ("(3, 1, 7): impossible, by exhaustive search", "Proved by exhaustive search"),
    ] {
        page.click(&format!("a[aria-label*='{square}']"));
        page.shows("main", expected);
        page.back();
    }
}

#[test]
fn compare_plots_error_rates_and_rates() {
    let page = Page::open(PERFECT);
    page.press("Compare");
    page.says("without the code");
    for chart in [".figures > :first-child canvas", ".figures > :last-child canvas"] {
        assert!(page.share(chart, ACCENT) > 0.0005);
    }
    page.shows(".details", "This code\t25\t0.8333");
    page.shows(".details", "Hamming");
    let first = page.text(".details");
    page.fill("seed", "2");
    assert_ne!(page.text(".details"), first);
}

#[test]
fn the_paper_is_recomputed_and_an_erratum_opens_its_counterexample() {
    let page = Page::open("quasi-cross?tab=paper");
    assert!(
        page.count(".checks .agrees") > 15
            && page.count(".differs") == 5
            && page.count("canvas") == 3
    );
    page.shows("main", "All 714 cases");
    page.press("Open syndrome 4");
    page.shows(".readout", "syndrome 4 means an error of +1 in cell 3");
}
