//! The frames of real drags and motions on the site, beside filling and showing one image.
//!
//! A frame costs all the processor time of the page's thread, which handles the event, builds the
//! view, lays it out and, with no graphics card, draws the dots of each canvas.

use std::time::Duration;

use serde_json::json;

use crate::common::{parsed, routes};
use crate::page::{Page, until};

const HEAVY: &[&str] = &[
    "interleaver?dim=3",
    "interleaver?dim=3&t=9&size=32",
    "interleaver?dim=3&t=9&size=16&apart=1",
    "interleaver?dim=3&t=5&show=label",
    "interleaver?dim=3&tab=try",
    "interleaver?t=20&span=1000",
    "cross?n=3&m=4",
    "quasi-cross?plus=2&minus=1&n=3&show=block",
];
const MOVES: u32 = 24;
const SLOWDOWN: u32 = 4;

/// Covers the page with a canvas of 1,000 × 1,000, which each move of the pointer fills anew.
const REFERENCE: &str = "
    const canvas = Object.assign(document.createElement('canvas'), { width: 1000, height: 1000 });
    canvas.id = 'reference';
    canvas.style = 'position: fixed; top: 0; left: 0; z-index: 99';
    const context = canvas.getContext('2d');
    const image = context.createImageData(1000, 1000);
    canvas.onpointermove = ({ clientX }) => {
        const bytes = image.data;
        for (let at = 0; at < bytes.length; at += 4) {
            bytes[at] = (at + clientX) & 255;
            bytes[at + 1] = (at >> 8) & 255;
            bytes[at + 2] = (at >> 16) & 255;
            bytes[at + 3] = 255;
        }
        context.putImageData(image, 0, 0);
    };
    document.body.append(canvas)";

/// Counts the page's frames in `shown`, and keeps its longest task in `longest`. Its clock gains
/// a quarter of a second with each frame, so that a motion takes ten frames for each beat.
const WATCH: &str = "
    window.shown = window.longest = 0;
    new PerformanceObserver(tasks => {
        longest = Math.max(longest, ...tasks.getEntries().map(task => task.duration));
    }).observe({ type: 'longtask' });
    const request = requestAnimationFrame;
    window.requestAnimationFrame = draw => request(() => draw(250 * ++shown))";

/// Resolves once the page has drawn its link, and the browser has shown that.
const SHOWN: &str = "new Promise(function wait(done) {
    if (document.querySelector('main').ariaBusy == 'true') setTimeout(wait, 4, done);
    else requestAnimationFrame(done);
})";

#[derive(Clone, Copy, Debug)]
enum Gesture {
    /// On a figure, which it turns, pans or paints.
    Drag,
    Handle,
    Play,
}

impl Gesture {
    const ALL: [Self; 3] = [Self::Drag, Self::Handle, Self::Play];

    fn selector(self) -> &'static str {
        match self {
            Self::Drag => ".movable .surface",
            Self::Handle => ".handle",
            Self::Play => ".transport .primary",
        }
    }

    /// Gives the milliseconds for a frame.
    fn perform(self, page: &Page) -> f64 {
        match self {
            Self::Drag | Self::Handle => drag(page, self.selector()),
            Self::Play => play(page),
        }
    }
}

pub fn run() {
    let page = Page::blank();
    page.before_loading(WATCH);
    page.go("lessons");
    page.0.devtools("Performance.enable", json!({ "timeDomain": "threadTicks" }));
    page.script(REFERENCE, json!([]));
    let mut references = [(); 5].map(|()| drag(&page, "#reference"));
    references.sort_by(f64::total_cmp);
    let reference = references[2];
    page.script("document.querySelector('#reference').remove()", json!([]));
    println!("  Filling and showing 1,000 × 1,000 dots takes {reference:.1} ms");
    println!("  The longest task is with the processor slowed {SLOWDOWN}×, target 100 ms");

    let opening = routes().into_iter().map(|route| (route.to_string(), 1.5));
    let tried = routes().into_iter().map(|route| (format!("{route}?tab=try"), 3.0));
    let heavy = HEAVY.iter().map(|link| (link.to_string(), 3.0));
    for (link, target) in opening.chain(tried).chain(heavy) {
        for gesture in Gesture::ALL {
            page.go(&link);
            if page.count(gesture.selector()) == 0 {
                continue;
            }
            // The slow run comes first, and meets the code before the browser has optimised it.
            let longest = longest_task(&page, gesture);
            page.go(&link);
            let frame = gesture.perform(&page);
            println!(
                "  {link:<42} {:<6} {:>5.2}×  target {target:<3} ({frame:>4.1} ms), longest task {}",
                format!("{gesture:?}"),
                frame / reference,
                longest.map_or("under 50 ms".into(), |longest| format!("{longest} ms")),
            );
        }
    }
}

/// In milliseconds. The browser reports no task that is shorter than 50.
fn longest_task(page: &Page, gesture: Gesture) -> Option<f64> {
    let slow_down = |rate: u32| {
        page.0.devtools("Emulation.setCPUThrottlingRate", json!({ "rate": rate }));
    };
    page.script("longest = 0", json!([]));
    slow_down(SLOWDOWN);
    gesture.perform(page);
    slow_down(1);
    page.settle();
    Some(parsed(&page.script("return longest", json!([])))).filter(|&longest| longest > 0.0)
}

/// The processor time of the page's thread so far.
fn milliseconds(page: &Page) -> f64 {
    let reply = page.0.devtools("Performance.getMetrics", json!({}));
    let metrics = reply["metrics"].as_array().unwrap();
    let tasks = metrics.iter().find(|metric| metric["name"] == "TaskDuration").unwrap();
    tasks["value"].as_f64().unwrap() * 1e3
}

/// Each move waits for its frame, so that none is skipped. They are long, so that each takes a
/// handle to a new value.
fn drag(page: &Page, selector: &str) -> f64 {
    let ([x, y], side) = page.place(selector);
    // The middle of a figure often has a handle.
    let start = if selector == Gesture::Drag.selector() { [x - side / 5.0, y] } else { [x, y] };
    let send = |kind: &str, [x, y]: [f64; 2]| {
        let event = json!({ "type": kind, "x": x, "y": y, "button": "left", "clickCount": 1 });
        page.0.devtools("Input.dispatchMouseEvent", event);
    };
    send("mousePressed", start);
    let before = milliseconds(page);
    for step in 0..MOVES {
        let (sin, cos) = (2.4 * f64::from(step)).sin_cos();
        send("mouseMoved", [start[0] + 50.0 * cos, start[1] + 50.0 * sin]);
        page.0.devtools("Runtime.evaluate", json!({ "expression": SHOWN, "awaitPromise": true }));
    }
    let spent = milliseconds(page) - before;
    send("mouseReleased", start);
    page.settle();
    spent / f64::from(MOVES)
}

fn play(page: &Page) -> f64 {
    let shown = || -> f64 { parsed(&page.script("return shown", json!([]))) };
    page.tap("Play");
    let first = shown();
    let before = milliseconds(page);
    until("the motion's end", || {
        std::thread::sleep(Duration::from_millis(100));
        (page.count(".transport .playing") == 0).then_some(())
    });
    (milliseconds(page) - before) / (shown() - first)
}
