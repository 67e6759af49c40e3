//! The Sandbox page.

use fantoccini::key::Key;

use crate::page::*;

const BOARD: &str = "[data-figure=shape] canvas";

#[test]
fn a_drawn_shape_is_packed_dragged_and_used_as_a_code() {
    let page = Page::open("sandbox?shape=cells:0,0&center=0,0&span=15");
    for [right, up] in [[1.0, 0.0], [0.0, 1.0]] {
        let ([x, y], side) = page.place(BOARD);
        page.drag(&[[x + right * side / 9.0, y - up * side / 9.0]]);
    }
    assert_eq!(page.key("shape").unwrap(), "cells:0,0;1,0;0,1");
    page.says("Tiles 2 dimensions");
    page.send_keys(BOARD, &format!("{}{}{}", Key::Left.repeat(3), Key::Up, Key::Enter));
    assert_eq!(page.key("shape").unwrap(), "cells:0,0;1,0;0,1;-2,1");
    page.press("A basis");
    page.fill("basis", "2,0;0,2");
    page.says("Overlaps");
    assert!(page.share(MAIN, FAULT) > 0.05);
    page.send_keys(".handle", &Key::Right);
    assert_eq!(page.key("basis").unwrap(), "3,0;0,2");
    page.press("Find the densest lattice");
    page.press("3D");
    page.says("4 of every 5 cubes are covered.");
    page.shows("main", "densest, proved by search");
    page.press("Try it");
    page.press("Up to two errors in every word");
    page.says("came back exactly");
}

#[test]
fn a_pasted_matrix_is_shown_as_read_and_a_broken_one_stays_in_its_box() {
    let page = Page::open("sandbox?shape=ball:6");
    page.fill("matrix", "np.array([[-4, 7, 2], [1, -5, 7], [7, 2, -4]], dtype=np.int64)");
    page.shows(".read", "Read as 3 × 3\n−4\t7\t2");
    page.shows(".details", "Index\n421\nQuotient group\nℤ₄₂₁\nManhattan distance\n13");
    page.press("Columns");
    assert_eq!(page.key("basis").unwrap(), "-4,1,7;7,-5,2;2,7,-4");
    page.fill("matrix", "1 2\n3 4.5");
    page.shows("[role=alert]", "Line 2: “4.5” is not a whole number");
    assert_eq!(page.value("[name=matrix]"), "1 2\n3 4.5");
    page.press("Checks");
    page.fill("pasted_modulus", "85");
    page.choose_file("checks.csv", b"\xff\xfe1\0\n\x001\x003\0");
    page.says("Tiles 2 dimensions");
}

#[test]
fn both_readings_of_a_text_are_offered_and_a_workbook_is_named() {
    let page = Page::open("sandbox?shape=ball:1&basis=3,0;0,3");
    page.fill("matrix", "2.000;7\n3;5");
    page.shows("[role=alert]", "decimals or thousands");
    page.press("It is 2000");
    assert_eq!(page.key("basis").unwrap(), "2000,7;3,5");
    page.press("It is 2");
    assert_eq!(page.key("basis").unwrap(), "2,7;3,5");
    page.choose_file("basis.xlsx", b"PK\x03\x04 xl/workbook.xml");
    page.shows("[role=alert]", "an Excel workbook");
    assert_eq!(page.value("[name=matrix]"), "2.000;7\n3;5");
}

#[test]
fn a_link_that_came_by_mail_opens_and_says_what_was_ignored() {
    let page = Page::open("sandbox?shape=ball%253A1&amp;basis=1,2;2,-1&utm_source=news).");
    page.says("Tiles 2 dimensions");
    page.shows("#notices", "Ignored “utm_source”");
    assert_eq!(page.key("utm_source"), None);
    page.go("sandbox?shape=ball:1&basis=1,2;2,-2.");
    page.says("5 of every 6");
}

#[test]
fn every_family_opens_in_the_sandbox() {
    let page = Page::open("");
    for route in ["quasi-cross", "interleaver", "minkowski", "cross", "double", "deletion"] {
        page.go(route);
        page.press("Open in the sandbox");
        page.shows("h1", "Sandbox");
        page.says(if route == "interleaver" { "Tiles" } else { "Packs" });
    }
}
