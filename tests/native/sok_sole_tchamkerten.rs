//! Sok, Solé and Tchamkerten, "Lattice Codes for the Binary Deletion Channel", against the
//! reference values.

use serde_json::Value;

use crate::common::*;

fn size(query: &str) -> Value {
    show(&format!("deletion?{query}"))["size"].clone()
}

#[test]
fn tables_i_to_iii() {
    let reference = reference("deletion");
    for r in [1, 2] {
        for (code, table) in [("h8", "I"), ("k8", "II")] {
            for row in rows(&reference[format!("table_{table}_r{r}_N_nu_hat")]) {
                let query = format!("code={code}&min_run={r}&bits={}", row[0]);
                assert_eq!([&size(&query), &size(&format!("{query}&hat=yes"))], [&row[1], &row[2]]);
            }
        }
        for (code, name) in [("d16", "RM14_2RM24"), ("bw16", "BW16_true"), ("leech", "QR24")] {
            for row in rows(&reference[format!("table_III_{name}_r{r}_N_nu")]) {
                assert_eq!(size(&format!("code={code}&min_run={r}&bits={}", row[0])), row[1]);
            }
        }
    }
}

#[test]
fn checksum_codes_beat_the_printed_bound() {
    for (n, code, table) in [(8, "k8", "VII"), (16, "d16", "VIII")] {
        for row in
            rows(&reference("deletion")[format!("table_{table}_M_I_nu_S_checksum_correctedupper")])
        {
            let bits = 2 * n + parsed::<u32>(&row[0]);
            let facts = show(&format!("deletion?code=checksum&runs={n}&bits={bits}"));
            assert_eq!(
                [
                    &facts["gilbert_bound"],
                    &size(&format!("code={code}&bits={bits}")),
                    &facts["size"],
                    &facts["upper_bound"]
                ],
                [1, 2, 4, 5].map(|at| &row[at])
            );
        }
    }
}

#[test]
fn vt_codes_are_far_larger() {
    let reference = reference("deletion");
    for (bits, expected) in
        reference["vt0_size_by_N"].as_object().unwrap().iter().filter(|(bits, _)| *bits != "1")
    {
        assert_eq!(&size(&format!("code=vt&bits={bits}")), expected);
    }
    for row in rows(&reference["comparison_r2"]) {
        assert_eq!(
            size(&format!("code=checksum&runs={}&bits={}", row["best_checksum_n"], row["N"])),
            row["best_checksum"]
        );
    }
}

#[test]
fn corrects_is_the_true_guarantee() {
    for (query, corrects) in [
        ("code=h8", 0),
        ("min_run=1", 0),
        ("code=leech&min_run=1", 0),
        ("min_run=5", 1),
        ("code=checksum", 1),
        ("code=vt", 1),
        ("code=two", 2),
        ("code=two&min_run=2", 1),
    ] {
        let link = format!("deletion?{query}");
        assert_eq!(show(&link)["corrects"], corrects, "{query}");
        let refusal = lattice_lab::encode(&link, &b"data"[..], Vec::new()).err();
        assert_eq!(
            refusal.map(|error| error.to_string().contains("cannot protect data")),
            (corrects == 0).then_some(true)
        );
    }
}
