//! The family's mathematics, against brute force and the reference values.

use super::code::Syndromes;
use super::doubling::Rule;
use super::*;
use crate::codes::algebra::negacyclic;
use crate::codes::lattice_code::{Locator, Table};
use crate::codes::tests::corrected;
use crate::lattice::{Entry, IntMatrix, Shape};
use crate::testing::{parsed, reference};

fn all_distinct(code: &DoubleCode) -> Syndromes {
    Syndromes { distinct: code.patterns(), collision: None }
}

fn shortened(code: &DoubleCode, length: usize) -> DoubleCode {
    DoubleCode::new(
        code.q(),
        &code.check.rows().iter().map(|row| row[..length].to_vec()).collect::<IntMatrix>(),
    )
    .unwrap()
}

#[test]
fn the_worked_example() {
    let double = DoubleCode::negacyclic(7, 2).unwrap();
    assert_eq!(*double.check.rows(), [[1, 3, 2], [1, 6, 1]]);
    assert_eq!(double.test().unwrap(), Syndromes { distinct: 19, collision: None });
    assert_eq!(double.check.group().coordinates(double.check.syndrome(&[6, 1, 2])), [6, 0]);
    assert_eq!(corrected(&double.code().unwrap(), &[6, 1, 2]), [5, 1, 3]);
}

#[test]
fn the_decoder_agrees_with_the_table_on_every_syndrome() {
    let faulty = Rule { x: 0, tail: 0 }.double(&stored::base(5).unwrap()).unwrap();
    for code in [
        stored::base(9).unwrap(),
        stored::witness(5, 5).unwrap(),
        DoubleCode::negacyclic(7, 4).unwrap(),
        faulty,
    ] {
        let singles = code.locator();
        let table = Table::new(&code.check, Shape::double(code.length()).unwrap());
        let errors = |locator: &dyn Locator, syndrome| {
            let mut errors: Vec<Vec<Entry>> = Vec::new();
            locator.locate(syndrome, &mut |error| errors.push(error.to_vec()));
            errors.sort();
            // The table names only three of the errors that share a syndrome.
            (errors.len() < 3).then_some(errors)
        };
        assert!(
            (0..code.check.group().order())
                .all(|syndrome| errors(&singles, syndrome) == errors(&table, syndrome))
        );
    }
}

#[test]
fn the_repaired_condition_says_exactly_which_x_work() {
    for row in reference("double-pm1")["doubling_rule_by_length"].as_array().unwrap() {
        let q = parsed(&row["q"]);
        let length = parsed(&row["base_length"]);
        let base = stored::base(q)
            .filter(|base| base.length() == length)
            .or_else(|| Some(stored::witness(q, 4)?).filter(|long| long.length() >= length));
        let base = shortened(&base.expect("a stored base is this long"), length);
        let rules = || (0..q).map(|x| Rule { x, tail: 0 });
        let working: Vec<u32> = rules()
            .filter(|rule| rule.double(&base).unwrap().test().unwrap().collision.is_none())
            .map(|rule| rule.x)
            .collect();
        assert_eq!(working, parsed::<Vec<u32>>(&row["x_that_work"]), "{row}");
        assert_eq!(
            working,
            rules().filter(|rule| rule.holds(q, length)).map(|rule| rule.x).collect::<Vec<_>>(),
            "{row}"
        );
    }
}

#[test]
fn any_base_of_lee_distance_5_doubles_up_to_the_limit() {
    for base in [5, 7, 9]
        .map(|q| stored::witness(q, 4).unwrap())
        .into_iter()
        .chain([11, 13].map(|q| DoubleCode::negacyclic(q, 4).unwrap()))
    {
        let most = (base.q().pow(2) as usize - 1) / 2;
        for length in 1..=base.length() {
            let doubled = doubling::double(&shortened(&base, length));
            assert_eq!(
                doubled.ok().map(|doubled| doubled.code.test().unwrap().distinct),
                (length <= most).then(|| 8 * (length as u64).pow(2) + 1)
            );
        }
    }
}

#[test]
fn negacyclic_codes_pass_the_checker() {
    for (q, checks) in [
        (5, 2),
        (5, 4),
        (5, 6),
        (5, 8),
        (7, 4),
        (7, 6),
        (11, 4),
        (13, 4),
        (23, 4),
        (101, 2),
        (997, 2),
    ] {
        let code = DoubleCode::negacyclic(q, checks).unwrap();
        assert_eq!(
            (Some(code.length() as u64), code.test().unwrap()),
            (negacyclic::length(q, checks), all_distinct(&code))
        );
    }
}

#[test]
fn the_search_gives_valid_codes_for_any_ring_and_repeats_for_a_seed() {
    for (q, checks) in (3..=12).flat_map(|q| [(q, 2), (q, 3), (q, 4)]) {
        let code = search::longest(q, checks, 1, 30, &mut |_| ()).unwrap();
        assert_eq!(code.test().unwrap(), all_distinct(&code));
        assert_eq!(code, search::longest(q, checks, 1, 30, &mut |_| ()).unwrap());
    }
    for q in [5, 7, 9] {
        assert!(
            search::longest(q, 4, 1, 300, &mut |_| ()).unwrap().length()
                > stored::base(q).unwrap().length()
        );
    }
}

/// The length of the longest code that extends these columns with later ones, using no symmetry.
fn longest_by_brute_force(q: i64, chosen: &mut Vec<Vec<i64>>, later: &[Vec<i64>]) -> usize {
    let sum = |a: &[i64], sign: i64, b: &[i64]| -> Vec<i64> {
        a.iter().zip(b).map(|(a, b)| (a + sign * b).rem_euclid(q)).collect()
    };
    let fits = |chosen: &[Vec<i64>], column: &Vec<i64>| {
        let zero = vec![0; column.len()];
        let mut errors = std::collections::BTreeSet::new();
        let mut before = vec![zero.clone()];
        for column in chosen.iter().chain([column]) {
            errors.extend(before.iter().flat_map(|one| [1, -1].map(|sign| sum(one, sign, column))));
            before.extend([1, -1].map(|sign| sum(&zero, sign, column)));
        }
        errors.insert(zero);
        errors.len() == 2 * (chosen.len() + 1).pow(2) + 1
    };
    let free: Vec<Vec<i64>> = later.iter().filter(|column| fits(chosen, column)).cloned().collect();
    let mut longest = chosen.len();
    for (at, column) in free.iter().enumerate() {
        chosen.push(column.clone());
        longest = longest.max(longest_by_brute_force(q, chosen, &free[at + 1..]));
        chosen.pop();
    }
    longest
}

#[test]
fn the_exhaustive_search_agrees_with_brute_force() {
    let one_check = (3..=48).map(|q| (q, 1));
    for (q, checks) in one_check.chain((3..=8).map(|q| (q, 2))).chain([(3, 3), (4, 3)]) {
        let top = i64::from(q);
        let mut columns = crate::testing::cube(checks as usize, 0..=top - 1);
        columns.retain(|column| *column <= Vec::from_iter(column.iter().map(|x| (top - x) % top)));
        let outcome = exhaustive::longer_than(0, q, checks, u64::MAX, &mut |_| ());
        let code = DoubleCode::new(q, &outcome.longer.unwrap()).unwrap();
        assert_eq!(code.test().unwrap(), all_distinct(&code));
        let longest = longest_by_brute_force(top, &mut Vec::new(), &columns);
        assert_eq!((code.length(), outcome.is_complete), (longest, true), "{q}, {checks}");
    }
    assert!(!exhaustive::longer_than(0, 13, 2, 100, &mut |_| ()).is_complete);
}
