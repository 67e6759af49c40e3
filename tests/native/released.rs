//! What a release answered, it answers for good. Add to these fixtures, but never change one.

use serde_json::Value;

use crate::common::{rows, show};

/// Links that now give a strictly better code. They write other words, and still read the old.
const IMPROVED: &[&str] = &[
    "quasi-cross?plus=3&minus=1&search=longest&order=256",
    "interleaver?dim=4&t=11&method=best",
    "double?q=13&checks=2&method=longest",
    "double?q=11&method=longest&checks=4",
    "double?q=13&method=longest&checks=4",
];

/// An array that wraps round stores no data.
const WITHOUT_WORDS: &str = "interleaver?torus=6,6&t=4";

fn cases() -> Vec<Value> {
    let releases =
        [include_str!("../fixtures/released-1.json"), include_str!("../fixtures/released-2.json")];
    releases.iter().flat_map(|text| serde_json::from_str::<Vec<Value>>(text).unwrap()).collect()
}

#[test]
fn every_released_link_has_the_same_facts() {
    for case in cases() {
        let link = case["link"].as_str().unwrap();
        // serde_json may misread a float's last bit, so both sides must come from text.
        let facts: Value = serde_json::from_str(&show(link).to_string()).unwrap();
        for (field, value) in case["facts"].as_object().unwrap() {
            assert_eq!(facts[field], *value, "{field} of {link}");
        }
    }
}

#[test]
fn every_released_link_reads_and_writes_the_same_words() {
    let text = "Grüße, lattice".as_bytes();
    for case in cases().iter().filter(|case| case["link"] != WITHOUT_WORDS) {
        let link = case["link"].as_str().unwrap();
        let released = case["words"].as_str().unwrap();
        let mut data = Vec::new();
        lattice_lab::decode(link, released.as_bytes(), &mut data).unwrap();
        assert_eq!(data, text, "{link}");
        let mut words = Vec::new();
        lattice_lab::encode(link, text, &mut words).unwrap();
        assert_eq!(words == released.as_bytes(), !IMPROVED.contains(&link), "{link}");
    }
}

/// These depend on the order of a numbering, and on the weights and residue that a link chooses.
#[test]
fn numbered_words_keep_their_meaning() {
    let fixture: Value =
        serde_json::from_str(include_str!("../fixtures/numbered-words.json")).unwrap();
    for case in rows(&fixture) {
        let link = case["link"].as_str().unwrap();
        let mut data = Vec::new();
        lattice_lab::decode(link, case["words"].as_str().unwrap().as_bytes(), &mut data).unwrap();
        assert_eq!(data, b"Hi", "{link}");
    }
}
