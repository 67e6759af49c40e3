//! Decoders and searches: natively beside their peers, and in Chromium beside the native build.

use std::ffi::{c_int, c_void};
use std::process::Command;
use std::time::Instant;

use lattice_lab::harness::bench;
use serde_json::json;

use crate::common::parsed;
use crate::{Timing, compare, page_with, python};

/// The best of several runs, since the machine's other work can only add time.
fn timed(input: &[u8], runs: u32, mut work: impl FnMut(&mut Vec<u8>)) -> Timing {
    let once = |_| {
        let mut bytes = input.to_vec();
        let start = Instant::now();
        work(&mut bytes);
        Timing { seconds: start.elapsed().as_secs_f64(), checksum: crc32fast::hash(&bytes) }
    };
    (0..runs).map(once).min_by(|a, b| a.seconds.total_cmp(&b.seconds)).unwrap()
}

fn ours(work: &str, input: &[u8], runs: u32) -> Timing {
    timed(input, runs, |bytes| bench::run(work, bytes).unwrap())
}

fn in_python(peer: &str, input: &[u8]) -> Timing {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let (seconds, checksum) = python(&[peer, file.path().to_str().unwrap()]);
    Timing { seconds, checksum }
}

#[allow(unsafe_code)]
fn libfec(input: &[u8]) -> Timing {
    #[link(name = "fec")]
    unsafe extern "C" {
        fn init_rs_char(
            bits: c_int,
            field: c_int,
            first_root: c_int,
            step: c_int,
            checks: c_int,
            pad: c_int,
        ) -> *mut c_void;
        fn decode_rs_char(
            code: *mut c_void,
            word: *mut u8,
            erasures: *mut c_int,
            count: c_int,
        ) -> c_int;
    }
    // SAFETY: the code is RS(255, 223), every word has 255 bytes, and there are no erasures.
    unsafe {
        let code = init_rs_char(8, 0x11d, 0, 1, 32, 0);
        timed(input, 3, |bytes| {
            for word in bytes.chunks_exact_mut(255) {
                decode_rs_char(code, word.as_mut_ptr(), std::ptr::null_mut(), 0);
            }
        })
    }
}

/// `SEARCH_PEER` is a shell command that prints the least degree for the strength `$1`.
fn other_search(t: &str) -> Option<Timing> {
    let command = std::env::var("SEARCH_PEER").ok()?;
    Some(timed(&[], 1, |bytes| {
        bytes.extend(
            Command::new("sh")
                .args(["-c", &command, "sh", t])
                .output()
                .unwrap()
                .stdout
                .trim_ascii(),
        )
    }))
}

/// What a second core can give here: this much work done twice at once, beside once alone.
fn second_core(work: &str, alone: Timing) -> f64 {
    let both = |_: &mut Vec<u8>| {
        std::thread::scope(|scope| {
            for _ in 0..2 {
                scope.spawn(|| ours(work, &[], 1));
            }
        })
    };
    2.0 * alone.seconds / timed(&[], 5, both).seconds
}

pub fn run() {
    let page = page_with("release");
    // Chromium follows at once, since the speed of a shared machine drifts.
    let measure = |work: &str, runs: u32| -> (Vec<u8>, Timing) {
        bench::set_threads(Some(1));
        let input = bench::input(work).unwrap();
        let timing = ours(work, &input, runs);
        let [seconds, checksum]: [f64; 2] =
            parsed(&page.script("return [...timed.time_work(...arguments)]", json!([work, runs])));
        compare(
            &format!("{work} in Chromium, beside native"),
            Timing { seconds, checksum: checksum as u32 },
            timing,
            "0.5",
        );
        (input, timing)
    };
    let (input, timing) = measure("words", 5);
    compare(
        "`decode` of 2 million words, beside NumPy",
        timing,
        in_python("numpy", &input),
        "none",
    );
    let (input, timing) = measure("blocks", 3);
    compare("20,000 words of RS(255, 223), beside libfec", timing, libfec(&input), "2");
    let some = &input[..500 * 255];
    compare(
        "500 of them, beside galois",
        ours("blocks", some, 3),
        in_python("galois", some),
        "none",
    );
    let (_, timing) = measure("splittings", 5);
    compare("(3, 1) splittings to 1,001, beside CP-SAT", timing, in_python("cp-sat", &[]), "20");
    for t in ["23", "25"] {
        let (_, timing) = measure(t, 5);
        if let Some(other) = other_search(t) {
            compare(&format!("t = {t}, beside SEARCH_PEER"), timing, other, "5");
        }
        println!("  Two separate searches at once gain {:.2}×", second_core(t, timing));
        bench::set_threads(Some(2));
        compare(&format!("t = {t} on two threads, beside one"), ours(t, &[], 5), timing, "1.7");
    }
}
