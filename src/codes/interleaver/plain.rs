//! A layout as a list of every cell of every codeword, which the quick one is tested against.

use std::ops::Range;

use super::labels::Labels;
use super::tests::all;
use super::{Interleaver, Layout, Storage, optimal};
use crate::codes::Repairs;
use crate::codes::algebra::reed_solomon::{LONGEST, ReedSolomon};
use crate::codes::channel::SeededRng;
use crate::testing::noise;

/// Cells are known by their place in reading order. The last cells of each label are its checks, so
/// the data stands as it is at the start of the array.
#[derive(Clone)]
pub struct PlainLayout {
    code: ReedSolomon,
    /// The cells that hold data, word after word, and likewise those that hold checks.
    data: Vec<u32>,
    checks: Vec<u32>,
    /// Each word's part of `data` and of `checks`.
    words: Vec<Span>,
}

/// A stretch of the list of data cells, and one of the list of check cells.
#[derive(Clone)]
struct Span {
    data: Range<usize>,
    checks: Range<usize>,
}

impl Span {
    /// One of `count` parts that are as equal as can be.
    fn part(&self, number: usize, count: usize) -> Self {
        let part_of = |range: &Range<usize>| {
            let cut =
                |at: usize| range.start + (at as u64 * range.len() as u64 / count as u64) as usize;
            cut(number)..cut(number + 1)
        };
        Self { data: part_of(&self.data), checks: part_of(&self.checks) }
    }
}

/// How many of a label's cells are checks. The cells are cut into as few codewords as hold them.
fn checks_among(cells: usize, errors: usize) -> usize {
    (cells.div_ceil(LONGEST) * 2 * errors).min(cells)
}

/// How many cells have each label.
fn counts(labels: impl Iterator<Item = usize>, degree: usize) -> Vec<usize> {
    let mut counts = vec![0; degree];
    for label in labels {
        counts[label] += 1;
    }
    counts
}

impl PlainLayout {
    /// The layers `layers` of an array of this side.
    pub fn of(interleaver: &Interleaver, side: usize, layers: Range<usize>, errors: usize) -> Self {
        let layer = side.pow(interleaver.dimension() as u32 - 1);
        let label = |mut place: usize| -> usize {
            let mut point = [0; 4];
            for axis in (1..interleaver.dimension()).rev() {
                point[axis] = (place % side) as i64;
                place /= side;
            }
            point[0] = place as i64;
            interleaver.label_at(point) as usize
        };
        let places = layers.start * layer..layers.end * layer;
        Self::new(places.map(label), interleaver.degree() as usize, errors)
    }

    /// Lays out cells with these labels, in codewords that each correct `errors` bytes.
    fn new(labels: impl Iterator<Item = usize> + Clone, degree: usize, errors: usize) -> Self {
        let mut words = Vec::new();
        // For each label, its part of the two lists that is not yet filled.
        let mut free = Vec::new();
        let mut data = Vec::new();
        let mut checks = Vec::new();
        for cells in counts(labels.clone(), degree) {
            let check_cells = checks_among(cells, errors);
            let span = Span {
                data: data.len()..data.len() + cells - check_cells,
                checks: checks.len()..checks.len() + check_cells,
            };
            data.resize(span.data.end, 0);
            checks.resize(span.checks.end, 0);
            let parts = cells.div_ceil(LONGEST);
            words.extend((0..parts).map(|number| span.part(number, parts)));
            free.push(span);
        }
        for (label, place) in labels.zip(0..) {
            if let Some(at) = free[label].data.next() {
                data[at] = place;
            } else if let Some(at) = free[label].checks.next() {
                checks[at] = place;
            }
        }
        Self { code: ReedSolomon::new(errors), data, checks, words }
    }

    /// A layout with this one's cells for data and for checks, in words of the same lengths, but
    /// dealt out in another order.
    pub fn regrouped(&self, key: impl Fn(u32) -> u32) -> Self {
        let mut other = self.clone();
        for places in [&mut other.data, &mut other.checks] {
            places.sort_unstable_by_key(|&place| (key(place), place));
        }
        other
    }

    pub fn cells(&self) -> usize {
        self.data.len() + self.checks.len()
    }

    pub fn check_places(&self) -> &[u32] {
        &self.checks
    }

    /// The cells of each codeword.
    pub fn words(&self) -> impl Iterator<Item = impl Iterator<Item = usize> + Clone> {
        self.words.iter().map(|Span { data, checks }| {
            self.data[data.clone()]
                .iter()
                .chain(&self.checks[checks.clone()])
                .map(|&place| place as usize)
        })
    }

    fn data_places(&self) -> impl Iterator<Item = usize> + use<> {
        let mut is_data = vec![true; self.cells()];
        for &place in &self.checks {
            is_data[place as usize] = false;
        }
        (0..is_data.len()).filter(move |&place| is_data[place])
    }

    /// The array that holds these bytes, and zeros after them.
    pub fn store(&self, data: &[u8]) -> Vec<u8> {
        let mut array = vec![0; self.cells()];
        for (place, &byte) in self.data_places().zip(data) {
            array[place] = byte;
        }
        self.edit_words(&mut array, |word| self.code.complete(word));
        array
    }

    /// Corrects the array, and gives its data.
    pub fn read(&self, array: &mut [u8], repairs: &mut Repairs) -> Vec<u8> {
        self.edit_words(array, |word| repairs.count(self.code.correct(word)));
        self.data_places().map(|place| array[place]).collect()
    }

    /// Gathers each codeword, edits it, and puts it back.
    fn edit_words(&self, array: &mut [u8], mut edit: impl FnMut(&mut [u8])) {
        let mut bytes = Vec::new();
        for places in self.words() {
            bytes.clear();
            bytes.extend(places.clone().map(|place| array[place]));
            edit(&mut bytes);
            for (place, &byte) in places.zip(&bytes) {
                array[place] = byte;
            }
        }
    }
}

fn interleavers() -> Vec<Interleaver> {
    let mut interleavers: Vec<Interleaver> = [1, 2, 3, 6].into_iter().flat_map(all).collect();
    interleavers.push(optimal::best(3, 4).unwrap());
    interleavers.push(Interleaver::cosets(&[[5, 0], [0, 1]]).unwrap());
    interleavers
}

#[test]
fn both_layouts_store_and_read_any_slab_alike() {
    let mut rng = SeededRng::new(1);
    let mut seen = Repairs::default();
    for interleaver in interleavers() {
        let widest = [70, 16, 7][interleaver.dimension() - 2];
        for errors in [1, 1, 2, 5, 100] {
            let [side, layers, first] = [0; 3].map(|_| 1 + rng.below(widest) as usize);
            let plain = PlainLayout::of(&interleaver, side, first..first + layers, errors);
            let layout = Layout::new(Labels::new(&interleaver, side, layers), errors);
            assert_eq!(layout.data_cells(), plain.data.len());
            let data = noise(plain.data.len() * 9 / 10, side as u64);
            let mut array = Vec::new();
            layout.store(data.iter().copied(), |byte, _| array.push(byte));
            assert_eq!(array, plain.store(&data), "{interleaver:?} {side} {layers}");

            for _ in 0..rng.below(20) {
                array[rng.below(plain.cells() as u64) as usize] ^= rng.below(256) as u8;
            }
            let mut corrected = array.clone();
            let mut repairs = seen;
            let data = plain.read(&mut corrected, &mut seen);
            let changed = array.iter().zip(&corrected).filter(|(read, right)| read != right);
            assert_eq!(layout.read(&array, &mut repairs), (data, changed.count()));
            assert_eq!(repairs, seen);
        }
    }
    assert!(seen.corrected > 100 && seen.failed > 10, "{seen:?}");
}

#[test]
fn an_unbroken_slab_has_no_check_among_its_bytes_and_no_layer_to_spare() {
    for interleaver in interleavers() {
        for (side, bytes, errors) in [(1, 14, 1), (5, 333, 2), (12, 1_000, 1)] {
            let storage = Storage::new(interleaver.clone(), errors as u32).unwrap();
            let Some(layout) = storage.unbroken(side, bytes, 100_000) else {
                panic!("{interleaver:?} has no slab of side {side}");
            };
            let layer = side.pow(interleaver.dimension() as u32 - 1);
            let is_unbroken = |layers: usize| -> bool {
                let plain = PlainLayout::of(&interleaver, side, 0..layers, errors);
                plain.checks.iter().all(|&place| place as usize >= bytes)
            };
            let layers = layout.cells() / layer;
            assert!(is_unbroken(layers));
            assert!(layers == bytes.div_ceil(layer) + 1 || !is_unbroken(layers - 1));
        }
    }
}
