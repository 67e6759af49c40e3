//! The `lattice-lab` command, as a user runs it.

use std::io::{Seek, Write};
use std::process::{Command, Output};

use crate::common::*;

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).unwrap();
    file.rewind().unwrap();
    Command::new(env!("CARGO_BIN_EXE_lattice-lab")).args(arguments).stdin(file).output().unwrap()
}

fn succeed(arguments: &[&str], input: &[u8]) -> Vec<u8> {
    let output = run(arguments, input);
    assert!(output.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

#[track_caller]
fn assert_fails(arguments: &[&str], input: &[u8], status: i32, cause: &str) {
    let output = run(arguments, input);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(status) && message.contains(cause),
        "{arguments:?}: {}: {message}",
        output.status
    );
}

/// Sends data through a quasi-cross code with one error in every word.
fn survives_an_error_in_every_word(link: &str, data: &[u8]) {
    let facts = show(link);
    let plus: i64 = parsed(&facts["plus"]);
    let minus: i64 = parsed(&facts["minus"]);
    let errors: Vec<i64> = (-minus..=plus).filter(|&error| error != 0).collect();
    survives(link, data, &errors, 1);
}

/// Puts one of these errors in so many cells of every word, wrapping round where the code allows
/// it.
fn survives(link: &str, data: &[u8], errors: &[i64], cells: usize) {
    let facts = show(link);
    let mut rng = SeededRng::new(1);
    let top: i64 = parsed(&facts["levels"]);
    let mut stored = levels(&succeed(&["encode", link], data));
    for word in &mut stored {
        assert!(
            facts["length"] == word.len() && word.iter().all(|level| (0..top).contains(level)),
            "{link}"
        );
        let first = rng.below(word.len());
        let second = (first + 1 + rng.below(word.len() - 1)) % word.len();
        for cell in [first, second].into_iter().take(cells) {
            word[cell] += errors[rng.below(errors.len())];
            if facts["wraps"] != false {
                word[cell] = word[cell].rem_euclid(top);
            }
        }
    }
    let output = run(&["decode", link], &words(&stored));
    let report = String::from_utf8_lossy(&output.stderr).replace(',', "");
    assert!(output.status.success() && output.stdout == data, "{link}: {report}");
    assert!(report.contains(&format!("Corrected {0} of {0} ", stored.len())), "{link}: {report}");
}

#[test]
fn a_megabyte_an_empty_file_and_non_latin_text_come_back() {
    for data in
        [&SeededRng::new(2).bytes(1 << 20)[..], b"", "Привет, 世界! مرحبا 🙂".as_bytes(), &[0; 100]]
    {
        survives_an_error_in_every_word(PERFECT, data);
    }
}

#[test]
fn every_way_to_choose_a_quasi_cross_code_corrects() {
    for query in [
        "",
        "construction=2&l=3",
        "construction=3&l=3",
        "construction=1&l=2&extend=2",
        "construction=1&l=2&levels=4",
        "construction=3&l=2&levels=17",
        "construction=2&l=3&levels=2",
        "ratio=2/3&construction=1",
        "plus=2&minus=2&construction=1",
        "plus=4&minus=0&construction=2",
        "plus=0&minus=2&construction=1",
        "group=17&splitters=1,13&extend=2",
        "search=tiling&order=149",
        "search=longest&order=40",
        "plus=2&minus=1&search=densest&n=3",
        "construction=1&levels=2147483648",
    ] {
        survives_an_error_in_every_word(
            &format!("quasi-cross?{query}"),
            &SeededRng::new(3).bytes(700),
        );
    }
}

#[test]
fn words_of_over_100_000_cells_work() {
    for query in [
        "plus=2&minus=0&construction=1&l=12",
        "plus=4&minus=2&construction=2&l=7",
        "construction=3&l=10",
    ] {
        let link = format!("quasi-cross?{query}");
        assert!(parsed::<u64>(&show(&link)["length"]) > 100_000);
        survives_an_error_in_every_word(&link, &SeededRng::new(4).bytes(1 << 20));
    }
}

#[test]
fn every_route_returns_data_of_any_length() {
    for link in [
        PERFECT,
        "cross",
        "double",
        "deletion",
        "deletion?code=vt&bits=3",
        "interleaver",
        "interleaver?t=4&method=2.2&clusters=3",
        "interleaver?t=4&method=3.1",
        "minkowski?t=5&order=2",
        "interleaver?t=4&method=3.2",
        "interleaver?dim=4&t=3&method=optimal",
    ] {
        for length in [0, 1, 12, 13, 255, 256, 5_000] {
            let data = SeededRng::new(length as u64).bytes(length);
            assert_eq!(
                succeed(&["decode", link], &succeed(&["encode", link], &data)),
                data,
                "{link}"
            );
        }
    }
}

#[test]
fn damage_that_is_not_corrected_gives_status_1() {
    let stored = levels(&succeed(&["encode", PERFECT], b"Two errors fool a perfect code."));
    let mut twice = stored.clone();
    for level in &mut twice[0][1..3] {
        *level = (*level + 1) % 25;
    }
    assert_fails(&["decode", PERFECT], &words(&twice), 1, "checksum");
    assert_fails(&["decode", PERFECT], &words(&stored[1..]), 1, "checksum");
    assert_fails(&["decode", PERFECT], &words(&stored[..stored.len() - 1]), 1, "checksum");
}

#[test]
fn bad_input_gives_status_2_and_names_the_cause() {
    assert_fails(&["show", "nonsense"], b"", 2, "no route “nonsense”");
    assert_fails(&["show", "quasi-cross?basis=1,2;2,4"], b"", 2, "singular");
    assert_fails(&["show", "minkowski?t=99999999999999999999"], b"", 2, "past the limit of 1,000");
    assert_fails(&["encode", "quasi-cross?basis=2,0;0,9"], b"x", 2, "not a code");
    assert_fails(&["decode", PERFECT], b"", 2, "no codewords");
    assert_fails(
        &["decode", PERFECT],
        b"0 0 0 0 0 0\n1 2 3\n",
        2,
        "Line 2: it has 3 levels, where 6 are expected",
    );
    assert_fails(&["decode", PERFECT], b"0 0 x 0 0 0\n", 2, "“x” is not a level");
    assert_fails(&["encode"], b"", 2, "<LINK>");
}

#[test]
fn show_takes_a_whole_address_and_a_fruitless_search_is_no_failure() {
    let json = |link| {
        serde_json::from_slice::<serde_json::Value>(&succeed(&["show", link, "--json"], b""))
            .unwrap()
    };
    assert_eq!(
        json("https://example.org/lab/#/quasi-cross?basis=4%2C1%3B3%2C5&tab=try")["density"],
        "11/17"
    );
    assert_eq!(json("quasi-cross?search=tiling&order=29")["found"], false);
}

#[test]
fn the_examples_in_the_help_work() {
    let help = String::from_utf8(succeed(&["--help"], b"")).unwrap();
    let listed = help.lines().skip_while(|line| *line != "Some links:").skip(1);
    let links: Vec<&str> = listed.map(str::trim).take_while(|line| !line.is_empty()).collect();
    assert!(links.len() >= 3);
    for link in links {
        assert!(!succeed(&["show", link], b"").is_empty());
    }
}

#[test]
fn a_megabyte_survives_its_clusters_and_more_damage_is_reported() {
    let mut rng = SeededRng::new(5);
    let data = SeededRng::new(6).bytes(1 << 20);
    for (dimension, t) in [(2, 17), (3, 9), (4, 6)] {
        let link = format!("interleaver?dim={dimension}&t={t}&clusters=4");
        let text = succeed(&["encode", &link], &data);
        let mut rows = levels(&text);
        let side = rows[0].len();
        assert_eq!(
            String::from_utf8(text).unwrap().split("\n\n").count(),
            if dimension == 2 { 1 } else { rows.len() / side }
        );
        // Random walks from the first cell, the last, the frame's trailer and the middle.
        let cells = rows.len() * side;
        for mut place in [0, cells - 1, data.len(), cells / 2] {
            for _ in 0..t {
                rows[place / side][place % side] = rng.below(256) as i64;
                let stride = side.pow(rng.below(dimension) as u32);
                let is_last_axis = stride * side > cells / 2;
                let length = if is_last_axis { cells / stride } else { side };
                let at = place / stride % length;
                place = if at + 1 < length { place + stride } else { place - stride };
            }
        }
        assert!(succeed(&["decode", &link], &words(&rows)) == data, "{link}");
        for row in &mut rows[..60] {
            row.fill(7);
        }
        assert_fails(&["decode", &link], &words(&rows), 1, "could not be corrected");
    }
}

#[test]
fn threads_do_not_change_the_answer() {
    let answers = ["1", "2", "5"].map(|threads| {
        succeed(
            &["show", "interleaver?dim=3&t=15&method=optimal", "--json", "--threads", threads],
            b"",
        )
    });
    assert!(answers.iter().all(|answer| *answer == answers[0]));
    assert_fails(&["show", "minkowski", "--threads", "0"], b"", 2, "--threads");
}

#[test]
fn a_file_survives_the_worst_that_a_cross_code_corrects() {
    for (t, query) in [
        (2, "n=2"),
        (3, "n=2&m=3"),
        (7, "n=3&m=5"),
        (3, "n=3&method=optimal"),
        (5, "n=4&m=6&method=optimal"),
        (1, "n=9&m=2"),
        (100, "n=1000&m=16"),
        (2, "m=5&parity_check=1,3,4"),
    ] {
        survives(&format!("cross?t={t}&{query}"), &SeededRng::new(7).bytes(20_000), &[-t, t, 1], 1);
    }
}

#[test]
fn a_file_survives_two_errors_in_every_word_of_a_double_code() {
    let printed = [5, 7, 9].into_iter().flat_map(|q| {
        ["method=base", "method=doubled", "method=longest&checks=3", "method=longest&checks=6"]
            .map(|way| format!("q={q}&{way}"))
    });
    let others = [
        "q=11&method=negacyclic",
        "q=13&checks=8&method=negacyclic",
        "q=8&method=search",
        "q=6&method=longest",
        "q=11&method=doubled",
    ]
    .map(String::from);
    for query in printed.chain(others) {
        survives(&format!("double?{query}"), &SeededRng::new(8).bytes(20_000), &[-1, 1], 2);
    }
}

#[test]
fn a_file_survives_deletions_in_every_block_and_more_are_reported() {
    let mut rng = SeededRng::new(9);
    let data = SeededRng::new(10).bytes(30_000);
    for query in [
        "bits=64",
        "runs=24&bits=400",
        "hat=yes&bits=61",
        "code=d16&bits=96&min_run=3",
        "code=bw16&bits=64",
        "code=leech&bits=128",
        "code=leech&bits=10000",
        "code=checksum&runs=60&bits=220",
        "code=two&bits=90&runs=12",
        "code=vt&bits=255",
    ] {
        let link = format!("deletion?{query}");
        let facts = show(&link);
        let deletions: u32 = parsed(&facts["corrects"]);
        assert!(deletions > 0, "{link}");
        let text = String::from_utf8(succeed(&["encode", &link], &data)).unwrap();
        let mut lines: Vec<String> = text.lines().map(String::from).collect();
        for line in &mut lines {
            assert_eq!(facts["bits"], line.len());
            for _ in 0..deletions {
                line.remove(rng.below(line.len()));
            }
        }
        assert!(succeed(&["decode", &link], lines.join("\r\n").as_bytes()) == data, "{link}");
        lines[3].remove(5);
        assert_fails(&["decode", &link], lines.join("\n").as_bytes(), 1, "1 of");
    }
    assert_fails(&["decode", "deletion"], b"0011\n0021\n", 2, "Line 2: “2” is not a bit");
}
