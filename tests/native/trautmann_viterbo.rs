//! Trautmann and Viterbo, "Cross-Error Correcting Integer Codes over Z_{2^m}", against the
//! reference values.

use serde_json::{Value, json};

use crate::common::*;

fn m_of(row: &Value) -> u32 {
    parsed::<u32>(&row["q"]).ilog2()
}

#[test]
fn tables_i_to_v() {
    for row in rows(&reference("cross-codes")["sphere_packing_tables"]) {
        let facts = show(&format!("cross?n={}&t={}&m={}", row["n"], row["t"], m_of(row)));
        assert_eq!(
            json!([facts["sphere_bound"], facts["linear_bound"]]),
            json!([row["cross"].to_string(), row["cross_linear"].to_string()])
        );
    }
}

#[test]
fn examples_11_to_19() {
    for row in rows(&reference("cross-codes")["examples"]) {
        let n = rows(&row["H"][0]).len();
        let facts = show(&format!("cross?n={n}&t={}&m={}", row["t"], m_of(row)));
        assert_eq!(
            [&facts["parity_check"], &facts["packs"], &facts["size"]],
            [&row["H"], &row["corrects"], &json!(row["size"].to_string())]
        );
        let span = |generator: &Value| {
            let q: i64 = parsed(&row["q"]);
            let rows: Vec<Vec<i64>> = parsed(generator);
            rows.iter().fold(std::collections::BTreeSet::from([vec![0; n]]), |words, row| {
                words
                    .iter()
                    .flat_map(|word| {
                        (0..q).map(move |times| {
                            word.iter().zip(row).map(|(x, y)| (x + times * y) % q).collect()
                        })
                    })
                    .collect()
            })
        };
        assert_eq!(span(&facts["generator"]), span(&row["G"]));
    }
}

#[test]
fn theorem_14_holds_for_t_2_only() {
    for row in rows(&reference("cross-codes")["theorem14"]) {
        let sizes = format!("cross?t={}&m={}", row["t"], row["m"]);
        let facts = show(&format!("{sizes}&parity_check={}", written(&row["H"])));
        assert_eq!(
            [&facts["packs"], &facts["size"]],
            [&row["corrects"], &json!(row["size"].to_string())]
        );
        assert_eq!(show(&sizes)["parity_check"] == row["H"], row["corrects"]);
    }
}

#[test]
fn the_repaired_conditions_refuse_the_matrices_that_fool_the_printed_ones() {
    let reference = reference("cross-codes");
    let mut seen = 0;
    for row in rows(&reference["theorem8_conditions"])
        .iter()
        .chain(rows(&reference["theorem16_conditions"]))
    {
        for (_, matrix) in row.as_object().unwrap().iter().filter(|(key, _)| key.ends_with("_H")) {
            let facts = show(&format!(
                "cross?t={}&m={}&parity_check={}",
                row["t"],
                row["m"],
                written(matrix)
            ));
            assert!(
                facts["packs"] == false
                    && facts["verdict"]
                        .as_str()
                        .unwrap()
                        .contains("breaks the repaired conditions"),
                "{row}"
            );
            seen += 1;
        }
    }
    assert!(seen > 10);
}

#[test]
fn the_largest_linear_codes() {
    for row in rows(&reference("cross-codes")["largest_linear_codes"]) {
        let sizes = format!("cross?n={}&t={}&m={}", row["n"], row["t"], row["m"]);
        let facts = show(&format!("{sizes}&method=optimal"));
        assert_eq!(
            [&facts["size"], &facts["packs"]],
            [&json!(row["max_size"].to_string()), &json!(true)],
            "{sizes}"
        );
        // The reference has the paper's sizes for lengths 2 and 3.
        if row["n"] != 4 {
            assert_eq!(show(&sizes)["size"], row["best_valid_paper_size"].to_string(), "{sizes}");
        }
    }
}

#[test]
fn the_search_covers_its_promised_range() {
    for (n, t) in (2..=4).flat_map(|n| (1..=7).map(move |t| (n, t))) {
        let best = show(&format!("cross?n={n}&t={t}&m=6&method=optimal"));
        let built = show(&format!("cross?n={n}&t={t}&m=6&method=paper"));
        let size = |value: &Value| value.as_str().unwrap().parse::<u64>().unwrap();
        assert!(
            best["packs"] == true
                && (size(&built["size"])..=size(&best["linear_bound"]))
                    .contains(&size(&best["size"]))
        );
    }
}

#[test]
fn codes_that_are_not_linear() {
    let reference = reference("cross-codes");
    for name in ["example2_lee_code", "example2_cross_code"] {
        assert_eq!(
            show(&format!("cross?t=2&m=3&words={}", written(&reference[name])))["packs"],
            true
        );
    }
    let code = &reference["cross_distance_criterion_counterexample"]["code"];
    assert_eq!(&show(&format!("cross?t=1&m=2&words={}", written(code)))["collision"], code);
}
