//! The Interleaver page.

use crate::common::SeededRng;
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
    page.press("Construction 2.2");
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

#[test]
fn one_label_is_isolated_and_the_array_colours_a_graph() {
    let page = Page::open("interleaver?t=5&show=label&center=0,0&span=21");
    page.says("Cells with label 0 are 5 or more apart, and their spheres fill space exactly");
    page.drag(&[page.cell(0.0, -4.0)]);
    page.says("Cells with label 9 ");
    assert_eq!(page.colour_at(page.cell(-4.3, 1.7)), ACCENT);
    page.press("A coloured graph");
    page.says("has 40 neighbours, and with 13 colours no two neighbours match.");
    assert_eq!(page.share(MAIN, FAULT), 0.0);
    page.fill("power", "5");
    page.says("some neighbours match");
    assert!(page.share(MAIN, FAULT) > 0.002);
    page.press("The array");
    page.press("Zoom out to a million cells");
    assert!(page.share(MAIN, PAPER) < 0.01);
}

#[test]
fn an_array_is_edited_by_hand_and_a_slip_loses_nothing() {
    let page = Page::open("interleaver?t=3");
    page.press("Edit by hand");
    page.says("Strength 3 with 5 labels.");
    page.shows(".readout", "A cluster of 4");
    let entry = "[aria-label='Page 1, row 1, column 2']";
    page.click(entry);
    page.send_keys(entry, "0");
    page.says("Strength 1 with 5 labels, short of 3.");
    page.shows(".readout", "A cluster of 2 repeats label 0");
    assert_eq!(page.count(".witness"), 2);
    page.send_keys(entry, "x");
    page.shows("[role=alert]", "“0x” is not one");
    assert_eq!(page.value(entry), "0x");
}

#[test]
fn a_search_runs_live_and_can_be_resumed() {
    let page = Page::open("interleaver?dim=4&t=7&method=optimal&to=140");
    page.says("No 4D lattice of strength 7 has a degree from 129 to 140");
    page.fill("to", "200");
    page.says("152 labels: the fewest for a lattice");
    page.shows("main", "proved by exhaustive search");
    page.start("interleaver?dim=3&t=59&method=optimal");
    page.comes_to_say("Trying every lattice of degree 36,");
    page.press("Stop");
    page.says("Its last step: Trying every lattice of degree 36,");
}

#[test]
fn the_lab_shows_three_layouts_and_says_when_the_guarantee_ends() {
    let page = Page::open("interleaver?t=20");
    page.press("Try it");
    page.says("Inside the guarantee of 4 clusters of 20 cells: recovered.");
    for (layout, flooded) in [(1, true), (2, true), (3, false)] {
        let card = format!(".arrivals > :nth-child({layout})");
        page.shows(&card, if flooded { "Not recovered" } else { "0 of 9,600 bytes wrong" });
        assert_eq!(page.share(&format!("{card} .tally canvas"), FAULT) > 0.0, flooded);
    }
    page.press("Clean");
    page.says("No damage yet");
    page.fill("brush", "6");
    let ([x, y], side) = page.place(MAIN);
    page.drag(&[[x - side / 2.0, y - side / 3.0], [x, y], [x + side / 2.0, y + side / 4.0]]);
    page.says("Outside the guarantee");
    page.says("not recovered");
    assert_eq!(page.colour_at([x, y]), FAULT);
    page.press("Clean");
    page.press("3D");
    page.press("Drop blobs");
    page.says("Inside the guarantee of 4 clusters of 10 cells");
}

#[test]
fn the_lab_opens_on_its_best_example_and_another_is_too_much() {
    let page = Page::open("interleaver");
    page.press("Try it");
    page.says("yet recovered");
    assert!(page.share("[data-result=plain] .photo canvas", FAULT) > 0.03);
    assert_eq!(page.share("[data-result=interleaved] .photo canvas", FAULT), 0.0);
    page.press("Too much");
    page.says("not recovered");
}

#[test]
fn a_stack_is_a_block_that_is_turned_cut_and_scratched() {
    let page = Page::open("interleaver?dim=3&t=10&clusters=4&tab=try&scratches=");
    let whole = page.picture(MAIN);
    page.fill("slice", "8");
    assert!(page.picture(MAIN) != whole);
    let ([x, y], _) = page.place(MAIN);
    page.drag(&[[x, y], [x - 20.0, y], [x - 50.0, y + 10.0]]);
    assert!(page.key("turn").is_some());
    page.says("No damage yet");
    page.drag(&[[x, y]]);
    page.says("Inside the guarantee");
    for sheet in ["[data-figure=sheet] canvas", MAIN] {
        let before = page.key("scratches").unwrap().len();
        let ([x, y], _) = page.place(sheet);
        page.drag(&[[x - 20.0, y], [x, y], [x + 20.0, y]]);
        assert!(page.key("scratches").unwrap().len() > before);
        page.press("Pages");
    }
}

#[test]
fn a_megabyte_comes_back_from_a_page_and_from_a_stack() {
    let page = Page::open("interleaver?tab=try");
    let bytes = SeededRng::new(2).bytes(1 << 20);
    for dimension in [2, 3] {
        let name = format!("{dimension}.bin");
        page.go(&format!(
            "interleaver?dim={dimension}&t=12&clusters=5&blobs=5&tab=try&source=file"
        ));
        page.choose_file(&name, &bytes);
        page.says("Inside the guarantee");
        page.press("Save the recovered file");
        assert!(page.saved(&name) == bytes);
    }
}

#[test]
fn compare_and_paper_are_computed() {
    let page = Page::open("interleaver?dim=3&tab=compare&up_to=13");
    page.shows(
        ".data",
        "12\t292\t304\t312\t304\t304\t304\t304\n13\t377\t387\t421\t–\t422\t421\t421",
    );
    assert!(page.share("[data-figure=densities] canvas", FAULT) > 0.0);
    page.press("Paper");
    page.says("Errata: 7 computed, 1 argued in words.");
    page.shows("main", "printed 190 (9, 71)");
    page.shows("main", "4750\t4750\n");
    page.shows("main", "They are stored results of a search");
    page.tap("Prove them afresh");
    page.comes_to_say("Proving the tables");
    page.back();
    assert_eq!(page.count(".data .differs"), 3);
    page.press("Open the printed basis");
    page.says("has degree 222, but its strength is only 10, not 11");
}
