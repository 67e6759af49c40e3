//! Interleavers, cross codes and double ±1 codes against the best that later work and other
//! programs have found. Each witness is checked here, by code that did not find it.

use serde_json::Value;

use crate::common::*;

const TEXT: &[u8] = "Grüße, lattice".as_bytes();

fn encoded(link: &str, data: &[u8]) -> Vec<Vec<i64>> {
    let mut words = Vec::new();
    lattice_lab::encode(link, data, &mut words).unwrap();
    levels(&words)
}

fn decoded(link: &str, lines: &[Vec<i64>]) -> Vec<u8> {
    let mut data = Vec::new();
    lattice_lab::decode(link, &words(lines)[..], &mut data)
        .unwrap_or_else(|error| panic!("{link}: {error}"));
    data
}

#[test]
fn the_words_of_superseded_codes_still_decode_with_damage() {
    let fixture: Value =
        serde_json::from_str(include_str!("../fixtures/superseded-1.json")).unwrap();
    for case in rows(&fixture) {
        let link = case["link"].as_str().unwrap();
        let released = levels(case["words"].as_str().unwrap().as_bytes());
        for mut lines in [released, encoded(link, TEXT)] {
            assert_eq!(decoded(link, &lines), TEXT, "{link}");
            for level in &mut lines[0][..2] {
                *level += if *level == 0 { 1 } else { -1 };
            }
            assert_eq!(decoded(link, &lines), TEXT, "{link}");
        }
    }
}

/// The least L1 norm of a combination of four rows, with coefficients up to 3.
fn short_combination(basis: [[i64; 4]; 4], worth_going_on: impl Fn(i64) -> bool) -> i64 {
    let mut least = i64::MAX;
    for reach in 1..=3_i64 {
        let side = 2 * reach + 1;
        // The second half are the negatives of the first, and the middle one is zero.
        for number in 0..side.pow(4) / 2 {
            let times = [1, side, side.pow(2), side.pow(3)].map(|at| number / at % side - reach);
            let entry = |axis: usize| (0..4).map(|row| times[row] * basis[row][axis]).sum::<i64>();
            least = least.min((0..4).map(|axis| entry(axis).abs()).sum());
            if !worth_going_on(least) {
                return least;
            }
        }
    }
    least
}

/// The least index of a skew-circulant basis for each distance up to 47.
///
/// Such a lattice is an ideal of the eighth cyclotomic ring. A unit turns its first row into one
/// whose first entry is the largest, and whose squared length is at most √(2 · index).
fn least_skew_circulant() -> [i64; 48] {
    let mut least = [300_000; 48];
    for a in 1..=27_i64 {
        for number in 0..(2 * a + 1).pow(3) {
            let [b, c, d] = [0, 1, 2].map(|at| number / (2 * a + 1).pow(at) % (2 * a + 1) - a);
            let square = a * a + b * b + c * c + d * d;
            let index = square.pow(2) - 2 * (a * b + b * c + c * d - d * a).pow(2);
            let improves = |distance: i64| index < least[distance.min(47) as usize];
            if square.pow(2) <= 2 * index && improves(a + b.abs() + c.abs() + d.abs()) {
                let basis = [[a, b, c, d], [-d, a, b, c], [-c, -d, a, b], [-b, -c, -d, a]];
                let distance = short_combination(basis, improves).min(47) as usize;
                for entry in &mut least[..=distance] {
                    *entry = index.min(*entry);
                }
            }
        }
    }
    least
}

#[test]
fn the_best_4d_lattice_is_as_dense_as_the_records_and_as_any_skew_circulant_one() {
    let records =
        [(11, 857), (12, 1064), (13, 1601), (14, 1958), (15, 2834), (16, 3312), (22, 12_546)];
    let mut least = least_skew_circulant();
    assert_eq!([least[11], least[13], least[22]], [857, 1601, 12_546]);
    for (t, degree) in records {
        least[t] = least[t].min(degree);
    }
    for (t, &least) in least.iter().enumerate().skip(11) {
        let facts = show(&format!("interleaver?dim=4&t={t}"));
        assert!(parsed::<i64>(&facts["degree"]) <= least, "t = {t}");
        assert!(parsed::<usize>(&facts["strength"]) >= t, "t = {t}");
        assert!(short_combination(parsed(&facts["basis"]), |_| true) >= t as i64, "t = {t}");
    }
}

/// Whether every error of ±1 in up to two cells has a syndrome of its own.
fn corrects_two_steps(check: &[Vec<i64>], q: i64) -> bool {
    let length = check[0].len();
    let singles = || (0..length).flat_map(|cell| [(cell, 1), (cell, -1)]);
    let mut errors = vec![vec![]];
    for first in singles() {
        errors.push(vec![first]);
        errors.extend(singles().filter(|other| other.0 < first.0).map(|other| vec![first, other]));
    }
    let syndrome = |error: &Vec<(usize, i64)>| -> Vec<i64> {
        let sum = |row: &Vec<i64>| error.iter().map(|&(cell, sign)| sign * row[cell]).sum::<i64>();
        check.iter().map(|row| sum(row).rem_euclid(q)).collect()
    };
    errors.iter().map(syndrome).collect::<std::collections::BTreeSet<_>>().len() == errors.len()
}

#[test]
fn the_longest_double_code_is_never_shorter_than_the_search_and_says_if_it_is_proved() {
    for (q, checks, length, is_proved) in [
        (13, 2, 8, true),
        (13, 4, 85, false),
        (3, 5, 11, true),
        (5, 3, 6, true),
        (7, 3, 9, true),
        (11, 2, 6, true),
        (16, 2, 9, true),
        (5, 4, 16, false),
        (9, 3, 14, false),
    ] {
        let with = |method: &str| show(&format!("double?q={q}&checks={checks}&method={method}"));
        let longest = with("longest");
        assert_eq!(longest["length"], length, "{q}, {checks}");
        assert_eq!(longest["proved"], is_proved, "{q}, {checks}");
        assert!(parsed::<i32>(&with("search")["length"]) <= length, "{q}, {checks}");
        assert!(corrects_two_steps(&parsed::<Vec<Vec<i64>>>(&longest["parity_check"]), q));
    }
}

/// The facts about a torus, once its array is seen to have its degree and strength.
fn torus(sides: &[usize], t: usize) -> Value {
    let facts = show(&format!("interleaver?torus={}&t={t}", written(&sides.into())));
    let array: Vec<Vec<usize>> = parsed(&facts["array"]);
    let extent = [sides[0], sides[1], *sides.get(2).unwrap_or(&1)];
    assert_eq!([array.len(), array[0].len()], [extent[0] * extent[2], extent[1]]);
    let mut places = vec![Vec::<[usize; 3]>::new(); parsed(&facts["degree"])];
    for (line, labels) in array.iter().enumerate() {
        for (column, &label) in labels.iter().enumerate() {
            let place = [line % extent[0], column, line / extent[0]];
            for other in &places[label] {
                let apart = [0, 1, 2].map(|axis| place[axis].abs_diff(other[axis]));
                let distance = (0..3).map(|axis| apart[axis].min(extent[axis] - apart[axis]));
                assert!(distance.sum::<usize>() >= t, "{sides:?}: {place:?} and {other:?}");
            }
            places[label].push(place);
        }
    }
    assert!(places.iter().all(|cells| !cells.is_empty()));
    facts
}

#[test]
fn the_least_degrees_on_a_torus_are_those_of_another_solver() {
    // The first two are also in Sopena and Wu, arXiv:0906.1126.
    for (side, t, degree) in [(3, 3, 9), (4, 3, 8), (5, 3, 5), (6, 3, 6), (8, 4, 8)] {
        assert_eq!(torus(&[side, side], t)["degree"], degree, "{side}, {t}");
    }
}

#[test]
fn every_small_torus_is_proved_and_meets_the_sphere_bound_where_theory_says() {
    for t in 1..=4_usize {
        // Jiang, Cook and Bruck, SIAM J. Discrete Math. 20, 2006.
        let period = if t % 2 == 1 { (t * t).div_ceil(2) } else { t };
        for rows in 2..=8_usize {
            for columns in rows..=8 {
                let facts = torus(&[rows, columns], t);
                assert_eq!(facts["proved"], true, "{rows} × {columns}, t = {t}");
                if rows >= t {
                    let meets = rows.is_multiple_of(period) && columns.is_multiple_of(period);
                    assert_eq!(facts["degree"] == facts["sphere_bound"], meets, "{facts}");
                    assert_eq!(facts["lattice_degree"] == facts["sphere_bound"], meets, "{facts}");
                }
            }
        }
    }
}

#[test]
fn a_torus_may_have_three_sides() {
    for (sides, t, degree) in [([7, 7, 7], 3, 7), ([4, 4, 4], 3, 8), ([2, 3, 4], 1000, 24)] {
        let facts = torus(&sides, t);
        assert!(facts["degree"] == degree && facts["proved"] == true, "{facts}");
    }
    let uneven = torus(&[3, 4, 5], 3);
    assert!(uneven["degree"].as_u64() < uneven["lattice_degree"].as_u64());
}

#[test]
fn nonlinear_cross_codes_reach_the_records_and_carry_data() {
    for (n, m, t, record, is_proved) in
        [(2, 3, 2, 5, true), (2, 4, 2, 22, false), (2, 4, 3, 12, false), (3, 3, 2, 32, false)]
    {
        let link = format!("cross?n={n}&m={m}&t={t}&method=nonlinear");
        let facts = show(&link);
        let codewords: Vec<Vec<i64>> = parsed(&facts["words"]);
        assert!(codewords.len() >= record, "{link}");
        assert_eq!(facts["size"], codewords.len().to_string());
        assert_eq!(facts["proved"], is_proved, "{link}");
        let moved = |word: &[i64], cell: usize, change: i64| {
            let mut word = word.to_vec();
            word[cell] = (word[cell] + change).rem_euclid(1 << m);
            word
        };
        let errors = || (0..n).flat_map(|cell| (-t..=t).map(move |change| (cell, change)));
        let crosses =
            codewords.iter().flat_map(|word| errors().map(|(at, by)| moved(word, at, by)));
        let covered: std::collections::BTreeSet<Vec<i64>> = crosses.collect();
        assert_eq!(covered.len(), codewords.len() * (2 * n * t as usize + 1), "{link}");

        let data = SeededRng::new(3).bytes(2_000);
        let sent = encoded(&link, &data);
        assert!(sent.iter().all(|word| codewords.contains(word)));
        let damaged = sent.iter().zip(errors().cycle()).map(|(word, (at, by))| moved(word, at, by));
        assert_eq!(decoded(&link, &Vec::from_iter(damaged)), data, "{link}");
    }
}

#[test]
fn the_nonlinear_search_keeps_finding_the_words_that_were_stored() {
    let stored = levels(include_bytes!("../fixtures/nonlinear-1.txt"));
    assert_eq!(decoded("cross?n=2&t=2&m=4&method=nonlinear", &stored), TEXT);
}
