//! What every page shares: the link, messages, the worker and the canvas.

use fantoccini::key::Key;
use serde_json::json;

use crate::page::*;

#[test]
fn the_home_page_has_pictures_that_lead_to_each_family() {
    let page = Page::open("");
    for (door, title) in (1..).zip([
        "Quasi-cross codes",
        "Quasi-cross codes",
        "Interleavers",
        "Interleavers",
        "Minkowski approximations",
        "Cross codes",
        "Double ±1 codes",
        "Deletion codes",
    ]) {
        let door = format!(".door:nth-child({door})");
        let paper = "const image = document.querySelector(arguments[0]);
            image.loading = 'eager';
            return image.decode().then(() => {
                const context = new OffscreenCanvas(300, 300).getContext('2d');
                const share = parseFloat(image.style.objectPosition.split(' ')[1]) / 100;
                context.drawImage(image, 0, share * (300 - image.naturalHeight));
                const dots = new Uint32Array(context.getImageData(0, 0, 300, 300).data.buffer);
                return dots.filter(dot => dot == 0 || dot == 0xffffffff).length / dots.length;
            })";
        assert!(page.script(paper, json!([format!("{door} img")])).as_f64().unwrap() < 0.9);
        page.click(&door);
        page.shows("h1", title);
        page.back();
    }
    let foreign = "return performance.getEntriesByType('resource').filter(entry => !entry.name.startsWith(location.origin)).length";
    assert_eq!(page.script(foreign, json!([])), 0);
}

#[test]
fn reload_back_and_forward_restore_the_view() {
    let page = Page::open("minkowski");
    let first = page.picture(MAIN);
    page.fill("t", "13");
    page.says("degree 422");
    let second = page.picture(MAIN);
    page.reload();
    assert!(page.picture(MAIN) == second && first != second);
    while page.key("t").is_some() {
        page.back();
    }
    assert!(page.picture(MAIN) == first && page.value("[name=t]") == "11");
    page.forward();
    assert!(page.key("t").is_some());
}

#[test]
fn bad_links_are_explained_and_the_page_stays_usable() {
    let page = Page::open("nonsense?x=1");
    page.shows("[role=alert]", "no route “nonsense”");
    page.press("Interleaver");
    page.fill("t", "99999999999999999999");
    page.shows("[role=alert]", "past the limit of 1,000");
    assert_eq!(page.value("[name=t]"), "99999999999999999999");
    page.fill("t", "4");
    assert_eq!(page.count("[role=alert]"), 0);

    page.go("quasi-cross?basis=1,2;2,4");
    page.shows("[role=alert]", "singular");
    page.send_keys(".handle", &Key::Right);
    assert_eq!((page.key("basis").unwrap().as_str(), page.count("[role=alert]")), ("2,2;2,4", 0));

    page.go("quasi-cross?%3Cimg%20src%3E=1");
    page.shows("[role=alert]", "no key “<img src>”");
    page.press("Remove “<img src>”");
    page.says("11 of every 17");
}

#[test]
fn long_work_shows_progress_and_can_be_stopped() {
    let page = Page::open("");
    page.start("quasi-cross?construction=1&l=7&tab=compare&samples=1000000");
    page.comes_to_say("Simulating word");
    assert_eq!(page.count("main[aria-busy=true] progress[value]"), 1);
    page.press("Stop");
    page.says("Stopped");
    page.tap("Run it again");
    page.comes_to_say("Simulating word");
    page.go("quasi-cross?search=tiling&order=149");
    page.says("Tiles 37 dimensions");
}

#[test]
fn the_plane_pans_and_zooms_by_mouse_and_by_keys() {
    let page = Page::open("quasi-cross?center=0,0&span=20");
    page.drag(&[page.cell(-5.0, -5.0), page.cell(-4.0, -5.0), page.cell(-2.0, -5.0)]);
    let x: f64 = page.key("center").unwrap().split(',').next().unwrap().parse().unwrap();
    assert!((x + 3.0).abs() < 0.1, "{x}");
    page.back();
    assert_eq!(page.key("center").unwrap(), "0,0", "a drag is one entry of the history");
    page.send_keys(MAIN, "-");
    assert_eq!(page.key("span").unwrap(), "26");
    page.send_keys(MAIN, "0");
    assert_eq!(page.key("span"), None);
}

#[test]
fn a_phone_gets_sharp_figures_touch_and_no_sideways_scrolling() {
    let page = Page::on_a_phone("quasi-cross?center=0,0&span=20");
    let dots = "const canvas = document.querySelector(arguments[0]); return Math.round(canvas.width / canvas.clientWidth)";
    assert_eq!(page.script(dots, json!([MAIN])), 2);
    page.touch(&[4.0, 5.0, 6.0].map(|x| vec![page.cell(x, 1.0)]));
    assert_eq!(page.key("basis").unwrap(), "6,1;3,5");
    page.touch(&[3.0, 4.0, 6.0].map(|x| vec![page.cell(-x, -5.0), page.cell(x, -5.0)]));
    assert!((page.key("span").unwrap().parse::<f64>().unwrap() - 10.0).abs() < 0.2);
    for link in every_view() {
        page.go(&link);
        assert_eq!(
            page.script("return document.documentElement.scrollWidth", json!([])),
            360,
            "{link}"
        );
    }
}
