//! The command line on more and more data: encoded, decoded, and compared with what went in.

use crate::common::SeededRng;
use crate::python;

pub fn run() {
    let folder = tempfile::tempdir().unwrap();
    let file_of = |megabytes: usize| {
        let path = folder.path().join(megabytes.to_string());
        std::fs::write(&path, SeededRng::new(1).bytes(megabytes * 1_000_000)).unwrap();
        path.display().to_string()
    };
    let small_file = file_of(10);
    let large_file = file_of(100);
    for link in [
        "quasi-cross?plus=3&minus=1&construction=1&l=2",
        "interleaver?t=20",
        "minkowski",
        "cross",
        "double",
        "deletion",
        "sandbox",
    ] {
        let trip = r#""$0" encode "$1" < "$2" | "$0" decode "$1" | cmp - "$2""#;
        let program = env!("CARGO_BIN_EXE_lattice-lab");
        let (small, _) = python(&["measure", trip, program, link, &small_file]);
        let (large, memory) = python(&["measure", trip, program, link, &large_file]);
        println!(
            "  {link:<46} 100 MB in {large:>5.1} s and {:.0} MB, target 64; \
             {:.1}× the time of 10 MB, target 12",
            f64::from(memory) / 1e6,
            large / small
        );
    }
}
