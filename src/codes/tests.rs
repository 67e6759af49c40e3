//! The parts that carry bytes.

use std::collections::BTreeSet;
use std::io::Read;

use proptest::collection::vec;
use proptest::prelude::*;

use super::algebra::reed_solomon::ReedSolomon;
use super::arms::Arms;
use super::channel::SeededRng;
use super::custom::{CustomCode, ShapeSpec};
use super::framing::frame::{Framer, Unframer};
use super::framing::radix::Radix;
use super::framing::stream;
use super::framing::words::WordReader;
use super::lattice_code::{ErrorModel, LatticeCode, Locator, Table, box_count};
use super::*;
use crate::lattice::{CheckMatrix, Cover, Group};
use crate::testing::{cube, noise, seeded};

/// The first candidates, up to `most`, that each keep the multiples by the error values apart.
pub fn greedy_splitters(arms: Arms, group: Group, candidates: &[u64], most: usize) -> CheckMatrix {
    let mut used = BTreeSet::from([0]);
    let mut splitters = Vec::new();
    for splitter in candidates.iter().map(|candidate| candidate % group.order()) {
        let multiples: BTreeSet<u64> =
            arms.multipliers().map(|value| group.multiple(value, splitter)).collect();
        if splitters.len() < most
            && multiples.len() as u64 == arms.span()
            && multiples.is_disjoint(&used)
        {
            used.extend(multiples);
            splitters.push(splitter);
        }
    }
    CheckMatrix::from_columns(group, &splitters)
}

/// The code that corrects one error of these arms. `None` if no cell is left for data.
pub fn single_error_code(arms: Arms, check: CheckMatrix, levels: u32) -> Option<LatticeCode> {
    if check.length() < 2 {
        return None;
    }
    let shape = arms.shape(check.length()).unwrap();
    assert_eq!(Cover::new(&check, &shape).collision(&shape), None);
    let errors = ErrorModel { changes: arms.changes(), cells: 1, listed: None };
    let table = Box::new(Table::new(&check, shape));
    LatticeCode::new(check, levels, errors, table).ok()
}

/// The codeword that holds these digits.
pub fn encoded(code: &LatticeCode, digits: &[i64]) -> Vec<i64> {
    let mut word = vec![0; code.length()];
    code.write(digits.iter().copied(), &mut word);
    word
}

/// What the decoder makes of a word that has an error.
pub fn corrected(code: &LatticeCode, received: &[i64]) -> Vec<i64> {
    let mut word = received.to_vec();
    assert_eq!(code.correct(&mut word, &mut Vec::new()), DecodeStatus::Corrected);
    word
}

/// The data in a frame that arrives in chunks, if the frame is intact.
fn unframed(bytes: &[u8], chunk: usize) -> Option<Vec<u8>> {
    let mut data = Vec::new();
    let mut unframer = Unframer::new(&mut data);
    for bytes in bytes.chunks(chunk) {
        unframer.push(bytes).unwrap();
    }
    let intact = unframer.finish().unwrap();
    intact.then_some(data)
}

/// Multiplication in GF(256), bit by bit.
fn mul(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |sum: u8, bit| (sum << 1) ^ ((sum >> 7) * 0x1d) ^ ((b >> bit & 1) * a))
}

/// What [`single_error_code`] needs.
#[derive(Clone, Debug)]
struct Packing {
    arms: Arms,
    check: CheckMatrix,
    levels: u32,
}

impl Packing {
    fn code(&self) -> Option<LatticeCode> {
        single_error_code(self.arms, self.check.clone(), self.levels)
    }

    fn code_with(&self, make: Constructor) -> Option<LatticeCode> {
        let table = Table::new(&self.check, self.arms.shape(self.check.length()).unwrap());
        let errors = self.code()?.errors().clone();
        make(self.check.clone(), self.levels, errors, Box::new(table)).ok()
    }
}

type Constructor = fn(CheckMatrix, u32, ErrorModel, Box<dyn Locator>) -> Result<LatticeCode>;

/// A packing with an encoder that can serve it.
fn packings_with_encoders() -> impl Strategy<Value = (Packing, Constructor)> {
    let all: [Constructor; 3] = [LatticeCode::new, LatticeCode::binary, LatticeCode::numbered];
    (packings(), prop::sample::select(all.to_vec()))
        .prop_filter("too few levels", |(packing, make)| packing.code_with(*make).is_some())
}

/// Packings with two checks. One that leaves no cell for data is drawn again, and is not a case.
fn packings() -> impl Strategy<Value = Packing> {
    let choices = (0..=1_u32, 7..40_u64, 1..4_u64, vec(0..120_u64, 20), 3..7_usize, 2..45_u32);
    choices.prop_filter_map(
        "no cell for data",
        |(minus, first, second, candidates, most, levels)| {
            let arms = Arms { plus: 1, minus };
            let group = Group::new(&[first, second]).unwrap();
            let check = greedy_splitters(arms, group, &candidates, most);
            Some(Packing { arms, check, levels }).filter(|packing| packing.code().is_some())
        },
    )
}

/// Runs of equal bytes, among them zeros that outlast what the unframer holds back.
fn runs_of_bytes() -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![Just(0), any::<u8>()];
    let count = prop_oneof![1..5_usize, Just(20_000)];
    vec((byte, count).prop_map(|(byte, count)| vec![byte; count]), 0..5)
        .prop_map(|runs| runs.concat())
}

/// Any bytes, and text that is close to the `words` format.
fn texts() -> impl Strategy<Value = Vec<u8>> {
    prop_oneof![vec(any::<u8>(), 0..60), "[0-9 ,#\r\n−-]{0,60}".prop_map(String::into_bytes)]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_frame_survives_padding_and_notices_any_changed_byte(
        data in runs_of_bytes(),
        padding in 0..40_usize,
        chunk in 1..50_usize,
        place: prop::sample::Index,
    ) {
        let mut framed = Vec::new();
        Framer::new(&data[..]).read_to_end(&mut framed).unwrap();
        framed.resize(framed.len() + padding, 0);
        prop_assert!(unframed(&framed, chunk) == Some(data));
        *place.get_mut(&mut framed) ^= 1;
        prop_assert!(unframed(&framed, chunk).is_none());
    }

    #[test]
    fn digits_spell_their_bytes(
        base in prop_oneof![2..300_u32, 2..5_000_u32, 2..=1_u32 << 31],
        bytes in any::<[u8; 8]>(),
    ) {
        let radix = Radix::new(base);
        let bytes = [&bytes[..radix.bytes], &[255; 8][..radix.bytes]].concat();
        let mut digits = Vec::new();
        radix.append_digits(&bytes, &mut digits);
        prop_assert!(digits.iter().all(|digit| (0..i64::from(base)).contains(digit)));
        digits.extend(vec![1; radix.digits - 1]);
        prop_assert_eq!(radix.take_bytes(&mut digits), bytes);
        prop_assert_eq!(digits.len(), radix.digits - 1);
    }

    #[test]
    fn reed_solomon_corrects_up_to_its_limit_and_never_invents_a_word(
        errors in 1..=20_usize,
        length in 1..=255_usize,
        extra in 1..3_usize,
        seed: u64,
    ) {
        let code = ReedSolomon::new(errors);
        let is_codeword = |word: &[u8]| {
            let roots = std::iter::successors(Some(1), |&root| Some(mul(root, 2)));
            let value_at = |root: u8| word.iter().fold(0, |sum, byte| mul(sum, root) ^ byte);
            roots.take(2 * errors).all(|root| value_at(root) == 0)
        };
        let mut sent = noise(length, seed);
        code.complete(&mut sent);
        prop_assert!(is_codeword(&sent));
        let mut rng = SeededRng::new(seed);
        let mut damaged = |count: usize| {
            let mut word = sent.clone();
            for _ in 0..count {
                word[rng.below(length as u64) as usize] ^= rng.below(256) as u8;
            }
            word
        };
        let mut within = damaged(errors);
        prop_assert_ne!(code.correct(&mut within), DecodeStatus::Failed);
        prop_assert_eq!(&within, &sent);
        let mut beyond = damaged(errors + extra);
        let status = code.correct(&mut beyond);
        prop_assert_eq!(status != DecodeStatus::Failed, is_codeword(&beyond));
    }

    #[test]
    fn any_packing_corrects_every_error_at_any_number_of_levels(packing in packings(), seed: u64) {
        let code = packing.code().unwrap();
        let Packing { arms, check, levels } = packing;
        let mut rng = SeededRng::new(seed);
        let message = Vec::from_iter((0..code.length()).map(|_| rng.below(levels.into()) as i64));
        let mut sent = message.clone();
        code.write(code.data_cells().map(|cell| message[cell]), &mut sent);
        prop_assert_eq!(check.syndrome(&sent), 0);
        prop_assert!(sent.iter().all(|level| (0..i64::from(levels)).contains(level)));
        prop_assert!(code.data_cells().all(|cell| sent[cell] == message[cell]));
        for cell in 0..sent.len() {
            for value in arms.multipliers() {
                let mut word = sent.clone();
                word[cell] += value;
                if lattice_code::survives_wrapping(&check, levels) {
                    word[cell] = word[cell].rem_euclid(levels.into());
                }
                prop_assert_eq!(code.correct(&mut word, &mut Vec::new()), DecodeStatus::Corrected);
                prop_assert_eq!(&word, &sent);
            }
        }
    }

    #[test]
    fn batches_are_written_corrected_and_read_as_single_words_are(
        (packing, make) in packings_with_encoders(),
        seed: u64,
    ) {
        let code = packing.code_with(make).unwrap();
        let length = code.length();
        let data = noise(200, seed);
        let radix = Radix::new(code.base());
        let mut framed = Vec::new();
        Framer::new(&data[..]).read_to_end(&mut framed).unwrap();
        framed.resize(framed.len().next_multiple_of(radix.bytes), 0);
        let mut digits = Vec::new();
        radix.append_digits(&framed, &mut digits);
        let plain = digits.chunks(code.digits()).flat_map(|digits| encoded(&code, digits));
        let mut encoder = stream::Encoder::new(&code, &data[..], 1);
        let mut words = Vec::new();
        while let Some(batch) = encoder.next_batch().unwrap() {
            words.extend_from_slice(batch);
        }
        prop_assert_eq!(&words, &Vec::from_iter(plain));

        // Often more than the code corrects, and past the top or the bottom.
        let mut rng = SeededRng::new(seed);
        for level in &mut words {
            if rng.below(4) == 0 {
                *level += if rng.below(2) == 0 { *code.errors().changes.start() } else { 1 };
            }
        }
        let mut plain = words.clone();
        let correct = |word| code.correct(word, &mut Vec::new());
        let statuses = Vec::from_iter(plain.chunks_mut(length).map(correct));
        let mut decoder = lattice_code::BatchDecoder::new(&code);
        prop_assert_eq!(decoder.correct(&mut words), statuses);
        prop_assert_eq!(&words, &plain);
        let mut digits = Vec::from_iter(plain.chunks(length).flat_map(|word| code.digits_of(word)));
        prop_assert_eq!(stream::Extractor::new(&code).extract(&words), radix.take_bytes(&mut digits));
    }

    #[test]
    fn box_counts_match_enumeration(
        row in vec(0..9_i64, 1..5),
        other in vec(0..2_i64, 4),
        modulus in 2..10_u64,
        levels in 2..8_u32,
    ) {
        let rows = [&row[..], &other[..row.len()]];
        let check = CheckMatrix::from_rows(&rows, &[modulus, 2]).unwrap();
        let mut counts = vec![0_u32; 2 * modulus as usize];
        for word in cube(row.len(), 0..=i64::from(levels) - 1) {
            counts[check.syndrome(&word) as usize] += 1;
        }
        let counted = box_count::count(&check, levels).unwrap();
        prop_assert_eq!(counted.lattice, counts[0].into());
        prop_assert_eq!(counted.best_coset, counts.into_iter().max().unwrap().into());
    }

    #[test]
    fn no_text_makes_the_word_reader_panic(text in texts()) {
        let mut input = &text[..];
        let mut reader = WordReader::new(&mut input, -1..=99).unwrap();
        let mut word = Vec::new();
        while let Ok(true) = reader.read(&mut word, None) {
            prop_assert!(!word.is_empty() && word.iter().all(|level| (-1..=99).contains(level)));
        }
    }
}

#[test]
fn words_read_the_same_however_they_were_saved() {
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        "\u{feff}1 −1\r\n3 4\r\n".encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let texts = [
        "1 -1\n3 4",
        "\u{feff}1,-1\r\n\r\n3,4\r\n",
        "1;-1\r3;4\r",
        "# mine\n 1\t−1 # hit\n3\u{a0}+4\n\n",
        "# savetxt\n1.000000000000000000e+00 -1.000000000000000000e+00\n3.0,4.\n",
        "\"1\",\"-1\",,\n,,,\n\"3 4\"\n",
        "sep=;\n1,00;-1,00\n3,00E+00\t4,00E+00\n",
        "\"1,0\",\"-1,0\"\n3,0 4,0\n",
        "1\0 \0-\x001\0\n\x003\0 \x004\0",
    ];
    for text in texts
        .map(|text| text.as_bytes().to_vec())
        .into_iter()
        .chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)])
    {
        let mut input = &text[..];
        let mut reader = WordReader::new(&mut input, -1..=9).unwrap();
        let mut word = Vec::new();
        let mut words = Vec::new();
        while reader.read(&mut word, Some(2)).unwrap() {
            words.push(word.clone());
        }
        assert_eq!(words, [[1, -1], [3, 4]]);
    }
}

#[test]
fn bits_read_the_same_however_they_were_saved_unless_some_were_lost() {
    let read = |text: &str| {
        let mut input = text.as_bytes();
        let mut bits = Vec::new();
        WordReader::new(&mut input, 0..=1)?.read_bits(&mut bits).map(|_| bits)
    };
    for text in
        ["010", "\"010\"", "=\"010\"", "'010", "0,1,0,", "0.0e+00 1.0e+00 0.0", "0,0;1,0;0,0"]
    {
        assert_eq!(read(text).unwrap(), [0, 1, 0], "{text}");
    }
    assert!(read("1.10011000011E+019").unwrap_err().to_string().contains("A spreadsheet may"));
}

#[test]
fn the_worked_example_of_a_lattice_code() {
    let check = CheckMatrix::modulo(&[[1, 2, 3]], 7).unwrap();
    let code = single_error_code(Arms { plus: 1, minus: 1 }, check, 7).unwrap();
    assert_eq!(encoded(&code, &[4, 5]), [5, 4, 5]);
    assert_eq!(code.check_matrix().syndrome(&[5, 4, 4]), 7 - 3);
    assert_eq!(corrected(&code, &[5, 4, 4]), [5, 4, 5]);
}

#[test]
fn the_worked_example_of_a_custom_code() {
    let shape = ShapeSpec::Cells(vec![vec![0, 0], vec![1, 0], vec![0, 1]]);
    let check = CheckMatrix::modulo(&[[1, 2]], 3).unwrap();
    let code = CustomCode::new(shape, check, None).unwrap().code().unwrap();
    assert_eq!(code.levels(), 9);
    assert_eq!(encoded(&code, &[4]), [1, 4]);
    assert_eq!(code.check_matrix().syndrome(&[1, 5]), 2);
    assert_eq!(corrected(&code, &[1, 5]), [1, 4]);
}

#[test]
fn the_worked_example_of_reed_solomon() {
    let code = ReedSolomon::new(1);
    let mut word = [1, 0, 0];
    code.complete(&mut word);
    assert_eq!(word, [1, 3, 2]);
    let mut received = [1, 7, 2];
    assert_eq!(code.correct(&mut received), DecodeStatus::Corrected);
    assert_eq!(received, word);
}
