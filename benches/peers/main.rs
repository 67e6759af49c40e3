//! Lattice Lab beside other tools. Run it with `scripts/bench`, which installs them.

#![allow(dead_code)] // It uses a part of the browser tests' helpers.

#[path = "../../tests/common/mod.rs"]
mod common;
#[path = "../../tests/browser/driver.rs"]
mod driver;
mod in_the_page;
mod kernels;
#[path = "../../tests/browser/page.rs"]
mod page;
#[path = "../../tests/browser/site.rs"]
mod site;
mod streams;

use std::process::Command;
use std::sync::Arc;

fn main() {
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let parts: [(&str, fn()); 5] = [
        ("kernels", kernels::run),
        ("frames", in_the_page::frames),
        ("download", in_the_page::download),
        ("streams", streams::run),
        ("files", in_the_page::files),
    ];
    for (name, run) in
        parts.into_iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|part| part == name))
    {
        println!("\n{name}");
        run();
    }
}

/// Seconds, and the checksum of the answer.
type Timing = (f64, u32);

fn compare(what: &str, (ours, answer): Timing, (theirs, their_answer): Timing, target: &str) {
    assert_eq!(answer, their_answer, "the answers differ: {what}");
    println!(
        "  {what:<46} {:>8.2}×  target {target:<5} ({:.1} ms beside {:.1} ms)",
        theirs / ours,
        ours * 1e3,
        theirs * 1e3
    );
}

fn python(arguments: &[&str]) -> Timing {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/peers.py");
    let output =
        Command::new("python3").arg(script).args(arguments).env("NUMBA_NUM_THREADS", "1").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let (seconds, checksum) = str::from_utf8(&output.stdout).unwrap().trim().split_once(' ').unwrap();
    (seconds.parse().unwrap(), checksum.parse().unwrap())
}

/// An empty page, on which the wasm that was built with this profile is `timed`.
fn page_with(profile: &str) -> page::Page {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("bench");
    let blank = || "<!doctype html><link rel=icon href=data:,><main aria-busy=false></main>".into();
    let page = page::Page::blank();
    page.load(&site::serve(Arc::new(move |name| {
        Some(std::fs::read(folder.join(name)).unwrap_or_else(|_| blank()))
    })));
    page.script("return import(`./${arguments[0]}.js`).then(module => (window.timed = module).default()).then(() => 0)", serde_json::json!([profile]));
    page
}
