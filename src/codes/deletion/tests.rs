//! The family's mathematics, against brute force and the reference values.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigUint;
use serde_json::Value;

use super::tree::Tree;
use super::*;
use crate::codes::channel::SeededRng;
use crate::testing::{parsed, reference};

const LATTICES: [(&str, Kind, u32); 5] = [
    ("H8", Kind::Hamming, 8),
    ("K8", Kind::Klemm, 8),
    ("RM14_2RM24", Kind::D16, 16),
    ("BW16_true", Kind::BarnesWall, 16),
    ("QR24", Kind::Leech, 24),
];

fn rows(key: &str) -> Vec<Value> {
    let rows: Vec<Value> = parsed(&reference("deletion")[key]);
    assert!(!rows.is_empty(), "{key}");
    rows
}

fn words(book: &Codebook) -> Vec<Vec<u8>> {
    (0..u32::try_from(book.size()).unwrap()).map(|number| book.unrank(number.into())).collect()
}

fn small_codes() -> Vec<DeletionParams> {
    let mut codes = Vec::new();
    for (spare, min_run) in (0..=9).flat_map(|spare| (1..=4).map(move |min_run| (spare, min_run))) {
        for (kind, length) in [
            (Kind::Hamming, 8),
            (Kind::Klemm, 4),
            (Kind::Klemm, 6),
            (Kind::Klemm, 8),
            (Kind::Checksum, 2),
            (Kind::Checksum, 3),
            (Kind::Checksum, 8),
            (Kind::Double, 4),
            (Kind::Double, 7),
        ] {
            let spare = if (kind, length) == (Kind::Double, 4) { 4 * spare } else { spare };
            let params = DeletionParams::new(kind, length, length * min_run + spare, min_run);
            codes.push(params);
            if kind.is_quaternary() && spare < 7 {
                codes.push(DeletionParams { hat: true, bits: params.bits + min_run, ..params });
            }
        }
    }
    codes.extend(
        [(Kind::D16, 16, 40), (Kind::BarnesWall, 16, 36), (Kind::Leech, 24, 56)]
            .map(|(kind, length, bits)| DeletionParams::new(kind, length, bits, 2)),
    );
    codes.extend((2..=14).map(|bits| DeletionParams::new(Kind::Vt, 0, bits, 1)));
    for deletions in 1..=3 {
        let helberg = (4..=14).map(|bits| DeletionParams::new(Kind::Helberg, 0, bits, 1));
        let sidon = [(2, 9), (3, 5), (3, 12), (4, 10), (5, 8), (8, 6)].map(|(runs, spare)| {
            DeletionParams::new(Kind::Sidon, runs, runs * (deletions + 1) + spare, deletions + 1)
        });
        codes.extend(helberg.chain(sidon).map(|params| params.correcting(deletions)));
    }
    codes
}

#[test]
fn the_worked_example_of_a_codebook() {
    let book = Codebook::new(DeletionParams::new(Kind::Checksum, 3, 9, 2)).unwrap();
    let all_runs: Vec<Vec<u32>> = words(&book).iter().map(|word| runs::of(word)).collect();
    assert_eq!(all_runs, [[2, 2, 5], [2, 5, 2], [3, 3, 3], [5, 2, 2]]);
    assert_eq!(book.restore(&[0, 0, 0, 1, 1, 0, 0, 0]).unwrap(), [0, 0, 0, 1, 1, 1, 0, 0, 0]);
}

#[test]
fn the_worked_example_of_the_vt_code() {
    let book = Codebook::new(DeletionParams::new(Kind::Vt, 0, 4, 1)).unwrap();
    assert_eq!(words(&book), [[0, 0, 0, 0], [0, 1, 1, 0], [1, 0, 0, 1], [1, 1, 1, 1]]);
    assert_eq!(vt::shortfall(&[1, 0, 1], 4), 1);
    assert_eq!(book.restore(&[1, 0, 1]).unwrap(), [1, 0, 0, 1]);
}

#[test]
fn the_worked_example_of_helbergs_code() {
    let book = Codebook::new(DeletionParams::new(Kind::Helberg, 0, 4, 1).correcting(2)).unwrap();
    assert_eq!(words(&book), [[0, 0, 0, 0], [1, 0, 1, 1]]);
    assert_eq!(helberg::average_size(4, 2), 2_u32.into());
    assert_eq!(helberg::average_size(24, 2), (1_u32 << 24).div_ceil(196_417).into());
}

#[test]
fn enumerators_and_lattices_come_from_the_generators() {
    let reference = reference("deletion");
    for (name, kind, length) in LATTICES {
        let params = DeletionParams::new(kind, length, 0, 1);
        let code = params.quaternary().unwrap().unwrap();
        let expected = &reference[format!("code_{name}")];
        let enumerator = code.enumerator();
        let term = |&enumerator::Term { symbols, words: count }| {
            (kind != Kind::Hamming || symbols[2] + symbols[3] == 0)
                .then(|| [&symbols[..parsed(&expected["modulus"])], &[count]].concat())
        };
        assert_eq!(
            enumerator.terms.iter().filter_map(term).collect::<Vec<_>>(),
            parsed::<Vec<Vec<u32>>>(&reference[format!("cwe_{name}")]),
            "{name}"
        );
        let measured = [
            code.lattice.index(),
            code.lattice.distance().unwrap(),
            params.distance().into(),
            enumerator.kissing_number(),
        ];
        assert_eq!(
            measured,
            ["lattice_index", "lattice_min_l1", "lattice_min_l1", "lattice_kissing_number"]
                .map(|key| parsed::<u64>(&expected[key])),
            "{name}"
        );
    }
}

#[test]
fn numbering_gives_every_codeword_once_and_every_deletion_is_corrected() {
    let mut restored = 0;
    for params in small_codes() {
        let book = Codebook::new(params).unwrap();
        let counted = params.size_by_formula().or(params
            .quaternary()
            .unwrap()
            .map(|code| code.enumerator().count(params.bits, params.min_run, params.hat)));
        match counted {
            Some(size) => assert_eq!(size, *book.size(), "{params:?}"),
            None => assert!(params.kind == Kind::Double || params.kind.is_weighted(), "no formula"),
        }
        for (number, word) in words(&book).into_iter().enumerate() {
            assert_eq!(
                (word.len() as u32, book.rank(&word)),
                (params.bits, Some(number.into())),
                "{params:?}"
            );
            let mut received = BTreeSet::from([word.clone()]);
            for _ in 0..params.corrects() {
                received = received
                    .iter()
                    .flat_map(|longer| {
                        (0..longer.len()).map(|place| runs::without(longer, &[place]))
                    })
                    .collect();
                assert!(
                    received.iter().all(|shorter| book.restore(shorter).as_ref() == Some(&word)),
                    "{params:?} {word:?}"
                );
                restored += received.len();
            }
        }
    }
    assert!(restored > 10_000, "{restored}");
}

#[test]
fn the_codebook_holds_exactly_the_bit_strings_that_meet_its_definition() {
    let mut short = small_codes();
    short.retain(|params| params.bits <= 14);
    assert!(short.len() > 100, "{}", short.len());
    for params in short {
        let lattice = params.quaternary().unwrap().map(|code| code.lattice);
        let coset = Codebook::new(params).unwrap().coset;
        let has_residue = |values: Vec<i64>| {
            let Coset { check, target } = &**coset.as_ref().unwrap();
            let sum: i64 = values.iter().zip(&check.rows()[0]).map(|(x, weight)| x * weight).sum();
            sum as u64 % check.group().order() == *target
        };
        let belongs = |word: &Vec<u8>| {
            let runs: Vec<i64> = runs::of(word).into_iter().map(i64::from).collect();
            let least = i64::from(params.min_run);
            match params.kind {
                Kind::Vt => {
                    (1..).zip(word).map(|(place, &bit)| place * u32::from(bit)).sum::<u32>()
                        % (params.bits + 1)
                        == 0
                }
                Kind::Helberg => has_residue(word.iter().map(|&bit| bit.into()).collect()),
                _ if runs.len() != params.runs() as usize
                    || runs.iter().any(|&run| run < least) =>
                {
                    false
                }
                Kind::Checksum => {
                    (0..).zip(&runs).map(|(at, run)| at * (run - least)).sum::<i64>()
                        % runs.len() as i64
                        == 0
                }
                Kind::Sidon => has_residue(runs.iter().map(|run| run - least).collect()),
                Kind::Double => params.coset().unwrap().check.syndrome(&runs) == 0,
                _ => lattice.as_ref().unwrap().label(&runs[..params.length as usize]) == Ok(0),
            }
        };
        let all = (0..1_u32 << params.bits)
            .map(|bits| (0..params.bits).map(|at| (bits >> at & 1) as u8).collect::<Vec<u8>>());
        assert_eq!(
            all.filter(belongs).collect::<BTreeSet<_>>(),
            words(&Codebook::new(params).unwrap()).into_iter().collect(),
            "{params:?}"
        );
    }
}

#[test]
fn the_double_code_stands_on_a_lattice_of_distance_5() {
    for length in 2..=24 {
        let coset = DeletionParams::new(Kind::Double, length, 0, 3).coset().unwrap();
        assert!(crate::Lattice::kernel(&coset.check).unwrap().distance().unwrap() >= 5);
    }
}

#[test]
fn the_tree_search_finds_the_code_and_its_counts_are_its_nodes() {
    let mut klemm = small_codes();
    klemm.retain(|params| params.kind == Kind::Klemm && !params.hat);
    assert_eq!(klemm.len(), 120);
    for params in klemm {
        let tree = Tree(params);
        let mut levels = BTreeMap::new();
        let mut leaves = BTreeSet::new();
        tree.walk(&mut Vec::new(), &mut |node| {
            *levels.entry(node.len() as u32).or_insert(0_u32) += 1;
            if node.len() == params.length as usize {
                leaves.insert(runs::to_bits(node));
            }
        });
        assert_eq!(
            leaves,
            words(&Codebook::new(params).unwrap()).into_iter().collect(),
            "{params:?}"
        );
        assert!(
            (1..=params.length)
                .all(|level| tree.nodes(level) == levels.get(&level).copied().unwrap_or(0).into()),
            "{params:?}"
        );
    }
    for row in rows("table_VI_N_level7_level6_bound") {
        let tree = Tree(DeletionParams::new(Kind::Klemm, 8, parsed(&row[0]), 1));
        assert_eq!(
            [7, 6].map(|level| Value::from(tree.nodes(level).to_string())),
            [row[1].clone(), row[2].clone()]
        );
    }
}

#[test]
fn the_run_length_map_is_an_isometry_only_up_to_twice_the_least_run() {
    for row in rows("proposition_1_smallest_counterexamples") {
        let x: Vec<u32> = parsed(&row["x"]);
        let y: Vec<u32> = parsed(&row["y"]);
        assert_eq!(
            [runs::manhattan(&x, &y), runs::indel(&runs::to_bits(&x), &runs::to_bits(&y))],
            [parsed::<u32>(&row["manhattan"]), parsed(&row["indel"])]
        );
    }
    let mut rng = SeededRng::new(1);
    for least in (0..3_000).map(|round| 1 + round % 3) {
        let mut random_runs = || {
            let mut runs = vec![least; 4];
            for _ in 0..5 {
                runs[rng.below(4) as usize] += 1;
            }
            runs
        };
        let x = random_runs();
        let y = random_runs();
        assert_eq!(runs::of(&runs::to_bits(&x)), x);
        assert_eq!(
            runs::indel(&runs::to_bits(&x), &runs::to_bits(&y)).min(2 * least),
            runs::manhattan(&x, &y).min(2 * least)
        );
    }
}

#[test]
fn the_valid_bounds_hold_for_every_exact_value() {
    for [n, spare, d, exact] in
        parsed::<Vec<[u32; 4]>>(&reference("deletion")["exact_A_n_M_d_value"])
    {
        assert!(
            (bounds::gilbert(n, spare, d)..=bounds::upper(n, spare, d))
                .contains(&BigUint::from(exact)),
            "{n} {spare} {d}"
        );
    }
    for (n, key) in [(8, "VII"), (16, "VIII")] {
        for row in rows(&format!("table_{key}_M_I_nu_S_checksum_correctedupper")) {
            let computed = [bounds::gilbert, bounds::printed_upper, bounds::sphere]
                .map(|bound| Value::from(bound(n, parsed(&row[0]), 4).to_string()));
            assert_eq!(computed, [1, 3, 5].map(|at| row[at].clone()));
        }
    }
}

#[test]
fn the_asymptotic_curves() {
    let close = |computed: f64, expected: &Value| {
        assert!((computed - parsed::<f64>(expected)).abs() < 2e-6, "{computed} {expected}")
    };
    let reference = reference("deletion");
    for (eta, values) in reference["f_r2_by_eta"].as_object().unwrap() {
        for (delta, expected) in parsed::<Vec<f64>>(&reference["f_grid_deltas"])
            .into_iter()
            .zip(values.as_array().unwrap())
        {
            close(asymptotic::lower(2.0, eta.parse().unwrap(), delta), expected);
        }
    }
    for row in rows("asymptotic_counterexamples") {
        let r = parsed(&row["r"]);
        let eta = parsed(&row["eta"]);
        let delta = parsed(&row["delta"]);
        close(asymptotic::upper(r, eta, delta), &row["corrected_upper"]);
        close(asymptotic::printed_upper(r, eta, delta), &row["printed_upper"]);
    }
}
