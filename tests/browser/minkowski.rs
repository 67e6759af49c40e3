//! The Minkowski page.

use fantoccini::key::Key;

use crate::page::*;

#[test]
fn sliding_t_changes_the_octahedra_the_basis_and_the_degree() {
    let page = Page::open("minkowski");
    page.says("gives degree 260: 25 above the lower bound of 235");
    page.shows("aside", "−3⅔\t5½\t1⅚");
    let before = page.picture(MAIN);
    page.send_keys("[aria-label='Strength t']", &Key::Right);
    page.says("degree 304: the fewest possible for a lattice");
    page.shows(".details", "18/19");
    assert!(
        page.picture(MAIN) != before
            && page.share(MAIN, PAPER) < 0.8
            && page.share(".chart canvas", ACCENT) > 0.001
    );
    page.fill("t", "13");
    page.press("Second");
    page.says("degree 421");
    page.drag(&[page.place(MAIN).0]);
    page.shows(".readout", "steps from the origin");
}
