//! What a first visit downloads, what it sees meanwhile, and what happens when a part is lost.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex};

use serde_json::{Value, json};

use crate::common::{parsed, routes};
use crate::host::Host;
use crate::page::*;
use crate::site;

/// In bytes after gzip: until a figure can be dragged, until there is a result or a mark, and until
/// a preview shows. Slow 4G carries that last in under a second.
const OPENING_BUDGET: usize = 600_000;
const RESULT_BUDGET: usize = 750_000;
const PREVIEW_BUDGET: usize = 120_000;
const OPENING_REQUESTS: usize = 12;

/// No program arrives until `release` is called.
const HELD: &str = "const fetchNow = fetch, held = new Promise(done => window.release = done);
    window.fetch = (name, options) =>
        (name.endsWith('.wasm') ? held : Promise.resolve()).then(() => fetchNow(name, options))";

fn size(name: &str) -> usize {
    static SIZES: LazyLock<Mutex<HashMap<String, usize>>> = LazyLock::new(Mutex::default);
    *SIZES.lock().unwrap().entry(name.into()).or_insert_with(|| site::gzipped(name).len())
}

/// A browser that fetches only what it needs, from a host that keeps a list.
struct Visitor {
    page: Page,
    host: Host,
    fetched: Arc<Mutex<Vec<String>>>,
}

impl Visitor {
    fn new() -> Self {
        let page = Page::blank();
        page.before_loading(NO_BACKGROUND);
        let fetched = Arc::new(Mutex::new(Vec::new()));
        let list = Arc::clone(&fetched);
        let host = Host::new(move |name| {
            list.lock().unwrap().push(name.to_owned());
            site::built(name)
        });
        Self { page, host, fetched }
    }

    /// Opens a link afresh, without waiting for it.
    fn start(&self, link: &str) {
        self.page.0.wait(self.page.0.client.goto("about:blank"));
        self.fetched.lock().unwrap().clear();
        self.page.0.wait(self.page.0.client.goto(&format!("{}{link}", self.host.address)));
    }

    fn open(&self, link: &str) {
        self.start(link);
        self.page.settle();
    }

    #[track_caller]
    fn assert_within(&self, budget: usize, what: &str) {
        let fetched = self.fetched.lock().unwrap().clone();
        let bytes: usize = fetched.iter().map(|name| size(name)).sum();
        println!("{what}: {} KB in {} requests", bytes / 1000, fetched.len());
        assert!(bytes <= budget, "{what} takes {bytes} bytes: {fetched:?}");
    }

    /// The addresses that the links of a page lead to.
    fn doors(&self, link: &str) -> Vec<String> {
        self.open(link);
        let doors = "return [...document.querySelectorAll('.door')].map(door => door.hash)";
        parsed(&self.page.script(doors, json!([])))
    }
}

#[test]
fn every_route_opens_within_its_budget() {
    let visitor = Visitor::new();
    for route in routes().into_iter().chain(["", "exercises", "lessons"]) {
        visitor.open(&format!("#/{route}"));
        let page = &visitor.page;
        assert!(page.count("canvas") > 0 || route == "lessons", "{route}");
        if page.count(".movable .surface") > 0 {
            let ([x, y], side) = page.place(".movable .surface");
            let before = page.picture(".movable canvas");
            page.drag(&[[x - side / 5.0, y], [x, y + 20.0], [x + side / 5.0, y + 40.0]]);
            assert_ne!(page.picture(".movable canvas"), before, "{route}");
        }
        visitor.assert_within(OPENING_BUDGET, route);
        assert!(visitor.fetched.lock().unwrap().len() <= OPENING_REQUESTS, "{route}");
    }
}

#[test]
fn every_sample_and_home_card_has_its_result_within_its_budget() {
    let visitor = Visitor::new();
    let samples = routes().into_iter().map(|route| format!("#/{route}?tab=try"));
    for link in samples.chain(visitor.doors("#/")) {
        visitor.open(&link);
        assert!(visitor.page.count("[data-result]") >= 2 || !link.contains("tab=try"), "{link}");
        visitor.assert_within(RESULT_BUDGET, &link);
    }
}

#[test]
fn every_lesson_marks_its_first_answer_within_its_budget() {
    let visitor = Visitor::new();
    let page = &visitor.page;
    for link in visitor.doors("#/lessons") {
        visitor.open(&link);
        while page.count(".question") == 0 {
            page.press("Next step");
        }
        if page.count("[name=answer]") > 0 {
            page.fill("answer", "1\n");
        } else {
            page.click(".question .buttons button");
        }
        assert_eq!(page.count(".feedback"), 1, "{link}");
        visitor.assert_within(RESULT_BUDGET, &link);
    }
}

/// The verdict, and the middle and the width of the stage's first figure.
fn stage(page: &Page) -> (Value, [f64; 3]) {
    let body = "const stage = [...document.querySelectorAll('.stage')].find(own => own.checkVisibility());
        const { x, y, width, height } = stage.querySelector('.figures > *').getBoundingClientRect();
        return [stage.querySelector('[role=status]')?.textContent, [x + width / 2, y + height / 2, width]]";
    parsed(&page.script(body, json!([])))
}

#[test]
fn a_preview_shows_first_and_the_app_takes_its_place() {
    let visitor = Visitor::new();
    let page = &visitor.page;
    let mut links = Vec::from_iter(routes().iter().map(|route| format!("#/{route}")));
    links.extend(visitor.doors("#/").into_iter().chain(visitor.doors("#/lessons")));
    links.sort();
    links.dedup();
    page.before_loading(HELD);
    for (link, (width, height)) in links.iter().zip([(1280, 720), (390, 664)].iter().cycle()) {
        page.resize(*width, *height);
        visitor.start(link);
        until("the preview", || (page.count("#preview :is(.figure > svg, td)") > 0).then_some(()));
        visitor.assert_within(PREVIEW_BUDGET, link);
        let (verdict, drawn) = stage(page);
        page.script("release()", json!([]));
        page.settle();
        let (own_verdict, own) = stage(page);
        assert_eq!((verdict, page.count("#preview")), (own_verdict, 0), "{link}");
        let shifts = [0, 1, 2].map(|at| (drawn[at] - own[at]).abs());
        assert!(shifts[0] < 2.0 && shifts[1] < 80.0 && shifts[2] < 2.0, "{link}: {shifts:?}");
    }
}

#[test]
fn every_step_of_every_lesson_has_a_small_preview() {
    let manifest = site::manifest();
    let previews = manifest["previews"].as_object().unwrap();
    let lessons = std::fs::read_dir(site::folder().join("lessons")).unwrap();
    let texts = lessons.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    let steps: usize = texts.map(|text| text.matches("\n## ").count()).sum();
    assert_eq!(previews.keys().filter(|link| link.contains("lesson=")).count(), steps);
    for (link, name) in previews {
        for width in ["narrow", "wide"] {
            let bytes = size(&format!("previews/{}-{width}.html", name.as_str().unwrap()));
            assert!(bytes + 2 * size("") <= PREVIEW_BUDGET, "{link}: {bytes}");
        }
    }
}

#[test]
fn a_lost_part_is_named_and_tried_again_and_nothing_is_lost() {
    let visitor = Visitor::new();
    let Visitor { page, host, .. } = &visitor;
    let cut_short = |name: &str| {
        let bytes = std::fs::read(site::folder().join(name)).unwrap();
        site::file(name, &bytes[..bytes.len() / 2])
    };
    let faults: [fn(&str) -> site::Answer; 3] =
        [|_| site::status(503), |_| site::built(""), cut_short];
    for fault in faults {
        visitor.open("#/deletion?tab=try&source=file");
        page.choose_file("mine.bin", &[7; 300]);
        host.change(fault);
        page.tap("Quasi-cross");
        until("the message", || page.text("[role=alert]").contains("did not arrive").then_some(()));
        page.0.console_errors();
        host.change(site::built);
        page.press("Try again");
        page.says("11 of every 17");
        page.back();
        page.shows(".arrivals", "0 of 300 bytes wrong");
    }
}

#[test]
fn what_is_typed_before_its_part_arrives_is_read_afterwards() {
    let visitor = Visitor::new();
    let Visitor { page, host, .. } = &visitor;
    visitor.open("#/sandbox");
    host.fail();
    page.script("document.querySelector('[name=matrix]').focus()", json!([]));
    page.type_on("[[4, 1], [3, 5]]");
    until("the message", || page.text("[role=alert]").contains("did not arrive").then_some(()));
    page.0.console_errors();
    host.change(site::built);
    page.press("Try again");
    assert_eq!(page.key("basis").unwrap(), "4,1;3,5");
}
