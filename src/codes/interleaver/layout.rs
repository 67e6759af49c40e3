//! Which cells of an array form which Reed–Solomon codeword.

use std::ops::Range;

use crate::codes::Repairs;
use crate::codes::reed_solomon::{LONGEST, ReedSolomon};

/// Cells are known by their place in reading order. The last cells of each label are its checks, so the data
/// stands as it is at the start of the array.
#[derive(Clone)]
pub struct Layout {
    code: ReedSolomon,
    /// The cells that hold data, word after word, and likewise those that hold checks.
    data: Vec<u32>,
    checks: Vec<u32>,
    /// Each word's part of those two.
    words: Vec<[Range<usize>; 2]>,
}

/// Of a label's cells, how many are checks. They are cut into as few codewords as hold them.
fn checks_among(cells: usize, errors: usize) -> usize {
    (cells.div_ceil(LONGEST) * 2 * errors).min(cells)
}

fn counts(labels: impl Iterator<Item = usize>, degree: usize) -> Vec<usize> {
    let mut counts = vec![0; degree];
    labels.for_each(|label| counts[label] += 1);
    counts
}

impl Layout {
    /// The bytes that cells with these labels hold, when each codeword corrects `errors`.
    pub fn capacity(labels: impl Iterator<Item = usize>, degree: usize, errors: usize) -> usize {
        counts(labels, degree).into_iter().map(|cells| cells - checks_among(cells, errors)).sum()
    }

    pub fn new(labels: impl Iterator<Item = usize> + Clone, degree: usize, errors: usize) -> Self {
        let (mut words, mut free, mut ends) = (Vec::new(), Vec::new(), [0; 2]);
        for cells in counts(labels.clone(), degree) {
            let (parts, checks) = (cells.div_ceil(LONGEST) as u64, checks_among(cells, errors));
            let sizes = [cells - checks, checks];
            let cut = |kind: usize, part: u64| -> usize {
                ends[kind] + (part * sizes[kind] as u64 / parts) as usize
            };
            words.extend((0..parts).map(|part| [0, 1].map(|kind| cut(kind, part)..cut(kind, part + 1))));
            free.push([0, 1].map(|kind| ends[kind]..ends[kind] + sizes[kind]));
            ends = [0, 1].map(|kind| ends[kind] + sizes[kind]);
        }
        let [mut data, mut checks] = ends.map(|size| vec![0; size]);
        for (label, place) in labels.zip(0..) {
            match free[label][0].next() {
                Some(at) => data[at] = place,
                None => free[label][1].next().into_iter().for_each(|at| checks[at] = place),
            }
        }
        Self { code: ReedSolomon::new(errors), data, checks, words }
    }

    /// The same cells for data and for checks, in words of the same lengths, but dealt out in another order.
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
        self.words.iter().map(|[data, checks]| {
            self.data[data.clone()].iter().chain(&self.checks[checks.clone()]).map(|&place| place as usize)
        })
    }

    fn data_places(&self) -> impl Iterator<Item = usize> + use<> {
        let mut is_data = vec![true; self.cells()];
        self.checks.iter().for_each(|&place| is_data[place as usize] = false);
        (0..is_data.len()).filter(move |&place| is_data[place])
    }

    /// The array that holds these bytes, and zeros after them.
    pub fn store(&self, data: &[u8]) -> Vec<u8> {
        let mut array = vec![0; self.cells()];
        self.data_places().zip(data).for_each(|(place, &byte)| array[place] = byte);
        self.edit_words(&mut array, |word| self.code.complete(word));
        array
    }

    /// Corrects the array, and gives its data.
    pub fn read(&self, array: &mut [u8], repairs: &mut Repairs) -> Vec<u8> {
        self.edit_words(array, |word| repairs.count(self.code.correct(word)));
        self.data_places().map(|place| array[place]).collect()
    }

    fn edit_words(&self, array: &mut [u8], mut edit: impl FnMut(&mut [u8])) {
        let mut bytes = Vec::new();
        for places in self.words() {
            bytes.clear();
            bytes.extend(places.clone().map(|place| array[place]));
            edit(&mut bytes);
            places.zip(&bytes).for_each(|(place, &byte)| array[place] = byte);
        }
    }
}
