//! Blaum, Bruck and Vardy, "Interleaving Schemes for Multidimensional Cluster Errors", against the
//! reference values.

use serde_json::json;

use crate::common::*;

#[test]
fn the_plane_meets_the_sphere_bound() {
    for row in rows(&reference("interleaving")["interleavers_2d"]) {
        let t = &row["t"];
        let facts = show(&format!("interleaver?t={t}&method=2.1"));
        assert_eq!(
            [&facts["degree"], &facts["lower_bound"], &facts["strength"]],
            [&row["degree"], &row["degree"], t]
        );
        assert_eq!(facts["basis"][0][1], row["construction_2_1_b"]);
        let square = show(&format!("interleaver?t={t}&method=4.2"));
        assert_eq!(
            [&square["basis"], &square["quotient"], &square["strength"]],
            [&row["lattice"], &row["lattice_quotient"], t]
        );
        if parsed::<u32>(t).is_multiple_of(2) {
            let facts = show(&format!("interleaver?t={t}&method=2.2"));
            assert_eq!(
                [&facts["basis"], &facts["quotient"], &facts["strength"]],
                [&row["lattice"], &row["lattice_quotient"], t]
            );
        }
    }
}

#[test]
fn table_i_constructions() {
    let mut with_3_2 = 0;
    for row in rows(&reference("interleaving")["table_I"]) {
        let facts = show(&format!("interleaver?t={}&method=3.1", row["t"]));
        assert_eq!(
            facts["basis"],
            json!([[1, 0, row["b"]], [0, 1, row["c"]], [0, 0, row["construction_3_1_m"]]])
        );
        assert_eq!([&facts["strength"], &facts["sphere_bound"]], [&row["t"], &row["sphere_bound"]]);
        if let Some(degree) = row.get("construction_3_2_degree") {
            let facts = show(&format!("interleaver?t={}&method=3.2", row["t"]));
            assert_eq!([&facts["degree"], &facts["strength"]], [degree, &row["t"]]);
            with_3_2 += 1;
        }
    }
    assert_eq!(with_3_2, 7);
}

#[test]
fn table_ii_degrees() {
    let reference = reference("interleaving");
    assert_eq!(rows(&reference["table_II"]).len(), 17);
    for row in rows(&reference["table_II"]) {
        let facts = show(&format!("minkowski?t={}", row["t"]));
        assert_eq!([&facts["degree"], &facts["strength"]], [&row["first_order_degree"], &row["t"]]);
        assert_eq!(
            [&facts["sphere_bound"], &facts["minkowski_bound"]],
            [&row["sphere_bound"], &row["minkowski_bound"]]
        );
        let printed = lattice(&row["printed_basis"]);
        assert_eq!(
            json!([printed.index(), printed.distance().unwrap()]),
            json!([row["printed_basis_index"], row["printed_basis_strength"]])
        );
    }
}

#[test]
fn first_and_second_order_approximations() {
    for row in rows(&reference("interleaving")["minkowski_approximations"]) {
        for (order, key) in [(1, "first_order"), (2, "second_order")] {
            let facts = show(&format!("minkowski?t={}&order={order}", row["t"]));
            assert_eq!([&facts["degree"], &facts["strength"]], [&row[key], &row["t"]]);
        }
    }
}

#[test]
fn best_reaches_the_optimum_and_follows_the_closed_forms() {
    let reference = reference("interleaving");
    for row in rows(&reference["optimal_lattices_3d"]) {
        assert_eq!(show(&format!("interleaver?dim=3&t={}", row["t"]))["degree"], row["index"]);
    }
    for family in rows(&reference["closed_form_families_3d"]) {
        for k in [2, 5, 31, 165] {
            let t = 6 * k + parsed::<u64>(&family["s"]);
            let degree = parsed::<[u64; 4]>(&family["index_poly_k3_k2_k1_k0"])
                .iter()
                .fold(0, |sum, c| sum * k + c);
            let facts = show(&format!("interleaver?dim=3&t={t}"));
            assert_eq!(json!([facts["degree"], facts["strength"]]), json!([degree, t]));
        }
    }
}

#[test]
fn the_search_finds_the_reference_optima() {
    let reference = reference("interleaving");
    let mut with_3_1 = 0;
    for dimension in [3, 4] {
        for row in rows(&reference[format!("optimal_lattices_{dimension}d")]) {
            let facts =
                show(&format!("interleaver?dim={dimension}&t={}&method=optimal&from=1", row["t"]));
            assert_eq!(
                [&facts["found"], &facts["degree"], &facts["strength"]],
                [&json!(true), &row["index"], &row["t"]]
            );
            assert_eq!(lattice(&facts["basis"]).index(), row["index"]);
            if let Some(triple) = row.get("best_construction_3_1_m_b_c") {
                let basis = &show(&format!("interleaver?t={}&method=3.1", row["t"]))["basis"];
                assert_eq!(&json!([basis[2][2], basis[0][2], basis[1][2]]), triple);
                with_3_1 += 1;
            }
        }
    }
    assert_eq!(with_3_1, 19);
}

#[test]
fn every_stored_optimum_is_proved_again() {
    for (dimension, last) in [(2, 30), (3, 30), (4, 10)] {
        for t in 1..=last {
            let best = show(&format!("interleaver?dim={dimension}&t={t}&method=best"));
            let searched = show(&format!("interleaver?dim={dimension}&t={t}&method=optimal"));
            assert_eq!(
                json!([best["degree"], best["strength"]]),
                json!([searched["degree"], t]),
                "{dimension}D"
            );
            assert!(
                ["sphere-bound", "minkowski-bound", "stored"]
                    .contains(&best["kind"].as_str().unwrap())
            );
        }
    }
}

#[test]
fn a_result_says_how_sure_it_is() {
    for (query, kind) in [
        ("t=1000", "sphere-bound"),
        ("dim=3&t=996", "minkowski-bound"),
        ("dim=3&t=30&method=3.1", "unproved"),
        ("dim=3&t=31", "conjectured"),
        ("dim=3&t=9", "stored"),
        ("dim=3&t=9&method=optimal", "searched"),
        ("dim=3&t=9&method=optimal&from=145", "unproved"),
        ("dim=4&t=1000", "unproved"),
    ] {
        assert_eq!(show(&format!("interleaver?{query}"))["kind"], kind, "{query}");
    }
}

#[test]
fn from_and_to_split_a_search() {
    let part = |range: &str| show(&format!("interleaver?dim=3&t=11&method=optimal&{range}"));
    assert_eq!(
        [&part("to=250")["found"], &part("from=251&to=259")["found"], &part("to=9")["found"]],
        [false; 3]
    );
    assert_eq!(
        [&part("from=251")["basis"], &part("from=260&to=260")["basis"]],
        [&part("")["basis"]; 2]
    );
}

#[test]
fn the_errata_of_the_bounds_and_the_bases() {
    let reference = reference("interleaving");
    let compared = |keep: fn(u64, u64) -> bool| -> Vec<u32> {
        let is_kept = |t: &u32| {
            let facts = show(&format!("interleaver?dim=3&t={t}"));
            keep(parsed(&facts["sphere_bound"]), parsed(&facts["minkowski_bound"]))
        };
        (1..60).filter(is_kept).collect()
    };
    assert_eq!(
        json!(compared(|sphere, minkowski| sphere > minkowski)),
        reference["sphere_bound_stronger_at_t"]
    );
    assert_eq!(
        json!(compared(|sphere, minkowski| sphere == minkowski)),
        reference["bounds_equal_at_t"]
    );
    let printed = &reference["second_order_t13_printed"];
    assert_eq!(lattice(&printed["basis"]).index(), show("minkowski?t=13&order=2")["degree"]);
}

#[test]
fn any_labelled_array_has_a_strength_and_a_witness() {
    let reference = reference("interleaving");
    for name in [
        "example_1_1",
        "example_2_2_first",
        "example_2_2_second",
        "example_2_3_t4",
        "example_2_3_t5",
    ] {
        let example = &reference[name];
        let facts = show(&format!("interleaver?array={}", written(&example["array"])));
        assert_eq!([&facts["strength"], &facts["degree"]], [&example["strength"], &example["m"]]);
        let witness: Vec<[usize; 2]> = parsed(&facts["witness"]);
        let label = |[row, column]: [usize; 2]| &example["array"][row][column];
        assert_eq!(facts["strength"], witness.len() - 1);
        assert_eq!(label(witness[0]), label(witness[witness.len() - 1]));
    }
    assert_eq!(show("interleaver?array=0,1;2,3;4,5;6,0&pages=2")["strength"], 3);
    assert_eq!(show("interleaver?array=0,1;2,3")["witness"], json!(null));
}
