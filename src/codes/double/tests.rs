use super::doubling::Rule;
use super::*;
use crate::codes::lattice_code::{Locator, Table};
use crate::lattice::{Entry, Rows, Shape};
use crate::testing::{parsed, reference};

fn shortened(code: &DoubleCode, length: usize) -> DoubleCode {
    DoubleCode::new(code.q(), &code.check.rows().iter().map(|row| row[..length].to_vec()).collect::<Rows>())
        .unwrap()
}

#[test]
fn the_decoder_agrees_with_the_table_on_every_syndrome() {
    let faulty = Rule { x: 0, tail: 0 }.double(&stored::base(5).unwrap()).unwrap();
    for code in
        [stored::base(9).unwrap(), stored::witness(5, 5).unwrap(), negacyclic::new(7, 4).unwrap(), faulty]
    {
        let (singles, table) =
            (code.locator(), Table::new(&code.check, Shape::double(code.length()).unwrap()));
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
        let (q, length) = (parsed(&row["q"]), parsed(&row["base_length"]));
        let base = stored::base(q)
            .filter(|base| base.length() == length)
            .or_else(|| Some(stored::witness(q, 4)?).filter(|long| long.length() >= length));
        let Some(base) = base.map(|base| shortened(&base, length)) else { continue };
        let rules = || (0..q).map(|x| Rule { x, tail: 0 });
        let working: Vec<u32> = rules()
            .filter(|rule| rule.double(&base).unwrap().test().unwrap().1.is_none())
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
        .chain([11, 13].map(|q| negacyclic::new(q, 4).unwrap()))
    {
        let most = (base.q().pow(2) as usize - 1) / 2;
        for length in 1..=base.length() {
            let doubled = doubling::double(&shortened(&base, length));
            assert_eq!(
                doubled.ok().map(|(code, _)| code.test().unwrap().0),
                (length <= most).then(|| 8 * (length as u64).pow(2) + 1)
            );
        }
    }
}

#[test]
fn negacyclic_codes_pass_the_checker() {
    for (q, checks) in
        [(5, 2), (5, 4), (5, 6), (5, 8), (7, 4), (7, 6), (11, 4), (13, 4), (23, 4), (101, 2), (997, 2)]
    {
        let code = negacyclic::new(q, checks).unwrap();
        assert_eq!(
            (Some(code.length() as u64), code.test().unwrap()),
            (negacyclic::length(q, checks), (code.patterns(), None))
        );
    }
}

#[test]
fn the_search_gives_valid_codes_for_any_ring_and_repeats_for_a_seed() {
    for (q, checks) in (3..=12).flat_map(|q| [(q, 2), (q, 3), (q, 4)]) {
        let code = search::longest(q, checks, 1, 30, &mut |_| ()).unwrap();
        assert_eq!(code.test().unwrap(), (code.patterns(), None));
        assert_eq!(code, search::longest(q, checks, 1, 30, &mut |_| ()).unwrap());
    }
    for q in [5, 7, 9] {
        assert!(
            search::longest(q, 4, 1, 300, &mut |_| ()).unwrap().length() > stored::base(q).unwrap().length()
        );
    }
}
