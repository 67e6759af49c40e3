//! Blaum, Bruck and Vardy, "Interleaving Schemes for Multidimensional Cluster Errors", against the reference values.

mod common;

use common::*;
use serde_json::json;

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
fn table_i_construction_3_1() {
    for row in rows(&reference("interleaving")["table_I"]) {
        let facts = show(&format!("interleaver?t={}&method=3.1", row["t"]));
        assert_eq!(
            facts["basis"],
            json!([[1, 0, row["b"]], [0, 1, row["c"]], [0, 0, row["construction_3_1_m"]]])
        );
        assert_eq!([&facts["strength"], &facts["sphere_bound"]], [&row["t"], &row["sphere_bound"]]);
    }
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
            let degree =
                parsed::<[u64; 4]>(&family["index_poly_k3_k2_k1_k0"]).iter().fold(0, |sum, c| sum * k + c);
            let facts = show(&format!("interleaver?dim=3&t={t}"));
            assert_eq!(json!([facts["degree"], facts["strength"]]), json!([degree, t]));
        }
    }
}
