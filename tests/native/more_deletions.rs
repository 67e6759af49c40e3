//! Sidon sets, the user's own weights and Helberg's code, against OEIS and plain brute force.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::common::*;

fn facts(query: &str) -> Value {
    show(&format!("deletion?{query}"))
}

fn size(query: &str) -> u64 {
    parsed::<String>(&facts(query)["size"]).parse().unwrap()
}

/// The sum of each choice of so many weights, with repeats.
fn sums(weights: &[u64], count: u32) -> Vec<u64> {
    if count == 0 {
        return vec![0];
    }
    let from = |first: usize| {
        sums(&weights[first..], count - 1).into_iter().map(move |sum| sum + weights[first])
    };
    (0..weights.len()).flat_map(from).collect()
}

fn is_sidon(weights: &[u64], modulus: u64, count: u32) -> bool {
    let mut seen = BTreeSet::new();
    sums(weights, count).into_iter().all(|sum| seen.insert(sum % modulus))
}

/// The modulus of `code=sidon`, once its weights are checked.
fn checked_modulus(runs: u32, deletions: u32) -> u64 {
    let bits = runs * (deletions + 1);
    let facts = facts(&format!("code=sidon&deletions={deletions}&runs={runs}&bits={bits}"));
    let weights: Vec<u64> = parsed(&facts["weights"]);
    let modulus = parsed(&facts["modulus"]);
    assert_eq!((weights.len() as u32, parsed(&facts["corrects"])), (runs, deletions));
    assert!(is_sidon(&weights, modulus, deletions), "{weights:?} modulo {modulus}");
    modulus
}

#[test]
fn two_deletions_take_the_least_modulus_known() {
    // OEIS A004136 to 10 runs, and then Singer's, Bose's or Ruzsa's, whichever is least.
    let moduli: Vec<u64> = (2..=24).map(|runs| checked_modulus(runs, 2)).collect();
    assert_eq!(moduli[..9], [3, 7, 13, 21, 31, 48, 57, 73, 91]);
    assert_eq!(moduli[9..], [120, 133, 168, 183, 255, 255, 273, 307, 360, 381, 506, 506, 528, 553]);
    assert_eq!([33, 65].map(|runs| checked_modulus(runs, 2)), [1_057, 4_161]);
}

fn extends_to_three_deletions(weights: &mut Vec<u64>, modulus: u64, runs: usize) -> bool {
    let next = weights[weights.len() - 1] + 1;
    weights.len() == runs
        || (next..modulus).any(|weight| {
            weights.push(weight);
            let is_found =
                is_sidon(weights, modulus, 3) && extends_to_three_deletions(weights, modulus, runs);
            weights.pop();
            is_found
        })
}

#[test]
fn three_deletions_take_the_least_modulus_known() {
    let moduli: Vec<u64> = (2..=12).map(|runs| checked_modulus(runs, 3)).collect();
    assert_eq!(moduli, [4, 13, 30, 65, 117, 211, 400, 585, 820, 1_330, 1_464]);
    assert_eq!(checked_modulus(17, 3), 4_369);
    for runs in 2..=4 {
        let least = (2..).find(|&modulus| extends_to_three_deletions(&mut vec![0], modulus, runs));
        assert_eq!(least, Some(moduli[runs - 2]));
    }
}

#[test]
fn five_runs_correct_three_deletions_in_a_group_of_64() {
    let facts = facts("weights=0,0,1,4,7;0,1,0,6,6&modulus=8,8");
    assert_eq!((&facts["corrects"], &facts["modulus"]), (&json!(3), &json!([8, 8])));
    let rows: Vec<Vec<u64>> = parsed(&facts["weights"]);
    let pairs = sums(&rows[0], 3).into_iter().zip(sums(&rows[1], 3));
    assert_eq!(pairs.map(|(x, y)| (x % 8, y % 8)).collect::<BTreeSet<_>>().len(), 35);
}

#[test]
fn a_sidon_set_has_five_times_the_words_of_the_negacyclic_code() {
    let eight = [0, 1, 3, 13, 32, 36, 43, 52];
    for (weights, modulus, bits, two, at_zero) in [
        (&[0, 1, 3, 9][..], 13, 24, 6, 35),
        (&eight, 57, 36, 176, 885),
        (&eight, 57, 40, 860, 4_305),
    ] {
        let sizes = format!("runs={}&bits={bits}", weights.len());
        let own = format!("weights={}&modulus={modulus}&bits={bits}", written(&json!(weights)));
        let mut by_residue = vec![0; modulus as usize];
        for sum in sums(weights, bits - 3 * weights.len() as u32) {
            by_residue[(sum % modulus) as usize] += 1;
        }
        let best = *by_residue.iter().max().unwrap();
        assert_eq!([size(&format!("{own}&residue=0")), by_residue[0]], [at_zero; 2]);
        assert_eq!([size(&own), size(&format!("code=sidon&{sizes}"))], [best; 2]);
        assert_eq!(size(&format!("code=two&{sizes}")), two);
        assert!(best >= 5 * two);
    }
}

#[test]
fn the_checksum_code_counts_necklaces() {
    // Row 8 of OEIS A047996, from two runs on: the necklaces of 8 beads of which so many are black.
    for (runs, necklaces) in (2..).zip([4, 7, 10, 7, 4, 1, 1]) {
        let sizes = format!("runs={runs}&bits={}", 8 + runs);
        assert_eq!(size(&format!("code=checksum&{sizes}")), necklaces);
        assert_eq!(size(&format!("code=sidon&deletions=1&{sizes}")), necklaces);
    }
}

#[test]
fn helbergs_code_has_the_sizes_of_oeis_a366916() {
    let sizes: Vec<u64> = (3..=25).map(|bits| size(&format!("code=helberg&bits={bits}"))).collect();
    assert_eq!(sizes[..13], [2, 2, 2, 3, 4, 5, 6, 8, 9, 11, 15, 18, 22]);
    assert_eq!(sizes[13..], [30, 35, 43, 57, 69, 88, 114, 142, 177, 227]);
    assert_eq!(size("code=helberg&deletions=1&bits=56"), size("code=vt&bits=56"));
}

#[test]
fn the_users_row_corrects_what_brute_force_says() {
    let mut rng = SeededRng::new(1);
    let mut seen = BTreeSet::new();
    for _ in 0..100 {
        let modulus = 2 + rng.below(90);
        let weights = [(); 4].map(|()| rng.below(modulus) as u64);
        let corrects = (1..=3).take_while(|&h| is_sidon(&weights, modulus as u64, h)).count();
        let query = format!("weights={}&modulus={modulus}", written(&json!(weights)));
        assert_eq!(facts(&query)["corrects"], corrects, "{query}");
        seen.insert(corrects);
    }
    assert_eq!(seen.len(), 4);
}

#[test]
fn each_carries_data_through_as_many_deletions_as_it_promises() {
    let mut rng = SeededRng::new(2);
    let data = rng.bytes(200);
    for query in [
        "code=sidon",
        "code=sidon&deletions=3",
        "code=sidon&runs=12&bits=200",
        "weights=0,1,3,9&modulus=13&residue=5",
        "weights=0,0,1,4,7;0,1,0,6,6&modulus=8,8",
        "code=helberg",
        "code=helberg&deletions=3&bits=20",
        "code=helberg&bits=56&residue=123456789012",
    ] {
        let link = format!("deletion?{query}");
        let corrects: usize = parsed(&show(&link)["corrects"]);
        let mut sent = Vec::new();
        lattice_lab::encode(&link, &data[..], &mut sent).unwrap();
        let mut received = String::new();
        for line in str::from_utf8(&sent).unwrap().lines() {
            let mut line = line.to_owned();
            for _ in 0..corrects {
                line.remove(rng.below(line.len()));
            }
            received += &(line + "\n");
        }
        let mut decoded = Vec::new();
        lattice_lab::decode(&link, received.as_bytes(), &mut decoded).unwrap();
        assert!(corrects >= 2 && decoded == data, "{link}");
    }
}
