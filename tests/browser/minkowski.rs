//! The Minkowski page.

use fantoccini::key::Key;

use crate::page::*;

#[test]
fn sliding_t_changes_the_octahedra_the_basis_and_the_degree() {
    let page = Page::open("minkowski");
    page.says("gives degree 260 at t = 11: the fewest for a lattice");
    page.shows("main", "by a stored search");
    page.shows("aside", "−3⅔\t5½\t1⅚");
    let before = page.picture(MAIN);
    page.send_keys("[aria-label='Strength t']", &Key::Right);
    page.says("degree 304 at t = 12: the fewest for a lattice");
    page.shows(".details", "18/19");
    assert!(
        page.picture(MAIN) != before
            && page.share(MAIN, PAPER) < 0.8
            && page.share(".chart canvas", ACCENT) > 0.001
    );
    page.fill("t", "13");
    page.press("Second");
    page.says("degree 421");
    let ([x, y], side) = page.place(MAIN);
    // The solids stand to the right of the key.
    page.drag(&[[x + side / 5.0, y]]);
    page.shows(".readout", "steps from the origin");
}

#[test]
fn the_candidates_are_browsed_and_every_lattice_is_searched() {
    let page = Page::open("minkowski?t=13");
    page.press("The 512 roundings");
    page.shows(".readout", "Their least degree is 422");
    let best = page.picture(MAIN);
    page.fill("candidate", "1");
    page.says("Candidate 1 has degree");
    assert!(page.picture(MAIN) != best);
    page.send_keys(".chart canvas", &Key::Right.repeat(2));
    assert_ne!(page.key("candidate").unwrap(), "1");
    page.press("Search all");
    page.says("gives degree 421 at t = 13: the fewest for a lattice");
    page.shows("main", "proved by exhaustive search");
    page.press("Try it");
    page.says("Inside the guarantee of 4 clusters of 13 cells");
}
