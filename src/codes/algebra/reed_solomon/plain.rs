//! The textbook decoder, which the quick one is tested against.

use proptest::prelude::*;

use super::field::{div, evaluate, mul, power};
use super::{LONGEST, ReedSolomon, coefficient, error_locator};
use crate::codes::DecodeStatus;
use crate::testing::{noise, seeded};

fn correct(checks: usize, word: &mut [u8]) -> DecodeStatus {
    let syndromes: Vec<u8> = (0..checks).map(|root| evaluate(word.iter(), power(root))).collect();
    if syndromes.iter().all(|&syndrome| syndrome == 0) {
        return DecodeStatus::Clean;
    }
    let locator = error_locator(&syndromes);
    let errors = locator.len() - 1;
    let places: Vec<usize> = (0..word.len())
        .filter(|&place| evaluate(locator.iter().rev(), power(LONGEST - place)) == 0)
        .collect();
    if 2 * errors > checks || places.len() != errors {
        return DecodeStatus::Failed;
    }
    // Forney's formula.
    let evaluator: Vec<u8> =
        (0..errors).map(|degree| coefficient(&locator, &syndromes, degree)).collect();
    for place in places {
        let root = power(LONGEST - place);
        let slope = evaluate(locator.iter().skip(1).step_by(2).rev(), mul(root, root));
        word[word.len() - 1 - place] ^=
            div(evaluate(evaluator.iter().rev(), root), mul(slope, root));
    }
    DecodeStatus::Corrected
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn both_decoders_agree(
        corrects in prop_oneof![1..=40_usize, 90..=100_usize],
        length in 1..=LONGEST,
        errors in 0..45_usize,
        seed: u64,
    ) {
        let code = ReedSolomon::new(corrects);
        let mut word = noise(length, seed);
        code.complete(&mut word);
        prop_assert_eq!(correct(2 * corrects, &mut word), DecodeStatus::Clean);
        for &[place, change] in noise(2 * errors, !seed).as_chunks().0 {
            word[usize::from(place) % length] ^= change;
        }
        let mut twin = word.clone();
        prop_assert_eq!(code.correct(&mut word), correct(2 * corrects, &mut twin));
        prop_assert_eq!(word, twin);
    }
}
