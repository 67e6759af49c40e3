//! The command line's `encode` and `decode`, beside counting the same words with `wc -w`.

use crate::common::{PERFECT, SeededRng, routes_or};
use crate::python;

/// These stand in for their routes' opening codes, which are too small to store a file in.
const LARGER: [&str; 2] = [PERFECT, "interleaver?t=20"];
const PROGRAM: &str = env!("CARGO_BIN_EXE_lattice-lab");

pub fn run() {
    let folder = tempfile::tempdir().unwrap();
    let path_of = |name: &str| folder.path().join(name).display().to_string();
    let [small, large, words] = ["small", "large", "words"].map(path_of);
    std::fs::write(&small, SeededRng::new(1).bytes(10_000_000)).unwrap();
    std::fs::write(&large, SeededRng::new(1).bytes(100_000_000)).unwrap();
    for link in routes_or(&LARGER) {
        let measure =
            |command: &str, data: &str| python(&["measure", command, PROGRAM, link, data, &words]);
        measure(r#""$0" encode "$1" < "$2" > "$3""#, &small);
        let commands = [
            r#"LC_ALL=C wc -w < "$3" > /dev/null"#,
            r#""$0" encode "$1" < "$2" > /dev/null"#,
            r#""$0" decode "$1" < "$3" > /dev/null"#,
        ];
        // In turns, since the speed of a shared machine drifts.
        let rounds = [(); 3].map(|()| commands.map(|command| measure(command, &small).0));
        let [count, encode, decode] =
            [0, 1, 2].map(|at| rounds.iter().map(|round| round[at]).fold(f64::MAX, f64::min));
        let trip = r#""$0" encode "$1" < "$2" | "$0" decode "$1" | cmp - "$2""#;
        let (seconds, memory) = measure(trip, &large);
        println!(
            "  {link:<46} encode {:.2}× and decode {:.2}× the time of wc ({count:.2} s), target 1; \
             100 MB through both in {seconds:.1} s and {:.0} MB, target 64",
            encode / count,
            decode / count,
            f64::from(memory) / 1e6,
        );
    }
}
