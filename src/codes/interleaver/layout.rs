//! Which cells of an array form which Reed–Solomon codeword.

use std::ops::Range;

use super::labels::Labels;
use crate::codes::algebra::reed_solomon::{LONGEST, ReedSolomon};
use crate::codes::{DecodeStatus, Repairs, differences};

/// A cell has a *place* in reading order, and a *seat* in the order of the codewords: first the
/// data of word after word, and then their checks. No list of either is kept, since one pass over
/// the labels deals the seats out.
///
/// The last cells of each label are its checks, so the data stands as it is at the start of the
/// array.
pub struct Layout {
    code: ReedSolomon,
    labels: Labels,
    data_cells: usize,
    words: Vec<Seats>,
    /// For each label its seats, and the words that they are cut into.
    shares: Vec<(Seats, Range<usize>)>,
}

/// A stretch of the data's seats, and one of the checks'.
#[derive(Clone)]
pub struct Seats {
    pub data: Range<usize>,
    pub checks: Range<usize>,
}

impl Seats {
    pub fn count(&self) -> usize {
        self.data.len() + self.checks.len()
    }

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

/// How far the storing of one label has come.
struct Filling {
    /// The word that is being filled, and those after it.
    words: Range<usize>,
    /// What that word still lacks, in the list of open words. It is empty once the checks begin.
    free: Range<usize>,
    next_check: usize,
}

impl Layout {
    /// The bytes that each label holds, when each codeword corrects `errors`.
    pub(super) fn capacities(
        labels: &Labels,
        errors: usize,
    ) -> impl Iterator<Item = usize> + use<> {
        let counts = labels.counts(labels.cells());
        counts.into_iter().map(move |cells| cells - checks_among(cells, errors))
    }

    /// Lays out cells with these labels, in codewords that each correct `errors` bytes.
    pub(super) fn new(labels: Labels, errors: usize) -> Self {
        let counts = labels.counts(labels.cells());
        let data_cells = counts.iter().map(|&cells| cells - checks_among(cells, errors)).sum();
        let mut words = Vec::new();
        let mut shares = Vec::new();
        let mut seats = Seats { data: 0..0, checks: data_cells..data_cells };
        for cells in counts {
            let checks = checks_among(cells, errors);
            seats.data = seats.data.end..seats.data.end + cells - checks;
            seats.checks = seats.checks.end..seats.checks.end + checks;
            let parts = cells.div_ceil(LONGEST);
            shares.push((seats.clone(), words.len()..words.len() + parts));
            words.extend((0..parts).map(|number| seats.part(number, parts)));
        }
        Self { code: ReedSolomon::new(errors), labels, data_cells, words, shares }
    }

    pub fn code(&self) -> &ReedSolomon {
        &self.code
    }

    pub fn side(&self) -> usize {
        self.labels.side()
    }

    pub fn cells(&self) -> usize {
        self.labels.cells()
    }

    /// The seats below this number are the data's.
    pub fn data_cells(&self) -> usize {
        self.data_cells
    }

    pub fn words(&self) -> &[Seats] {
        &self.words
    }

    /// The word that has this seat, and where in the word it is.
    pub fn locate(&self, seat: usize) -> (usize, usize) {
        if seat < self.data_cells {
            let word = self.words.partition_point(|word| word.data.end <= seat);
            return (word, seat - self.words[word].data.start);
        }
        let word = self.words.partition_point(|word| word.checks.end <= seat);
        let Seats { data, checks } = &self.words[word];
        (word, data.len() + seat - checks.start)
    }

    /// Visits each cell in reading order, with its place and its seat.
    pub fn visit_seats(&self, mut visit: impl FnMut(usize, usize)) {
        let mut free: Vec<Seats> = self.shares.iter().map(|(seats, _)| seats.clone()).collect();
        let mut place = 0;
        self.labels.visit(|label| {
            let Seats { data, checks } = &mut free[label];
            if let Some(seat) = data.next().or_else(|| checks.next()) {
                visit(place, seat);
            }
            place += 1;
        });
    }

    /// Puts out the array that holds these bytes and zeros after them, in reading order, and says
    /// which cells are checks. It keeps only the checks, and one open word for each label.
    pub fn store(&self, mut data: impl Iterator<Item = u8>, mut put: impl FnMut(u8, bool)) {
        let longest = self.words.iter().map(Seats::count).max().unwrap_or(0);
        let mut open_words = vec![0; longest * self.shares.len()];
        let mut checks = vec![0; self.cells() - self.data_cells];
        // A word with no data is all zeros, and needs no filling.
        let open = |label: usize, mut words: Range<usize>, next_check: usize| -> Filling {
            let mut lengths = self.words[words.clone()].iter().map(|word| word.data.len());
            let length = lengths.find(|&length| length > 0).unwrap_or(0);
            words.start = words.end - lengths.len() - usize::from(length > 0);
            Filling { words, free: label * longest..label * longest + length, next_check }
        };
        let mut fillings: Vec<Filling> = Vec::with_capacity(self.shares.len());
        for (label, (seats, words)) in self.shares.iter().enumerate() {
            fillings.push(open(label, words.clone(), seats.checks.start - self.data_cells));
        }
        self.labels.visit(|label| {
            let filling = &mut fillings[label];
            let Some(at) = filling.free.next() else {
                put(checks[filling.next_check], true);
                filling.next_check += 1;
                return;
            };
            let byte = data.next().unwrap_or(0);
            open_words[at] = byte;
            put(byte, false);
            if filling.free.is_empty() {
                let seats = &self.words[filling.words.start];
                let word = &mut open_words[label * longest..][..seats.count()];
                self.code.complete(word);
                checks[seats.checks.start - self.data_cells..][..seats.checks.len()]
                    .copy_from_slice(&word[seats.data.len()..]);
                let later = filling.words.start + 1..filling.words.end;
                *filling = open(label, later, filling.next_check);
            }
        });
    }

    /// The corrected data of an array, and how many cells the corrections changed.
    pub fn read(&self, array: &[u8], repairs: &mut Repairs) -> (Vec<u8>, usize) {
        let mut seated = vec![0; self.cells()];
        self.visit_seats(|place, seat| seated[seat] = array[place]);
        let mut changed = 0;
        let mut buffer = [0; LONGEST];
        for seats in &self.words {
            let word = &mut buffer[..seats.count()];
            let (data, checks) = word.split_at_mut(seats.data.len());
            data.copy_from_slice(&seated[seats.data.clone()]);
            checks.copy_from_slice(&seated[seats.checks.clone()]);
            let status = self.code.correct(word);
            repairs.count(status);
            if status == DecodeStatus::Corrected {
                let (data, checks) = word.split_at(seats.data.len());
                changed += differences(data, &seated[seats.data.clone()]);
                changed += differences(checks, &seated[seats.checks.clone()]);
                seated[seats.data.clone()].copy_from_slice(data);
            }
        }
        let mut data = Vec::with_capacity(self.data_cells);
        let seated = &seated[..self.data_cells];
        self.visit_seats(|_, seat| {
            if let Some(&byte) = seated.get(seat) {
                data.push(byte);
            }
        });
        (data, changed)
    }
}
