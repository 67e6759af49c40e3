//! Matrices into the command line, figures out of it, and the links and words of earlier releases.

use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::command::{figure, run};
use crate::common::*;

#[test]
fn a_matrix_comes_from_a_file_by_rows_or_by_columns() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("basis", "sage: B\n[ 4 1]\n[ 3 5]\n"),
        ("checks", "1\r\n13\r\n"),
        ("broken", "4 1\n3 5.5\n"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let facts = |arguments: &[&str]| {
        serde_json::from_slice::<Value>(
            &run(folder.path(), &[&["show", "--json"], arguments].concat()).stdout,
        )
        .unwrap()
    };
    assert_eq!(facts(&["quasi-cross", "--basis", "basis"])["density"], "11/17");
    assert_eq!(
        facts(&["sandbox", "--basis", "basis", "--columns"])["basis"],
        json!([[4, 3], [1, 5]])
    );
    assert_eq!(
        facts(&["sandbox?modulus=17", "--parity-check", "checks", "--columns"])["distance"],
        5
    );
    for (name, cause) in
        [("broken", "“broken”: Line 2: “5.5” is not a whole number"), ("absent", "“absent”")]
    {
        let output = run(folder.path(), &["show", "sandbox", "--basis", name]);
        assert!(
            output.status.code() == Some(2)
                && String::from_utf8_lossy(&output.stderr).contains(cause)
        );
    }
}

#[test]
fn a_file_with_two_readings_is_refused_until_one_is_named() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("checks"), "0,1,2\n1,1,1\n").unwrap();
    let with = |more: &[&str]| {
        let start = ["show", "sandbox?modulus=5", "--json", "--parity-check", "checks"];
        let output = run(folder.path(), &[&start, more].concat());
        let facts = serde_json::from_slice::<Value>(&output.stdout).unwrap_or_default();
        (output.status.code(), facts["index"].as_u64(), String::from_utf8(output.stderr).unwrap())
    };
    let (status, _, message) = with(&[]);
    assert_eq!(status, Some(2));
    assert!(
        ["Line 1", "--reading header", "--reading row"].iter().all(|part| message.contains(part))
    );
    assert_eq!(with(&["--reading", "header"]).1, Some(5));
    assert_eq!(with(&["--reading", "row"]).1, Some(25));
    assert!(with(&["--reading", "row,labels"]).2.contains("“labels” settles no doubt"));
}

#[test]
fn a_damaged_link_shows_what_was_meant_and_says_what_was_ignored() {
    let here = Path::new(".");
    let meant = run(here, &["show", "cross?t=3&snr=14.5"]);
    let damaged = run(here, &["show", "cross?t=3&amp;snr=14%252C5&utm_source=news."]);
    assert!(meant.status.success() && meant.stderr.is_empty());
    assert_eq!(damaged.stdout, meant.stdout);
    assert!(String::from_utf8_lossy(&damaged.stderr).contains("Ignored “utm_source”"));
    assert_eq!(show("minkowski?t=6)."), show("minkowski?t=6"));
    let at = |time: &str| figure(&format!("quasi-cross?time={time}"), "a.svg", &[]).unwrap();
    assert!(at("0,4.") == at("0.4") && at("0.4") != at("0"));
}

#[test]
fn every_figure_of_every_tab_is_valid_svg_and_plain_tikz() {
    let mut count = 0;
    for link in every_tab() {
        for part in ["1", "2", "3", "4"] {
            let svg = match figure(&link, "a.svg", &["--part", part]) {
                Ok(svg) => svg,
                Err(message) => {
                    assert!(message.contains("there is no figure"), "{link}: {message}");
                    break;
                }
            };
            let tree = resvg::usvg::Tree::from_data(&svg, &Default::default()).unwrap();
            assert!(tree.root().children().len() > 3, "{link}");
            let tikz =
                String::from_utf8(figure(&link, "a.tex", &["--part", part]).unwrap()).unwrap();
            assert!(
                !tikz.contains('?')
                    && !tikz.contains("NaN")
                    && tikz.matches('{').count() == tikz.matches('}').count(),
                "{link} {part}"
            );
            count += 1;
        }
    }
    assert!(count >= 56, "{count}");
}

#[test]
fn a_png_has_three_dots_to_a_pixel_and_the_figure_in_it() {
    let png = figure(
        "quasi-cross?basis=4,1;3,3&center=0,0&span=10",
        "a.png",
        &["--width", "300", "--height", "200"],
    )
    .unwrap();
    let image = resvg::tiny_skia::Pixmap::decode_png(&png).unwrap();
    let lattice_point = image.pixel(450 - 4 * 60, 300 + 60).unwrap();
    assert_eq!([image.width(), image.height()], [900, 600]);
    assert_eq!([lattice_point.red(), lattice_point.blue()], [0x17, 0x2e]);
    assert!(figure("cross", "a.bmp", &[]).unwrap_err().contains("not a format"));
    assert!(figure("cross", "a.stl", &[]).unwrap_err().contains("flat"));
    assert!(figure("interleaver?t=30&span=1000", "a.tex", &[]).unwrap_err().contains("limit"));
}

#[test]
fn a_closed_pipe_ends_an_endless_stream_quietly() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lattice-lab"));
    let mut child = command
        .args(["encode", PERFECT])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    std::thread::spawn(move || std::io::copy(&mut std::io::repeat(7), &mut input));
    child.stdout.take().unwrap().read_exact(&mut [0; 100_000]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

/// These fixtures are what users may have kept. Add to them, but never change one.
#[test]
fn the_links_and_words_of_version_1_still_work() {
    let fixtures: Value = serde_json::from_str(include_str!("../fixtures/links-1.json")).unwrap();
    for case in rows(&fixtures) {
        let link = case["link"].as_str().unwrap();
        let facts = show(link);
        assert!(
            case["facts"].as_object().unwrap().iter().all(|(field, value)| facts[field] == *value),
            "{link}"
        );
        let words = case["words"].as_str().unwrap();
        let mut data = Vec::new();
        lattice_lab::decode(link, words.as_bytes(), &mut data).unwrap();
        assert_eq!(data, "Grüße".as_bytes(), "{link}");
    }
}
