//! The main paths, in Firefox.

use crate::driver::Driver;
use crate::page::*;
use crate::{hosting, site};

#[test]
fn the_main_paths_pass() {
    site::address();
    let page = Page(Driver::firefox());
    page.go("quasi-cross?center=0,0&span=20");
    page.drag(&[4.0, 3.0, 2.0].map(|x| page.cell(x, 1.0)));
    page.says("Overlaps");
    assert!(page.share(MAIN, FAULT) > 0.01);
    page.back();
    page.says("11 of every 17");
    page.go("interleaver?dim=3&t=13&method=optimal");
    page.says("421");
    for route in [
        "quasi-cross?construction=1&damage=every&",
        "interleaver?",
        "cross?",
        "double?damage=every&",
        "deletion?damage=every&",
        "sandbox?",
    ] {
        page.go(&format!("{route}tab=try&source=text"));
        page.says("ecovered");
        page.shows(".arrivals", "0 of");
    }
    page.choose_file("data.bin", &[7; 9_000]);
    page.says("9,000 bytes came back");
    page.press("Share");
    page.press("Close");
    hosting::runs_from_one_file(&page);
}
