//! The quick writer and reader, beside the plain ones.

use std::io::BufReader;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::scan::{LOOKAHEAD, scan};
use super::{WordReader, WordWriter};
use crate::codes::channel::SeededRng;
use crate::error::Result;
use crate::testing::seeded;
use crate::text::joined;

/// What an editor or a slip may put into a line.
const ODDITIES: [&str; 22] = [
    "",
    " ",
    "\n",
    "\r",
    "\r\n",
    "\n\n",
    "-",
    "-1 ",
    "-0",
    "+",
    "0",
    "9",
    "000000000",
    ".0",
    ",",
    ":",
    "/",
    "#",
    "x",
    "\0",
    "\u{a0}",
    "−",
];

fn levels() -> impl Strategy<Value = u32> {
    prop_oneof![2..12_u32, 2..300_u32, 9_990..10_010_u32, 2..=1_u32 << 31, Just(1 << 31)]
}

/// Levels with any number of digits.
fn random_cells(levels: u32, count: usize, seed: u64) -> Vec<i64> {
    let mut rng = SeededRng::new(seed);
    let cell = |_| {
        let bound = 10_u64.pow(1 + rng.below(10) as u32).min(levels.into());
        rng.below(bound) as i64
    };
    (0..count).map(cell).collect()
}

fn plain_text(cells: &[i64], width: usize, ending: &str) -> String {
    cells.chunks(width).map(|line| joined(line, " ") + ending).collect()
}

/// The scanner takes no tab, so lines that end with one are all read plainly.
fn read_plainly(text: &str, top: i64, width: usize) -> Result<Vec<i64>> {
    let text = text.replace('\r', "\t\r").replace('\n', "\t\n") + "\t";
    let text = text.replace("\r\t\n", "\r\n");
    let mut input = text.as_bytes();
    let mut reader = WordReader::new(&mut input, -1..=top)?;
    let mut word = Vec::new();
    let mut cells = Vec::new();
    while reader.read(&mut word, Some(width))? {
        cells.extend(&word);
    }
    Ok(cells)
}

fn read_quickly(text: &str, top: i64, width: usize, sizes: [usize; 2]) -> Result<Vec<i64>> {
    let [buffer, lines] = sizes;
    let mut input = BufReader::with_capacity(buffer, text.as_bytes());
    let mut reader = WordReader::new(&mut input, -1..=top)?;
    let mut block = vec![0; lines * width];
    let mut cells: Vec<i64> = Vec::new();
    while let count @ 1.. = reader.read_lines(&mut block, width)? {
        cells.extend(&block[..count]);
    }
    Ok(cells)
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn the_writer_prints_each_level(levels in levels(), width in 1..9_usize, seed: u64) {
        let mut writer = WordWriter::new(levels);
        for lines in [3, 20, 0, 1] {
            let mut cells = random_cells(levels, lines * width, seed);
            cells.extend(vec![i64::from(levels) - 1; width]);
            let expected = plain_text(&cells, width, "\n");
            prop_assert_eq!(writer.lines(&cells, width), expected.as_bytes());
        }
    }

    #[test]
    fn the_scanner_takes_every_usual_line(
        levels in levels(),
        width in 1..40_usize,
        ending in select(&["\n", "\r\n"][..]),
        is_lowered: bool,
        seed: u64,
    ) {
        let mut cells = random_cells(levels, 30 * width, seed);
        cells.iter_mut().for_each(|cell| *cell -= i64::from(is_lowered));
        let text = plain_text(&cells, width, ending);
        let padded = [text.as_bytes(), &[0; LOOKAHEAD]].concat();
        let mut read = vec![0_i64; cells.len()];
        let scanned = scan(&padded, &(-1..=i64::from(levels) - 1), width, &mut read);
        prop_assert_eq!((scanned.cells, scanned.bytes), (cells.len(), text.len()));
        prop_assert_eq!(read, cells);
    }

    #[test]
    fn edited_lines_give_the_plain_readers_levels_or_its_message(
        levels in levels(),
        width in prop_oneof![1..4_usize, 1..60_usize],
        ending in select(&["\n", "\n", "\r\n", "\r"][..]),
        edits in vec((any::<Index>(), 0..2_usize, select(&ODDITIES[..])), 0..3),
        buffer in prop_oneof![1..200_usize, Just(1 << 16)],
        lines in 1..200_usize,
        seed: u64,
    ) {
        let cells = random_cells(levels, 600_usize.next_multiple_of(width), seed);
        let mut letters: Vec<char> = plain_text(&cells, width, ending).chars().collect();
        for (place, removed, oddity) in edits {
            // The first letters decide the encoding.
            let at = 3 + place.index(letters.len() - 4);
            letters.splice(at..at + removed, oddity.chars());
        }
        let text = String::from_iter(letters);
        let top = i64::from(levels) - 1;
        let quickly = read_quickly(&text, top, width, [buffer, lines]);
        prop_assert_eq!(quickly, read_plainly(&text, top, width));
    }
}

#[test]
fn bytes_are_written_and_read_as_levels() {
    let bytes: Vec<u8> = (0..=255).collect();
    let mut writer = WordWriter::new(256);
    let mut text = writer.lines(&bytes, 16);
    assert!(text.starts_with(b"0 1 2 ") && text.ends_with(b" 254 255\n"));
    let mut read = [0_u8; 512];
    let count = WordReader::new(&mut text, 0..=255).unwrap().read_lines(&mut read, 16).unwrap();
    assert_eq!(read[..count], bytes);
}
