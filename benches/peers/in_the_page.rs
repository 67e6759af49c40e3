//! What a user of the page waits for: the download, a Paper tab, a large file and a long search.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use serde_json::json;
use tiny_http::Header;

use crate::common::{SeededRng, parsed, routes, routes_or};
use crate::page::{Page, until};
use crate::site;

/// Keeps in `moments` when the pictures that the build drew were on the screen, and when the app had
/// drawn its link.
const WATCH_LOADING: &str = "
    window.moments = {};
    requestAnimationFrame(function look() {
        const inSight = [...document.querySelectorAll('#plain-home:not([hidden]) img')]
            .filter(image => image.getBoundingClientRect().top < innerHeight);
        const hasHome = inSight.length && inSight.every(image => image.complete);
        const hasPicture = hasHome || document.querySelector('#preview svg');
        const hasApp = document.querySelector('main')?.ariaBusy == 'false';
        // The next frame starts once this one is on the screen.
        requestAnimationFrame(() => {
            if (hasPicture) moments.picture ??= performance.now();
            if (hasApp) moments.app ??= performance.now();
            else look();
        });
    })";

/// Keeps in `stall` the most milliseconds for which the page has been blocked, and in `memory`
/// the page's wasm memory. A worker tells the size of its own just before each message.
const WATCH_WORK: &str = "
    window.stall = window.workerBytes = 0;
    new PerformanceObserver(tasks => {
        stall = Math.max(stall, ...tasks.getEntries().map(task => task.duration));
    }).observe({ type: 'longtask' });
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...given) => instantiate(...given)
        .then(made => (window.memory = made.instance.exports.memory, made));
    const spy = `;WebAssembly.Instance = class extends WebAssembly.Instance {
            constructor(...given) { super(...given); self.memory = this.exports.memory }
        };
        { const post = postMessage;
          self.postMessage = (parts, moved) => post([...parts, memory.buffer.byteLength], moved) }`;
    Blob = class extends Blob {
        constructor(parts, options) {
            super(options?.type == 'text/javascript' ? [...parts, spy] : parts, options);
        }
    };
    Worker = class extends Worker {
        constructor(script) {
            super(script);
            this.addEventListener('message', ({ data }) => workerBytes = Math.max(workerBytes, data[2]));
        }
    }";

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

pub fn download() {
    let fetched = Arc::new(Mutex::new(Vec::new()));
    let list = Arc::clone(&fetched);
    let zipped = Mutex::new(BTreeMap::new());
    let address = site::host(move |name| {
        let mut zipped = zipped.lock().unwrap();
        let bytes = zipped.entry(name.to_owned()).or_insert_with(|| site::gzipped(name));
        list.lock().unwrap().push(bytes.len());
        let name = if name.is_empty() { "index.html" } else { name };
        site::file(name, &**bytes)
            .with_header(Header::from_bytes("Content-Encoding", "gzip").unwrap())
    });
    let openings =
        routes().into_iter().flat_map(|route| [route.into(), format!("{route}?tab=try")]);
    let manifest = site::manifest();
    let previews = manifest["previews"].as_object().unwrap().keys();
    let lessons =
        previews.filter(|link| link.ends_with("slide=1")).map(|link| link[2..].to_owned());
    for link in ["".into(), "exercises".into()].into_iter().chain(openings).chain(lessons) {
        let page = Page::blank();
        page.before_loading(WATCH_LOADING);
        let slow_4g = json!({
            "offline": false, "latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 90_000
        });
        page.0.devtools("Network.enable", json!({}));
        page.0.devtools("Network.emulateNetworkConditions", slow_4g);
        page.0.devtools("Emulation.setCPUThrottlingRate", json!({ "rate": 4 }));
        fetched.lock().unwrap().clear();
        page.0.wait(page.0.client.goto(&format!("{address}#/{link}")));
        let moments = until("the app", || {
            let moments: BTreeMap<String, f64> = parsed(&page.script("return moments", json!([])));
            moments.contains_key("app").then_some(moments)
        });
        let fetched = fetched.lock().unwrap().clone();
        let picture =
            moments.get("picture").map_or("none".into(), |at| format!("{:.1} s", at / 1e3));
        println!(
            "  {link:<42.42} picture {picture}, app {:.1} s, {} KB in {} requests",
            moments["app"] / 1e3,
            fetched.iter().sum::<usize>() / 1000,
            fetched.len()
        );
    }
}

pub fn paper() {
    let page = Page::open("lessons");
    let stored = seconds(|| page.go("interleaver?tab=paper"));
    let proved = seconds(|| page.press("Prove them afresh"));
    page.shows("main", "They have just been proved here");
    println!("  The tables take {stored:.2} s, target 1, and proving them afresh {proved:.1} s");
}

pub fn files() {
    let data = SeededRng::new(1).bytes(10_000_000);
    let damaged = [
        "quasi-cross?construction=1&damage=every",
        "interleaver?t=20",
        "deletion?damage=every",
        "sandbox?damage=every",
    ];
    for link in routes_or(&damaged) {
        let separator = if link.contains('?') { '&' } else { '?' };
        let page = Page::blank();
        page.before_loading(WATCH_WORK);
        page.go(&format!("{link}{separator}tab=try&source=file"));
        page.script("return loadWorker().then(() => stall = 0)", json!([]));
        let memory = "return memory.buffer.byteLength + workerBytes";
        let memory = || -> f64 { parsed(&page.script(memory, json!([]))) };
        let before = memory();
        let comes_to_show = |text: &str| {
            until(text, || page.text(".arrivals").contains(text).then_some(()));
        };
        page.hand_over("main", "large.bin", &data);
        let first = seconds(|| comes_to_show("00,000 bytes wrong"));
        let rest = seconds(|| comes_to_show("0 of 10,000,000 bytes wrong"));
        println!(
            "  10 MB through {link:<40} first result {first:.2} s, all {:.1} s, memory {:.1}× the \
             file, longest stall {} ms",
            first + rest,
            (memory() - before) / data.len() as f64,
            page.script("return stall", json!([]))
        );
    }
}

pub fn workers() {
    let all = std::thread::available_parallelism().unwrap().get();
    for link in ["interleaver?dim=3&t=29&method=optimal", "interleaver?dim=4&t=9&method=optimal"] {
        let [(alone, answer), (together, shared_answer)] = [1, all].map(|cores| {
            let page = Page::blank();
            page.before_loading(&format!(
                "Object.defineProperty(navigator, 'hardwareConcurrency', {{ value: {cores} }})"
            ));
            page.go("lessons");
            (seconds(|| page.go(link)), page.text("main"))
        });
        assert_eq!(answer, shared_answer);
        println!(
            "  {link:<42} {:.2}× faster on {all} cores ({together:.1} s beside {alone:.1} s)",
            alone / together
        );
    }
}
