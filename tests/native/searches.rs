//! The searches for any shape and for the longest quasi-cross code, against values from OEIS, later
//! papers and other solvers. Each witness is checked here by plain arithmetic.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::common::*;

/// How many different syndromes these errors have.
fn syndromes(checks: &Value, moduli: &Value, errors: &[Vec<i64>]) -> usize {
    let checks: Vec<Vec<i64>> = parsed(checks);
    let moduli: Vec<i64> = parsed(moduli);
    let syndrome = |error: &Vec<i64>| -> Vec<i64> {
        let sum = |row: &[i64]| row.iter().zip(error).map(|(a, b)| a * b).sum::<i64>();
        checks.iter().zip(&moduli).map(|(row, &modulus)| sum(row).rem_euclid(modulus)).collect()
    };
    errors.iter().map(syndrome).collect::<BTreeSet<_>>().len()
}

/// The facts of a search that finds a lattice, once it is seen to pack.
fn packing(shape: &str, n: usize, search: &str) -> Value {
    let facts = show(&format!("sandbox?shape={shape}&n={n}&search={search}"));
    let cells = cells_of(shape, n);
    assert_eq!(json!([facts["found"], facts["cells"]]), json!([true, cells.len()]), "{shape}, {n}");
    assert_eq!(syndromes(&facts["parity_check"], &facts["quotient"], &cells), cells.len());
    assert_eq!(facts["index"], parsed::<Vec<u64>>(&facts["quotient"]).iter().product::<u64>());
    facts
}

#[test]
fn the_least_indexes_are_the_known_ones() {
    // The simplex's are OEIS A004136.
    for (shape, first, indexes) in
        [("simplex:2", 4, [21, 31, 48, 57, 73]), ("ball:2", 3, [27, 45, 69, 103, 130])]
    {
        for (n, index) in (first..).zip(indexes) {
            let facts = packing(shape, n, "densest");
            assert_eq!(json!([facts["index"], facts["proved"]]), json!([index, true]));
            assert!(facts["verdict"].to_string().contains("no lattice may still exist"));
        }
    }
}

#[test]
fn the_golay_code_and_the_chairs_tile() {
    for (shape, n) in [("limited:2,1,1", 11), ("limited:5,1,0", 6), ("limited:6,1,0", 7)] {
        let facts = packing(shape, n, "tiling");
        assert_eq!(facts["index"], facts["cells"]);
        assert!(!facts["verdict"].to_string().contains("may still exist"));
        assert!(n != 11 || facts["quotient"] == json!([3, 3, 3, 3, 3]));
    }
}

#[test]
fn shapes_that_are_known_not_to_tile_do_not() {
    let balls = (3..=10).map(|n| ("ball:2", n));
    for (shape, n) in balls.chain([("limited:2,2,1", 5), ("limited:2,3,0", 5)]) {
        let facts = show(&format!("sandbox?shape={shape}&n={n}&search=tiling"));
        let fields = ["found", "tiles", "proved", "index"].map(|field| facts[field].clone());
        assert_eq!(json!(fields), json!([false, false, true, null]), "{shape}, {n}");
        assert!(facts["verdict"].to_string().contains("no lattice may still exist"));
    }
    let refusal = lattice_lab::encode("sandbox?shape=ball:2&n=3&search=tiling", &b"a"[..], vec![]);
    assert!(refusal.unwrap_err().to_string().contains("No lattice tiles 3 dimensions"));
}

#[test]
fn from_and_to_bound_the_indexes() {
    for (shape, n, least) in [("ball:2", 3, 27), ("simplex:2", 4, 21), ("simplex:2", 2, 7)] {
        let below = show(&format!("sandbox?shape={shape}&n={n}&to={}", least - 1));
        assert_eq!(json!([below["found"], below["proved"]]), json!([false, true]));
        assert_eq!(packing(shape, n, &format!("densest&to={least}")), packing(shape, n, "densest"));
        let above = packing(shape, n, &format!("densest&from={}", 2 * least));
        assert_eq!(json!([above["index"], above["proved"]]), json!([2 * least, false]));
        assert!(!above["verdict"].to_string().contains("No lattice tiles"));
    }
    for (query, key) in [
        ("from=9&to=8", "to"),
        ("to=65536", "to"),
        ("search=tiling&from=3", "from"),
        ("basis=1,2;3,4&to=9", "to"),
        ("shape=ball:1&n=13", "n"),
    ] {
        let error = lattice_lab::show(&format!("sandbox?{query}")).unwrap_err().to_string();
        assert!(error.contains(&format!("“{key}”")), "{query}: {error}");
    }
}

#[test]
fn the_longest_codes_are_as_long_as_cp_sats() {
    // Each has whether CP-SAT proved it.
    for (plus, minus, order, length, is_proved) in [
        (2, 1, 512, 170, true),
        (2, 1, 71, 17, true),
        (3, 0, 256, 79, true),
        (3, 1, 114, 21, true),
        (3, 1, 256, 42, false),
    ] {
        let link = format!("quasi-cross?plus={plus}&minus={minus}&search=longest&order={order}");
        let facts = show(&link);
        assert_eq!(facts["length"], length, "{link}");
        assert!(facts["proved"] == true || !is_proved, "{link}");
        let error = |cell: usize, value: i64| -> Vec<i64> {
            (0..length).map(|at| if at == cell { value } else { 0 }).collect()
        };
        let errors: Vec<Vec<i64>> = (0..length)
            .flat_map(|cell| (-minus..=plus).map(move |value| error(cell, value)))
            .collect();
        let expected = 1 + length * (plus + minus) as usize;
        assert_eq!(syndromes(&facts["parity_check"], &json!([order]), &errors), expected);
    }
}

#[test]
fn a_code_that_grew_reads_its_earlier_words_and_its_own() {
    let fixture: Value = serde_json::from_str(include_str!("../fixtures/longest-1.json")).unwrap();
    let text = "Grüße, lattice".as_bytes();
    for case in rows(&fixture) {
        let link = case["link"].as_str().unwrap();
        let earlier = case["words"].as_str().unwrap().as_bytes();
        let mut current = Vec::new();
        lattice_lab::encode(link, text, &mut current).unwrap();
        assert!(levels(&current)[0].len() > levels(earlier)[0].len());
        for words in [earlier, &current] {
            let mut data = Vec::new();
            lattice_lab::decode(link, words, &mut data).unwrap();
            assert_eq!(data, text, "{link}");
        }
    }
}
