//! The family's mathematics, against brute force and the reference values.

use std::collections::BTreeSet;

use serde_json::Value;

use super::longest;
use super::obstruction::{self, Obstruction};
use super::search::{self, Tiling};
use super::*;
use crate::codes::lattice_code::{self, Locator, Table};
use crate::codes::solvers::splitters::abelian_groups;
use crate::codes::tests::{corrected, encoded};
use crate::lattice::{self, CheckMatrix, Entry, Group};
use crate::testing::{parsed, reference};

fn arms_up_to(longest: u32) -> impl Iterator<Item = Arms> {
    (1..=longest).flat_map(|plus| (0..=plus).map(move |minus| Arms { plus, minus }))
}

fn arms_of(row: &Value) -> Arms {
    Arms { plus: parsed(&row["k_plus"]), minus: parsed(&row["k_minus"]) }
}

fn constructed(number: u32, arms: Arms, l: u32) -> Splitting {
    Splitting::constructed(arms, Construction::new(number, arms, l).unwrap()).unwrap()
}

fn errors_with(locator: &dyn Locator, syndrome: u64) -> Vec<Vec<Entry>> {
    let mut errors = Vec::new();
    locator.locate(syndrome, &mut |error| errors.push(error.to_vec()));
    errors
}

/// The definition, in plain coordinates.
fn splits(arms: Arms, group: &Group, splitters: &[u64]) -> bool {
    let mut seen = BTreeSet::from([vec![0; group.moduli().len()]]);
    splitters.iter().all(|&splitter| {
        arms.multipliers().all(|value| {
            let coordinates = group.coordinates(splitter).into_iter().zip(group.moduli());
            seen.insert(
                coordinates
                    .map(|(x, &m)| (value * x as i64).rem_euclid(m as i64))
                    .collect::<Vec<_>>(),
            )
        })
    })
}

fn tiling(arms: Arms, group: &Group) -> bool {
    match search::tiling(arms, group, 2_000_000, &mut |_| ()).unwrap() {
        Tiling::Found(splitters) => {
            assert!(
                splits(arms, group, &splitters)
                    && arms.volume(splitters.len() as u64) == group.order()
            );
            true
        }
        Tiling::None => false,
        Tiling::OutOfBudget => panic!("{arms} in {group} is not settled"),
    }
}

#[test]
fn the_worked_example() {
    let splitting = constructed(1, Arms { plus: 3, minus: 1 }, 2);
    assert!(splitting.check_matrix().columns().eq([1, 5, 6, 11, 16, 21]));
    let code = splitting.code(25).unwrap();
    let sent = encoded(&code, &[1, 2, 3, 4, 5]);
    assert_eq!(sent, [6, 1, 2, 3, 4, 5]);
    let received = [6, 1, 4, 3, 4, 5];
    assert_eq!(code.check_matrix().syndrome(&received), 12);
    assert_eq!(corrected(&code, &received), sent);
}

#[test]
fn each_closed_form_decoder_agrees_with_the_table_on_every_syndrome() {
    let mut cases = Vec::new();
    for arms in arms_up_to(12).chain([Arms { plus: 1, minus: 3 }]) {
        for l in (1..=6).take_while(|&l| (arms.span() + 1).pow(l) <= 4_096) {
            let numbers = (1..=3).filter(|&number| Construction::new(number, arms, l).is_ok());
            cases.extend(numbers.map(|number| constructed(number, arms, l)));
        }
    }
    cases.push(constructed(1, Arms { plus: 3, minus: 1 }, 2).extended(2).unwrap());
    assert!(cases.len() > 150);
    for splitting in cases {
        assert!(
            splitting.coverage().unwrap().tiles(),
            "{} in {}",
            splitting.arms(),
            splitting.group()
        );
        let table = Table::new(
            splitting.check_matrix(),
            splitting.arms().shape(splitting.length()).unwrap(),
        );
        let closed = splitting.locator().unwrap();
        for syndrome in 0..splitting.group().order() {
            assert_eq!(errors_with(&*closed, syndrome), errors_with(&table, syndrome));
        }
    }
}

#[test]
fn the_syndrome_tables_of_z16_and_z25() {
    let reference = reference("quasi-cross");
    for (name, splitting) in [
        ("construction3_z16_syndrome_to_m_s", constructed(3, Arms { plus: 2, minus: 1 }, 2)),
        ("construction1_z25_k3_1_syndrome_to_m_s", constructed(1, Arms { plus: 3, minus: 1 }, 2)),
    ] {
        for (syndrome, expected) in reference[name].as_object().unwrap() {
            let (cell, value) =
                errors_with(&*splitting.locator().unwrap(), syndrome.parse().unwrap())[0][0];
            assert_eq!((value, splitting.check_matrix().column(cell)), parsed(expected));
        }
    }
}

#[test]
fn theorem_6_gives_a_tiling_for_every_ratio() {
    for (minus, plus) in (1..=12).flat_map(|plus| (0..=plus).map(move |minus| (minus, plus))) {
        let arms = Arms::with_ratio(minus, plus, 1000).unwrap();
        assert_eq!(arms.minus * plus, arms.plus * minus);
        assert!(constructed(1, arms, 2).coverage().unwrap().tiles());
    }
}

#[test]
fn the_search_to_order_100_counts_every_splitting_of_every_group() {
    let reference = reference("quasi-cross");
    let mut cases = 0;
    let mut found = BTreeSet::new();
    for arms in arms_up_to(10).filter(|&arms| obstruction::within_hypotheses(arms)) {
        for n in (2..).take_while(|&n| arms.volume(n) <= 100) {
            for group in abelian_groups(arms.volume(n)).unwrap() {
                cases += 1;
                let count = search::count_tilings(arms, &group).unwrap();
                assert_eq!(tiling(arms, &group), count > 0);
                if count > 0 {
                    found.insert((arms.plus, arms.minus, group.moduli().to_vec(), count));
                }
            }
        }
    }
    let expected =
        reference["search_perfect_splittings_order_le_100"].as_array().unwrap().iter().map(|row| {
            (
                arms_of(row).plus,
                arms_of(row).minus,
                parsed(&row["group"]),
                parsed(&row["number_of_splitter_sets"]),
            )
        });
    assert_eq!(found, expected.collect());
    assert_eq!(cases, reference["search_cases_examined"]);
}

#[test]
fn the_cyclic_tilings_of_orders_101_to_200() {
    let mut found = BTreeSet::new();
    for arms in arms_up_to(10).filter(|&arms| obstruction::within_hypotheses(arms)) {
        let orders = (101..=200).filter(|&order| tiling(arms, &Group::new(&[order]).unwrap()));
        found.extend(orders.map(|order| (arms.plus, arms.minus, order)));
    }
    let rows = parsed::<Vec<Value>>(&reference("quasi-cross")["search_cyclic_order_101_to_200"]);
    assert_eq!(
        found,
        rows.iter().map(|row| (arms_of(row).plus, arms_of(row).minus, parsed(&row["q"]))).collect()
    );
}

#[test]
fn every_cyclic_order_to_1000_is_settled_and_no_theorem_contradicts_a_tiling() {
    let mut used = Vec::new();
    for arms in arms_up_to(10) {
        for n in (1..).take_while(|&n| arms.volume(n) <= 1001) {
            let tiles = tiling(arms, &Group::new(&[arms.volume(n)]).unwrap());
            let against = Obstruction::against(arms, n);
            assert!(
                !tiles || against.is_empty(),
                "{arms} tiles {n} dimensions, against {against:?}"
            );
            assert!(tiles || Construction::for_length(arms, n).is_none());
            used.extend(against);
        }
    }
    assert!(Obstruction::ALL.iter().all(|result| used.contains(result)));
}

#[test]
fn each_theorem_names_its_reason_and_keeps_to_its_hypotheses() {
    use Obstruction::*;
    let against = |plus, minus, n| Obstruction::against(Arms { plus, minus }, n);
    assert_eq!(against(3, 1, 2), [Corollary10, Theorem9]);
    assert_eq!(against(5, 3, 3), [Theorem9, Theorem11, Corollary12]);
    assert_eq!(against(2, 1, 3), [Corollary19, Theorem18]);
    assert_eq!(against(3, 2, 6), [Theorem16, Corollary17]);
    assert_eq!(against(3, 2, 5), [Theorem16]);
    assert_eq!(against(2, 3, 5), against(3, 2, 5));
    assert!(Theorem9.reason(Arms { plus: 3, minus: 1 }, 2).contains("12 cells"));
    // The cross (1, 1) and the semi-cross (1, 0) tile the plane, and one dimension always tiles.
    assert!([against(1, 1, 2), against(1, 0, 2), against(9, 8, 1)].iter().all(Vec::is_empty));
    for row in parsed::<Vec<Value>>(&reference("quasi-cross")["corollary12_values"]) {
        assert_eq!(obstruction::longest_arm(parsed(&row["n"])), row["max_k_plus"]);
    }
}

#[test]
fn the_longest_code_matches_brute_force() {
    fn most(arms: Arms, group: &Group, chosen: &mut Vec<u64>) -> usize {
        let mut best = chosen.len();
        for next in chosen.last().map_or(1, |last| last + 1)..group.order() {
            chosen.push(next);
            if splits(arms, group, chosen) {
                best = best.max(most(arms, group, chosen));
            }
            chosen.pop();
        }
        best
    }
    for arms in arms_up_to(4).filter(|arms| arms.span() >= 3) {
        for group in (2..=22).flat_map(|order| abelian_groups(order).unwrap()) {
            let longest::Longest { splitters, proved } =
                longest::longest(arms, &group, &mut |_| ()).unwrap();
            assert!(proved && splits(arms, &group, &splitters));
            assert_eq!(splitters.len(), most(arms, &group, &mut Vec::new()), "{arms} in {group}");
        }
    }
}

#[test]
fn theorem_9s_region_skips_no_packing() {
    for (arms, dimension) in arms_up_to(5).flat_map(|arms| [(arms, 2), (arms, 3)]) {
        let unaided = lattice::search::densest_by_scan(&arms.shape(dimension).unwrap(), 1).unwrap();
        assert_eq!(search::densest(arms, dimension, &mut |_| ()).unwrap(), unaided);
    }
}

#[test]
fn the_atlas_says_how_each_case_is_known() {
    use atlas::Status::*;
    let status = |plus, minus, n| atlas::status(Arms { plus, minus }, n).unwrap();
    assert_eq!(status(3, 1, 6), Constructed { number: 1, l: 2 });
    assert_eq!(status(2, 1, 21), Constructed { number: 3, l: 3 });
    assert_eq!(status(3, 1, 37), Found(Group::new(&[149]).unwrap()));
    assert_eq!(status(3, 2, 2), Obstructed(Obstruction::Corollary10));
    assert_eq!(status(3, 1, 7), Exhausted);
}

#[test]
fn the_systematic_encoder_gives_the_reference_codewords() {
    for row in reference("quasi-cross")["systematic_encoder"].as_array().unwrap() {
        let splitters: Vec<i64> = parsed(&row["splitter_order"]);
        let arms = Arms { plus: splitters.len() as u32 - 3, minus: 1 };
        let check =
            CheckMatrix::from_rows(&[&splitters], &[arms.volume(splitters.len() as u64)]).unwrap();
        let levels = parsed(&row["q"]);
        assert_eq!(
            lattice_code::survives_wrapping(&check, levels),
            row["wraparound_errors_corrected"]
        );
        let mut word: Vec<i64> = (1..=splitters.len() as i64).collect();
        Splitting::new(arms, check).unwrap().code(levels).unwrap().write(1.., &mut word);
        assert_eq!(word, parsed::<Vec<i64>>(&row["sample_codeword"]));
    }
}

#[test]
fn the_longest_code_is_the_earlier_one_unless_it_is_longer() {
    for (arms, order) in arms_up_to(4).flat_map(|arms| [31, 36, 40, 49].map(|order| (arms, order)))
    {
        for group in abelian_groups(order).unwrap() {
            let now = longest::longest(arms, &group, &mut |_| ()).unwrap().splitters;
            let earlier = longest::earlier(arms, &group, &mut |_| ()).unwrap();
            assert!(now == earlier || now.len() > earlier.len(), "{arms} in {group}");
        }
    }
}
