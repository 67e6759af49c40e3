//! The Cross page.

use crate::common::SeededRng;
use crate::page::*;

#[test]
fn codewords_are_placed_by_hand_beside_the_lee_spheres() {
    let page = Page::open("cross?t=2&m=3&words=1,0;4,1;6,6;0,3&center=0,0&span=18");
    page.drag(&[page.cell(3.0, 4.0)]);
    page.says("A code of 5 words");
    page.shows(".caption", "Crosses cover 45 of 64 squares\nLee spheres overlap");
    assert!(
        page.share(MAIN, FAULT) == 0.0 && page.share("[data-figure=spheres] canvas", FAULT) > 0.01
    );
    page.drag(&[page.cell(7.0, 0.0)]);
    page.says("the crosses round (1, 0) and (7, 0) meet");
    assert_eq!(page.colour_at(page.cell(0.3, 0.0)), FAULT);
}

#[test]
fn the_search_doubles_the_code_on_the_cube() {
    let page = Page::open("cross?n=3");
    page.says("64 codewords");
    let built = page.picture(MAIN);
    page.press("Search: the largest");
    page.says("128 codewords correct any one cell that moves by up to 2.");
    page.shows("main", "largest linear code, proved by search");
    assert!(page.picture(MAIN) != built);
    page.fill("t", "8");
    page.shows("[role=alert]", "less than half of the 16 levels");
}

#[test]
fn a_file_comes_back_from_a_code_that_is_not_free() {
    let page = Page::open("cross?n=3&t=7&m=5&tab=try&source=file&damage=every");
    let bytes = SeededRng::new(3).bytes(100_000);
    page.choose_file("data.bin", &bytes);
    page.shows(".steps", "A word holds 7 bits of data");
    page.press("Save the recovered file");
    assert!(page.saved("data.bin") == bytes);
}

#[test]
fn compare_and_paper_are_computed() {
    let page = Page::open("cross?n=3&tab=compare");
    page.says("under Gaussian noise");
    page.shows(".details", "2\t256\t128\t64\t128");
    page.press("Paper");
    page.says("Errata: 11 computed, 1 argued in words, 1 of the scan.");
    page.shows("main", "printed 25572");
    page.press("Open the counterexample");
    page.says("the crosses round (0, 0) and (1, 1) meet");
}
