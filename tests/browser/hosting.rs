//! The site as one file, in a sandbox, and in a browser that cannot run it.

use std::sync::Arc;

use serde_json::json;
use tiny_http::Header;

use crate::page::*;
use crate::site;

pub fn runs_from_one_file(page: &Page) {
    let copy = page.0.folder.path().join("on a stick.html");
    std::fs::copy(site::folder().join("lattice-lab.html"), &copy).unwrap();
    page.load(&format!(
        "{}#/quasi-cross?search=tiling&order=149",
        url::Url::from_file_path(&copy).unwrap()
    ));
    page.says("Tiles 37 dimensions");
    page.press("Lessons");
    page.click(".door");
    page.press("Next step");
    page.press("Show me");
    page.shows(".feedback", "The answer is 13");
    page.press("Lattice Lab");
    let widths = "return Promise.all([...document.images].map(image => {
        image.loading = 'eager';
        return image.decode().then(() => image.naturalWidth > 0);
    }))";
    assert_eq!(page.script(widths, json!([])), json!(vec![true; page.count(".door")]));
}

#[test]
fn one_file_is_the_whole_app() {
    runs_from_one_file(&Page::blank());
}

#[test]
fn the_policy_allows_no_other_origin_and_no_inline_script() {
    let page = Page::blank();
    let other = site::serve(Arc::new(|_| panic!("another origin was reached")));
    let attempts = "const refused = new Set();
        return new Promise(done => {
            addEventListener('securitypolicyviolation', event => refused.add(event.effectiveDirective).size == 3 && done([...refused].sort()));
            fetch(arguments[0]).catch(() => {});
            new Image().src = arguments[0];
            document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' }));
        })";
    for name in ["", "lattice-lab.html", "example.html"] {
        page.visit(name);
        assert_eq!(
            page.script(attempts, json!([other])),
            json!(["connect-src", "img-src", "script-src-elem"])
        );
        page.0.console_errors();
    }
}

#[test]
fn the_page_says_that_it_is_loading_or_why_it_cannot() {
    let page = Page::blank();
    page.before_loading(
        "if (location.hash == '#/') delete globalThis.WebAssembly; else fetch = () => new Promise(() => {})",
    );
    page.start("cross");
    page.shows("main[aria-busy=true]:not([hidden])", "Loading");
    assert_eq!(page.count("#plain-home[hidden]"), 1);
    page.start("");
    page.reload();
    page.shows("[role=alert]", "needs WebAssembly");
}

#[test]
fn a_damaged_program_is_not_blamed_on_the_browser() {
    let main = site::manifest()["main"]["name"].as_str().unwrap().to_owned();
    let whole = std::fs::read(site::folder().join(&main)).unwrap();
    let index = std::fs::read(site::folder().join("index.html")).unwrap();
    let page = Page::blank();
    for bytes in [whole[..whole.len() / 2].to_vec(), whole[..8].to_vec(), index] {
        let damaged = main.clone();
        let host =
            site::host(
                move |name| {
                    if name == damaged { site::file(name, &*bytes) } else { site::built(name) }
                },
            );
        page.load(&format!("{host}#/cross"));
        page.shows("[role=alert]", "is missing, cut short or damaged");
    }
    page.before_loading(
        "const refuse = function () { throw new WebAssembly.CompileError('unknown type') };
        Object.assign(WebAssembly, { Module: refuse, instantiate: refuse, instantiateStreaming: refuse })",
    );
    page.go("cross");
    page.shows("[role=alert]", "WebAssembly is too old");
}

#[test]
fn the_home_page_has_its_words_links_and_pictures_before_the_app_has_loaded() {
    let page = Page::blank();
    page.before_loading(
        "const fetchNow = fetch, held = new Promise(done => window.release = done);
        fetch = (...given) => held.then(() => fetchNow(...given))",
    );
    page.0.wait(page.0.client.goto(site::address()));
    let parts =
        "return [...document.querySelectorAll(':is(.showpiece .words, .door, .more, .credit)')]
        .map(part => [part.innerText, part.href ?? ''])";
    let plain = page.script(parts, json!([]));
    let widths = "return Promise.all([...document.images].map(image => {
        image.loading = 'eager';
        return image.decode().then(() => image.naturalWidth);
    }))";
    let widths: Vec<u32> = crate::common::parsed(&page.script(widths, json!([])));
    page.script("window.bar = document.querySelector('progress'); scrollTo(0, 300)", json!([]));
    page.script("release()", json!([]));
    page.settle();
    assert_eq!(page.script(parts, json!([])), plain);
    assert_eq!(widths.iter().filter(|&&width| width > 0).count(), page.count("canvas, .door img"));
    assert_eq!(page.script("return [bar.value, scrollY]", json!([])), json!([1, 300]));
}

#[test]
fn it_runs_in_a_sandboxed_frame_whether_or_not_the_host_allows_other_origins() {
    let with_cors = site::host(|name| {
        let name = if name.is_empty() { "index.html" } else { name };
        let header = Header::from_bytes("Access-Control-Allow-Origin", "*").unwrap();
        site::file(name, std::fs::read(site::folder().join(name)).unwrap()).with_header(header)
    });
    let page = Page::blank();
    for (host, file) in [(site::address(), "lattice-lab.html"), (&with_cors, "")] {
        let course = format!(
            "<link rel=icon href=data:,><iframe sandbox=allow-scripts width=900 height=640 \
             src='{host}#/quasi-cross?search=tiling&order=149'></iframe>"
        );
        page.0.wait(page.0.client.goto(&site::host(move |_| site::file("a.html", &*course))));
        // The frame may be on its way to another file.
        until("the verdict", || {
            let verdict = async {
                page.0.client.enter_frame(0).await?;
                let body = "return document.querySelector('.status p')?.innerText";
                page.0.client.execute(body, Vec::new()).await
            };
            let verdict = page.0.wait(async { Ok::<_, ()>(verdict.await.ok()) });
            page.0.wait(page.0.client.enter_parent_frame());
            verdict?.as_str()?.contains("Tiles 37 dimensions").then_some(())
        });
        // The frame learns that a host allows no other origins from a request that is refused.
        if !file.is_empty() {
            for error in page.0.console_errors().as_array().unwrap() {
                let message = error["message"].as_str().unwrap();
                assert!(message.contains("CORS") || message.contains("ERR_FAILED"), "{message}");
            }
        }
        page.0.wait(page.0.client.enter_frame(0));
        let faults = "const faults = [];
            addEventListener('unhandledrejection', event => faults.push(String(event.reason)));
            const [file] = location.href.split('#');
            return prepareForOffline().then(() => new Promise(done => setTimeout(done, 0, [file, faults])))";
        assert_eq!(page.script(faults, json!([])), json!([format!("{host}{file}"), []]));

        // The frame lacks allow-forms too.
        page.script("location.hash = '#/exercises?family=sandbox&count=1'", json!([]));
        page.settle();
        page.fill("answer", "1, 1\n");
        assert_eq!(page.count(".feedback"), 1);
        page.click(".card:nth-child(2) .answer button");
        assert_eq!(page.count(".feedback"), 2);
        page.script("document.querySelector('.workspace summary').click()", json!([]));
        page.settle();
        page.script("document.querySelector('.workspace form button').click()", json!([]));
        page.settle();
        assert_eq!(page.count(".workspace li"), 1);
    }
}

#[test]
fn share_says_when_no_phone_could_open_the_address() {
    let page = Page::open("cross");
    page.press("Share");
    page.shows(".share .warning", "only on this computer, so no phone can open it");
    assert_eq!(page.count(".share svg"), 1);
    let file = url::Url::from_file_path(site::folder().join("lattice-lab.html")).unwrap();
    page.load(&format!("{file}#/cross?text={}", "%C3%A9".repeat(500)));
    page.press("Share");
    page.shows(".share .warning", "This is a file on your computer");
    page.shows(".share .warning", "too long for a QR code");
}

/// Each text is one that only a search, a Paper tab's recomputation or the GIF encoder holds.
#[test]
fn the_page_downloads_nothing_that_only_the_worker_runs() {
    let program = |start: &str| -> String {
        let files = std::fs::read_dir(site::folder()).unwrap().map(|file| file.unwrap().path());
        let named =
            files.filter(|path| path.file_name().unwrap().to_str().unwrap().starts_with(start));
        named
            .map(|path| String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned())
            .collect()
    };
    let page = program("app_");
    let worker = program("worker_bg");
    let searches = ["Searching for a long code", "Searching for splitters", "Settling row"];
    let papers = ["Table II", "See a run vanish", "Construction 3: the decoder"];
    let encoders = ["The GIF could not be made"];
    for text in searches.into_iter().chain(papers).chain(encoders) {
        assert!(worker.contains(text) && !page.contains(text), "{text}");
    }
}
