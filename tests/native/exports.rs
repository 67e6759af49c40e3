//! Saved figures, as a slicer and TeX would take them.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use glam::DVec3;

use crate::command::figure;

struct Mesh {
    /// In cells.
    volume: f64,
    top: f64,
    /// The number of separate surfaces.
    shells: usize,
}

/// Reads a link's STL, and checks that it is manifold.
fn mesh(link: &str) -> Mesh {
    let text = String::from_utf8(figure(link, "a.stl", &[]).expect(link)).unwrap();
    assert!(!text.contains("NaN"), "{link} has a flat triangle");
    let corners: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix("vertex ")).collect();
    let point = |corner: &str| {
        DVec3::from_slice(&Vec::from_iter(corner.split(' ').map(|x| x.parse().unwrap()))) / 5.0
    };
    // For each edge, in its direction, the third corner of its triangle.
    let mut thirds = BTreeMap::new();
    let mut volume = 0.0;
    for &[a, b, c] in corners.as_chunks().0 {
        for [from, to, third] in [[a, b, c], [b, c, a], [c, a, b]] {
            assert_eq!(thirds.insert([from, to], third), None, "{link}: {from} to {to}");
        }
        volume += point(a).dot(point(b).cross(point(c))) / 6.0;
    }
    let mut neighbours: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for &[from, to] in thirds.keys() {
        assert!(thirds.contains_key(&[to, from]), "{link} is open at {from}");
        neighbours.entry(from).or_default().push(to);
    }
    for (&corner, around) in &neighbours {
        let fan = std::iter::successors(Some(around[0]), |&to| Some(thirds[&[corner, to]]));
        let reached = BTreeSet::from_iter(fan.take(around.len()));
        assert_eq!(reached.len(), around.len(), "{link} is pinched at {corner}");
    }
    let mut shells = 0;
    while let Some((_, mut waiting)) = neighbours.pop_first() {
        shells += 1;
        while let Some(corner) = waiting.pop() {
            waiting.extend(neighbours.remove(corner).unwrap_or_default());
        }
    }
    let top = corners.iter().map(|&corner| point(corner).z).fold(f64::MIN, f64::max);
    Mesh { volume, top, shells }
}

#[test]
fn an_stl_of_solids_that_do_not_touch_has_their_exact_volume() {
    for (link, cells) in [
        ("sandbox?shape=ball:2&n=3&show=one", 25.0),
        ("quasi-cross?plus=2&minus=1&n=3&show=one&apart=1", 10.0),
        ("minkowski?t=6", 15.0 * 36.0),
    ] {
        assert!((mesh(link).volume - cells).abs() < 1e-6, "{link}");
    }
}

#[test]
fn the_stl_of_a_large_block_has_the_cubes_that_are_out_of_sight() {
    for view in ["turn=30,20", "turn=210,-20"] {
        // One label in seven is left out, and the rest grow a little to hold together.
        let volume = mesh(&format!("interleaver?dim=3&t=3&size=14&{view}")).volume;
        assert!((1.0..1.02).contains(&(volume / (14.0 * 14.0 * 12.0))), "{view}: {volume}");
    }
}

#[test]
fn shapes_that_touch_come_apart_and_one_shape_holds_together() {
    for (link, shells, cells) in [
        ("quasi-cross?plus=2&minus=1&n=3", 8, 80.0),
        ("sandbox?shape=ball:1&n=3", 8, 56.0),
        ("sandbox?shape=cells:0,0,0;1,1,0;2,2,1&show=one", 1, 3.0),
    ] {
        let mesh = mesh(link);
        assert_eq!(mesh.shells, shells, "{link}");
        assert!((mesh.volume / cells - 1.0).abs() < 0.07, "{link}: {}", mesh.volume);
    }
}

#[test]
fn a_block_is_not_blank() {
    // The degree is 12, and a block of side 12 holds each label equally often.
    let cells = 12.0_f64.powi(3);
    let interleaver = mesh("interleaver?dim=3&t=4&method=optimal&size=12&cluster=");
    assert!((interleaver.volume - cells * 11.0 / 12.0).abs() < 1e-6, "{}", interleaver.volume);
    assert!(mesh("sandbox?shape=ball:1&n=3&show=block&size=7").shells >= 7 * 7);
}

#[test]
fn every_kind_of_solid_is_manifold_whole_cut_and_pulled_apart() {
    for link in [
        "interleaver?dim=3&t=2&size=4",
        "interleaver?dim=3&t=3&size=5",
        "interleaver?dim=3&t=3&size=5&show=label",
        "quasi-cross?plus=2&minus=1&n=3&show=block&size=5",
        "sandbox?shape=ball:1&basis=2,0,0;0,2,0;0,0,2",
        "cross?n=3&t=1&m=3",
        "minkowski?t=5",
    ] {
        for view in ["", "&slice=1", "&cut=x&slice=0&apart=0.5"] {
            assert!(mesh(&format!("{link}{view}")).volume > 0.0, "{link}{view}");
        }
    }
}

#[test]
fn octahedra_are_cut_at_the_slice() {
    // The packing is symmetric about its middle. The sections meet at corners, so each radius of 3
    // shrinks by 0.01.
    let half = 15.0 * 36.0 / 2.0 * (2.99_f64 / 3.0).powi(3);
    assert!((mesh("minkowski?t=6&slice=0").volume - half).abs() < 1e-6);
    for slice in -2..=3 {
        assert_eq!(mesh(&format!("minkowski?t=6&slice={slice}")).top, f64::from(slice));
    }
    assert!(figure("minkowski?t=6&slice=-99", "a.stl", &[]).unwrap_err().contains("Nothing"));
}

/// The largest `span` of each that is not refused.
fn largest_tikz_figures() -> Vec<(String, Vec<u8>)> {
    let largest = |link: &str| {
        let link = |span: u32| format!("{link}&span={span}");
        let spans = Vec::from_iter(20..400);
        let refused = spans.partition_point(|&span| figure(&link(span), "a.tex", &[]).is_ok());
        let link = link(spans[refused - 1]);
        let file = figure(&link, "a.tex", &[]).unwrap();
        (link, file)
    };
    ["interleaver?t=5", "quasi-cross?numbers=yes", "cross?t=1"].map(largest).into()
}

#[test]
fn a_dense_figure_takes_few_tikz_paths_or_is_refused() {
    let file =
        String::from_utf8(figure("interleaver?t=5&span=168", "a.tex", &[]).unwrap()).unwrap();
    let count = |command: &str| file.lines().filter(|line| line.starts_with(command)).count();
    assert!(count("\\rect") >= 224 * 168 && count("\\pgfusepath") + count("\\fill") < 1_000);
    // pdflatex holds about 12,000 outlined faces at most, and this has 30,000.
    let layers = figure("interleaver?dim=3&t=7&size=24&apart=1", "a.tex", &[]);
    assert!(layers.unwrap_err().contains("pdflatex"));
}

#[test]
#[ignore = "it needs pdflatex with TikZ and standalone, and takes minutes"]
fn pdflatex_takes_the_largest_figures_that_are_allowed() {
    let folder = tempfile::tempdir().unwrap();
    for (link, file) in largest_tikz_figures() {
        std::fs::write(folder.path().join("a.tex"), file).unwrap();
        let mut tex = Command::new("pdflatex");
        let output = tex.args(["-halt-on-error", "a.tex"]).current_dir(&folder).output().unwrap();
        assert!(output.status.success(), "{link}: {}", String::from_utf8_lossy(&output.stdout));
    }
}
