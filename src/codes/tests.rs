//! The parts that carry bytes.

use std::io::Read;

use proptest::collection::vec;
use proptest::prelude::*;

use super::channel::Dice;
use super::frame::{Framer, Unframer};
use super::quasi_cross::{Arms, Splitting};
use super::radix::Radix;
use super::reed_solomon::ReedSolomon;
use super::words::WordReader;
use super::*;
use crate::lattice::CheckMatrix;
use crate::testing::{cube, noise, parsed, reference, seeded};

fn unframed(bytes: &[u8], chunk: usize) -> (Vec<u8>, bool) {
    let mut data = Vec::new();
    let mut unframer = Unframer::new(&mut data);
    bytes.chunks(chunk).for_each(|bytes| unframer.push(bytes).unwrap());
    let intact = unframer.finish().unwrap();
    (data, intact)
}

/// Multiplication in GF(256), bit by bit.
fn times(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |sum: u8, bit| (sum << 1) ^ ((sum >> 7) * 0x1d) ^ ((b >> bit & 1) * a))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_frame_survives_padding_and_notices_any_changed_byte(
        runs in vec((prop_oneof![Just(0), any::<u8>()], prop_oneof![1..5_usize, Just(20_000)]), 0..5),
        padding in 0..40_usize, chunk in 1..50_usize, place: prop::sample::Index,
    ) {
        let data: Vec<u8> = runs.iter().flat_map(|&(byte, count)| vec![byte; count]).collect();
        let mut framed = Vec::new();
        Framer::new(&data[..]).read_to_end(&mut framed).unwrap();
        framed.resize(framed.len() + padding, 0);
        prop_assert!(unframed(&framed, chunk) == (data, true));
        *place.get_mut(&mut framed) ^= 1;
        prop_assert!(!unframed(&framed, chunk).1);
    }

    #[test]
    fn digits_spell_their_bytes(base in prop_oneof![2..300_u32, 2..=1_u32 << 31], bytes in any::<[u8; 8]>()) {
        let radix = Radix::new(base);
        let (mut digits, mut back) = (vec![0; radix.digits], Vec::new());
        radix.write_digits(&bytes[..radix.bytes], &mut digits);
        prop_assert!(digits.iter().all(|digit| (0..i64::from(base)).contains(digit)));
        radix.write_bytes(&digits, &mut back);
        prop_assert_eq!(back, &bytes[..radix.bytes]);
    }

    #[test]
    fn reed_solomon_corrects_up_to_its_limit_and_never_invents_a_word(
        errors in 1..=20_usize, length in 1..=255_usize, extra in 0..3_usize, seed: u64,
    ) {
        let code = ReedSolomon::new(errors);
        let is_codeword = |word: &[u8]| {
            let mut roots = std::iter::successors(Some(1), |&root| Some(times(root, 2))).take(2 * errors);
            roots.all(|root| word.iter().fold(0, |sum, byte| times(sum, root) ^ byte) == 0)
        };
        let mut sent = noise(length, seed);
        code.complete(&mut sent);
        prop_assert!(is_codeword(&sent));
        let (mut word, mut dice) = (sent.clone(), Dice::new(seed));
        for _ in 0..errors + extra {
            word[dice.below(length as u64) as usize] ^= dice.below(256) as u8;
        }
        let outcome = code.correct(&mut word);
        prop_assert!(extra > 0 || word == sent);
        prop_assert_eq!(outcome != Outcome::Failed, is_codeword(&word));
    }

    #[test]
    fn any_packing_corrects_every_error_at_any_number_of_levels(
        columns in vec((0..12_i64, 0..4_i64), 3..7), second in 1..4_u64, first in 7..40_u64, levels in 2..45_u32, seed: u64,
    ) {
        let (top, bottom): (Vec<i64>, Vec<i64>) = columns.into_iter().unzip();
        let check = CheckMatrix::from_rows(&[top, bottom], &[first, second]).unwrap();
        let arms = Arms { plus: 1, minus: (seed % 2) as u32 };
        let Ok(code) = Splitting::new(arms, check.clone()).unwrap().code(levels) else { return Ok(()) };
        let mut dice = Dice::new(seed);
        let message: Vec<i64> = (0..code.length()).map(|_| dice.below(levels.into()) as i64).collect();
        let mut sent = message.clone();
        code.write(code.data_cells().map(|cell| message[cell]), &mut sent); prop_assert_eq!(check.syndrome(&sent), 0);
        prop_assert!(sent.iter().all(|level| (0..i64::from(levels)).contains(level)));
        prop_assert!(code.data_cells().all(|cell| sent[cell] == message[cell]));
        for (cell, value) in (0..sent.len()).flat_map(|cell| arms.multipliers().map(move |value| (cell, value))) {
            let mut word = sent.clone();
            word[cell] += value;
            if lattice_code::survives_wrapping(&check, levels) {
                word[cell] = word[cell].rem_euclid(levels.into());
            }
            prop_assert_eq!(code.correct(&mut word, &mut Vec::new()), Outcome::Corrected);
            prop_assert_eq!(&word, &sent);
        }
    }

    #[test]
    fn box_counts_match_enumeration(row in vec(0..9_i64, 1..5), other in vec(0..2_i64, 4), modulus in 2..10_u64, levels in 2..8_u32) {
        let check = CheckMatrix::from_rows(&[&row[..], &other[..row.len()]], &[modulus, 2]).unwrap();
        let mut counts = vec![0_u32; 2 * modulus as usize];
        cube(row.len(), 0..=i64::from(levels) - 1).iter().for_each(|word| counts[check.syndrome(word) as usize] += 1);
        let counted = box_count::count(&check, levels).unwrap();
        prop_assert_eq!((counted.lattice, counted.best_coset), (counts[0].into(), counts.into_iter().max().unwrap().into()));
    }

    #[test]
    fn no_text_makes_the_word_reader_panic(text in prop_oneof![vec(any::<u8>(), 0..60), "[0-9 ,#\r\n−-]{0,60}".prop_map(String::into_bytes)]) {
        let mut input = &text[..];
        let (mut reader, mut word) = (WordReader::new(&mut input, -1..=99).unwrap(), Vec::new());
        while let Ok(true) = reader.read(&mut word, None) {
            prop_assert!(!word.is_empty() && word.iter().all(|level| (-1..=99).contains(level)));
        }
    }
}

#[test]
fn the_systematic_encoder_gives_the_reference_codewords() {
    for row in reference("quasi-cross")["systematic_encoder"].as_array().unwrap() {
        let splitters: Vec<i64> = parsed(&row["splitter_order"]);
        let arms = Arms { plus: splitters.len() as u32 - 3, minus: 1 };
        let check = CheckMatrix::from_rows(&[&splitters], &[arms.volume(splitters.len() as u64)]).unwrap();
        let levels = parsed(&row["q"]);
        assert_eq!(lattice_code::survives_wrapping(&check, levels), row["wraparound_errors_corrected"]);
        let mut word: Vec<i64> = (1..=splitters.len() as i64).collect();
        Splitting::new(arms, check).unwrap().code(levels).unwrap().write(1.., &mut word);
        assert_eq!(word, parsed::<Vec<i64>>(&row["sample_codeword"]));
    }
}

#[test]
fn words_read_the_same_however_they_were_saved() {
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        "\u{feff}1 −1\r\n3 4\r\n".encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let texts =
        ["1 -1\n3 4", "\u{feff}1,-1\r\n\r\n3,4\r\n", "1;-1\r3;4\r", "# mine\n 1\t−1 # hit\n3\u{a0}+4\n\n"];
    for text in texts
        .map(|text| text.as_bytes().to_vec())
        .into_iter()
        .chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)])
    {
        let mut input = &text[..];
        let (mut reader, mut word, mut words) =
            (WordReader::new(&mut input, -1..=9).unwrap(), Vec::new(), Vec::new());
        while reader.read(&mut word, Some(2)).unwrap() {
            words.push(word.clone());
        }
        assert_eq!(words, [[1, -1], [3, 4]]);
    }
}
