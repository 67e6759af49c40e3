//! The Interleaver page.

use crate::page::*;

#[test]
fn a_painted_cluster_has_different_labels_until_it_is_too_large() {
    let page = Page::open("interleaver?t=3&center=0,0&span=11&cluster=");
    page.says("Strength 3 with 5 labels: the fewest possible.");
    page.drag(&[page.cell(0.0, 0.0), page.cell(1.0, 0.0), page.cell(2.0, 0.0)]);
    page.says("All labels differ in this cluster of 3 cells");
    assert_eq!(page.share(MAIN, FAULT), 0.0);
    page.drag(&[page.cell(2.0, 1.0)]);
    page.says("label 0 repeats, at (0, 0) and (2, 1)");
    assert_eq!(page.colour_at(page.cell(2.35, 1.35)), FAULT);
    page.fill("t", "4");
    page.press("2.2");
    page.says("All labels differ in this cluster of 4 cells");
}

#[test]
fn a_block_is_turned_sliced_pulled_apart_and_picked() {
    let page = Page::open("interleaver?t=4&method=3.1&cluster=&turn=0,90");
    let ([x, y], _) = page.place(MAIN);
    page.point_at([x, y]);
    page.shows(".readout", "Cell (2, 2, 4) has label 0.");
    page.fill("slice", "1");
    page.drag(&[[x, y]]);
    assert_eq!(page.key("cluster").unwrap(), "2,2,1");
    page.drag(&[[x, y], [x - 20.0, y - 50.0], [x - 50.0, y - 150.0]]);
    assert_eq!(page.key("turn").unwrap(), "20,30");
    let together = page.picture(MAIN);
    page.fill("apart", "3");
    assert!(page.picture(MAIN) != together);
    page.press("Show one that repeats");
    page.says("This cluster of 5 cells is larger than 4");
}
