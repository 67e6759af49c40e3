//! The Deletion page.

use crate::common::SeededRng;
use crate::page::*;

const WHOLE_CODE: &str = "[data-figure=code] canvas";
const BITS: &str = "[data-figure=bits] canvas";
const PLANE: &str = "[data-figure=plane] canvas";

/// Clicks the sent bit that is so far from the middle of the figure, from −1 to 1.
fn delete(page: &Page, across: f64) {
    let ([x, y], height) = page.place(BITS);
    page.drag(&[[x + across * 200.0, y - height / 3.0]]);
}

#[test]
fn a_clicked_bit_leaves_the_hyperplane_and_comes_back() {
    let page = Page::open("deletion?deleted=");
    page.says("331 words of 24 bits correct any one deletion.");
    assert_eq!(page.share(PLANE, FAULT), 0.0);
    delete(&page, 0.3);
    page.shows(".told", "sum to 23, not 24. The parity of run");
    page.shows(".told", "That is the word that was sent.");
    assert!(page.share(PLANE, FAULT) > 0.0 && page.share(BITS, FAULT) > 0.0);
    delete(&page, -0.6);
    page.shows(".told", "It reports a failure.");
}

#[test]
fn the_codebook_the_tree_and_the_simplex_are_browsed() {
    let page = Page::open("deletion?bits=12&min_run=1");
    page.says("36 words of 12 bits, but no deletion is sure to be corrected");
    page.click("[title='Run 1 of length 5']");
    page.shows("[aria-current=step]", "(5, 1, 1, 1, 1, 1, 1, 1)");
    page.press("Triangle");
    let first = page.picture(WHOLE_CODE);
    let middle = page.place(WHOLE_CODE).0;
    page.press("Next");
    assert!(page.picture(WHOLE_CODE) != first);
    page.press("Tetrahedron");
    page.drag(&[middle, [middle[0] + 20.0, middle[1]], [middle[0] + 60.0, middle[1]]]);
    assert!(page.key("turn").is_some());
    page.press("Leech");
    page.says("4,144,211 words of 72 bits");
}

#[test]
fn data_goes_through_deletions_beside_the_same_data_uncoded() {
    let page = Page::open("deletion?code=two&bits=64&tab=try");
    page.says("28,800 bytes came back exactly");
    page.shows(".details", "assumed to know where each block ends");
    assert!(
        page.picture(".arrivals > :first-child canvas")
            != page.picture(".arrivals > :last-child canvas")
    );
    page.press("Two in every block");
    page.press("File");
    let bytes = SeededRng::new(4).bytes(200_000);
    page.choose_file("data.bin", &bytes);
    page.press("Save the recovered file");
    assert!(page.saved("data.bin") == bytes);
    for across in [0.1, 0.5, -0.7] {
        delete(&page, across);
    }
    page.says("Not recovered: 1 of");
    page.press("Hamming H₈");
    page.shows("[role=alert]", "cannot protect data");
}

#[test]
fn compare_and_paper_are_computed() {
    let page = Page::open("deletion?tab=compare&up_to=64");
    page.says("VT codes are far larger");
    page.shows(".data", "24\t671,092");
    page.press("Paper");
    page.says("249 of the 250 printed values agree with computation.");
    page.says("Errata: 10 computed, 1 argued in words, 1 of the scan.");
    assert_eq!(page.count("canvas"), 3);
    page.press("Open one such deletion");
    page.shows(".told", "A run has vanished");
}
