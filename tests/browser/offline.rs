//! The service worker: offline, across releases, and on hosts that move, redirect or hold more.

use std::collections::HashMap;

use serde_json::json;
use tiny_http::Header;

use crate::common::{parsed, routes};
use crate::host::Host;
use crate::page::*;
use crate::site::{self, Answer};

type Release = HashMap<String, Vec<u8>>;

const OTHER_PAGE: &str = "<link rel=icon href=data:,><main aria-busy=false>Another page</main>";
const LESSON: &str = "# Week three\nAbout crosses.\n\n## Look\nlink: cross\n\nA cross.\n";

fn serving(release: &Release) -> impl Fn(&str) -> Answer + Send + use<> {
    let release = release.clone();
    move |name| {
        let name = if name.is_empty() { "index.html" } else { name };
        release.get(name).map_or_else(|| site::status(404), |bytes| site::file(name, &**bytes))
    }
}

fn redirect(address: &str) -> Answer {
    site::status(302).with_header(Header::from_bytes("Location", address).unwrap())
}

fn built() -> Release {
    let in_folder = |folder: &'static str| {
        let files = std::fs::read_dir(site::folder().join(folder)).unwrap().flatten();
        files.filter_map(move |file| {
            Some((
                format!("{folder}{}", file.file_name().to_str()?),
                std::fs::read(file.path()).ok()?,
            ))
        })
    };
    in_folder("").chain(in_folder("previews/")).collect()
}

/// The same app with a mark in its page, and with other names for the programs that a link needs.
fn next_release() -> Release {
    let mut release = built();
    let mut renamed = vec![("<html".to_owned(), "<html data-next".to_owned())];
    for name in
        built().into_keys().filter(|name| name.starts_with("app_") || name.starts_with("worker"))
    {
        let next = name.replacen('-', "_next-", 1);
        let bytes = release.remove(&name).unwrap();
        release.insert(next.clone(), bytes);
        renamed.push((name, next));
    }
    renamed.push(("`${PREFIX}".into(), "`${PREFIX}next ".into()));
    for name in ["index.html", "offline.js"] {
        let text = String::from_utf8(release[name].clone()).unwrap();
        let text = renamed.iter().fold(text, |text, (old, new)| text.replace(old, new));
        release.insert(name.into(), text.into());
    }
    release
}

/// The last part of the name of each stored file, or nothing until the worker is in charge.
fn stored(page: &Page) -> Vec<String> {
    let list = "return caches.keys()
        .then(names => Promise.all(names.map(name => caches.open(name).then(own => own.keys()))))
        .then(lists => navigator.serviceWorker.controller ? lists.flat() : [])
        .then(requests => requests.map(request => request.url.split('/').pop() || 'index.html'))";
    parsed(&page.script(list, json!([])))
}

/// Waits until the browser holds this release's programs, and no others.
fn comes_to_hold(page: &Page, release: &Release) {
    // Beside the packs: the page, its script, the main module, and the worker with its script.
    let programs = 5 + site::manifest()["packs"].as_array().unwrap().len();
    until("the release is stored", || {
        let mut names = stored(page);
        names.retain(|name| !name.ends_with(".txt") && !name.ends_with(".svg"));
        (names.len() == programs && names.iter().all(|name| release.contains_key(name)))
            .then_some(())
    });
}

fn visited(page: &Page, release: &Release) -> Host {
    let host = Host::new(serving(release));
    host.visit(page, "");
    comes_to_hold(page, release);
    host
}

/// For the other engines.
pub fn outlives_its_host(page: &Page) {
    let host = visited(page, &built());
    host.fail();
    host.visit(page, "#/quasi-cross?search=tiling&order=149");
    page.says("Tiles 37 dimensions");
    follows_a_redirect(page, &host);
}

fn follows_a_redirect(page: &Page, host: &Host) {
    let elsewhere = site::host(|_| site::file("other.html", OTHER_PAGE));
    host.change(move |_| redirect(&elsewhere));
    host.visit(page, "#/cross");
    page.shows("main", "Another page");
}

#[test]
fn it_works_offline_and_a_new_release_replaces_the_old_one_whole() {
    let second = next_release();
    let page = Page::blank();
    let host = visited(&page, &built());
    page.before_loading(NO_BACKGROUND);
    let searches = |is_next: bool| {
        host.visit(&page, "#/quasi-cross?search=tiling&order=149");
        page.says("Tiles 37 dimensions");
        assert_eq!(page.count("html[data-next]"), usize::from(is_next));
    };
    host.fail();
    searches(false);

    // Under a driver, a service worker that is busy when the next one arrives stays for minutes.
    page.script("return prepareForOffline()", json!([]));

    // A page that is already open goes on with its own worker, though the host no longer has it.
    host.change(serving(&second));
    page.script(
        "return navigator.serviceWorker.ready.then(own => own.update()).then(() => 0)",
        json!([]),
    );
    comes_to_hold(&page, &second);
    page.load(&format!("{}#/interleaver?dim=3&t=13&method=optimal", host.address));
    page.says("421");
    assert_eq!(page.count("html[data-next]"), 0);
    searches(true);
    host.fail();
    searches(true);
}

#[test]
fn it_gives_way_to_a_redirect_to_another_program_and_to_nothing() {
    let page = Page::blank();
    let release = built();
    let leaves_no_trace = |host: &Host| {
        let traces = "const lists = [caches.keys(), navigator.serviceWorker.getRegistrations()];
            return Promise.all(lists).then(lists => lists.flat().length)";
        until("the worker has left", || (page.script(traces, json!([])) == 0).then_some(()));
        host.fail();
        page.0.wait(page.0.client.goto(&host.address));
        page.shows("body", "503");
        page.0.console_errors();
    };
    let answers: [fn(&str) -> Answer; 3] = [
        |name| if name == "login" { site::file("a.html", OTHER_PAGE) } else { redirect("login") },
        |_| site::file("a.html", OTHER_PAGE),
        |_| site::status(404),
    ];
    for (answer, text) in answers.into_iter().zip(["Another page", "Another page", "404"]) {
        let host = visited(&page, &release);
        host.change(answer);
        page.0.wait(page.0.client.refresh());
        page.shows("body", text);
        leaves_no_trace(&host);
    }
}

#[test]
fn it_leaves_the_requests_of_other_pages_alone() {
    let page = Page::blank();
    let mut release = built();
    release.insert("other.html".into(), OTHER_PAGE.into());
    let host = visited(&page, &release);
    host.visit(&page, "other.html");
    let foreign = site::host(|_| {
        let header = Header::from_bytes("Access-Control-Allow-Origin", "*").unwrap();
        site::file("a.txt", "far").with_header(header)
    });
    host.fail();
    let fetches = "return Promise.all(arguments[0].map(([address, method]) =>
        fetch(address, { method }).then(response => response.text()).then(text => text.slice(-3))))";
    let requests = json!([["/a"], ["./"], ["./", "POST"], ["lessons/a.png"], [foreign]]);
    assert_eq!(page.script(fetches, json!([requests])), json!(["404", "503", "503", "503", "far"]));
}

#[test]
fn a_first_visit_stores_the_page_and_its_lesson_on_any_host() {
    let page = Page::blank();
    let mut release = built();
    release.insert("lessons/week-3.txt".into(), LESSON.into());
    let without_index = serving(&release);
    let without_index =
        Host::new(
            move |name| if name.is_empty() { site::status(403) } else { without_index(name) },
        );
    let tidying = serving(&release);
    let tidying =
        Host::new(move |name| if name == "index.html" { redirect("./") } else { tidying(name) });
    for host in [without_index, tidying] {
        let lesson = "index.html#/lessons?lesson=week-3";
        host.visit(&page, lesson);
        comes_to_hold(&page, &release);
        until("the lesson is stored", || {
            stored(&page).contains(&"week-3.txt".into()).then_some(())
        });
        host.fail();
        host.visit(&page, lesson);
        page.shows("main", "About crosses.");
    }
}

#[test]
fn a_login_that_has_run_out_deletes_nothing() {
    let page = Page::blank();
    let mut release = built();
    release.insert("lessons/week-3.txt".into(), LESSON.into());
    let host = visited(&page, &release);
    host.visit(&page, "#/lessons?lesson=week-3");
    until("the lesson is stored", || stored(&page).contains(&"week-3.txt".into()).then_some(()));
    for status in [401, 403] {
        host.change(move |_| site::status(status));
        page.script("return fetch('lessons/week-3.txt').then(() => 0)", json!([]));
        page.0.wait(page.0.client.refresh());
        page.shows("body", &status.to_string());
        // The worker decides after it has answered, so this waits for it to ask the host again.
        page.script("return navigator.serviceWorker.ready.then(own => own.update()).catch(() => 0).then(() => 0)", json!([]));
        page.0.console_errors();
    }
    host.fail();
    host.visit(&page, "#/lessons?lesson=week-3");
    page.shows("main", "About crosses.");
}

#[test]
fn a_page_goes_on_across_a_release_with_no_service_worker() {
    let page = Page::blank();
    page.before_loading("delete Navigator.prototype.serviceWorker");
    let host = Host::new(serving(&built()));
    host.visit(&page, "#/cross");
    until("the rest of the app", || {
        (page.script("return hasWorker()", json!([])) == true).then_some(())
    });
    host.change(serving(&next_release()));
    let watch = "window.waits = 0;
        new MutationObserver(() => waits += document.body.textContent.includes('Loading…'))
            .observe(document.body, { childList: true, subtree: true })";
    page.script(watch, json!([]));
    for link in routes().iter().flat_map(|route| [route.to_string(), format!("{route}?tab=try")]) {
        page.load(&format!("{}#/{link}", host.address));
        assert_eq!(page.count(".missing, html[data-next]"), 0, "{link}");
    }
    assert_eq!(page.script("return waits", json!([])), 0);
}
