//! The trial made in full: every plane of every layout stored, damaged and read. Try it, which
//! decodes only the damage, is tested against it.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::io::Read;
use std::rc::Rc;

use super::ArrayTrial;
use super::marks::Marks;
use super::reader::FOLLOWED_CELLS;
use super::result::{ArrayResult, Dealing};
use super::tests::{photo, sample, task, text};
use crate::codes::Repairs;
use crate::codes::channel::SeededRng;
use crate::codes::framing::frame::{Framer, is_intact};
use crate::codes::interleaver::plain::PlainLayout;
use crate::testing::{noise, run};
use crate::view::try_it::data::Content;
use crate::view::work::task::{from_bytes, to_bytes};

fn layout(trial: &ArrayTrial, result: &ArrayResult, dealing: Dealing) -> PlainLayout {
    let sheet = result.sheet;
    let layers = if sheet.is_stack { sheet.pages() } else { sheet.cells / sheet.side };
    let side = sheet.side as usize;
    let errors = trial.facts.clusters as usize;
    let scheme = PlainLayout::of(&trial.facts.interleaver, side, 0..layers as usize, errors);
    let degree = trial.facts.degree() as u32;
    match dealing {
        Dealing::Plain => scheme.regrouped(|_| 0),
        Dealing::ByRows => scheme.regrouped(|place| place % side as u32 % degree),
        Dealing::Interleaved => scheme,
    }
}

fn assert_reading(trial: &ArrayTrial, result: &ArrayResult, dealing: Dealing) {
    let layout = layout(trial, result, dealing);
    let sheet = result.sheet;
    let mut rng = SeededRng::new(trial.damage.seed.into());
    let mut bytes = vec![0; trial.data.len()];
    let mut marks = vec![0; layout.cells()];
    let mut worst = Repairs::default();
    let mut recovered = true;
    for plane in 0..trial.planes() {
        let mut framed = Vec::new();
        Framer::new(&trial.plane(plane, sheet)[..]).read_to_end(&mut framed).unwrap();
        let written = layout.store(&framed);
        if (plane, dealing) == (0, Dealing::Interleaved) {
            assert!((0..layout.cells()).all(|place| result.array[place] == written[place]));
        }
        let mut array = written.clone();
        for &place in &result.damaged {
            array[place] ^= 1 + rng.below(255) as u8;
        }
        let mut repairs = Repairs::default();
        let is_whole = is_intact(&layout.read(&mut array, &mut repairs));
        recovered &= repairs.confirmed(is_whole).is_ok();
        if repairs.failed >= worst.failed {
            worst = repairs;
        }
        for &place in &result.damaged {
            let lost = if array[place] == written[place] { 0 } else { Marks::LOST };
            marks[place] |= Marks::DAMAGED | lost;
        }
        match trial.picture {
            Some(shape) => {
                shape.visit(plane, sheet, &mut |index, place| bytes[index] = array[place])
            }
            None => bytes.copy_from_slice(&array[..trial.data.len()]),
        }
    }
    let reading = result.reading(dealing);
    assert_eq!((reading.repairs, reading.recovered), (worst, recovered));
    assert!(reading.received.kept[..] == bytes);
    let wrong = bytes.iter().zip(trial.data.iter()).filter(|(read, sent)| read != sent);
    assert_eq!(reading.received.wrong, wrong.count());
    assert!((reading.errors.to_vec(), reading.hits.clone()) == errors_by_codeword(&layout, &marks));
    if dealing == Dealing::Interleaved {
        for &place in layout.check_places() {
            marks[place as usize] |= Marks::CHECK;
        }
        assert!((0..layout.cells()).all(|place| result.marks[place] == marks[place]));
        assert_eq!(result.checks, layout.check_places().len());
    }
}

fn errors_by_codeword(layout: &PlainLayout, marks: &[u8]) -> (Vec<u8>, Vec<Vec<usize>>) {
    let is_damaged = |place: &usize| marks[*place] & Marks::DAMAGED != 0;
    let errors: Vec<u8> =
        layout.words().map(|word| word.filter(is_damaged).count() as u8).collect();
    let mut worst_first: Vec<usize> = (0..errors.len()).filter(|&word| errors[word] > 0).collect();
    worst_first.sort_unstable_by_key(|&word| (Reverse(errors[word]), word));
    let mut is_followed = vec![false; errors.len()];
    let mut cells = 0;
    for word in worst_first {
        cells += usize::from(errors[word]);
        is_followed[word] = cells <= FOLLOWED_CELLS;
    }
    let followed = layout.words().zip(is_followed).filter(|&(_, is_followed)| is_followed);
    let hits = followed.map(|(word, _)| {
        let mut places: Vec<usize> = word.filter(is_damaged).collect();
        places.sort_unstable();
        places
    });
    (errors, hits.collect())
}

#[test]
fn decoding_only_the_damage_gives_what_the_whole_trial_gives() {
    let bytes = |length: usize| Content::Text(Rc::new(noise(length, 2).into()));
    let contents = [sample(), text(), bytes(0), bytes(40_000), photo(7, 5), photo(163, 9), text()];
    let mut seen = BTreeSet::new();
    for seed in 0..84 {
        let t = [1, 2, 3, 6, 9][seed % 5];
        let array = format!("dim={}&t={t}&clusters={}", 2 + seed % 2, [1, 2, 7][seed % 3]);
        let size = [1, 5, 40, 1_500][seed / 2 % 4];
        let query = format!("{array}&seed={seed}&blobs={}&blob_size={size}", seed % 11);
        let trial = task(&query, &contents[seed % contents.len()]);
        // As it comes from the worker.
        let result: ArrayResult = from_bytes(&to_bytes(&run(&trial)).unwrap()).unwrap();
        result.array.attach(&trial.data);
        for dealing in Dealing::ALL {
            assert_reading(&trial, &result, dealing);
            let reading = result.reading(dealing);
            seen.insert((reading.recovered, reading.repairs.failed == 0));
        }
    }
    assert_eq!(seen.len(), 3, "recovered, failed, and corrected wrongly");
}

#[test]
fn the_answer_is_much_smaller_than_a_large_file() {
    let trial = task("t=20", &Content::Text(Rc::new(noise(8_000_000, 2).into())));
    assert!(to_bytes(&run(&trial)).unwrap().len() < 800_000);
}
