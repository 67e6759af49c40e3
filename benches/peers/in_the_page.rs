//! The download, and large files in the page.

use std::process::Command;
use std::time::Instant;

use serde_json::json;

use crate::common::{SeededRng, parsed};
use crate::page::Page;
use crate::site;

/// Keeps in `first` the files that were fetched before the first view was ready.
const WATCH_FIRST_VIEW: &str = "
    new MutationObserver(() => {
        if (document.querySelector('main')?.ariaBusy == 'false')
            window.first ??= performance.getEntriesByType('resource');
    }).observe(document, { subtree: true, attributes: true })";

/// Keeps in `stall` the most milliseconds for which the page has been blocked.
const WATCH_STALLS: &str = "
    window.stall = 0;
    new PerformanceObserver(tasks => {
        stall = Math.max(stall, ...tasks.getEntries().map(task => task.duration));
    }).observe({ type: 'longtask' })";

pub fn download() {
    let page = Page::blank();
    page.before_loading(WATCH_FIRST_VIEW);
    page.go("");
    let mut names: Vec<String> =
        parsed(&page.script("return first.map(entry => entry.name.split('/').pop())", json!([])));
    names.push("index.html".into());
    let zipped = |name: &String| {
        Command::new("gzip")
            .arg("-9c")
            .arg(site::folder().join(name))
            .output()
            .unwrap()
            .stdout
            .len()
    };
    println!(
        "  The first view, gzipped: {} KB in {} files, target 600",
        names.iter().map(zipped).sum::<usize>() / 1000,
        names.len()
    );
}

pub fn files() {
    let data = SeededRng::new(1).bytes(10_000_000);
    for link in [
        "quasi-cross?construction=1&damage=every",
        "interleaver?t=20",
        "minkowski?",
        "cross?",
        "double?",
        "deletion?damage=every",
        "sandbox?damage=every",
    ] {
        let page = Page::open(&format!("{link}&tab=try&source=file"));
        page.script(WATCH_STALLS, json!([]));
        let start = Instant::now();
        page.choose_file("large.bin", &data);
        page.shows(".arrivals", "0 of 10,000,000 bytes wrong");
        println!(
            "  10 MB through {link:<40} {:>5.1} s, longest stall {} ms",
            start.elapsed().as_secs_f64(),
            page.script("return stall", json!([]))
        );
    }
}
