//! The site offline, across releases, as one file, and in a browser that cannot run it.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use serde_json::json;

use crate::page::*;
use crate::site;

type Release = HashMap<String, Vec<u8>>;

fn built() -> Release {
    let files = std::fs::read_dir(site::folder()).unwrap().flatten();
    files
        .filter_map(|file| Some((file.file_name().into_string().ok()?, std::fs::read(file.path()).ok()?)))
        .collect()
}

/// The same programs, packaged again with a mark in each.
fn next_release() -> Release {
    let (folder, built) = (tempfile::tempdir().unwrap(), built());
    let mut index =
        String::from_utf8(built["index.html"].clone()).unwrap().replace("<html", "<html data-next");
    for (name, bytes) in
        built.iter().filter(|(name, _)| index.contains(&format!("\"{name}\""))).collect::<Vec<_>>()
    {
        let Some((stem, rest)) = name.split_once('-') else { continue };
        let plain = format!("{stem}.{}", rest.split_once('.').unwrap().1);
        let mark: &[u8] = if plain.ends_with("wasm") { b"\0\x05\x04next" } else { b"\n// next\n" };
        std::fs::write(folder.path().join(&plain), [bytes, mark].concat()).unwrap();
        index = index.replace(name, &plain);
    }
    std::fs::write(folder.path().join("index.html"), index).unwrap();
    let mut package = std::process::Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/package"));
    assert!(package.env("TRUNK_STAGING_DIR", folder.path()).status().unwrap().success());
    std::fs::read_dir(folder.path())
        .unwrap()
        .flatten()
        .map(|file| (file.file_name().into_string().unwrap(), std::fs::read(file.path()).unwrap()))
        .collect()
}

/// Waits until the browser holds this release's programs, and no others.
fn comes_to_hold(page: &Page, release: &Release) {
    let list = "return caches.keys().then(names => Promise.all(names.map(name => caches.open(name).then(cache => cache.keys()))))
        .then(caches => navigator.serviceWorker.controller ? caches.flat().map(request => request.url.split('/').pop() || 'index.html') : [])";
    until("the release is stored", || {
        let names: Vec<String> = crate::common::parsed(&page.script(list, json!([])));
        (names.len() == 6 && names.iter().all(|name| release.contains_key(name))).then_some(())
    });
}

#[test]
fn it_works_offline_and_a_new_release_replaces_the_old_one_whole() {
    let (first, second, hosted) = (built(), next_release(), Arc::new(Mutex::new(built())));
    let files = hosted.clone();
    let host = site::serve(Arc::new(move |name| files.lock().unwrap().get(name).cloned()));
    let page = Page::blank();
    let searches = |is_next: bool| {
        page.0.wait(page.0.client.goto("about:blank"));
        page.load(&format!("{host}#/quasi-cross?search=tiling&order=149"));
        page.says("Tiles 37 dimensions");
        assert_eq!(page.count("html[data-next]"), usize::from(is_next));
    };
    page.load(&host);
    comes_to_hold(&page, &first);
    hosted.lock().unwrap().clear();
    searches(false);

    // A page that is already open goes on with its own worker, though the host no longer has it.
    *hosted.lock().unwrap() = second.clone();
    page.script("return navigator.serviceWorker.ready.then(own => own.update()).then(() => 0)", json!([]));
    comes_to_hold(&page, &second);
    page.load(&format!("{host}#/interleaver?dim=3&t=13&method=optimal"));
    page.says("421");
    assert_eq!(page.count("html[data-next]"), 0);
    searches(true);
    hosted.lock().unwrap().clear();
    searches(true);
}

pub fn runs_from_one_file(page: &Page) {
    let copy = page.0.folder.path().join("on a stick.html");
    std::fs::copy(site::folder().join("lattice-lab.html"), &copy).unwrap();
    page.load(&format!("{}#/quasi-cross?search=tiling&order=149", url::Url::from_file_path(&copy).unwrap()));
    page.says("Tiles 37 dimensions");
    page.press("Lessons");
    page.click(".door");
    page.press("Show me");
    page.shows(".feedback", "The answer is 13");
}

#[test]
fn one_file_is_the_whole_app() {
    runs_from_one_file(&Page::blank());
}

#[test]
fn the_policy_allows_no_other_origin_and_no_inline_script() {
    let (page, other) = (Page::blank(), site::serve(Arc::new(|_| panic!("another origin was reached"))));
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
        "if (location.hash) delete globalThis.WebAssembly; else fetch = () => new Promise(() => {})",
    );
    page.0.wait(page.0.client.goto(site::address()));
    page.shows("main[aria-busy=true]", "Loading");
    page.start("cross");
    page.reload();
    page.shows("[role=alert]", "needs WebAssembly");
}
