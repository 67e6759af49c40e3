//! Frames, the download, and large files in the page.

use std::process::Command;
use std::time::Instant;

use serde_json::json;

use crate::common::{SeededRng, parsed};
use crate::page::Page;
use crate::{Timing, compare, page_with, site};

/// Reading a pixel back makes the browser finish the frame. The time is the median, and the
/// checksum the first frame's.
const FRAMES: &str = "
    const [link, cellByCell, count] = arguments;
    const times = [];
    const canvas = Object.assign(document.createElement('canvas'), { width: 1000, height: 1000 });
    const context = canvas.getContext('2d');
    let checksum;
    for (let frame = 0; frame < count; frame++) {
        const start = performance.now();
        if (!timed.draw_frame(canvas, link.replace('#', 20 + frame), cellByCell))
            throw new Error('nothing was drawn');
        context.getImageData(0, 0, 1, 1);
        times.push((performance.now() - start) / 1000);
        checksum ??= context.getImageData(0, 0, 1000, 1000).data
            .reduce((sum, byte) => (sum * 31 + byte) >>> 0);
    }
    return { seconds: times.sort((a, b) => a - b)[count >> 1], checksum }";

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

pub fn frames() {
    let page = page_with("small");
    let time = |link: &str, cell_by_cell: bool| -> Timing {
        parsed(&page.script(FRAMES, json!([link, cell_by_cell, if cell_by_cell { 3 } else { 31 }])))
    };
    let plane = "interleaver?t=20&cluster=&span=1000&center=#.5,0.5";
    compare(
        "Panning a million cells, beside rectangles",
        time(plane, false),
        time(plane, true),
        "150",
    );
    // plotters neither hides nor lights faces, so these two pictures cannot be compared dot by dot.
    let solid = "interleaver?dim=3&t=7&size=32&cluster=&turn=#,27";
    compare(
        "Turning 32 × 32 × 32, beside cuboids",
        Timing { checksum: 0, ..time(solid, false) },
        Timing { checksum: 0, ..time(solid, true) },
        "20",
    );
}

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
