use crate::ErrorKind::{Input, Limit};
use crate::testing::{assert_refused, cube, frame, view};

const FIGURE: &str = "octahedra";

/// The places of the cubes or the octahedra at the end of so many of the six beats.
fn places(link: &str, beats: u32) -> Vec<[f64; 3]> {
    let table = frame(link, FIGURE, f64::from(beats) / 6.0).0.caption.table;
    let read = |text: &String| -> f64 { text.replace('−', "-").parse().unwrap() };
    table[1..].iter().map(|row| [0, 1, 2].map(|axis| read(&row[axis]))).collect()
}

fn caption(link: &str, beats: u32) -> String {
    frame(link, FIGURE, f64::from(beats) / 6.0).1
}

fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    (0..3).map(|axis| (a[axis] - b[axis]).abs()).sum()
}

fn least_distance(places: &[[f64; 3]]) -> f64 {
    let from = |at: usize| places[..at].iter().map(move |&other| distance(places[at], other));
    (0..places.len()).flat_map(from).fold(f64::MAX, f64::min)
}

fn fact(link: &str, name: &str) -> f64 {
    serde_json::to_value(crate::show(link).unwrap()).unwrap()[name].as_f64().unwrap()
}

#[test]
fn a_cube_grows_to_a_sphere_and_then_an_octahedron() {
    let link = "minkowski?t=11";
    let mut ball = cube(3, -5..=5);
    ball.retain(|cell| cell.iter().map(|x| x.abs()).sum::<i64>() <= 5);
    assert_eq!(places(link, 0), [[0.0; 3]]);
    assert_eq!(places(link, 1).len(), ball.len());
    assert!(caption(link, 1).contains(&format!("{} cubes", ball.len())));
    assert_eq!(places(link, 2), [[0.0; 3]]);
    assert!(caption(link, 2).contains("volume about 222"));
    assert_eq!(places("minkowski?t=4", 1).len(), 12);
    assert!(caption("minkowski?t=40", 1).contains("only up to t = 24"));
}

#[test]
fn fourteen_touch_the_middle_one_and_the_packing_has_no_overlap() {
    let link = "minkowski?t=11";
    let neighbours = places(link, 3);
    assert_eq!(neighbours.len(), 15);
    assert!(neighbours[1..].iter().all(|&at| (distance(at, [0.0; 3]) - 11.0).abs() < 1e-3));
    assert!(caption(link, 3).contains("14 others"));
    let packing = places(link, 4);
    assert!(packing.len() > 40 && (least_distance(&packing) - 11.0).abs() < 1e-3);
    assert!(caption(link, 4).contains("18/19"));
    assert_eq!(places(link, 5), neighbours);
}

#[test]
fn the_last_frame_has_the_strength_of_the_integer_basis() {
    let cases = [
        ("t=11", "a gap of 1 step opens here, and none overlap: 260 labels"),
        ("t=12", "With nothing to round, all 14 still touch: 304 labels"),
        ("t=11&candidate=3", "they overlap by"),
        ("t=7&order=all", "70 labels"),
        ("t=6&basis=5,0,0;0,6,0;0,0,7", "overlap by 1 step: the strength is 5, not 6"),
        ("t=6&basis=5,0,0;500,6,0;-995,600,7", "overlap by 1 step: the strength is 5, not 6"),
    ];
    for (query, outcome) in cases {
        let link = format!("minkowski?{query}");
        let last = places(&link, 6);
        assert_eq!(last.len(), 15, "{link}");
        assert!(last.iter().flatten().all(|x| x.fract() == 0.0), "{link}");
        assert_eq!(least_distance(&last), fact(&link, "strength"), "{link}");
        assert!(caption(&link, 6).contains(outcome), "{link}: {}", caption(&link, 6));
    }
}

#[test]
fn every_moment_of_an_odd_lattice_is_drawn_under_a_short_caption() {
    let queries = [
        "t=1",
        "t=2&turn=0,-90&cut=x&slice=0&apart=6",
        "t=1000&span=1",
        "t=1000&basis=1,0,0;0,1,0;0,0,1",
        "t=1&basis=1000,0,0;0,1000,0;0,0,1",
        "t=3&basis=1000,999,0;999,998,0;7,-1000,1",
    ];
    for query in queries {
        let link = format!("minkowski?{query}");
        let view = view(&link).unwrap();
        let motion = view.motion.as_ref().unwrap();
        for time in (0..=24).map(|step| f64::from(step) / 24.0) {
            let drawing = view.figures[0].drawing_at(Some(motion.moment(time))).unwrap();
            assert!(drawing.scene([370.0, 250.0].into()).caption.table.len() > 1, "{link} {time}");
            assert!(motion.caption(time).chars().count() <= 85, "{}", motion.caption(time));
        }
    }
}

#[test]
fn a_given_basis_is_measured_or_refused() {
    let link = "minkowski?t=6&basis=-2,3,1;1,-2,3;3,1,-2";
    assert_eq!([fact(link, "degree"), fact(link, "strength")], [38.0, 6.0]);
    let cases = [
        ("basis=1,0,0;0,1,0", Input, "basis", "2 rows"),
        ("basis=1,0;0,1", Input, "basis", "takes 3"),
        ("basis=1,0,0;0,1,0;1,1,0", Input, "basis", "singular"),
        ("basis=1001,0,0;0,1,0;0,0,1", Limit, "basis", "limit of 1,000"),
        ("basis=900,0,0;0,900,0;0,0,900", Limit, "basis", "degree 729,000,000"),
        ("basis=1,0,0;0,1,0;0,0,1&order=2", Input, "basis", "“order”"),
        ("basis=1,0,0;0,1,0;0,0,1&candidate=2", Input, "basis", "“candidate”"),
    ];
    assert_refused("minkowski", &cases);
}
