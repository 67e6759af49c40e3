//! The `sandbox` route, against brute force.

use std::collections::BTreeSet;

use serde_json::json;

use crate::common::*;

#[test]
fn a_basis_a_check_matrix_and_a_search_give_the_interface_fields() {
    for way in ["basis=4,1;3,5", "parity_check=1,13&modulus=17"] {
        let facts = show(&format!("sandbox?shape=quasi-cross:3,2&{way}"));
        let fields = ["index", "quotient", "distance", "packs", "tiles", "density", "collision"]
            .map(|field| facts[field].clone());
        assert_eq!(json!(fields), json!([17, [17], 5, true, false, "11/17", null]));
        assert_eq!(lattice(&facts["basis"]), lattice(&json!([[4, 1], [3, 5]])));
    }
    for (query, index) in [
        ("shape=quasi-cross:3,2&n=2", 15),
        ("shape=ball:2&n=3", 27),
        ("shape=sphere:4&n=4", 16),
        ("shape=limited:2,1,0&n=3", 7),
        ("shape=cells:0;1;3", 4),
        ("shape=ball:1&n=5", 11),
    ] {
        let facts = show(&format!("sandbox?{query}&search=densest"));
        assert_eq!(
            json!([facts["index"], facts["packs"], facts["proved"]]),
            json!([index, true, true]),
            "{query}"
        );
    }
}

#[test]
fn more_generators_than_dimensions_give_their_lattice_on_every_route() {
    for (route, generators, basis) in [
        ("sandbox?shape=ball:1", "0,0;5,1;7,8;2,7", json!([[5, 1], [2, 7]])),
        (
            "sandbox?shape=ball:1",
            "1,1,1;2,0,0;0,2,0;0,0,2",
            json!([[1, 1, 1], [2, 0, 0], [0, 2, 0]]),
        ),
        ("quasi-cross?plus=3", "17,0;0,17;4,1", json!([[4, 1], [3, 5]])),
        ("minkowski?t=2", "1,1,1;2,0,0;0,2,0;0,0,2", json!([[1, 1, 1], [2, 0, 0], [0, 2, 0]])),
    ] {
        let facts = show(&format!("{route}&basis={generators}"));
        assert_eq!(lattice(&facts["basis"]), lattice(&basis), "{route}");
    }
    let flat = lattice_lab::show("sandbox?basis=1,2;2,4;3,6").unwrap_err();
    assert!(flat.to_string().contains("do not span"));
}

/// The distance was found by a separate program, which tries every combination of a reduced basis
/// that the entries of its inverse allow.
#[test]
fn a_dense_basis_in_eight_dimensions_has_its_distance() {
    let basis = "-5,21,65,-63,49,-7,-57,-30;-42,25,50,-7,27,69,-44,-7;-67,-15,34,1,-24,29,-30,-52;\
                 -35,43,-38,-37,-70,-69,-17,-15;-28,-28,4,10,-20,68,-18,-24;\
                 -20,28,6,-65,22,36,-28,-33;-3,-54,14,7,-70,16,-54,9;20,8,53,10,-23,53,50,-25";
    assert_eq!(show(&format!("sandbox?shape=ball:1&basis={basis}"))["distance"], 141);
}

#[test]
fn named_shapes_have_their_sizes() {
    for (shape, cells) in [
        ("ball:2", 41),
        ("sphere:1", 1),
        ("sphere:2", 2),
        ("sphere:5", 41),
        ("sphere:6", 66),
        ("limited:2,1,1", 33),
        ("limited:9,2,0", 81),
        ("limited:0,3,3", 1),
        ("quasi-cross:3,0", 13),
    ] {
        assert_eq!(
            show(&format!("sandbox?shape={shape}&parity_check=1,2,3,4&modulus=9"))["cells"],
            cells,
            "{shape}"
        );
    }
}

#[test]
fn whatever_packs_corrects_every_error_of_its_shape() {
    let mut rng = SeededRng::new(1);
    let mut singular = 0;
    let mut packings = 0;
    for round in 0..300 {
        let dimension = 1 + round % 3;
        let mut vector = |reach: usize| -> Vec<i64> {
            (0..dimension).map(|_| rng.below(2 * reach + 1) as i64 - reach as i64).collect()
        };
        let cells: Vec<Vec<i64>> =
            (0..1 + round % 5).map(|_| vector(2)).collect::<BTreeSet<_>>().into_iter().collect();
        let (basis, lattice) = loop {
            let basis: Vec<Vec<i64>> = (0..dimension).map(|_| vector(3)).collect();
            if let Ok(lattice) = lattice_lab::Lattice::from_rows(&basis) {
                break (basis, lattice);
            }
            singular += 1;
            assert!(singular < 100, "too many bases are refused");
        };
        let link = format!(
            "sandbox?shape=cells:{}&basis={}",
            written(&json!(cells)),
            written(&json!(basis))
        );
        let facts = show(&link);
        let labels =
            cells.iter().map(|cell| lattice.label(cell).unwrap()).collect::<BTreeSet<u64>>();
        let packs = labels.len() == cells.len();
        let mut text = Vec::new();
        assert_eq!(facts["packs"], packs, "{link}");
        let encoded = lattice_lab::encode(&link, &b"any shape"[..], &mut text);
        assert_eq!(encoded.is_ok(), packs, "{link}");
        if packs {
            packings += 1;
            let zero = vec![0; dimension];
            let origin = if cells.contains(&zero) { &zero } else { &cells[0] };
            let top = parsed::<i64>(&facts["levels"]);
            let mut stored = levels(&text);
            let mut data = Vec::new();
            for (word, cell) in stored.iter_mut().zip(cells.iter().cycle()) {
                assert_eq!(lattice.label(word), Ok(0));
                for at in 0..dimension {
                    word[at] = (word[at] + cell[at] - origin[at]).rem_euclid(top);
                }
            }
            lattice_lab::decode(&link, &words(&stored)[..], &mut data).unwrap();
            assert_eq!(data, b"any shape", "{link}");
        }
    }
    assert!((51..250).contains(&packings), "{packings} of 300 pack");
}
