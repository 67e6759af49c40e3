//! Schwartz, "Quasi-Cross Lattice Tilings With Applications to Flash Memory", against the reference
//! values.

use serde_json::{Value, json};

use crate::common::*;

fn splitters(facts: &Value) -> Vec<Vec<i64>> {
    let check: Vec<Vec<i64>> = parsed(&facts["parity_check"]);
    (0..check[0].len()).map(|cell| check.iter().map(|row| row[cell]).collect()).collect()
}

#[test]
fn the_splitters_of_the_three_constructions() {
    let reference = reference("quasi-cross");
    for (name, expected) in reference["construction1_splitters"].as_object().unwrap() {
        let (p, l) = name[1..].split_once("_l").unwrap();
        let plus = p.parse::<u32>().unwrap() - 2;
        let facts = show(&format!("quasi-cross?plus={plus}&minus=1&construction=1&l={l}"));
        assert_eq!(
            (&facts["parity_check"][0], &facts["tiles"]),
            (expected, &json!(true)),
            "{name}"
        );
    }
    for row in rows(&reference["construction2_lengths"]) {
        let plus = parsed::<u32>(&row["p"]) - 2;
        let facts = show(&format!("quasi-cross?plus={plus}&minus=1&construction=2&l={}", row["l"]));
        assert_eq!((&facts["length"], &facts["tiles"]), (&row["n"], &json!(true)));
    }
    assert_eq!(
        json!(splitters(&show("quasi-cross?construction=2"))),
        reference["construction2_splitters_p5_l2"]
    );
    for (name, expected) in reference["construction3_splitters"].as_object().unwrap() {
        assert_eq!(
            &show(&format!("quasi-cross?construction=3&l={}", &name[1..]))["parity_check"][0],
            expected
        );
    }
}

#[test]
fn examples_1_5_and_8_from_splitters_to_lattice_and_back() {
    let reference = reference("quasi-cross");
    for (name, arms) in [
        ("example1", "plus=3&minus=2"),
        ("example5_lattice1", "plus=3&minus=1"),
        ("example5_lattice2", "plus=3&minus=1"),
        ("example8", "plus=2&minus=1"),
    ] {
        let value = |key: &str| &reference[format!("{name}_{key}")];
        let by_splitters =
            format!("group={}&splitters={}", written(value("group")), written(value("splitters")));
        for way in [by_splitters, format!("basis={}", written(value("generator")))] {
            let facts = show(&format!("quasi-cross?{arms}&{way}"));
            for (field, key) in [
                ("index", "det"),
                ("packs", "packs"),
                ("tiles", "tiles"),
                ("periods", "period"),
                ("group", "group"),
            ] {
                assert_eq!(&facts[field], value(key), "{way}: {field}");
            }
            assert_eq!(lattice(&facts["basis"]), lattice(value("generator")));
            let kernel = lattice_lab::Lattice::from_checks(
                &parsed::<Vec<Vec<i64>>>(&facts["parity_check"]),
                &parsed::<Vec<u64>>(&facts["group"]),
            );
            assert_eq!(kernel.unwrap(), lattice(value("generator")));
        }
    }
    assert_eq!(show("quasi-cross")["density"], reference["example1_density"]);
}

#[test]
fn the_matrix_extension() {
    let reference = reference("quasi-cross");
    for (link, field, key) in [
        ("construction=3&l=1", "packs", "z4_matrix_extension_packs"),
        ("construction=1&l=2", "tiles", "matrix_extension_z25_squared_tiles"),
        ("group=17&splitters=1,13", "packs", "matrix_extension_z17_squared_packs"),
    ] {
        assert_eq!(show(&format!("quasi-cross?{link}&extend=2"))[field], reference[key], "{key}");
    }
}

#[test]
fn the_densest_packings_of_the_plane() {
    for row in rows(&reference("quasi-cross")["densest_2d_lattice_packings"]) {
        let facts = show(&format!(
            "quasi-cross?plus={}&minus={}&search=densest&n=2",
            row["k_plus"], row["k_minus"]
        ));
        assert_eq!((&facts["index"], &facts["packs"]), (&row["min_det"], &json!(true)));
    }
    assert_eq!(show("quasi-cross?plus=3&minus=2&search=densest&n=2")["density"], "11/15");
}

#[test]
fn code_sizes_with_any_number_of_levels() {
    for row in rows(&reference("quasi-cross")["box_code_sizes"]) {
        let construction = if row["group"] == 16 { 3 } else { 1 };
        let facts =
            show(&format!("quasi-cross?construction={construction}&l=2&levels={}", row["q"]));
        assert_eq!(facts["size"], row["zero_coset_size"].to_string());
        assert_eq!(facts["wraps"], row["group"] == row["q"]);
    }
}

#[test]
fn search_finds_tilings_that_no_construction_gives_and_names_what_rules_others_out() {
    for (link, length) in [("plus=3&minus=1&order=149", 37), ("plus=4&minus=2&order=139", 23)] {
        let facts = show(&format!("quasi-cross?search=tiling&{link}"));
        assert_eq!(
            [&facts["found"], &facts["tiles"], &facts["length"]],
            [&json!(true), &json!(true), &json!(length)]
        );
    }
    let facts = show("quasi-cross?plus=3&minus=2&search=tiling&order=11");
    assert_eq!(
        (&facts["found"], &facts["ruled_out_by"][0]),
        (&json!(false), &json!("Corollary 10"))
    );
}

#[test]
fn definition_13() {
    for plus in 1..=6_u64 {
        for order in plus + 2..60 {
            let facts = show(&format!("quasi-cross?plus={plus}&minus=1&group={order}&splitters=1"));
            let is_prime = |p: &u64| (2..*p).all(|factor| !p.is_multiple_of(factor));
            let primes = || (2..=order).filter(is_prime).filter(|p| order.is_multiple_of(*p));
            let divides_an_error = |p: u64| (1..=plus).any(|value| value.is_multiple_of(p));
            assert_eq!(facts["singular"], primes().any(divides_an_error));
            assert_eq!(facts["purely_singular"], primes().all(divides_an_error));
        }
    }
    assert!(show("quasi-cross?basis=4,1;3,3")["singular"].is_null());
}
