//! The `sandbox` route, against brute force.

mod common;

use std::collections::BTreeSet;

use common::*;
use serde_json::json;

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
    let (mut dice, mut seen) = (Dice::new(1), [0; 2]);
    for round in 0..300 {
        let dimension = 1 + round % 3;
        let mut vector = |reach: usize| -> Vec<i64> {
            (0..dimension).map(|_| dice.below(2 * reach + 1) as i64 - reach as i64).collect()
        };
        let cells: Vec<Vec<i64>> =
            (0..1 + round % 5).map(|_| vector(2)).collect::<BTreeSet<_>>().into_iter().collect();
        let basis: Vec<Vec<i64>> = (0..dimension).map(|_| vector(3)).collect();
        let Ok(lattice) = lattice_lab::Lattice::from_rows(&basis) else { continue };
        let link = format!("sandbox?shape=cells:{}&basis={}", written(&json!(cells)), written(&json!(basis)));
        let (facts, labels) =
            (show(&link), cells.iter().map(|cell| lattice.label(cell).unwrap()).collect::<BTreeSet<u64>>());
        let (packs, mut text) = (labels.len() == cells.len(), Vec::new());
        assert_eq!(
            (facts["packs"] == true, lattice_lab::encode(&link, &b"any shape"[..], &mut text).is_ok()),
            (packs, packs),
            "{link}"
        );
        seen[usize::from(packs)] += 1;
        if packs {
            let zero = vec![0; dimension];
            let (origin, top) =
                (if cells.contains(&zero) { &zero } else { &cells[0] }, parsed::<i64>(&facts["levels"]));
            let (mut stored, mut data) = (levels(&text), Vec::new());
            for (word, cell) in stored.iter_mut().zip(cells.iter().cycle()) {
                assert_eq!(lattice.label(word), Ok(0));
                (0..dimension).for_each(|at| word[at] = (word[at] + cell[at] - origin[at]).rem_euclid(top));
            }
            lattice_lab::decode(&link, &words(&stored)[..], &mut data).unwrap();
            assert_eq!(data, b"any shape", "{link}");
        }
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}
