//! Matrices into the command line, figures out of it, and the links and words of earlier releases.

mod common;

use std::collections::BTreeMap;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use common::*;
use serde_json::{Value, json};

fn run(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_lattice-lab")).current_dir(folder).args(arguments).output().unwrap()
}

fn figure(link: &str, name: &str, more: &[&str]) -> Result<Vec<u8>, String> {
    let folder = tempfile::tempdir().unwrap();
    let output = run(folder.path(), &[&["figure", link, "-o", name], more].concat());
    std::fs::read(folder.path().join(name)).map_err(|_| String::from_utf8_lossy(&output.stderr).into())
}

#[test]
fn a_matrix_comes_from_a_file_by_rows_or_by_columns() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in
        [("basis", "sage: B\n[ 4 1]\n[ 3 5]\n"), ("checks", "1\r\n13\r\n"), ("broken", "4 1\n3 5.5\n")]
    {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let facts = |arguments: &[&str]| {
        serde_json::from_slice::<Value>(
            &run(folder.path(), &[&["show", "--json"], arguments].concat()).stdout,
        )
        .unwrap()
    };
    assert_eq!(facts(&["quasi-cross", "--basis", "basis"])["density"], "11/17");
    assert_eq!(facts(&["sandbox", "--basis", "basis", "--columns"])["basis"], json!([[4, 3], [1, 5]]));
    assert_eq!(facts(&["sandbox?modulus=17", "--parity-check", "checks", "--columns"])["distance"], 5);
    for (name, cause) in [("broken", "“broken”: Line 2: “5.5” is not a whole number"), ("absent", "“absent”")]
    {
        let output = run(folder.path(), &["show", "sandbox", "--basis", name]);
        assert!(output.status.code() == Some(2) && String::from_utf8_lossy(&output.stderr).contains(cause));
    }
}

#[test]
fn every_figure_of_every_tab_is_valid_svg_and_plain_tikz() {
    let mut count = 0;
    for route in [
        "quasi-cross?samples=50",
        "interleaver?t=4",
        "minkowski?up_to=6",
        "cross?samples=50",
        "double?samples=50",
        "deletion?code=checksum&runs=4&up_to=24",
        "sandbox?",
    ] {
        for tab in ["explore", "try", "compare", "paper"] {
            let link = format!("{route}&tab={tab}");
            for part in ["1", "2", "3", "4"] {
                let Ok(svg) = figure(&link, "a.svg", &["--part", part]) else { break };
                assert!(
                    resvg::usvg::Tree::from_data(&svg, &Default::default()).unwrap().root().children().len()
                        > 3,
                    "{link}"
                );
                let tikz = String::from_utf8(figure(&link, "a.tex", &["--part", part]).unwrap()).unwrap();
                assert!(
                    !tikz.contains('?')
                        && !tikz.contains("NaN")
                        && tikz.matches('{').count() == tikz.matches('}').count(),
                    "{link} {part}"
                );
                count += 1;
            }
        }
    }
    assert!(count >= 55, "{count}");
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
    assert_eq!(
        (image.width(), image.height(), lattice_point.red(), lattice_point.blue()),
        (900, 600, 0x17, 0x2e)
    );
    assert!(
        figure("cross", "a.gif", &[]).unwrap_err().contains("not a format")
            && figure("cross", "a.stl", &[]).unwrap_err().contains("flat")
    );
    assert!(figure("interleaver?t=30&span=1000", "a.tex", &[]).unwrap_err().contains("limit"));
}

#[test]
fn an_stl_is_closed_and_has_the_volume_of_its_shape() {
    for (link, cells) in [
        ("sandbox?shape=ball:2&n=3&show=one", 25.0),
        ("quasi-cross?plus=2&minus=1&n=3&show=one&apart=1", 10.0),
        ("minkowski?t=6", 15.0 * 36.0),
    ] {
        let text = String::from_utf8(figure(link, "a.stl", &[]).unwrap()).unwrap();
        let corners: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix("vertex ")).collect();
        let (mut edges, mut volume) = (BTreeMap::new(), 0.0);
        for triangle in corners.chunks(3) {
            (0..3).for_each(|at| *edges.entry((triangle[at], triangle[(at + 1) % 3])).or_insert(0) += 1);
            let [a, b, c] = [0, 1, 2].map(|at| {
                glam::DVec3::from_slice(
                    &triangle[at].split(' ').map(|x| x.parse().unwrap()).collect::<Vec<f64>>(),
                )
            });
            volume += a.dot(b.cross(c)) / 6.0;
        }
        assert!(edges.iter().all(|((from, to), count)| edges.get(&(to, from)) == Some(count)), "{link}");
        assert!((volume / 125.0 - cells).abs() < 1e-6, "{link}: {volume}");
    }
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
    let fixtures: Value = serde_json::from_str(include_str!("fixtures/links-1.json")).unwrap();
    for case in rows(&fixtures) {
        let link = case["link"].as_str().unwrap();
        let facts = show(link);
        assert!(
            case["facts"].as_object().unwrap().iter().all(|(field, value)| facts[field] == *value),
            "{link}"
        );
        if let Some(words) = case["words"].as_str() {
            let mut data = Vec::new();
            lattice_lab::decode(link, words.as_bytes(), &mut data).unwrap();
            assert_eq!(data, "Grüße".as_bytes(), "{link}");
        }
    }
}
