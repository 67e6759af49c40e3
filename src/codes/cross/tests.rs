//! The family's mathematics, against brute force and the reference values.

use std::collections::BTreeSet;

use super::metric::Metric;
use super::*;
use crate::codes::DecodeStatus;
use crate::codes::channel::SeededRng;
use crate::codes::tests::corrected;
use crate::testing::{cube, parsed, reference};

fn all_sizes(n: usize, most_m: u32) -> impl Iterator<Item = Sizes> {
    (2..=most_m).flat_map(move |m| (1..1 << (m - 1)).map(move |t| Sizes { n, t, m }))
}

fn errors(sizes: Sizes) -> Vec<Vec<i64>> {
    let shape = sizes.shape().unwrap();
    (0..shape.size()).map(|cell| shape.coordinates(cell)).collect()
}

#[test]
fn the_worked_example() {
    let cross = CrossCode::constructed(Sizes { n: 2, t: 2, m: 4 }).unwrap();
    assert!(cross.check.columns().eq([16 - 3, 1]));
    assert_eq!(1 << cross.bits(), 16);
    assert_eq!(cross.check.syndrome(&[4, 6]), 16 - 6);
    assert_eq!(corrected(&cross.code().unwrap(), &[4, 6]), [2, 6]);
}

#[test]
fn the_constructions_correct_and_have_their_sizes() {
    for sizes in all_sizes(2, 8) {
        let two = CrossCode::numbered(sizes).unwrap();
        let three = CrossCode::constructed(Sizes { n: 3, ..sizes }).unwrap();
        assert!(
            two.collision().unwrap().is_none() && three.collision().unwrap().is_none(),
            "{sizes:?}"
        );
        assert_eq!(
            [two.bits(), three.bits()],
            [2 * (sizes.m - sizes.k()) - 3, 3 * sizes.m - 2 * sizes.k() - 4]
        );
    }
    for sizes in [4, 5, 8, 9, 17, 100].into_iter().flat_map(|n| all_sizes(n, 5)) {
        assert!(CrossCode::constructed(sizes).unwrap().collision().unwrap().is_none(), "{sizes:?}");
    }
}

#[test]
fn algorithms_1_to_3_decode_every_received_word() {
    let theorem_14 = (4..=7).map(|m| CrossCode::theorem_14(Sizes { n: 2, t: 2, m }));
    let codes = all_sizes(2, 6)
        .map(CrossCode::numbered)
        .chain(theorem_14)
        .chain(all_sizes(3, 5).map(CrossCode::constructed));
    for cross in codes.map(Result::unwrap) {
        let code = cross.code().unwrap();
        let q = i64::from(cross.sizes.q());
        let errors = errors(cross.sizes);
        for received in cube(cross.sizes.n, 0..=q - 1) {
            let undone = errors.iter().map(|error| {
                received.iter().zip(error).map(|(x, e)| (x - e).rem_euclid(q)).collect::<Vec<i64>>()
            });
            let expected = undone.into_iter().find(|word| cross.check.syndrome(word) == 0);
            let mut word = received.clone();
            let status = code.correct(&mut word, &mut Vec::new());
            assert_eq!(
                (status != DecodeStatus::Failed).then_some(word),
                expected,
                "{:?} {received:?}",
                cross.sizes
            );
        }
    }
}

#[test]
fn the_encoder_reaches_every_codeword_once() {
    let codes = all_sizes(2, 5).chain(all_sizes(3, 4)).chain(all_sizes(4, 3));
    for cross in codes
        .flat_map(|sizes| {
            [CrossCode::constructed(sizes), search::largest_linear(sizes, &mut |_| ())]
        })
        .map(Result::unwrap)
    {
        let code = cross.code().unwrap();
        let mut word = vec![0; cross.sizes.n];
        let mut written = BTreeSet::new();
        for digits in cube(code.digits(), 0..=1) {
            code.write(digits.iter().copied(), &mut word);
            assert!(code.digits_of(&word).eq(digits) && written.insert(word.clone()));
        }
        let kernel = cube(cross.sizes.n, 0..=i64::from(cross.sizes.q()) - 1)
            .into_iter()
            .filter(|word| cross.check.syndrome(word) == 0);
        assert_eq!(written, kernel.collect());
    }
}

#[test]
fn spheres_meet_exactly_when_they_share_a_word_and_have_their_volumes() {
    for sizes in all_sizes(2, 4).chain(all_sizes(3, 3)) {
        let q = sizes.q();
        let t = sizes.t;
        let words = cube(sizes.n, 0..=i64::from(sizes.q()) - 1);
        for metric in [Metric::Cross, Metric::Lee] {
            let within = |a: &Vec<i64>, b: &Vec<i64>| {
                metric.distance(a, b, q).is_some_and(|distance| distance <= t)
            };
            let sphere: Vec<&Vec<i64>> =
                words.iter().filter(|word| within(word, &words[0])).collect();
            assert_eq!(bounds::volume(sizes, metric), sphere.len().into());
            for word in &words {
                assert_eq!(
                    metric.spheres_meet(word, &words[0], q, t),
                    sphere.iter().any(|shared| within(shared, word))
                );
            }
        }
    }
}

#[test]
fn the_repaired_conditions_are_enough() {
    let mut rng = SeededRng::new(1);
    let mut met = 0;
    for sizes in all_sizes(2, 6).chain(all_sizes(3, 6)).filter(|sizes| sizes.t <= 8) {
        for _ in 0..400 {
            let rows = [(); 2].map(|()| {
                (0..sizes.n).map(|_| rng.below(sizes.q().into()) as i64).collect::<Vec<i64>>()
            });
            if conditions::first_row_holds(sizes, &rows[0])
                && conditions::second_row_holds(sizes, &rows[1])
            {
                assert!(
                    CrossCode::new(sizes, Origin::Given, &rows)
                        .unwrap()
                        .collision()
                        .unwrap()
                        .is_none(),
                    "{sizes:?} {rows:?}"
                );
                met += usize::from(sizes.t >= 4);
            }
        }
    }
    assert!(met > 300, "{met}");
}

#[test]
fn the_largest_codes_of_the_small_plane() {
    for row in reference("cross-codes")["largest_unrestricted_codes_z8_n2"].as_array().unwrap() {
        let metric = if row["metric"] == "lee" { Metric::Lee } else { Metric::Cross };
        assert_eq!(search::largest_in_plane(8, parsed(&row["t"]), metric), row["size"]);
    }
}

#[test]
fn the_cross_distance_of_a_linear_code_is_that_of_its_words() {
    let mut kinds = BTreeSet::new();
    for sizes in all_sizes(2, 5).chain(all_sizes(3, 3)) {
        let code = CrossCode::constructed(sizes).unwrap();
        let mut words = cube(sizes.n, 0..=i64::from(sizes.q()) - 1);
        words.retain(|word| code.check.syndrome(word) == 0);
        assert_eq!(code.cross_distance(), Metric::Cross.least_distance(&words, sizes.q()));
        kinds.insert(code.cross_distance().is_some());
    }
    assert_eq!(kinds.len(), 2);
}

#[test]
fn the_nonlinear_search_agrees_with_the_set_packing_search() {
    for sizes in all_sizes(2, 3) {
        let found = nonlinear::largest(sizes, &mut |_| ()).unwrap();
        let largest = search::largest_in_plane(sizes.q(), sizes.t, Metric::Cross);
        assert_eq!((found.words.len(), found.is_proved), (largest, true), "{sizes:?}");
    }
}
