use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigUint;
use serde_json::Value;

use super::tree::Tree;
use super::*;
use crate::codes::channel::Dice;
use crate::testing::{parsed, reference};

const LATTICES: [(&str, Kind, u32); 5] = [
    ("H8", Kind::Hamming, 8),
    ("K8", Kind::Klemm, 8),
    ("RM14_2RM24", Kind::D16, 16),
    ("BW16_true", Kind::BarnesWall, 16),
    ("QR24", Kind::Leech, 24),
];

fn rows(key: &str) -> Vec<Value> {
    parsed(&reference("deletion")[key])
}

fn words(book: &Codebook) -> Vec<Vec<u8>> {
    (0..u32::try_from(book.size()).unwrap()).map(|number| book.unrank(number.into())).collect()
}

fn small_designs() -> Vec<Design> {
    let mut designs = Vec::new();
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
            let design = Design::new(kind, length, length * min_run + spare, min_run);
            designs.push(design);
            designs.extend((kind.is_quaternary() && spare < 7).then_some(Design {
                hat: true,
                bits: design.bits + min_run,
                ..design
            }));
        }
    }
    designs.extend(
        [(Kind::D16, 16, 40), (Kind::BarnesWall, 16, 36), (Kind::Leech, 24, 56)]
            .map(|(kind, length, bits)| Design::new(kind, length, bits, 2)),
    );
    designs.extend((2..=14).map(|bits| Design::new(Kind::Vt, 0, bits, 1)));
    designs
}

#[test]
fn enumerators_and_lattices_come_from_the_generators() {
    let reference = reference("deletion");
    for (name, kind, length) in LATTICES {
        let design = Design::new(kind, length, 0, 1);
        let (code, expected) = (design.quaternary().unwrap().unwrap(), &reference[format!("code_{name}")]);
        let enumerator = code.enumerator();
        let term = |&(symbols, count): &([u32; 4], u32)| {
            (kind != Kind::Hamming || symbols[2] + symbols[3] == 0)
                .then(|| [&symbols[..parsed(&expected["modulus"])], &[count]].concat())
        };
        assert_eq!(
            enumerator.0.iter().filter_map(term).collect::<Vec<_>>(),
            parsed::<Vec<Vec<u32>>>(&reference[format!("cwe_{name}")]),
            "{name}"
        );
        let measured = [
            code.lattice.index(),
            code.lattice.distance().unwrap(),
            design.distance().into(),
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
    for design in small_designs() {
        let book = Codebook::new(design).unwrap();
        let counted = design.size_by_formula().or(design
            .quaternary()
            .unwrap()
            .map(|code| code.enumerator().count(design.bits, design.min_run, design.hat)));
        assert!(counted.is_none_or(|size| size == *book.size()), "{design:?}");
        for (number, word) in words(&book).into_iter().enumerate() {
            assert_eq!(
                (word.len() as u32, book.rank(&word)),
                (design.bits, Some(number.into())),
                "{design:?}"
            );
            let mut received = BTreeSet::from([word.clone()]);
            for _ in 0..design.corrects() {
                received = received
                    .iter()
                    .flat_map(|longer| (0..longer.len()).map(|place| runs::without(longer, &[place])))
                    .collect();
                assert!(
                    received.iter().all(|shorter| book.restore(shorter).as_ref() == Some(&word)),
                    "{design:?} {word:?}"
                );
            }
        }
    }
}

#[test]
fn the_codebook_holds_exactly_the_bit_strings_that_meet_its_definition() {
    for design in small_designs().into_iter().filter(|design| design.bits <= 14) {
        let lattice = design.quaternary().unwrap().map(|code| code.lattice);
        let belongs = |word: &Vec<u8>| {
            let runs: Vec<i64> = runs::of(word).into_iter().map(i64::from).collect();
            let least = i64::from(design.min_run);
            match design.kind {
                Kind::Vt => {
                    (1..).zip(word).map(|(place, &bit)| place * u32::from(bit)).sum::<u32>()
                        % (design.bits + 1)
                        == 0
                }
                _ if runs.len() != design.runs() as usize || runs.iter().any(|&run| run < least) => false,
                Kind::Checksum => {
                    (0..).zip(&runs).map(|(at, run)| at * (run - least)).sum::<i64>() % runs.len() as i64 == 0
                }
                Kind::Double => design.checks().unwrap().0.syndrome(&runs) == 0,
                _ => lattice.as_ref().unwrap().label(&runs[..design.length as usize]) == Ok(0),
            }
        };
        let all = (0..1_u32 << design.bits)
            .map(|bits| (0..design.bits).map(|at| (bits >> at & 1) as u8).collect::<Vec<u8>>());
        assert_eq!(
            all.filter(belongs).collect::<BTreeSet<_>>(),
            words(&Codebook::new(design).unwrap()).into_iter().collect(),
            "{design:?}"
        );
    }
}

#[test]
fn the_double_code_stands_on_a_lattice_of_distance_5() {
    for length in 2..=24 {
        assert!(
            crate::Lattice::kernel(&Design::new(Kind::Double, length, 0, 3).checks().unwrap().0)
                .unwrap()
                .distance()
                .unwrap()
                >= 5
        );
    }
}

#[test]
fn the_tree_search_finds_the_code_and_its_counts_are_its_nodes() {
    for design in small_designs().into_iter().filter(|design| design.kind == Kind::Klemm && !design.hat) {
        let (tree, mut levels, mut leaves) = (Tree(design), BTreeMap::new(), BTreeSet::new());
        tree.walk(&mut Vec::new(), &mut |node| {
            *levels.entry(node.len() as u32).or_insert(0_u32) += 1;
            leaves.extend((node.len() == design.length as usize).then(|| runs::to_bits(node)));
        });
        assert_eq!(leaves, words(&Codebook::new(design).unwrap()).into_iter().collect(), "{design:?}");
        assert!(
            (1..=design.length)
                .all(|level| tree.nodes(level) == levels.get(&level).copied().unwrap_or(0).into()),
            "{design:?}"
        );
    }
    for row in rows("table_VI_N_level7_level6_bound") {
        let tree = Tree(Design::new(Kind::Klemm, 8, parsed(&row[0]), 1));
        assert_eq!(
            [7, 6].map(|level| Value::from(tree.nodes(level).to_string())),
            [row[1].clone(), row[2].clone()]
        );
    }
}

#[test]
fn the_run_length_map_is_an_isometry_only_up_to_twice_the_least_run() {
    for row in rows("proposition_1_smallest_counterexamples") {
        let [x, y]: [Vec<u32>; 2] = [parsed(&row["x"]), parsed(&row["y"])];
        assert_eq!(
            [runs::manhattan(&x, &y), runs::indel(&runs::to_bits(&x), &runs::to_bits(&y))],
            [parsed::<u32>(&row["manhattan"]), parsed(&row["indel"])]
        );
    }
    let mut dice = Dice::new(1);
    for least in (0..3_000).map(|round| 1 + round % 3) {
        let [x, y] = [(); 2].map(|()| {
            (0..5).fold(vec![least; 4], |mut runs, _| {
                runs[dice.below(4) as usize] += 1;
                runs
            })
        });
        assert_eq!(runs::of(&runs::to_bits(&x)), x);
        assert_eq!(
            runs::indel(&runs::to_bits(&x), &runs::to_bits(&y)).min(2 * least),
            runs::manhattan(&x, &y).min(2 * least)
        );
    }
}

#[test]
fn the_valid_bounds_hold_for_every_exact_value() {
    for [n, spare, d, exact] in parsed::<Vec<[u32; 4]>>(&reference("deletion")["exact_A_n_M_d_value"]) {
        assert!(
            (bounds::gilbert(n, spare, d)..=bounds::upper(n, spare, d)).contains(&BigUint::from(exact)),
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
        for (delta, expected) in
            parsed::<Vec<f64>>(&reference["f_grid_deltas"]).into_iter().zip(values.as_array().unwrap())
        {
            close(asymptotic::lower(2.0, eta.parse().unwrap(), delta), expected);
        }
    }
    for row in rows("asymptotic_counterexamples") {
        let [r, eta, delta] = ["r", "eta", "delta"].map(|key| parsed(&row[key]));
        close(asymptotic::upper(r, eta, delta), &row["corrected_upper"]);
        close(asymptotic::printed_upper(r, eta, delta), &row["printed_upper"]);
    }
}
