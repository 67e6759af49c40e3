//! The main paths, in Firefox and in WebKit, the engine of Safari.

use std::io::{ErrorKind, Write};

use crate::common::routes;
use crate::driver::Driver;
use crate::page::*;
use crate::{hosting, offline, site};

#[test]
fn the_main_paths_pass_in_firefox() {
    site::address();
    follow_the_main_paths(&Page(Driver::firefox()));
}

#[test]
fn the_main_paths_pass_in_webkit() {
    site::address();
    match Driver::webkit() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            // Not with eprintln, which a passing test would hide.
            let notice = b"\nNOT TESTED: Safari's engine. It needs WebKitWebDriver and Xvfb.\n";
            std::io::stderr().write_all(notice).unwrap();
        }
        driver => follow_the_main_paths(&Page(driver.unwrap())),
    }
}

fn follow_the_main_paths(page: &Page) {
    page.go("quasi-cross?center=0,0&span=20");
    page.drag(&[4.0, 3.0, 2.0].map(|x| page.cell(x, 1.0)));
    page.says("Overlaps");
    assert!(page.share(MAIN, FAULT) > 0.01);
    page.back();
    page.says("11 of every 17");
    page.go("interleaver?dim=3&t=13&method=optimal");
    page.says("421");
    for route in routes() {
        page.go(&format!("{route}?tab=try&source=text"));
        page.says("ecovered");
        page.shows(".arrivals", "0 of");
    }
    page.choose_file("data.bin", &[7; 9_000]);
    page.says("9,000 bytes came back");
    page.press("Picture");
    let photo = resvg::tiny_skia::Pixmap::new(60, 40).unwrap();
    page.choose_file("photo.png", &photo.encode_png().unwrap());
    page.shows(".arrivals", "0 of 7,200 bytes wrong");
    page.press("Share");
    page.press("Close");
    offline::outlives_its_host(page);
    hosting::runs_from_one_file(page);
}
