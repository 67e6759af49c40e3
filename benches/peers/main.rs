//! Lattice Lab beside other tools. Run it with `scripts/bench`, which installs them.

#![allow(dead_code)] // It uses a part of the browser tests' helpers.

#[path = "../../tests/common/mod.rs"]
mod common;
#[path = "../../tests/browser/driver.rs"]
mod driver;
mod frames;
mod in_the_page;
mod kernels;
#[path = "../../tests/browser/page.rs"]
mod page;
mod searches;
#[path = "../../tests/browser/site.rs"]
mod site;
mod streams;

use std::process::Command;
use std::sync::Arc;

fn main() {
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let parts: [(&str, fn()); 9] = [
        ("kernels", kernels::run),
        ("shapes", searches::shapes),
        ("longest", searches::longest),
        ("frames", frames::run),
        ("download", in_the_page::download),
        ("streams", streams::run),
        ("files", in_the_page::files),
        ("paper", in_the_page::paper),
        ("workers", in_the_page::workers),
    ];
    for (name, run) in parts
        .into_iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|part| part == name))
    {
        println!("\n{name}");
        run();
    }
}

/// How long some work took, and the checksum of its answer.
#[derive(Clone, Copy, serde::Deserialize)]
struct Timing {
    seconds: f64,
    checksum: u32,
}

fn compare(what: &str, ours: Timing, theirs: Timing, target: &str) {
    assert_eq!(ours.checksum, theirs.checksum, "the answers differ: {what}");
    println!(
        "  {what:<46} {:>8.2}×  target {target:<5} ({:.1} ms beside {:.1} ms)",
        theirs.seconds / ours.seconds,
        ours.seconds * 1e3,
        theirs.seconds * 1e3
    );
}

/// Runs `peers.py`, which prints its seconds and one more number.
fn python(arguments: &[&str]) -> (f64, u32) {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/peers.py");
    let output = Command::new("python3")
        .arg(script)
        .args(arguments)
        .env("NUMBA_NUM_THREADS", "1")
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let (seconds, number) = str::from_utf8(&output.stdout).unwrap().trim().split_once(' ').unwrap();
    (seconds.parse().unwrap(), number.parse().unwrap())
}

/// An empty page, on which the wasm that was built with this profile is `timed`.
fn page_with(profile: &str) -> page::Page {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("bench");
    let blank = || "<!doctype html><link rel=icon href=data:,><main aria-busy=false></main>".into();
    let page = page::Page::blank();
    page.load(&site::serve(Arc::new(move |name| {
        Some(std::fs::read(folder.join(name)).unwrap_or_else(|_| blank()))
    })));
    let import = "return import(`./${arguments[0]}.js`)
        .then(module => (window.timed = module).default()).then(() => 0)";
    page.script(import, serde_json::json!([profile]));
    page
}
