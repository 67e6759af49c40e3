//! Random use, dying workers, large files, and the same results as the native build.

use fantoccini::key::Key;
use serde_json::{Value, json};

use crate::common::{SeededRng, parsed};
use crate::page::*;

/// Keeps every worker that is running, and the page's wasm memory.
const WATCH: &str = "window.workers = new Set();
    Worker = class extends Worker {
        constructor(script) { super(script); window.most = Math.max(window.most ?? 0, workers.add(this).size) }
        terminate() { super.terminate(); workers.delete(this) }
    };
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...given) => instantiate(...given).then(made => (window.memory = made.instance.exports.memory, made));";

/// Acts on the control that a number picks. It stays on this route, and leaves files and the printer alone.
const MEDDLE: &str = "const [pick, text] = arguments;
    const all = [...document.querySelectorAll('main :is(button, select, summary, input[type=text], input[type=range], .tabs a)')]
        .filter(control => control.checkVisibility() && !control.closest('.save, .export') && !/Print|Save|Paper/.test(control.textContent));
    const control = all[pick % all.length];
    if (control?.matches('select')) control.selectedIndex = (pick >> 8) % control.length;
    else if (control?.matches('input')) control.value = text;
    else return control?.click();
    control.dispatchEvent(new Event(control.matches('select') ? 'change' : 'input', { bubbles: true }));";

fn act(page: &Page, rng: &mut SeededRng) {
    let texts = [
        "0",
        "1",
        "2",
        "3",
        "4",
        "5",
        "7",
        "9",
        "-1",
        "",
        "x",
        "1,2",
        "2,1;1,3",
        "1e9",
        "99999999999",
    ];
    let keys = [&*Key::Left, &Key::Up, &Key::PageUp, &Key::Enter, "+", "-", "0", "d", &Key::Tab];
    let figure = page.script("const all = document.querySelectorAll('canvas'), one = all[arguments[0] % all.length];
        one?.scrollIntoView({ block: 'center' }); one?.focus();
        const box = one?.getBoundingClientRect(); return box && box.top > 0 && box.bottom < innerHeight ? [box.x, box.y, box.width, box.height] : null", json!([rng.below(100)]));
    match (rng.below(10), parsed::<Option<[f64; 4]>>(&figure)) {
        (0..3, Some([left, top, width, height])) => {
            let count = 1 + rng.below(3);
            let mut share = || 0.1 + 0.008 * rng.below(100) as f64;
            page.gesture(
                &(0..count)
                    .map(|_| [left + width * share(), top + height * share()])
                    .collect::<Vec<_>>(),
            );
        }
        (3, Some(_)) => page.type_on(keys[rng.below(keys.len())]),
        (4, _) => {
            _ = page.script(
                if rng.below(2) == 0 {
                    "if (navigation.canGoBack) history.back()"
                } else {
                    "history.forward()"
                },
                json!([]),
            )
        }
        _ => _ = page.script(MEDDLE, json!([rng.below(1 << 20), texts[rng.below(texts.len())]])),
    }
}

/// Whether the work ended by itself. A long search is stopped.
fn comes_to_rest(page: &Page) -> bool {
    let rest = "const start = Date.now(); let stopped = false;
        return new Promise(done => { const timer = setInterval(() => {
            if (document.querySelector('main').ariaBusy == 'false') { clearInterval(timer); done(!stopped) }
            else if (Date.now() - start > 3000) for (const stop of document.querySelectorAll('.running button')) { stop.click(); stopped = true }
        }, 50) })";
    let by_itself = page.script(rest, json!([])) == true;
    page.settle();
    by_itself
}

fn answer(page: &Page) -> Option<Value> {
    let shown = "return document.querySelector('.stale, [role=alert]') ? null : [...document.querySelectorAll('.page .status p, .page dl')].map(part => part.textContent)";
    (comes_to_rest(page)).then(|| page.script(shown, json!([]))).filter(|answer| !answer.is_null())
}

/// `MONKEY_SEED` tries other paths.
#[test]
fn a_monkey_breaks_nothing_and_leaves_no_stale_answer() {
    let seed = std::env::var("MONKEY_SEED").map_or(1, |seed| seed.parse().unwrap());
    let page = Page::blank();
    let mut rng = SeededRng::new(seed);
    let mut compared = 0;
    let searches =
        ["interleaver?dim=3&t=27&method=optimal", "quasi-cross?search=longest&order=200"]
            .map(String::from);
    for link in every_view().into_iter().filter(|link| !link.contains("paper")).chain(searches) {
        page.start(&link);
        until("the app", || (page.count(".page") > 0).then_some(()));
        for _ in 0..16 {
            act(&page, &mut rng);
            let address = page.script("return location.hash", json!([]));
            assert_eq!(page.0.console_errors(), json!([]), "from {link}, at {address}");
        }
        // A page that starts anew from the same link must say the same. “Whole page” is not in it.
        page.script("document.querySelector('.corner [aria-pressed=true]')?.click()", json!([]));
        let seen = answer(&page);
        page.0.wait(page.0.client.refresh());
        if let Some((seen, fresh)) = seen.zip(answer(&page)) {
            assert_eq!(seen, fresh, "at {}", page.script("return location.hash", json!([])));
            compared += 1;
        }
    }
    assert!(compared >= 8, "{compared}");
}

#[test]
fn going_round_the_pages_takes_no_more_memory() {
    let page = Page::blank();
    page.before_loading(WATCH);
    let round = || {
        for link in every_view().iter().filter(|link| !link.contains("paper")) {
            page.go(link);
        }
        page.go("lessons");
        page.0.devtools("HeapProfiler.collectGarbage", json!({}));
        let nodes = page.0.devtools("Memory.getDOMCounters", json!({}))["nodes"].as_f64().unwrap();
        (
            parsed::<[f64; 2]>(
                &page.script("return [memory.buffer.byteLength, workers.size]", json!([])),
            ),
            nodes,
        )
    };
    let [_, ([bytes, _], nodes), ([later_bytes, workers], later_nodes)] = [(); 3].map(|()| round());
    assert!(
        later_bytes <= bytes * 1.05 && later_nodes <= nodes + 200.0 && workers == 0.0,
        "{bytes} → {later_bytes}, {nodes} → {later_nodes}, {workers}"
    );
}

#[test]
fn a_worker_that_dies_is_restarted_and_the_user_is_told() {
    let page = Page::blank();
    page.before_loading(WATCH);
    let kill = || {
        let script = "return [...workers].map(worker => { worker.terminate(); worker.dispatchEvent(new Event('error')) }).length";
        until("a worker", || (page.script(script, json!([])) != 0).then_some(()));
    };
    page.start("interleaver?dim=3&t=59&method=optimal");
    page.comes_to_say("Trying every lattice");
    kill();
    until("the notice", || page.text("#notices").contains("has been restarted").then_some(()));
    page.comes_to_say("Trying every lattice");
    kill();
    page.comes_to_say("failed twice");
    page.fill("t", "13");
    page.says("421");
}

#[test]
fn a_long_search_is_shared_by_a_worker_for_each_core_and_gives_the_same_lattice() {
    let link = "interleaver?dim=3&t=27&method=optimal";
    let page = Page::blank();
    page.before_loading(WATCH);
    page.before_loading("Object.defineProperty(navigator, 'hardwareConcurrency', { value: 3 })");
    page.go(link);
    assert_eq!(page.script("return [most, workers.size]", json!([])), json!([3, 1]));
    let alone = Page::blank();
    alone.before_loading("Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 })");
    alone.go(link);
    alone.shows("main", "Basis");
    assert_eq!(page.text("main"), alone.text("main"));
}

#[test]
fn the_figures_keep_their_size_while_the_worker_runs() {
    for page in [Page::open("double?tab=try"), Page::on_a_phone("double?tab=try")] {
        // Until the worker has arrived, the page sends the sample itself.
        page.script("return loadWorker().then(() => 0)", json!([]));
        let watch = "window.heights = new Set();
            const surface = document.querySelector('.surface');
            new MutationObserver(() => {
                window.ran ||= document.querySelector('.running') != null;
                heights.add(surface.offsetHeight);
            }).observe(document.querySelector('main'), { subtree: true, childList: true })";
        page.script(watch, json!([]));
        page.press("Other noise");
        assert_eq!(page.script("return [ran, heights.size]", json!([])), json!([true, 1]));
    }
}

#[test]
fn a_large_file_is_worked_on_while_the_page_answers() {
    // Its trip takes some seconds, so each stage can be seen.
    let page = Page::open("sandbox?tab=try&damage=every");
    page.hand_over("main", "large.bin", &SeededRng::new(1).bytes(10_000_000));
    page.comes_to_say("Storing and reading word");
    until("a first result", || page.text(".arrivals").contains("only the start").then_some(()));
    page.tap("?");
    page.press("Close");
    page.says("10,000,000 bytes came back exactly");
}

#[test]
fn a_seed_gives_the_same_simulation_as_in_the_native_build() {
    let page = Page::blank();
    page.visit("example.html");
    for link in [
        "quasi-cross?construction=1&tab=compare&samples=2000&seed=5",
        "quasi-cross?construction=3&tab=try&damage=random&seed=9",
        "cross?tab=compare&samples=500&seed=3",
        "double?tab=try&snr=11&seed=4294967295",
        "double?q=7&checks=3&method=search&search_seed=8&tries=20",
        "interleaver?t=9&tab=try&blobs=7&seed=2&source=text",
        "deletion?tab=try&rate=0.01&seed=6",
    ] {
        let in_wasm = page.script(
            "return import('./lattice-lab-api.js').then(api => api.figure(arguments[0]))",
            json!([link]),
        );
        assert!(in_wasm == lattice_lab::figure_text(link, "svg", 1, [None; 2]).unwrap(), "{link}");
    }
}
