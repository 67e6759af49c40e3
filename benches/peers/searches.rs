//! The search for any shape beside another program, and the longest codes beside CP-SAT.

use std::process::Command;
use std::time::Instant;

use lattice_lab::harness::bench;
use serde_json::Value;

use crate::common::{cells_of, parsed, show};
use crate::{Timing, compare, python};

/// Each is a `search`, a `shape` and an `n`.
const SHAPES: &[(&str, &str, usize)] = &[
    ("tiling", "ball:2", 8),
    ("tiling", "ball:2", 9),
    ("densest", "ball:2", 7),
    ("densest", "simplex:2", 7),
    ("densest", "simplex:2", 8),
];

/// Each is two arms and the order of a cyclic group. The first four are in the tests. The others
/// take the arms in turn, with orders drawn at random from 50 to 1,000.
#[rustfmt::skip]
const SPLITTINGS: &[[u32; 3]] = &[
    [2, 1, 512], [3, 1, 256], [2, 1, 71], [3, 0, 256], [1, 1, 187], [2, 0, 632], [2, 1, 917],
    [2, 2, 871], [3, 0, 832], [3, 1, 114], [3, 2, 311], [3, 3, 170], [4, 0, 557],
    [4, 2, 510], [4, 3, 533], [4, 4, 717], [1, 1, 438], [2, 0, 857], [2, 1, 264], [2, 2, 146],
    [3, 0, 549], [3, 1, 79], [3, 2, 964], [3, 3, 905], [4, 0, 449], [4, 1, 493], [4, 2, 672],
    [4, 3, 830], [4, 4, 835], [1, 1, 52], [2, 0, 762], [2, 1, 506], [2, 2, 322], [3, 0, 788],
    [3, 1, 871], [3, 2, 284], [3, 3, 655], [4, 0, 154], [4, 1, 973], [4, 2, 375], [4, 3, 81],
    [4, 4, 72], [1, 1, 76], [2, 0, 715], [2, 1, 604], [2, 2, 59], [3, 0, 952], [3, 1, 440],
    [3, 2, 752], [3, 3, 271], [4, 0, 482], [4, 1, 793], [4, 2, 79], [4, 3, 590], [4, 4, 277],
    [1, 1, 832], [2, 0, 498], [2, 1, 557], [2, 2, 616], [3, 0, 288], [3, 1, 403], [3, 2, 286],
    [3, 3, 743], [4, 0, 274], [4, 1, 829], [4, 2, 520], [4, 3, 346], [4, 4, 998], [1, 1, 72],
    [2, 0, 476], [2, 1, 907], [2, 2, 988], [3, 0, 619], [3, 1, 994], [3, 2, 707], [3, 3, 152],
    [4, 0, 240], [4, 1, 694], [4, 2, 791], [4, 3, 930], [4, 4, 353],
];

fn timed_show(link: &str) -> (f64, Value) {
    bench::set_threads(Some(1));
    let start = Instant::now();
    let facts = show(link);
    (start.elapsed().as_secs_f64(), facts)
}

/// `SHAPE_PEER` is a shell command that reads a shape, a point to a line. `$1` is `tiling` or
/// `densest`. The first word that it prints is the index, or `none`.
fn other_search(search: &str, shape: &str, n: usize) -> Option<Timing> {
    let command = std::env::var("SHAPE_PEER").ok()?;
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, crate::common::words(&cells_of(shape, n))).unwrap();
    let mut peer = Command::new("sh");
    peer.args(["-c", &command, "sh", search]).stdin(file.reopen().unwrap());
    let start = Instant::now();
    let output = String::from_utf8(peer.output().unwrap().stdout).unwrap();
    let seconds = start.elapsed().as_secs_f64();
    let answer = output.split_whitespace().next().expect("SHAPE_PEER printed nothing");
    Some(Timing { seconds, checksum: if answer == "none" { 0 } else { answer.parse().unwrap() } })
}

pub fn shapes() {
    for &(search, shape, n) in SHAPES {
        let query = format!("shape={shape}&search={search}&n={n}");
        let (seconds, facts) = timed_show(&format!("sandbox?{query}"));
        let ours = Timing { seconds, checksum: facts["index"].as_u64().unwrap_or(0) as u32 };
        let target = if search == "tiling" { "10" } else { "2" };
        match other_search(search, shape, n) {
            Some(theirs) => compare(&query, ours, theirs, target),
            None => println!("  {query:<46} {:.1} ms, with no SHAPE_PEER", seconds * 1e3),
        }
    }
}

pub fn longest() {
    let mut shorter = 0;
    let mut longer = 0;
    let mut proved_by_them = 0;
    let mut proved_in_time = 0;
    let mut proved_by_us_alone = 0;
    for &[plus, minus, order] in SPLITTINGS {
        let query = format!("plus={plus}&minus={minus}&search=longest&order={order}");
        let (seconds, facts) = timed_show(&format!("quasi-cross?{query}"));
        let length: u32 = parsed(&facts["length"]);
        let proved: bool = parsed(&facts["proved"]);
        let numbers = [plus, minus, order].map(|number| number.to_string());
        let (their_seconds, answer) = python(&["longest", &numbers[0], &numbers[1], &numbers[2]]);
        let their_length = answer / 2;
        let they_proved = answer % 2 == 1;
        assert!(!proved || their_length <= length, "CP-SAT beats a proof: {query}");
        assert!(!they_proved || length <= their_length, "CP-SAT’s proof is beaten: {query}");
        println!(
            "  {query:<42} {length:>3} {proved:<5} {seconds:.2} s, \
             beside {their_length:>3} {they_proved:<5} {their_seconds:.2} s"
        );
        shorter += u32::from(length < their_length);
        longer += u32::from(length > their_length);
        proved_by_them += u32::from(they_proved);
        proved_in_time += u32::from(they_proved && proved && seconds <= 1.0);
        proved_by_us_alone += u32::from(proved && !they_proved);
    }
    println!("  Of {}, {longer} are longer than CP-SAT’s and {shorter} shorter", SPLITTINGS.len());
    println!(
        "  {proved_in_time} of its {proved_by_them} proofs are matched within a second, \
         and {proved_by_us_alone} more are proved"
    );
}
