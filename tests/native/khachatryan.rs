//! Khachatryan and Khachatryan, "Construction Method of (2N, 2N − 6) Linear Codes", against the
//! reference values.

use serde_json::json;

use crate::common::*;

#[test]
fn the_base_codes_the_doubled_codes_and_the_witnesses() {
    let reference = reference("double-pm1");
    for (method, key) in
        [("base", "base_codes"), ("doubled", "doubled_codes"), ("longest", "longest_found")]
    {
        for row in rows(&reference[key]) {
            let facts =
                show(&format!("double?q={}&checks={}&method={method}", row["q"], row["checks"]));
            assert_eq!(
                [&facts["parity_check"], &facts["length"], &facts["syndromes_used"]],
                [&row["H"], &row["length"], &row["patterns"]]
            );
            assert!(
                (parsed::<f64>(&facts["merit"]) - parsed::<f64>(&row["merit_decimal"])).abs()
                    < 6e-5
            );
            if method == "longest" {
                assert_eq!(facts["counting_bound"], parsed::<u64>(&row["counting_bound"]));
            }
            let size =
                num_bigint::BigUint::from(parsed::<u32>(&row["q"])).pow(parsed(&row["dimension"]));
            assert_eq!(facts["size"], size.to_string());
        }
    }
}

#[test]
fn the_written_rule_fails_over_z5_and_the_checker_names_two_errors() {
    let expected = &reference("double-pm1")["z5_written_rule_failure"];
    let facts = show("double?q=5&method=doubled&x=0&tail=0");
    assert_eq!(
        [&facts["parity_check"], &facts["syndromes_used"], &facts["packs"]],
        [&expected["H"], &expected["distinct_syndromes"], &json!(false)]
    );
    let [first, second]: [Vec<i64>; 2] = parsed(&facts["collision"]);
    let syndrome = |error: &[i64]| -> Vec<i64> {
        parsed::<Vec<Vec<i64>>>(&expected["H"])
            .iter()
            .map(|row| row.iter().zip(error).map(|(a, b)| a * b).sum::<i64>().rem_euclid(5))
            .collect()
    };
    assert!(first != second && syndrome(&first) == syndrome(&second));
}

#[test]
fn longer_bases_double_too() {
    for row in rows(&reference("double-pm1")["general_doubling_checked"]) {
        let check: Vec<Vec<i64>> = parsed(
            &show(&format!("double?q={}&checks=4&method=longest", row["q"]))["parity_check"],
        );
        let base: Vec<&[i64]> =
            check.iter().map(|full| &full[..parsed(&row["base_length"])]).collect();
        let facts = show(&format!(
            "double?q={}&method=doubled&parity_check={}",
            row["q"],
            written(&json!(base))
        ));
        assert_eq!([&facts["length"], &facts["packs"]], [&row["doubled_length"], &row["valid"]]);
    }
}
