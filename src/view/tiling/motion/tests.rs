//! Frames against copies of the shape that are laid out one by one.

use std::collections::BTreeMap;

use crate::figure::Scene;
use crate::lattice::{Point, block, combination, moved};
use crate::testing::{FIGURE_SIZE, frame, view};

/// What a frame's table says of each place that it names.
fn places(scene: &Scene) -> BTreeMap<Point, String> {
    let [headings, rows @ ..] = &scene.caption.table[..] else { panic!("a table") };
    let number = |text: &String| text.parse::<i64>().unwrap();
    let mut places = BTreeMap::new();
    for row in rows {
        if headings[0] == "x" {
            places.insert([0, 1, 2].map(|axis| number(&row[axis])), row[3].clone());
        } else {
            for (x, entry) in headings.iter().zip(row).skip(1) {
                places.insert([number(x), number(&row[0]), 0], entry.clone());
            }
        }
    }
    places.retain(|_, entry| !entry.is_empty());
    places
}

fn places_at(link: &str, time: f64) -> BTreeMap<Point, String> {
    places(&frame(link, "packing", time).0)
}

fn caption_at(link: &str, time: f64) -> String {
    frame(link, "packing", time).1
}

fn quasi_cross(plus: i64, minus: i64, dimension: usize) -> Vec<Point> {
    let far = [0, 1, 2].map(|axis| i64::from(axis < dimension));
    let is_on_an_axis = |cell: &Point| cell.iter().filter(|&&x| x != 0).count() <= 1;
    block(far.map(|x| -minus * x), far.map(|x| plus * x)).filter(is_on_an_axis).collect()
}

fn copies_over(place: Point, shape: &[Point], centres: &[Point]) -> usize {
    let covers = |centre: &&Point| shape.iter().any(|&offset| moved(**centre, offset) == place);
    centres.iter().filter(covers).count()
}

fn assert_covers(shown: &BTreeMap<Point, String>, shape: &[Point], centres: &[Point]) {
    for (&place, entry) in shown {
        let copies = copies_over(place, shape, centres);
        assert_eq!(entry, ["gap", "covered", "overlap"][copies.min(2)], "{place:?}");
    }
}

fn lattice_points(basis: [Point; 3], reach: Point) -> Vec<Point> {
    block(reach.map(|x| -x), reach).map(|times| combination(&basis, times)).collect()
}

#[test]
fn a_point_sweeps_out_its_shape() {
    for (link, shape) in [
        ("quasi-cross", quasi_cross(3, 2, 2)),
        ("quasi-cross?plus=2&minus=1&n=3", quasi_cross(2, 1, 3)),
        ("sandbox?shape=cells:0,0;0,1;1,1", vec![[0, 0, 0], [0, 1, 0], [1, 1, 0]]),
    ] {
        assert_eq!(Vec::from_iter(places_at(link, 0.0).into_keys()), [[0; 3]], "{link}");
        assert!((2..shape.len()).contains(&places_at(link, 0.08).len()), "{link}");
        assert_eq!(Vec::from_iter(places_at(link, 0.2).into_keys()), shape, "{link}");
        assert!(caption_at(link, 0.2).contains(&format!("shape of {} ", shape.len())), "{link}");
    }
}

#[test]
fn the_nearest_codewords_get_their_copies_first() {
    let shown = places_at("quasi-cross", 0.6);
    assert_eq!(shown.len(), 5 * 11);
    let centres = [[0, 0, 0], [4, 1, 0], [-4, -1, 0], [1, -4, 0], [-1, 4, 0]];
    assert_covers(&shown, &quasi_cross(3, 2, 2), &centres);
    assert!(caption_at("quasi-cross", 0.4).ends_with("1 of every 17 squares."));
}

#[test]
fn the_last_frame_marks_every_gap_and_overlap() {
    for (link, [plus, minus], second, caption) in [
        ("quasi-cross?basis=4,1;3,5", [3, 2], [3, 5, 0], "waste 6 of every 17 squares"),
        ("quasi-cross?basis=4,1;3,3", [3, 2], [3, 3, 0], "Overlaps"),
        ("sandbox?shape=ball:1&basis=4,1;3,2", [1, 1], [3, 2, 0], "Overlaps"),
        ("sandbox?shape=ball:1&basis=4,1;1,2", [1, 1], [1, 2, 0], "waste 2 of every 7 squares"),
    ] {
        let shown = places_at(link, 1.0);
        assert!(shown.len() > 200, "{link}");
        let centres = lattice_points([[4, 1, 0], second, [0; 3]], [20, 20, 0]);
        assert_covers(&shown, &quasi_cross(plus, minus, 2), &centres);
        assert!(caption_at(link, 1.0).contains(caption), "{link}");
    }
}

#[test]
fn space_is_cut_open_at_a_layer_with_gaps() {
    let link = "quasi-cross?plus=2&minus=1&basis=2,-1,-1;-1,2,-1;2,1,1";
    assert_eq!(places_at(link, 0.8).len(), 8 * 10);
    let shown = places_at(link, 1.0);
    let centres = lattice_points([[2, -1, -1], [-1, 2, -1], [2, 1, 1]], [7; 3]);
    assert_covers(&shown, &quasi_cross(2, 1, 3), &centres);
    assert!(shown.keys().all(|cell| cell[2] <= 0) && shown.values().any(|entry| entry == "gap"));
    assert!(caption_at(link, 1.0).contains("2 of every 12 cubes"));
}

#[test]
fn shapes_from_other_dimensions_fill_a_slice_of_a_tiling() {
    let link = "quasi-cross?plus=3&minus=1&group=25&splitters=1,5,6,11,16,21";
    assert_eq!(caption_at(link, 0.1), "The error shape has 25 points, and 9 in this slice.");
    let own = places_at(link, 4.0 / 6.0);
    let all = places_at(link, 1.0);
    assert!(all.len() > 200);
    for (place, entry) in &all {
        let syndrome = (place[0] + 5 * place[1]).rem_euclid(25);
        let is_own = [0, 1, 2, 3, 24, 5, 10, 15, 20].contains(&syndrome);
        assert_eq!(own.contains_key(place), is_own, "{place:?}");
        assert_eq!(entry, if is_own { "covered" } else { "covered from outside" });
    }
    assert!(caption_at(link, 1.0).ends_with("the code is perfect."));
}

#[test]
fn every_moment_of_an_extreme_packing_can_be_drawn() {
    for link in [
        "quasi-cross?n=1",
        "quasi-cross?basis=1,0;0,1&span=20000",
        "quasi-cross?basis=1000000,0;0,1000000&center=-999999,5",
        "quasi-cross?basis=1000000,0,0;0,1000,0;0,0,1000000&apart=6&slice=-1000000",
        "quasi-cross?plus=1000&minus=1000&basis=1,0,0;0,1,0;0,0,1&size=1",
        "quasi-cross?construction=1&axes=2,3,4&offsets=1,1&cut=x&turn=0,-90",
        "quasi-cross?group=100&splitters=10,20,1&axes=2,1&offsets=3,5",
        "quasi-cross?basis=4,1;3,5&axes=2,1&show=one&span=1",
        "sandbox?shape=cells:0,0",
        "sandbox?shape=cells:5,5,5&basis=1,0,0;0,1,0;0,0,1&show=block&slice=2",
        "sandbox?shape=ball:60&basis=61,60;-60,61",
    ] {
        let view = view(link).unwrap_or_else(|error| panic!("{link}: {error}"));
        let motion = view.motion.as_ref().unwrap();
        let frames = view.figure("packing").unwrap().frames.as_ref().unwrap();
        for step in 0..=13 {
            let scene = frames.scene(FIGURE_SIZE, motion.moment(f64::from(step) / 13.0));
            assert!(scene.viewport.unwrap().scale().is_finite(), "{link}");
        }
    }
}
