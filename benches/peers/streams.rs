//! The command line on more and more data: encoded, decoded, and compared with what went in.

use crate::common::Dice;
use crate::python;

pub fn run() {
    let folder = tempfile::tempdir().unwrap();
    let files = [10, 100].map(|megabytes| {
        let path = folder.path().join(megabytes.to_string());
        std::fs::write(&path, Dice::new(1).bytes(megabytes * 1_000_000)).unwrap();
        path.display().to_string()
    });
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
        let [(small, _), (large, memory)] = files
            .each_ref()
            .map(|file| python(&["measure", trip, env!("CARGO_BIN_EXE_lattice-lab"), link, file]));
        println!(
            "  {link:<46} 100 MB in {large:>5.1} s and {:.0} MB, target 64; {:.1}× the time of 10 MB, target 12",
            f64::from(memory) / 1e6,
            large / small
        );
    }
}
