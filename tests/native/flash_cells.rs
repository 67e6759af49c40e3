//! Cells of 2, 4, 8 and 16 levels, and the encoder that numbers the codewords.

use lattice_lab::{ErrorKind, decode, encode};

use crate::common::*;

fn stored(link: &str, data: &[u8]) -> Vec<Vec<i64>> {
    let mut text = Vec::new();
    encode(link, data, &mut text).unwrap_or_else(|error| panic!("{link}: {error}"));
    levels(&text)
}

/// Stores data, raises a cell of every word, and reads the data back. Returns the bits of a word.
fn carries(link: &str) -> u64 {
    let facts = show(link);
    let mut rng = SeededRng::new(1);
    let data = rng.bytes(87);
    let mut written = stored(link, &data);
    let bits: u64 = parsed(&facts["data_bits"]);
    // The frame adds 13 bytes, and the last group of bytes may be filled up.
    let expected = 800 / (bits + 1)..=864_u64.div_ceil(bits);
    assert!(expected.contains(&(written.len() as u64)), "{link}");
    for word in &mut written {
        assert!(word.iter().all(|level| (0..parsed(&facts["levels"])).contains(level)), "{link}");
        let cell = rng.below(word.len());
        word[cell] += 1;
    }
    let mut read = Vec::new();
    let repairs = decode(link, &words(&written)[..], &mut read).unwrap();
    assert_eq!((read, repairs.corrected), (data, written.len() as u64), "{link}");
    bits
}

/// The words of two cells whose syndrome is zero, by trying them all.
fn count_pairs(splitters: [u64; 2], order: u64, levels: u64) -> u64 {
    let pairs = (0..levels).flat_map(|x| (0..levels).map(move |y| [x, y]));
    pairs.filter(|[x, y]| (x * splitters[0] + y * splitters[1]).is_multiple_of(order)).count()
        as u64
}

#[test]
fn the_code_of_figure_2_carries_data_once_it_has_two_words() {
    assert_eq!(count_pairs([1, 13], 17, 16), 15);
    for levels in 2..=35 {
        let bits = u64::from(count_pairs([1, 13], 17, levels).ilog2());
        for code in ["quasi-cross?", "sandbox?shape=quasi-cross:3,2&basis=4,1;3,5&"] {
            let link = format!("{code}levels={levels}");
            if bits == 0 {
                let refusal = encode(&link, &b"x"[..], Vec::new()).unwrap_err();
                assert!(refusal.to_string().contains("the only codeword"), "{refusal}");
                assert_eq!(show(&link)["data_bits"], 0);
            } else {
                assert!(carries(&link) > 0);
                assert_eq!(carries(&format!("{link}&encoder=full")), bits, "{link}");
            }
        }
    }
}

#[test]
fn the_full_encoder_carries_every_whole_bit_in_each_type_of_cell() {
    assert_eq!(carries(&format!("{PERFECT}&levels=16")), 16);
    assert_eq!(carries(&format!("{PERFECT}&levels=16&encoder=full")), 19);
    for code in ["construction=1", "construction=2", "construction=3", "construction=3&l=3"] {
        for levels in [4, 8, 16] {
            let link = format!("quasi-cross?{code}&levels={levels}&encoder=full");
            let size: u128 = parsed::<String>(&show(&link)["size"]).parse().unwrap();
            assert_eq!(carries(&link), u64::from(size.ilog2()), "{link}");
        }
    }
}

#[test]
fn a_few_words_among_millions_of_syndromes_carry_data() {
    let link = "quasi-cross?group=5000011&splitters=1,2237&levels=5000";
    let words = (0..5_000_u64).filter(|y| (5_000_011 - y * 2_237 % 5_000_011) % 5_000_011 < 5_000);
    assert_eq!(carries(link), u64::from(words.count().ilog2()));
}

#[test]
fn a_code_that_is_too_long_to_number_is_refused_at_once() {
    let link = "quasi-cross?construction=1&l=5&levels=16&encoder=full";
    assert_eq!(encode(link, &b"x"[..], Vec::new()).unwrap_err().kind(), ErrorKind::Limit);
    assert!(show(link)["data_bits"].is_null());
}
