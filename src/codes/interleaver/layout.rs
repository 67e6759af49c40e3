//! Which cells of an array form which Reed–Solomon codeword.

use std::ops::Range;

use crate::codes::Repairs;
use crate::codes::reed_solomon::{LONGEST, ReedSolomon};

/// Cells are known by their place in reading order. The last cells of each label are its checks, so
/// the data stands as it is at the start of the array.
#[derive(Clone)]
pub struct Layout {
    code: ReedSolomon,
    /// The cells that hold data, word after word, and likewise those that hold checks.
    data: Vec<u32>,
    checks: Vec<u32>,
    /// Each word's part of those two.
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

/// Of a label's cells, how many are checks. They are cut into as few codewords as hold them.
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

impl Layout {
    /// The bytes that cells with these labels hold, when each codeword corrects `errors`.
    pub fn capacity(labels: impl Iterator<Item = usize>, degree: usize, errors: usize) -> usize {
        counts(labels, degree).into_iter().map(|cells| cells - checks_among(cells, errors)).sum()
    }

    /// Lays out cells with these labels, in codewords that each correct `errors` bytes.
    pub fn new(labels: impl Iterator<Item = usize> + Clone, degree: usize, errors: usize) -> Self {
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

    /// The same cells for data and for checks, in words of the same lengths, but dealt out in
    /// another order.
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
